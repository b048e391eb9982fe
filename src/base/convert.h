/* convert.h - iconv, for buffers. */
#ifndef BASE_CONVERT_H
#define BASE_CONVERT_H

#include "base/buffer.h"

#include <iconv.h>

/* iconv_open(), with a plainer way to fail. */
bool vh_converter_open(iconv_t *converter, const char *to, const char *from);

/* Appends all that iconv can convert of *rest, and leaves there what it cannot. The converter is
 * then as it was when it was opened. */
void vh_convert(iconv_t converter, vh_str *rest, vh_buffer *out);

#endif
