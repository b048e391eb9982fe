#include "session/warnings.h"

#include "base/styled.h"
#include "session/messages.h"
#include "term/print.h"

void add_diagnostic(vh_buffer *out, const vh_diagnostic *diagnostic)
{
    const vh_error *message = &diagnostic->message;
    vh_buffer_printf(out, "%%HELP-%c-%s, ", message->severity, message->name);
    if (diagnostic->file) {
        vh_add_printable(out, vh_str_of(diagnostic->file));
        if (diagnostic->line)
            vh_buffer_printf(out, ":%zu", diagnostic->line);
        vh_buffer_add_text(out, ": ");
    }
    vh_add_printable(out, vh_str_of(message->text));
    if (message->cause[0])
        vh_buffer_printf(out, "\n-%s", message->cause);
    vh_buffer_add_char(out, '\n');
}

void warnings_hear(void *context, const vh_diagnostic *diagnostic)
{
    held_warnings *warnings = context;
    if (warnings->count++ == 0)
        add_diagnostic(&warnings->first, diagnostic);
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
