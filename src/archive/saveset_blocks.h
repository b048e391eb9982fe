/* saveset_blocks.h - the blocks of a BACKUP saveset, checked and if need be rebuilt. */
#ifndef ARCHIVE_SAVESET_BLOCKS_H
#define ARCHIVE_SAVESET_BLOCKS_H

#include "archive/crc.h"
#include "base/file_source.h"

enum { VH_BLOCK_HEADER_SIZE = 256 };

typedef struct {
    vh_file_source *file; /* borrowed */
    size_t size;          /* of a block */
    size_t count;         /* of whole blocks */
    size_t group_size;    /* the blocks of records before each XOR block; the caller sets it */

    /* The rest is private. */
    vh_crc_tables crc;
    char *window, *rebuilt;
    size_t window_first, window_count;
} vh_saveset_blocks;

typedef enum {
    VH_BLOCK_SOUND,
    VH_BLOCK_REBUILT,
    VH_BLOCK_XOR,  /* it has no records */
    VH_BLOCK_LOST, /* it is damaged, and was a block of records as far as can be told */
    VH_BLOCK_JUNK, /* it is damaged past recognition, or was never a block */
} vh_block_state;

typedef struct {
    vh_block_state state;
    vh_str bytes; /* with the header, if it is sound or rebuilt; valid until the next read */
} vh_saveset_block;

/* True if the bytes start with the header of a saveset's block. */
bool vh_is_block_header(vh_str bytes);

/* The number of the volume that a block is on, from 1. */
unsigned vh_block_volume(vh_str block);

/* The file must start with a block's header. Close the blocks whatever the result. */
vh_status vh_saveset_blocks_open(vh_saveset_blocks *blocks, vh_file_source *file, vh_error *error);
void vh_saveset_blocks_close(vh_saveset_blocks *blocks);

/* Reads the block at an index, which is from 0 and less than the count. */
vh_status vh_saveset_block_read(vh_saveset_blocks *blocks, size_t index, vh_saveset_block *out,
                                vh_error *error);

/* Gives a block of records without checking it. It gives no bytes for an XOR block, which is known
 * by its place, and is false for anything else. */
bool vh_saveset_block_peek(vh_saveset_blocks *blocks, size_t index, vh_str *out);

/* True if the file ends in the middle of a block of records. */
bool vh_saveset_ends_early(vh_saveset_blocks *blocks);

#endif
