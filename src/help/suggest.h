/* suggest.h - what the user may mean: completions, and the topics nearest to a mistyped one. */
#ifndef HELP_SUGGEST_H
#define HELP_SUGGEST_H

#include "help/dialogue.h"

/* Replaces the contents of `words` with what the last word of a half-typed reply could become,
 * each once. That word starts at the byte *start. */
vh_status vh_complete(vh_dialogue *dialogue, vh_str reply, size_t *start, vh_lines *words,
                      vh_error *error);

/* After "Sorry", replaces the contents of `replies` with a few near misses, the nearest first.
 * Each is a whole reply that works at the present prompt. */
vh_status vh_suggest(vh_dialogue *dialogue, vh_lines *replies, vh_error *error);

#endif
