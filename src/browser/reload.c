/* reload.c - files that change under the browser. */
#include "browser/browser.h"

#include "base/file.h"
#include "browser/messages.h"

#include <stdlib.h>

vh_str tui_file_name(const vh_book *book)
{
    return vh_path_leaf(vh_str_of(vh_book_path(book)));
}

static bool is_same_topic(const vh_topic *before, const vh_topic *after)
{
    return !before || (after && after->depth == before->depth &&
                       vh_str_equal_folded(after->title, before->title));
}

/* The words that led to one topic may now lead to another, so the step is tied to the topic. */
static void pin_step(const tui_browser *browser, tui_step *step)
{
    const tui_page *page = &browser->text.page;
    if (!step->request || page->displays != 1 || page->is_sorry)
        return;
    free(step->request);
    step->request = NULL;
    tui_place_set(&step->place, browser->shown);
}

static void say_gone(tui_browser *browser, const vh_book *book, const vh_topic *old)
{
    vh_buffer path = { 0 };
    vh_topic_add_path(&path, old, " ");
    tui_say(browser, SAY_TOPIC_GONE, VH_STR_ARG(tui_file_name(book)), vh_buffer_text(&path));
    vh_buffer_free(&path);
}

static void copy_whereabouts(tui_step *to, const tui_step *from)
{
    tui_place_set(&to->place, from->place);
    tui_place_set(&to->context, from->context);
    to->position = from->position;
}

/* A file may be read while half written. So a topic that has gone is looked for after later reloads
 * too, until the user moves on. */
static void show_again(tui_browser *browser, vh_book *book, tui_step *step)
{
    tui_step before = { 0 };
    pin_step(browser, step);
    step->position = browser->text.at;
    if (browser->lost.place.topic)
        copy_whereabouts(step, &browser->lost);
    if (!step->request)
        copy_whereabouts(&before, step);

    tui_trail_follow_reload(&browser->trail, book);
    tui_page_free(&browser->text.page);
    if (!tui_show_step(browser, step))
        tui_visit(browser, (vh_place){ book, NULL });
    if (is_same_topic(before.place.topic, browser->shown.topic)) {
        tui_say(browser, SAY_RELOADED, VH_STR_ARG(tui_file_name(book)));
    } else {
        say_gone(browser, book, before.place.topic);
        copy_whereabouts(&browser->lost, &before);
        browser->text.at = (tui_position){ 0 };
    }
    tui_step_free(&before);
}

/* Everything that points into the book's list of modules is now invalid. */
static void catch_up(tui_browser *browser, vh_book *book)
{
    tui_outline_forget(&browser->tree, book);
    tui_restart_finder(browser);
    if (browser->shown.book == book)
        show_again(browser, book, tui_trail_present(&browser->trail));
    else
        tui_trail_follow_reload(&browser->trail, book);
}

void tui_reload_if_changed(tui_browser *browser, vh_book *book)
{
    vh_error error;
    if (!book || !vh_book_changed(book))
        return;
    tui_clear_message(browser);
    vh_reporter *reporter = vh_search_list_reporter(vh_dialogue_search_list(browser->dialogue));
    vh_status status = vh_book_reload(book, reporter, &error);
    if (status == VH_OK) {
        catch_up(browser, book);
    } else {
        tui_say(browser, SAY_UNREADABLE, VH_STR_ARG(tui_file_name(book)));
        tui_check(browser, status, &error);
    }
}

void tui_watch_books(tui_browser *browser)
{
    tui_watch_reset(&browser->watch);
    for (size_t i = 0; i < browser->tree.volumes.count; i++) {
        vh_book *book = browser->tree.volumes.items[i].book;
        tui_watch_add(&browser->watch, vh_book_path(book));
        tui_reload_if_changed(browser, book);
    }
}
