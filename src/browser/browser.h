/* browser.h - the state that the parts of the full-screen browser share.
 *
 * Calls go down this list, and come back up only through the hooks of pane.h:
 *
 *     browser.c                the loop
 *     keys, frame              give out keys and clicks; give out the screen
 *     panes/                   the prompt, the text, the tree, two searches and the list of keys
 *     edit_topic, reload       other programs, and files that change
 *     navigate, matches, focus the page, what is sought on it, and who has the keyboard
 *     status                   messages
 *     widgets/                 drawing and scrolling; they know nothing of this struct
 *
 * Any part may read a member below, but only the file that is named beside it writes it. */
#ifndef BROWSER_BROWSER_H
#define BROWSER_BROWSER_H

#include "browser/focus.h"
#include "browser/frame.h"
#include "browser/matches.h"
#include "browser/navigate.h"
#include "browser/reload.h"
#include "browser/status.h"
#include "session/session.h"

struct browser_state {
    const session_options *options;
    pane panes[PANE_COUNT]; /* browser.c */
    size_t keys_pressed;    /* browser.c */
    frame_state frame;      /* frame.c */
    reload_state reload;    /* reload.c */
    navigation nav;         /* navigate.c */
    match_state matches;    /* matches.c */
    focus_state focus;      /* focus.c */
    status_state status;    /* status.c */
};

#endif
