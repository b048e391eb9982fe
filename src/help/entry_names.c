/* entry_names.c - a tag is a list of spellings, each a name with perhaps arguments after it:
 *
 *     -f FILE, --file=FILE       -a or --all       --slurp/-s       declare [-a], typeset [-a]
 *
 * Any word that starts with a dash is a spelling of an option, unless it is in brackets. Any other
 * tag has a new spelling only after a comma. */
#include "help/entry_names.h"

#include "base/styled.h"

#include <string.h>

static bool starts_with_either_sign(vh_str text)
{
    return vh_str_starts(text, VH_STR("[-+]")) || vh_str_starts(text, VH_STR("[+-]"));
}

bool vh_starts_with_option(vh_str text)
{
    if (text.length < 2 || text.data[1] == ' ')
        return false;
    if (text.data[0] == '-')
        return !vh_str_starts(text, VH_STR("---")) && text.data[1] != '>';
    return (text.data[0] == '+' && !vh_is_one_of(text.data[1], "+-=")) ||
           starts_with_either_sign(text);
}

static void add_name(vh_lines *names, vh_str first, vh_str second, vh_str third)
{
    size_t start = names->bytes.length;
    vh_buffer_add(&names->bytes, first);
    vh_buffer_add(&names->bytes, second);
    vh_buffer_add(&names->bytes, third);
    vh_str name = vh_str_from(vh_buffer_str(&names->bytes), start);
    if (name.length > 0 && !vh_lines_have(names, name))
        vh_lines_end_line(names, start);
    else
        names->bytes.length = start;
}

static bool is_underlined(vh_text tag, size_t at)
{
    return tag.styles && (tag.styles[at] & VH_UNDERLINE);
}

/* An option's name ends at punctuation, or where a change of type starts a value, as in -pNUM. */
static size_t end_of_option(vh_text tag, size_t at)
{
    const char *text = tag.text.data;
    size_t end = at;
    while (end < tag.text.length && !vh_is_one_of(text[end], " ,=[]<>{}()|/:;\"'") &&
           !vh_str_starts(vh_str_from(tag.text, end), VH_STR("..")) &&
           !(end > at && is_underlined(tag, end) && !is_underlined(tag, end - 1)))
        end++;
    return end;
}

/* The part in brackets of "--[no-]verify" or "--reference[-if-able]", given the text before and
 * from the bracket. It is empty if the brackets hold a value, as in "-j[N]" or "--color[=WHEN]". */
static vh_str optional_letters(vh_str name, vh_str after)
{
    size_t close = vh_str_find(after, "]");
    if (!vh_str_starts(after, VH_STR("[")) || close == after.length)
        return VH_STR("");
    vh_str inside = vh_str_from(vh_str_head(after, close), 1);
    bool goes_on = close + 1 < after.length && vh_is_letter(after.data[close + 1]);
    bool is_name = goes_on || vh_str_starts(name, VH_STR("--"));
    for (size_t i = 0; i < inside.length; i++)
        is_name &= (inside.data[i] >= 'a' && inside.data[i] <= 'z') || inside.data[i] == '-';
    return is_name ? inside : VH_STR("");
}

/* Adds the names of the option that starts at a byte of the tag, and gives its end. */
static size_t add_option(vh_lines *names, vh_text tag, size_t at)
{
    const vh_str none = { 0 };
    vh_str rest = vh_str_from(tag.text, at);
    if (starts_with_either_sign(rest)) {
        size_t end = end_of_option(tag, at + strlen("[-+]"));
        vh_str name = vh_str_from(vh_str_head(tag.text, end), at + strlen("[-+]"));
        add_name(names, VH_STR("-"), name, none);
        add_name(names, VH_STR("+"), name, none);
        return end;
    }
    size_t lead = vh_str_starts(rest, VH_STR("--")) ? 2 : 1, end = end_of_option(tag, at + lead);
    if (end == at + 1 && !vh_is_one_of(rest.data[1], "[<{"))
        end++; /* the option is a sign, such as -= */
    vh_str name = vh_str_head(rest, end - at), after = vh_str_from(tag.text, end);
    vh_str optional = optional_letters(name, after);
    if (optional.length == 0) {
        add_name(names, name, none, none);
        return end;
    }
    size_t resumes = end + optional.length + strlen("[]");
    end = end_of_option(tag, resumes);
    vh_str tail = vh_str_from(vh_str_head(tag.text, end), resumes);
    add_name(names, name, none, tail);
    add_name(names, name, optional, tail);
    return end;
}

/* Adds the word that starts at a byte of the tag, less its quotes and arguments. Gives its end. */
static size_t add_word(vh_lines *names, vh_text tag, size_t at)
{
    vh_str rest = vh_str_from(tag.text, at), word = vh_str_head(rest, vh_str_find(rest, " "));
    if (word.length > 2 && vh_is_one_of(word.data[0], "\"[") &&
        vh_starts_with_option(vh_str_from(word, 1)))
        return add_option(names, tag, at + 1);
    if (word.length > 2 && word.data[0] == '"')
        word = vh_str_from(word, 1);
    size_t length = 1 + vh_str_find(vh_str_from(word, 1), ",\"");
    if (vh_is_letter(word.data[0]) || word.data[0] == '_' || word.data[0] == '$')
        length = vh_min(length, 1 + vh_str_find(vh_str_from(word, 1), "=[("));
    add_name(names, vh_str_head(word, length), VH_STR(""), VH_STR(""));
    return (size_t)(word.data - tag.text.data) + length;
}

static vh_text styled_title(const vh_topic *topic)
{
    vh_text line = vh_tree_text(topic->tree, topic->line);
    const uint8_t *styles = line.styles ? line.styles + (topic->title.data - line.text.data) : NULL;
    return (vh_text){ topic->title, styles, false };
}

static void add_spellings(vh_lines *names, vh_text tag)
{
    bool of_option = vh_starts_with_option(tag.text);
    size_t depth = 0;
    for (size_t at = 0; at < tag.text.length;) {
        vh_str before = vh_str_head(tag.text, at), rest = vh_str_from(tag.text, at);
        bool follows_comma = at == 0 || vh_str_ends(before, VH_STR(", "));
        bool follows_break = at == 0 || vh_is_one_of(before.data[at - 1], " ,|/(");
        if (depth == 0 && vh_starts_with_option(rest) &&
            (of_option ? follows_break : follows_comma)) {
            of_option = true;
            at = add_option(names, tag, at);
        } else if (depth == 0 && follows_comma && !of_option && rest.data[0] != ' ') {
            at = add_word(names, tag, at);
        } else if (of_option && vh_str_starts(rest, VH_STR("[ --"))) {
            at++; /* "-f [ --file ]" is how Boost's programs list a second spelling */
        } else {
            depth += vh_is_one_of(rest.data[0], of_option ? "[{<" : "[{<(");
            depth -= depth > 0 && vh_is_one_of(rest.data[0], of_option ? "]}>" : "]}>)");
            if (of_option && vh_str_starts(rest, VH_STR(", -")))
                depth = 0; /* a bracket that was never closed */
            at++;
        }
    }
}

void vh_topic_names(const vh_topic *topic, vh_lines *names)
{
    vh_lines_clear(names);
    if (topic->is_entry || vh_starts_with_option(topic->title))
        add_spellings(names, styled_title(topic));
    else
        add_word(names, styled_title(topic), 0);
}

void vh_add_list_title(vh_buffer *out, const vh_topic *topic)
{
    enum { SHORT_TITLE = 30 };
    if (!vh_starts_with_option(topic->title) &&
        (!topic->is_entry || topic->title.length <= SHORT_TITLE)) {
        vh_buffer_add(out, topic->title);
        return;
    }
    vh_lines names = { 0 };
    vh_topic_names(topic, &names);
    for (size_t i = 0; i < vh_lines_count(&names); i++) {
        vh_buffer_add_text(out, i > 0 ? ", " : "");
        vh_buffer_add(out, vh_lines_at(&names, i));
    }
    out->failed |= names.bytes.failed;
    vh_lines_free(&names);
}
