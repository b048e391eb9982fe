/* verify.c - read all of a library, and report what is wrong with it.
 *
 * Whatever would make another command fail is an error, and a count that is merely wrong is a
 * warning. Each part of the file is read by the code that the other commands use, and claims the
 * blocks that it lies in. If module TEA runs from block 5 into block 6 and the history starts in
 * block 6, the second claim reports that block 6 is both module data and history. */
#include "store/verify.h"

#include "store/internal.h"
#include "store/rebuild.h"

#include <stdlib.h>

typedef enum { UNUSED, HEADER, INDEX, SIDE_DATA, DCX_MAP, MODULE_DATA, HISTORY, FREE } block_role;

static const char *const role_names[] = {
    "unused",
    "the header",
    "an index block",
    "long keys or symbol lists",
    "part of the DCX map",
    "module data",
    "history",
    "free",
};

typedef struct {
    block_role role;
    unsigned records;
} block_use;

typedef struct {
    vh_store *store;
    const vh_reporter *reporter;
    block_use *uses; /* by VBN */
    vh_entries keys[VH_MAX_INDEXES];
    vh_map key_counts; /* by module address */
    vh_map checked;    /* the addresses of the modules that have been read */
    vh_block_list list, side_list;
    vh_footprint footprint;
    vh_lines records;
    size_t index_blocks;
    uint64_t shares;   /* of blocks, summed over the modules */
    bool has_long_key; /* one that the key size in the header does not allow */
    bool lost_data;    /* so the counts cannot be expected to add up */
} verifier;

static vh_status survive(verifier *v, vh_status status, const vh_error *error)
{
    if (status != VH_DAMAGED)
        return status;
    vh_report_error(v->reporter, 'E', error);
    v->lost_data = true;
    return VH_OK;
}

static void claim(verifier *v, uint32_t vbn, block_role role)
{
    block_use *use = &v->uses[vbn];
    bool can_share = use->role == role && (role == MODULE_DATA || role == SIDE_DATA);
    if (use->role == UNUSED || can_share)
        use->role = role;
    else if (role == FREE)
        vh_report(v->reporter, NULL, 0, MSG_FREE_IN_USE, vbn, role_names[use->role]);
    else
        vh_report(v->reporter, NULL, 0, MSG_BLOCK_SHARED, v->store->path, vbn,
                  role_names[use->role], role_names[role]);
}

static void claim_list(verifier *v, vh_block_list *list, block_role role)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i] <= v->store->blocks.count)
            claim(v, list->items[i], role);
    list->count = 0;
}

static void expect_count(const verifier *v, const char *what, uint32_t stated, size_t found)
{
    if (stated != found && !v->lost_data)
        vh_report(v->reporter, NULL, 0, MSG_WRONG_COUNT, what, stated, found);
}

static vh_status check_key(verifier *v, unsigned index, const vh_entry *entry, vh_error *error)
{
    char address[RFA_SIZE];
    size_t *count = vh_map_add(&v->key_counts, rfa_key(address, entry->rfa));
    if (!count)
        return vh_fail_memory(error);
    if (++*count == 1 && index == VH_SYMBOL_INDEX && vh_type_of(v->store->header.type)->has_symbols)
        return vh_fail(error, MSG_STRAY_SYMBOL, v->store->path, VH_STR_ARG(entry->key));
    if (entry->key.length > v->store->header.indexes[VH_MODULE_INDEX].key_size)
        v->has_long_key = true;
    vh_entry found;
    vh_status status = vh_store_find(v->store, index, entry->key, &found, error);
    if (status == VH_NOT_FOUND)
        return vh_fail(error, MSG_KEY_UNREACHABLE, v->store->path, VH_STR_ARG(entry->key));
    return status == VH_DAMAGED ? VH_OK : status; /* the walk has reported that */
}

static vh_status check_indexes(verifier *v, vh_error *error)
{
    size_t key_count = 0;
    for (unsigned index = 0; index < v->store->header.index_count; index++) {
        vh_entries *keys = &v->keys[index];
        vh_index_walk walk = { index,    VH_STR(""),    vh_entries_collect, keys,
                               &v->list, &v->side_list, v->reporter,        v->reporter };
        VH_TRY(survive(v, vh_index_read(v->store, &walk, error), error));
        v->index_blocks += v->list.count;
        claim_list(v, &v->list, INDEX);
        claim_list(v, &v->side_list, SIDE_DATA);
        for (size_t i = 0; i < keys->count; i++) {
            key_count += i == 0 || !vh_str_equal(keys->items[i].key, keys->items[i - 1].key);
            VH_TRY(survive(v, check_key(v, index, &keys->items[i], error), error));
        }
    }
    v->lost_data |= v->keys[VH_MODULE_INDEX].count != v->store->header.module_count;
    expect_count(v, "keys", v->store->header.key_count, key_count);
    expect_count(v, "index blocks", v->store->header.index_blocks, v->index_blocks);
    return VH_OK;
}

static vh_status check_dcx_map(verifier *v, vh_error *error)
{
    uint32_t first = v->store->header.dcx_map_vbn;
    if (!first)
        return VH_OK;
    vh_reader block;
    VH_TRY(vh_store_need_dcx(v->store, error));
    VH_TRY(vh_blocks_read(&v->store->blocks, first, &block, error));
    for (uint32_t i = 0; i <= (vh_read_u32(&block, 0) + LINK_SIZE - 1) / BLOCK_SIZE; i++)
        claim(v, first + i, DCX_MAP);
    return VH_OK;
}

static vh_status check_module(verifier *v, const vh_entry *entry, size_t key_count, vh_error *error)
{
    vh_module_header header;
    VH_TRY(vh_store_read_header(v->store, entry->rfa, &header, error));
    VH_TRY(vh_store_read_module(v->store, entry->rfa, &v->records, error));
    VH_TRY(vh_module_footprint(v->store, entry->rfa, &v->footprint, error));
    for (size_t i = 0; i < v->footprint.count; i++) {
        claim(v, v->footprint.items[i].vbn, MODULE_DATA);
        v->uses[v->footprint.items[i].vbn].records += v->footprint.items[i].records;
    }
    v->shares += v->footprint.count;
    if (header.references != key_count && !v->lost_data)
        vh_report(v->reporter, NULL, 0, MSG_WRONG_REFERENCES, VH_STR_ARG(entry->key),
                  header.references, key_count);
    return VH_OK;
}

static vh_status check_modules_of(verifier *v, const vh_entries *modules, vh_error *error)
{
    for (size_t i = 0; i < modules->count; i++) {
        char space[RFA_SIZE];
        vh_str address = rfa_key(space, modules->items[i].rfa);
        size_t *visits = vh_map_add(&v->checked, address),
               *keys = vh_map_add(&v->key_counts, address);
        if (!visits || !keys)
            return vh_fail_memory(error);
        vh_status status =
            ++*visits == 1 ? check_module(v, &modules->items[i], *keys, error) : VH_OK;
        if (status == VH_DAMAGED) {
            vh_store_report_lost(v->reporter, modules->items[i].key, error);
            v->lost_data = true;
        } else {
            VH_TRY(status);
        }
        /* Sound modules share a block only where one ends and the next begins. */
        if (v->shares > (uint64_t)v->store->blocks.count + v->key_counts.values.count)
            return vh_fail(error, MSG_MODULES_OVERLAP, v->store->path);
    }
    return VH_OK;
}

/* A symbol names a module of the first index. In other libraries a later index may hold a module's
 * only key. */
static vh_status check_modules(verifier *v, vh_error *error)
{
    const vh_header *header = &v->store->header;
    for (unsigned index = 0; index < header->index_count; index++)
        if (index != VH_SYMBOL_INDEX || !vh_type_of(header->type)->has_symbols)
            VH_TRY(check_modules_of(v, &v->keys[index], error));
    return VH_OK;
}

static vh_status check_history(verifier *v, vh_error *error)
{
    vh_lines_clear(&v->records);
    vh_status status = vh_history_read(v->store, &v->records, &v->list, error);
    claim_list(v, &v->list, HISTORY);
    return status;
}

static vh_status check_free_list(verifier *v, const char *kind, uint32_t first, uint32_t count,
                                 bool has_runs, vh_error *error)
{
    vh_status status = vh_free_list_read(v->store, first, count, has_runs, &v->list, error);
    if (status == VH_DAMAGED) {
        v->list.count = 0;
        if (!v->lost_data)
            vh_report(v->reporter, NULL, 0, MSG_BAD_FREE_LIST, kind);
    }
    claim_list(v, &v->list, FREE);
    return status == VH_DAMAGED ? VH_OK : status;
}

static vh_status check_free_lists(verifier *v, vh_error *error)
{
    const vh_header *header = &v->store->header;
    VH_TRY(check_free_list(v, "index", header->free_index_vbn, header->free_index_blocks, false,
                           error));
    return check_free_list(v, "data", header->free_vbn, header->free_blocks,
                           is_contiguous(v->store), error);
}

/* Checks the end of the file and each block's count of records, on which a later update relies. A
 * module without a key still has its share of the counts. */
static vh_status check_blocks(verifier *v, vh_error *error)
{
    const vh_header *header = &v->store->header;
    bool has_nameless = header->module_headers > v->checked.values.count;
    for (uint32_t vbn = FIRST_RESERVED_VBN; vbn <= v->store->blocks.count && !v->lost_data; vbn++) {
        block_use use = v->uses[vbn];
        if (use.role != UNUSED && vbn >= header->next_vbn) {
            vh_report(v->reporter, NULL, 0, MSG_WRONG_END, vbn);
            break;
        }
        if (use.role != MODULE_DATA || is_contiguous(v->store))
            continue;
        vh_reader block;
        VH_TRY(vh_blocks_read(&v->store->blocks, vbn, &block, error));
        unsigned stated = vh_read_u8(&block, DATA_RECORDS_AT);
        if (stated < use.records || (stated > use.records && !has_nameless))
            vh_report(v->reporter, NULL, 0, MSG_WRONG_RECORD_COUNT, vbn, stated, use.records);
    }
    return VH_OK;
}

/* Asks what an update and a rebuild ask of the header before they start. */
static vh_status check_header(verifier *v, vh_error *error)
{
    vh_layout layout = vh_rebuild_defaults(v->store).layout;
    const char *bad_setting = vh_find_bad_setting(&layout);
    for (unsigned index = 0; index < layout.index_count; index++)
        if (has_text_keys(v->store, index) != has_text_keys(v->store, VH_MODULE_INDEX))
            bad_setting = "kind of key";
    if (v->has_long_key)
        bad_setting = "key size";
    if (bad_setting)
        return vh_fail(error, MSG_BAD_HEADER, v->store->path, bad_setting);
    return v->lost_data ? VH_OK : vh_check_reserved_blocks(v->store, error);
}

vh_status vh_store_verify(vh_store *store, const vh_reporter *reporter, vh_error *error)
{
    static vh_status (*const checks[])(verifier *, vh_error *) = {
        check_indexes,    check_dcx_map, check_modules, check_history,
        check_free_lists, check_blocks,  check_header,
    };
    verifier v = { store, reporter,
                   .uses = calloc((size_t)store->blocks.count + 1, sizeof *v.uses) };
    if (!v.uses)
        return vh_fail_memory(error);
    v.uses[HEADER_VBN].role = HEADER;
    if (store->header.close_error)
        vh_report(reporter, NULL, 0, MSG_NOT_CLOSED);

    vh_status status = VH_OK;
    for (size_t i = 0; i < ARRAY_LENGTH(checks) && status == VH_OK; i++)
        status = survive(&v, checks[i](&v, error), error);

    free(v.uses);
    for (size_t i = 0; i < VH_MAX_INDEXES; i++)
        vh_entries_free(&v.keys[i]);
    vh_map_free(&v.key_counts);
    vh_map_free(&v.checked);
    free(v.list.items);
    free(v.side_list.items);
    free(v.footprint.items);
    vh_lines_free(&v.records);
    return status;
}
