/* history.h - a library's record of its updates. */
#ifndef STORE_HISTORY_H
#define STORE_HISTORY_H

#include "store/store.h"

typedef enum { VH_DELETED = 1, VH_INSERTED, VH_REPLACED } vh_action;

/* Replaces the contents of `records` with the raw history records, oldest first. */
vh_status vh_store_read_history(vh_store *store, vh_lines *records, vh_error *error);

/* In a transaction, adds a raw record of at most VH_MAX_RECORD bytes. The oldest makes way when
 * the history is full. */
vh_status vh_store_add_history(vh_store *store, vh_str record, vh_error *error);

/* A record as the Librarian writes it. Programs may have stored records of their own. */
typedef struct {
    vh_time time;
    vh_action action;
    vh_str user; /* inside the record, without its padding */
    vh_lines names;
} vh_update;

/* False if the record has some other form. Either way the caller frees out->names. */
bool vh_update_decode(vh_str record, vh_update *out);

#endif
