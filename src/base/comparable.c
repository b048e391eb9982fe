/* The form is Unicode's NFKC with case folding, made one grapheme at a time:
 *
 *     "Ｄon’t cafe" U+0301   becomes   "DON'T CAFÉ"
 *
 * Unicode folds to lower case, but an index folds to upper case, so ASCII and Latin-1 are raised
 * again. utf8proc is loaded by the first character that needs it. Without it only case is folded.
 */
#include "base/comparable.h"

#include "base/array.h"
#include "base/lazy_library.h"
#include "base/scan.h"
#include "base/unicode.h"

#include <utf8proc.h>

#define UTF8PROC_FUNCTIONS(F)                                                                      \
    F(utf8proc_decompose_custom) F(utf8proc_normalize_utf32) F(utf8proc_grapheme_break)
VH_LAZY_LIBRARY(utf8proc, UTF8PROC_FUNCTIONS, "libutf8proc2", "libutf8proc.so.2",
                "libutf8proc.so.3", "libutf8proc.2.dylib", "libutf8proc.3.dylib");

/* In characters. No character decomposes into more than 18. */
enum { LONGEST_GRAPHEME = 16, LONGEST_FORM = 18 * LONGEST_GRAPHEME };

enum { DOTTED_CAPITAL_I = 0x130, DOTLESS_SMALL_I = 0x131, CASE_BIT = 'a' ^ 'A' };

/* What a keyboard has in place of the signs that Unicode keeps apart. */
static const struct {
    int32_t first, last;
    char plain;
} stand_ins[] = {
    { 0x00B4, 0x00B4, '\'' }, { 0x02BC, 0x02BC, '\'' }, { 0x2010, 0x2015, '-' },
    { 0x2018, 0x201B, '\'' }, { 0x201C, 0x201F, '"' },  { 0x2212, 0x2212, '-' },
};

/* Turkish pairs I and i with other letters than English does, so in any case all four are one. */
static int32_t as_typed(int32_t character, void *rule)
{
    if ((character == DOTTED_CAPITAL_I || character == DOTLESS_SMALL_I) &&
        *(const vh_case_rule *)rule == VH_ANY_CASE)
        return 'i';
    for (size_t i = 0; i < ARRAY_LENGTH(stand_ins); i++)
        if (character >= stand_ins[i].first && character <= stand_ins[i].last)
            return stand_ins[i].plain;
    return character;
}

/* A letter beyond ASCII whose capital and small forms are both in Latin-1. */
static bool is_latin1_letter(uint32_t character)
{
    enum { FIRST_SMALL = 0xE0, DIVISION_SIGN = 0xF7, LAST_SMALL = 0xFE };
    uint32_t small = character | CASE_BIT;
    return small >= FIRST_SMALL && small <= LAST_SMALL && small != DIVISION_SIGN;
}

static uint32_t raised(uint32_t character, vh_case_rule rule)
{
    bool is_small = (character >= 'a' && character <= 'z') || is_latin1_letter(character);
    return is_small && rule == VH_ANY_CASE ? character & ~(uint32_t)CASE_BIT : character;
}

static bool has_utf8proc(void)
{
    static atomic_bool is_missing;
    vh_error unused;
    if (!is_missing && vh_load_library(&utf8proc_library, &unused) != VH_OK)
        is_missing = true;
    return !is_missing;
}

/* The replacement character stands alone, since it may be a byte that is not UTF-8. */
static vh_str take_grapheme(vh_str *rest)
{
    vh_str whole = *rest;
    uint32_t last = vh_utf8_next(rest);
    for (size_t count = 1; count < LONGEST_GRAPHEME && rest->length > 0; count++) {
        vh_str after = *rest;
        uint32_t next = vh_utf8_next(&after);
        if (next < 0x80 || next == VH_REPLACEMENT_CHARACTER || last == VH_REPLACEMENT_CHARACTER ||
            utf8proc.utf8proc_grapheme_break((int32_t)last, (int32_t)next))
            break;
        *rest = after;
        last = next;
    }
    return vh_str_head(whole, whole.length - rest->length);
}

static void add_normal_form(vh_buffer *out, vh_str grapheme, vh_case_rule rule)
{
    utf8proc_option_t options = UTF8PROC_STABLE | UTF8PROC_COMPAT | UTF8PROC_COMPOSE |
                                UTF8PROC_IGNORE | (rule == VH_ANY_CASE ? UTF8PROC_CASEFOLD : 0);
    int32_t form[LONGEST_FORM];
    utf8proc_ssize_t count = utf8proc.utf8proc_decompose_custom(
        (const uint8_t *)grapheme.data, (utf8proc_ssize_t)grapheme.length, form, LONGEST_FORM,
        options, as_typed, &rule);
    if (count < 0 || count > LONGEST_FORM) {
        vh_buffer_add(out, grapheme);
        return;
    }
    count = utf8proc.utf8proc_normalize_utf32(form, count, options);
    for (utf8proc_ssize_t i = 0; i < count; i++)
        vh_utf8_add(out, raised((uint32_t)form[i], rule));
}

/* The length of the ASCII at the start, less a last letter that an accent may follow. */
static size_t plain_length(vh_str text)
{
    size_t length = vh_ascii_length(text);
    return length - (length > 0 && length < text.length);
}

static void take_plain(vh_buffer *out, vh_str *rest, size_t length, vh_case_rule rule)
{
    (rule == VH_ANY_CASE ? vh_buffer_add_folded : vh_buffer_add)(out, vh_str_head(*rest, length));
    *rest = vh_str_from(*rest, length);
}

/* ASCII and Latin-1 letters are no marks, and need no library unless a mark follows them. */
static bool starts_simply(vh_str text)
{
    uint32_t first = text.length > 0 ? vh_utf8_next(&text) : 0;
    return first < 0x80 || is_latin1_letter(first);
}

void vh_take_comparable(vh_buffer *out, vh_str *rest, vh_case_rule rule)
{
    vh_str after = *rest;
    uint32_t first = vh_utf8_next(&after);
    bool is_simple = starts_simply(*rest) && starts_simply(after);
    if (!is_simple && has_utf8proc()) {
        add_normal_form(out, take_grapheme(rest), rule);
        return;
    }
    uint32_t character = (uint32_t)as_typed((int32_t)first, &rule);
    if (is_simple || rule == VH_SAME_CASE)
        vh_utf8_add(out, raised(character, rule));
    else
        vh_utf8_add(out, vh_unicode_upper(character));
    *rest = after;
}

void vh_add_comparable(vh_buffer *out, vh_str text, vh_case_rule rule)
{
    while (text.length > 0) {
        take_plain(out, &text, plain_length(text), rule);
        if (text.length > 0)
            vh_take_comparable(out, &text, rule);
    }
}

vh_str vh_comparable_unless_ascii(vh_str text, vh_buffer *space)
{
    if (vh_is_ascii(text))
        return text;
    vh_buffer_clear(space);
    vh_add_comparable(space, text, VH_ANY_CASE);
    return vh_str_trim_end(vh_buffer_str(space));
}
