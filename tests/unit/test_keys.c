/* From a terminal's bytes to keys. */
#include "base/array.h"
#include "support/support.h"
#include "term/key_decode.h"

#include <locale.h>
#include <stdio.h>

static const terminfo_entry xterm = { .is_ansi = true, .has_mouse = true };
static const terminfo_entry vt100 = { .keys = { { "kf10", "\033Ox" } }, .key_count = 1 };
static const terminfo_entry vt220 = { .keys = { { "kfnd", "\033[1~" } }, .key_count = 1 };
static const terminfo_entry console = {
    .keys = { { "kf1", "\033[[A" }, { "kspd", "\032" } },
    .key_count = 2,
};
static const terminfo_entry wyse = {
    .keys = { { "kf1", "\001@\r" }, { "kf2", "\001A\r" }, { "kcub1", "\b" }, { "knp", "\033K" } },
    .key_count = 4,
};

static const struct {
    const terminfo_entry *terminal;
    const char *bytes;
    int code;
    bool alt;
} whole_keys[] = {
    { &xterm, "a", 'a', false },
    { &xterm, "\n", K_RETURN, false },
    { &xterm, "я", 0x44F, false },
    { &xterm, "\033b", 'b', true },
    { &xterm, "\033я", 0x44F, true },
    { &xterm, "\033Oq", '1', false },
    { &xterm, "\033OM", K_RETURN, false },
    { &xterm, "\033[6~", K_PAGE_DOWN, false },
    { &xterm, "\2336~", K_PAGE_DOWN, false },
    { &xterm, "\217A", K_UP, false },
    { &xterm, "\033[1~", K_HOME, false },
    { &xterm, "\033[15;2~", K_UNKNOWN, false },
    { &xterm, "\033O5P", K_UNKNOWN, false },
    { &xterm, "\033[2$", K_UNKNOWN, false },
    { &xterm, "\033[[E", K_UNKNOWN, false },
    { &xterm, "\033[?64;1;2;6;9;15;16;17;18;21;22;28;29c", K_UNKNOWN, false },
    { &xterm, "\033]11;rgb:0/0/0\a", K_UNKNOWN, false },
    { &xterm, "\033P>|quit\033\\", K_UNKNOWN, false },
    { &xterm, "\033[<0;3;4M", K_CLICK, false },
    { &xterm, "\033[<0;3;4m", K_UNKNOWN, false },
    { &xterm, "\033[<2;3;4M", K_UNKNOWN, false },
    { &xterm, "\033[<81;3;4M", K_WHEEL_DOWN, false },
    { &xterm, "\033[M`qq", K_WHEEL_UP, false },
    { &vt100, "\033Ox", '8', false },
    { &vt220, "\033[1~", K_FIND, false },
    { &console, "\033[[A", K_F1, false },
    { &console, "\032", CONTROL('Z'), false },
    { &wyse, "\001@\r", K_F1, false },
    { &wyse, "\001A\r", K_UNKNOWN, false },
    { &wyse, "\033K", K_PAGE_DOWN, false },
    { &wyse, "\b", K_BACKSPACE, false },
};

START_TEST(a_key_is_decoded_at_its_last_byte_and_takes_no_more)
{
    const terminfo_entry *terminal = whole_keys[_i].terminal;
    size_t length = strlen(whole_keys[_i].bytes);
    char bytes[64];
    key_press key;
    snprintf(bytes, sizeof bytes, "%sq", whole_keys[_i].bytes);
    ck_assert_ptr_nonnull(setlocale(LC_CTYPE, "C.UTF-8"));
    for (size_t seen = 1; seen < length; seen++)
        ck_assert_uint_eq(key_decode(terminal, (vh_str){ bytes, seen }, false, &key), 0);
    for (size_t seen = length; seen <= length + 1; seen++) {
        ck_assert_uint_eq(key_decode(terminal, (vh_str){ bytes, seen }, false, &key), length);
        ck_assert_int_eq(key.code, whole_keys[_i].code);
        ck_assert_int_eq(key.alt, whole_keys[_i].alt);
    }
}
END_TEST

static const struct {
    const char *bytes;
    size_t length;
    int code;
} cut_keys[] = {
    { "\033", 1, K_ESCAPE },     { "\033\033[A", 1, K_ESCAPE }, { "\033[", 2, '[' },
    { "\033PRINT\r", 2, 'P' },   { "\033[12", 4, K_UNKNOWN },   { "\033[1\003", 3, K_UNKNOWN },
    { "\033[M ", 4, K_UNKNOWN }, { "\320", 1, K_UNKNOWN },      { "\320a", 1, K_UNKNOWN },
};

START_TEST(a_sequence_that_is_cut_short_costs_no_other_key)
{
    key_press key;
    ck_assert_ptr_nonnull(setlocale(LC_CTYPE, "C.UTF-8"));
    ck_assert_uint_eq(key_decode(&xterm, vh_str_of(cut_keys[_i].bytes), true, &key),
                      cut_keys[_i].length);
    ck_assert_int_eq(key.code, cut_keys[_i].code);
}
END_TEST

START_TEST(the_mouse_counts_cells_from_zero)
{
    key_press key;
    key_decode(&xterm, VH_STR("\033[<0;300;4M"), false, &key);
    ck_assert(key.x == 299 && key.y == 3);
    key_decode(&xterm, VH_STR("\033[M \377!"), false, &key);
    ck_assert(key.code == K_CLICK && key.x == 222 && key.y == 0);
}
END_TEST

START_TEST(any_three_bytes_make_progress)
{
    ck_assert_ptr_nonnull(setlocale(LC_CTYPE, "C.UTF-8"));
    bool all_in_bounds = true;
    for (unsigned pair = 0; pair <= UINT16_MAX; pair++) {
        const char bytes[] = { K_ESCAPE, (char)(pair >> 8), (char)pair };
        key_press key;
        for (size_t start = 0; start < sizeof bytes; start++) {
            vh_str rest = { bytes + start, sizeof bytes - start };
            size_t length = key_decode(_i ? &wyse : &xterm, rest, true, &key);
            all_in_bounds &= length >= 1 && length <= rest.length;
        }
    }
    ck_assert(all_in_bounds);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_key_is_decoded_at_its_last_byte_and_takes_no_more, 0,
                        (int)ARRAY_LENGTH(whole_keys));
    tcase_add_loop_test(tests, a_sequence_that_is_cut_short_costs_no_other_key, 0,
                        (int)ARRAY_LENGTH(cut_keys));
    tcase_add_test(tests, the_mouse_counts_cells_from_zero);
    tcase_add_loop_test(tests, any_three_bytes_make_progress, 0, 2);
}
