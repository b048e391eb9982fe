/* encoding.h - 8-bit text of unknown or named encoding, to UTF-8. */
#ifndef BASE_ENCODING_H
#define BASE_ENCODING_H

#include "base/buffer.h"

#include <iconv.h>

typedef struct {
    iconv_t converter;
    bool has_converter;
    bool named; /* the user chose the encoding, so even valid UTF-8 is converted */
} vh_decoder;

/* With no name, the sample decides between DEC Multinational and Windows-1252, and this cannot
 * fail. */
vh_status vh_decoder_open(vh_decoder *decoder, const char *name, vh_str sample, vh_error *error);

/* Appends the text as UTF-8. A byte that the encoding lacks is taken as Latin-1, and makes the
 * result false. */
bool vh_decode(vh_decoder *decoder, vh_str text, vh_buffer *out);

/* All three steps for one short text, such as a name, which is its own sample. */
void vh_add_decoded(vh_buffer *out, vh_str text);

/* True unless the text has more bytes that are not UTF-8 than characters beyond ASCII that are. */
bool vh_is_mostly_utf8(vh_str text);

/* Appends all that iconv can convert of *rest, and leaves there what it cannot. */
void vh_convert(iconv_t converter, vh_str *rest, vh_buffer *out);

/* iconv_open(), with a plainer way to fail. */
bool vh_converter_open(iconv_t *converter, const char *to, const char *from);

/* Fails if the name is not that of an encoding. NULL passes. */
vh_status vh_encoding_check(const char *name, vh_error *error);

void vh_decoder_close(vh_decoder *decoder);

#endif
