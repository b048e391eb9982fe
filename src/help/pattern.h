/* pattern.h - what a search looks for. */
#ifndef HELP_PATTERN_H
#define HELP_PATTERN_H

#include "base/status.h"
#include "base/str.h"

typedef struct vh_pattern vh_pattern;

typedef struct {
    bool exact; /* case matters */
    bool regex; /* PCRE2 syntax, not literal text */
} vh_pattern_options;

/* The text is UTF-8. VH_INVALID for an empty one, or a bad regular expression. */
vh_status vh_pattern_new(vh_str text, vh_pattern_options options, vh_pattern **out,
                         vh_error *error);

/* Accepts NULL. */
void vh_pattern_free(vh_pattern *pattern);

/* Finds the first match in a line at or after the byte `from`. */
bool vh_pattern_find(vh_pattern *pattern, vh_str line, size_t from, vh_range *out);

/* A quick look through many lines at once. No line has a match that starts before the offset that
 * it gives, which is their length if none has a match at all. */
size_t vh_pattern_skip(vh_pattern *pattern, vh_str lines, size_t from);

/* Fails if any search so far was given up as too costly, and so may have missed a match. */
vh_status vh_pattern_status(const vh_pattern *pattern, vh_error *error);

#endif
