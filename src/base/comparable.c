/* The form is Unicode's NFKC with case folding, made one grapheme at a time:
 *
 *     "Ｄon’t cafe" U+0301   becomes   "DON'T CAFÉ"
 *
 * Unicode folds to lower case, but an index folds to upper case, so ASCII and Latin-1 are raised
 * again. utf8proc is loaded only when a character needs it. Without it only case is folded. */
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

enum { DOTTED_CAPITAL_I = 0x130, DOTLESS_SMALL_I = 0x131 };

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

/* Such a character is no mark, and has no other form but its other case. */
static bool is_simple(uint32_t character)
{
    return character < 0x80 || vh_is_latin1_letter(character);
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
    for (utf8proc_ssize_t i = 0; i < count; i++) {
        uint32_t character = (uint32_t)form[i];
        bool is_raised = is_simple(character) && rule == VH_ANY_CASE;
        vh_utf8_add(out, is_raised ? vh_unicode_upper(character) : character);
    }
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

/* The second character counts too, since it may be a mark that belongs to the first. */
static bool starts_simply(vh_str text)
{
    return is_simple(vh_utf8_next(&text)) && (text.length == 0 || is_simple(vh_utf8_next(&text)));
}

void vh_take_comparable(vh_buffer *out, vh_str *rest, vh_case_rule rule)
{
    if (!starts_simply(*rest) && has_utf8proc()) {
        add_normal_form(out, take_grapheme(rest), rule);
    } else {
        uint32_t character = (uint32_t)as_typed((int32_t)vh_utf8_next(rest), &rule);
        vh_utf8_add(out, rule == VH_ANY_CASE ? vh_unicode_upper(character) : character);
    }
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
