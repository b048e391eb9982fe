#include "manual/fill.h"

#include "base/styled.h"
#include "base/unicode.h"
#include "manual/tags.h"

static void add_style(vh_buffer *out, uint8_t style)
{
    vh_buffer_add_text(out, "\033[0");
    vh_buffer_add_text(out, style & VH_BOLD ? ";1" : "");
    vh_buffer_add_text(out, style & VH_UNDERLINE ? ";4" : "");
    vh_buffer_add_text(out, style & VH_REVERSE ? ";7m" : "m");
}

void add_with_styles(vh_buffer *out, vh_text text)
{
    uint8_t style = 0;
    for (size_t at = 0, end; at < text.text.length; at = end) {
        for (end = at + 1; end < text.text.length && text.styles[end] == text.styles[at];)
            end++;
        if (text.styles[at] != style)
            add_style(out, style = text.styles[at]);
        vh_buffer_add(out, text_part(text, at, end).text);
    }
    if (style)
        add_style(out, 0);
}

/* Chinese and Japanese have no blanks, and may be broken before any wide character. Korean is wide
 * too, but has blanks between its words. */
static bool may_break_at(vh_str text, size_t at)
{
    enum { FIRST_WIDE_LEAD = 0xE3, FIRST_HANGUL = 0xAC00, LAST_HANGUL = 0xD7A3 };
    if ((uint8_t)text.data[at] < FIRST_WIDE_LEAD)
        return text.data[at] == ' ';
    vh_str rest = vh_str_from(text, at);
    uint32_t character = vh_utf8_next(&rest);
    return vh_unicode_width(character) == 2 &&
           (character < FIRST_HANGUL || character > LAST_HANGUL);
}

/* A word that is longer than a line is broken between its parts, if it has any. */
static size_t break_in_word(vh_str text, size_t most)
{
    for (size_t at = most; at > most / 2; at--)
        if (vh_is_one_of(text.data[at - 1], ",|/-_=.:"))
            return at;
    return most;
}

/* An option and its argument, such as "[-c cipher]", stay on one line. */
static size_t break_outside_brackets(vh_str text, size_t end)
{
    enum { LONGEST_OPTION = 24 };
    for (size_t at = end; at > 1 && end - at < LONGEST_OPTION && text.data[at - 1] != ']'; at--)
        if (vh_str_starts(vh_str_from(text, at - 1), VH_STR(" [-")))
            return at - 1;
    return end;
}

vh_text take_line(vh_text *rest, size_t columns)
{
    /* A line takes at least one character, so that filling always ends. */
    size_t most =
        vh_max(vh_utf8_within(rest->text, columns).length, vh_utf8_head(rest->text, 1).length);
    size_t end = most;
    while (end > 0 && end < rest->text.length && !may_break_at(rest->text, end))
        end--;
    if (end == 0)
        end = break_in_word(rest->text, most);
    else if (end < rest->text.length)
        end = break_outside_brackets(rest->text, end);
    vh_text line = text_part(*rest, 0, end);
    line.text = vh_str_trim_end(line.text);
    *rest = text_part(*rest, skip_blanks(rest->text, end), rest->text.length);
    return line;
}

static size_t first_word_width(vh_str text)
{
    return vh_utf8_width(vh_str_head(text, vh_str_find(text, " ")));
}

void fill_paragraph(vh_lines *out, vh_text text, size_t indent, size_t hang, size_t width)
{
    for (; text.text.length > 0; indent = hang) {
        /* A long word, such as an address, moves left rather than be broken. */
        size_t word = first_word_width(text.text);
        if (indent + word > width && word < width)
            indent = width - word;
        size_t start = out->bytes.length;
        vh_buffer_repeat(&out->bytes, ' ', indent);
        add_with_styles(&out->bytes, take_line(&text, width - indent));
        vh_lines_end_line(out, start);
    }
}
