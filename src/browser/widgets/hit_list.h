/* hit_list.h - the hits of a search as rows to choose from. One starts as { 0 }. */
#ifndef BROWSER_WIDGETS_HIT_LIST_H
#define BROWSER_WIDGETS_HIT_LIST_H

#include "browser/widgets/paint.h"
#include "session/live_search.h"

typedef struct {
    live_search search;
    size_t selected, top;
    screen_box box;
} hit_list;

/* Lets the search go on a little. Once the user has moved, the selection stays on its hit. */
vh_status hit_list_advance(hit_list *list, vh_error *error);

void hit_list_set_box(hit_list *list, screen_box box);
void hit_list_move(hit_list *list, long rows);

/* Selects the hit in a row of the screen. False if there is none. */
bool hit_list_select_at(hit_list *list, int y);

/* NULL if there are no hits. */
const live_hit *hit_list_selected(const hit_list *list);

/* Appends where the user is among the hits, such as "hit 3 of 120". */
void hit_list_add_progress(vh_buffer *out, const hit_list *list);

void hit_list_draw(hit_list *list);

#endif
