/* Every routine that takes a control index, given one that will not do. */
#include "calls.h"

#include <lhidef.h>

enum { ROUTINE_COUNT = 26, FIRST_WRITER = 17 };

/* Arguments that would be right for the sample library. Those that write come last. */
static unsigned call_routine(int which, const unsigned *library, address *module)
{
    static char bytes[64];
    static struct lhidef header;
    descriptor text = describe("ALPHA"), buffer = { sizeof bytes, 0, 0, bytes };
    const void *start = bytes;
    uint64_t size = sizeof bytes;
    unsigned one = 1;
    /* clang-format off */
    switch (which) {
    case 0: return lbr$close(library);
    case 1: return lbr$find(library, module);
    case 2: return lbr$flush(library, LBR$C_FLUSHALL);
    case 3: return lbr$get_header(library, &header);
    case 4: return lbr$get_help(library, 0, note_line);
    case 5: return lbr$get_history(library, note_line);
    case 6: return lbr$get_index(library, &one, note_line);
    case 7: return lbr$get_record(library, &buffer);
    case 8: return lbr$lookup_key(library, &text, module);
    case 9: return lbr$lookup_type(library, &text, module, &one);
    case 10: return lbr$map_module(library, &start, &size, module);
    case 11: return lbr$search(library, &one, module, note_line);
    case 12: return lbr$set_index(library, &one);
    case 13: return lbr$set_locate(library);
    case 14: return lbr$set_module(library, module, &buffer);
    case 15: return lbr$set_move(library);
    case 16: return lbr$unmap_module(library, module);
    case 17: return lbr$set_module(library, module, 0, 0, &text);
    case 18: return lbr$delete_data(library, module);
    case 19: return lbr$delete_key(library, &text);
    case 20: return lbr$insert_key(library, &text, module);
    case 21: return lbr$put_end(library);
    case 22: return lbr$put_history(library, &text);
    case 23: return lbr$put_module(library, &start, &size, module);
    case 24: return lbr$put_record(library, &text, module);
    default: return lbr$replace_key(library, &text, module, module);
    }
    /* clang-format on */
}

START_TEST(a_wrong_control_index_is_refused)
{
    static const unsigned wrong[] = { 0, 2, 16, 17, 0x10001, 0xFFFFFFFF };
    unsigned library = sample_library(LBR$C_UPDATE);
    address module = { 0 };
    ASSERT_GIVES(call_routine(_i, NULL, &module), LBR$_ILLCTL);
    for (size_t i = 0; i < ARRAY_LENGTH(wrong); i++)
        ASSERT_GIVES(call_routine(_i, &wrong[i], &module), LBR$_ILLCTL);
    close_library(library);
    ASSERT_GIVES(call_routine(_i, &library, &module), LBR$_ILLCTL);
}
END_TEST

START_TEST(a_library_that_is_not_open_is_refused)
{
    unsigned library;
    ASSERT_GIVES(lbr$ini_control(&library, &LBR$C_UPDATE), LBR$_NORMAL);
    ASSERT_GIVES(call_routine(_i, &library, &(address){ 0 }), LBR$_LIBNOTOPN);
}
END_TEST

START_TEST(a_library_opened_for_reading_cannot_be_changed)
{
    unsigned library = sample_library(LBR$C_READ);
    vh_str before = read_file("t.tlb");
    address module;
    ASSERT_NORMAL(lbr$lookup_key(&library, TEXT("ALPHA"), &module));
    ASSERT_GIVES(call_routine(_i, &library, &module), LBR$_ILLOP);
    close_library(library);
    ck_assert(vh_str_equal(read_file("t.tlb"), before));
}
END_TEST

static void assert_all_refuse(unsigned library, const void *rfa)
{
    void *start;
    uint64_t size;
    ASSERT_GIVES(lbr$find(&library, rfa), LBR$_INVRFA);
    ASSERT_GIVES(lbr$delete_data(&library, rfa), LBR$_INVRFA);
    ASSERT_GIVES(lbr$insert_key(&library, TEXT("NEW"), rfa), LBR$_INVRFA);
    ASSERT_GIVES(lbr$replace_key(&library, TEXT("NEW"), NULL, rfa), LBR$_INVRFA);
    ASSERT_GIVES(lbr$replace_key(&library, TEXT("BETA"), NULL, rfa), LBR$_INVRFA);
    ASSERT_GIVES(lbr$set_module(&library, rfa), LBR$_INVRFA);
    ASSERT_GIVES(lbr$set_module(&library, rfa, 0, 0, TEXT("x")), LBR$_INVRFA);
    ASSERT_GIVES(lbr$map_module(&library, &start, &size, rfa), LBR$_INVRFA);
    ASSERT_GIVES(lbr$unmap_module(&library, rfa), LBR$_INVRFA);
}

START_TEST(only_the_start_of_a_module_is_an_address)
{
    unsigned library = sample_library(LBR$C_UPDATE);

    static const unsigned short offsets[] = { 0, 1, 5, 7, 8, 24, 30, 510, 511, 512, 0xFFFF };
    assert_all_refuse(library, NULL);
    for (uint32_t block = 0; block < 64; block++) {
        for (size_t i = 0; i < ARRAY_LENGTH(offsets); i++) {
            address wrong = { .words[2] = offsets[i] };
            memcpy(wrong.words, &(uint32_t){ block == 63 ? UINT32_MAX : block }, sizeof block);
            assert_all_refuse(library, &wrong);
        }
    }
    library = reopen(library, "t.tlb", LBR$C_READ);
    ck_assert_str_eq(keys_in(library, 1), "ALPHA\nALPHABET\nBETA\n");
    ck_assert_str_eq(module_text(library, "BETA"), "one\n\nthree\n");
}
END_TEST

START_TEST(the_address_of_a_deleted_module_is_refused)
{
    unsigned library = sample_library(LBR$C_UPDATE);
    address module;
    ASSERT_NORMAL(lbr$lookup_key(&library, TEXT("ALPHA"), &module));
    ASSERT_NORMAL(lbr$delete_key(&library, TEXT("ALPHA")));
    ASSERT_NORMAL(lbr$delete_data(&library, &module));
    ASSERT_GIVES(lbr$get_record(&library, TEXT("")), LBR$_LKPNOTDON);
    assert_all_refuse(library, &module);
    assert_all_refuse(reopen(library, "t.tlb", LBR$C_UPDATE), &module);
}
END_TEST

START_TEST(a_missing_argument_is_named)
{
    unsigned library = sample_library(LBR$C_UPDATE), types;
    address module;
    uint64_t size = 1;
    ASSERT_NORMAL(lbr$lookup_key(&library, TEXT("ALPHA"), &module));
    ASSERT_GIVES(lbr$get_record(&library), LBR$_BADPARAM);
    ASSERT_GIVES(lbr$set_locate(&library), LBR$_NORMAL);
    ASSERT_GIVES(lbr$get_record(&library), LBR$_BADPARAM);

    ASSERT_GIVES(lbr$lookup_key(&library, NULL, &module), LBR$_INVKEY);
    ASSERT_GIVES(lbr$insert_key(&library, NULL, &module), LBR$_INVKEY);
    ASSERT_GIVES(lbr$delete_key(&library, NULL), LBR$_INVKEY);
    ASSERT_GIVES(lbr$replace_key(&library, NULL, &module, &module), LBR$_INVKEY);
    ASSERT_GIVES(lbr$lookup_type(&library, NULL, &module, &types), LBR$_INVKEY);
    ASSERT_GIVES(lbr$lookup_type(&library, TEXT("ALPHA"), NULL, &types), LBR$_INVRFA);
    ASSERT_GIVES(lbr$lookup_type(&library, TEXT("ALPHA"), &module, NULL), LBR$_BADPARAM);
    ASSERT_GIVES(lbr$set_index(&library, NULL), LBR$_ILLIDXNUM);
    ASSERT_GIVES(lbr$get_index(&library, NULL, note_line), LBR$_ILLIDXNUM);
    ASSERT_GIVES(lbr$get_index(&library, NUMBER(1)), LBR$_BADPARAM);
    ASSERT_GIVES(lbr$search(&library, NULL, &module, note_line), LBR$_ILLIDXNUM);
    ASSERT_GIVES(lbr$search(&library, NUMBER(1), NULL, note_line), LBR$_INVRFA);
    ASSERT_GIVES(lbr$search(&library, NUMBER(1), &module, NULL), LBR$_BADPARAM);
    ASSERT_GIVES(lbr$get_header(&library, NULL), LBR$_BADPARAM);
    ASSERT_GIVES(lbr$get_history(&library, NULL), LBR$_BADPARAM);
    ASSERT_GIVES(lbr$put_history(&library, NULL), LBR$_BADPARAM);
    ASSERT_GIVES(lbr$put_record(&library, NULL, &module), LBR$_BADPARAM);
    ASSERT_GIVES(lbr$put_record(&library, TEXT("x"), NULL), LBR$_INVRFA);
    ASSERT_GIVES(lbr$put_module(&library, NULL, &size, &module), LBR$_BADPARAM);
    ASSERT_GIVES(lbr$put_module(&library, &(void *){ NULL }, &size, &module), LBR$_BADPARAM);
    ASSERT_GIVES(lbr$put_module(&library, &(void *){ &size }, NULL, &module), LBR$_BADPARAM);
    ASSERT_GIVES(lbr$put_module(&library, &(void *){ &size }, &size, NULL), LBR$_INVRFA);
    ASSERT_GIVES(lbr$map_module(&library, NULL, &size, &module), LBR$_BADPARAM);
    ASSERT_GIVES(lbr$map_module(&library, &size, NULL, &module), LBR$_BADPARAM);
    ck_assert_str_eq(keys_in(reopen(library, "t.tlb", LBR$C_READ), 1), "ALPHA\nALPHABET\nBETA\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_wrong_control_index_is_refused, 0, ROUTINE_COUNT);
    tcase_add_loop_test(tests, a_library_that_is_not_open_is_refused, 0, ROUTINE_COUNT);
    tcase_add_loop_test(tests, a_library_opened_for_reading_cannot_be_changed, FIRST_WRITER,
                        ROUTINE_COUNT);
    tcase_add_test(tests, only_the_start_of_a_module_is_an_address);
    tcase_add_test(tests, the_address_of_a_deleted_module_is_refused);
    tcase_add_test(tests, a_missing_argument_is_named);
}
