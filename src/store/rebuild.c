/* rebuild.c - copy a library's modules into an empty one, which leaves no unused space.
 *
 * The module index is walked in order, and each module is copied the first time that a key names
 * it. A map from old addresses to new ones then lets every other key follow its module. If KETTLE
 * moves from block 90 to block 12, the symbol BOIL, which named block 90, is entered with block 12.
 * Salvage is the same walk, except that damage is reported and passed over. */
#include "store/rebuild.h"

#include "store/internal.h"
#include "store/update.h"

#include <stdio.h>
#include <stdlib.h>

vh_rebuild_options vh_rebuild_defaults(const vh_store *store)
{
    const vh_header *header = &store->header;
    vh_layout layout = {
        .type = header->type,
        .format = (uint16_t)vh_max(header->format, FORMAT_CLASSIC),
        .index_count = header->index_count,
        .key_flags = header->indexes[VH_MODULE_INDEX].flags,
        .key_size = header->indexes[VH_MODULE_INDEX].key_size,
        .user_data_size = header->user_data_size,
        .max_history = header->max_history,
        .reserved_keys = (uint32_t)vh_min(header->key_count, store->blocks.count),
        .any_architecture = vh_store_takes_any_architecture(store),
    };
    return (vh_rebuild_options){ layout, .reduce = header->dcx_map_vbn != 0, .keep_history = true };
}

typedef struct {
    vh_store *from, *to;
    const vh_rebuild_options *options;
    vh_entries keys[VH_MAX_INDEXES];
    vh_map moved;           /* from an old address to a position in `homes`, plus 1 */
    VH_ARRAY(vh_rfa) homes; /* the new addresses; VBN 0 for a module that was lost */
    vh_lines records;
    uint64_t bytes_read;
    size_t done, total;
} copier;

/* When salvaging, damage is reported and the work goes on. */
static vh_status survive(const copier *c, vh_status status, const vh_error *error)
{
    if (status != VH_DAMAGED || !c->options->salvage)
        return status;
    vh_report_error(c->options->salvage, 'E', error);
    return VH_OK;
}

static void advance(copier *c)
{
    if (c->options->progress)
        c->options->progress(c->options->context, ++c->done, c->total);
}

static vh_status collect_keys(copier *c, vh_error *error)
{
    for (unsigned index = 0; index < c->from->header.index_count; index++) {
        vh_entries *keys = &c->keys[index];
        vh_index_walk walk = { index, .visit = vh_entries_collect, .context = keys,
                               .damage = c->options->salvage };
        vh_status status = c->from->tables[index].loaded
                               ? vh_store_walk(c->from, index, VH_STR(""), walk.visit, keys, error)
                               : vh_index_read(c->from, &walk, error);
        VH_TRY(survive(c, status, error));
        c->total += keys->count;
    }
    c->total += c->options->reduce ? c->keys[VH_MODULE_INDEX].count : 0;
    return VH_OK;
}

static vh_status survey_records(copier *c, vh_dcx_survey *survey, vh_error *error)
{
    const vh_entries *modules = &c->keys[VH_MODULE_INDEX];
    for (size_t i = 0; i < modules->count; i++) {
        vh_status status = vh_store_read_module(c->from, modules->items[i].rfa, &c->records, error);
        if (status != VH_OK && status != VH_DAMAGED) /* the copying will report damage */
            return status;
        for (size_t r = 0; status == VH_OK && r < vh_lines_count(&c->records); r++)
            vh_dcx_survey_add(survey, vh_lines_at(&c->records, r));
        advance(c);
    }
    return VH_OK;
}

/* The map runs through whole blocks, after a count of its bytes. */
static vh_status write_map(vh_store *store, vh_buffer *counted_map, vh_error *error)
{
    VH_TRY(vh_buffer_status(counted_map, error));
    vh_write_number(counted_map->data, LINK_SIZE, counted_map->length - LINK_SIZE);
    store->header.sanity = SANITY_REDUCED;
    store->header.dcx_map_vbn = store->header.next_vbn;
    for (vh_str rest = vh_buffer_str(counted_map); rest.length > 0;
         rest = vh_str_from(rest, BLOCK_SIZE)) {
        uint32_t vbn;
        char *block;
        VH_TRY(vh_space_extend(store, &vbn, error));
        VH_TRY(vh_blocks_blank(&store->blocks, vbn, &block, error));
        write_bytes(block, vh_str_head(rest, BLOCK_SIZE));
    }
    return VH_OK;
}

static vh_status design_map(copier *c, vh_error *error)
{
    if (has_wide_keys(c->to))
        return vh_fail(error, MSG_NO_I64_DCX, c->from->path);
    vh_dcx_survey *survey = calloc(1, sizeof *survey);
    vh_status status = survey ? survey_records(c, survey, error) : vh_fail_memory(error);
    if (status == VH_OK) {
        vh_buffer map = { 0 };
        vh_buffer_repeat(&map, '\0', LINK_SIZE);
        vh_dcx_design(survey, &map);
        status = write_map(c->to, &map, error);
        vh_buffer_free(&map);
    }
    free(survey);
    return status;
}

static vh_status read_module(copier *c, vh_rfa module, vh_module_header *header, vh_error *error)
{
    VH_TRY(vh_store_read_header(c->from, module, header, error));
    return vh_store_read_module(c->from, module, &c->records, error);
}

static vh_status write_module(copier *c, const vh_module_header *header, vh_rfa *out,
                              vh_error *error)
{
    /* Many keys into one long chain would otherwise make a huge file out of a small one. */
    enum { MOST_EXPANSION = 8 };
    c->bytes_read += c->records.bytes.length;
    if (c->bytes_read / MOST_EXPANSION / BLOCK_SIZE > c->from->blocks.count)
        return vh_fail(error, MSG_MODULES_OVERLAP, c->from->path);
    VH_TRY(vh_module_begin(c->to, header->inserted, 0, vh_module_user_data(header), out, error));
    VH_TRY(vh_module_add_all(c->to, &c->records, error));
    return vh_module_end(c->to, error);
}

static vh_status copy_module(copier *c, const vh_entry *entry, vh_rfa *out, vh_error *error)
{
    vh_module_header header;
    vh_status status = read_module(c, entry->rfa, &header, error);
    if (status != VH_DAMAGED || !c->options->salvage)
        return status == VH_OK ? write_module(c, &header, out, error) : status;
    vh_store_report_lost(c->options->salvage, entry->key, error);
    return VH_OK;
}

/* Copies the entry's module, the first time that any key names it. */
static vh_status find_home(copier *c, unsigned index, const vh_entry *entry, vh_rfa *out,
                           vh_error *error)
{
    char address[RFA_SIZE];
    size_t *position = vh_map_add(&c->moved, rfa_key(address, entry->rfa));
    if (!position || !vh_array_reserve(&c->homes))
        return vh_fail_memory(error);
    if (!*position) {
        vh_rfa home = { 0 };
        if (index == VH_MODULE_INDEX || !vh_type_of(c->from->header.type)->has_symbols)
            VH_TRY(copy_module(c, entry, &home, error));
        else
            VH_TRY(survive(
                c, vh_fail(error, MSG_STRAY_SYMBOL, c->from->path, VH_STR_ARG(entry->key)), error));
        c->homes.items[c->homes.count++] = home;
        *position = c->homes.count;
    }
    *out = c->homes.items[*position - 1];
    return VH_OK;
}

static vh_status copy_entry(copier *c, unsigned index, vh_entry entry, vh_error *error)
{
    VH_TRY(vh_check_key_length(entry.key, c->to->header.indexes[index].key_size, c->from->path,
                               error));
    VH_TRY(find_home(c, index, &entry, &entry.rfa, error));
    if (!entry.rfa.vbn)
        return VH_OK;
    VH_TRY(vh_index_add(c->to, index, &entry, error));
    return vh_module_count_key(c->to, entry.rfa, 1, error);
}

/* In an index that seeks in upper case, a key with a lower-case letter could never be found. */
static vh_status copy_key(copier *c, unsigned index, vh_entry entry, vh_error *error)
{
    vh_buffer space = { 0 };
    vh_str stored = entry.key;
    if (!folds_keys(c->to, index))
        entry.key = vh_key_sought(c->to, index, stored, &space);
    vh_status status = vh_buffer_status(&space, error);
    if (status == VH_OK && !vh_str_equal(entry.key, stored))
        status = vh_check_key_free(c->to, index, &entry, error);
    if (status == VH_OK)
        status = copy_entry(c, index, entry, error);
    vh_buffer_free(&space);
    return status;
}

static vh_status copy_index(copier *c, unsigned index, vh_error *error)
{
    for (size_t i = 0; i < c->keys[index].count; i++) {
        VH_TRY(copy_key(c, index, c->keys[index].items[i], error));
        advance(c);
    }
    return VH_OK;
}

static vh_status adopt_orphan(copier *c, vh_rfa module, vh_error *error)
{
    char address[RFA_SIZE], name[VH_MAX_KEY_SIZE + 1];
    vh_module_header header;
    if (vh_map_find(&c->moved, rfa_key(address, module)) ||
        read_module(c, module, &header, error) != VH_OK || header.references == 0 ||
        vh_lines_count(&c->records) == 0)
        return VH_OK;
    snprintf(name, sizeof name, "LOST_%u_%u", module.vbn, module.offset);
    vh_str own = c->options->name_from_record
                     ? c->options->name_from_record(vh_lines_at(&c->records, 0))
                     : VH_STR("");
    vh_buffer space = { 0 };
    own = vh_key_stored(c->to, VH_MODULE_INDEX, own, &space);
    if (own.length > 0 && own.length < sizeof name &&
        vh_check_key_free(c->to, VH_MODULE_INDEX, &(vh_entry){ .key = own }, error) == VH_OK)
        snprintf(name, sizeof name, "%.*s", VH_STR_ARG(own));
    vh_buffer_free(&space);

    vh_entry entry = { vh_str_of(name), module, 0 };
    if (vh_check_key_free(c->to, VH_MODULE_INDEX, &entry, error) != VH_OK)
        return VH_OK;
    vh_index_header *index = &c->to->header.indexes[VH_MODULE_INDEX];
    index->key_size = (uint16_t)vh_max(index->key_size, entry.key.length);
    vh_report(c->options->salvage, NULL, 0, MSG_MODULE_RECOVERED, module.vbn,
              VH_STR_ARG(entry.key));
    return copy_key(c, VH_MODULE_INDEX, entry, error);
}

/* Looks in every block for the start of a module header: its length word, flags and mark. */
static vh_status adopt_orphans(copier *c, vh_error *error)
{
    char start[LENGTH_SIZE + MODULE_MARK_AT + 1] = { 0 };
    vh_write_number(start, LENGTH_SIZE,
                    VH_MODULE_HEADER_SIZE + (size_t)c->from->header.user_data_size);
    vh_write_number(start + LENGTH_SIZE + MODULE_MARK_AT, 1, MODULE_MARK);
    for (uint32_t vbn = FIRST_RESERVED_VBN; vbn <= c->from->blocks.count; vbn++) {
        for (size_t offset = PAYLOAD_AT; offset < BLOCK_SIZE; offset += 2) {
            vh_reader block;
            VH_TRY(vh_blocks_read(&c->from->blocks, vbn, &block, error));
            vh_str here = vh_str_head(vh_str_from(block.bytes, offset), sizeof start);
            if (vh_str_starts((vh_str){ start, sizeof start }, here))
                VH_TRY(adopt_orphan(c, (vh_rfa){ vbn, (uint16_t)offset }, error));
        }
    }
    return VH_OK;
}

static vh_status copy_history(copier *c, vh_error *error)
{
    vh_status status = vh_store_read_history(c->from, &c->records, error);
    VH_TRY(survive(c, status, error));
    for (size_t i = 0; i < vh_lines_count(&c->records); i++)
        VH_TRY(vh_history_append(c->to, vh_lines_at(&c->records, i), error));
    return VH_OK;
}

static vh_status copy_all(copier *c, vh_error *error)
{
    const vh_header *header = &c->from->header;
    if (c->to->header.index_count != header->index_count)
        return vh_fail(error, MSG_BAD_LAYOUT, c->to->path, "number of indexes");
    for (unsigned index = 0; index < header->index_count; index++)
        if (has_text_keys(c->to, index) != has_text_keys(c->from, index))
            return vh_fail(error, MSG_BAD_LAYOUT, c->to->path, "kind of key");
    c->to->header.created = header->created;
    VH_TRY(collect_keys(c, error));
    if (c->options->reduce)
        VH_TRY(design_map(c, error));
    VH_TRY(copy_index(c, VH_MODULE_INDEX, error));
    if (c->options->salvage && c->keys[VH_MODULE_INDEX].count < header->module_count &&
        has_text_keys(c->from, VH_MODULE_INDEX) && !is_contiguous(c->from))
        VH_TRY(adopt_orphans(c, error));
    for (unsigned index = VH_MODULE_INDEX + 1; index < header->index_count; index++)
        VH_TRY(copy_index(c, index, error));
    return c->options->keep_history ? copy_history(c, error) : VH_OK;
}

static vh_status fill(vh_store *to, vh_store *from, const vh_rebuild_options *options,
                      vh_error *error)
{
    copier c = { from, to, .options = options };
    vh_status status = copy_all(&c, error);
    for (size_t i = 0; i < VH_MAX_INDEXES; i++)
        vh_entries_free(&c.keys[i]);
    vh_map_free(&c.moved);
    free(c.homes.items);
    vh_lines_free(&c.records);
    return status;
}

vh_status vh_store_copy(vh_store *from, const char *path, const vh_rebuild_options *options,
                        vh_store **out, vh_error *error)
{
    *out = NULL;
    if (from->change.replacement)
        VH_TRY(vh_history_summarise(from, error));
    VH_TRY(vh_store_create(path, &options->layout, out, error));
    vh_status status = fill(*out, from, options, error);
    if (status != VH_OK) {
        vh_store_close(*out);
        *out = NULL;
    }
    return status;
}

/* Moves the store's contents to `old`, and fills the emptied store from there. The two share one
 * lock until the copy is made. */
static vh_status rebuild_from(vh_store *store, vh_store *old, const vh_rebuild_options *options,
                              vh_error *error)
{
    vh_store fresh = *old;
    *old = *store;
    *store = fresh;
    /* Callers may hold the store's path. */
    store->path = old->path;
    old->path = fresh.path;
    store->change.replacement = old->change.replacement;

    vh_status status = vh_atomic_file_restart(store->change.replacement, error);
    if (status == VH_OK)
        status = vh_transaction_start_empty(store, &options->layout, error);
    if (status == VH_OK)
        status = fill(store, old, options, error);
    old->change.replacement = NULL;
    return status;
}

vh_status vh_store_rebuild(vh_store *store, const vh_rebuild_options *options, vh_error *error)
{
    VH_TRY(vh_transaction_check_idle(store, error));
    vh_store *old = vh_store_new(store->path);
    vh_status status = old ? vh_history_summarise(store, error) : vh_fail_memory(error);
    if (status == VH_OK)
        status = rebuild_from(store, old, options, error);
    vh_store_close(old);
    return vh_transaction_settle(store, status, error);
}

vh_status vh_store_change_layout(vh_store *store, const vh_layout *layout, vh_error *error)
{
    bool was_new = store->change.is_new;
    vh_rebuild_options options = vh_rebuild_defaults(store);
    options.layout = *layout;
    VH_TRY(vh_store_rebuild(store, &options, error));
    store->change.is_new = was_new;
    return VH_OK;
}
