#include "input/help_line.h"

#include "base/array.h"

#include <string.h>

/* Page breaks and NULs are left by printers and transfers, and never mean anything. */
static bool is_stray_control(char c)
{
    return c == '\f' || c == '\0';
}

/* Web pages and word processors put no-break spaces where the author typed blanks, and a keyboard
 * for Japanese or Chinese types a wide one. The last here is the 8-bit no-break space. */
static const char *const other_blanks[] = { "\xC2\xA0", "\xE2\x80\x87", "\xE2\x80\xAF",
                                            "\xE3\x80\x80", "\xA0" };

/* The length of the blank, of any kind, that starts the text; or 0. */
static size_t leading_blank(vh_str text)
{
    if (text.length == 0 || (unsigned char)text.data[0] < 0x80)
        return text.length > 0 && vh_is_blank(text.data[0]);
    for (size_t i = 0; i < ARRAY_LENGTH(other_blanks); i++)
        if (vh_str_starts(text, vh_str_of(other_blanks[i])))
            return strlen(other_blanks[i]);
    return 0;
}

/* The length of the blank or the stray control that ends the text; or 0. After another 8-bit byte,
 * A0 is the end of a character or a letter of its own, as in UTF-8, Shift-JIS and CP866. */
static size_t trailing_blank(vh_str text)
{
    if (text.length == 0)
        return 0;
    char last = text.data[text.length - 1];
    if ((unsigned char)last < 0x80)
        return vh_is_blank(last) || is_stray_control(last) || last == '\r';
    for (size_t i = 0; i + 1 < ARRAY_LENGTH(other_blanks); i++)
        if (vh_str_ends(text, vh_str_of(other_blanks[i])))
            return strlen(other_blanks[i]);
    size_t before = text.length;
    while (before > 0 && text.data[before - 1] == '\xA0')
        before--;
    return before > 0 && (unsigned char)text.data[before - 1] < 0x80 ? text.length - before : 0;
}

/* A0 is the first letter of the Russian alphabet in CP866. */
static bool starts_cp866_word(vh_str text)
{
    return text.length > 1 && text.data[0] == '\xA0' && (unsigned char)text.data[1] >= 0x80;
}

static vh_str trim_title(vh_str title)
{
    for (size_t length; (length = trailing_blank(title)) > 0;)
        title.length -= length;
    while (leading_blank(title) > 0 && !starts_cp866_word(title))
        title = vh_str_from(title, leading_blank(title));
    return vh_str_skip(title, " \t\f\v\r\n");
}

static vh_help_line classify_numbered(vh_str line)
{
    vh_help_line text = { .kind = VH_HELP_TEXT };
    size_t blank = leading_blank(vh_str_from(line, 1));
    if (line.data[0] == '0' || blank == 0)
        return text;
    vh_help_line key = { VH_HELP_KEY, (unsigned)(line.data[0] - '0'),
                         trim_title(vh_str_from(line, 1 + blank)) };
    vh_str start = vh_str_head(key.title, 1);
    vh_str name = key.level == 1 ? vh_help_module_name(start) : vh_help_match_word(start);
    return name.length > 0 ? key : text;
}

vh_help_line vh_help_classify(vh_str line)
{
    bool has_page_break = false;
    for (; line.length > 0 && is_stray_control(line.data[0]); line = vh_str_from(line, 1))
        has_page_break |= line.data[0] == '\f';
    if (line.length == 0)
        return (vh_help_line){ .kind = has_page_break ? VH_HELP_HIDDEN : VH_HELP_TEXT };
    if (vh_is_digit(line.data[0]))
        return classify_numbered(line);
    if (line.data[0] == '/')
        return (vh_help_line){ .kind = VH_HELP_QUALIFIER, .title = trim_title(line) };
    return (vh_help_line){ .kind = line.data[0] == '!' ? VH_HELP_HIDDEN : VH_HELP_TEXT };
}

static const struct {
    const char *name;
    vh_directive_kind kind;
} directives[] = {
    { "=TITLE", VH_DIRECTIVE_TITLE },
    { "=INCLUDE", VH_DIRECTIVE_INCLUDE },
    { "=KEYWORD", VH_DIRECTIVE_KEYWORD },
    { "=NAME", VH_DIRECTIVE_KEYWORD },
};

vh_directive vh_help_directive(vh_str line)
{
    if (line.length > 0 && line.data[0] == '=') {
        vh_str word = vh_str_split(&line, " \t");
        for (size_t i = 0; i < ARRAY_LENGTH(directives); i++)
            if (vh_str_equal_folded(word, vh_str_of(directives[i].name)))
                return (vh_directive){ directives[i].kind, vh_str_trim(line) };
    }
    return (vh_directive){ .kind = VH_NO_DIRECTIVE };
}

vh_str vh_help_module_name(vh_str title)
{
    return vh_str_head(title, vh_str_find(title, " \t,!"));
}

vh_str vh_help_match_word(vh_str title)
{
    return vh_str_head(title, vh_str_find(title, " \t!"));
}

vh_str vh_help_written_title(vh_str title)
{
    vh_str after_name = vh_str_from(title, vh_help_module_name(title).length);
    vh_str mark = VH_STR(VH_HELP_RENAMED_MARK);
    return vh_str_starts(after_name, mark) ? vh_str_from(after_name, mark.length) : title;
}

vh_str vh_help_deep_number(vh_str line)
{
    size_t digits = 0;
    while (digits < line.length && vh_is_digit(line.data[digits]))
        digits++;
    bool is_key = digits > 1 && line.data[0] != '0' && digits < trim_title(line).length &&
                  vh_is_blank(line.data[digits]);
    return vh_str_head(line, is_key ? digits : 0);
}

vh_str vh_help_name_of_line(vh_str line)
{
    vh_help_line key = vh_help_classify(line);
    return key.kind == VH_HELP_KEY && key.level == 1 ? vh_help_module_name(key.title) : VH_STR("");
}
