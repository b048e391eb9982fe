#include "base/convert.h"

#include <errno.h>

enum { CONVERSION_STEP = 4096 };

bool vh_converter_open(iconv_t *converter, const char *to, const char *from)
{
    *converter = iconv_open(to, from);
    return (intptr_t)*converter != -1;
}

/* Converts as much as there is room for, or with no input writes what iconv has held back. True if
 * only the room ran out. */
static bool convert_step(iconv_t converter, char **input, size_t *input_left, vh_buffer *out)
{
    size_t size = *input_left + CONVERSION_STEP, room = size;
    char *output = vh_buffer_room(out, size);
    if (!output) {
        *input_left = 0;
        return false;
    }
    bool is_full =
        iconv(converter, input, input_left, &output, &room) == SIZE_MAX && errno == E2BIG;
    out->length += size - room;
    return is_full;
}

/* For Vietnamese and Hebrew, iconv holds each letter back in case an accent follows. */
void vh_convert(iconv_t converter, vh_str *rest, vh_buffer *out)
{
    char *input = (char *)rest->data; /* iconv() only reads it */
    size_t input_left = rest->length;
    for (bool more = input_left > 0; more;)
        more = convert_step(converter, &input, &input_left, out);
    convert_step(converter, NULL, &(size_t){ 0 }, out);
    *rest = vh_str_from(*rest, rest->length - input_left);
}
