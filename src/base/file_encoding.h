/* file_encoding.h - the encoding of one file: named by the user, or detected when the first text
 * that needs it is met. ASCII and UTF-8 never need it. */
#ifndef BASE_FILE_ENCODING_H
#define BASE_FILE_ENCODING_H

#include "base/text_sample.h"

/* Adds text from all over a file to the sample, with a bounded amount of work. */
typedef void vh_file_sampler(void *file, vh_text_sample *sample);

/* A vh_file_encoding owns nothing, so all that it points to must outlive it. */
typedef struct {
    const char *named; /* the user's word, or NULL; text that is surely UTF-8 stays so */

    vh_file_sampler *sampler; /* NULL if there is only the text in hand to go by */
    void *file;

    const vh_reporter *reporter; /* hears once of a guess that is unsure */
    const char *path;            /* for that message; NULL to say nothing of a guess */

    /* The rest is private, and starts as 0. */
    const char *guess;
    const char *first_guess; /* what a draft started with */
    bool is_sampled, is_settled;
} vh_file_encoding;

/* The encoding in which to read a text from the file, such as a key or a whole module, as a name
 * for vh_decoder_open(). NULL is the usual rule. */
const char *vh_encoding_for(vh_file_encoding *encoding, vh_str text);

/* A copy with which another thread can read ahead. It neither samples the file nor reports. */
vh_file_encoding vh_encoding_draft(const vh_file_encoding *encoding);

/* True if the encoding, as it is now, would have given every answer that a draft of it gave, and
 * would have learnt nothing from being asked. */
bool vh_encoding_confirms(const vh_file_encoding *encoding, const vh_file_encoding *draft);

/* The form in which a name from the file is compared with others, in any case. It is kept in
 * `space`, whose contents it replaces. */
vh_str vh_name_form(vh_file_encoding *encoding, vh_str name, vh_buffer *space);

/* A reporter for messages that quote the file. It decodes them, and passes them on to the
 * encoding's own reporter. */
vh_reporter vh_decoding_reporter(vh_file_encoding *encoding);

/* Appends UTF-8 text as it is to be stored in place of `old`, a text from the file: in the encoding
 * of that, or if that is ASCII, of the rest of the file. False, with nothing appended, if the bytes
 * would not be read back as the same text. */
bool vh_encode_like(vh_file_encoding *encoding, vh_str old, vh_str text, vh_buffer *out);

#endif
