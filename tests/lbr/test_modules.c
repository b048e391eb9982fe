/* The routines that work on records, whole modules, headers and history. */
#include "calls.h"

#include <lhidef.h>
#include <mhddef.h>
#include <stdlib.h>

enum { STOP = 0x1234, LARGE = 3 * ELBR$C_MAXRECSIZ + 100, HISTORY_START_AT = 128 };

/* 1-JAN-1970 00:00:01, as two longwords. */
static const unsigned one_second[] = { 0x4C83D680, 0x007C9567 };

static char large[LARGE];

static descriptor large_record(size_t length)
{
    for (size_t i = 0; i < LARGE; i++)
        large[i] = (char)(i % 251);
    return (descriptor){ (unsigned short)length, 0, 0, large };
}

static unsigned module_count(unsigned library)
{
    struct lhidef header;
    ASSERT_GIVES(lbr$get_header(&library, &header), LBR$_NORMAL);
    return header.lhi$l_modcnt;
}

START_TEST(reading_needs_a_lookup_and_ends_once)
{
    unsigned library = sample_library(LBR$C_READ);
    address beta;
    ASSERT_GIVES(lbr$get_record(&library, TEXT("")), LBR$_LKPNOTDON);
    ASSERT_NORMAL(lbr$lookup_key(&library, TEXT("BETA"), &beta));
    ck_assert_str_eq(module_text(library, "ALPHA"), "first letter\n");
    ASSERT_GIVES(lbr$get_record(&library, TEXT("")), LBR$_LKPNOTDON);
    ASSERT_NORMAL(lbr$find(&library, &beta));
    ck_assert_str_eq(read_lines(library), "one\n\nthree\n");
}
END_TEST

START_TEST(move_mode_neither_pads_nor_overruns)
{
    unsigned library = sample_library(LBR$C_READ);
    char bytes[] = "######";
    descriptor buffer = { 4, 0, 0, bytes }, record = { 0, 77, 88, NULL };
    ASSERT_NORMAL(lbr$lookup_key(&library, TEXT("BETA")));
    ASSERT_NORMAL(lbr$get_record(&library, &buffer));
    ck_assert_str_eq(bytes, "one###");
    ASSERT_NORMAL(lbr$get_record(&library, &buffer, &record));
    ck_assert_uint_eq(record.dsc$w_length, 0);
    ASSERT_GIVES(lbr$get_record(&library, &buffer, &record), LBR$_RECTRUNC);
    ck_assert_str_eq(bytes, "thre##");
    ck_assert(record.dsc$a_pointer == bytes && record.dsc$w_length == 4);
    ck_assert(record.dsc$b_dtype == 77 && record.dsc$b_class == 88);
}
END_TEST

START_TEST(a_located_record_lasts_until_the_next_read)
{
    unsigned library = sample_library(LBR$C_READ);
    descriptor record;
    ASSERT_GIVES(lbr$set_locate(&library), LBR$_NORMAL);
    ASSERT_NORMAL(lbr$lookup_key(&library, TEXT("BETA")));
    ASSERT_NORMAL(lbr$get_record(&library, 0, &record));
    ASSERT_NORMAL(lbr$lookup_key(&library, TEXT("ALPHA")));
    ck_assert_str_eq(text_of(&record), "one");
    ASSERT_GIVES(lbr$set_move(&library), LBR$_NORMAL);
    ASSERT_GIVES(lbr$get_record(&library, 0, &record), LBR$_BADPARAM);
    ck_assert_str_eq(read_lines(library), "first letter\n");
}
END_TEST

START_TEST(a_damaged_module_is_not_taken_for_a_short_one)
{
    unsigned library = sample_library(LBR$C_READ);
    address module;
    ASSERT_NORMAL(lbr$lookup_key(&library, TEXT("ALPHA"), &module));
    damage_module("t.tlb", module, MHD$C_MHDLEN + 1, 0x70);
    library = open_library("t.tlb", LBR$C_READ);
    ASSERT_NORMAL(lbr$find(&library, &module));
    ASSERT_GIVES(lbr$get_record(&library, TEXT("")), LBR$_ILLFMT);
}
END_TEST

START_TEST(records_hold_any_bytes_up_to_the_limit_of_the_type)
{
    size_t limit = _i ? ELBR$C_MAXRECSIZ : LBR$C_MAXRECSIZ;
    unsigned library = create_library("u.lib", options_for(_i ? LBR$C_TYP_EOBJ : LBR$C_TYP_USRHI));
    descriptor longest = large_record(limit), too_long = large_record(limit + 1), record;
    descriptor end_mark = { 3, 0, 0, (char[]){ 0x77, 0, 0x77 } };
    address module;
    for (int i = 0; i < 2; i++) {
        ASSERT_GIVES(lbr$put_record(&library, &too_long, &module), LBR$_RECLNG);
        ASSERT_GIVES(lbr$put_record(&library, &end_mark, &module), LBR$_BADPARAM);
        ASSERT_NORMAL(lbr$put_record(&library, &longest, &module));
    }
    ASSERT_NORMAL(lbr$put_end(&library));
    ASSERT_NORMAL(lbr$insert_key(&library, TEXT("BIG"), &module));

    library = reopen(library, "u.lib", LBR$C_READ);
    ASSERT_NORMAL(lbr$find(&library, &module));
    ASSERT_GIVES(lbr$set_locate(&library), LBR$_NORMAL);
    for (int i = 0; i < 2; i++) {
        ASSERT_NORMAL(lbr$get_record(&library, 0, &record));
        ck_assert_uint_eq(record.dsc$w_length, limit);
        ck_assert_mem_eq(record.dsc$a_pointer, large, limit);
    }
    ASSERT_GIVES(lbr$get_record(&library, 0, &record), RMS$_EOF);
}
END_TEST

START_TEST(other_work_can_go_on_while_a_module_is_written)
{
    unsigned library = sample_library(LBR$C_UPDATE);
    address module, old;
    ASSERT_NORMAL(lbr$put_end(&library));
    ASSERT_NORMAL(lbr$put_record(&library, TEXT("begun"), &module));
    ASSERT_NORMAL(lbr$insert_key(&library, TEXT("NEW"), &module));
    ASSERT_NORMAL(lbr$find(&library, &module));
    ASSERT_GIVES(lbr$get_record(&library, TEXT("")), LBR$_ILLOP);
    ck_assert_str_eq(module_text(library, "ALPHA"), "first letter\n");
    ASSERT_NORMAL(lbr$lookup_key(&library, TEXT("ALPHABET"), &old));
    ASSERT_NORMAL(lbr$delete_key(&library, TEXT("ALPHABET")));
    ASSERT_NORMAL(lbr$delete_data(&library, &old));
    ASSERT_GIVES(lbr$flush(&library, LBR$C_FLUSHALL), LBR$_NORMAL);
    ASSERT_NORMAL(lbr$put_record(&library, TEXT("ended by the close"), NULL));
    library = reopen(library, "t.tlb", LBR$C_READ);
    ck_assert_str_eq(module_text(library, "NEW"), "begun\nended by the close\n");
}
END_TEST

START_TEST(a_module_can_be_given_up_half_way)
{
    unsigned library = sample_library(LBR$C_UPDATE);
    address module;
    ASSERT_NORMAL(lbr$put_record(&library, TEXT("a mistake"), &module));
    ASSERT_NORMAL(lbr$delete_data(&library, &module));
    add_module(library, "NEW", "right\n");
    ck_assert_str_eq(module_text(reopen(library, "t.tlb", LBR$C_READ), "NEW"), "right\n");
}
END_TEST

static address put_bytes(unsigned library, const char *name, const char *bytes, uint64_t size)
{
    address module;
    ASSERT_NORMAL(lbr$put_module(&library, &bytes, &size, &module));
    ASSERT_NORMAL(lbr$insert_key(&library, TEXT(name), &module));
    return module;
}

static const char *assert_maps_to(unsigned library, address module, const char *bytes, size_t size)
{
    const char *start;
    uint64_t length;
    ASSERT_NORMAL(lbr$map_module(&library, &start, &length, &module));
    ck_assert_uint_eq(length, size);
    ck_assert_mem_eq(start, bytes, size);
    return start;
}

START_TEST(a_module_maps_to_the_bytes_that_were_put)
{
    large_record(0);
    unsigned library = create_library("u.lib", options_for(_i ? LBR$C_TYP_ELFOBJ : LBR$C_TYP_UNK));
    address big = put_bytes(library, "BIG", large, LARGE);
    address mark = put_bytes(library, "MARK", "w\0w", 3),
            empty = put_bytes(library, "EMPTY", "", 0);
    ASSERT_NORMAL(lbr$set_module(&library, &big, 0, 0, TEXT("\4\2V1")));
    library = reopen(library, "u.lib", LBR$C_READ);

    const char *first = assert_maps_to(library, big, large, LARGE);
    assert_maps_to(library, mark, "w\0w", 3);
    assert_maps_to(library, empty, "", 0);
    assert_maps_to(library, big, large, LARGE);
    ASSERT_NORMAL(lbr$unmap_module(&library, &big));
    ck_assert_mem_eq(first, large, LARGE);
    ASSERT_NORMAL(lbr$unmap_module(&library, &big));
    ASSERT_GIVES(lbr$unmap_module(&library, &big), LBR$_INVRFA);
    close_library(library);
}
END_TEST

START_TEST(a_mapping_outlasts_its_module)
{
    unsigned library = create_library("u.lib", options_for(LBR$C_TYP_UNK));
    address module = put_bytes(library, "OLD", "old", 3);
    const char *old = assert_maps_to(library, module, "old", 3);
    ASSERT_NORMAL(lbr$delete_key(&library, TEXT("OLD")));
    ASSERT_NORMAL(lbr$delete_data(&library, &module));
    ASSERT_GIVES(lbr$unmap_module(&library, &module), LBR$_INVRFA);
    assert_maps_to(library, put_bytes(library, "NEW", "new", 3), "new", 3);
    ck_assert_mem_eq(old, "old", 3);

    ASSERT_NORMAL(lbr$put_record(&library, TEXT("begun"), &module));
    ASSERT_GIVES(lbr$put_module(&library, &old, &(uint64_t){ 3 }, &module), LBR$_ILLOP);
}
END_TEST

START_TEST(user_data_is_cut_or_filled_to_its_size)
{
    setenv("SOURCE_DATE_EPOCH", "1", 1);
    struct credef options = options_for(LBR$C_TYP_USRLW);
    options.cre$l_uhdmax = 5;
    unsigned library = create_library("u.lib", options), length;
    address cut = add_module(library, "CUT", "x\n"), filled = add_module(library, "FILLED", "y\n");
    ASSERT_NORMAL(lbr$set_module(&library, &cut, 0, 0, TEXT("abcdefg")));
    ASSERT_NORMAL(lbr$set_module(&library, &filled, 0, 0, TEXT("abcde")));
    ASSERT_NORMAL(lbr$set_module(&library, &filled, 0, 0, TEXT("z")));

    library = reopen(library, "u.lib", LBR$C_READ);
    char got[MHD$B_USRDAT + 8];
    descriptor buffer = { sizeof got, 0, 0, got };
    memset(got, '#', sizeof got);
    ASSERT_NORMAL(lbr$set_module(&library, &cut, &buffer, &length));
    ck_assert_uint_eq(length, MHD$B_USRDAT + 5);
    ck_assert_uint_eq((unsigned char)got[MHD$B_ID], MHD$C_MHDID);
    ck_assert_mem_eq(got + MHD$L_DATIM, one_second, sizeof one_second);
    ck_assert_mem_eq(got + MHD$B_USRDAT, "abcde\0\0", 8);
    ASSERT_NORMAL(lbr$set_module(&library, &filled, &buffer, &buffer.dsc$w_length));
    ck_assert_uint_eq(buffer.dsc$w_length, MHD$B_USRDAT + 5);
    ck_assert_mem_eq(got + MHD$B_USRDAT, "z\0\0\0", 5);
}
END_TEST

START_TEST(a_header_that_does_not_fit_is_cut)
{
    unsigned library = sample_library(LBR$C_READ), length;
    address module;
    char bytes[] = "####";
    ASSERT_NORMAL(lbr$lookup_key(&library, TEXT("ALPHA"), &module));
    ASSERT_GIVES(lbr$set_module(&library, &module, &(descriptor){ 2, 0, 0, bytes }, &length),
                 LBR$_HDRTRUNC);
    ck_assert_mem_eq(bytes, "\0\xAD##", 4);
    ck_assert_uint_eq(length, 2);
    ASSERT_NORMAL(lbr$set_module(&library, &module, 0, &length));
    ck_assert_uint_eq(length, MHD$C_MHDLEN);
}
END_TEST

START_TEST(the_header_describes_the_library)
{
    setenv("SOURCE_DATE_EPOCH", "1", 1);
    struct credef options = options_for(200);
    options.cre$l_idxmax = 3;
    options.cre$l_uhdmax = 10;
    unsigned library = create_library("u.lib", options);
    address module = add_module(library, "ONE", "text\n");
    ck_assert_uint_eq(module_count(library), 1);
    ASSERT_NORMAL(lbr$set_index(&library, NUMBER(3)));
    ASSERT_NORMAL(lbr$insert_key(&library, TEXT("OTHER"), &module));
    ASSERT_GIVES(lbr$put_history(&library, TEXT("made")), LBR$_NORMAL);

    library = reopen(library, "u.lib", LBR$C_READ);
    struct lhidef got;
    ASSERT_GIVES(lbr$get_header(&library, &got), LBR$_NORMAL);
    ck_assert(got.lhi$l_type == 200 && got.lhi$l_nindex == 3 && got.lhi$l_mhdusz == 10);
    ck_assert(got.lhi$l_majorid == 3 && got.lhi$l_minorid == 0 && got.lhi$l_libstatus == 1);
    ck_assert(got.lhi$l_modcnt == 1 && got.lhi$l_idxcnt == 2 && got.lhi$l_idxblks == 2);
    ck_assert(got.lhi$l_maxluhrec == 20 && got.lhi$l_numluhrec == 1);
    ck_assert(got.lhi$l_credat == one_second[0] && got.lhi$l_credat_high == one_second[1]);
    ck_assert(got.lhi$l_updtim == one_second[0] && got.lhi$l_updtim_high == one_second[1]);
    ck_assert_uint_eq(got.lhi$l_freidxblk + got.lhi$l_idxblks, got.lhi$l_hipreal - 1);
    ck_assert_uint_eq(got.lhi$l_nextvbn - 1, read_file("u.lib").length / LBR$C_PAGESIZE);
    ck_assert_uint_eq((unsigned char)got.lhi$t_lbrver[0], strlen(got.lhi$t_lbrver + 1));
    ASSERT_CONTAINS(got.lhi$t_lbrver + 1, "vmshelp");
}
END_TEST

static unsigned stop_at_first(const descriptor *record)
{
    note_line(record);
    return STOP;
}

START_TEST(history_keeps_the_latest_records)
{
    struct credef options = options_for(LBR$C_TYP_TXT);
    options.cre$l_luhmax = 2;
    unsigned library = create_library("t.tlb", options);
    descriptor longest = large_record(LBR$C_MAXRECSIZ),
               too_long = large_record(LBR$C_MAXRECSIZ + 1);
    ASSERT_GIVES(lbr$put_history(&library, &too_long), LBR$_RECLNG);
    ASSERT_GIVES(lbr$get_history(&library, note_line), LBR$_EMPTYHIST);
    ASSERT_GIVES(lbr$put_history(&library, &longest), LBR$_NORMAL);
    ASSERT_GIVES(lbr$put_history(&library, TEXT("second")), LBR$_NORMAL);
    library = reopen(library, "t.tlb", LBR$C_UPDATE);
    ASSERT_GIVES(lbr$put_history(&library, TEXT("third")), LBR$_NORMAL);
    ASSERT_GIVES(lbr$get_history(&library, note_line), LBR$_NORMAL);
    ASSERT_GIVES(lbr$get_history(&library, stop_at_first), STOP);
    ck_assert_str_eq(noted_lines(), "second\nthird\nsecond\n");

    close_library(library);
    damage("t.tlb", HISTORY_START_AT + 2, 0x7F);
    library = open_library("t.tlb", LBR$C_READ);
    ASSERT_GIVES(lbr$get_history(&library, note_line), LBR$_INTRNLERR);
}
END_TEST

START_TEST(a_library_may_keep_no_history)
{
    struct credef options = options_for(LBR$C_TYP_TXT);
    options.cre$l_luhmax = 0;
    unsigned library = create_library("t.tlb", options);
    ASSERT_GIVES(lbr$put_history(&library, TEXT("lost")), LBR$_NOHISTORY);
    ASSERT_GIVES(lbr$get_history(&library, note_line), LBR$_NOHISTORY);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, reading_needs_a_lookup_and_ends_once);
    tcase_add_test(tests, move_mode_neither_pads_nor_overruns);
    tcase_add_test(tests, a_located_record_lasts_until_the_next_read);
    tcase_add_test(tests, a_damaged_module_is_not_taken_for_a_short_one);
    tcase_add_loop_test(tests, records_hold_any_bytes_up_to_the_limit_of_the_type, 0, 2);
    tcase_add_test(tests, other_work_can_go_on_while_a_module_is_written);
    tcase_add_test(tests, a_module_can_be_given_up_half_way);
    tcase_add_loop_test(tests, a_module_maps_to_the_bytes_that_were_put, 0, 2);
    tcase_add_test(tests, a_mapping_outlasts_its_module);
    tcase_add_test(tests, user_data_is_cut_or_filled_to_its_size);
    tcase_add_test(tests, a_header_that_does_not_fit_is_cut);
    tcase_add_test(tests, the_header_describes_the_library);
    tcase_add_test(tests, history_keeps_the_latest_records);
    tcase_add_test(tests, a_library_may_keep_no_history);
}
