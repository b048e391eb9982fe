#include "help/words.h"

#include "base/array.h"
#include "base/unicode.h"

typedef enum { LETTER, SEPARATOR, UNSPACED } character_kind;

/* In order. Any other character beyond ASCII counts as a letter. */
static const struct {
    uint32_t first, last;
    character_kind kind;
} ranges[] = {
    { 0x0080, 0x00AC, SEPARATOR }, /* the signs of Latin-1, but for the soft hyphen */
    { 0x00AE, 0x00BF, SEPARATOR },  { 0x00D7, 0x00D7, SEPARATOR }, /* times */
    { 0x00F7, 0x00F7, SEPARATOR },                                 /* divided by */
    { 0x0E00, 0x0EFF, UNSPACED },                                  /* Thai and Lao */
    { 0x2000, 0x2BFF, SEPARATOR }, /* punctuation, symbols and line drawing */
    { 0x3000, 0x3004, SEPARATOR }, /* East Asian punctuation */
    { 0x3005, 0x3007, UNSPACED },  /* the repeat mark, and zero */
    { 0x3008, 0x303F, SEPARATOR }, /* East Asian brackets */
    { 0x3040, 0x30FA, UNSPACED },  /* kana */
    { 0x30FB, 0x30FB, SEPARATOR }, /* the dot between words in katakana */
    { 0x30FC, 0x9FFF, UNSPACED },  /* Han */
    { 0xAC00, 0xD7AF, UNSPACED },  /* Hangul */
    { 0xF900, 0xFAFF, UNSPACED },  /* more Han */
    { 0xFF01, 0xFF0F, SEPARATOR }, /* full-width punctuation, on each side of the digits */
    { 0xFF1A, 0xFF20, SEPARATOR },  { 0xFF3B, 0xFF40, SEPARATOR }, /* and after each alphabet */
    { 0xFF5B, 0xFF65, SEPARATOR },  { 0xFF66, 0xFFDC, UNSPACED },  /* half-width kana and Hangul */
    { 0xFFFD, 0xFFFD, SEPARATOR },                                 /* the replacement character */
    { 0x20000, 0x3FFFF, UNSPACED },                                /* rare Han */
};

static character_kind kind_of(uint32_t character)
{
    for (size_t i = 0; i < ARRAY_LENGTH(ranges) && character >= ranges[i].first; i++)
        if (character <= ranges[i].last)
            return ranges[i].kind;
    return LETTER;
}

/* Gives the kind of the character at *at, and moves past it and any marks that combine with it. */
static character_kind step(vh_str text, size_t *at)
{
    if (*at >= text.length)
        return SEPARATOR;
    if ((unsigned char)text.data[*at] < 0x80)
        return vh_is_alphanumeric(text.data[(*at)++]) ? LETTER : SEPARATOR;
    vh_str rest = vh_str_from(text, *at);
    character_kind kind = kind_of(vh_utf8_next(&rest));
    for (vh_str after = rest; after.length > 0 && (unsigned char)after.data[0] >= 0x80 &&
                              vh_unicode_width(vh_utf8_next(&after)) == 0;)
        rest = after;
    *at = text.length - rest.length;
    return kind;
}

vh_word vh_word_at(vh_str text, size_t at)
{
    size_t next = at;
    character_kind kind = step(text, &next);
    if (kind == SEPARATOR)
        return (vh_word){ { at, at }, next, false };
    size_t end = next;
    if (kind == UNSPACED) {
        bool has_second = step(text, &end) == UNSPACED;
        return (vh_word){ { at, has_second ? end : next }, next, !has_second };
    }
    while (step(text, &next) == LETTER)
        end = next;
    return (vh_word){ { at, end }, end, false };
}

bool vh_word_find(vh_str text, size_t from, vh_word *out)
{
    for (; from < text.length; from = out->next) {
        *out = vh_word_at(text, from);
        if (out->bytes.end > out->bytes.start)
            return true;
    }
    return false;
}
