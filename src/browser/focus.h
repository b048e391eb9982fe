/* focus.h - which pane has the keyboard. At first it is the prompt. */
#ifndef BROWSER_FOCUS_H
#define BROWSER_FOCUS_H

#include "browser/pane.h"

typedef struct {
    pane_id owner;
    pane_id lender; /* where focus_return() goes */
    bool leaving;
} focus_state;

/* The pane that has the focus. */
pane *focus_pane(browser_state *browser);

bool has_focus(const pane *candidate);

/* The sets of keys that apply now. */
unsigned focus_key_sets(browser_state *browser);

/* Gives a pane the focus. Nothing happens if it has the focus already. */
void focus_move(browser_state *browser, pane_id id);

/* Gives a borrowed focus back to the last pane that had it without borrowing. */
void focus_return(browser_state *browser);

/* Ends the session, once the present key has been dealt with. */
void focus_leave_browser(browser_state *browser);

#endif
