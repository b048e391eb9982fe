/* keys.c - look keys up, in the file or in a table that has taken an index's place. */
#include "base/wildcard.h"
#include "store/internal.h"

#include <stdio.h>
#include <stdlib.h>

vh_status vh_store_check_index(const vh_store *store, unsigned index, vh_error *error)
{
    if (index >= store->header.index_count)
        return vh_fail(error, MSG_NO_SUCH_INDEX, store->path, index + 1);
    return VH_OK;
}

static vh_str folded_unless(const vh_store *store, unsigned index, unsigned flag, vh_str key,
                            vh_buffer *space)
{
    if (!has_text_keys(store, index) || (store->header.indexes[index].flags & flag))
        return key;
    vh_buffer_clear(space);
    vh_buffer_add_folded(space, key);
    return vh_buffer_str(space);
}

vh_str vh_key_sought(const vh_store *store, unsigned index, vh_str key, vh_buffer *space)
{
    return folded_unless(store, index, VH_KEYS_EXACT_QUERY, key, space);
}

vh_str vh_key_stored(const vh_store *store, unsigned index, vh_str key, vh_buffer *space)
{
    return folded_unless(store, index, VH_KEYS_KEEP_CASE, key, space);
}

vh_status vh_fail_key_not_found(const vh_store *store, vh_str key, vh_error *error)
{
    vh_status status = vh_fail(error, MSG_KEY_NOT_FOUND, VH_STR_ARG(key), store->path);
    snprintf(error->cause, sizeof error->cause, CAUSE_KEY_NOT_FOUND);
    return status;
}

static vh_status add_to_table(void *table, const vh_entry *entry, vh_error *error)
{
    return vh_key_table_add(table, entry, error);
}

vh_status vh_store_load_table(vh_store *store, unsigned index, vh_block_list *blocks,
                              vh_error *error)
{
    vh_key_table *table = &store->tables[index];
    if (table->loaded)
        return VH_OK;
    table->by_key.folded = folds_keys(store, index);
    vh_index_walk walk = { index, .visit = add_to_table, .context = table, blocks, blocks };
    vh_status status = vh_index_read(store, &walk, error);
    if (status == VH_OK)
        table->loaded = true;
    else
        vh_key_table_free(table);
    return status;
}

/* Visits entries that were borrowed from a table, and frees their list. */
static vh_status visit_borrowed(vh_status status, vh_entries *entries, vh_entry_visitor *visit,
                                void *context, vh_error *error)
{
    for (size_t i = 0; i < entries->count && status == VH_OK; i++)
        status = visit(context, &entries->items[i], error);
    free(entries->items);
    return status;
}

static vh_status walk_table(vh_store *store, const vh_index_walk *walk, vh_error *error)
{
    vh_key_table *table = &store->tables[walk->index];
    VH_TRY(vh_key_table_sort(table, error));
    for (size_t i = 0; i < table->sorted.count; i++) {
        const vh_entry *entry = &table->sorted.items[i];
        vh_str start = vh_str_head(entry->key, walk->prefix.length);
        if (compare_keys(store, walk->index, start, walk->prefix) == 0)
            VH_TRY(walk->visit(walk->context, entry, error));
    }
    return VH_OK;
}

vh_status vh_store_walk(vh_store *store, unsigned index, vh_str prefix, vh_entry_visitor *visit,
                        void *context, vh_error *error)
{
    VH_TRY(vh_store_check_index(store, index, error));
    vh_buffer space = { 0 };
    vh_index_walk walk = { index, vh_key_sought(store, index, prefix, &space), .visit = visit,
                           .context = context };
    vh_status status = vh_buffer_status(&space, error);
    if (status == VH_OK)
        status = (store->tables[index].loaded ? walk_table : vh_index_read)(store, &walk, error);
    vh_buffer_free(&space);
    return status;
}

typedef struct {
    vh_str pattern; /* in the index's case */
    bool is_literal, folded;
    vh_entry_visitor *visit;
    void *context;
    size_t matches;
    bool is_past; /* the one key that a literal can match */
} matcher;

static vh_status visit_if_matching(void *context, const vh_entry *entry, vh_error *error)
{
    matcher *m = context;
    m->is_past = m->is_literal && entry->key.length > m->pattern.length;
    if (m->is_past)
        return VH_STOPPED;
    if (!m->is_literal && !vh_wild_match(m->pattern, entry->key, m->folded))
        return VH_OK;
    m->matches++;
    return m->visit(m->context, entry, error);
}

static vh_status walk_matches(vh_store *store, unsigned index, matcher *m, vh_error *error)
{
    if (m->is_literal && store->tables[index].loaded) {
        vh_entries found = { 0 };
        vh_status status = vh_key_table_with_key(&store->tables[index], m->pattern, &found, error);
        return visit_borrowed(status, &found, visit_if_matching, m, error);
    }
    vh_str prefix = m->is_literal ? m->pattern : vh_wild_prefix(m->pattern);
    vh_status status = vh_store_walk(store, index, prefix, visit_if_matching, m, error);
    return m->is_past ? VH_OK : status;
}

static vh_status match(vh_store *store, unsigned index, matcher m, vh_error *error)
{
    VH_TRY(vh_store_check_index(store, index, error));
    vh_str typed = m.pattern;
    vh_buffer space = { 0 };
    m.pattern = vh_key_sought(store, index, typed, &space);
    m.folded = folds_keys(store, index);
    vh_status status = space.failed ? vh_fail_memory(error) : walk_matches(store, index, &m, error);
    vh_buffer_free(&space);
    if (status != VH_OK || m.matches > 0)
        return status;
    return m.is_literal ? vh_fail_key_not_found(store, typed, error)
                        : vh_fail(error, MSG_NO_MATCH, VH_STR_ARG(typed));
}

vh_status vh_store_match(vh_store *store, unsigned index, vh_str pattern, vh_entry_visitor *visit,
                         void *context, vh_error *error)
{
    matcher m = { pattern, !vh_is_wild(pattern), .visit = visit, .context = context };
    return match(store, index, m, error);
}

typedef struct {
    vh_buffer key;
    vh_entry *out;
} finder;

static vh_status keep_first(void *context, const vh_entry *entry, vh_error *error)
{
    finder *f = context;
    vh_buffer_add(&f->key, entry->key);
    *f->out = (vh_entry){ vh_buffer_str(&f->key), entry->rfa, entry->attributes };
    return f->key.failed ? vh_fail_memory(error) : VH_STOPPED;
}

vh_status vh_store_find(vh_store *store, unsigned index, vh_str key, vh_entry *out, vh_error *error)
{
    finder f = { .out = out };
    vh_status status =
        match(store, index, (matcher){ key, true, .visit = keep_first, .context = &f }, error);
    vh_buffer_free(&store->found_key); /* only now, since it may be the key that was sought */
    store->found_key = f.key;
    return status == VH_STOPPED ? VH_OK : status;
}

vh_status vh_store_keys_of(vh_store *store, unsigned index, vh_rfa module, vh_entry_visitor *visit,
                           void *context, vh_error *error)
{
    VH_TRY(vh_store_check_index(store, index, error));
    VH_TRY(vh_store_load_table(store, index, NULL, error));
    vh_entries found = { 0 };
    vh_status status = vh_key_table_with_module(&store->tables[index], module, &found, error);
    return visit_borrowed(status, &found, visit, context, error);
}

vh_status vh_keys_collect(void *context, const vh_entry *entry, vh_error *error)
{
    vh_lines_add(context, entry->key);
    return vh_lines_status(context, error);
}

vh_status vh_entries_collect(void *context, const vh_entry *entry, vh_error *error)
{
    vh_entries *entries = context;
    char *key = vh_array_reserve(entries) ? vh_str_copy(entry->key) : NULL;
    if (!key)
        return vh_fail_memory(error);
    entries->items[entries->count++] =
        (vh_entry){ { key, entry->key.length }, entry->rfa, entry->attributes };
    return VH_OK;
}

void vh_entries_free(vh_entries *entries)
{
    for (size_t i = 0; i < entries->count; i++)
        free((char *)entries->items[i].key.data);
    free(entries->items);
    *entries = (vh_entries){ 0 };
}
