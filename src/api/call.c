#include "api/call.h"

vh_status vh_caller_visit(vh_caller *visitor, size_t indent, vh_str text, vh_error *error)
{
    vh_buffer_clear(&visitor->text);
    vh_buffer_repeat(&visitor->text, ' ', indent);
    vh_buffer_add(&visitor->text, text);
    const char *terminated = vh_buffer_text(&visitor->text);
    VH_TRY(vh_buffer_status(&visitor->text, error));
    if (visitor->visit(visitor->context, terminated, visitor->text.length) != 0)
        return vh_fail(error, MSG_STOPPED);
    return VH_OK;
}
