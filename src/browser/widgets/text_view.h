/* text_view.h - a window on a page: what is in sight, the selected link and the present match.
 *
 * Only the lines in sight are ever measured, so scrolling costs the same on any page. */
#ifndef BROWSER_WIDGETS_TEXT_VIEW_H
#define BROWSER_WIDGETS_TEXT_VIEW_H

#include "browser/widgets/page.h"
#include "browser/widgets/paint.h"
#include "browser/widgets/wrap.h"
#include "help/pattern.h"

/* A row of a line that may be wrapped. */
typedef struct {
    size_t line, row;
} tui_spot;

/* All that going back restores. { 0 } is the top of a page. */
typedef struct {
    tui_spot top;
    size_t left; /* the columns scrolled out of sight */
    bool has_link, has_match;
    size_t link; /* of the page's links */
    size_t match_line, match_start;
} tui_position;

typedef struct {
    tui_page page;
    tui_position at;
    tui_box box;
    bool wrap;
} tui_view;

/* The rows of one of the page's lines, before the first. */
tui_rows tui_view_rows(const tui_view *view, size_t line);

/* Both stop at the edges of the page. The second is false if it could not move. */
void tui_view_scroll(tui_view *view, long rows);
bool tui_view_shift(tui_view *view, long columns);

/* The top for a direction below 0, and otherwise the bottom. */
void tui_view_jump(tui_view *view, int direction);

/* The last line of which something is in sight. */
size_t tui_view_last_line(const tui_view *view);

bool tui_view_has_more(const tui_view *view);
bool tui_view_shows_all(const tui_view *view);

/* True if a line in sight runs off the right edge. */
bool tui_view_is_cut(const tui_view *view);

/* Selects the next or the previous link, and brings it into sight. False if there are none. */
bool tui_view_next_link(tui_view *view, int direction);

/* Selects the link at a cell of the screen. False if there is none. */
bool tui_view_link_at(tui_view *view, int y, int x);

/* The selected link and its text, or NULL if it is out of sight. */
const vh_link *tui_view_link(const tui_view *view, vh_str *text);

typedef enum { TUI_NO_MATCH, TUI_MATCH, TUI_MATCH_AFTER_WRAPPING } tui_match;

/* Goes from the present match if it is in sight, and otherwise from what is. */
tui_match tui_view_next_match(tui_view *view, vh_pattern *pattern, int direction);

/* Goes to the first match in or after a line. */
tui_match tui_view_match_from(tui_view *view, vh_pattern *pattern, size_t line);

typedef struct {
    vh_pattern *pattern; /* what to highlight, or NULL */
    unsigned style;      /* VH_BOLD and the like, or 0 for the palette's choice */
} tui_highlight;

void tui_view_draw(const tui_view *view, tui_highlight highlight);

#endif
