/* scan.h - look through a lot of text, sixteen bytes at a step.
 *
 * A search passes every byte of a library through here. The vectors are those of GCC and clang,
 * which become SSE2 or NEON where there is such a thing, and plain code elsewhere. */
#ifndef BASE_SCAN_H
#define BASE_SCAN_H

#include "base/str.h"

typedef uint8_t vh_lanes __attribute__((vector_size(16)));

enum { VH_SIEVE_DEPTH = 4, VH_SIEVE_MOST_WORDS = 32 };

/* The first few letters of each word that is sought. One starts as { 0 }. */
typedef struct {
    size_t count;
    struct {
        vh_lanes ignored[VH_SIEVE_DEPTH]; /* the bits of each byte that do not matter */
        vh_lanes wanted[VH_SIEVE_DEPTH];  /* each byte, with those bits set */
    } words[VH_SIEVE_MOST_WORDS];
} vh_sieve;

static inline bool vh_is_plain_byte(char c)
{
    return (c >= ' ' && c <= '~') || c == '\t' || c == '\n';
}

/* The caller adds no more than VH_SIEVE_MOST_WORDS. */
void vh_sieve_add(vh_sieve *sieve, vh_str word);

/* The first offset at or after `from` where one of the words may start, in either case, or where a
 * byte is not plain. The text's length if there is none. */
size_t vh_sieve_next(const vh_sieve *sieve, vh_str text, size_t from);

/* The first offset at or after `from` of a byte that is not plain, or else the text's length. */
size_t vh_skip_plain(vh_str text, size_t from);

/* How many bytes have a value from `low` to `high`. */
size_t vh_count_bytes(vh_str text, uint8_t low, uint8_t high);

#endif
