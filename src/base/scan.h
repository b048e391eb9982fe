/* scan.h - look through a lot of text, many bytes at a step. A search passes every byte of a
 * library through here. */
#ifndef BASE_SCAN_H
#define BASE_SCAN_H

#include "base/str.h"

enum { VH_SIEVE_DEPTH = 6, VH_SIEVE_MOST_WORDS = 32, VH_MOST_LANES = 32 };

/* A word is sought by three letters among its first VH_SIEVE_DEPTH. Each letter is repeated, so
 * that it can be loaded as a vector. */
typedef struct {
    char first[VH_MOST_LANES], middle[VH_MOST_LANES], last[VH_MOST_LANES];
    size_t middle_at, last_at;
} vh_sieve_word;

/* One starts as { 0 }. */
typedef struct {
    size_t count;
    vh_sieve_word words[VH_SIEVE_MOST_WORDS];
} vh_sieve;

static inline bool vh_is_plain_byte(char c)
{
    return (c >= ' ' && c <= '~') || c == '\t' || c == '\n';
}

/* The word is not empty, and the caller adds no more than VH_SIEVE_MOST_WORDS. */
void vh_sieve_add(vh_sieve *sieve, vh_str word);

/* The first offset at or after `from` where one of the words may start, in either case, or where a
 * byte is beyond ASCII. The text's length if there is none. The caller checks each stop. */
size_t vh_sieve_next(const vh_sieve *sieve, vh_str text, size_t from);

/* The first offset at or after `from` of a byte that is not plain, or else the text's length. */
size_t vh_skip_plain(vh_str text, size_t from);

/* The first offset of a byte beyond ASCII, or else the text's length. */
size_t vh_ascii_length(vh_str text);

/* How many bytes have a value from `low` to `high`. */
size_t vh_count_bytes(vh_str text, uint8_t low, uint8_t high);

#endif
