#include "base/scan.h"

#include "base/scan_wide.h"

#define LANES 16
#define TARGET
#include "base/scan_loops.h"

static const vh_scan_loops *loops(void)
{
    static const vh_scan_loops narrow = { next_stop, skip_plain, skip_ascii, count_bytes };
    const vh_scan_loops *wide = vh_wide_scan_loops();
    return wide ? wide : &narrow;
}

/* Letters that stand apart are seldom found together by chance, as neighbours such as "con" are. */
void vh_sieve_add(vh_sieve *sieve, vh_str word)
{
    vh_sieve_word *added = &sieve->words[sieve->count++];
    added->last_at = vh_min(word.length, VH_SIEVE_DEPTH) - 1;
    added->middle_at = added->last_at / 2;
    memset(added->first, word.data[0], VH_MOST_LANES);
    memset(added->middle, word.data[added->middle_at], VH_MOST_LANES);
    memset(added->last, word.data[added->last_at], VH_MOST_LANES);
}

size_t vh_sieve_next(const vh_sieve *sieve, vh_str text, size_t from)
{
    return loops()->next_stop(sieve, text, from);
}

size_t vh_skip_plain(vh_str text, size_t from)
{
    return loops()->skip_plain(text, from);
}

size_t vh_ascii_length(vh_str text)
{
    return loops()->skip_ascii(text);
}

size_t vh_count_bytes(vh_str text, uint8_t low, uint8_t high)
{
    return loops()->count_bytes(text, low, high);
}
