#include "browser/browser.h"

#include "base/diagnostic.h"
#include "base/styled.h"
#include "term/print.h"

#include <stdarg.h>

enum { MOST_MESSAGE_BYTES = 4096 };

void status_say(browser_state *browser, const char *format, ...)
{
    char text[MOST_MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    vh_add_printable(&browser->status.lines, vh_str_of(text));
    vh_buffer_add_char(&browser->status.lines, '\n');
}

void status_repeat_at_end(browser_state *browser)
{
    vh_str latest = vh_str_last_piece(vh_buffer_str(&browser->status.lines), "\n");
    vh_buffer_printf(&browser->status.parting, "%.*s\n", VH_STR_ARG(latest));
}

void status_close(browser_state *browser)
{
    status_clear(browser);
    print_text(stderr, vh_buffer_str(&browser->status.parting));
    vh_buffer_free(&browser->status.parting);
}

bool status_check(browser_state *browser, vh_status status, const vh_error *error)
{
    if (status == VH_OK)
        return true;
    vh_add_diagnostic(&browser->status.lines, "HELP", &(vh_diagnostic){ .message = *error });
    browser->status.has_error = true;
    return false;
}

void status_drop_remarks(browser_state *browser)
{
    if (!browser->status.has_error)
        vh_buffer_free(&browser->status.lines);
}

void status_clear(browser_state *browser)
{
    vh_buffer_free(&browser->status.lines);
    browser->status.has_error = false;
    warnings_clear(browser->options->warnings);
}

void status_add_rows(const browser_state *browser, size_t width, vh_lines *rows)
{
    vh_buffer text = { 0 };
    warnings_add_text(&text, browser->options->warnings);
    vh_buffer_add(&text, vh_buffer_str(&browser->status.lines));
    for (vh_str rest = vh_buffer_str(&text); rest.length;) {
        line_rows row = { .text = vh_str_split(&rest, "\n"), .width = width };
        while (wrap_next_row(&row))
            vh_lines_add(rows, vh_str_from(vh_str_head(row.text, row.end), row.start));
    }
    vh_buffer_free(&text);
}

text_look status_look(const browser_state *browser)
{
    bool is_trouble = browser->status.has_error || browser->options->warnings->count > 0;
    return is_trouble ? LOOK_TROUBLE : LOOK_STRONG;
}
