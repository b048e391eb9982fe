#include "session/warnings.h"

#include "base/styled.h"
#include "session/messages.h"
#include "term/print.h"

void tui_add_diagnostic(vh_buffer *out, const vh_diagnostic *diagnostic)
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

void tui_notices_hear(void *context, const vh_diagnostic *diagnostic)
{
    tui_notices *notices = context;
    if (notices->count++ == 0)
        tui_add_diagnostic(&notices->first, diagnostic);
}

void tui_notices_add_text(vh_buffer *out, const tui_notices *notices)
{
    vh_buffer_add(out, vh_buffer_str(&notices->first));
    if (notices->count > 1)
        vh_buffer_printf(out, SAY_MORE_FLAWS "\n", notices->count);
}

void tui_notices_print(tui_notices *notices)
{
    vh_buffer text = { 0 };
    if (notices->count == 0)
        return;
    tui_notices_add_text(&text, notices);
    fflush(stdout);
    tui_print_text(stderr, vh_buffer_str(&text));
    vh_buffer_free(&text);
    tui_notices_clear(notices);
}

void tui_notices_clear(tui_notices *notices)
{
    vh_buffer_free(&notices->first);
    notices->count = 0;
}
