/* unicode.h - UTF-8, the encoding of all text above the store, whatever the caller's locale. */
#ifndef BASE_UNICODE_H
#define BASE_UNICODE_H

#include "base/buffer.h"

enum { VH_REPLACEMENT_CHARACTER = 0xFFFD, VH_TAB_STOP = 8 };

bool vh_is_ascii(vh_str text);
bool vh_is_utf8(vh_str text);

typedef struct {
    size_t characters; /* of UTF-8 beyond ASCII */
    size_t strays;     /* bytes that are not UTF-8 */
} vh_utf8_count;

vh_utf8_count vh_utf8_count_of(vh_str text);

/* Takes one character off *rest, which must not be empty. A bad byte gives the replacement. */
uint32_t vh_utf8_next(vh_str *rest);

/* Appends one character. */
void vh_utf8_add(vh_buffer *out, uint32_t character);

/* True for a letter beyond ASCII whose capital and small forms are both in Latin-1. */
bool vh_is_latin1_letter(uint32_t character);

/* Appends the text in upper case. */
void vh_utf8_add_upper(vh_buffer *out, vh_str text);
uint32_t vh_unicode_upper(uint32_t character);

/* Screen columns: 0 for a combining mark, 2 for a wide character. */
unsigned vh_unicode_width(uint32_t character);

/* The columns that the text takes from a tab stop. */
size_t vh_utf8_width(vh_str text);

/* As many whole characters from the start as fit in the columns. The text has no tab. */
vh_str vh_utf8_within(vh_str text, size_t columns);

/* The first `count` characters, or all that there are. */
vh_str vh_utf8_head(vh_str text, size_t count);

/* Appends the text in the iconv encoding `codeset`, with look-alikes for what that lacks. */
void vh_utf8_export(vh_buffer *out, vh_str text, const char *codeset);

#endif
