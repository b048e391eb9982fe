#include "logicals/table_line.h"

#include "base/array.h"

enum { LONGEST_NAME = 255 };

bool vh_is_logical_name(vh_str name)
{
    for (size_t i = 0; i < name.length; i++) {
        char c = vh_upper(name.data[i]);
        if (!(c >= 'A' && c <= 'Z') && !vh_is_digit(c) && c != '$' && c != '_' && c != '-')
            return false;
    }
    return name.length > 0 && name.length <= LONGEST_NAME;
}

void vh_add_usual_name(vh_buffer *out, vh_str name)
{
    static const char *const reserved[] = { "HLP_LIBRARY", "SYS_HELP", "HELP_LOG" };
    for (size_t i = 0; i < ARRAY_LENGTH(reserved); i++) {
        vh_str number = vh_str_from(name, vh_str_of(reserved[i]).length);
        bool ends_there = number.length == 0 || number.data[0] == '_';
        if (vh_str_starts_folded(name, vh_str_of(reserved[i])) && ends_there) {
            vh_buffer_add_folded(out, vh_str_split(&name, "_"));
            vh_buffer_add_char(out, '$');
            break;
        }
    }
    vh_buffer_add_folded(out, name);
}

static bool is_empty_or_comment(vh_str text)
{
    return text.length == 0 || vh_str_starts_one_of(text, "#!");
}

/* As in DCL, "" inside quotes is one quote. */
static bool take_quoted(vh_str text, vh_buffer *value)
{
    for (text = vh_str_from(text, 1); vh_str_find(text, "\"") < text.length;
         text = vh_str_from(text, 1)) {
        vh_buffer_add(value, vh_str_split(&text, "\""));
        if (!vh_str_starts(text, VH_STR("\"")))
            return is_empty_or_comment(vh_str_trim(text));
        vh_buffer_add_char(value, '"');
    }
    return false;
}

/* A comment needs a blank before it, since file names may have # and ! in them. */
static vh_str without_comment(vh_str text)
{
    for (size_t at = 1; at < text.length; at++)
        if (vh_is_blank(text.data[at - 1]) && (text.data[at] == '#' || text.data[at] == '!'))
            return vh_str_trim_end(vh_str_head(text, at));
    return text;
}

static bool is_filler(char c)
{
    return vh_is_blank(c) || c == '\f' || c == '\0';
}

vh_table_line vh_table_line_parse(vh_str line, vh_buffer *name, vh_buffer *value)
{
    while (line.length > 0 && is_filler(line.data[0]))
        line = vh_str_from(line, 1);
    while (line.length > 0 && is_filler(line.data[line.length - 1]))
        line.length--;
    if (is_empty_or_comment(line))
        return VH_TABLE_NOTHING;
    vh_str written = vh_str_trim(vh_str_split(&line, "="));
    line = vh_str_trim(line);
    size_t start = value->length;
    bool is_sound = vh_is_logical_name(written);
    if (vh_str_starts(line, VH_STR("\"")))
        is_sound = take_quoted(line, value) && is_sound;
    else
        vh_buffer_add(value, without_comment(line));
    vh_add_usual_name(name, written);
    return is_sound && value->length > start ? VH_TABLE_DEFINITION : VH_TABLE_MALFORMED;
}

void vh_table_line_add(vh_buffer *out, vh_str name, vh_str value)
{
    vh_add_usual_name(out, name);
    vh_buffer_add_text(out, " = ");
    bool needs_quotes = vh_str_find(value, " \t\f\"\x1A") < value.length;
    vh_buffer_repeat(out, '"', needs_quotes);
    for (size_t i = 0; i < value.length; i++)
        vh_buffer_repeat(out, value.data[i], value.data[i] == '"' ? 2 : 1);
    vh_buffer_repeat(out, '"', needs_quotes);
    vh_buffer_add_char(out, '\n');
}
