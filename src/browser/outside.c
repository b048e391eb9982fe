/* outside.c - the commands that leave the screen to another program. */
#include "browser/browser.h"

#include "browser/edit_topic.h"
#include "browser/messages.h"

#include <stdlib.h>

void tui_edit_topic(tui_browser *browser)
{
    vh_place place = browser->shown;
    tui_revision revision = { 0 };
    vh_error error;
    if (!place.book)
        return;
    bool is_source = vh_book_edit_method(place.book) == VH_EDIT_FILE;
    tui_screen_leave();
    vh_status status =
        is_source ? tui_revise_source(place, &error) : tui_revise_module(place, &revision, &error);
    tui_screen_resume();

    tui_watch_books(browser);
    if (revision.replaced && !browser->message_is_trouble)
        vh_buffer_free(&browser->message); /* the reload goes without saying */
    if (revision.replaced)
        tui_say(browser, SAY_REPLACED, VH_STR_ARG(tui_file_name(place.book)));
    else if (tui_check(browser, status, &error) && !is_source)
        tui_say(browser, SAY_UNCHANGED);
    if (revision.kept)
        tui_say(browser, SAY_TEXT_KEPT, revision.kept);
    free(revision.kept);
}

void tui_open_manual(tui_browser *browser)
{
    vh_error error;
    if (!browser->not_found.manual) {
        tui_say(browser, SAY_NO_MANUAL);
        return;
    }
    tui_screen_leave();
    tui_check(browser, not_found_open_manual(&browser->not_found, &error), &error);
    tui_screen_resume();
}
