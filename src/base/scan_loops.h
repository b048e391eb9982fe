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
 * instructions for that width. It then has `next_stop`, `skip_ascii` and `count_bytes`. */
#include "base/array.h"
#include "base/scan.h"

#include <string.h>

#define INLINED TARGET __attribute__((always_inline)) static inline

typedef uint8_t lanes __attribute__((vector_size(LANES)));
typedef int8_t signed_lanes __attribute__((vector_size(LANES)));
typedef uint64_t lane_groups __attribute__((vector_size(LANES)));

enum { GROUPS = LANES / 8 };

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

INLINED lanes has_letter(const vh_sieve *sieve, size_t word, size_t letter, const char *bytes)
{
    return (lanes)((load(bytes + letter) | load(sieve->words[word][letter].ignored)) ==
                   load(sieve->words[word][letter].wanted));
}

/* Sets a lane for each offset at which to stop. It reads a few bytes beyond the lanes. */
INLINED lanes sift(const vh_sieve *sieve, size_t word_count, const char *bytes)
{
    _Static_assert(VH_SIEVE_DEPTH == 4, "a loop over the depth would not be unrolled at -O2");
    lanes stops = outside(load(bytes), ' ', '~') & outside(load(bytes), '\t', '\n');
    for (size_t i = 0; i < word_count; i++)
        stops |= has_letter(sieve, i, 0, bytes) & has_letter(sieve, i, 1, bytes) &
                 has_letter(sieve, i, 2, bytes) & has_letter(sieve, i, 3, bytes);
    return stops;
}

/* Asking whether any lane is set costs nearly as much as sifting, so it is done for two vectors. */
INLINED size_t sift_until_stop(const vh_sieve *sieve, size_t word_count, vh_str text, size_t at)
{
    while (at + 2 * LANES + VH_SIEVE_DEPTH <= text.length &&
           !is_any_set(sift(sieve, word_count, text.data + at) |
                       sift(sieve, word_count, text.data + at + LANES)))
        at += 2 * LANES;
    for (; at < text.length; at += LANES) {
        char padded[LANES + VH_SIEVE_DEPTH];
        const char *bytes = text.data + at;
        if (text.length - at < sizeof padded)
            bytes = memcpy(memset(padded, '\n', sizeof padded), bytes, text.length - at);
        lanes stops = sift(sieve, word_count, bytes);
        if (is_any_set(stops))
            return vh_min(at + first_set(stops), text.length);
    }
    return text.length;
}

/* With a constant count, the compiler keeps the one word of a phrase in registers. */
TARGET static size_t next_stop(const vh_sieve *sieve, vh_str text, size_t from)
{
    if (!sieve)
        return sift_until_stop(NULL, 0, text, from);
    return sieve->count == 1 ? sift_until_stop(sieve, 1, text, from)
                             : sift_until_stop(sieve, sieve->count, text, from);
}

TARGET static size_t skip_ascii(vh_str text)
{
    size_t at = 0;
    while (at + 2 * LANES <= text.length &&
           !is_any_set((load(text.data + at) | load(text.data + at + LANES)) & 0x80))
        at += 2 * LANES;
    while (at < text.length && (unsigned char)text.data[at] < 0x80)
        at++;
    return at;
}

/* Each lane counts for itself, and eight lanes are summed by one multiplication. So that the sum
 * fits in a byte, no lane counts beyond 31. */
TARGET static size_t count_bytes(vh_str text, uint8_t low, uint8_t high)
{
    size_t others = 0;
    for (size_t at = 0; at < text.length;) {
        lanes counts = { 0 };
        for (int step = 0; step < 30 && at + LANES <= text.length; step++, at += LANES)
            counts -= outside(load(text.data + at), low, high); /* a set lane is -1 */
        if (at + LANES > text.length) {
            char padded[LANES];
            memcpy(memset(padded, low, LANES), text.data + at, text.length - at);
            counts -= outside(load(padded), low, high);
            at = text.length;
        }
        for (size_t group = 0; group < GROUPS; group++)
            others += (size_t)(((lane_groups)counts)[group] * UINT64_C(0x0101010101010101) >> 56);
    }
    return text.length - others;
}
