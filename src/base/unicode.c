#include "base/unicode.h"

#include "base/array.h"
#include "base/convert.h"
#include "base/scan.h"

#include <locale.h>
#include <pthread.h>
#include <string.h>
#include <wchar.h>
#include <wctype.h>

enum { LAST_CHARACTER = 0x10FFFF, FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF };
enum { BAD_SEQUENCE = LAST_CHARACTER + 1, LONGEST_SEQUENCE = 4, CASE_BIT = 'a' ^ 'A' };

/* By the number of bytes that follow the first. */
static const struct {
    uint8_t mark, payload;
    uint32_t least;
} sequences[LONGEST_SEQUENCE] = {
    { 0x00, 0x7F, 0 },
    { 0xC0, 0x1F, 0x80 },
    { 0xE0, 0x0F, 0x800 },
    { 0xF0, 0x07, 0x10000 },
};

static uint32_t decode(vh_str text, size_t *size)
{
    unsigned char first = (unsigned char)text.data[0];
    *size = 1;
    if (first < 0x80)
        return first;
    size_t more = 1;
    while (more < LONGEST_SEQUENCE && (first & ~sequences[more].payload) != sequences[more].mark)
        more++;
    if (more == LONGEST_SEQUENCE || more >= text.length)
        return BAD_SEQUENCE;

    uint32_t value = first & sequences[more].payload;
    for (size_t i = 1; i <= more; i++) {
        unsigned char next = (unsigned char)text.data[i];
        if ((next & 0xC0) != 0x80)
            return BAD_SEQUENCE;
        value = value << 6 | (next & 0x3FU);
    }
    if (value < sequences[more].least || value > LAST_CHARACTER ||
        (value >= FIRST_SURROGATE && value <= LAST_SURROGATE))
        return BAD_SEQUENCE;
    *size = more + 1;
    return value;
}

bool vh_is_ascii(vh_str text)
{
    return vh_ascii_length(text) == text.length;
}

bool vh_is_utf8(vh_str text)
{
    for (size_t size = 0; (text = vh_str_from(text, vh_ascii_length(text))).length > 0;
         text = vh_str_from(text, size))
        if (decode(text, &size) == BAD_SEQUENCE)
            return false;
    return true;
}

vh_utf8_count vh_utf8_count_of(vh_str text)
{
    vh_utf8_count count = { 0 };
    for (size_t size = 0; text.length > 0; text = vh_str_from(text, size)) {
        count.strays += decode(text, &size) == BAD_SEQUENCE;
        count.characters += size > 1;
    }
    return count;
}

uint32_t vh_utf8_next(vh_str *rest)
{
    size_t size;
    uint32_t character = decode(*rest, &size);
    *rest = vh_str_from(*rest, size);
    return character == BAD_SEQUENCE ? VH_REPLACEMENT_CHARACTER : character;
}

void vh_utf8_add(vh_buffer *out, uint32_t character)
{
    size_t more = 0;
    while (more + 1 < LONGEST_SEQUENCE && character >= sequences[more + 1].least)
        more++;
    vh_buffer_add_char(out, (char)(sequences[more].mark | character >> 6 * more));
    while (more-- > 0)
        vh_buffer_add_char(out, (char)(0x80 | (character >> 6 * more & 0x3F)));
}

/* Widths and case must not depend on the locale that a calling program happens to have. This one
 * is loaded once, when the first character beyond ASCII is met, and never changes. */
static locale_t utf8_locale;

static void load_utf8_locale(void)
{
    static const char *const names[] = { "C.UTF-8", "en_US.UTF-8", "UTF-8", "" };
    for (size_t i = 0; i < ARRAY_LENGTH(names) && !utf8_locale; i++)
        utf8_locale = newlocale(LC_CTYPE_MASK, names[i], (locale_t)0);
}

/* Gives the thread's locale before the change, for uselocale() to restore. */
static locale_t enter_utf8_locale(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load_utf8_locale);
    return uselocale(utf8_locale);
}

bool vh_is_latin1_letter(uint32_t character)
{
    enum { FIRST_SMALL = 0xE0, DIVISION_SIGN = 0xF7, LAST_SMALL = 0xFE };
    uint32_t small = character | CASE_BIT;
    return small >= FIRST_SMALL && small <= LAST_SMALL && small != DIVISION_SIGN;
}

uint32_t vh_unicode_upper(uint32_t character)
{
    if (character < 0x80)
        return (uint32_t)vh_upper((char)character);
    if (vh_is_latin1_letter(character))
        return character & ~(uint32_t)CASE_BIT;
    locale_t before = enter_utf8_locale();
    wint_t upper = towupper((wint_t)character);
    uselocale(before);
    return (uint32_t)upper;
}

void vh_utf8_add_upper(vh_buffer *out, vh_str text)
{
    while (text.length > 0)
        vh_utf8_add(out, vh_unicode_upper(vh_utf8_next(&text)));
}

unsigned vh_unicode_width(uint32_t character)
{
    if (character < 0x80)
        return 1;
    locale_t before = enter_utf8_locale();
    int width = wcwidth((wchar_t)character);
    uselocale(before);
    return width < 0 ? 1 : (unsigned)width;
}

size_t vh_utf8_width(vh_str text)
{
    size_t width = 0;
    while (text.length > 0) {
        uint32_t character = vh_utf8_next(&text);
        width +=
            character == '\t' ? VH_TAB_STOP - width % VH_TAB_STOP : vh_unicode_width(character);
    }
    return width;
}

vh_str vh_utf8_within(vh_str text, size_t columns)
{
    if (vh_is_ascii(vh_str_head(text, columns + 1)))
        return vh_str_head(text, columns);
    size_t length = 0, used = 0;
    for (vh_str rest = text;
         rest.length > 0 && (used += vh_unicode_width(vh_utf8_next(&rest))) <= columns;)
        length = text.length - rest.length;
    return vh_str_head(text, length);
}

vh_str vh_utf8_head(vh_str text, size_t count)
{
    vh_str rest = text;
    for (; rest.length > 0 && count > 0; count--)
        vh_utf8_next(&rest);
    return vh_str_head(text, text.length - rest.length);
}

void vh_utf8_export(vh_buffer *out, vh_str text, const char *codeset)
{
    /* The C library takes its look-alikes from the locale, and the C locale has almost none. */
    locale_t before = enter_utf8_locale();
    vh_buffer target = { 0 };
    vh_buffer_printf(&target, "%s//TRANSLIT", codeset);
    iconv_t converter;
    bool can_convert = vh_converter_open(&converter, vh_buffer_text(&target), "UTF-8") ||
                       vh_converter_open(&converter, codeset, "UTF-8");
    while (text.length > 0) {
        if (can_convert)
            vh_convert(converter, &text, out);
        if (text.length > 0) {
            uint32_t character = vh_utf8_next(&text);
            vh_buffer_add_char(out, (char)(character < 0x80 ? character : '?'));
        }
    }
    if (can_convert)
        iconv_close(converter);
    vh_buffer_free(&target);
    uselocale(before);
}
