/* request.h - from what the user typed to the words of a lookup. */
#ifndef HELP_REQUEST_H
#define HELP_REQUEST_H

#include "base/lines.h"

/* It starts as { 0 }. */
typedef struct {
    vh_lines words; /* in upper case */
    vh_lines typed; /* for a book of pages: in their own case, and split only at blanks */
    bool subtree;   /* "..." asks for everything below each match */
} vh_request;

/* Takes the next word off *rest. Words end at a blank, and before a slash. False at the end. */
bool vh_next_word(vh_str *rest, vh_str *word);

/* Replaces what the request held with the words of a text. */
vh_status vh_request_parse(vh_request *request, vh_str text, vh_error *error);

/* Replaces what the request held with words that are already split. */
vh_status vh_request_from_keys(vh_request *request, const vh_lines *keys, vh_error *error);

/* Appends the words, single-spaced, in upper case or else as they were typed. */
void vh_request_add_words(vh_buffer *out, const vh_request *request, bool as_typed);

void vh_request_free(vh_request *request);

#endif
