#include "base/encoding.h"

#include "base/messages.h"
#include "base/scan.h"
#include "base/unicode.h"

/* Lines in UTF-8 are no evidence for either DEC Multinational or Windows-1252. */
const char *vh_usual_encoding(vh_str text)
{
    const char *name = "UTF-8";
    for (size_t at; (at = vh_ascii_length(text)) < text.length;) {
        text = vh_str_from(text, at);
        vh_str line = vh_str_split(&text, "\n");
        for (size_t i = vh_is_utf8(line) ? line.length : 0; i < line.length; i++) {
            if (vh_mcs_lacks((unsigned char)line.data[i]))
                return "WINDOWS-1252";
            name = "DEC-MCS";
        }
    }
    return name;
}

vh_status vh_decoder_open(vh_decoder *decoder, const char *name, vh_str sample, vh_error *error)
{
    *decoder = (vh_decoder){ .named = name != NULL };
    if (!name && vh_is_utf8(sample))
        return VH_OK;
    vh_charset charset = vh_charset_named(name ? name : vh_usual_encoding(sample));
    decoder->kind = charset.kind;
    if (charset.kind == VH_DEC_MCS)
        return VH_OK;
    decoder->has_converter = vh_converter_open(&decoder->converter, "UTF-8", charset.iconv_name);
    if (name && !decoder->has_converter)
        return vh_fail(error, MSG_UNKNOWN_ENCODING, name);
    return VH_OK;
}

/* Takes and converts one character that only DEC Hanyu has. False if *rest starts with none. */
static bool take_hanyu(vh_decoder *decoder, vh_str *rest, vh_buffer *out)
{
    vh_buffer respelled = { 0 };
    vh_str after = *rest;
    bool is_hanyu = vh_hanyu_take(&after, &respelled);
    vh_str left = vh_buffer_str(&respelled);
    vh_convert(decoder->converter, &left, out);
    out->failed |= respelled.failed;
    vh_buffer_free(&respelled);
    if (!is_hanyu || left.length > 0)
        return false;
    *rest = after;
    return true;
}

/* Takes a character that iconv has not converted. False if it is broken. */
static bool take_other(vh_decoder *decoder, vh_str *rest, vh_buffer *out)
{
    vh_charset_kind kind = decoder->kind;
    if ((kind == VH_EUC_TW || kind == VH_DEC_HANYU) && decoder->has_converter &&
        take_hanyu(decoder, rest, out))
        return true;
    unsigned char byte = (unsigned char)rest->data[0];
    *rest = vh_str_from(*rest, 1);
    if (kind == VH_DEC_MCS) {
        vh_utf8_add(out, vh_mcs_character(byte));
        return !vh_mcs_lacks(byte);
    }
    bool is_pair = kind != VH_ANY_CHARSET && byte > 0xA0 && !vh_is_ascii(vh_str_head(*rest, 1));
    vh_utf8_add(out, is_pair ? VH_REPLACEMENT_CHARACTER : byte);
    *rest = vh_str_from(*rest, is_pair);
    return false;
}

static bool convert_all(vh_decoder *decoder, vh_str text, vh_buffer *out)
{
    bool exact = true;
    while (text.length > 0) {
        if (decoder->has_converter)
            vh_convert(decoder->converter, &text, out);
        if (text.length > 0)
            exact &= take_other(decoder, &text, out);
    }
    return exact;
}

bool vh_is_mostly_utf8(vh_str text)
{
    vh_utf8_count count = vh_utf8_count_of(text);
    return count.characters >= count.strays;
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

void vh_add_decoded_as(vh_buffer *out, vh_str text, const char *name)
{
    vh_decoder decoder;
    vh_error unused; /* without a converter, bytes are taken as Latin-1 */
    vh_decoder_open(&decoder, name, text, &unused);
    vh_decode(&decoder, text, out);
    vh_decoder_close(&decoder);
}

void vh_add_decoded(vh_buffer *out, vh_str text)
{
    vh_add_decoded_as(out, text, NULL);
}

static bool add_as_mcs(vh_buffer *out, uint32_t character)
{
    for (unsigned byte = character < 0x80 ? character : 0x80; byte <= UINT8_MAX; byte++) {
        if (vh_mcs_character((unsigned char)byte) == character &&
            !vh_mcs_lacks((unsigned char)byte)) {
            vh_buffer_add_char(out, (char)byte);
            return true;
        }
    }
    return false;
}

bool vh_encode(vh_buffer *out, vh_str text, const char *name)
{
    vh_charset charset = vh_charset_named(name);
    while (charset.kind == VH_DEC_MCS && text.length > 0)
        if (!add_as_mcs(out, vh_utf8_next(&text)))
            return false;
    size_t start = out->length;
    iconv_t converter;
    if (text.length > 0 && vh_converter_open(&converter, charset.iconv_name, "UTF-8")) {
        vh_convert(converter, &text, out);
        iconv_close(converter);
    }
    if (charset.kind == VH_DEC_HANYU && !out->failed)
        vh_hanyu_from_euc(out, start);
    return text.length == 0;
}

vh_status vh_encoding_check(const char *name, vh_error *error)
{
    vh_decoder decoder;
    VH_TRY(vh_decoder_open(&decoder, name, VH_STR(""), error));
    vh_decoder_close(&decoder);
    return VH_OK;
}
