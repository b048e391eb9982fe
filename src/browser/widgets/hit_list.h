/* hit_list.h - the search of all libraries: its hits, and how far it has got. One starts as { 0 }.
 */
#ifndef BROWSER_WIDGETS_HIT_LIST_H
#define BROWSER_WIDGETS_HIT_LIST_H

#include "browser/widgets/book_list.h"
#include "browser/widgets/paint.h"
#include "help/search.h"

typedef struct {
    vh_book *book;
    const vh_book_module *module;
    size_t line;
    size_t label; /* in the list's labels: the path, and after it the text */
    vh_range match;
} search_hit;

typedef VH_ARRAY(search_hit) search_hits;

typedef struct {
    const book_list *books;
    vh_search search; /* it owns the pattern, which is NULL when there is nothing to look for */

    bool running;
    size_t next_book;
    vh_book *book;
    const vh_book_module *module, *modules_end;

    search_hits keys, lines; /* the list shows them in this order */
    vh_lines labels;
    size_t found;      /* with those that there was no room to keep */
    size_t path_width; /* of the widest */
    bool stopped;

    size_t selected, top;
    screen_box box;
} hit_list;

/* Drops all hits and begins again. Empty text finds nothing. */
vh_status hit_list_start(hit_list *list, const book_list *books, vh_str text,
                         vh_pattern_options options, vh_error *error);

/* Searches for a few milliseconds. A failure costs only the module or the book that it names. */
vh_status hit_list_advance(hit_list *list, vh_error *error);

void hit_list_stop(hit_list *list);
void hit_list_resume(hit_list *list);

void hit_list_set_box(hit_list *list, screen_box box);
void hit_list_move(hit_list *list, long rows);

/* Selects the hit in a row of the screen. False if there is none. */
bool hit_list_select_at(hit_list *list, int y);

/* NULL if there are no hits. */
const search_hit *hit_list_selected(const hit_list *list);

/* Appends how far the search and the user have got, such as "hit 3 of 120 so far". */
void hit_list_add_progress(vh_buffer *out, const hit_list *list);

void hit_list_draw(hit_list *list);
void hit_list_free(hit_list *list);

#endif
