/* module_header.c - what starts a module in every format, and the failures that they share. */
#include "base/limits.h"
#include "store/internal.h"

vh_status vh_fail_no_module(const vh_store *store, vh_rfa module, vh_error *error)
{
    return vh_fail(error, MSG_NO_MODULE, store->path, module.vbn, module.offset);
}

vh_status vh_fail_module_too_large(const vh_store *store, vh_rfa module, vh_error *error)
{
    return vh_fail(error, MSG_MODULE_TOO_LARGE, module.vbn, store->path,
                   VH_MAX_MODULE_SIZE / VH_MIB, VH_MAX_MODULE_RECORDS);
}

vh_status vh_module_decode_header(const vh_store *store, vh_rfa module, vh_str bytes,
                                  vh_module_header *out, vh_error *error)
{
    vh_reader reader = { .bytes = bytes };
    out->references = vh_read_u32(&reader, MODULE_REFERENCES_AT);
    out->inserted = vh_read_u64(&reader, MODULE_TIME_AT);
    if (vh_read_u8(&reader, MODULE_MARK_AT) != MODULE_MARK || reader.overrun)
        return vh_fail_no_module(store, module, error);
    out->size = vh_min(bytes.length, sizeof out->bytes);
    write_bytes(out->bytes, vh_str_head(bytes, out->size));
    return VH_OK;
}

vh_str vh_module_user_data(const vh_module_header *header)
{
    return vh_str_from((vh_str){ header->bytes, header->size }, VH_MODULE_HEADER_SIZE);
}
