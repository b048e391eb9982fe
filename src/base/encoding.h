/* encoding.h - 8-bit text to UTF-8, and back.
 *
 * An encoding is named as iconv or DEC names it. No name means the usual rule: UTF-8 where the text
 * is that, and else DEC Multinational, or Windows-1252 if it has bytes that DEC lacks.
 * file_encoding.h finds the name for a file that the usual rule would misread. */
#ifndef BASE_ENCODING_H
#define BASE_ENCODING_H

#include "base/charset.h"
#include "base/convert.h"

typedef struct {
    vh_charset_kind kind;
    iconv_t converter;
    bool has_converter;
    bool named; /* so even valid UTF-8 is converted */
} vh_decoder;

/* With no name, the usual rule is applied to the sample, and this cannot fail. */
vh_status vh_decoder_open(vh_decoder *decoder, const char *name, vh_str sample, vh_error *error);

/* Appends the text as UTF-8. What the encoding lacks makes the result false: a byte is then taken
 * as Latin-1, and a double-byte character as the replacement character. */
bool vh_decode(vh_decoder *decoder, vh_str text, vh_buffer *out);

void vh_decoder_close(vh_decoder *decoder);

/* Opens, decodes and closes, for one text that is its own sample. */
void vh_add_decoded_as(vh_buffer *out, vh_str text, const char *name);

/* vh_add_decoded_as() by the usual rule. */
void vh_add_decoded(vh_buffer *out, vh_str text);

/* What the usual rule takes the text for: "UTF-8", "DEC-MCS" or "WINDOWS-1252". */
const char *vh_usual_encoding(vh_str text);

/* Appends UTF-8 text in a named encoding. False if the encoding lacks one of the characters. */
bool vh_encode(vh_buffer *out, vh_str text, const char *name);

/* True unless the text has more bytes that are not UTF-8 than characters beyond ASCII that are. */
bool vh_is_mostly_utf8(vh_str text);

/* Fails if the name is not that of an encoding. NULL passes. */
vh_status vh_encoding_check(const char *name, vh_error *error);

#endif
