/* key_table.c - an index as a list of slots, with two hash tables that lead into it.
 *
 * Each slot is in two chains: that of its key, and that of its module. So replacing the module
 * KETTLE finds its symbols BOIL and POUR through the module's chain, without a look at any other
 * symbol. The keys are sorted only when someone wants them in order. */
#include "store/key_table.h"

#include "store/format.h"

#include <stdlib.h>

static vh_entry entry_at(const vh_key_table *table, size_t position)
{
    const vh_key_slot *slot = &table->slots.items[position];
    return (vh_entry){ vh_lines_at(&table->keys, position), slot->rfa, slot->attributes };
}

/* Keys lie in one buffer in the order in which they were added, so their addresses break ties. */
static int compare_with(int (*compare_keys)(vh_str, vh_str), const vh_entry *a, const vh_entry *b)
{
    int order = compare_keys(a->key, b->key);
    if (order == 0)
        order = a->attributes - b->attributes;
    return order ? order : (a->key.data > b->key.data) - (a->key.data < b->key.data);
}

static int compare_exact(const void *a, const void *b)
{
    return compare_with(vh_str_compare, a, b);
}

static int compare_folded(const void *a, const void *b)
{
    return compare_with(vh_str_compare_folded, a, b);
}

static void sort_entries(const vh_key_table *table, vh_entries *entries)
{
    vh_array_sort(entries, table->by_key.folded ? compare_folded : compare_exact);
}

vh_status vh_key_table_add(vh_key_table *table, const vh_entry *entry, vh_error *error)
{
    char address[RFA_SIZE];
    size_t *with_key = vh_map_add(&table->by_key, entry->key);
    size_t *with_module = vh_map_add(&table->by_module, rfa_key(address, entry->rfa));
    table->sorted.count = 0;
    vh_lines_add(&table->keys, entry->key);
    if (!with_key || !with_module || table->keys.bytes.failed)
        return vh_fail_memory(error);
    vh_key_slot slot = { entry->rfa, entry->attributes, false, *with_key, *with_module };
    if (!vh_array_push(&table->slots, slot))
        return vh_fail_memory(error);
    table->key_count += *with_key == 0;
    *with_key = *with_module = table->slots.count;
    return VH_OK;
}

vh_status vh_key_table_with_key(const vh_key_table *table, vh_str key, vh_entries *out,
                                vh_error *error)
{
    const size_t *first = vh_map_find(&table->by_key, key);
    for (size_t at = first ? *first : 0; at; at = table->slots.items[at - 1].next_with_key)
        if (!vh_array_push(out, entry_at(table, at - 1)))
            return vh_fail_memory(error);
    sort_entries(table, out);
    return VH_OK;
}

vh_status vh_key_table_with_module(const vh_key_table *table, vh_rfa module, vh_entries *out,
                                   vh_error *error)
{
    char address[RFA_SIZE];
    const size_t *first = vh_map_find(&table->by_module, rfa_key(address, module));
    for (size_t at = first ? *first : 0; at; at = table->slots.items[at - 1].next_with_module)
        if (!table->slots.items[at - 1].removed && !vh_array_push(out, entry_at(table, at - 1)))
            return vh_fail_memory(error);
    sort_entries(table, out);
    return VH_OK;
}

/* Unlinks the slot from its key's chain, which is short. In its module's chain, which may be long,
 * the slot is only marked as removed. */
void vh_key_table_remove(vh_key_table *table, const vh_entry *entry)
{
    size_t *first = vh_map_find(&table->by_key, entry->key);
    for (size_t *link = first; link && *link; link = &table->slots.items[*link - 1].next_with_key) {
        vh_key_slot *slot = &table->slots.items[*link - 1];
        if (vh_rfa_equal(slot->rfa, entry->rfa) && slot->attributes == entry->attributes) {
            slot->removed = true;
            *link = slot->next_with_key;
            table->key_count -= *first == 0;
            table->sorted.count = 0;
            return;
        }
    }
}

vh_status vh_key_table_sort(vh_key_table *table, vh_error *error)
{
    if (table->sorted.count > 0)
        return VH_OK;
    for (size_t i = 0; i < table->slots.count; i++) {
        if (!table->slots.items[i].removed && !vh_array_push(&table->sorted, entry_at(table, i))) {
            table->sorted.count = 0;
            return vh_fail_memory(error);
        }
    }
    sort_entries(table, &table->sorted);
    return VH_OK;
}

void vh_key_table_free(vh_key_table *table)
{
    vh_lines_free(&table->keys);
    free(table->slots.items);
    vh_map_free(&table->by_key);
    vh_map_free(&table->by_module);
    free(table->sorted.items);
    *table = (vh_key_table){ 0 };
}
