/* status.h - the messages that the browser shows until the next key. */
#ifndef BROWSER_STATUS_H
#define BROWSER_STATUS_H

#include "browser/pane.h"

typedef struct {
    vh_buffer lines;
    bool has_error;
    vh_buffer parting; /* the lines to print when the browser ends */
} status_state;

/* Adds a line to the message. */
void status_say(browser_state *browser, const char *format, ...) VH_PRINTF(2);

/* Has the latest line printed again when the browser ends, since the next key removes it. */
void status_repeat_at_end(browser_state *browser);

/* Prints those lines, and frees all. The screen has been given back by now. */
void status_close(browser_state *browser);

/* Adds the error to the message unless the status is VH_OK. True if it is VH_OK. */
bool status_check(browser_state *browser, vh_status status, const vh_error *error);

/* Drops the message, unless it has an error. Warnings about files stay. */
void status_drop_remarks(browser_state *browser);

/* Drops the message, and the warnings about files too. */
void status_clear(browser_state *browser);

/* Appends the warnings and then the message, as rows no wider than `width`. */
void status_add_rows(const browser_state *browser, size_t width, vh_lines *rows);

text_look status_look(const browser_state *browser);

#endif
