/* reload.h - read a book again when its file changes under the browser. */
#ifndef BROWSER_RELOAD_H
#define BROWSER_RELOAD_H

#include "browser/pane.h"
#include "browser/watch.h"

typedef struct {
    file_watch watch;
    size_t books_watched; /* from the start of the browser's list */
} reload_state;

void reload_open(browser_state *browser);
void reload_close(browser_state *browser);

/* Starts to watch the books that have joined the browser's list since the last call. */
void reload_watch_new_books(browser_state *browser);

/* Call it when the watch's descriptor is ready. */
void reload_note_change(browser_state *browser);

/* Accepts NULL. */
void reload_if_changed(browser_state *browser, vh_book *book);

/* Looks at every book. Call it when the watch's timeout has passed. */
void reload_changed_books(browser_state *browser);

/* What messages call a book's file. */
vh_str book_file_name(const vh_book *book);

#endif
