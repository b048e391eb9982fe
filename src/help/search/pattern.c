#include "help/search/pattern.h"

#include "help/messages.h"
#include "help/search/phrase.h"
#include "help/search/regex.h"
#include "help/search/terms.h"

#include <stdlib.h>
#include <string.h>

/* It is a phrase if it has neither of the other two. */
struct vh_pattern {
    vh_regex *regex;
    vh_terms *terms;
    vh_phrase phrase;
};

static vh_status compile(vh_pattern *pattern, vh_str text, vh_pattern_options options,
                         vh_error *error)
{
    vh_case_rule rule = options.exact ? VH_SAME_CASE : VH_ANY_CASE;
    if (options.any_term)
        return vh_terms_new(text, true, &pattern->terms, error);
    if (options.regex)
        return vh_regex_new(text, rule, &pattern->regex, error);
    return vh_phrase_init(&pattern->phrase, text, rule, error);
}

vh_status vh_pattern_new(vh_str text, vh_pattern_options options, vh_pattern **out, vh_error *error)
{
    *out = NULL;
    if (text.length == 0)
        return vh_fail(error, MSG_EMPTY_PATTERN);
    vh_pattern *pattern = calloc(1, sizeof *pattern);
    vh_status status = pattern ? compile(pattern, text, options, error) : vh_fail_memory(error);
    if (status == VH_OK)
        *out = pattern;
    else
        vh_pattern_free(pattern);
    return status;
}

void vh_pattern_free(vh_pattern *pattern)
{
    if (!pattern)
        return;
    vh_regex_free(pattern->regex);
    vh_terms_free(pattern->terms);
    vh_phrase_free(&pattern->phrase);
    free(pattern);
}

static bool is_phrase(const vh_pattern *pattern)
{
    return !pattern->regex && !pattern->terms;
}

bool vh_pattern_find(vh_pattern *pattern, vh_str text, size_t from, vh_range *out)
{
    const char *line_end = text.length > 0 ? memchr(text.data, '\n', text.length) : NULL;
    vh_str line = line_end ? vh_str_head(text, (size_t)(line_end - text.data)) : text;
    line = vh_str_trim_end(line);
    if (is_phrase(pattern))
        return vh_phrase_find(&pattern->phrase, text, (vh_range){ from, line.length }, out);
    if (pattern->regex)
        return vh_regex_find(pattern->regex, line, from, out);
    vh_term_hit hit;
    if (!vh_terms_find(pattern->terms, line, from, &hit))
        return false;
    *out = hit.bytes;
    return true;
}

/* What a regular expression matches can depend on where a line starts and ends. */
size_t vh_pattern_skip(vh_pattern *pattern, vh_str lines, size_t from)
{
    vh_range match, starts = { from, lines.length };
    if (!is_phrase(pattern))
        return from;
    return vh_phrase_find(&pattern->phrase, lines, starts, &match) ? match.start : lines.length;
}

vh_status vh_pattern_status(const vh_pattern *pattern, vh_error *error)
{
    if (is_phrase(pattern))
        return vh_buffer_status(&pattern->phrase.piece, error);
    return pattern->regex ? vh_regex_status(pattern->regex, error)
                          : vh_terms_status(pattern->terms, error);
}
