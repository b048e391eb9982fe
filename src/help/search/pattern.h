/* pattern.h - what a search for lines looks for: a phrase, a regular expression, or any term of a
 * question. */
#ifndef HELP_SEARCH_PATTERN_H
#define HELP_SEARCH_PATTERN_H

#include "base/status.h"
#include "base/str.h"

typedef struct vh_pattern vh_pattern;

/* With none of these, the text is a phrase in any case. */
typedef struct {
    bool exact;    /* case matters */
    bool regex;    /* the text is in PCRE2's syntax */
    bool any_term; /* the text is a question, perhaps unfinished, as terms.h reads it */
} vh_pattern_options;

/* The text is UTF-8. VH_INVALID for an empty one, or a bad regular expression. */
vh_status vh_pattern_new(vh_str text, vh_pattern_options options, vh_pattern **out,
                         vh_error *error);

/* Accepts NULL. */
void vh_pattern_free(vh_pattern *pattern);

/* Finds the first match that starts in the text's first line, at or after the byte `from`. A phrase
 * may run on into the later lines. A regular expression may match no bytes at all. */
bool vh_pattern_find(vh_pattern *pattern, vh_str text, size_t from, vh_range *out);

/* A quick look through many lines at once. No match starts between `from` and the offset that it
 * gives, which is their length if there is no match at all. */
size_t vh_pattern_skip(vh_pattern *pattern, vh_str lines, size_t from);

/* Fails if any search so far may have missed a match, as when it was given up as too costly. */
vh_status vh_pattern_status(const vh_pattern *pattern, vh_error *error);

#endif
