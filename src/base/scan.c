#include "base/scan.h"

#include "base/scan_wide.h"

#define LANES 16
#define TARGET
#include "base/scan_loops.h"

enum { CASE_BIT = 'a' ^ 'A' };

static const vh_scan_loops *loops(void)
{
    static const vh_scan_loops narrow = { next_stop, skip_ascii, count_bytes };
    const vh_scan_loops *wide = vh_wide_scan_loops();
    return wide ? wide : &narrow;
}

void vh_sieve_add(vh_sieve *sieve, vh_str word)
{
    for (size_t i = 0; i < VH_SIEVE_DEPTH; i++) {
        bool is_past_end = i >= word.length;
        int ignored = is_past_end ? UINT8_MAX : vh_is_letter(word.data[i]) ? CASE_BIT : 0;
        int wanted = is_past_end ? UINT8_MAX : word.data[i] | ignored;
        memset(sieve->words[sieve->count][i].ignored, ignored, VH_MOST_LANES);
        memset(sieve->words[sieve->count][i].wanted, wanted, VH_MOST_LANES);
    }
    sieve->count++;
}

size_t vh_sieve_next(const vh_sieve *sieve, vh_str text, size_t from)
{
    return loops()->next_stop(sieve, text, from);
}

size_t vh_skip_plain(vh_str text, size_t from)
{
    return loops()->next_stop(NULL, text, from);
}

size_t vh_ascii_length(vh_str text)
{
    return loops()->skip_ascii(text);
}

size_t vh_count_bytes(vh_str text, uint8_t low, uint8_t high)
{
    return loops()->count_bytes(text, low, high);
}
