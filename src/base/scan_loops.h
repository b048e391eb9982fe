/* scan_loops.h - the loops behind scan.h, written once for any width of vector.
 *
 * The vectors are those of GCC and clang, which become SSE2, AVX2 or NEON where there is such a
 * thing, and plain code elsewhere. A comparison of vectors sets all the bits of each lane where it
 * holds. Seeking "mi" in eight lanes goes like this:
 *
 *     the text           a d d _ m i l k        == 'm'   . . . . X . . .
 *     one byte further   d d _ m i l k .        == 'i'   . . . . X . . .      so stop at 4
 *
 * The file that includes this one first defines LANES, and TARGET as the attribute that allows the
 * instructions for that width. It then has the functions of a vh_scan_loops. */
#include "base/array.h"
#include "base/scan.h"

#include <string.h>

#define INLINED TARGET __attribute__((always_inline)) static inline

typedef uint8_t lanes __attribute__((vector_size(LANES)));
typedef int8_t signed_lanes __attribute__((vector_size(LANES)));
typedef uint64_t lane_groups __attribute__((vector_size(LANES)));

/* Asking whether any lane is set costs more than a comparison, so it is done once in a stride. */
enum { GROUPS = LANES / 8, STRIDE = 4 * LANES, BEYOND_ASCII = 0x80, CASE_BIT = 'a' ^ 'A' };

INLINED lanes load(const char *bytes)
{
    lanes loaded;
    memcpy(&loaded, bytes, sizeof loaded);
    return loaded;
}

/* The addition moves the range to the very bottom of the signed bytes. */
INLINED lanes outside(lanes bytes, uint8_t low, uint8_t high)
{
    return (lanes)((signed_lanes)(bytes + (uint8_t)(0x80 - low)) > (int8_t)(high - low - 0x80));
}

INLINED bool is_any_set(lanes bytes)
{
    lane_groups groups = (lane_groups)bytes;
    return (groups[0] | groups[1] | groups[GROUPS - 2] | groups[GROUPS - 1]) != 0;
}

INLINED size_t first_set(lanes bytes)
{
    lane_groups groups = (lane_groups)bytes;
    size_t group = 0;
    while (!groups[group])
        group++;
    bool is_big_endian = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__;
    int bit = is_big_endian ? __builtin_clzll(groups[group]) : __builtin_ctzll(groups[group]);
    return 8 * group + (size_t)bit / 8;
}

INLINED lanes starts_word(const vh_sieve_word *word, const char *bytes)
{
    lanes differences = (load(bytes) ^ load(word->first)) |
                        (load(bytes + word->middle_at) ^ load(word->middle)) |
                        (load(bytes + word->last_at) ^ load(word->last));
    return (lanes)((differences & (uint8_t)~CASE_BIT) == 0);
}

INLINED bool stride_has_stop(const vh_sieve_word *words, size_t count, const char *a)
{
    const char *b = a + LANES, *c = b + LANES, *d = c + LANES;
    lanes stops = (load(a) | load(b) | load(c) | load(d)) & BEYOND_ASCII;
    for (size_t i = 0; i < count; i++)
        stops |= starts_word(&words[i], a) | starts_word(&words[i], b) | starts_word(&words[i], c) |
                 starts_word(&words[i], d);
    return is_any_set(stops);
}

/* The comparisons read up to VH_SIEVE_DEPTH bytes beyond the lanes, so the text's end is copied. */
INLINED size_t sift(const vh_sieve_word *words, size_t count, vh_str text, size_t at)
{
    while (at + STRIDE + VH_SIEVE_DEPTH <= text.length &&
           !stride_has_stop(words, count, text.data + at))
        at += STRIDE;
    for (; at < text.length; at += LANES) {
        char padded[LANES + VH_SIEVE_DEPTH];
        const char *bytes = text.data + at;
        if (text.length - at < sizeof padded)
            bytes = memcpy(memset(padded, '\n', sizeof padded), bytes, text.length - at);
        lanes stops = load(bytes) & BEYOND_ASCII;
        for (size_t i = 0; i < count; i++)
            stops |= starts_word(&words[i], bytes);
        if (is_any_set(stops))
            return vh_min(at + first_set(stops), text.length);
    }
    return text.length;
}

/* With a constant count, the compiler keeps the one word of a phrase in registers. */
TARGET static size_t next_stop(const vh_sieve *sieve, vh_str text, size_t from)
{
    return sieve->count == 1 ? sift(sieve->words, 1, text, from)
                             : sift(sieve->words, sieve->count, text, from);
}

INLINED lanes not_plain(const char *bytes)
{
    return outside(load(bytes), ' ', '~') & outside(load(bytes), '\t', '\n');
}

TARGET static size_t skip_plain(vh_str text, size_t at)
{
    while (at + 2 * LANES <= text.length &&
           !is_any_set(not_plain(text.data + at) | not_plain(text.data + at + LANES)))
        at += 2 * LANES;
    while (at < text.length && vh_is_plain_byte(text.data[at]))
        at++;
    return vh_min(at, text.length);
}

TARGET static size_t skip_ascii(vh_str text)
{
    size_t at = 0;
    while (at + STRIDE <= text.length && !stride_has_stop(NULL, 0, text.data + at))
        at += STRIDE;
    while (at + LANES <= text.length && !is_any_set(load(text.data + at) & BEYOND_ASCII))
        at += LANES;
    while (at < text.length && (unsigned char)text.data[at] < BEYOND_ASCII)
        at++;
    return at;
}

/* Neighbouring lanes are added first, so that one multiplication can sum the four pairs. */
INLINED size_t sum_lanes(lanes counts)
{
    const uint64_t low_bytes = UINT64_C(0x00FF00FF00FF00FF);
    lane_groups groups = (lane_groups)counts;
    lane_groups pairs = (groups & low_bytes) + (groups >> 8 & low_bytes);
    uint64_t sum = 0;
    for (size_t group = 0; group < GROUPS; group++)
        sum += pairs[group];
    return (size_t)(sum * UINT64_C(0x0001000100010001) >> 48);
}

/* Each lane counts for itself, and is summed before it can overflow. A set lane is -1. */
TARGET static size_t count_bytes(vh_str text, uint8_t low, uint8_t high)
{
    enum { LONGEST_RUN = UINT8_MAX / 4 * STRIDE };
    size_t others = 0, at = 0;
    while (text.length - at >= STRIDE) {
        lanes counts = { 0 };
        for (size_t end = at + vh_min(text.length - at, LONGEST_RUN); at + STRIDE <= end;
             at += STRIDE) {
            const char *a = text.data + at, *b = a + LANES, *c = b + LANES, *d = c + LANES;
            counts -= outside(load(a), low, high) + outside(load(b), low, high) +
                      outside(load(c), low, high) + outside(load(d), low, high);
        }
        others += sum_lanes(counts);
    }
    lanes counts = { 0 };
    for (; at + LANES <= text.length; at += LANES)
        counts -= outside(load(text.data + at), low, high);
    char padded[LANES];
    memset(padded, low, LANES);
    if (at < text.length)
        memcpy(padded, text.data + at, text.length - at);
    return text.length - others - sum_lanes(counts - outside(load(padded), low, high));
}
