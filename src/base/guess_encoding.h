/* guess_encoding.h - which encoding some words in a script other than Latin are in. */
#ifndef BASE_GUESS_ENCODING_H
#define BASE_GUESS_ENCODING_H

#include "base/status.h"
#include "base/str.h"

typedef struct {
    const char *name; /* static, and one that can be decoded here; NULL if none fits */
    bool is_sure;     /* with no name: the words are few enough to be Latin after all */
} vh_encoding_guess;

/* Fails if uchardet is not installed. */
vh_status vh_guess_encoding(vh_str words, vh_encoding_guess *out, vh_error *error);

#endif
