/* key_table.h - a whole index in memory, where it is quick to change. One starts as { 0 }. */
#ifndef STORE_KEY_TABLE_H
#define STORE_KEY_TABLE_H

#include "base/map.h"
#include "store/store.h"

/* Links are positions in `slots`, plus 1; 0 ends a chain. */
typedef struct {
    vh_rfa rfa;
    uint8_t attributes;
    bool removed;
    size_t next_with_key, next_with_module;
} vh_key_slot;

typedef struct {
    bool loaded;
    size_t key_count;
    vh_lines keys; /* one for each slot */
    VH_ARRAY(vh_key_slot) slots;
    vh_map by_key; /* its `folded` is the table's rule of case */
    vh_map by_module;
    vh_entries sorted; /* its keys are borrowed, and it is empty after any change */
} vh_key_table;

vh_status vh_key_table_add(vh_key_table *table, const vh_entry *entry, vh_error *error);

/* Appends, in order, the entries that have a key. Their keys are valid until the table next
 * changes, so the caller frees only `items`. */
vh_status vh_key_table_with_key(const vh_key_table *table, vh_str key, vh_entries *out,
                                vh_error *error);

/* Appends, in order, the entries that name a module. The caller frees only `items`. */
vh_status vh_key_table_with_module(const vh_key_table *table, vh_rfa module, vh_entries *out,
                                   vh_error *error);

void vh_key_table_remove(vh_key_table *table, const vh_entry *entry);

/* Fills `sorted`, unless it is filled already. */
vh_status vh_key_table_sort(vh_key_table *table, vh_error *error);

void vh_key_table_free(vh_key_table *table);

#endif
