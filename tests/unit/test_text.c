#include "fixtures.h"

#include "base/encoding.h"
#include "base/styled.h"
#include "base/textfile.h"
#include "input/help_line.h"

#define BYTES(literal) literal, sizeof(literal) - 1

static vh_status read_as(vh_str bytes, const char *encoding, const char **text)
{
    write_file("file", bytes);
    vh_text_file file;
    vh_lines lines = { 0 };
    vh_status status = vh_text_open(&file, "file", encoding, &last_error);
    for (vh_str line; status == VH_OK && vh_text_next(&file, &line);)
        vh_lines_add(&lines, line);
    *text = joined(&lines);
    vh_lines_free(&lines);
    vh_text_close(&file);
    return status;
}

static const struct {
    const char *bytes;
    size_t size;
} forms[] = {
    { BYTES("1 AB\n\n one\n") },
    { BYTES("1 AB\n\n one") },
    { BYTES("1 AB\r\n\r\n one\r\n") },
    { BYTES("1 AB\r\r\n\r\r\n one\r\r\n") },
    { BYTES("1 AB\r\r one\r") },
    { BYTES("1 AB\r\r one\n") },
    { BYTES("\357\273\2771 AB\n\n one\n") },
    { BYTES("1 AB\r\n\r\n one\r\n\032") },
    { BYTES("1 AB\n\n one\n\032\n") },
    { BYTES("1 AB\n\n one\n\0\0\0\0") },
    { BYTES("\377\3761\0 \0A\0B\0\n\0\n\0 \0o\0n\0e\0\n\0") },
    { BYTES("\376\377\0001\0 \0A\0B\0\n\0\n\0 \0o\0n\0e") },
    { BYTES("1\0 \0A\0B\0\r\0\n\0\r\0\n\0 \0o\0n\0e\0") },
    { BYTES("\4\0001 AB\0\0\4\0 one") },
    { BYTES("\4\0001 AB\0\0\4\0 one\n") },
    { BYTES("\4\0001 AB\0\0\4\0 one\377\377junk") },
    { BYTES("\6\0001 AB\r\n\2\0\r\n\6\0 one\r\n") },
};

START_TEST(every_form_gives_the_same_lines)
{
    const char *text;
    ASSERT_OK(read_as((vh_str){ forms[_i].bytes, forms[_i].size }, NULL, &text));
    ck_assert_str_eq(text, "1 AB\n\n one\n");
}
END_TEST

START_TEST(pad_bytes_and_fill_are_not_text)
{
    char block[512] = "\3\0001 AX\1\0aY";
    const char *text;
    ASSERT_OK(read_as((vh_str){ block, sizeof block }, NULL, &text));
    ck_assert_str_eq(text, "1 A\na\n");
}
END_TEST

START_TEST(records_cut_short_are_named_as_that)
{
    const char *text;
    ck_assert_int_eq(read_as(VH_STR("\4\0001 AB\4\0 one\x20\0 tw"), NULL, &text), VH_DAMAGED);
    ASSERT_CONTAINS(last_error.text, "cut short or damaged after record 2");
}
END_TEST

START_TEST(broken_utf16_is_refused)
{
    const char *text;
    ck_assert_int_eq(read_as(VH_STR("\377\376a\0\0\330b\0"), NULL, &text), VH_DAMAGED);
    ASSERT_CONTAINS(last_error.text, "not valid UTF-16LE");
}
END_TEST

START_TEST(eight_bit_text_keeps_its_bytes_unless_named)
{
    const char *text;
    ASSERT_OK(read_as(VH_STR("90\370\n"), NULL, &text));
    ck_assert_str_eq(text, "90\370\n");
    ASSERT_OK(read_as(VH_STR("90\370\n"), "CP437", &text));
    ck_assert_str_eq(text, "90°\n");
    ASSERT_OK(read_as(VH_STR("\3\00090\370\0"), "CP437", &text));
    ck_assert_str_eq(text, "90°\n");
    ck_assert_int_eq(read_as(VH_STR("x"), "KLINGON", &text), VH_INVALID);
}
END_TEST

static const struct {
    const char *bytes, *text;
} guesses[] = {
    { "\327uvre", "Œuvre" },
    { "\223a\224 \327", "“a” ×" },
    { "\2331m\327", "\302\2331mŒ" },
    { "été \351", "été é" },
};

START_TEST(eight_bit_text_is_dec_unless_only_windows_has_it)
{
    vh_decoder decoder;
    vh_buffer text = { 0 };
    vh_str bytes = vh_str_of(guesses[_i].bytes);
    ASSERT_OK(vh_decoder_open(&decoder, NULL, bytes, &last_error));
    vh_decode(&decoder, bytes, &text);
    vh_decoder_close(&decoder);
    ck_assert_str_eq(keep_buffer(&text), guesses[_i].text);
}
END_TEST

/* A digit for each byte: 1 is bold, 2 underlined and 4 reversed. */
static const struct {
    const char *line, *text, *styles;
} styled_cases[] = {
    { "a\033[1mb\033[4;7mc\033[md", "abcd", "0170" },
    { "a\302\2331mb\302\23322mc", "abc", "010" },
    { "b\bb_\bux\b_", "bux", "122" },
    { "ab c\r__ c", "ab c", "2201" },
    { "one\rtwo", "one two", "0000000" },
    { "\033)0\016q\017q", "─q", "0000" },
    { "\033(0x\033(Bx", "│x", "0000" },
    { "a\033[2J\033[?25l\033c\a\177b", "ab", "00" },
    { "\033[4ma\fb", "a b", "202" },
    { "a\033]0;title\ab\033Pdata\033\\c", "abc", "000" },
    { "\033[38;5;1ma\033[", "a", "0" },
};

START_TEST(controls_become_styles_or_nothing)
{
    vh_buffer text = { 0 }, styles = { 0 };
    vh_styled_clean(&(vh_pen){ 0 }, vh_str_of(styled_cases[_i].line), &text, &styles);
    for (size_t i = 0; i < styles.length; i++)
        styles.data[i] = (char)('0' + styles.data[i]);
    ck_assert_str_eq(keep_buffer(&text), styled_cases[_i].text);
    ck_assert_str_eq(keep_buffer(&styles), styled_cases[_i].styles);
}
END_TEST

START_TEST(one_unusual_byte_anywhere_is_not_plain)
{
    char bytes[600];
    memset(bytes, 'a', sizeof bytes);
    for (size_t at = 0; at < sizeof bytes; at++) {
        bytes[at] = (char)_i;
        bool is_plain = _i == '\t' || _i == '\n' || (_i >= ' ' && _i <= '~');
        if (vh_is_plain((vh_str){ bytes, sizeof bytes }) != is_plain)
            ck_abort_msg("wrong at %zu", at);
        bytes[at] = 'a';
    }
}
END_TEST

static const struct {
    const char *line;
    vh_help_kind kind;
    const char *title;
} help_lines[] = {
    { "2 Two Words ", VH_HELP_KEY, "Two Words" },
    { "9\tTab", VH_HELP_KEY, "Tab" },
    { "\f1 PAGE", VH_HELP_KEY, "PAGE" },
    { "/LOG=x", VH_HELP_QUALIFIER, "/LOG=x" },
    { "! note", VH_HELP_HIDDEN, "" },
    { "\f", VH_HELP_HIDDEN, "" },
    { "2Glued", VH_HELP_TEXT, "" },
    { "2", VH_HELP_TEXT, "" },
    { "0 zero", VH_HELP_TEXT, "" },
    { "1. First", VH_HELP_TEXT, "" },
    { "2 ! remark", VH_HELP_TEXT, "" },
    { "10 apples", VH_HELP_TEXT, "" },
    { " /indented", VH_HELP_TEXT, "" },
    { "1 ,", VH_HELP_TEXT, "" },
};

START_TEST(column_one_decides_what_a_line_is)
{
    vh_help_line line = vh_help_classify(vh_str_of(help_lines[_i].line));
    ck_assert_int_eq(line.kind, help_lines[_i].kind);
    ASSERT_STR(line.title, help_lines[_i].title);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_form_gives_the_same_lines, 0, ARRAY_LENGTH(forms));
    tcase_add_loop_test(tests, eight_bit_text_is_dec_unless_only_windows_has_it, 0,
                        ARRAY_LENGTH(guesses));
    tcase_add_loop_test(tests, controls_become_styles_or_nothing, 0, ARRAY_LENGTH(styled_cases));
    tcase_add_loop_test(tests, one_unusual_byte_anywhere_is_not_plain, 0, 256);
    tcase_add_loop_test(tests, column_one_decides_what_a_line_is, 0, ARRAY_LENGTH(help_lines));
    tcase_add_test(tests, pad_bytes_and_fill_are_not_text);
    tcase_add_test(tests, records_cut_short_are_named_as_that);
    tcase_add_test(tests, broken_utf16_is_refused);
    tcase_add_test(tests, eight_bit_text_keeps_its_bytes_unless_named);
}
