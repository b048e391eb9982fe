#include "base/scan_wide.h"

#include "config.h"

#if HAVE_AVX2_CHOICE
#define LANES 32
#define TARGET __attribute__((target("avx2")))
#include "base/scan_loops.h"

const vh_scan_loops *vh_wide_scan_loops(void)
{
    static const vh_scan_loops avx2 = { next_stop, skip_plain, skip_ascii, count_bytes };
    return __builtin_cpu_supports("avx2") ? &avx2 : NULL;
}
#else
const vh_scan_loops *vh_wide_scan_loops(void)
{
    return NULL;
}
#endif
