/* terms.h - the words of a question that are worth seeking, and where a text has any form of them.
 *
 * "How do I change my password?" has two terms, which find "changing" and "Passwords" too. */
#ifndef HELP_SEARCH_TERMS_H
#define HELP_SEARCH_TERMS_H

#include "base/status.h"
#include "base/str.h"

typedef struct vh_terms vh_terms;

/* The words of a question beyond this many terms are ignored. */
enum { VH_MOST_TERMS = 32 };

/* A bit for each term, the question's first term lowest. */
typedef uint32_t vh_term_set;

/* The question is UTF-8. If it `is_unfinished`, its last word also finds the words that start so.
 * A question without words has no terms. Free *out whatever the result. */
vh_status vh_terms_new(vh_str question, bool is_unfinished, vh_terms **out, vh_error *error);

size_t vh_terms_count(const vh_terms *terms);

typedef struct {
    vh_range bytes;
    vh_term_set terms;
    size_t next; /* where to go on looking */
} vh_term_hit;

/* Finds the first word at or after the byte `from` that is a form of some term. */
bool vh_terms_find(vh_terms *terms, vh_str text, size_t from, vh_term_hit *out);

/* All the terms that a text has. */
vh_term_set vh_terms_in(vh_terms *terms, vh_str text);

/* Fails if memory has run out during a search, which may then have missed a word. */
vh_status vh_terms_status(const vh_terms *terms, vh_error *error);

/* Accepts NULL. */
void vh_terms_free(vh_terms *terms);

#endif
