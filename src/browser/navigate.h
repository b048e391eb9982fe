/* navigate.h - every way of changing the page. Nothing else moves the dialogue. */
#ifndef BROWSER_NAVIGATE_H
#define BROWSER_NAVIGATE_H

#include "browser/back_stack.h"
#include "browser/pane.h"
#include "browser/widgets/book_list.h"
#include "session/not_found.h"

typedef struct {
    vh_dialogue *dialogue;
    book_list books;          /* the enabled books, and any other that has been shown */
    text_view view;           /* on the page; panes scroll it through text_view.h */
    vh_place shown;           /* what the page begins with; held */
    not_found_help not_found; /* what the page adds to "Sorry" */
    back_stack stack;
    page_visit vanished; /* where the user was until a reload took the topic away */
} navigation;

/* Call navigate_close() whatever the result. */
vh_status navigate_open(browser_state *browser, vh_error *error);
void navigate_close(browser_state *browser);

/* Shows what the command line asked for. */
void navigate_to_first_page(browser_state *browser);

/* Shows a place. False if the page has stayed as it was. */
bool navigate_to(browser_state *browser, vh_place place);

/* Shows a place in passing: the next such page takes its position on the back stack. */
void navigate_preview(browser_state *browser, vh_place place);

/* Keeps a page that was shown in passing on the back stack. */
void navigate_keep_preview(browser_state *browser);

/* Shows the answer to a reply. */
void navigate_request(browser_state *browser, vh_str request);

/* The reply that led to the page, or NULL if the page was reached in another way. */
const char *navigate_last_request(browser_state *browser);

/* True if only a part of a manual page is shown. */
bool navigate_is_in_part(browser_state *browser);

/* Shows all of that manual page. */
void navigate_to_whole_page(browser_state *browser);

/* Shows the prompt's own topic. */
void navigate_to_context(browser_state *browser);

/* Moves the prompt up a level and shows that level. False if the prompt was at the top. */
bool navigate_climb(browser_state *browser);

/* Follows the selected link. False if none is selected. */
bool navigate_follow_link(browser_state *browser);

/* Goes forward, or back for a direction below 0. */
void navigate_retrace(browser_state *browser, int direction);

/* The place that the user is reading. On a page of several topics it changes as the page scrolls.
 * Its topic is held by the page. */
vh_place navigate_place_in_view(const browser_state *browser);

/* Lays the page out for a width, unless the user has fixed one. */
void navigate_set_width(browser_state *browser, unsigned width);

/* Shows the page again if it came from a book that has just been reloaded. Gives the topic that
 * was on show if the book no longer has it, and otherwise NULL. */
const vh_topic *navigate_after_reload(browser_state *browser, vh_book *book);

#endif
