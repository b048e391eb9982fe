/* scan_wide.h - the loops of scan.h in wider vectors than every processor of its kind has. */
#ifndef BASE_SCAN_WIDE_H
#define BASE_SCAN_WIDE_H

#include "base/scan.h"

typedef struct {
    size_t (*next_stop)(const vh_sieve *sieve, vh_str text, size_t from);
    size_t (*skip_plain)(vh_str text, size_t from);
    size_t (*skip_ascii)(vh_str text);
    size_t (*count_bytes)(vh_str text, uint8_t low, uint8_t high);
} vh_scan_loops;

/* NULL if this processor has no such vectors. */
const vh_scan_loops *vh_wide_scan_loops(void);

#endif
