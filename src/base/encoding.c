#include "base/encoding.h"

#include "base/messages.h"
#include "base/unicode.h"

#include <errno.h>
#include <string.h>

enum { CSI = 0x9B, CONVERSION_STEP = 4096 };

bool vh_converter_open(iconv_t *converter, const char *to, const char *from)
{
    *converter = iconv_open(to, from);
    return (intptr_t)*converter != -1;
}

void vh_convert(iconv_t converter, vh_str *rest, vh_buffer *out)
{
    char *input = (char *)rest->data; /* iconv() only reads it */
    size_t input_left = rest->length;
    for (bool more = input_left > 0; more;) {
        size_t size = input_left + CONVERSION_STEP, room = size;
        char *output = vh_buffer_room(out, size);
        if (!output) {
            input_left = 0;
            break;
        }
        more = iconv(converter, &input, &input_left, &output, &room) == SIZE_MAX && errno == E2BIG;
        out->length += size - room;
    }
    *rest = vh_str_from(*rest, rest->length - input_left);
}

/* To DEC, 0x80 to 0x9F are controls, of which help uses only CSI, and a few others are unused. */
static bool is_windows_only(unsigned char byte)
{
    static const char unused_by_dec[] =
        "\xA0\xA4\xA6\xAC\xAD\xAE\xAF\xB4\xB8\xBE\xD0\xDE\xF0\xFE\xFF";
    return byte >= 0x80 && byte != CSI &&
           (byte < 0xA0 || memchr(unused_by_dec, byte, sizeof unused_by_dec - 1));
}

/* Lines in UTF-8 are no evidence either way. */
static const char *guess_encoding(vh_str sample)
{
    while (sample.length > 0) {
        vh_str line = vh_str_split(&sample, "\n");
        for (size_t i = vh_is_utf8(line) ? line.length : 0; i < line.length; i++)
            if (is_windows_only((unsigned char)line.data[i]))
                return "WINDOWS-1252";
    }
    return "DEC-MCS";
}

vh_status vh_decoder_open(vh_decoder *decoder, const char *name, vh_str sample, vh_error *error)
{
    *decoder = (vh_decoder){ .named = name != NULL };
    if (!name && vh_is_utf8(sample))
        return VH_OK;
    decoder->has_converter =
        vh_converter_open(&decoder->converter, "UTF-8", name ? name : guess_encoding(sample));
    if (name && !decoder->has_converter)
        return vh_fail(error, MSG_UNKNOWN_ENCODING, name);
    return VH_OK;
}

static bool convert_all(vh_decoder *decoder, vh_str text, vh_buffer *out)
{
    bool exact = true;
    while (text.length > 0) {
        if (decoder->has_converter)
            vh_convert(decoder->converter, &text, out);
        if (text.length > 0) {
            vh_utf8_add(out, (unsigned char)text.data[0]);
            text = vh_str_from(text, 1);
            exact = false;
        }
    }
    return exact;
}

bool vh_is_mostly_utf8(vh_str text)
{
    size_t characters = 0, strays = 0;
    while (text.length > 0) {
        size_t before = text.length;
        bool is_ascii = vh_utf8_next(&text) < 0x80;
        characters += before - text.length > 1;
        strays += before - text.length == 1 && !is_ascii;
    }
    return characters >= strays;
}

/* A byte or two pasted into UTF-8 must not garble the rest of the line. */
bool vh_decode(vh_decoder *decoder, vh_str text, vh_buffer *out)
{
    if (decoder->named || !vh_is_mostly_utf8(text))
        return convert_all(decoder, text, out);
    bool exact = true;
    while (text.length > 0) {
        vh_str rest = text;
        vh_utf8_next(&rest);
        vh_str character = vh_str_head(text, text.length - rest.length);
        if (vh_is_utf8(character))
            vh_buffer_add(out, character);
        else
            exact &= convert_all(decoder, character, out);
        text = rest;
    }
    return exact;
}

void vh_decoder_close(vh_decoder *decoder)
{
    if (decoder->has_converter)
        iconv_close(decoder->converter);
    decoder->has_converter = false;
}

void vh_add_decoded(vh_buffer *out, vh_str text)
{
    vh_decoder decoder;
    vh_error unused;
    vh_decoder_open(&decoder, NULL, text, &unused);
    vh_decode(&decoder, text, out);
    vh_decoder_close(&decoder);
}

vh_status vh_encoding_check(const char *name, vh_error *error)
{
    vh_decoder decoder;
    VH_TRY(vh_decoder_open(&decoder, name, VH_STR(""), error));
    vh_decoder_close(&decoder);
    return VH_OK;
}
