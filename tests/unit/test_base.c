#include "fixtures.h"

#include "base/atomic_file.h"
#include "base/bytes.h"
#include "base/file.h"
#include "base/json.h"
#include "base/map.h"
#include "base/nearest.h"
#include "base/unicode.h"
#include "base/wildcard.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

START_TEST(numbers_are_little_endian_and_bounded)
{
    vh_reader reader = { .bytes = VH_STR("\x02\x01\x00\x80\x06") };
    ck_assert_uint_eq(vh_read_u32(&reader, 0), 0x80000102);
    ck_assert(!reader.overrun);
    ck_assert_uint_eq(vh_read_u16(&reader, 4), 0);
    ck_assert(reader.overrun);
}
END_TEST

START_TEST(folded_order_puts_underscore_after_letters)
{
    ck_assert_int_lt(vh_str_compare_folded(VH_STR("az"), VH_STR("A_")), 0);
    ck_assert_int_lt(vh_str_compare_folded(VH_STR("A"), VH_STR("aa")), 0);
    ck_assert_int_gt(vh_str_compare_folded(VH_STR("\xE9"), VH_STR("z")), 0);
}
END_TEST

START_TEST(a_set_has_neither_nul_nor_the_empty_text)
{
    ck_assert(vh_is_one_of('.', ",.") && !vh_is_one_of('\0', ",."));
    ck_assert(vh_str_starts_one_of(VH_STR("[a"), "<[") && vh_str_ends_one_of(VH_STR("a]"), ">]"));
    ck_assert(!vh_str_starts_one_of(VH_STR(""), "<[") && !vh_str_ends_one_of(VH_STR(""), ">]"));
    ck_assert(vh_str_equal(vh_str_skip(VH_STR(", ,a,"), " ,"), VH_STR("a,")));
}
END_TEST

START_TEST(a_number_must_fit_its_limit)
{
    uint64_t value;
    ck_assert(vh_str_number(VH_STR("128"), 128, &value) && value == 128);
    ck_assert(!vh_str_number(VH_STR("129"), 128, &value));
    ck_assert(!vh_str_number(VH_STR("18446744073709551616"), UINT64_MAX, &value));
    ck_assert(!vh_str_number(VH_STR(""), 9, &value) && !vh_str_number(VH_STR("-1"), 9, &value));
}
END_TEST

static const struct {
    const char *pattern, *text;
    bool matches;
} wild_cases[] = {
    { "*", "", true },
    { "%", "", false },
    { "%", "L2", false },
    { "*A", "alpha", true },
    { "*A", "ALPHABET", false },
    { "A%%HA", "ALPHA", true },
    { "*AB*B", "AABAB", true },
    { "CAF%", "café", true },
    { "*a*a*a*a*b", "aaaaaaaaaaaaaaaa", false },
};

START_TEST(wildcards_match_the_whole_text)
{
    ck_assert(vh_wild_match(vh_str_of(wild_cases[_i].pattern), vh_str_of(wild_cases[_i].text),
                            true) == wild_cases[_i].matches);
}
END_TEST

START_TEST(a_map_keeps_every_key_as_it_grows)
{
    vh_map map = { .folded = true };
    char key[16];
    for (size_t i = 0; i < 1000; i++) {
        snprintf(key, sizeof key, "key%zu", i);
        *vh_map_add(&map, vh_str_of(key)) = i;
    }
    for (size_t i = 0; i < 1000; i++) {
        snprintf(key, sizeof key, "KEY%zu", i);
        ck_assert_uint_eq(*vh_map_find(&map, vh_str_of(key)), i);
    }
    ck_assert_ptr_null(vh_map_find(&map, VH_STR("key1000")));
    vh_map_free(&map);
}
END_TEST

START_TEST(a_swap_is_one_slip)
{
    ck_assert_uint_eq(vh_edit_distance(VH_STR("LIBRAYR"), VH_STR("library")), 1);
    ck_assert_uint_eq(vh_edit_distance(VH_STR("kitten"), VH_STR("sitting")), 3);
}
END_TEST

START_TEST(utf8_is_checked_strictly)
{
    ck_assert(vh_is_utf8(VH_STR("é€😀")));
    ck_assert(!vh_is_utf8(VH_STR("\xC0\xAF")));
    ck_assert(!vh_is_utf8(VH_STR("\xED\xA0\x80")));
    ck_assert(!vh_is_utf8(VH_STR("\xE2\x82")));
}
END_TEST

START_TEST(width_counts_columns_in_any_locale)
{
    ck_assert_uint_eq(vh_utf8_width(VH_STR("漢e\xCC\x81")), 3);
    ck_assert_uint_eq(vh_utf8_width(VH_STR("ab\tc")), 9);
}
END_TEST

START_TEST(a_cut_keeps_characters_whole)
{
    vh_str text = VH_STR("e\u0301\u8336x"); /* an accent, and a character of two columns */
    ck_assert(vh_str_equal(vh_utf8_within(text, 1), VH_STR("e\u0301")));
    ck_assert(vh_str_equal(vh_utf8_within(text, 2), VH_STR("e\u0301")));
    ck_assert(vh_str_equal(vh_utf8_within(text, 3), VH_STR("e\u0301\u8336")));
    ck_assert(vh_str_equal(vh_utf8_head(text, 3), VH_STR("e\u0301\u8336")));
    ck_assert(vh_str_equal(vh_utf8_head(text, 9), text));
}
END_TEST

START_TEST(json_strings_have_no_raw_controls)
{
    vh_buffer text = { 0 };
    vh_json_add_string(&text, VH_STR("a\"\\\n\033é"));
    ck_assert_str_eq(keep_buffer(&text), "\"a\\\"\\\\\\n\\u001bé\"");
}
END_TEST

START_TEST(times_show_without_a_zone)
{
    setenv("TZ", "EST5", 1);
    ck_assert_str_eq(vh_time_vms(0).text, "17-NOV-1858 00:00:00");
    setenv("SOURCE_DATE_EPOCH", "86461", 1);
    ck_assert_str_eq(vh_time_vms(vh_time_now()).text, " 2-JAN-1970 00:01:01");
    ck_assert_str_eq(vh_time_iso(vh_time_now()).text, "1970-01-02T00:01:01");
}
END_TEST

START_TEST(a_path_has_its_parts)
{
    vh_str path = VH_STR("/a.d/b.c.hlb;12");
    ASSERT_STR(vh_path_folder(path), "/a.d/");
    ASSERT_STR(vh_path_name(path), "b.c");
    ASSERT_STR(vh_path_type(path), ".hlb");
    ASSERT_STR(vh_path_type(VH_STR("a.d/b")), "");
}
END_TEST

static vh_atomic_file *replacement_with(const char *path, vh_str text)
{
    vh_atomic_file *replacement;
    ASSERT_OK(vh_atomic_file_begin(path, &replacement, &last_error));
    ck_assert_int_eq(vh_file_write_at(vh_atomic_file_fd(replacement), 0, text), 0);
    return replacement;
}

START_TEST(new_contents_show_only_once_committed)
{
    write_file("file", VH_STR("old"));
    vh_atomic_file *replacement = replacement_with("file", VH_STR("new"));
    ASSERT_STR(read_file("file"), "old");
    ASSERT_OK(vh_atomic_file_commit(replacement, &vh_single_backup, &last_error));
    vh_atomic_file_close(replacement);
    ASSERT_STR(read_file("file"), "new");
    ASSERT_STR(read_file("file~"), "old");
}
END_TEST

START_TEST(an_abandoned_temporary_file_is_cleared_away)
{
    write_file(".file.new", VH_STR("left by a writer that was killed"));
    vh_atomic_file_close(replacement_with("file", VH_STR("x")));
    ck_assert_int_ne(access(".file.new", F_OK), 0);
    ck_assert_int_ne(access("file", F_OK), 0);
}
END_TEST

START_TEST(a_temporary_file_is_not_written_through_a_planted_link)
{
    write_file("victim", VH_STR("safe"));
    ck_assert_int_eq(symlink("victim", ".file.new"), 0);
    vh_atomic_file *replacement;
    ck_assert_int_eq(vh_atomic_file_begin("file", &replacement, &last_error), VH_SYSTEM);
    ASSERT_STR(read_file("victim"), "safe");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, wildcards_match_the_whole_text, 0, ARRAY_LENGTH(wild_cases));
    tcase_add_test(tests, numbers_are_little_endian_and_bounded);
    tcase_add_test(tests, folded_order_puts_underscore_after_letters);
    tcase_add_test(tests, a_set_has_neither_nul_nor_the_empty_text);
    tcase_add_test(tests, a_number_must_fit_its_limit);
    tcase_add_test(tests, a_map_keeps_every_key_as_it_grows);
    tcase_add_test(tests, a_swap_is_one_slip);
    tcase_add_test(tests, utf8_is_checked_strictly);
    tcase_add_test(tests, width_counts_columns_in_any_locale);
    tcase_add_test(tests, a_cut_keeps_characters_whole);
    tcase_add_test(tests, json_strings_have_no_raw_controls);
    tcase_add_test(tests, times_show_without_a_zone);
    tcase_add_test(tests, a_path_has_its_parts);
    tcase_add_test(tests, new_contents_show_only_once_committed);
    tcase_add_test(tests, an_abandoned_temporary_file_is_cleared_away);
    tcase_add_test(tests, a_temporary_file_is_not_written_through_a_planted_link);
}
