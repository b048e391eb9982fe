#include "input/macro_line.h"

#include "base/array.h"
#include "base/unicode.h"

#include <string.h>

static const struct {
    const char *word;
    vh_macro_directive directive;
} directives[] = {
    { ".MACRO", VH_MACRO_BEGIN },     { ".ENDM", VH_MACRO_END },      { ".IRP", VH_MACRO_REPEAT },
    { ".IRPC", VH_MACRO_REPEAT },     { ".REPEAT", VH_MACRO_REPEAT }, { ".REPT", VH_MACRO_REPEAT },
    { ".ENDR", VH_MACRO_END_REPEAT }, { ".ERROR", VH_MACRO_MESSAGE }, { ".WARN", VH_MACRO_MESSAGE },
    { ".PRINT", VH_MACRO_MESSAGE },   { ".IIF", VH_MACRO_MESSAGE },   { ".ASCIC", VH_MACRO_STRING },
    { ".ASCID", VH_MACRO_STRING },    { ".ASCII", VH_MACRO_STRING },  { ".ASCIZ", VH_MACRO_STRING },
};

/* An apostrophe joins a macro's argument to the rest of a name. */
static bool is_name_char(char c)
{
    return vh_is_alphanumeric(c) || c == '$' || c == '_' || c == '.' || c == '\'' ||
           (unsigned char)c > 0x7F;
}

/* Sources that have been through a web page have no-break spaces, in UTF-8 or as one 8-bit byte.
 * Gives the length of the one that starts the text, or 0. */
static size_t no_break_space_length(vh_str text)
{
    return vh_str_starts(text, VH_STR("\xC2\xA0")) ? 2 : vh_str_starts(text, VH_STR("\xA0"));
}

/* Skips blanks of every kind, and any of the signs. */
static vh_str skip_blanks_and(vh_str text, const char *signs)
{
    for (;;) {
        size_t length = no_break_space_length(text);
        if (length == 0 && text.length > 0)
            length = vh_is_blank(text.data[0]) || vh_is_one_of(text.data[0], signs);
        if (length == 0)
            return text;
        text = vh_str_from(text, length);
    }
}

/* Steps by characters, since the last byte of a UTF-8 letter can look like a no-break space. */
static vh_str leading_name(vh_str text)
{
    vh_str rest = text;
    while (rest.length > 0 && is_name_char(rest.data[0]) && no_break_space_length(rest) == 0)
        vh_utf8_next(&rest);
    return vh_str_head(text, text.length - rest.length);
}

vh_macro_line vh_macro_classify(vh_str text)
{
    vh_macro_line line = { .text = text, .operands = skip_blanks_and(text, "\f") };
    vh_str word;
    for (;;) {
        word = leading_name(line.operands);
        line.operands = vh_str_from(line.operands, word.length);
        if (!vh_str_starts(skip_blanks_and(line.operands, ""), VH_STR(":")))
            break;
        line.operands = skip_blanks_and(line.operands, ":"); /* that was a label */
    }
    for (size_t i = 0; i < ARRAY_LENGTH(directives); i++)
        if (vh_str_equal_folded(word, vh_str_of(directives[i].word)))
            line.directive = directives[i].directive;
    return line;
}

vh_str vh_macro_name(const vh_macro_line *line)
{
    return leading_name(skip_blanks_and(line->operands, ","));
}

/* The length of a string such as /text/, or 1 if its delimiter does not come again. */
static size_t delimited_length(vh_str text)
{
    const char *end = memchr(text.data + 1, text.data[0], text.length - 1);
    return end ? (size_t)(end - text.data) + 1 : 1;
}

/* The length of the next item in which a semicolon would be data, or else 1. */
static size_t item_length(vh_str rest, bool in_strings)
{
    enum { OPERATOR_LENGTH = 2 };
    if (rest.length > OPERATOR_LENGTH && vh_str_starts_folded(rest, VH_STR("^A")))
        return OPERATOR_LENGTH + delimited_length(vh_str_from(rest, OPERATOR_LENGTH));
    bool continues_line = vh_str_starts(rest, VH_STR("-")) &&
                          vh_str_starts(vh_str_trim_start(vh_str_from(rest, 1)), VH_STR(";"));
    if (no_break_space_length(rest) > 0)
        return no_break_space_length(rest);
    if (in_strings && !continues_line && !strchr(" \t<>;", rest.data[0]))
        return delimited_length(rest);
    return 1;
}

static bool has_comment(const vh_macro_line *line)
{
    size_t depth = 0;
    for (vh_str rest = line->operands; rest.length > 0;) {
        char c = rest.data[0];
        if (c == ';' && depth == 0)
            return true;
        depth += c == '<';
        depth -= c == '>' && depth > 0;
        bool in_strings = line->directive == VH_MACRO_STRING && depth == 0;
        rest = vh_str_from(rest, item_length(rest, in_strings));
    }
    return false;
}

vh_str vh_macro_squeeze(const vh_macro_line *line)
{
    if (line->directive == VH_MACRO_MESSAGE)
        return line->text;
    vh_str kept = line->text;
    /* VMS cuts at the last semicolon, even when the comment starts at an earlier one. */
    if (has_comment(line))
        while (kept.data[--kept.length] != ';')
            continue;
    return vh_str_trim_end(kept);
}
