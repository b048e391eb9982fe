/* The routines that work on keys and indexes. */
#include "calls.h"

#include "store/update.h"

#include <mhddef.h>
#include <stdio.h>

enum { FOUND = 2, MANY = 3000 };

static unsigned walked;

static unsigned references_to(unsigned library, address module)
{
    struct mhddef header;
    descriptor buffer = { sizeof header, 0, 0, (char *)&header };
    ASSERT_NORMAL(lbr$set_module(&library, &module, &buffer));
    return header.mhd$l_refcnt;
}

START_TEST(lookup_takes_whole_keys_only)
{
    unsigned library = sample_library(LBR$C_READ);
    static const char *const misses[] = { "ALP", "ALPHA*", "ZETA",
                                          "A_KEY_LONGER_THAN_THE_LIBRARY_ALLOWS" };
    for (size_t i = 0; i < ARRAY_LENGTH(misses); i++) {
        ASSERT_NORMAL(lbr$lookup_key(&library, TEXT("alpha"), NULL));
        ASSERT_GIVES(lbr$lookup_key(&library, TEXT(misses[i]), NULL), LBR$_KEYNOTFND);
        ASSERT_GIVES(lbr$get_record(&library, TEXT("")), LBR$_LKPNOTDON);
    }
    ASSERT_GIVES(lbr$lookup_key(&library, TEXT(""), NULL), LBR$_INVKEY);
}
END_TEST

START_TEST(a_key_whose_module_is_damaged_gives_a_bad_address)
{
    unsigned library = sample_library(LBR$C_READ);
    address module;
    ASSERT_NORMAL(lbr$lookup_key(&library, TEXT("ALPHA"), &module));
    damage_module("t.tlb", module, MHD$B_ID, 0);
    library = open_library("t.tlb", LBR$C_READ);
    ASSERT_GIVES(lbr$lookup_key(&library, TEXT("ALPHA"), &module), LBR$_INVRFA);
    ck_assert_str_eq(module_text(library, "ALPHABET"), "all letters\n");
}
END_TEST

static const struct {
    unsigned type;
    unsigned casing;
    const char *stored;
    unsigned other_case; /* what a lookup gives */
} casings[] = {
    { 128, CRE$C_MACTXTCAS, "MIXED\n", SS$_NORMAL },
    { 128, CRE$C_HLPCASING, "Mixed\n", SS$_NORMAL },
    { 128, CRE$C_OBJCASING, "Mixed\n", LBR$_KEYNOTFND },
    { 3, 0, "Mixed\n", SS$_NORMAL },
    { 1, 0, "Mixed\n", LBR$_KEYNOTFND },
};

START_TEST(case_follows_the_create_option_or_else_the_type)
{
    struct credef options = options_for(casings[_i].type);
    options.cre$l_idxopt = casings[_i].casing;
    unsigned library = create_library("u.lib", options);
    add_module(library, "Mixed", "1 Mixed\n");
    library = reopen(library, "u.lib", LBR$C_READ);
    ck_assert_str_eq(keys_in(library, 1), casings[_i].stored);
    ASSERT_GIVES(lbr$lookup_key(&library, TEXT("mixed"), NULL), casings[_i].other_case);
}
END_TEST

START_TEST(insert_refuses_taken_and_unfit_keys)
{
    unsigned library = sample_library(LBR$C_UPDATE);
    address module = put_lines(library, "new\n");
    ASSERT_GIVES(lbr$insert_key(&library, TEXT("beta"), &module), LBR$_DUPKEY);
    ASSERT_GIVES(lbr$insert_key(&library, TEXT(""), &module), LBR$_INVKEY);
    ASSERT_GIVES(lbr$insert_key(&library, TEXT("THIRTY_TWO_CHARACTERS_IN_THE_KEY"), &module),
                 LBR$_INVKEY);
    ASSERT_NORMAL(lbr$insert_key(&library, TEXT("THIRTY_ONE_CHARACTERS_IN_A_NAME"), &module));
    ck_assert_uint_eq(references_to(library, module), 1);
    ck_assert_str_eq(module_text(reopen(library, "t.tlb", LBR$C_READ), "BETA"), "one\n\nthree\n");
}
END_TEST

START_TEST(data_stays_until_its_last_key_is_gone)
{
    unsigned library = sample_library(LBR$C_UPDATE);
    address module = add_module(library, "GAMMA", "third\n");
    ASSERT_NORMAL(lbr$insert_key(&library, TEXT("C"), &module));
    ASSERT_NORMAL(lbr$delete_key(&library, TEXT("gamma")));
    ASSERT_GIVES(lbr$delete_key(&library, TEXT("GAMMA")), LBR$_KEYNOTFND);
    ASSERT_GIVES(lbr$delete_data(&library, &module), LBR$_STILLKEYS);
    ck_assert_str_eq(module_text(library, "C"), "third\n");
    ASSERT_NORMAL(lbr$delete_key(&library, TEXT("C")));
    ASSERT_NORMAL(lbr$delete_data(&library, &module));
    ck_assert_str_eq(keys_in(reopen(library, "t.tlb", LBR$C_READ), 1), "ALPHA\nALPHABET\nBETA\n");
}
END_TEST

START_TEST(replace_moves_a_key_or_inserts_it)
{
    unsigned library = sample_library(LBR$C_UPDATE);
    address old, new = put_lines(library, "second edition\n");
    ASSERT_NORMAL(lbr$lookup_key(&library, TEXT("BETA"), &old));
    ASSERT_GIVES(lbr$replace_key(&library, TEXT("ALPHA"), &old, &new), LBR$_INVRFA);
    ASSERT_NORMAL(lbr$replace_key(&library, TEXT("BETA"), &old, &new));
    ASSERT_NORMAL(lbr$replace_key(&library, TEXT("B"), &old, &new));
    ck_assert_uint_eq(references_to(library, new), 2);
    ASSERT_NORMAL(lbr$delete_data(&library, &old));

    library = reopen(library, "t.tlb", LBR$C_READ);
    ck_assert_str_eq(module_text(library, "ALPHA"), "first letter\n");
    ck_assert_str_eq(module_text(library, "BETA"), "second edition\n");
    ck_assert_str_eq(module_text(library, "B"), "second edition\n");
}
END_TEST

static const char *const patterns[][2] = {
    { "ALPHA", "ALPHA\n" }, { "ALPHA*", "ALPHA\nALPHABET\n" }, { "*A", "ALPHA\nBETA\n" },
    { "%%%%", "BETA\n" },   { "", "ALPHA\nALPHABET\nBETA\n" }, { "alpha*", "" },
    { "ALP", "" },
};

START_TEST(get_index_offers_the_keys_that_match)
{
    unsigned library = sample_library(LBR$C_READ);
    ASSERT_GIVES(lbr$get_index(&library, NUMBER(1), note_line, TEXT(patterns[_i][0])),
                 patterns[_i][1][0] ? SS$_NORMAL : LBR$_NOMTCHFOU);
    ck_assert_str_eq(noted_lines(), patterns[_i][1]);
}
END_TEST

START_TEST(an_empty_index_says_so)
{
    unsigned library = create_library("t.tlb", options_for(LBR$C_TYP_TXT));
    ASSERT_GIVES(lbr$get_index(&library, NUMBER(1), note_line), LBR$_NULIDX);
    add_module(library, "ONLY", "text\n");
    ASSERT_NORMAL(lbr$get_index(&library, NUMBER(1), note_line, &(descriptor){ 7, 0, 0, NULL }));
    ASSERT_NORMAL(lbr$delete_key(&library, TEXT("ONLY")));
    ASSERT_GIVES(lbr$get_index(&library, NUMBER(1), note_line, TEXT("*")), LBR$_NULIDX);
    ck_assert_str_eq(noted_lines(), "ONLY\n");
}
END_TEST

static unsigned stop_at_first(const descriptor *key)
{
    note_line(key);
    return FOUND;
}

START_TEST(an_even_answer_ends_a_walk_and_is_returned)
{
    unsigned library = sample_library(LBR$C_UPDATE);
    address module = add_module(library, "X", "text\n");
    ASSERT_NORMAL(lbr$insert_key(&library, TEXT("Y"), &module));
    ASSERT_GIVES(lbr$get_index(&library, NUMBER(1), stop_at_first), FOUND);
    ASSERT_GIVES(lbr$search(&library, NUMBER(1), &module, stop_at_first), FOUND);
    ck_assert_str_eq(noted_lines(), "ALPHA\nX\n");
    ASSERT_NORMAL(lbr$delete_key(&library, TEXT("X")));
}
END_TEST

static unsigned meddle(const descriptor *key, const address *module)
{
    ASSERT_GIVES(lbr$insert_key(&walked, TEXT("NEW"), module), LBR$_UPDURTRAV);
    ASSERT_GIVES(lbr$delete_key(&walked, key), LBR$_UPDURTRAV);
    ASSERT_GIVES(lbr$replace_key(&walked, key, module, module), LBR$_UPDURTRAV);
    ASSERT_GIVES(lbr$flush(&walked, LBR$C_FLUSHALL), LBR$_UPDURTRAV);
    ASSERT_GIVES(lbr$close(&walked), LBR$_UPDURTRAV);
    return note_line(key);
}

START_TEST(an_index_cannot_change_during_a_walk)
{
    walked = sample_library(LBR$C_UPDATE);
    address module;
    ASSERT_NORMAL(lbr$lookup_key(&walked, TEXT("BETA"), &module));
    ASSERT_NORMAL(lbr$get_index(&walked, NUMBER(1), meddle, TEXT("ALPHA")));
    ASSERT_NORMAL(lbr$search(&walked, NUMBER(1), &module, meddle));
    ck_assert_str_eq(noted_lines(), "ALPHA\nBETA\n");
}
END_TEST

static unsigned modules_read;

static unsigned read_in_passing(const descriptor *key, const address *module)
{
    ASSERT_NORMAL(lbr$set_module(&walked, module, 0, 0, key));
    ASSERT_NORMAL(lbr$search(&walked, NUMBER(1), module, note_line));
    const char *own_key = noted_lines();
    ASSERT_NORMAL(lbr$find(&walked, module));
    ck_assert_str_eq(read_lines(walked), own_key);
    ck_assert_str_eq(module_text(walked, text_of(key)), own_key);
    modules_read++;
    return SS$_NORMAL;
}

START_TEST(a_callback_may_use_the_library_that_is_being_walked)
{
    struct credef options = options_for(LBR$C_TYP_USRLW);
    options.cre$l_uhdmax = 12;
    walked = create_library("u.lib", options);
    for (int i = 0; i < MANY; i++) {
        char name[16];
        snprintf(name, sizeof name, "KEY_%d", i);
        add_module(walked, name, name);
    }
    ASSERT_NORMAL(lbr$get_index(&walked, NUMBER(1), read_in_passing));
    ck_assert_uint_eq(modules_read, MANY);
    reopen(walked, "u.lib", LBR$C_READ);
}
END_TEST

START_TEST(each_of_eight_indexes_has_its_own_keys)
{
    struct credef options = options_for(LBR$C_TYP_USRLW);
    options.cre$l_idxmax = 8;
    unsigned library = create_library("u.lib", options);
    address modules[9];
    for (unsigned index = 1; index <= 8; index++) {
        ASSERT_NORMAL(lbr$set_index(&library, &index));
        modules[index] = add_module(library, "SAME", &"87654321"[8 - index]);
    }
    library = reopen(library, "u.lib", LBR$C_READ);
    ck_assert_str_eq(module_text(library, "SAME"), "1\n");
    ASSERT_NORMAL(lbr$set_index(&library, NUMBER(8)));
    for (unsigned wrong = 0; wrong <= 9; wrong += 9) {
        ASSERT_GIVES(lbr$set_index(&library, &wrong), LBR$_ILLIDXNUM);
        ASSERT_GIVES(lbr$get_index(&library, &wrong, note_line), LBR$_ILLIDXNUM);
        ASSERT_GIVES(lbr$search(&library, &wrong, &modules[1], note_line), LBR$_ILLIDXNUM);
    }
    ck_assert_str_eq(module_text(library, "SAME"), "87654321\n");
    ASSERT_GIVES(lbr$search(&library, NUMBER(2), &modules[3], note_line), LBR$_KEYNOTFND);
    ASSERT_NORMAL(lbr$search(&library, NUMBER(3), &modules[3], note_line));
    ck_assert_str_eq(noted_lines(), "SAME\n");
}
END_TEST

static uint32_t last_number, numbers_seen;

static unsigned expect_ascending(const uint32_t *number)
{
    ck_assert(numbers_seen++ == 0 || *number > last_number);
    last_number = *number;
    return SS$_NORMAL;
}

START_TEST(binary_keys_are_numbers_in_order)
{
    const uint32_t scatter = 2654435761U;
    struct credef options = options_for(LBR$C_TYP_USRLW);
    options.cre$l_keylen = 0;
    unsigned library = create_library("u.lib", options);
    address common = put_lines(library, "common\n"), top = put_lines(library, "top\n"), found;
    for (uint32_t i = 0; i < MANY; i++)
        ASSERT_NORMAL(lbr$insert_key(&library, NUMBER(i * scatter), &common));
    ASSERT_GIVES(lbr$insert_key(&library, NUMBER(0), &top), LBR$_DUPKEY);
    ASSERT_NORMAL(lbr$insert_key(&library, NUMBER('a'), &top));
    ASSERT_NORMAL(lbr$replace_key(&library, NUMBER(UINT32_MAX), NULL, &top));
    ASSERT_NORMAL(lbr$delete_key(&library, &scatter));

    library = reopen(library, "u.lib", LBR$C_READ);
    ASSERT_NORMAL(lbr$get_index(&library, NUMBER(1), expect_ascending));
    ck_assert_uint_eq(numbers_seen, MANY + 1);
    ck_assert_uint_eq(last_number, UINT32_MAX);
    ASSERT_GIVES(lbr$lookup_key(&library, &scatter, &found), LBR$_KEYNOTFND);
    ASSERT_GIVES(lbr$lookup_key(&library, NUMBER('A'), &found), LBR$_KEYNOTFND);
    ASSERT_NORMAL(lbr$lookup_key(&library, NUMBER('a'), &found));
    ck_assert_str_eq(read_lines(library), "top\n");
    numbers_seen = 0;
    ASSERT_NORMAL(lbr$search(&library, NUMBER(1), &found, expect_ascending));
    ck_assert_uint_eq(numbers_seen, 2);
}
END_TEST

START_TEST(lookup_type_knows_which_module_defines_a_symbol)
{
    unsigned library = create_library("o.olb", options_for(LBR$C_TYP_EOBJ)), types = 0;
    address owner = add_module(library, "OWNER", "code\n"),
            other = add_module(library, "OTHER", "code\n");
    ASSERT_NORMAL(lbr$set_index(&library, NUMBER(2)));
    ASSERT_NORMAL(lbr$insert_key(&library, TEXT("symbol"), &owner));
    ASSERT_NORMAL(lbr$lookup_type(&library, TEXT("symbol"), &owner, &types));
    ck_assert_uint_eq(types, LBR$M_SYM_NGG);
    ASSERT_GIVES(lbr$lookup_type(&library, TEXT("symbol"), &other, &types), LBR$_KEYNOTFND);
    ASSERT_GIVES(lbr$lookup_type(&library, TEXT("sym"), &owner, &types), LBR$_KEYNOTFND);
}
END_TEST

static unsigned note_attributes(const descriptor *key, const address *module, unsigned attributes)
{
    (void)key, (void)module;
    return note_line(TEXT(attributes == (LBR$M_SYM_WEAK | LBR$M_SYM_GROUP) ? "both" : "other"));
}

/* LBR$INSERT_KEY makes only plain definitions, so this one comes from the store. */
START_TEST(the_attributes_of_an_i64_symbol_are_told)
{
    unsigned library = create_library("o.olb", options_for(LBR$C_TYP_ELFOBJ)), types = 0;
    address module = add_module(library, "OWNER", "code\n");
    close_library(library);
    vh_store *store;
    vh_entry entry;
    ASSERT_OK(vh_store_update("o.olb", &store, &last_error));
    ASSERT_OK(vh_store_find(store, VH_MODULE_INDEX, VH_STR("OWNER"), &entry, &last_error));
    entry = (vh_entry){ VH_STR("symbol"), entry.rfa, VH_KEY_WEAK | VH_KEY_GROUP };
    ASSERT_OK(vh_store_add_key(store, VH_SYMBOL_INDEX, &entry, &last_error));
    ASSERT_OK(vh_store_commit(store, &last_error));
    vh_store_close(store);

    library = open_library("o.olb", LBR$C_READ);
    ASSERT_NORMAL(lbr$set_index(&library, NUMBER(2)));
    ASSERT_NORMAL(lbr$lookup_type(&library, TEXT("symbol"), &module, &types));
    ck_assert_uint_eq(types, LBR$M_SYM_GUXWK);
    ASSERT_NORMAL(lbr$get_index(&library, NUMBER(2), note_attributes));
    ck_assert_str_eq(noted_lines(), "both\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, lookup_takes_whole_keys_only);
    tcase_add_test(tests, a_key_whose_module_is_damaged_gives_a_bad_address);
    tcase_add_loop_test(tests, case_follows_the_create_option_or_else_the_type, 0,
                        ARRAY_LENGTH(casings));
    tcase_add_test(tests, insert_refuses_taken_and_unfit_keys);
    tcase_add_test(tests, data_stays_until_its_last_key_is_gone);
    tcase_add_test(tests, replace_moves_a_key_or_inserts_it);
    tcase_add_loop_test(tests, get_index_offers_the_keys_that_match, 0, ARRAY_LENGTH(patterns));
    tcase_add_test(tests, an_empty_index_says_so);
    tcase_add_test(tests, an_even_answer_ends_a_walk_and_is_returned);
    tcase_add_test(tests, an_index_cannot_change_during_a_walk);
    tcase_add_test(tests, a_callback_may_use_the_library_that_is_being_walked);
    tcase_add_test(tests, each_of_eight_indexes_has_its_own_keys);
    tcase_add_test(tests, binary_keys_are_numbers_in_order);
    tcase_add_test(tests, lookup_type_knows_which_module_defines_a_symbol);
    tcase_add_test(tests, the_attributes_of_an_i64_symbol_are_told);
}
