/* excerpt.h - a line to show beside a topic that ranked search has found. */
#ifndef HELP_SEARCH_EXCERPT_H
#define HELP_SEARCH_EXCERPT_H

#include "help/passage.h"
#include "help/search/terms.h"

/* Appends the sentence of a passage that best shows why it has the terms, on one line and cut to a
 * length that suits a list. */
void vh_add_excerpt(vh_buffer *out, const vh_passage *passage, vh_terms *terms);

#endif
