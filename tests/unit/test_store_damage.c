#include "fixtures.h"

#include "input/help_line.h"
#include "store/format.h"
#include "store/rebuild.h"

#include <unistd.h>

/* Blocks 2 to 6 are reserved, 2 being the index. ALPHA is in 7 to 9, and BETA ends in 10. */
enum { INDEX_AT = BLOCK_SIZE, ALPHA_VBN = 7, BLOCK_COUNT = 10 };
#define BLOCK_AT(vbn) (((vbn)-1) * BLOCK_SIZE)

static vh_buffer sample(void)
{
    vh_buffer text = { 0 }, bytes = { 0 };
    vh_store *store = create_library("a.hlb", VH_TYPE_HELP);
    vh_buffer_printf(&text, "1 ALPHA\n%1200s\n", "a");
    put_module(store, "ALPHA", keep_buffer(&text));
    vh_buffer_printf(&text, "1 BETA\n%400s\n123456789\r\n", "b");
    put_module(store, "BETA", keep_buffer(&text));
    commit_and_close(store);
    vh_buffer_add(&bytes, read_file("a.hlb"));
    ck_assert_uint_eq(bytes.length, BLOCK_AT(BLOCK_COUNT + 1));
    return bytes;
}

static void save(vh_buffer *bytes)
{
    write_file("a.hlb", vh_buffer_str(bytes));
    vh_buffer_free(bytes);
}

static void save_with(size_t at, size_t width, uint64_t value)
{
    vh_buffer bytes = sample();
    vh_write_number(bytes.data + at, width, value);
    save(&bytes);
}

static const struct {
    size_t at, width;
    uint64_t value;
    const char *finding;
} faults[] = {
    { 1, 1, 9, "number of indexes" },
    { 8, 2, 7, "format 7" },
    { SANITY_AT, 4, SANITY_V2, "VMS V2" },
    { SANITY_AT, 4, SANITY_REDUCED, "DCX map" },
    { 110, 4, 3, "its header counts 3" },
    { 126, 2, 1, "links to block 0" },
    { 86, 4, 9, "free index blocks is broken" },
    { INDEX_AT, 2, 501, "claims more bytes" },
    { INDEX_AT, 2, 14, "runs past its end" },
    { INDEX_AT + INDEX_PARENT_AT, 4, 5, "as its parent" },
    { INDEX_AT + INDEX_ENTRIES_AT, 6, (uint64_t)CHILD_OFFSET << 32 | 2, "loop" },
    { INDEX_AT + INDEX_ENTRIES_AT + RFA_SIZE + 1, 1, 'Z', "out of order" },
    { INDEX_AT + INDEX_ENTRIES_AT, 4, 99, "block 99 is past its end" },
    { BLOCK_AT(ALPHA_VBN) + DATA_LINK_AT, 4, 0, "links to block 0" },
    { BLOCK_AT(ALPHA_VBN + 1) + DATA_LINK_AT, 4, ALPHA_VBN + 1, "loops at block 8" },
    { BLOCK_AT(ALPHA_VBN) + DATA_RECORDS_AT, 1, 9, "counts 9 records" },
    { BLOCK_AT(ALPHA_VBN) + PAYLOAD_AT + LENGTH_SIZE + MODULE_MARK_AT, 1, 0, "no module header" },
    { BLOCK_AT(ALPHA_VBN) + PAYLOAD_AT + LENGTH_SIZE + MODULE_REFERENCES_AT, 4, 2,
      "counts 2 keys" },
};

START_TEST(each_fault_is_named)
{
    save_with(faults[_i].at, faults[_i].width, faults[_i].value);
    ASSERT_CONTAINS(findings("a.hlb"), faults[_i].finding);
}
END_TEST

START_TEST(a_file_cut_anywhere_is_named_as_truncated)
{
    vh_buffer bytes = sample();
    bytes.length = 8 + (size_t)_i * 255;
    save(&bytes);
    ASSERT_CONTAINS(findings("a.hlb"), "truncated");
    vh_store *store;
    ck_assert_int_eq(vh_store_update("a.hlb", &store, &last_error), VH_DAMAGED);
}
END_TEST

START_TEST(a_file_that_shrinks_while_open_gives_a_message)
{
    vh_buffer bytes = sample();
    save(&bytes);
    vh_store *store = open_library("a.hlb");
    ck_assert_int_eq(truncate("a.hlb", BLOCK_SIZE), 0);
    vh_lines records = { 0 };
    ck_assert_int_eq(vh_store_read_module(store, address_of(store, "BETA"), &records, &last_error),
                     VH_DAMAGED);
    ASSERT_CONTAINS(last_error.text, "truncated while it was open");
    vh_lines_free(&records);
    vh_store_close(store);
}
END_TEST

static const struct {
    const char *before_block, *after_block, *before_line_feed, *at_end, *finding;
} transfers[] = {
    { NULL, "\r\n", "", "", "CR LF was added after every block" },
    { NULL, "\n", "", "", "LF was added after every block" },
    { "\0\2", "", "", "", "variable-length record" },
    { NULL, "", "", "\n", "a line end was added" },
    { NULL, "", "\r", "", "every LF into CR LF" },
};

START_TEST(transfer_damage_is_undone_with_a_warning)
{
    vh_buffer bytes = sample(), sent = { 0 };
    for (size_t at = 0; at < bytes.length; at++) {
        if (at % BLOCK_SIZE == 0 && transfers[_i].before_block)
            vh_buffer_add(&sent, (vh_str){ transfers[_i].before_block, 2 });
        vh_buffer_add_text(&sent, bytes.data[at] == '\n' ? transfers[_i].before_line_feed : "");
        vh_buffer_add_char(&sent, bytes.data[at]);
        vh_buffer_add_text(&sent,
                           at % BLOCK_SIZE == BLOCK_SIZE - 1 ? transfers[_i].after_block : "");
    }
    vh_buffer_add_text(&sent, transfers[_i].at_end);
    vh_buffer_free(&bytes);
    save(&sent);

    const char *found = findings("a.hlb");
    ASSERT_CONTAINS(found, transfers[_i].finding);
    ck_assert_str_eq(strchr(found, '\n'), "\n");
    vh_store *store;
    ck_assert_int_eq(vh_store_update("a.hlb", &store, &last_error), VH_DAMAGED);
}
END_TEST

static const char *salvage(void)
{
    vh_buffer texts = { 0 };
    vh_reporter reporter = reporter_to(&texts);
    vh_store *store = open_library("a.hlb"), *copy;
    vh_rebuild_options options = vh_rebuild_defaults(store);
    options.salvage = &reporter;
    options.name_from_record = vh_help_name_of_line;
    ASSERT_OK(vh_store_copy(store, "b.hlb", &options, &copy, &last_error));
    vh_buffer_add_text(&texts, key_list(copy, VH_MODULE_INDEX));
    commit_and_close(copy);
    vh_store_close(store);
    ASSERT_SOUND("b.hlb");
    return keep_buffer(&texts);
}

START_TEST(salvage_names_what_it_leaves_out)
{
    save_with(BLOCK_AT(ALPHA_VBN) + DATA_LINK_AT, 4, 0);
    const char *result = salvage();
    ASSERT_CONTAINS(result, "module ALPHA is unreadable");
    ck_assert_str_eq(strchr(result, '\n'), "\nBETA\n");
}
END_TEST

START_TEST(salvage_finds_modules_whose_index_is_lost)
{
    save_with(INDEX_AT, 2, 0);
    ASSERT_CONTAINS(salvage(), "\nALPHA\nBETA\n");
}
END_TEST

START_TEST(salvage_makes_a_key_of_the_wrong_case_findable)
{
    enum { INDEX_FLAGS_AT = 196 };
    vh_buffer bytes = sample();
    vh_write_number(bytes.data + INDEX_FLAGS_AT, 2, VH_KEYS_UPPER);
    bytes.data[INDEX_AT + INDEX_ENTRIES_AT + RFA_SIZE + 2] = 'l';
    save(&bytes);
    ASSERT_CONTAINS(findings("a.hlb"), "misses the key AlPHA");
    ck_assert_str_eq(salvage(), "ALPHA\nBETA\n");
}
END_TEST

/* Offsets in the header: the end of the file, and a free list that starts inside a module. */
static const struct {
    size_t at, width;
    uint64_t value;
} false_space[] = { { 82, 4, ALPHA_VBN + 1 }, { 68, 8, (uint64_t)1 << 32 | (ALPHA_VBN + 1) } };

START_TEST(an_update_never_trusts_space_that_holds_a_module)
{
    save_with(false_space[_i].at, false_space[_i].width, false_space[_i].value);
    vh_store *store = update_library("a.hlb");
    put_module(store, "GAMMA", "1 GAMMA\n");
    commit_and_close(store);
    ASSERT_SOUND("a.hlb");
}
END_TEST

START_TEST(a_damaged_module_can_be_replaced)
{
    save_with(BLOCK_AT(ALPHA_VBN) + DATA_LINK_AT, 4, 0);
    vh_store *store = update_library("a.hlb");
    put_module(store, "ALPHA", "1 ALPHA\n");
    commit_and_close(store);
    ASSERT_SOUND("a.hlb");
}
END_TEST

START_TEST(a_chain_that_breaks_inside_a_record_gives_no_records)
{
    save_with(BLOCK_AT(ALPHA_VBN) + DATA_LINK_AT, 4, 0);
    vh_store *store = open_library("a.hlb");
    vh_lines records = { 0 };
    vh_status status =
        vh_store_read_module(store, address_of(store, "ALPHA"), &records, &last_error);
    ck_assert_int_eq(status, VH_DAMAGED);
    ck_assert_uint_eq(vh_lines_count(&records), 0);
    vh_lines_free(&records);
    vh_store_close(store);
}
END_TEST

/* Reading runs ahead of the records, and so follows this link although ALPHA does not need it. */
START_TEST(a_bad_link_after_a_module_does_not_harm_it)
{
    save_with(BLOCK_AT(ALPHA_VBN + 2) + DATA_LINK_AT, 4, (uint64_t)_i);
    vh_store *store = open_library("a.hlb");
    vh_buffer whole = { 0 };
    vh_buffer_printf(&whole, "1 ALPHA\n%1200s\n", "a");
    ck_assert_str_eq(module_text(store, "ALPHA"), keep_buffer(&whole));
    vh_store_close(store);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_bad_link_after_a_module_does_not_harm_it, 0, BLOCK_COUNT + 2);
    tcase_add_test(tests, a_chain_that_breaks_inside_a_record_gives_no_records);
    tcase_add_loop_test(tests, each_fault_is_named, 0, ARRAY_LENGTH(faults));
    tcase_add_loop_test(tests, a_file_cut_anywhere_is_named_as_truncated, 0, 2 * BLOCK_COUNT);
    tcase_add_loop_test(tests, transfer_damage_is_undone_with_a_warning, 0,
                        ARRAY_LENGTH(transfers));
    tcase_add_loop_test(tests, an_update_never_trusts_space_that_holds_a_module, 0,
                        ARRAY_LENGTH(false_space));
    tcase_add_test(tests, a_file_that_shrinks_while_open_gives_a_message);
    tcase_add_test(tests, salvage_names_what_it_leaves_out);
    tcase_add_test(tests, salvage_makes_a_key_of_the_wrong_case_findable);
    tcase_add_test(tests, salvage_finds_modules_whose_index_is_lost);
    tcase_add_test(tests, a_damaged_module_can_be_replaced);
}
