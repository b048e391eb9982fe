/* space.c - which blocks are free.
 *
 * In the file, the free blocks are a linked list. A transaction reads the list into a map with a
 * byte for each block, and writes a new list at the commit. The lowest free block is used first: if
 * blocks 5 and 9 of 12 are free, a new module takes 5, then 9, and then extends the file with 13.
 */
#include "store/internal.h"

#include <stdlib.h>

vh_status vh_free_list_read(vh_store *store, uint32_t vbn, uint32_t count, bool has_runs,
                            vh_block_list *out, vh_error *error)
{
    loop_guard guard = { 0 };
    uint32_t left = count <= store->blocks.count ? count : 0;
    while (vbn && left > 0) {
        vh_reader block;
        VH_TRY(vh_chain_follow(store, HEADER_VBN, vbn, &guard, error));
        VH_TRY(vh_blocks_read(&store->blocks, vbn, &block, error));
        size_t run = has_runs ? vh_max(vh_read_u32(&block, FREE_RUN_LENGTH_AT), 1) : 1;
        if (run > left || run - 1 > store->blocks.count - vbn)
            break;
        for (; run > 0; run--, left--)
            VH_TRY(list_block(out, vbn++, error));
        vbn = vh_read_u32(&block, FREE_LINK_AT);
    }
    if (vbn || left > 0 || count > store->blocks.count)
        return vh_fail(error, MSG_BAD_HEADER, store->path, "list of free blocks");
    return VH_OK;
}

static bool is_free(const vh_store *store, size_t vbn)
{
    return vbn < store->change.free_map.length && store->change.free_map.data[vbn];
}

static bool frees_a_module(const vh_store *store)
{
    const vh_key_table *table = &store->tables[VH_MODULE_INDEX];
    for (size_t i = 0; i < table->slots.count; i++)
        if (is_free(store, table->slots.items[i].rfa.vbn))
            return true;
    return false;
}

static void forget_free_blocks(vh_store *store)
{
    vh_buffer_clear(&store->change.free_map);
    store->header.free_blocks = 0;
}

/* A free list that is wrong in any way is dropped: that wastes its blocks, where using it could
 * overwrite a module. Blocks beyond the end that the header gives are left unused too. */
vh_status vh_space_load(vh_store *store, vh_error *error)
{
    vh_header *header = &store->header;
    vh_block_list list = { 0 };
    vh_status status = vh_free_list_read(store, header->free_vbn, header->free_blocks,
                                         is_contiguous(store), &list, error);
    header->next_vbn = store->blocks.count + 1;
    forget_free_blocks(store);
    for (size_t i = 0; i < list.count && status == VH_OK; i++)
        status = vh_space_release(store, list.items[i], error);
    if (header->free_blocks != list.count || frees_a_module(store))
        forget_free_blocks(store);
    free(list.items);
    return status == VH_DAMAGED ? VH_OK : status;
}

vh_status vh_space_release(vh_store *store, uint32_t vbn, vh_error *error)
{
    vh_transaction *change = &store->change;
    if (vbn <= store->header.last_reserved_vbn || is_free(store, vbn))
        return VH_OK;
    if (vbn >= change->free_map.length)
        vh_buffer_repeat(&change->free_map, 0, (size_t)vbn + 1 - change->free_map.length);
    VH_TRY(vh_buffer_status(&change->free_map, error));
    change->free_map.data[vbn] = 1;
    change->lowest_free = vh_min(change->lowest_free, vbn);
    store->header.free_blocks++;
    if (vbn == change->tail.vbn)
        change->tail = (vh_rfa){ 0 };
    return VH_OK;
}

vh_status vh_space_extend(vh_store *store, uint32_t *vbn, vh_error *error)
{
    if (store->header.next_vbn == UINT32_MAX)
        return vh_fail(error, MSG_LIBRARY_FULL, store->path);
    *vbn = store->header.next_vbn++;
    return VH_OK;
}

vh_status vh_space_take(vh_store *store, uint32_t *vbn, vh_error *error)
{
    vh_transaction *change = &store->change;
    if (store->header.free_blocks == 0)
        return vh_space_extend(store, vbn, error);
    while (!is_free(store, change->lowest_free))
        change->lowest_free++;
    change->free_map.data[change->lowest_free] = 0;
    store->header.free_blocks--;
    *vbn = (uint32_t)change->lowest_free;
    return VH_OK;
}

/* The end of the run of free blocks that one item of the list stands for. */
static size_t item_end(const vh_store *store, size_t vbn)
{
    do
        vbn++;
    while (is_contiguous(store) && is_free(store, vbn));
    return vbn;
}

static uint32_t next_free(const vh_store *store, size_t vbn)
{
    for (; vbn < store->change.free_map.length; vbn++)
        if (is_free(store, vbn))
            return (uint32_t)vbn;
    return 0;
}

vh_status vh_space_save(vh_store *store, vh_error *error)
{
    store->header.free_vbn = next_free(store, 0);
    for (uint32_t vbn = store->header.free_vbn, next; vbn; vbn = next) {
        size_t end = item_end(store, vbn);
        next = next_free(store, end);
        char *block;
        VH_TRY(vh_blocks_blank(&store->blocks, vbn, &block, error));
        vh_write_number(block + FREE_LINK_AT, LINK_SIZE, next);
        if (is_contiguous(store))
            vh_write_number(block + FREE_RUN_LENGTH_AT, LINK_SIZE, end - vbn);
    }
    return VH_OK;
}
