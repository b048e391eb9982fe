#include "browser/browser.h"

#include "base/file.h"
#include "browser/messages.h"

void reload_open(browser_state *browser)
{
    watch_open(&browser->reload.watch);
}

void reload_close(browser_state *browser)
{
    watch_close(&browser->reload.watch);
}

void reload_watch_new_books(browser_state *browser)
{
    reload_state *reload = &browser->reload;
    const book_list *books = &browser->nav.books;
    while (reload->books_watched < books->count) {
        const char *path = vh_book_disk_path(books->items[reload->books_watched++].book);
        if (path)
            watch_add(&reload->watch, path);
    }
}

void reload_note_change(browser_state *browser)
{
    watch_drain(&browser->reload.watch);
}

vh_str book_file_name(const vh_book *book)
{
    return vh_path_leaf(vh_str_of(vh_book_path(book)));
}

static void say_gone(browser_state *browser, const vh_book *book, const vh_topic *gone)
{
    vh_buffer path = { 0 };
    vh_topic_add_path(&path, gone, " ");
    status_say(browser, SAY_TOPIC_GONE, VH_STR_ARG(book_file_name(book)), vh_buffer_text(&path));
    vh_buffer_free(&path);
}

/* Everything that points into the book's list of modules is now invalid. */
static void catch_up(browser_state *browser, vh_book *book)
{
    bool was_shown = browser->nav.shown.book == book;
    for (size_t id = 0; id < PANE_COUNT; id++)
        PANE_CALL(reloaded, &browser->panes[id], book);
    const vh_topic *gone = navigate_after_reload(browser, book);
    if (gone)
        say_gone(browser, book, gone);
    else if (was_shown)
        status_say(browser, SAY_RELOADED, VH_STR_ARG(book_file_name(book)));
}

void reload_if_changed(browser_state *browser, vh_book *book)
{
    vh_error error;
    if (!book || !vh_book_changed(book))
        return;
    status_clear(browser);
    vh_reporter *reporter = vh_search_list_reporter(vh_dialogue_search_list(browser->nav.dialogue));
    vh_status status = vh_book_reload(book, reporter, &error);
    if (status == VH_OK) {
        catch_up(browser, book);
    } else {
        status_say(browser, SAY_UNREADABLE, VH_STR_ARG(book_file_name(book)));
        status_check(browser, status, &error);
    }
}

void reload_changed_books(browser_state *browser)
{
    watch_reset(&browser->reload.watch);
    browser->reload.books_watched = 0;
    reload_watch_new_books(browser);
    for (size_t i = 0; i < browser->nav.books.count; i++)
        reload_if_changed(browser, browser->nav.books.items[i].book);
}
