#include "browser/browser.h"

pane *focus_pane(browser_state *browser)
{
    return &browser->panes[browser->focus.owner];
}

bool has_focus(const pane *candidate)
{
    return candidate == focus_pane(candidate->browser);
}

unsigned focus_key_sets(browser_state *browser)
{
    pane *focused = focus_pane(browser);
    const pane_type *type = focused->type;
    return KEYS_ANYWHERE | type->key_sets |
           (type->more_key_sets ? type->more_key_sets(focused) : 0);
}

void focus_move(browser_state *browser, pane_id id)
{
    if (id == browser->focus.owner)
        return;
    PANE_CALL(leave, focus_pane(browser));
    browser->focus.owner = id;
    if (!focus_pane(browser)->type->borrows_focus)
        browser->focus.lender = id;
    PANE_CALL(enter, focus_pane(browser));
}

void focus_return(browser_state *browser)
{
    PANE_CALL(leave, focus_pane(browser));
    browser->focus.owner = browser->focus.lender;
}

void focus_leave_browser(browser_state *browser)
{
    browser->focus.leaving = true;
}
