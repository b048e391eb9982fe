/* blocks.h - a file as numbered blocks, seen through one window.
 *
 * The window grows while access is sequential, so a lookup reads a few kilobytes and a scan makes
 * few system calls. The file is read rather than mapped: one that shrinks gives an error, not a
 * signal. A block that any call hands out is valid until the next call. */
#ifndef STORE_BLOCKS_H
#define STORE_BLOCKS_H

#include "base/file_source.h"
#include "store/format.h"

typedef struct {
    vh_file_source *file; /* held; in a transaction it is the private copy, open for writing */
    uint32_t count;
    vh_buffer window;
    uint32_t first, held;            /* the window's blocks */
    size_t run;                      /* how many blocks have been read in sequence before them */
    uint32_t dirty_start, dirty_end; /* those of them that are yet to be written, from 0 */
    size_t unsynced; /* how many have been written since the disk was last set to work */
} vh_blocks;

static inline bool vh_blocks_holds(const vh_blocks *blocks, uint32_t vbn)
{
    return vbn >= blocks->first && vbn - blocks->first < blocks->held;
}

static inline char *vh_blocks_place_of(const vh_blocks *blocks, uint32_t vbn)
{
    return blocks->window.data + (size_t)(vbn - blocks->first) * BLOCK_SIZE;
}

/* Moves the window to a block. It is the slow part of vh_blocks_read(). */
vh_status vh_blocks_load(vh_blocks *blocks, uint32_t vbn, vh_error *error);

static inline vh_status vh_blocks_read(vh_blocks *blocks, uint32_t vbn, vh_reader *out,
                                       vh_error *error)
{
    if (!vh_blocks_holds(blocks, vbn))
        VH_TRY(vh_blocks_load(blocks, vbn, error));
    *out = (vh_reader){ .bytes = { vh_blocks_place_of(blocks, vbn), BLOCK_SIZE } };
    return VH_OK;
}

/* Appends bytes that run straight through the file, whatever the blocks. */
vh_status vh_blocks_read_run(vh_blocks *blocks, vh_rfa start, size_t size, vh_buffer *out,
                             vh_error *error);

/* Gives a block to change. */
vh_status vh_blocks_edit(vh_blocks *blocks, uint32_t vbn, char **out, vh_error *error);

/* Gives a block of zeros to fill in, which may be past the end of the file. */
vh_status vh_blocks_blank(vh_blocks *blocks, uint32_t vbn, char **out, vh_error *error);

vh_status vh_blocks_flush(vh_blocks *blocks, vh_error *error);
void vh_blocks_close(vh_blocks *blocks);

#endif
