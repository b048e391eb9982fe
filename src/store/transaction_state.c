/* transaction_state.c - whether a transaction can go on. Every change asks before it starts, and
 * reports how it ended. */
#include "store/internal.h"

#include <stdlib.h>

vh_status vh_transaction_check(const vh_store *store, vh_error *error)
{
    if (store->change.failure.status != VH_OK) {
        *error = store->change.failure;
        return error->status;
    }
    return store->change.replacement ? VH_OK : vh_fail(error, MSG_NOT_UPDATING, store->path);
}

vh_status vh_transaction_settle(vh_store *store, vh_status status, const vh_error *error)
{
    store->change.changed = true;
    if (status != VH_OK)
        store->change.failure = *error;
    return status;
}

void vh_transaction_free(vh_transaction *change)
{
    vh_atomic_file_close(change->replacement);
    vh_buffer_free(&change->free_map);
    free(change->recycled.items);
    vh_map_free(&change->name_forms.slots);
    vh_lines_free(&change->history);
    for (size_t i = 0; i < ARRAY_LENGTH(change->noted); i++)
        vh_lines_free(&change->noted[i]);
    *change = (vh_transaction){ 0 };
}
