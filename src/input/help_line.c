#include "input/help_line.h"

/* Page breaks and NULs are left by printers and transfers, and never mean anything. */
static bool is_litter(char c)
{
    return c == '\f' || c == '\0';
}

static vh_str trim_title(vh_str title)
{
    for (; title.length > 0; title.length--) {
        char last = title.data[title.length - 1];
        if (!vh_is_blank(last) && !is_litter(last) && last != '\r')
            break;
    }
    while (title.length > 0 && vh_str_find(vh_str_head(title, 1), " \t\f\v\r\n") == 0)
        title = vh_str_from(title, 1);
    return title;
}

static vh_help_line classify_numbered(vh_str line)
{
    vh_help_line text = { .kind = VH_HELP_TEXT };
    if (line.length < 2 || line.data[0] == '0' || !vh_is_blank(line.data[1]))
        return text;
    vh_help_line key = { VH_HELP_KEY, (unsigned)(line.data[0] - '0'),
                         trim_title(vh_str_from(line, 1)) };
    vh_str start = vh_str_head(key.title, 1);
    vh_str name = key.level == 1 ? vh_help_module_name(start) : vh_help_match_word(start);
    return name.length > 0 ? key : text;
}

vh_help_line vh_help_classify(vh_str line)
{
    bool has_page_break = false;
    for (; line.length > 0 && is_litter(line.data[0]); line = vh_str_from(line, 1))
        has_page_break |= line.data[0] == '\f';
    if (line.length == 0)
        return (vh_help_line){ .kind = has_page_break ? VH_HELP_HIDDEN : VH_HELP_TEXT };
    if (vh_is_digit(line.data[0]))
        return classify_numbered(line);
    if (line.data[0] == '/')
        return (vh_help_line){ .kind = VH_HELP_QUALIFIER, .title = trim_title(line) };
    return (vh_help_line){ .kind = line.data[0] == '!' ? VH_HELP_HIDDEN : VH_HELP_TEXT };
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
