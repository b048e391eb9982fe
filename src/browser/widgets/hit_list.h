/* hit_list.h - the search of all libraries: its hits, and how far it has got. One starts as { 0 }.
 */
#ifndef BROWSER_WIDGETS_HIT_LIST_H
#define BROWSER_WIDGETS_HIT_LIST_H

#include "browser/widgets/tree_view.h"
#include "help/search.h"

typedef struct {
    vh_book *book;
    const vh_book_module *module;
    size_t line;
    size_t label; /* in the finder's labels: the path, and after it the text */
    vh_range match;
} tui_hit;

typedef VH_ARRAY(tui_hit) tui_hits;

typedef struct {
    const tui_outline *outline; /* its volumes are what is searched */
    vh_search search; /* it owns the pattern, which is NULL when there is nothing to look for */

    bool running;
    size_t next_volume;
    vh_book *book;
    const vh_book_module *module, *modules_end;

    tui_hits keys, lines; /* the list shows them in this order */
    vh_lines labels;
    size_t found;      /* with those that there was no room to keep */
    size_t path_width; /* of the widest */
    bool stopped;

    size_t selected, top;
    tui_box box;
} tui_finder;

/* Drops all hits and begins again. Empty text finds nothing. */
vh_status tui_finder_start(tui_finder *finder, const tui_outline *outline, vh_str text,
                           vh_pattern_options options, vh_error *error);

/* Searches for a few milliseconds. A failure costs only the module or the book that it names. */
vh_status tui_finder_advance(tui_finder *finder, vh_error *error);

void tui_finder_stop(tui_finder *finder);
void tui_finder_resume(tui_finder *finder);
void tui_finder_move(tui_finder *finder, long rows);

/* Selects the hit in a row of the screen. False if there is none. */
bool tui_finder_select_at(tui_finder *finder, int y);

/* NULL if there are no hits. */
const tui_hit *tui_finder_selected(const tui_finder *finder);

/* Such as "3 of 120". */
void tui_finder_add_progress(vh_buffer *out, const tui_finder *finder);

void tui_finder_draw(tui_finder *finder);
void tui_finder_free(tui_finder *finder);

#endif
