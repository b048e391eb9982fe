/* edit.c - change records and keys one at a time. */
#include "base/limits.h"
#include "store/internal.h"
#include "store/update.h"

#include <stdlib.h>

vh_status vh_check_key_length(vh_str key, unsigned most, const char *source, vh_error *error)
{
    if (key.length == 0 || key.length > most)
        return vh_fail(error, MSG_KEY_LENGTH, VH_STR_ARG(vh_str_head(key, VH_MAX_KEY_SIZE)), source,
                       key.length, most);
    return VH_OK;
}

vh_status vh_check_record(const vh_store *store, vh_str record, size_t number, const char *source,
                          vh_error *error)
{
    if (is_contiguous(store))
        return VH_OK;
    size_t most = vh_type_of(store->header.type)->max_record;
    if (record.length > most)
        return vh_fail(error, MSG_RECORD_LENGTH, number, source, record.length, store->path, most);
    if (record.length == END_OF_MODULE.length && vh_str_equal(record, END_OF_MODULE))
        return vh_fail(error, MSG_END_MARK, number, source);
    return VH_OK;
}

/* A reader counts a record's length word and pad, and the module's header, against the limit. */
vh_status vh_check_module_size(size_t records, size_t bytes, const char *source, vh_error *error)
{
    enum { FRAMING = LENGTH_SIZE + 1, ROOM_FOR_HEADER = 4 * BLOCK_SIZE };
    size_t stored = bytes + records * FRAMING + ROOM_FOR_HEADER;
    if (records > VH_MAX_MODULE_RECORDS)
        return vh_fail(error, MSG_TOO_MANY_RECORDS, source, records, VH_MAX_MODULE_RECORDS);
    if (stored > VH_MAX_MODULE_SIZE)
        return vh_fail(error, MSG_INPUT_TOO_LARGE, source, (stored + VH_MIB - 1) / VH_MIB, FRAMING,
                       records, VH_MAX_MODULE_SIZE / VH_MIB);
    return VH_OK;
}

/* An I64 symbol may have any number of weak or group definitions beside its one plain one. */
static bool conflicts(const vh_store *store, unsigned index, const vh_entry *a, const vh_entry *b)
{
    if (!has_wide_keys(store) || index == VH_MODULE_INDEX)
        return true;
    return a->attributes == b->attributes && (!a->attributes || vh_rfa_equal(a->rfa, b->rfa));
}

vh_status vh_check_key_free(vh_store *store, unsigned index, const vh_entry *entry, vh_error *error)
{
    vh_entries others = { 0 };
    vh_status status = vh_key_table_with_key(&store->tables[index], entry->key, &others, error);
    for (size_t i = 0; i < others.count && status == VH_OK; i++)
        if (conflicts(store, index, entry, &others.items[i]))
            status = vh_fail(error, MSG_DUPLICATE_KEY, VH_STR_ARG(entry->key), store->path);
    free(others.items);
    return status;
}

static void count_keys(vh_store *store)
{
    store->header.module_count = (uint32_t)store->tables[VH_MODULE_INDEX].key_count;
    store->header.key_count = 0;
    for (size_t i = 0; i < store->header.index_count; i++)
        store->header.key_count += (uint32_t)store->tables[i].key_count;
}

vh_status vh_index_add(vh_store *store, unsigned index, const vh_entry *entry, vh_error *error)
{
    VH_TRY(vh_key_table_add(&store->tables[index], entry, error));
    count_keys(store);
    return VH_OK;
}

void vh_index_remove(vh_store *store, unsigned index, const vh_entry *entry)
{
    vh_key_table_remove(&store->tables[index], entry);
    count_keys(store);
}

vh_status vh_transaction_check_idle(const vh_store *store, vh_error *error)
{
    VH_TRY(vh_transaction_check(store, error));
    return store->change.open_module.vbn ? vh_fail(error, MSG_MODULE_OPEN, store->path) : VH_OK;
}

static vh_status check_writing(const vh_store *store, vh_error *error)
{
    VH_TRY(vh_transaction_check(store, error));
    return store->change.open_module.vbn ? VH_OK : vh_fail(error, MSG_NO_MODULE_OPEN, store->path);
}

vh_status vh_store_begin_module(vh_store *store, vh_time inserted, vh_str user_data, vh_rfa *out,
                                vh_error *error)
{
    VH_TRY(vh_transaction_check_idle(store, error));
    vh_status status = vh_module_begin(store, inserted, 0, user_data, out, error);
    return vh_transaction_settle(store, status, error);
}

vh_status vh_store_put_record(vh_store *store, vh_str record, vh_error *error)
{
    const vh_transaction *change = &store->change;
    VH_TRY(check_writing(store, error));
    VH_TRY(vh_check_record(store, record, change->open_records + 1, "a module", error));
    VH_TRY(vh_check_module_size(change->open_records + 1, change->open_size + record.length,
                                store->path, error));
    return vh_transaction_settle(store, vh_module_add(store, record, error), error);
}

vh_status vh_store_end_module(vh_store *store, vh_error *error)
{
    VH_TRY(check_writing(store, error));
    return vh_transaction_settle(store, vh_module_end(store, error), error);
}

vh_status vh_store_set_user_data(vh_store *store, vh_rfa module, vh_str user_data, vh_error *error)
{
    vh_module_header old;
    VH_TRY(vh_transaction_check(store, error));
    VH_TRY(vh_store_read_header(store, module, &old, error));
    char bytes[sizeof old.bytes] = { 0 };
    write_bytes(bytes + VH_MODULE_HEADER_SIZE, vh_str_head(user_data, VH_MAX_USER_DATA));
    if (is_contiguous(store))
        write_bytes(bytes + CONTIGUOUS_SIZE_AT,
                    (vh_str){ old.bytes + CONTIGUOUS_SIZE_AT, sizeof(uint32_t) });
    vh_str data = vh_str_from((vh_str){ bytes, old.size }, VH_MODULE_HEADER_SIZE);
    vh_status status = vh_module_patch(store, module, VH_MODULE_HEADER_SIZE, data, error);
    return vh_transaction_settle(store, status, error);
}

static vh_status refuse_key(void *store, const vh_entry *entry, vh_error *error)
{
    (void)entry;
    return vh_fail(error, MSG_STILL_KEYS, vh_store_path(store));
}

vh_status vh_store_erase_module(vh_store *store, vh_rfa module, vh_error *error)
{
    vh_module_header header;
    VH_TRY(vh_transaction_check(store, error));
    VH_TRY(vh_store_read_header(store, module, &header, error));
    if (vh_rfa_equal(module, store->change.open_module))
        return vh_fail(error, MSG_MODULE_OPEN, store->path);
    for (unsigned index = 0; index < store->header.index_count; index++)
        VH_TRY(vh_store_keys_of(store, index, module, refuse_key, store, error));
    return vh_transaction_settle(store, vh_module_erase(store, module, error), error);
}

static vh_status add_stored_key(vh_store *store, unsigned index, const vh_entry *entry,
                                vh_error *error)
{
    vh_module_header header;
    unsigned most = store->header.indexes[index].key_size;
    bool is_wrong_size = !has_text_keys(store, index) && entry->key.length != BINARY_KEY_SIZE;
    VH_TRY(vh_check_key_length(is_wrong_size ? VH_STR("") : entry->key, most, store->path, error));
    VH_TRY(vh_store_read_header(store, entry->rfa, &header, error));
    VH_TRY(vh_check_key_free(store, index, entry, error));
    vh_status status = vh_index_add(store, index, entry, error);
    if (status == VH_OK)
        status = vh_module_count_key(store, entry->rfa, 1, error);
    return vh_transaction_settle(store, status, error);
}

vh_status vh_store_add_key(vh_store *store, unsigned index, const vh_entry *entry, vh_error *error)
{
    VH_TRY(vh_transaction_check(store, error));
    VH_TRY(vh_store_check_index(store, index, error));
    vh_buffer space = { 0 };
    vh_entry stored = { vh_key_stored(store, index, entry->key, &space), entry->rfa,
                        has_wide_keys(store) ? entry->attributes & KEY_ATTRIBUTES : 0 };
    vh_status status =
        space.failed ? vh_fail_memory(error) : add_stored_key(store, index, &stored, error);
    vh_buffer_free(&space);
    return status;
}

vh_status vh_store_remove_key(vh_store *store, unsigned index, vh_str key, vh_error *error)
{
    vh_entry entry;
    VH_TRY(vh_transaction_check(store, error));
    vh_status status = vh_store_find(store, index, key, &entry, error);
    if (status != VH_OK)
        return status;
    while (status == VH_OK) {
        vh_index_remove(store, index, &entry);
        status = vh_module_count_key(store, entry.rfa, -1, error);
        if (status == VH_OK || status == VH_DAMAGED) /* a lost module's key can still go */
            status = vh_store_find(store, index, entry.key, &entry, error);
    }
    return vh_transaction_settle(store, status == VH_NOT_FOUND ? VH_OK : status, error);
}
