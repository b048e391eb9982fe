#include "fixtures.h"

#include "base/file.h"
#include "store/history.h"
#include "store/rebuild.h"

#include <stdio.h>

static const char *repeated(char c, size_t count, const char *end)
{
    vh_buffer text = { 0 };
    vh_buffer_repeat(&text, c, count);
    vh_buffer_add_text(&text, end);
    return keep_buffer(&text);
}

/* The lengths put every later length word, header and end mark on each side of a block's edge. */
START_TEST(records_survive_every_place_in_a_block)
{
    const char *text = repeated('x', 450 + (size_t)_i, "\n\nodd\n");
    vh_store *store = create_library("a.tlb", VH_TYPE_TEXT);
    put_module(store, "A", text);
    put_module(store, "B", "second\n");
    commit_and_close(store);
    ASSERT_SOUND("a.tlb");

    store = update_library("a.tlb");
    ck_assert_str_eq(module_text(store, "A"), text);
    ASSERT_OK(vh_store_delete(store, vh_str_of(_i % 4 < 2 ? "A" : "B"), &last_error));
    ck_assert_str_eq(module_text(store, _i % 4 < 2 ? "B" : "A"), _i % 4 < 2 ? "second\n" : text);
    commit_and_close(store);
    ASSERT_SOUND("a.tlb");
}
END_TEST

static const struct {
    unsigned type;
    const char *keys;
} case_rules[] = {
    { VH_TYPE_HELP, "ab\nA_\n" },
    { VH_TYPE_TEXT, "AB\nA_\n" },
    { VH_TYPE_VAX_OBJECT, "A_\nAb\nab\n" },
};

START_TEST(each_type_has_its_rule_of_case)
{
    vh_store *store = create_library("lib", case_rules[_i].type);
    put_module(store, "A_", "x\n");
    put_module(store, "Ab", "x\n");
    put_module(store, "ab", "x\n");
    commit_and_close(store);
    store = open_library("lib");
    ck_assert_str_eq(key_list(store, VH_MODULE_INDEX), case_rules[_i].keys);
    vh_entry entry;
    ck_assert_int_eq(vh_store_find(store, VH_MODULE_INDEX, VH_STR("aB"), &entry, &last_error),
                     case_rules[_i].type == VH_TYPE_VAX_OBJECT ? VH_NOT_FOUND : VH_OK);
    ck_assert_int_eq(vh_store_find(store, VH_MODULE_INDEX, VH_STR("A"), &entry, &last_error),
                     VH_NOT_FOUND);
    vh_store_close(store);
}
END_TEST

START_TEST(a_deep_index_finds_every_key)
{
    enum { COUNT = 3000 };
    char name[40];
    vh_store *store = create_library("a.tlb", VH_TYPE_TEXT);
    for (unsigned i = 0; i < COUNT; i++) {
        snprintf(name, sizeof name, "%030u\n", i * 7 % COUNT);
        put_module(store, kept((vh_str){ name, 30 }), name);
    }
    commit_and_close(store);
    ASSERT_SOUND("a.tlb");
    store = open_library("a.tlb");
    vh_entries found = { 0 };
    ASSERT_OK(vh_store_match(store, VH_MODULE_INDEX, VH_STR("0000000000000000000000000012%5"),
                             vh_entries_collect, &found, &last_error));
    ck_assert_uint_eq(found.count, 10);
    ck_assert_str_eq(module_text(store, "000000000000000000000000002999"),
                     "000000000000000000000000002999\n");
    vh_entries_free(&found);
    vh_store_close(store);
}
END_TEST

START_TEST(an_update_keeps_addresses_and_reuses_space)
{
    const char *text = repeated('x', 2000, "\n");
    vh_store *store = create_library("a.tlb", VH_TYPE_TEXT);
    put_module(store, "A", text);
    put_module(store, "B", "kept\n");
    vh_rfa before = address_of(store, "B");
    commit_and_close(store);
    size_t sizes[10];
    for (size_t i = 0; i < ARRAY_LENGTH(sizes); i++) {
        store = update_library("a.tlb");
        put_module(store, "A", text);
        ck_assert(vh_rfa_equal(address_of(store, "B"), before));
        commit_and_close(store);
        sizes[i] = read_file("a.tlb").length;
    }
    ck_assert_uint_eq(sizes[9], sizes[1]);
    ASSERT_SOUND("a.tlb");
}
END_TEST

START_TEST(a_refused_module_changes_nothing)
{
    vh_store *store = create_library("a.tlb", VH_TYPE_TEXT);
    put_module(store, "A", "old\n");
    commit_and_close(store);
    vh_file_stamp before = vh_file_stamp_of("a.tlb");

    store = update_library("a.tlb");
    vh_lines mark = { 0 }, wide = lines_of(repeated('x', 2049, "")), fine = lines_of("new");
    vh_lines_add(&mark, VH_STR("w\0w"));
    const struct {
        vh_module module;
        bool replace;
        const char *name;
    } refused[] = {
        { { .name = VH_STR("A"), .records = &mark }, true, "BADRECORD" },
        { { .name = VH_STR("A"), .records = &wide }, true, "RECLNG" },
        { { .name = VH_STR("a"), .records = &fine }, false, "DUPMODULE" },
        { { .name = vh_str_of(repeated('K', 40, "")), .records = &fine }, true, "KEYNAMLNG" },
    };
    for (size_t i = 0; i < ARRAY_LENGTH(refused); i++) {
        vh_put_options options = { .replace = refused[i].replace };
        ck_assert_int_ne(vh_store_put(store, &refused[i].module, &options, NULL, &last_error),
                         VH_OK);
        ck_assert_str_eq(last_error.name, refused[i].name);
    }
    commit_and_close(store);
    ck_assert(vh_file_stamp_equal(vh_file_stamp_of("a.tlb"), before));
    vh_lines_free(&mark);
    vh_lines_free(&wide);
    vh_lines_free(&fine);
}
END_TEST

START_TEST(a_reader_keeps_the_library_it_opened)
{
    vh_store *store = create_library("a.tlb", VH_TYPE_TEXT);
    put_module(store, "A", "old\n");
    commit_and_close(store);
    vh_store *reader = open_library("a.tlb");
    store = update_library("a.tlb");
    put_module(store, "A", "new\n");
    commit_and_close(store);
    ck_assert_str_eq(module_text(reader, "A"), "old\n");
    vh_store_close(reader);
}
END_TEST

START_TEST(history_keeps_the_latest_records)
{
    commit_and_close(create_library("a.tlb", VH_TYPE_TEXT));
    for (size_t i = 0; i < 25; i++) {
        vh_store *store = update_library("a.tlb");
        put_module(store, repeated('K', 1 + i, ""), "x\n");
        commit_and_close(store);
    }
    ASSERT_SOUND("a.tlb");
    vh_store *store = open_library("a.tlb");
    vh_lines records = { 0 };
    ASSERT_OK(vh_store_read_history(store, &records, &last_error));
    ck_assert_uint_eq(vh_lines_count(&records), 20);
    vh_update oldest;
    ck_assert(vh_update_decode(vh_lines_at(&records, 0), &oldest));
    ck_assert_int_eq(oldest.action, VH_INSERTED);
    ck_assert_str_eq(joined(&oldest.names), "KKKKKK\n");
    vh_lines_free(&oldest.names);
    vh_lines_free(&records);
    vh_store_close(store);
}
END_TEST

START_TEST(history_survives_every_place_in_a_block)
{
    const char *first = repeated('h', 490 + (size_t)_i, "");
    vh_store *store = create_library("a.tlb", VH_TYPE_TEXT);
    ASSERT_OK(vh_store_add_history(store, vh_str_of(first), &last_error));
    ASSERT_OK(vh_store_add_history(store, VH_STR("next"), &last_error));
    commit_and_close(store);
    store = open_library("a.tlb");
    vh_lines records = { 0 };
    ASSERT_OK(vh_store_read_history(store, &records, &last_error));
    ck_assert_str_eq(joined(&records), repeated('h', strlen(first), "\nnext\n"));
    vh_lines_free(&records);
    vh_store_close(store);
}
END_TEST

START_TEST(a_reduced_library_takes_bytes_it_has_never_seen)
{
    vh_store *store = create_library("a.tlb", VH_TYPE_TEXT);
    for (int name = 'A'; name <= 'Z'; name++)
        put_module(store, repeated((char)name, 1, ""), repeated('e', 2000, "\ntea\n"));
    vh_rebuild_options options = vh_rebuild_defaults(store);
    options.reduce = true;
    ASSERT_OK(vh_store_rebuild(store, &options, &last_error));
    commit_and_close(store);
    ck_assert_uint_lt(read_file("a.tlb").length, 26 * 2000 / 2);

    char every_byte[256] = "";
    for (size_t i = 0; i < 255; i++)
        every_byte[i] = (char)(i + 1);
    store = update_library("a.tlb");
    put_module(store, "NEW", every_byte);
    commit_and_close(store);
    ASSERT_SOUND("a.tlb");
    store = open_library("a.tlb");
    ck_assert_mem_eq(module_text(store, "NEW"), every_byte, 255);
    ck_assert_str_eq(module_text(store, "Q"), repeated('e', 2000, "\ntea\n"));
    vh_store_close(store);
}
END_TEST

START_TEST(i64_symbols_can_be_long_and_shared)
{
    const char *long_key = repeated('L', VH_MAX_I64_KEY_SIZE, "");
    vh_store *store = create_library("a.olb", VH_TYPE_I64_OBJECT);
    put_module(store, "ONE", "\177ELF");
    put_module(store, "TWO", "\177ELF");
    vh_rfa one = address_of(store, "ONE"), two = address_of(store, "TWO");
    const vh_entry symbols[] = { { VH_STR("S"), two, VH_KEY_WEAK },
                                 { VH_STR("S"), one, 0 },
                                 { vh_str_of(long_key), two, 0 } };
    for (size_t i = 0; i < ARRAY_LENGTH(symbols); i++)
        ASSERT_OK(vh_store_add_key(store, VH_SYMBOL_INDEX, &symbols[i], &last_error));
    ck_assert_int_eq(
        vh_store_add_key(store, VH_SYMBOL_INDEX, &(vh_entry){ VH_STR("S"), two, 0 }, &last_error),
        VH_DUPLICATE);
    commit_and_close(store);
    ASSERT_SOUND("a.olb");

    store = update_library("a.olb");
    ck_assert_str_eq(key_list(store, VH_SYMBOL_INDEX),
                     repeated('L', VH_MAX_I64_KEY_SIZE, "\nS\nS (weak)\n"));
    ASSERT_OK(vh_store_delete(store, VH_STR("TWO"), &last_error));
    ck_assert_str_eq(key_list(store, VH_SYMBOL_INDEX), "S\n");
    commit_and_close(store);
    ASSERT_SOUND("a.olb");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, records_survive_every_place_in_a_block, 0, 48);
    tcase_add_loop_test(tests, each_type_has_its_rule_of_case, 0, ARRAY_LENGTH(case_rules));
    tcase_add_loop_test(tests, history_survives_every_place_in_a_block, 0, 16);
    tcase_add_test(tests, a_deep_index_finds_every_key);
    tcase_add_test(tests, an_update_keeps_addresses_and_reuses_space);
    tcase_add_test(tests, a_refused_module_changes_nothing);
    tcase_add_test(tests, a_reader_keeps_the_library_it_opened);
    tcase_add_test(tests, history_keeps_the_latest_records);
    tcase_add_test(tests, a_reduced_library_takes_bytes_it_has_never_seen);
    tcase_add_test(tests, i64_symbols_can_be_long_and_shared);
}
