/* dcl.c - tell the slashes of qualifiers from the slashes of paths.
 *
 * A path ends at the first slash after which everything reads as qualifiers, unless what stands
 * before that slash is a folder. In /LIBRARY=help/tea/NOPROMPT, "/tea" is no qualifier, so the path
 * goes on; "/NOPROMPT" is one, and help/tea is no folder, so the path ends there. Where the disk
 * cannot settle it, as in /OUTPUT=out/LOG with a folder called out, the user is asked. */
#include "cmdline/dcl.h"

#include "archive/path.h"
#include "base/file.h"
#include "cmdline/messages.h"

#include <stdlib.h>

typedef enum { NOTHING, FOLDER, OTHER_FILE } file_kind;

static file_kind kind_of(vh_str path)
{
    char *copy = vh_str_copy(path);
    struct stat info;
    file_kind kind = NOTHING;
    if (copy && stat(copy, &info) == 0)
        kind = S_ISDIR(info.st_mode) ? FOLDER : OTHER_FILE;
    if (copy && kind != FOLDER && vh_path_holds_members(copy))
        kind = FOLDER;
    free(copy);
    return kind;
}

/* Does the work of dcl_find_outside(), and sets *depth to how many parentheses are left open. */
static size_t scan(vh_str text, const char *signs, size_t *depth)
{
    bool in_quotes = false;
    *depth = 0;
    for (size_t at = 0; at < text.length; at++) {
        char c = text.data[at];
        if (!in_quotes && *depth == 0 && vh_is_one_of(c, signs))
            return at;
        in_quotes ^= c == '"';
        if (!in_quotes && c == '(')
            ++*depth;
        else if (!in_quotes && c == ')' && *depth > 0)
            --*depth;
    }
    return text.length;
}

size_t dcl_find_outside(vh_str text, const char *signs)
{
    return scan(text, signs, &(size_t){ 0 });
}

bool dcl_is_unfinished(vh_str word)
{
    size_t depth;
    scan(word, "", &depth);
    return depth > 0 &&
           (vh_str_contains(word, VH_STR("=(")) || vh_str_contains(word, VH_STR(":(")));
}

bool dcl_ends_ready_for_value(cli_mode mode, vh_str word)
{
    vh_str name = vh_path_leaf(word);
    mention found;
    return name.length < word.length &&
           find_qualifier(mode, DCL_STYLE, name, &found, &(vh_error){ 0 }) == VH_OK &&
           found.state == GIVEN && qualifiers[found.id].value;
}

static vh_status take_name(cli_mode mode, vh_str *rest, mention *out, vh_error *error)
{
    vh_str name = vh_str_from(*rest, 1);
    name = vh_str_head(name, vh_str_find(name, "/=:"));
    VH_TRY(find_qualifier(mode, DCL_STYLE, name, out, error));
    *rest = vh_str_from(*rest, 1 + name.length);
    out->has_value = rest->length > 0 && rest->data[0] != '/';
    *rest = vh_str_from(*rest, out->has_value);
    return VH_OK;
}

/* A qualifier whose value is a path ends the test, since where that path stops is settled later. */
static bool reads_as_qualifiers(cli_mode mode, vh_str rest)
{
    enum { MOST_IN_ONE_WORD = 64 };
    vh_error unused;
    for (int count = 0; count < MOST_IN_ONE_WORD && rest.length > 0; count++) {
        mention found;
        if (take_name(mode, &rest, &found, &unused) != VH_OK)
            return false;
        if (found.has_value && (qualifiers[found.id].flags & VALUE_IS_PATH))
            return true;
        found.value = vh_str_head(rest, dcl_find_outside(rest, "/"));
        rest = vh_str_from(rest, found.value.length);
        if (check_value(&found, DCL_STYLE, &unused) != VH_OK)
            return false;
    }
    return rest.length == 0;
}

/* The first slash from `start` on after which the text reads as qualifiers, or else its length. */
static size_t find_qualifiers(cli_mode mode, vh_str text, size_t start)
{
    for (size_t at = start; at < text.length; at++)
        if (text.data[at] == '/' && reads_as_qualifiers(mode, vh_str_from(text, at)))
            return at;
    return text.length;
}

/* "/NAME=" is never meant as part of a path. */
static bool starts_with_value(vh_str qualifiers_text)
{
    vh_str name = vh_str_from(qualifiers_text, 1);
    return vh_str_find(name, "=") < vh_str_find(name, "/");
}

/* Only after a folder can a qualifier's name be part of the path. A library that is to be read must
 * exist; for a new file, /tmp/log is surely a path, but out/LOG could be either. */
static vh_status find_path_end(cli_mode mode, qualifier_id id, vh_str text, size_t *end,
                               vh_error *error)
{
    *end = find_qualifiers(mode, text, 1);
    while (*end < text.length && kind_of(vh_str_head(text, *end)) == FOLDER) {
        vh_str folder = vh_str_head(text, *end), after = vh_str_from(text, *end);
        size_t next = find_qualifiers(mode, text, *end + 1);
        bool is_there = kind_of(vh_str_head(text, next)) != NOTHING;
        if (!is_there && (id == Q_LIBRARY || starts_with_value(after)))
            break;
        if (!is_there && !vh_has_lower_case(vh_str_head(after, next - *end)))
            return vh_fail(error, MSG_PATH_OR_QUALIFIER, dcl_spelling(id).text, VH_STR_ARG(text),
                           VH_STR_ARG(folder), VH_STR_ARG(after), gnu_spelling(id).text);
        *end = next;
    }
    return VH_OK;
}

vh_status dcl_next(cli_mode mode, vh_str *rest, mention *out, vh_error *error)
{
    vh_str whole = *rest;
    VH_TRY(take_name(mode, rest, out, error));
    size_t end = 0, depth = 0;
    if (out->has_value && (qualifiers[out->id].flags & VALUE_IS_PATH) &&
        !vh_str_starts(*rest, VH_STR("\"")))
        VH_TRY(find_path_end(mode, out->id, *rest, &end, error));
    else if (out->has_value)
        end = scan(*rest, "/", &depth);
    if (depth > 0)
        return vh_fail(error, MSG_UNCLOSED, VH_STR_ARG(whole));
    out->value = vh_str_head(*rest, end);
    *rest = vh_str_from(*rest, end);
    return check_value(out, DCL_STYLE, error);
}

vh_status dcl_classify(cli_mode mode, const char *word, bool *is_path, vh_error *error)
{
    vh_str text = vh_str_of(word);
    if (!reads_as_qualifiers(mode, text)) {
        vh_str start = vh_str_head(text, 1 + vh_str_find(vh_str_from(text, 1), "/="));
        vh_str before_value = vh_str_head(text, vh_str_find(text, "="));
        bool starts_unknown =
            take_name(MODE_BOTH, &(vh_str){ text.data, text.length }, &(mention){ 0 }, error) !=
                VH_OK &&
            !(mode == MODE_HELP && message_qualifier_named(vh_str_from(start, 1)));
        /* Nobody mistypes a qualifier and also leaves the next one unrecognisable. */
        bool is_deep = start.length < before_value.length &&
                       !reads_as_qualifiers(mode, vh_str_from(text, start.length));
        *is_path = kind_of(start) != NOTHING || (starts_unknown && is_deep) ||
                   vh_str_find(before_value, ".") < before_value.length;
        return VH_OK;
    }
    *is_path = false;
    mention first;
    if (kind_of(text) != OTHER_FILE || take_name(mode, &text, &first, error) != VH_OK)
        return VH_OK;
    return vh_fail(error, MSG_FILE_OR_QUALIFIER, word, dcl_spelling(first.id).text, word,
                   gnu_spelling(first.id).text);
}

size_t dcl_parameter_length(cli_mode mode, vh_str word)
{
    size_t end = find_qualifiers(mode, word, 1);
    while (end < word.length && kind_of(vh_str_head(word, end)) == FOLDER &&
           !starts_with_value(vh_str_from(word, end)))
        end = find_qualifiers(mode, word, end + 1);
    return end;
}

vh_str dcl_unwrap(vh_str text, char open, char close)
{
    if (text.length < 2 || text.data[0] != open || text.data[text.length - 1] != close)
        return text;
    return (vh_str){ text.data + 1, text.length - 2 };
}
