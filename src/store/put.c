/* put.c - insert, replace and delete whole modules. */
#include "store/internal.h"
#include "store/sample.h"
#include "store/update.h"

#include <stdlib.h>

static void note(vh_store *store, vh_action action, vh_str name)
{
    if (!store->change.is_new)
        vh_lines_add(&store->change.noted[action], name);
}

static vh_status remove_module(vh_store *store, vh_rfa module, vh_error *error)
{
    for (unsigned index = 0; index < store->header.index_count; index++) {
        vh_entries keys = { 0 };
        vh_status status = vh_key_table_with_module(&store->tables[index], module, &keys, error);
        for (size_t i = 0; i < keys.count; i++)
            vh_index_remove(store, index, &keys.items[i]);
        free(keys.items);
        VH_TRY(status);
    }
    return vh_module_erase(store, module, error);
}

vh_status vh_store_delete(vh_store *store, vh_str name, vh_error *error)
{
    vh_entry entry;
    VH_TRY(vh_transaction_check_idle(store, error));
    VH_TRY(vh_store_find(store, VH_MODULE_INDEX, name, &entry, error));
    note(store, VH_DELETED, entry.key);
    return vh_transaction_settle(store, remove_module(store, entry.rfa, error), error);
}

typedef struct {
    vh_store *store;
    const vh_module *module;
    const vh_put_options *options;
    const char *source;
    vh_str key;
    vh_rfa rfa;
} insertion;

static unsigned longest_key(const insertion *in, unsigned index)
{
    unsigned now = in->store->header.indexes[index].key_size;
    bool may_grow = in->options->grow_keys && has_text_keys(in->store, index);
    size_t limit = has_wide_keys(in->store) ? VH_MAX_I64_KEY_SIZE : VH_MAX_KEY_SIZE;
    return (unsigned)(may_grow ? limit : vh_min(now, limit));
}

static vh_status check_module(const insertion *in, vh_error *error)
{
    const vh_lines *records = in->module->records;
    if (!has_text_keys(in->store, VH_MODULE_INDEX) && in->key.length != BINARY_KEY_SIZE)
        return vh_check_key_length(VH_STR(""), BINARY_KEY_SIZE, in->source, error);
    VH_TRY(vh_check_key_length(in->key, longest_key(in, VH_MODULE_INDEX), in->source, error));
    VH_TRY(vh_lines_status(records, error));
    size_t size = 0;
    for (size_t i = 0; i < vh_lines_count(records); i++) {
        vh_str record = vh_lines_at(records, i);
        size += record.length;
        if (record.length > VH_MAX_RECORD || record.length == END_OF_MODULE.length)
            VH_TRY(vh_check_record(in->store, record, i + 1, in->source, error));
    }
    return vh_check_module_size(vh_lines_count(records), size, in->source, error);
}

static vh_status add_key(const insertion *in, unsigned index, vh_str key, vh_error *error)
{
    vh_header *header = &in->store->header;
    for (size_t i = 0; i < header->index_count; i++)
        header->indexes[i].key_size = (uint16_t)vh_max(header->indexes[i].key_size, key.length);
    return vh_index_add(in->store, index, &(vh_entry){ key, in->rfa, 0 }, error);
}

/* Gives VH_DUPLICATE or VH_INVALID for a symbol that has to be left out. */
static vh_status add_symbol(const insertion *in, vh_str symbol, vh_error *error)
{
    VH_TRY(vh_check_key_length(symbol, longest_key(in, VH_SYMBOL_INDEX), in->source, error));
    vh_status status =
        vh_check_key_free(in->store, VH_SYMBOL_INDEX, &(vh_entry){ symbol, in->rfa, 0 }, error);
    if (status == VH_DUPLICATE)
        return vh_fail(error, MSG_DUPLICATE_SYMBOL, VH_STR_ARG(symbol), in->source,
                       in->store->path);
    return status == VH_OK ? add_key(in, VH_SYMBOL_INDEX, symbol, error) : status;
}

static vh_status add_symbols(const insertion *in, vh_error *error)
{
    const vh_lines *symbols = in->module->symbols;
    if (!symbols || !vh_type_of(in->store->header.type)->has_symbols ||
        in->store->header.index_count <= VH_SYMBOL_INDEX ||
        !has_text_keys(in->store, VH_SYMBOL_INDEX))
        return VH_OK;
    int added = 0;
    for (size_t i = 0; i < vh_lines_count(symbols); i++) {
        vh_status status = add_symbol(in, vh_lines_at(symbols, i), error);
        if (status == VH_DUPLICATE || status == VH_INVALID)
            vh_report_error(in->options->reporter, 'E', error);
        else
            VH_TRY(status);
        added += status == VH_OK;
    }
    return vh_module_count_key(in->store, in->rfa, added, error);
}

static vh_status write_module(insertion *in, const vh_entry *old, vh_error *error)
{
    vh_store *store = in->store;
    note(store, old ? VH_REPLACED : VH_INSERTED, in->key);
    if (old)
        VH_TRY(remove_module(store, old->rfa, error));
    VH_TRY(vh_module_begin(store, vh_time_now(), 1, in->module->user_data, &in->rfa, error));
    VH_TRY(vh_module_add_all(store, in->module->records, error));
    if (vh_lines_count(in->module->records) == 0) /* as VMS stores an empty file */
        VH_TRY(vh_module_add(store, VH_STR(""), error));
    VH_TRY(vh_module_end(store, error));
    VH_TRY(add_key(in, VH_MODULE_INDEX, in->key, error));
    return add_symbols(in, error);
}

/* Appends the entries that have the new module's name, as it is spelt or else in another case. */
static vh_status find_same_name(const insertion *in, vh_entries *same, vh_error *error)
{
    vh_store *store = in->store;
    const vh_key_table *table = &store->tables[VH_MODULE_INDEX];
    VH_TRY(vh_key_table_with_key(table, in->key, same, error));
    if (same->count > 0 || !has_text_keys(store, VH_MODULE_INDEX) ||
        (store->header.indexes[VH_MODULE_INDEX].flags & VH_KEYS_EXACT_QUERY))
        return VH_OK;
    vh_name_forms *forms = &store->change.name_forms;
    forms->encoding.sampler = vh_store_sample;
    forms->encoding.file = store;
    vh_str key = in->key, text = vh_buffer_str(&in->module->records->bytes);
    VH_TRY(vh_name_forms_find(forms, table, text, &key, error));
    return key.data == in->key.data ? VH_OK : vh_key_table_with_key(table, key, same, error);
}

static vh_status insert(insertion *in, bool *replaced, vh_error *error)
{
    VH_TRY(check_module(in, error));
    vh_entries same = { 0 };
    vh_status status = find_same_name(in, &same, error);
    if (status == VH_OK && same.count > 0 && !in->options->replace)
        status =
            vh_fail(error, MSG_DUPLICATE_MODULE, VH_STR_ARG(in->key), in->source, in->store->path);
    if (status == VH_OK)
        status = vh_transaction_settle(in->store, write_module(in, same.items, error), error);
    if (replaced)
        *replaced = same.count > 0;
    free(same.items);
    return status;
}

vh_status vh_store_put(vh_store *store, const vh_module *module, const vh_put_options *options,
                       bool *replaced, vh_error *error)
{
    VH_TRY(vh_transaction_check_idle(store, error));
    vh_buffer space = { 0 };
    insertion in = { store, module, options, module->source ? module->source : "the input",
                     .key = vh_key_stored(store, VH_MODULE_INDEX, module->name, &space) };
    vh_status status = space.failed ? vh_fail_memory(error) : insert(&in, replaced, error);
    vh_buffer_free(&space);
    return status;
}
