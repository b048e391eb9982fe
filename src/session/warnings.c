#include "session/warnings.h"

#include "base/diagnostic.h"
#include "session/messages.h"
#include "term/print.h"

void warnings_hear(void *context, const vh_diagnostic *diagnostic)
{
    held_warnings *warnings = context;
    if (warnings->count++ == 0)
        vh_add_diagnostic(&warnings->first, "HELP", diagnostic);
}

void warnings_add_text(vh_buffer *out, const held_warnings *warnings)
{
    vh_buffer_add(out, vh_buffer_str(&warnings->first));
    if (warnings->count > 1)
        vh_buffer_printf(out, SAY_MORE_FLAWS "\n", warnings->count);
}

void warnings_print(held_warnings *warnings)
{
    vh_buffer text = { 0 };
    if (warnings->count == 0)
        return;
    warnings_add_text(&text, warnings);
    fflush(stdout);
    print_text(stderr, vh_buffer_str(&text));
    vh_buffer_free(&text);
    warnings_clear(warnings);
}

void warnings_clear(held_warnings *warnings)
{
    vh_buffer_free(&warnings->first);
    warnings->count = 0;
}
