/* format.h - where things are in a library's blocks. docs/file-format.md tells the whole story. */
#ifndef STORE_FORMAT_H
#define STORE_FORMAT_H

#include "base/bytes.h"
#include "store/store.h"

#include <string.h>

enum { BLOCK_SIZE = 512, HEADER_VBN = 1, FIRST_RESERVED_VBN = 2 };

enum {
    SANITY_AT = 4,
    SANITY_V2 = 123454321,
    SANITY_PLAIN = 0x0DEC2581,
    SANITY_REDUCED = 0x13071956,
    SANITY_FORMAT_4 = 0x0DEC2583,
    SANITY_FORMAT_5 = 0x0DEC2585,
    SANITY_FORMAT_6 = 0x0DEC2587,
};

enum {
    FORMAT_CLASSIC = 3,
    FORMAT_WIDE_KEYS = 4,  /* from here on, index entries have a 16-bit length and flags */
    FORMAT_CONTIGUOUS = 5, /* from here on, a module is one run of bytes */
    FORMAT_LATEST = 6,
};

/* Data and history blocks */
enum {
    DATA_RECORDS_AT = 0,
    DATA_LINK_AT = 2,
    HISTORY_LINK_AT = 0,
    PAYLOAD_AT = 6,
    PAYLOAD_SIZE = BLOCK_SIZE - PAYLOAD_AT,
    LENGTH_SIZE = 2,
    LINK_SIZE = 4,
};

#define END_OF_MODULE VH_STR("w\0w")

/* The format has no type for "any architecture", so the name of the creator ends in this. */
#define ANY_ARCHITECTURE_MARK " (any CPU)"

/* Free blocks */
enum { FREE_LINK_AT = 0, FREE_RUN_LENGTH_AT = 8 };

/* Module headers */
enum {
    MODULE_MARK_AT = 1,
    MODULE_MARK = 0xAD,
    MODULE_REFERENCES_AT = 4,
    MODULE_TIME_AT = 8,
    CONTIGUOUS_SIZE_AT = 56,
    CONTIGUOUS_HEADER_LEAST = CONTIGUOUS_SIZE_AT + 4,
};

/* Index blocks and their entries */
enum {
    INDEX_USED_AT = 0,
    INDEX_PARENT_AT = 2,
    INDEX_ENTRIES_AT = 12,
    INDEX_SPACE = BLOCK_SIZE - INDEX_ENTRIES_AT,
    RFA_SIZE = 6,
    CHILD_OFFSET = 0xFFFF, /* the entry's VBN is an index block */
    BINARY_KEY_SIZE = 4,
    WIDE_FLAGS_AT = RFA_SIZE + 2,
    WIDE_KEY_AT = WIDE_FLAGS_AT + 1,
};

/* What I64 indexes keep outside their blocks */
enum {
    KEY_ATTRIBUTES = VH_KEY_WEAK | VH_KEY_GROUP,
    KEY_HAS_LIST = 4,
    KEY_IS_LONG = 8,
    LIST_COUNT = KEY_ATTRIBUTES + 1, /* one list for each mixture of attributes */
    LIST_HEADS_SIZE = LIST_COUNT * RFA_SIZE + 2,
    LIST_NODE_SIZE = 2 * RFA_SIZE,
    PIECE_HEADER_SIZE = LENGTH_SIZE + RFA_SIZE,
    SIDE_DATA_AT = 2,
};

static inline vh_rfa read_rfa(vh_reader *reader, size_t at)
{
    return (vh_rfa){ vh_read_u32(reader, at), vh_read_u16(reader, at + LINK_SIZE) };
}

static inline void write_rfa(char *field, vh_rfa rfa)
{
    vh_write_number(field, LINK_SIZE, rfa.vbn);
    vh_write_number(field + LINK_SIZE, RFA_SIZE - LINK_SIZE, rfa.offset);
}

static inline void write_bytes(char *field, vh_str bytes)
{
    if (bytes.length > 0)
        memcpy(field, bytes.data, bytes.length);
}

/* An address as the key of a vh_map. `space` has RFA_SIZE bytes. */
static inline vh_str rfa_key(char *space, vh_rfa rfa)
{
    write_rfa(space, rfa);
    return (vh_str){ space, RFA_SIZE };
}

/* Notices, in constant memory, that a chain has come round again (Brent's method). It starts as
 * { 0 }. */
typedef struct {
    uint64_t landmark, steps;
} loop_guard;

static inline bool comes_round(loop_guard *guard, uint64_t position)
{
    if (guard->steps > 0 && position == guard->landmark)
        return true;
    guard->steps++;
    if ((guard->steps & (guard->steps - 1)) == 0)
        guard->landmark = position;
    return false;
}

#endif
