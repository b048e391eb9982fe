#include "store/blocks.h"

#include "base/file.h"
#include "base/messages.h"
#include "store/messages.h"

enum { SMALLEST_WINDOW = 8, LARGEST_READ = 128, LARGEST_WINDOW = 512, WRITEBACK_STEP = 4096 };

static uint64_t offset_of(uint32_t vbn)
{
    return (uint64_t)(vbn - 1) * BLOCK_SIZE;
}

vh_status vh_blocks_flush(vh_blocks *blocks, vh_error *error)
{
    if (blocks->dirty_start == blocks->dirty_end)
        return VH_OK;
    uint32_t vbn = blocks->first + blocks->dirty_start;
    size_t count = blocks->dirty_end - blocks->dirty_start;
    vh_str bytes = { vh_blocks_place_of(blocks, vbn), count * BLOCK_SIZE };
    int problem = vh_file_write_at(blocks->file->fd, offset_of(vbn), bytes);
    if (problem)
        return vh_fail_system(error, problem, MSG_WRITE, blocks->file->name);
    blocks->unsynced += count;
    if (blocks->unsynced >= WRITEBACK_STEP) {
        vh_file_start_writeback(blocks->file->fd);
        blocks->unsynced = 0;
    }
    blocks->dirty_start = blocks->dirty_end = 0;
    return VH_OK;
}

static vh_status empty_window_at(vh_blocks *blocks, uint32_t vbn, vh_error *error)
{
    VH_TRY(vh_blocks_flush(blocks, error));
    blocks->first = vbn;
    blocks->held = 0;
    vh_buffer_clear(&blocks->window);
    return VH_OK;
}

vh_status vh_blocks_load(vh_blocks *blocks, uint32_t vbn, vh_error *error)
{
    if (vbn == 0 || vbn > blocks->count)
        return vh_fail(error, MSG_PAST_END, blocks->file->name, vbn);
    /* Fresh memory costs more than a system call, so the window grows only for a long run. One
     * jump does not undo that, since threads that share a file leap over each other. */
    bool is_next = vbn == blocks->first + blocks->held;
    blocks->run = is_next ? blocks->run + blocks->held : blocks->run / 2;
    size_t wanted = vh_max(blocks->run / 4, SMALLEST_WINDOW);
    wanted = vh_min(vh_min(wanted, LARGEST_READ), blocks->count - vbn + 1) * BLOCK_SIZE;

    VH_TRY(empty_window_at(blocks, vbn, error));
    VH_TRY(vh_file_source_append(blocks->file, offset_of(vbn), wanted, &blocks->window, error));
    blocks->held = (uint32_t)(blocks->window.length / BLOCK_SIZE);
    blocks->window.length -= blocks->window.length % BLOCK_SIZE;
    return blocks->held > 0 ? VH_OK : vh_fail(error, MSG_SHRANK, blocks->file->name, vbn);
}

vh_status vh_blocks_read_run(vh_blocks *blocks, vh_rfa start, size_t size, vh_buffer *out,
                             vh_error *error)
{
    size_t offset = start.offset % BLOCK_SIZE;
    for (uint32_t vbn = start.vbn + start.offset / BLOCK_SIZE; size > 0; vbn++, offset = 0) {
        vh_reader block;
        VH_TRY(vh_blocks_read(blocks, vbn, &block, error));
        vh_str part = vh_str_head(vh_str_from(block.bytes, offset), size);
        vh_buffer_add(out, part);
        size -= part.length;
    }
    return vh_buffer_status(out, error);
}

vh_status vh_blocks_edit(vh_blocks *blocks, uint32_t vbn, char **out, vh_error *error)
{
    if (!vh_blocks_holds(blocks, vbn))
        VH_TRY(vh_blocks_load(blocks, vbn, error));
    uint32_t position = vbn - blocks->first;
    if (blocks->dirty_start == blocks->dirty_end || position < blocks->dirty_start)
        blocks->dirty_start = position;
    if (position >= blocks->dirty_end)
        blocks->dirty_end = position + 1;
    *out = vh_blocks_place_of(blocks, vbn);
    return VH_OK;
}

vh_status vh_blocks_blank(vh_blocks *blocks, uint32_t vbn, char **out, vh_error *error)
{
    if (!vh_blocks_holds(blocks, vbn)) {
        if (vbn != blocks->first + blocks->held || blocks->held >= LARGEST_WINDOW)
            VH_TRY(empty_window_at(blocks, vbn, error));
        if (!vh_buffer_room(&blocks->window, BLOCK_SIZE))
            return vh_fail_memory(error);
        blocks->window.length += BLOCK_SIZE;
        blocks->held++;
    }
    if (vbn > blocks->count)
        blocks->count = vbn;
    VH_TRY(vh_blocks_edit(blocks, vbn, out, error));
    memset(*out, 0, BLOCK_SIZE);
    return VH_OK;
}

void vh_blocks_close(vh_blocks *blocks)
{
    vh_file_source_release(blocks->file);
    vh_buffer_free(&blocks->window);
    *blocks = (vh_blocks){ 0 };
}
