/* str.h - a view of bytes that something else owns. It need not end in NUL, and may hold one. */
#ifndef BASE_STR_H
#define BASE_STR_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *data; /* may be NULL when the length is 0 */
    size_t length;
} vh_str;

/* The bytes of some text from `start` up to `end`. */
typedef struct {
    size_t start, end;
} vh_range;

#define VH_STR(literal) ((vh_str){ "" literal, sizeof(literal) - 1 })

/* The two arguments of "%.*s". */
#define VH_STR_ARG(text) (int)(text).length, (text).length ? (text).data : ""

static inline bool vh_is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static inline bool vh_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* "Folded", here and below, means with a to z taken as A to Z, whatever the locale. */
static inline char vh_upper(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

static inline char vh_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool vh_is_letter(char c)
{
    return vh_upper(c) >= 'A' && vh_upper(c) <= 'Z';
}

static inline bool vh_is_alphanumeric(char c)
{
    return vh_is_letter(c) || vh_is_digit(c);
}

/* Unlike strchr(), this finds a NUL in no set. */
bool vh_is_one_of(char c, const char *set);

/* True for each byte of a UTF-8 character but its first. */
static inline bool vh_is_utf8_tail(char c)
{
    return ((unsigned char)c & 0xC0) == 0x80;
}

/* NULL gives an empty view. */
vh_str vh_str_of(const char *text);

/* The first `length` bytes, or all that there are. */
static inline vh_str vh_str_head(vh_str text, size_t length)
{
    return (vh_str){ text.data, length < text.length ? length : text.length };
}

/* The bytes from `start` on, which are none if it is past the end. */
static inline vh_str vh_str_from(vh_str text, size_t start)
{
    start = start < text.length ? start : text.length;
    return (vh_str){ start > 0 ? text.data + start : text.data, text.length - start };
}

/* The bytes in a range, as far as the text goes. */
static inline vh_str vh_str_part(vh_str text, vh_range range)
{
    return vh_str_from(vh_str_head(text, range.end), range.start);
}

/* Remove blanks and tabs. */
vh_str vh_str_trim(vh_str text);
vh_str vh_str_trim_start(vh_str text);
vh_str vh_str_trim_end(vh_str text);

/* The position of the first byte that is in the set, or else the length. */
size_t vh_str_find(vh_str text, const char *set);

/* True if the part is anywhere in the text. */
bool vh_str_contains(vh_str text, vh_str part);

/* Takes from *rest the text up to the next separator, and that separator. */
vh_str vh_str_split(vh_str *rest, const char *separators);

/* The last piece that vh_str_split() would take. */
vh_str vh_str_last_piece(vh_str text, const char *separators);

/* Order is by unsigned byte, a prefix before its extensions. */
int vh_str_compare(vh_str a, vh_str b);
int vh_str_compare_folded(vh_str a, vh_str b);
bool vh_str_equal(vh_str a, vh_str b);
bool vh_str_equal_folded(vh_str a, vh_str b);
bool vh_str_starts(vh_str text, vh_str prefix);
bool vh_str_starts_folded(vh_str text, vh_str prefix);
bool vh_str_ends(vh_str text, vh_str suffix);

/* An empty text starts and ends with no byte of any set. */
bool vh_str_starts_one_of(vh_str text, const char *set);
bool vh_str_ends_one_of(vh_str text, const char *set);

/* The text from its first byte that is not in the set. */
vh_str vh_str_skip(vh_str text, const char *set);

/* True if the word is one in a list that has blanks between its words, when both are folded. */
bool vh_is_among(vh_str word, const char *list);

/* True if any of a to z is in it. */
bool vh_has_lower_case(vh_str text);

/* True if any of A to Z is in it. */
bool vh_has_capital(vh_str text);

/* False unless the text is all decimal digits, and their value at most `most`. */
bool vh_str_number(vh_str text, uint64_t most, uint64_t *out);

/* A C string for the caller to free, or NULL if memory ran out. */
char *vh_str_copy(vh_str text);

#endif
