#include "help/links/prose.h"

#include "base/array.h"
#include "help/words.h"

static const char *const quotes[] = { "\"", "'", "`", "“", "”", "‘", "’" };

static size_t word_length(vh_str text, size_t at)
{
    size_t end = at;
    while (end < text.length &&
           (vh_is_alphanumeric(text.data[end]) || text.data[end] == '_' || text.data[end] == '$'))
        end++;
    if (end > at || at >= text.length || (unsigned char)text.data[at] < 0x80)
        return end - at;
    return vh_word_at(text, at).bytes.end - at;
}

vh_str vh_prose_name(vh_str text)
{
    size_t at = text.length > 0 && text.data[0] == '/', end = 0;
    for (;;) {
        while (at < text.length && text.data[at] == '-' && (at < 2 || at == end))
            at++;
        size_t length = word_length(text, at);
        if (length == 0)
            return vh_str_head(text, end);
        end = at += length;
    }
}

vh_str vh_prose_skip_blanks(vh_str text)
{
    while (vh_str_starts(text = vh_str_trim_start(text), VH_NO_BREAK_SPACE))
        text = vh_str_from(text, VH_NO_BREAK_SPACE.length);
    return text;
}

vh_str vh_prose_skip_gap(vh_str text)
{
    text = vh_prose_skip_blanks(text);
    return vh_str_starts(text, VH_STR("\n")) ? vh_prose_skip_blanks(vh_str_from(text, 1)) : text;
}

bool vh_prose_take_word(vh_str *rest, const char *words)
{
    vh_str text = vh_prose_skip_gap(*rest), name = vh_prose_name(text);
    if (!vh_is_among(name, words))
        return false;
    *rest = vh_str_from(text, name.length);
    return true;
}

bool vh_prose_take_quote(vh_str *rest)
{
    for (size_t i = 0; i < ARRAY_LENGTH(quotes); i++) {
        if (vh_str_starts(*rest, vh_str_of(quotes[i]))) {
            *rest = vh_str_from(*rest, vh_str_of(quotes[i]).length);
            return true;
        }
    }
    return false;
}

bool vh_prose_take_possessive(vh_str *rest)
{
    vh_str after = *rest;
    vh_prose_take_word(&after, "command");
    if (!vh_prose_take_quote(&after) || !vh_prose_take_word(&after, "s"))
        return false;
    *rest = vh_prose_skip_gap(after);
    return true;
}

static vh_str skip_joint(vh_str text)
{
    return vh_str_starts(text, VH_STR("_")) ? vh_str_from(text, 1) : vh_prose_skip_gap(text);
}

static size_t spelling_length(vh_str text, vh_str title)
{
    vh_str rest = text;
    while (title.length > 0) {
        bool has_joint = skip_joint(title).length < title.length;
        if (has_joint ? skip_joint(rest).length == rest.length
                      : !vh_str_starts_folded(rest, vh_str_head(title, 1)))
            return 0;
        title = has_joint ? skip_joint(title) : vh_str_from(title, 1);
        rest = has_joint ? skip_joint(rest) : vh_str_from(rest, 1);
    }
    bool name_goes_on = !vh_str_starts(rest, VH_STR("/")) && vh_prose_name(rest).length > 0;
    return name_goes_on ? 0 : text.length - rest.length;
}

/* "COPY file-spec" and "Copy (default)" are known by their first names. "Appendix B" is not. */
size_t vh_prose_title_length(vh_str text, vh_str title)
{
    vh_str name = vh_prose_name(title);
    if (name.length == 0 || !vh_str_starts_folded(text, vh_str_head(title, 1)))
        return 0;
    size_t length = spelling_length(text, title);
    vh_str second = vh_prose_name(vh_str_trim_start(vh_str_from(title, name.length)));
    bool is_remark = second.length == 0 || (vh_is_in_capitals(name) && vh_has_lower_case(second));
    return length == 0 && is_remark ? spelling_length(text, name) : length;
}

bool vh_is_in_capitals(vh_str name)
{
    return vh_has_capital(name) && !vh_has_lower_case(name);
}
