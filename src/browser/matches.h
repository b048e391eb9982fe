/* matches.h - the text that is being sought on the page. Either kind of search sets it, and it
 * stays from one page to the next. */
#ifndef BROWSER_MATCHES_H
#define BROWSER_MATCHES_H

#include "browser/pane.h"
#include "help/search/pattern.h"

typedef struct {
    vh_buffer text;
    vh_pattern_options options;
    vh_pattern *pattern; /* NULL if the text is empty, or is a bad expression */
    bool hidden;         /* the user has asked for the highlights to go */
    bool missed;         /* the last search found nothing */
} match_state;

/* Changes what is sought, without moving. False if that leaves no pattern. */
bool matches_set(browser_state *browser, vh_str text);

/* Like matches_set(), with other options than those of the command line. */
bool matches_set_as(browser_state *browser, vh_str text, vh_pattern_options options);

/* Changes what is sought, and goes to the earliest match in or after a line of the page. */
void matches_find(browser_state *browser, vh_str text, size_t line);

void matches_next(browser_state *browser, int direction);

/* The pattern whose matches are on show, or NULL. */
vh_pattern *matches_shown(const browser_state *browser);

/* Removes the highlights until the next search. False if there were none. */
bool matches_hide(browser_state *browser);

/* Gives the text that the last search failed to find, once. Otherwise it gives an empty text. */
vh_str matches_take_miss(browser_state *browser);

void matches_close(browser_state *browser);

#endif
