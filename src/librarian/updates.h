/* updates.h - a library's history, as both forms of listing go through it. */
#ifndef LIBRARIAN_UPDATES_H
#define LIBRARIAN_UPDATES_H

#include "store/history.h"

/* `action` is "deleted", "inserted" or "replaced". */
typedef void update_visitor(void *context, const vh_update *update, const char *action);

/* Oldest first. It passes over records that programs have stored in forms of their own. */
vh_status visit_updates(vh_store *store, update_visitor *visit, void *context, vh_error *error);

#endif
