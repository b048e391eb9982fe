/* frame.h - share the screen among the panes, and draw what is round them.
 *
 *     title
 *     side | main     (together, the body)
 *     prompt
 *     hints, or a message */
#ifndef BROWSER_FRAME_H
#define BROWSER_FRAME_H

#include "browser/pane.h"

typedef struct {
    screen_box title, body, side, main, prompt, hints;
    bool side_hidden; /* by the user's choice */
} frame_state;

/* Works out the boxes for the present size and focus, and gives each pane its own. */
void frame_lay_out(browser_state *browser);

void frame_draw(browser_state *browser);

/* Hides the side and moves the focus off it, or shows it and moves the focus there. */
void frame_toggle_side(browser_state *browser);

/* The pane that should hear of the mouse at a cell of the screen. Never NULL. */
pane *frame_pane_at(browser_state *browser, int y, int x);

#endif
