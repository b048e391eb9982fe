/* regex.h - a regular expression in PCRE2's syntax, with a limit on the work that a line may cost.
 */
#ifndef HELP_SEARCH_REGEX_H
#define HELP_SEARCH_REGEX_H

#include "base/comparable.h"

typedef struct vh_regex vh_regex;

/* The text is UTF-8. VH_INVALID if it is a bad expression. Free *out whatever the result. */
vh_status vh_regex_new(vh_str text, vh_case_rule rule, vh_regex **out, vh_error *error);

/* Finds the first match in a line at or after the byte `from`. */
bool vh_regex_find(vh_regex *regex, vh_str line, size_t from, vh_range *out);

/* Fails if a search has been given up as too costly. No later search finds anything. */
vh_status vh_regex_status(const vh_regex *regex, vh_error *error);

/* Accepts NULL. */
void vh_regex_free(vh_regex *regex);

#endif
