/* internal.h - what the files of the store share, and no other layer sees. */
#ifndef STORE_INTERNAL_H
#define STORE_INTERNAL_H

#include "base/atomic_file.h"
#include "store/blocks.h"
#include "store/dcx.h"
#include "store/history.h"
#include "store/key_table.h"
#include "store/messages.h"
#include "store/name_forms.h"

typedef VH_ARRAY(uint32_t) vh_block_list;

typedef struct {
    vh_atomic_file *replacement; /* NULL outside a transaction */
    bool changed;
    bool is_new;      /* so the commit writes no history, and keeps the old file as NAME~ */
    vh_error failure; /* what broke the transaction; its status is VH_OK until then */

    vh_buffer free_map;     /* for each VBN, nonzero if the block is free */
    size_t lowest_free;     /* no block before this one is */
    vh_block_list recycled; /* old index and history blocks, which the commit frees */

    vh_rfa tail; /* where the next record goes; VBN 0 starts a new chain */
    vh_rfa open_module;
    size_t open_records, open_size;

    vh_name_forms name_forms; /* of the module index */

    vh_lines history;
    vh_lines noted[VH_REPLACED + 1]; /* module names, by vh_action */
} vh_transaction;

struct vh_store {
    char *path;
    vh_blocks blocks;
    vh_header header;
    vh_error flaw; /* the warning that it was opened with; its status is VH_OK if none */
    vh_dcx *dcx;   /* NULL until it is needed */
    vh_key_table tables[VH_MAX_INDEXES]; /* one that is loaded takes the place of its index */
    vh_buffer found_key;
    vh_lines packed; /* scratch space for DCX records */
    vh_transaction change;
};

static inline bool has_wide_keys(const vh_store *store)
{
    return store->header.format >= FORMAT_WIDE_KEYS;
}

static inline bool is_contiguous(const vh_store *store)
{
    return store->header.format >= FORMAT_CONTIGUOUS;
}

static inline bool has_text_keys(const vh_store *store, unsigned index)
{
    return store->header.indexes[index].flags & VH_KEYS_TEXT;
}

static inline bool folds_keys(const vh_store *store, unsigned index)
{
    return has_text_keys(store, index) &&
           (store->header.indexes[index].flags & VH_KEYS_FOLD_STORED);
}

static inline int compare_keys(const vh_store *store, unsigned index, vh_str a, vh_str b)
{
    return folds_keys(store, index) ? vh_str_compare_folded(a, b) : vh_str_compare(a, b);
}

static inline vh_status list_block(vh_block_list *list, uint32_t vbn, vh_error *error)
{
    return !list || vh_array_push(list, vbn) ? VH_OK : vh_fail_memory(error);
}

/* store.c */

/* Makes a store that has no file yet. NULL if memory ran out. */
vh_store *vh_store_new(const char *path);

/* Opens the file at a path that should be a library's. */
vh_status vh_store_open_file(const char *path, vh_file_source **out, vh_error *error);

/* Reads the file's header into a new store, which holds the file from then on. */
vh_status vh_store_attach(vh_store *store, vh_file_source *file, vh_error *error);

/* Reports damage as the loss of the module that has the key. */
void vh_store_report_lost(const vh_reporter *reporter, vh_str key, const vh_error *damage);

/* index_read.c */

typedef struct {
    unsigned index;
    vh_str prefix; /* already in the index's case */
    vh_entry_visitor *visit;
    void *context;

    /* The two lists and the two reporters may each be NULL. */
    vh_block_list *tree_blocks, *side_blocks; /* collect the blocks that were read */
    const vh_reporter *damage;      /* hears of unreadable blocks, which are then passed over */
    const vh_reporter *bookkeeping; /* hears of wrong parent links */
} vh_index_walk;

vh_status vh_index_read(vh_store *store, const vh_index_walk *walk, vh_error *error);

/* vh_index_read() for a sample: of every `step` leaf blocks it reads one. */
vh_status vh_index_skim(vh_store *store, const vh_index_walk *walk, size_t step, vh_error *error);

/* keys.c */

vh_status vh_store_check_index(const vh_store *store, unsigned index, vh_error *error);
vh_status vh_store_load_table(vh_store *store, unsigned index, vh_block_list *blocks,
                              vh_error *error);

/* Gives the key in the case in which the index seeks it. The result may lie in `space`. */
vh_str vh_key_sought(const vh_store *store, unsigned index, vh_str key, vh_buffer *space);

/* Gives the key in the case in which the index stores it. The result may lie in `space`. */
vh_str vh_key_stored(const vh_store *store, unsigned index, vh_str key, vh_buffer *space);

vh_status vh_fail_key_not_found(const vh_store *store, vh_str key, vh_error *error);

/* index_write.c */

vh_status vh_indexes_write(vh_store *store, vh_error *error);

/* module_read.c */

typedef struct {
    uint32_t vbn;
    unsigned records; /* of this module, that have a part in the block */
} vh_block_share;

typedef VH_ARRAY(vh_block_share) vh_footprint;

/* Replaces the contents of `out` with the module's blocks, in order. */
vh_status vh_module_footprint(vh_store *store, vh_rfa module, vh_footprint *out, vh_error *error);

/* As vh_store_read_module() for a library of text, but it stops after about `size` bytes. */
vh_status vh_module_read_start(vh_store *store, vh_rfa module, size_t size, vh_lines *records,
                               vh_error *error);

/* Loads the map that expands reduced data, if the library has one. */
vh_status vh_store_need_dcx(vh_store *store, vh_error *error);

/* module_header.c */

/* Fails unless the bytes are a module's header. */
vh_status vh_module_decode_header(const vh_store *store, vh_rfa module, vh_str bytes,
                                  vh_module_header *out, vh_error *error);

vh_status vh_fail_no_module(const vh_store *store, vh_rfa module, vh_error *error);
vh_status vh_fail_module_too_large(const vh_store *store, vh_rfa module, vh_error *error);

/* chain.c */

/* Follows a link of a data or history chain. */
vh_status vh_chain_follow(const vh_store *store, uint32_t from, uint32_t to, loop_guard *guard,
                          vh_error *error);

vh_status vh_chain_read_header(vh_store *store, vh_rfa module, vh_buffer *scratch,
                               vh_module_header *out, vh_error *error);

/* Puts a module's records, as stored, in an empty list. It stops after about `enough` bytes. */
vh_status vh_chain_read(vh_store *store, vh_rfa module, size_t enough, vh_lines *records,
                        vh_error *error);

/* Puts a module's blocks in an empty footprint. */
vh_status vh_chain_footprint(vh_store *store, vh_rfa module, vh_footprint *out, vh_error *error);

/* module_write.c. Its functions do not check their arguments, and a failure of one breaks the
 * transaction. */

vh_status vh_module_begin(vh_store *store, vh_time inserted, uint32_t references, vh_str user_data,
                          vh_rfa *out, vh_error *error);
vh_status vh_module_add(vh_store *store, vh_str record, vh_error *error);
vh_status vh_module_add_all(vh_store *store, const vh_lines *records, vh_error *error);
vh_status vh_module_end(vh_store *store, vh_error *error);
vh_status vh_module_patch(vh_store *store, vh_rfa module, size_t at, vh_str bytes, vh_error *error);
vh_status vh_module_count_key(vh_store *store, vh_rfa module, int change, vh_error *error);

/* Frees a module's blocks. A module that is too damaged to follow keeps them. */
vh_status vh_module_erase(vh_store *store, vh_rfa module, vh_error *error);

/* edit.c */

/* Fails as vh_transaction_check() does, and also while a module is being written. */
vh_status vh_transaction_check_idle(const vh_store *store, vh_error *error);

/* `source` is what a message names as the place of the fault. */
vh_status vh_check_key_length(vh_str key, unsigned most, const char *source, vh_error *error);
vh_status vh_check_module_size(size_t records, size_t bytes, const char *source, vh_error *error);
vh_status vh_check_record(const vh_store *store, vh_str record, size_t number, const char *source,
                          vh_error *error);

/* VH_DUPLICATE if the entry, whose key is as it would be stored, cannot join the index. */
vh_status vh_check_key_free(vh_store *store, unsigned index, const vh_entry *entry,
                            vh_error *error);

/* Adds an entry to the table and to the header's counts. The caller counts it in the module. */
vh_status vh_index_add(vh_store *store, unsigned index, const vh_entry *entry, vh_error *error);

/* Removes an entry from the table and the header's counts. The caller uncounts it in the module. */
void vh_index_remove(vh_store *store, unsigned index, const vh_entry *entry);

/* space.c */

/* Appends the blocks of the list that starts at `vbn`. VH_DAMAGED unless there are `count`. */
vh_status vh_free_list_read(vh_store *store, uint32_t vbn, uint32_t count, bool has_runs,
                            vh_block_list *out, vh_error *error);

/* Reads the lists of free blocks, for a transaction. */
vh_status vh_space_load(vh_store *store, vh_error *error);

/* Writes the lists of free blocks back. */
vh_status vh_space_save(vh_store *store, vh_error *error);

/* Reserves the lowest free block, or else a new one, without writing it. */
vh_status vh_space_take(vh_store *store, uint32_t *vbn, vh_error *error);

/* Reserves the block after the last one, without writing it. */
vh_status vh_space_extend(vh_store *store, uint32_t *vbn, vh_error *error);

/* Makes a block free, unless it is reserved for the indexes. */
vh_status vh_space_release(vh_store *store, uint32_t vbn, vh_error *error);

/* history.c */

vh_status vh_history_read(vh_store *store, vh_lines *records, vh_block_list *blocks,
                          vh_error *error);

vh_status vh_history_append(vh_store *store, vh_str record, vh_error *error);

/* Turns the noted module names into records. */
vh_status vh_history_summarise(vh_store *store, vh_error *error);

/* Writes the history records to the file. */
vh_status vh_history_write(vh_store *store, vh_error *error);

/* transaction.c */

/* Names a setting that no library can have, or gives NULL. */
const char *vh_find_bad_setting(const vh_layout *layout);

/* VH_DAMAGED if the blocks that the header reserves for indexes hold anything else. */
vh_status vh_check_reserved_blocks(vh_store *store, vh_error *error);

/* Makes an empty library in the store's replacement. */
vh_status vh_transaction_start_empty(vh_store *store, const vh_layout *layout, vh_error *error);

/* transaction_state.c */

/* Fails outside a transaction, or if an earlier change has broken it. */
vh_status vh_transaction_check(const vh_store *store, vh_error *error);

/* Records that a change was made, or that it failed half-way. Returns `status`. */
vh_status vh_transaction_settle(vh_store *store, vh_status status, const vh_error *error);
void vh_transaction_free(vh_transaction *change);

#endif
