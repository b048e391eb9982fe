/* The vector loops against plain ones, at every length and position round the vectors' widths. */
#include "base/lines.h"
#include "base/scan.h"
#include "support/support.h"

#include <stdlib.h>

enum { LONGEST = 9 * VH_MOST_LANES };

/* It is allocated at its exact length, so that a sanitizer sees any read beyond it. */
static char *filled(size_t length, char filler)
{
    char *text = malloc(length ? length : 1);
    ck_assert_ptr_nonnull(text);
    return memset(text, filler, length);
}

START_TEST(the_sieve_stops_at_a_word_in_either_case_wherever_it_is)
{
    size_t length = (size_t)_i;
    vh_sieve one = { 0 }, several = { 0 };
    vh_sieve_add(&one, VH_STR("milk"));
    vh_sieve_add(&several, VH_STR("te"));
    vh_sieve_add(&several, VH_STR("MILK"));
    for (size_t at = 0; at + 4 <= length; at++) {
        char *text = filled(length, 'm');
        memcpy(text + at, (char[]){ 'M', 'i', 'L', 'k' }, 4);
        ck_assert_uint_eq(vh_sieve_next(&one, (vh_str){ text, length }, 0), at);
        ck_assert_uint_eq(vh_sieve_next(&several, (vh_str){ text, length }, 0), at);
        ck_assert_uint_eq(vh_sieve_next(&one, (vh_str){ text, length }, at + 1), length);
        free(text);
    }
}
END_TEST

START_TEST(each_byte_is_judged_as_a_plain_loop_would)
{
    char byte = (char)_i;
    for (size_t at = 0; at < LONGEST; at += 7) {
        vh_str text = { filled(LONGEST, 'x'), LONGEST };
        ((char *)text.data)[at] = byte;
        ck_assert_uint_eq(vh_skip_plain(text, 0), vh_is_plain_byte(byte) ? LONGEST : at);
        ck_assert_uint_eq(vh_ascii_length(text), _i < 0x80 ? LONGEST : at);
        ck_assert_uint_eq(vh_count_bytes(text, '\n', '\n'), byte == '\n');
        ck_assert_uint_eq(vh_count_bytes(text, '!', UINT8_MAX), LONGEST - (_i < '!'));
        free((char *)text.data);
    }
}
END_TEST

START_TEST(a_word_longer_than_the_sieve_is_deep_is_sought_by_its_start)
{
    vh_sieve sieve = { 0 };
    vh_sieve_add(&sieve, VH_STR("milkshake"));
    ck_assert_uint_eq(vh_sieve_next(&sieve, VH_STR("a milky MILKSHop"), 0), 8);
}
END_TEST

START_TEST(the_sieve_stops_at_any_byte_beyond_ascii)
{
    vh_sieve sieve = { 0 };
    vh_sieve_add(&sieve, VH_STR("milk"));
    for (size_t at = 0; at < LONGEST; at++) {
        vh_str text = { filled(LONGEST, 'x'), LONGEST };
        ((char *)text.data)[at] = (char)_i;
        ck_assert_uint_eq(vh_sieve_next(&sieve, text, 0), _i < 0x80 ? LONGEST : at);
        free((char *)text.data);
    }
}
END_TEST

START_TEST(lines_are_plain_with_only_printable_ascii_and_tabs)
{
    char line[] = { 'a', '\t', (char)_i };
    vh_lines lines = { 0 };
    vh_lines_add(&lines, VH_STR(""));
    vh_lines_add(&lines, (vh_str){ line, sizeof line });
    ck_assert_int_eq(vh_lines_are_plain(&lines), _i == '\t' || (_i >= ' ' && _i <= '~'));
    ck_assert_int_eq(vh_lines_hold_line_feed(&lines), _i == '\n');
    vh_lines_free(&lines);
}
END_TEST

START_TEST(counts_do_not_overflow_their_lanes)
{
    for (size_t length = 0; length < 20000; length += 1 + length / 300) {
        vh_str text = { filled(length, ' '), length };
        ck_assert_uint_eq(vh_count_bytes(text, ' ', ' '), length);
        ck_assert_uint_eq(vh_count_bytes(text, 'a', 'z'), 0);
        free((char *)text.data);
    }
}
END_TEST

START_TEST(seeking_finds_the_line_of_every_offset)
{
    enum { LINES = 70 };
    vh_lines lines = { 0 };
    for (size_t line = 0; line < LINES; line++)
        vh_lines_add(&lines, vh_str_head(VH_STR("tea"), line % 4));
    size_t line = 0;
    for (size_t offset = 0; offset < lines.bytes.length; offset++) {
        ck_assert_uint_eq(vh_lines_seek(&lines, (size_t)_i, offset), vh_max(line, (size_t)_i));
        line += lines.bytes.data[offset] == '\n';
    }
    ck_assert_uint_eq(vh_lines_seek(&lines, (size_t)_i, lines.bytes.length), LINES);
    vh_lines_free(&lines);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_sieve_stops_at_a_word_in_either_case_wherever_it_is, 4, LONGEST);
    tcase_add_loop_test(tests, each_byte_is_judged_as_a_plain_loop_would, 0, UINT8_MAX + 1);
    tcase_add_loop_test(tests, the_sieve_stops_at_any_byte_beyond_ascii, 0, UINT8_MAX + 1);
    tcase_add_loop_test(tests, lines_are_plain_with_only_printable_ascii_and_tabs, 0,
                        UINT8_MAX + 1);
    tcase_add_test(tests, a_word_longer_than_the_sieve_is_deep_is_sought_by_its_start);
    tcase_add_loop_test(tests, seeking_finds_the_line_of_every_offset, 0, 4);
    tcase_add_test(tests, counts_do_not_overflow_their_lanes);
}
