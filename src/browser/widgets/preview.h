/* preview.h - the text of the chosen hit, below or beside the list of hits. One starts as { 0 }. */
#ifndef BROWSER_WIDGETS_PREVIEW_H
#define BROWSER_WIDGETS_PREVIEW_H

#include "browser/widgets/text_view.h"
#include "session/live_search.h"

typedef struct {
    text_view view;
    screen_box rule; /* a row or a column that parts the preview from the list */
    live_hit shown;  /* it has no book if nothing is shown */
} hit_preview;

/* Takes a part of the box if it is large enough, and gives what is left for the list. */
screen_box preview_take_room(hit_preview *preview, screen_box box);

/* Draws the topic of a hit, which may be NULL. It is read only when the hit has changed. */
void preview_draw(hit_preview *preview, const live_search *search, const live_hit *hit);

void preview_clear(hit_preview *preview);

#endif
