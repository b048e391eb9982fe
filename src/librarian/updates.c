#include "librarian/updates.h"

static const char *const actions[] = {
    [VH_DELETED] = "deleted", [VH_INSERTED] = "inserted", [VH_REPLACED] = "replaced"
};

vh_status visit_updates(vh_store *store, update_visitor *visit, void *context, vh_error *error)
{
    vh_lines records = { 0 };
    vh_status status = vh_store_read_history(store, &records, error);
    for (size_t i = 0; status == VH_OK && i < vh_lines_count(&records); i++) {
        vh_update update = { 0 };
        bool is_update = vh_update_decode(vh_lines_at(&records, i), &update);
        status = vh_lines_status(&update.names, error);
        if (is_update && status == VH_OK)
            visit(context, &update, actions[update.action]);
        vh_lines_free(&update.names);
    }
    vh_lines_free(&records);
    return status;
}
