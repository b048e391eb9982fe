/* dcx.h - DEC's data compression: Huffman codes, with a tree chosen by the byte before. */
#ifndef STORE_DCX_H
#define STORE_DCX_H

#include "base/buffer.h"

enum { DCX_BYTES = 256, DCX_END = DCX_BYTES, DCX_SYMBOLS, DCX_SLOTS = 2 * DCX_BYTES };

/* The map in the file. Offsets count from the start of the map, or of the submap. */
enum {
    DCX_SANITY = 0x5BF5A3A7,
    DCX_SIZE_AT = 0,
    DCX_SANITY_AT = 8,
    DCX_COUNT_AT = 16,
    DCX_FIRST_AT = 18,
    DCX_HEADER_SIZE = 20,

    SUBMAP_SIZE_AT = 0,
    SUBMAP_LOWEST_AT = 2,
    SUBMAP_HIGHEST_AT = 3,
    SUBMAP_LEAVES_AT = 6,
    SUBMAP_NODES_AT = 8,
    SUBMAP_NEXT_AT = 10,
    SUBMAP_HEADER_SIZE = 12,
};

typedef struct vh_dcx vh_dcx;

/* VH_DAMAGED for a malformed map, VH_SYSTEM if memory ran out. */
vh_status vh_dcx_parse(vh_str map, vh_dcx **out);

/* Accepts NULL. */
void vh_dcx_free(vh_dcx *dcx);

/* Appends the expanded record. False if the record is corrupt. */
bool vh_dcx_expand(const vh_dcx *dcx, vh_str packed, vh_buffer *out);

/* Appends the reduced record. False if the map has no code for one of its bytes. */
bool vh_dcx_reduce(const vh_dcx *dcx, vh_str record, vh_buffer *out);

/* How often each symbol follows each byte, or (DCX_END) starts a record. It starts zeroed. */
typedef struct {
    uint64_t counts[DCX_SYMBOLS][DCX_SYMBOLS];
} vh_dcx_survey;

void vh_dcx_survey_add(vh_dcx_survey *survey, vh_str record);

/* Appends a map that suits the surveyed records, and that can code any other record too. */
void vh_dcx_design(const vh_dcx_survey *survey, vh_buffer *map);

#endif
