/* update.h - change a library, as one transaction.
 *
 * A transaction holds the writers' lock and works on a private copy, which vh_store_commit() puts
 * in the file's place. Untouched modules keep their addresses. A request that is refused
 * (VH_INVALID, VH_DUPLICATE, VH_NOT_FOUND) changes nothing. After a change fails half-way, every
 * later one fails too, and so does the commit. */
#ifndef STORE_UPDATE_H
#define STORE_UPDATE_H

#include "base/backup.h"
#include "store/store.h"

/* Starts a library that the commit will put at `path`. A file already there becomes NAME~. */
vh_status vh_store_create(const char *path, const vh_layout *layout, vh_store **out,
                          vh_error *error);

/* Starts to change a library. Refuses a file that is read-only, truncated or damaged in transfer.
 */
vh_status vh_store_update(const char *path, vh_store **out, vh_error *error);

/* Puts the changed copy in the file's place, unless nothing has changed. Afterwards the store can
 * be read, but not changed. */
vh_status vh_store_commit(vh_store *store, vh_error *error);

/* Commits with the caller's policy for backups. Only a library that was created or rebuilt leaves
 * a backup. */
vh_status vh_store_commit_keeping(vh_store *store, const vh_backup_policy *backup, vh_error *error);

/* Whole modules. Putting and deleting keep all indexes right, and are noted in the history. */

typedef struct {
    vh_str name;
    const vh_lines *records;
    vh_str user_data;        /* cut or zero-filled to the library's size */
    const vh_lines *symbols; /* for index 2; may be NULL */
    const char *source;      /* the input file, for messages */
    size_t source_line;      /* where the module starts in it, or 0 */
} vh_module;

typedef struct {
    bool replace;                /* otherwise a name that is taken gives VH_DUPLICATE */
    bool grow_keys;              /* raise the key size, as far as the format allows, to fit */
    const vh_reporter *reporter; /* hears of each symbol that had to be left out */
} vh_put_options;

/* Inserts a module with its symbols. *replaced, unless NULL, says whether an older one made way. */
vh_status vh_store_put(vh_store *store, const vh_module *module, const vh_put_options *options,
                       bool *replaced, vh_error *error);

/* Removes the module and every key that names it. */
vh_status vh_store_delete(vh_store *store, vh_str name, vh_error *error);

/* Records and keys one at a time, as the LBR$ routines need them. */

/* Starts a module. Only one can be open at a time, and the commit ends one that is still open. */
vh_status vh_store_begin_module(vh_store *store, vh_time inserted, vh_str user_data, vh_rfa *out,
                                vh_error *error);

/* VH_INVALID for a record that is too long, or is the three bytes that end a module. */
vh_status vh_store_put_record(vh_store *store, vh_str record, vh_error *error);

/* Closes the module that records are being added to. */
vh_status vh_store_end_module(vh_store *store, vh_error *error);

vh_status vh_store_set_user_data(vh_store *store, vh_rfa module, vh_str user_data, vh_error *error);

/* Frees the module's space. VH_INVALID while any key names it. */
vh_status vh_store_erase_module(vh_store *store, vh_rfa module, vh_error *error);

/* Adds a key for a module. Gives VH_DUPLICATE if the key is taken, VH_INVALID if it is empty or too
 * long, and VH_DAMAGED if no module is at the address. None of the three breaks the transaction. */
vh_status vh_store_add_key(vh_store *store, unsigned index, const vh_entry *entry, vh_error *error);

/* Removes every entry of the key. */
vh_status vh_store_remove_key(vh_store *store, unsigned index, vh_str key, vh_error *error);

/* Writes out the buffered blocks, so that a full disk shows now. Readers still see no change. */
vh_status vh_store_flush(vh_store *store, vh_error *error);

#endif
