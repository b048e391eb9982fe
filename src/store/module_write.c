/* module_write.c - put modules into blocks, amend their headers, and take them out again.
 *
 * A module is a header, its records and an end mark, each after a length word. It starts where the
 * last module ended, so a block can hold parts of several. Each block counts the records that have
 * a part in it, and is freed when that count reaches zero. If TEA ends in block 7 and POT starts
 * there, erasing TEA only lowers block 7's count, and erasing POT as well frees the block.
 *
 * The later I64 formats differ: a module's bytes run straight through consecutive blocks. */
#include "store/internal.h"

#include <stdlib.h>

static vh_status start_block(vh_store *store, uint32_t vbn, vh_error *error)
{
    char *block;
    store->change.tail = (vh_rfa){ vbn, is_contiguous(store) ? 0 : PAYLOAD_AT };
    return vh_blocks_blank(&store->blocks, vbn, &block, error);
}

/* Links a new block to the full block *block, and sets *block to the new one. */
static vh_status turn(vh_store *store, char **block, vh_error *error)
{
    uint32_t vbn;
    VH_TRY(vh_space_take(store, &vbn, error));
    vh_write_number(*block + DATA_LINK_AT, LINK_SIZE, vbn);
    store->change.tail = (vh_rfa){ vbn, PAYLOAD_AT };
    return vh_blocks_blank(&store->blocks, vbn, block, error);
}

static void count_record_in(char *block)
{
    ((unsigned char *)block)[DATA_RECORDS_AT]++;
}

/* VMS frees a block when its count of records falls to zero, so the counts must be exact. Blocks
 * start zeroed, which supplies the pad. */
static inline vh_status put_in_block(vh_store *store, char **tail_block, vh_str record,
                                     vh_error *error)
{
    vh_rfa *tail = &store->change.tail;
    char *block = *tail_block;
    count_record_in(block);
    vh_write_number(block + tail->offset, LENGTH_SIZE, record.length);
    tail->offset += LENGTH_SIZE;
    for (;;) {
        if (tail->offset == BLOCK_SIZE) {
            VH_TRY(turn(store, &block, error));
            count_record_in(block);
        }
        size_t size = vh_min(record.length, (size_t)BLOCK_SIZE - tail->offset);
        write_bytes(block + tail->offset, (vh_str){ record.data, size });
        tail->offset = (uint16_t)(tail->offset + size + size % 2);
        if (size == record.length)
            break;
        record = (vh_str){ record.data + size, record.length - size };
    }
    *tail_block = block;
    return tail->offset == BLOCK_SIZE ? turn(store, tail_block, error) : VH_OK;
}

static vh_status put_chained(vh_store *store, vh_str record, vh_error *error)
{
    char *block;
    VH_TRY(vh_blocks_edit(&store->blocks, store->change.tail.vbn, &block, error));
    return put_in_block(store, &block, record, error);
}

static vh_status put_contiguous(vh_store *store, vh_str bytes, vh_error *error)
{
    vh_rfa *tail = &store->change.tail;
    while (bytes.length > 0) {
        if (tail->offset == BLOCK_SIZE) {
            uint32_t vbn;
            VH_TRY(vh_space_extend(store, &vbn, error));
            VH_TRY(start_block(store, vbn, error));
        }
        char *block;
        VH_TRY(vh_blocks_edit(&store->blocks, tail->vbn, &block, error));
        vh_str part = vh_str_head(bytes, (size_t)BLOCK_SIZE - tail->offset);
        write_bytes(block + tail->offset, part);
        tail->offset = (uint16_t)(tail->offset + part.length);
        bytes = vh_str_from(bytes, part.length);
    }
    return VH_OK;
}

static vh_status put(vh_store *store, vh_str bytes, vh_error *error)
{
    return is_contiguous(store) ? put_contiguous(store, bytes, error)
                                : put_chained(store, bytes, error);
}

vh_status vh_module_begin(vh_store *store, vh_time inserted, uint32_t references, vh_str user_data,
                          vh_rfa *out, vh_error *error)
{
    vh_transaction *change = &store->change;
    VH_TRY(vh_store_need_dcx(store, error));
    if (!change->tail.vbn) {
        uint32_t vbn;
        VH_TRY((is_contiguous(store) ? vh_space_extend : vh_space_take)(store, &vbn, error));
        VH_TRY(start_block(store, vbn, error));
    }
    *out = change->open_module = change->tail;
    change->open_records = change->open_size = 0;
    store->header.module_headers++;

    char header[VH_MODULE_HEADER_SIZE + VH_MAX_USER_DATA] = { 0 };
    size_t user_size = store->header.user_data_size;
    vh_write_number(header + MODULE_MARK_AT, 1, MODULE_MARK);
    vh_write_number(header + MODULE_REFERENCES_AT, sizeof references, references);
    vh_write_number(header + MODULE_TIME_AT, sizeof inserted, inserted);
    write_bytes(header + VH_MODULE_HEADER_SIZE, vh_str_head(user_data, user_size));
    return put(store, (vh_str){ header, VH_MODULE_HEADER_SIZE + user_size }, error);
}

vh_status vh_module_add(vh_store *store, vh_str record, vh_error *error)
{
    store->change.open_records++;
    store->change.open_size += record.length;
    if (store->dcx) {
        vh_buffer *packed = &store->packed.bytes;
        vh_buffer_clear(packed);
        if (!vh_dcx_reduce(store->dcx, record, packed) || packed->length > UINT16_MAX)
            return vh_fail(error, MSG_CANNOT_REDUCE, store->path);
        VH_TRY(vh_buffer_status(packed, error));
        record = vh_buffer_str(packed);
    }
    return put(store, record, error);
}

vh_status vh_module_add_all(vh_store *store, const vh_lines *records, vh_error *error)
{
    if (store->dcx || is_contiguous(store)) {
        for (size_t i = 0; i < vh_lines_count(records); i++)
            VH_TRY(vh_module_add(store, vh_lines_at(records, i), error));
        return VH_OK;
    }
    char *block;
    VH_TRY(vh_blocks_edit(&store->blocks, store->change.tail.vbn, &block, error));
    for (size_t i = 0; i < vh_lines_count(records); i++)
        VH_TRY(put_in_block(store, &block, vh_lines_at(records, i), error));
    return VH_OK;
}

static vh_status patch_number(vh_store *store, vh_rfa module, size_t at, uint32_t value,
                              vh_error *error)
{
    char field[sizeof value];
    vh_write_number(field, sizeof field, value);
    return vh_module_patch(store, module, at, (vh_str){ field, sizeof field }, error);
}

vh_status vh_module_end(vh_store *store, vh_error *error)
{
    vh_transaction *change = &store->change;
    vh_rfa module = change->open_module;
    change->open_module = (vh_rfa){ 0 };
    if (!is_contiguous(store))
        return put_chained(store, END_OF_MODULE, error);
    change->tail = (vh_rfa){ 0 };
    return patch_number(store, module, CONTIGUOUS_SIZE_AT, (uint32_t)change->open_size, error);
}

/* The header has been read, so the links that it crosses are sound. */
vh_status vh_module_patch(vh_store *store, vh_rfa module, size_t at, vh_str bytes, vh_error *error)
{
    uint32_t vbn = module.vbn;
    at += is_contiguous(store) ? 0 : (size_t)module.offset + LENGTH_SIZE;
    while (bytes.length > 0) {
        char *block;
        VH_TRY(vh_blocks_edit(&store->blocks, vbn, &block, error));
        vh_str part = vh_str_head(bytes, BLOCK_SIZE - vh_min(at, BLOCK_SIZE));
        write_bytes(block + vh_min(at, BLOCK_SIZE), part);
        bytes = vh_str_from(bytes, part.length);
        at = vh_max(at, BLOCK_SIZE) - PAYLOAD_SIZE;
        vbn = vh_read_u32(&(vh_reader){ .bytes = { block, BLOCK_SIZE } }, DATA_LINK_AT);
    }
    return VH_OK;
}

vh_status vh_module_count_key(vh_store *store, vh_rfa module, int change, vh_error *error)
{
    vh_module_header header;
    VH_TRY(vh_store_read_header(store, module, &header, error));
    int64_t count = (int64_t)header.references + change;
    return patch_number(store, module, MODULE_REFERENCES_AT, count < 0 ? 0 : (uint32_t)count,
                        error);
}

/* A count that is already too low cannot be trusted to say that the block is empty. */
static vh_status leave_block(vh_store *store, vh_block_share share, vh_error *error)
{
    if (is_contiguous(store))
        return vh_space_release(store, share.vbn, error);
    char *block;
    VH_TRY(vh_blocks_edit(&store->blocks, share.vbn, &block, error));
    unsigned records = (unsigned char)block[DATA_RECORDS_AT];
    if (records < share.records)
        return VH_OK;
    vh_write_number(block + DATA_RECORDS_AT, 1, records - share.records);
    return records == share.records ? vh_space_release(store, share.vbn, error) : VH_OK;
}

static vh_status erase(vh_store *store, vh_rfa module, const vh_footprint *footprint,
                       vh_error *error)
{
    /* Without its mark, the header cannot be taken for a module by a stale address. */
    VH_TRY(vh_module_patch(store, module, MODULE_MARK_AT, VH_STR("\0"), error));
    for (size_t i = 0; i < footprint->count; i++)
        VH_TRY(leave_block(store, footprint->items[i], error));
    store->header.module_headers -= store->header.module_headers > 0;
    return VH_OK;
}

vh_status vh_module_erase(vh_store *store, vh_rfa module, vh_error *error)
{
    vh_footprint footprint = { 0 };
    vh_status status = vh_module_footprint(store, module, &footprint, error);
    if (status == VH_OK)
        status = erase(store, module, &footprint, error);
    else if (status == VH_DAMAGED)
        status = VH_OK;
    free(footprint.items);
    return status;
}
