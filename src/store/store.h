/* store.h - open a VMS library file and read it. update.h changes it.
 *
 * Reading is lazy: only the blocks that a call needs are read, and none of them is trusted. Every
 * function here also works inside a transaction, and then sees that transaction's changes. */
#ifndef STORE_STORE_H
#define STORE_STORE_H

#include "base/file_source.h"
#include "base/lines.h"
#include "base/vmstime.h"
#include "store/types.h"

typedef struct vh_store vh_store;

enum { VH_MODULE_INDEX, VH_SYMBOL_INDEX }; /* indexes count from 0 here, from 1 on VMS */

/* The address of a module: a block, counting from 1, and an offset in it. */
typedef struct {
    uint32_t vbn;
    uint16_t offset;
} vh_rfa;

static inline bool vh_rfa_equal(vh_rfa a, vh_rfa b)
{
    return a.vbn == b.vbn && a.offset == b.offset;
}

typedef struct {
    uint16_t flags;
    uint16_t key_size;
    uint32_t root; /* 0 if the index is empty */
} vh_index_header;

/* Block 1. In a transaction the counts of keys, modules and history are kept current, and the
 * rest is brought up to date by the commit. */
typedef struct {
    uint8_t type;
    uint8_t index_count;
    uint32_t sanity;
    uint16_t format, minor_format;
    char creator[32];
    vh_time created, updated;
    uint8_t user_data_size;
    uint16_t close_error;
    uint32_t free_vbn, free_blocks;
    vh_rfa next_rfa;
    uint32_t next_vbn;
    uint32_t free_index_blocks, free_index_vbn;
    uint32_t last_reserved_vbn, last_used_reserved_vbn;
    uint32_t index_blocks, index_overhead;
    uint32_t key_count, module_count, module_headers;
    uint16_t max_history, history_count;
    vh_rfa history_start, history_end;
    uint32_t dcx_map_vbn; /* 0 unless the data is reduced */
    vh_index_header indexes[VH_MAX_INDEXES];
} vh_header;

/* VH_WRONG_TYPE if the file is no library; the message says what it seems to be. Transfer damage
 * that can be undone exactly is undone in memory, with a warning. A truncated file opens with a
 * warning, and its whole modules can be read. */
vh_status vh_store_open(const char *path, const vh_reporter *reporter, vh_store **out,
                        vh_error *error);

/* Opens a library from a source, as vh_store_open() does from a path. The store holds the source.
 */
vh_status vh_store_open_source(vh_file_source *file, const vh_reporter *reporter, vh_store **out,
                               vh_error *error);

/* A second handle on a store that is not in a transaction, with which another thread can read. */
vh_status vh_store_open_twin(const vh_store *store, vh_store **out, vh_error *error);

/* Abandons a transaction that was not committed. Accepts NULL. */
void vh_store_close(vh_store *store);

const char *vh_store_path(const vh_store *store);
const vh_header *vh_store_header(const vh_store *store);

/* True for an empty object library that was created without an architecture. */
bool vh_store_takes_any_architecture(const vh_store *store);

/* Fails, naming the damage, if the file was truncated or had to be repaired on opening. */
vh_status vh_store_require_whole(const vh_store *store, vh_error *error);

/* True if the bytes start as a library does, even one that was damaged in transfer. */
bool vh_store_recognises(vh_str start);

/* True if the file is a library, or is named as one and so should be judged as one. */
bool vh_store_claims(const vh_file_source *file);

/* Keys */

/* The attributes of an entry. Only I64 symbols have any, and only an I64 symbol can have several
 * entries. */
enum { VH_KEY_WEAK = 1, VH_KEY_GROUP = 2 };

/* A binary key is four bytes, the most significant first, so that it sorts as text does. */
typedef struct {
    vh_str key;
    vh_rfa rfa;
    uint8_t attributes;
} vh_entry;

/* The entry is valid during the call. Any result but VH_OK ends the walk and is returned from it.
 * A visitor may read the library and change module data, but must not add or remove keys. */
typedef vh_status vh_entry_visitor(void *context, const vh_entry *entry, vh_error *error);

/* Visits, in order, the entries whose keys start with the prefix by the index's rule of case. */
vh_status vh_store_walk(vh_store *store, unsigned index, vh_str prefix, vh_entry_visitor *visit,
                        void *context, vh_error *error);

/* Visits the entries that match a name or a wildcard pattern by the index's rule of case.
 * VH_NOT_FOUND if there are none. */
vh_status vh_store_match(vh_store *store, unsigned index, vh_str pattern, vh_entry_visitor *visit,
                         void *context, vh_error *error);

/* Visits, in order, the entries that name one module. The first call reads the whole index, and
 * later ones take time only for what they find. */
vh_status vh_store_keys_of(vh_store *store, unsigned index, vh_rfa module, vh_entry_visitor *visit,
                           void *context, vh_error *error);

/* Looks up one key, without wildcards. out->key is the key as stored, valid until the next call of
 * this function. */
vh_status vh_store_find(vh_store *store, unsigned index, vh_str key, vh_entry *out,
                        vh_error *error);

/* A visitor that appends each key to the vh_lines given as its context. */
vh_entry_visitor vh_keys_collect;

/* Entries kept beyond a walk. The list starts as { 0 }, and owns its keys. */
typedef VH_ARRAY(vh_entry) vh_entries;

/* A visitor that appends to the vh_entries given as its context. */
vh_entry_visitor vh_entries_collect;
void vh_entries_free(vh_entries *entries);

/* Modules */

enum { VH_MODULE_HEADER_SIZE = 16 };

typedef struct {
    uint32_t references;
    vh_time inserted;
    size_t size; /* of `bytes`: VH_MODULE_HEADER_SIZE, and then the user data */
    char bytes[VH_MODULE_HEADER_SIZE + VH_MAX_USER_DATA];
} vh_module_header;

vh_str vh_module_user_data(const vh_module_header *header);

/* VH_DAMAGED if there is no module at that address. */
vh_status vh_store_read_header(vh_store *store, vh_rfa module, vh_module_header *out,
                               vh_error *error);

/* Replaces the contents of `records`, expanding DCX data. An I64 module's records are pieces of
 * one ELF file, of up to VH_MAX_WIDE_RECORD bytes each. */
vh_status vh_store_read_module(vh_store *store, vh_rfa module, vh_lines *records, vh_error *error);

#endif
