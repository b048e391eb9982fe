/* module_read.c - read a module, in whichever way the library stores it. */
#include "base/limits.h"
#include "store/internal.h"

static vh_status read_contiguous_header(vh_store *store, vh_rfa module, vh_buffer *scratch,
                                        vh_module_header *out, vh_error *error)
{
    if (module.vbn < FIRST_RESERVED_VBN || module.offset != 0)
        return vh_fail_no_module(store, module, error);
    size_t size = VH_MODULE_HEADER_SIZE + (size_t)store->header.user_data_size;
    VH_TRY(vh_blocks_read_run(&store->blocks, module, size, scratch, error));
    return vh_module_decode_header(store, module, vh_buffer_str(scratch), out, error);
}

vh_status vh_store_read_header(vh_store *store, vh_rfa module, vh_module_header *out,
                               vh_error *error)
{
    vh_buffer scratch = { 0 };
    vh_status status = is_contiguous(store)
                           ? read_contiguous_header(store, module, &scratch, out, error)
                           : vh_chain_read_header(store, module, &scratch, out, error);
    vh_buffer_free(&scratch);
    return status;
}

/* The bytes of a contiguous module lie from *start to *end, counting from its first block. */
static vh_status find_extent(vh_store *store, vh_rfa module, size_t *start, size_t *end,
                             vh_error *error)
{
    vh_module_header header = { 0 };
    VH_TRY(vh_store_read_header(store, module, &header, error));
    size_t size =
        vh_read_u32(&(vh_reader){ .bytes = { header.bytes, header.size } }, CONTIGUOUS_SIZE_AT);
    uint64_t last = module.vbn + ((uint64_t)header.size + size - 1) / BLOCK_SIZE;
    if (last > store->blocks.count)
        return vh_fail(error, MSG_PAST_END, store->path, store->blocks.count + 1);
    *start = header.size;
    *end = header.size + size;
    return size > VH_MAX_MODULE_SIZE ? vh_fail_module_too_large(store, module, error) : VH_OK;
}

static vh_status read_contiguous(vh_store *store, vh_rfa module, vh_lines *records, vh_error *error)
{
    size_t at, end;
    VH_TRY(find_extent(store, module, &at, &end, error));
    for (; at < end; at += VH_MAX_WIDE_RECORD) {
        vh_rfa piece = { module.vbn + (uint32_t)(at / BLOCK_SIZE), (uint16_t)(at % BLOCK_SIZE) };
        size_t start = records->bytes.length, size = vh_min(end - at, VH_MAX_WIDE_RECORD);
        VH_TRY(vh_blocks_read_run(&store->blocks, piece, size, &records->bytes, error));
        vh_lines_end_line(records, start);
    }
    return vh_lines_status(records, error);
}

vh_status vh_store_need_dcx(vh_store *store, vh_error *error)
{
    uint32_t vbn = store->header.dcx_map_vbn;
    if (store->dcx || !vbn)
        return VH_OK;
    vh_reader block;
    VH_TRY(vh_blocks_read(&store->blocks, vbn, &block, error));
    size_t size = vh_read_u32(&block, 0);
    if (size > VH_MAX_DCX_MAP_SIZE)
        return vh_fail(error, MSG_BAD_DCX_MAP, store->path, vbn);

    vh_buffer map = { 0 };
    vh_status status =
        vh_blocks_read_run(&store->blocks, (vh_rfa){ vbn, LINK_SIZE }, size, &map, error);
    vh_status parsed = status == VH_OK ? vh_dcx_parse(vh_buffer_str(&map), &store->dcx) : VH_OK;
    vh_buffer_free(&map);
    if (parsed == VH_DAMAGED)
        return vh_fail(error, MSG_BAD_DCX_MAP, store->path, vbn);
    return parsed == VH_OK ? status : vh_fail_memory(error);
}

static vh_status read_reduced(vh_store *store, vh_rfa module, size_t enough, vh_lines *records,
                              vh_error *error)
{
    VH_TRY(vh_store_need_dcx(store, error));
    vh_lines_clear(&store->packed);
    VH_TRY(vh_chain_read(store, module, enough, &store->packed, error));
    for (size_t i = 0; i < vh_lines_count(&store->packed); i++) {
        size_t start = records->bytes.length;
        if (!vh_dcx_expand(store->dcx, vh_lines_at(&store->packed, i), &records->bytes) ||
            records->bytes.length - start > UINT16_MAX)
            return vh_fail(error, MSG_BAD_DCX_RECORD, store->path, module.vbn);
        if (records->bytes.length > VH_MAX_MODULE_SIZE)
            return vh_fail_module_too_large(store, module, error);
        vh_lines_end_line(records, start);
    }
    return vh_lines_status(records, error);
}

vh_status vh_module_read_start(vh_store *store, vh_rfa module, size_t size, vh_lines *records,
                               vh_error *error)
{
    vh_lines_clear(records);
    if (is_contiguous(store))
        return read_contiguous(store, module, records, error);
    return (store->header.dcx_map_vbn ? read_reduced : vh_chain_read)(store, module, size, records,
                                                                      error);
}

vh_status vh_store_read_module(vh_store *store, vh_rfa module, vh_lines *records, vh_error *error)
{
    return vh_module_read_start(store, module, SIZE_MAX, records, error);
}

static vh_status trace_contiguous(vh_store *store, vh_rfa module, vh_footprint *out,
                                  vh_error *error)
{
    size_t start, end;
    VH_TRY(find_extent(store, module, &start, &end, error));
    for (uint32_t i = 0; i <= (end - 1) / BLOCK_SIZE; i++)
        if (!vh_array_push(out, (vh_block_share){ module.vbn + i, 1 }))
            return vh_fail_memory(error);
    return VH_OK;
}

vh_status vh_module_footprint(vh_store *store, vh_rfa module, vh_footprint *out, vh_error *error)
{
    out->count = 0;
    if (is_contiguous(store))
        return trace_contiguous(store, module, out, error);
    return vh_chain_footprint(store, module, out, error);
}
