#include "base/scan.h"

#include "base/array.h"

#include <string.h>

enum { LANES = sizeof(vh_lanes), CASE_BIT = 'a' ^ 'A' };

static vh_lanes load(const char *bytes)
{
    vh_lanes lanes;
    memcpy(&lanes, bytes, sizeof lanes);
    return lanes;
}

static vh_lanes spread(uint8_t byte)
{
    return (vh_lanes){ 0 } + byte;
}

/* A comparison of vectors sets all the bits of each lane where it holds. */
static vh_lanes within(vh_lanes lanes, uint8_t low, uint8_t high)
{
    return (vh_lanes)(lanes - low <= spread((uint8_t)(high - low)));
}

static bool is_any_set(vh_lanes lanes)
{
    uint64_t halves[2];
    memcpy(halves, &lanes, sizeof halves);
    return (halves[0] | halves[1]) != 0;
}

static size_t first_set(vh_lanes lanes)
{
    size_t lane = 0;
    while (!lanes[lane])
        lane++;
    return lane;
}

void vh_sieve_add(vh_sieve *sieve, vh_str word)
{
    for (size_t i = 0; i < VH_SIEVE_DEPTH; i++) {
        bool is_past_end = i >= word.length;
        uint8_t byte = is_past_end ? 0 : (uint8_t)vh_upper(word.data[i]);
        uint8_t ignored = is_past_end ? UINT8_MAX : byte >= 'A' && byte <= 'Z' ? CASE_BIT : 0;
        sieve->words[sieve->count].ignored[i] = spread(ignored);
        sieve->words[sieve->count].wanted[i] = spread(byte | ignored);
    }
    sieve->count++;
}

/* Sets a lane for each of sixteen offsets at which to stop. It reads a few bytes beyond them. */
static inline vh_lanes sift(const vh_sieve *sieve, const char *bytes)
{
    _Static_assert(VH_SIEVE_DEPTH == 4, "a loop over the depth would not be unrolled at -O2");
    vh_lanes first = load(bytes), second = load(bytes + 1), third = load(bytes + 2),
             fourth = load(bytes + 3);
    vh_lanes stops = ~(within(first, ' ', '~') | within(first, '\t', '\n'));
    for (size_t i = 0; sieve && i < sieve->count; i++) {
        const vh_lanes *ignored = sieve->words[i].ignored, *wanted = sieve->words[i].wanted;
        stops |= (vh_lanes)((first | ignored[0]) == wanted[0]) &
                 (vh_lanes)((second | ignored[1]) == wanted[1]) &
                 (vh_lanes)((third | ignored[2]) == wanted[2]) &
                 (vh_lanes)((fourth | ignored[3]) == wanted[3]);
    }
    return stops;
}

static inline size_t next_stop(const vh_sieve *sieve, vh_str text, size_t at)
{
    for (; at + LANES + VH_SIEVE_DEPTH <= text.length; at += LANES) {
        vh_lanes stops = sift(sieve, text.data + at);
        if (is_any_set(stops))
            return at + first_set(stops);
    }
    for (; at < text.length; at += LANES) {
        char padded[LANES + VH_SIEVE_DEPTH];
        memset(padded, '\n', sizeof padded);
        memcpy(padded, text.data + at, text.length - at);
        vh_lanes stops = sift(sieve, padded);
        if (is_any_set(stops))
            return vh_min(at + first_set(stops), text.length);
    }
    return text.length;
}

size_t vh_sieve_next(const vh_sieve *sieve, vh_str text, size_t from)
{
    return next_stop(sieve, text, from);
}

size_t vh_skip_plain(vh_str text, size_t from)
{
    return next_stop(NULL, text, from);
}

size_t vh_count_bytes(vh_str text, uint8_t low, uint8_t high)
{
    size_t count = 0, at = 0;
    while (at + LANES <= text.length) {
        vh_lanes counts = { 0 };
        for (size_t step = 0; step < UINT8_MAX && at + LANES <= text.length; step++, at += LANES)
            counts -= within(load(text.data + at), low, high); /* a set lane is -1 */
        for (size_t lane = 0; lane < LANES; lane++)
            count += counts[lane];
    }
    for (; at < text.length; at++)
        count += (uint8_t)text.data[at] >= low && (uint8_t)text.data[at] <= high;
    return count;
}
