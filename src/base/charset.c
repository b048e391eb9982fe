#include "base/charset.h"

#include "base/array.h"

#include <string.h>

/* DEC Korean and DEC Hanzi are read as the larger encodings that grew out of them. */
static const struct {
    const char *names; /* in upper case, with letters and digits only */
    vh_charset charset;
} charsets[] = {
    { "DECMCS MCS DEC DECMULTINATIONAL", { "DEC-MCS", VH_DEC_MCS } },
    { "EUCJP DECKANJI SDECKANJI SUPERDECKANJI", { "EUC-JP", VH_DOUBLE_BYTE } },
    { "CP949 UHC DECKOREAN DECHANGUL", { "CP949", VH_DOUBLE_BYTE } },
    { "GB18030 DECHANZI", { "GB18030", VH_DOUBLE_BYTE } },
    { "DECHANYU", { "EUC-TW", VH_DEC_HANYU } },
    { "EUCTW", { "EUC-TW", VH_EUC_TW } },
    { "EUCKR", { "EUC-KR", VH_DOUBLE_BYTE } },
    { "GB2312 EUCCN", { "GB2312", VH_DOUBLE_BYTE } },
    { "BIG5", { "BIG5", VH_DOUBLE_BYTE } },
    { "CP932", { "CP932", VH_DOUBLE_BYTE } },
};

/* "dec_kanji", "DEC Kanji" and "deckanji" are all DECKANJI. */
static bool is_spelling_of(const char *name, vh_str plain)
{
    size_t at = 0;
    for (; *name; name++)
        if (!vh_is_one_of(*name, "-_ ") &&
            (at == plain.length || vh_upper(*name) != plain.data[at++]))
            return false;
    return at == plain.length;
}

vh_charset vh_charset_named(const char *name)
{
    for (size_t i = 0; i < ARRAY_LENGTH(charsets); i++)
        for (vh_str names = vh_str_of(charsets[i].names); names.length > 0;)
            if (is_spelling_of(name, vh_str_split(&names, " ")))
                return charsets[i].charset;
    return (vh_charset){ name, VH_ANY_CHARSET };
}

uint32_t vh_mcs_character(unsigned char byte)
{
    static const struct {
        uint8_t byte;
        uint16_t character;
    } unlike_latin1[] = {
        { 0xA8, 0x00A4 }, { 0xD7, 0x0152 }, { 0xDD, 0x0178 }, { 0xF7, 0x0153 }, { 0xFD, 0x00FF },
    };
    for (size_t i = 0; i < ARRAY_LENGTH(unlike_latin1); i++)
        if (unlike_latin1[i].byte == byte)
            return unlike_latin1[i].character;
    return byte;
}

/* To DEC, 0x80 to 0x9F are controls, of which help uses only CSI, and a few others are unused. */
bool vh_mcs_lacks(unsigned char byte)
{
    enum { CSI = 0x9B };
    static const char unused[] = "\xA0\xA4\xA6\xAC\xAD\xAE\xAF\xB4\xB8\xBE\xD0\xDE\xF0\xFE\xFF";
    return byte >= 0x80 && byte != CSI && (byte < 0xA0 || memchr(unused, byte, sizeof unused - 1));
}

/* EUC-TW puts one of these before a character of a later plane of CNS 11643. */
#define EUC_PLANE_2 VH_STR("\x8E\xA2")
#define EUC_PLANE_3 VH_STR("\x8E\xA3")

#define HANYU_PLANE_3 VH_STR("\xC2\xCB")
#define HANYU_LIST_COMMA VH_STR("\xA7\xA3")
#define EUC_LIST_COMMA VH_STR("\xA1\xA3")

static bool has_byte(vh_str text, size_t at, unsigned char least, unsigned char most)
{
    return at < text.length && (unsigned char)text.data[at] >= least &&
           (unsigned char)text.data[at] <= most;
}

/* DEC Hanyu marks plane 2 by a second byte without its high bit: A1 21 is 8E A2 A1 A1. */
bool vh_hanyu_take(vh_str *rest, vh_buffer *euc)
{
    size_t size = 2;
    if (has_byte(*rest, 0, 0xA1, 0xFE) && has_byte(*rest, 1, 0x21, 0x7E)) {
        vh_buffer_add(euc, EUC_PLANE_2);
        vh_buffer_add_char(euc, rest->data[0]);
        vh_buffer_add_char(euc, (char)(rest->data[1] | 0x80));
    } else if (vh_str_starts(*rest, HANYU_LIST_COMMA)) {
        vh_buffer_add(euc, EUC_LIST_COMMA);
    } else if (vh_str_starts(*rest, HANYU_PLANE_3) && has_byte(*rest, 2, 0xA1, 0xFE) &&
               has_byte(*rest, 3, 0xA1, 0xFE)) {
        size = 4;
        vh_buffer_add(euc, EUC_PLANE_3);
        vh_buffer_add(euc, vh_str_from(vh_str_head(*rest, size), 2));
    } else {
        return false;
    }
    *rest = vh_str_from(*rest, size);
    return true;
}

/* The byte 8E is never the second of a pair, so there is no need to step by characters. */
void vh_hanyu_from_euc(vh_buffer *text, size_t start)
{
    size_t end = start;
    for (vh_str rest = vh_str_from(vh_buffer_str(text), start); rest.length > 0;) {
        bool is_plane_2 = vh_str_starts(rest, EUC_PLANE_2) && rest.length >= 4;
        text->data[end++] = rest.data[is_plane_2 ? 2 : 0];
        if (is_plane_2)
            text->data[end++] = (char)(rest.data[3] & 0x7F);
        rest = vh_str_from(rest, is_plane_2 ? 4 : 1);
    }
    text->length = end;
}
