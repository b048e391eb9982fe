/* back_stack.h - the pages that the user has seen, for going back and forward. One starts as { 0 }.
 */
#ifndef BROWSER_BACK_STACK_H
#define BROWSER_BACK_STACK_H

#include "browser/widgets/text_view.h"
#include "help/dialogue.h"

/* How to show a page again. A step owns its request, and holds its topics. */
typedef struct {
    vh_place place;   /* what was shown; or with a request, where that was typed */
    char *request;    /* or NULL */
    vh_place context; /* where the prompt stood afterwards */
    tui_position position;
    bool in_passing; /* the tree's cursor went over it, so the next such step takes its place */
} tui_step;

enum { TUI_TRAIL_LENGTH = 100 };

typedef struct {
    tui_step steps[TUI_TRAIL_LENGTH];
    size_t count, present;
} tui_trail;

/* Makes *held the place, holding its topic and releasing the one that was there. */
void tui_place_set(vh_place *held, vh_place place);

/* Takes over the step, which becomes the present one, and forgets the way forward. */
void tui_trail_add(tui_trail *trail, const tui_step *step);

/* NULL before the first step. */
tui_step *tui_trail_present(tui_trail *trail);

/* After a reload, moves a held place, or all of a trail's, to what the book has now. */
void tui_place_follow_reload(vh_place *held, const vh_book *book);
void tui_trail_follow_reload(tui_trail *trail, const vh_book *book);

void tui_step_free(tui_step *step);
void tui_trail_free(tui_trail *trail);

#endif
