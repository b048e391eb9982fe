/* text_sample.h - the part of a file's text that shows its encoding. */
#ifndef BASE_TEXT_SAMPLE_H
#define BASE_TEXT_SAMPLE_H

#include "base/buffer.h"

/* One starts as { 0 }. It takes only lines that are not UTF-8. */
typedef struct {
    vh_buffer words; /* words in a script other than Latin, up to a few thousand bytes */
    size_t foreign;  /* 8-bit bytes in those words */
    size_t accents;  /* 8-bit bytes in words that are mostly ASCII letters */
    size_t letters;  /* ASCII letters on the lines that `words` came from */
} vh_text_sample;

/* Takes what is of use from lines with line feeds between them. */
void vh_sample_add(vh_text_sample *sample, vh_str lines);

/* True once more text would not change the guess. */
bool vh_sample_is_full(const vh_text_sample *sample);

/* True if the text is, by the share of its 8-bit bytes, not in the Latin script. */
bool vh_sample_is_foreign(const vh_text_sample *sample);

void vh_sample_free(vh_text_sample *sample);

#endif
