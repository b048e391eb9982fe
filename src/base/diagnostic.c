#include "base/diagnostic.h"

#include "base/array.h"
#include "base/styled.h"

static void add_place(vh_buffer *out, const char *file, size_t line)
{
    vh_add_printable(out, vh_str_of(file));
    if (line)
        vh_buffer_printf(out, ":%zu", line);
    vh_buffer_add_text(out, ": ");
}

void vh_add_diagnostic(vh_buffer *out, const char *facility, const vh_diagnostic *diagnostic)
{
    const vh_error *message = &diagnostic->message;
    vh_buffer_printf(out, "%%%s-%c-%s, ", facility, message->severity, message->name);
    if (diagnostic->file)
        add_place(out, diagnostic->file, diagnostic->line);
    vh_add_printable(out, vh_str_of(message->text));
    if (message->cause[0])
        vh_buffer_printf(out, "\n-%s", message->cause);
    vh_buffer_add_char(out, '\n');
}

void vh_add_finding(vh_buffer *out, const char *file, size_t line, bool is_error, const char *text)
{
    add_place(out, file, vh_max(line, 1));
    vh_buffer_add_text(out, is_error ? "error: " : "warning: ");
    vh_add_printable(out, vh_str_of(text));
    vh_buffer_add_char(out, '\n');
}
