/* text_view.h - a window on a page: what is in sight, the selected link and the present match.
 *
 * Only the lines in sight are ever measured, so scrolling costs the same on any page. */
#ifndef BROWSER_WIDGETS_TEXT_VIEW_H
#define BROWSER_WIDGETS_TEXT_VIEW_H

#include "browser/widgets/page.h"
#include "browser/widgets/paint.h"
#include "browser/widgets/wrap.h"
#include "help/search/pattern.h"

/* A row of a line that may be wrapped. */
typedef struct {
    size_t line, row;
} page_row;

/* What the user has scrolled to and selected: all that going back restores. { 0 } is the top of a
 * page. */
typedef struct {
    page_row top;
    size_t left; /* the columns scrolled out of sight */
    bool has_link, has_match;
    size_t link; /* of the page's links */
    size_t match_line, match_start;
} view_state;

typedef struct {
    text_page page;
    view_state state;
    screen_box box;
    bool wrap;
} text_view;

/* The rows of one of the page's lines, ready for wrap_next_row(). */
line_rows text_view_rows(const text_view *view, size_t line);

/* Takes over a page in place of the one on show, and keeps the view's state. */
void text_view_set_page(text_view *view, const text_page *page);

/* Goes back to a state that was copied from the view earlier. */
void text_view_restore(text_view *view, view_state state);

/* Gives the view its part of the screen, and scrolls back if that shows more of the page. */
void text_view_set_box(text_view *view, screen_box box);

void text_view_set_wrap(text_view *view, bool wrap);

/* Scrolls down, or up for rows below 0, and stops at the ends of the page. */
void text_view_scroll(text_view *view, long rows);

/* Scrolls sideways as far as there is text. False if the view could not move. */
bool text_view_shift(text_view *view, long columns);

/* Goes to the top for a direction below 0, and otherwise to the bottom. */
void text_view_jump(text_view *view, int direction);

/* The last line of which something is in sight. */
size_t text_view_last_line(const text_view *view);

/* The line that the user is taken to be reading: that of the selected link or the present match if
 * it is in sight, and otherwise the top line that is not empty. */
size_t text_view_reading_line(const text_view *view);

bool text_view_has_more(const text_view *view);
bool text_view_shows_all(const text_view *view);

/* True if a line in sight runs off the right edge. */
bool text_view_is_cut(const text_view *view);

/* Selects the next or the previous link, and brings it into sight. False if there are none. */
bool text_view_next_link(text_view *view, int direction);

void text_view_deselect_link(text_view *view);

/* Selects the link at a cell of the screen. False if there is none. */
bool text_view_link_at(text_view *view, int y, int x);

/* The selected link and its text, or NULL if it is out of sight. */
const vh_link *text_view_link(const text_view *view, vh_str *text);

typedef enum { MATCH_NONE, MATCH_FOUND, MATCH_AFTER_WRAPPING } match_result;

/* Goes on from the present match, or from the text in sight if that match is out of sight. */
match_result text_view_next_match(text_view *view, vh_pattern *pattern, int direction);

/* Goes to the first match in or after a line. */
match_result text_view_match_from(text_view *view, vh_pattern *pattern, size_t line);

typedef struct {
    vh_pattern *pattern; /* what to highlight, or NULL */
    unsigned style;      /* VH_BOLD and the like, or 0 for the palette's choice */
} match_highlight;

/* Appends which lines are in sight, such as "21-41 of 107". */
void text_view_add_progress(vh_buffer *out, const text_view *view);

void text_view_draw(const text_view *view, match_highlight highlight);

#endif
