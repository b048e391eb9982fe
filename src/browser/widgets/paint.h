/* paint.h - UTF-8 text as cells of the screen, in whatever the user's locale can show. */
#ifndef BROWSER_WIDGETS_PAINT_H
#define BROWSER_WIDGETS_PAINT_H

#include "base/str.h"
#include "browser/widgets/curses_io.h"

enum { TUI_GLYPH_LENGTH = 8 };

/* A character with its combining marks, or whatever stands in for it. */
typedef struct {
    size_t bytes, width;
    wchar_t shown[TUI_GLYPH_LENGTH + 1]; /* empty for a tab */
    chtype drawn;                        /* if not 0, a line-drawing character to show instead */
} tui_glyph;

/* The first of a text that is not empty. The column decides the width of a tab. */
tui_glyph tui_glyph_at(vh_str text, size_t column);

size_t tui_width(vh_str text);

/* The first in a UTF-8 locale, and otherwise the second. */
const char *tui_symbol(const char *unicode, const char *ascii);

typedef struct {
    int y, x, height, width;
} tui_box;

bool tui_box_has(tui_box box, int y, int x);

/* Paints from left to right along one row, and drops what falls outside it. */
typedef struct {
    int y, left, right;
    long x;        /* it may lie outside the row, on either side */
    size_t column; /* from the origin of the tab stops */
} tui_brush;

/* At the start of one of a box's rows. */
tui_brush tui_brush_in(tui_box box, int row);

void tui_paint_glyph(tui_brush *brush, const tui_glyph *glyph, attr_t attributes);
void tui_paint(tui_brush *brush, vh_str text, tui_look look);
void tui_paint_text(tui_brush *brush, const char *text, tui_look look);

/* Keeps to a width by leaving out the start, since the end of a path says the most. */
void tui_paint_tail(tui_brush *brush, vh_str text, size_t width, tui_look look);

/* Paints blanks up to the screen column x. */
void tui_paint_to(tui_brush *brush, long x, tui_look look);

/* If something was dropped at the right, says so in the last column. */
void tui_mark_cut(const tui_brush *brush, tui_look look);

#endif
