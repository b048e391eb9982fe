/* phrase.h - literal text, found as a reader would find it: in any spelling that comparable.h takes
 * for the same, and whatever blanks and line ends stand between its words. */
#ifndef HELP_SEARCH_PHRASE_H
#define HELP_SEARCH_PHRASE_H

#include "base/comparable.h"
#include "base/scan.h"

/* It starts as { 0 }. */
typedef struct {
    vh_case_rule rule;
    vh_buffer form;              /* comparable and single-spaced, with no blank at either end */
    bool starts_word, ends_word; /* the user typed a blank at that end */
    vh_sieve sieve;              /* the start of the first word */
    vh_buffer piece;             /* scratch space */
} vh_phrase;

/* The text is UTF-8. Free the phrase whatever the result. */
vh_status vh_phrase_init(vh_phrase *phrase, vh_str text, vh_case_rule rule, vh_error *error);

/* Finds the first match in the text that starts within `starts`. */
bool vh_phrase_find(vh_phrase *phrase, vh_str text, vh_range starts, vh_range *out);

void vh_phrase_free(vh_phrase *phrase);

#endif
