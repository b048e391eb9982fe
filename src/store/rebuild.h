/* rebuild.h - write a library afresh: to compress, reduce, expand or salvage it. */
#ifndef STORE_REBUILD_H
#define STORE_REBUILD_H

#include "store/store.h"

typedef struct {
    vh_layout layout;
    bool reduce; /* store the data DCX-compressed */
    bool keep_history;

    /* If this is set, each unreadable module is reported to it and left out. If it is NULL, an
     * unreadable module makes the rebuild fail. */
    const vh_reporter *salvage;

    /* Salvage also finds modules whose keys are lost. This may name one after its first record;
     * otherwise it is named after its address. */
    vh_str (*name_from_record)(vh_str first_record);

    /* Is told after each module how far the work has got. May be NULL. */
    void (*progress)(void *context, size_t done, size_t total);
    void *context;
} vh_rebuild_options;

/* Options that change nothing but the use of space. */
vh_rebuild_options vh_rebuild_defaults(const vh_store *store);

/* Copies every module, with its keys, date and user data, into a new library at another path.
 * The caller commits and closes *out. */
vh_status vh_store_copy(vh_store *from, const char *path, const vh_rebuild_options *options,
                        vh_store **out, vh_error *error);

/* Rewrites the library itself, inside a transaction. The commit keeps the old file as NAME~. */
vh_status vh_store_rebuild(vh_store *store, const vh_rebuild_options *options, vh_error *error);

/* Rebuilds with another layout, as part of an ordinary update: the commit notes later changes in
 * the history, and keeps no backup. */
vh_status vh_store_change_layout(vh_store *store, const vh_layout *layout, vh_error *error);

#endif
