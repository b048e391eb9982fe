/* words.h - where the words of a UTF-8 text are, for ranked search.
 *
 * A word is a run of letters and digits, so SYS$LOGIN and --dry-run are two each. Chinese,
 * Japanese, Korean and Thai do not part all their words with blanks. There each character starts a
 * word, which has the next character too: 日本語 gives 日本, 本語 and 語. */
#ifndef HELP_WORDS_H
#define HELP_WORDS_H

#include "base/str.h"

typedef struct {
    vh_range bytes;
    size_t next;       /* where to look for the next word; pairs of characters overlap */
    bool is_character; /* it is one character of a script without blanks, and ends its run */
} vh_word;

/* Finds the first word that starts at or after the byte `from`. */
bool vh_word_find(vh_str text, size_t from, vh_word *out);

/* The word that starts at that very byte. If none does, its bytes are empty. */
vh_word vh_word_at(vh_str text, size_t at);

#endif
