/* paint.h - UTF-8 text as cells of the screen, in whatever the user's locale can show. */
#ifndef BROWSER_WIDGETS_PAINT_H
#define BROWSER_WIDGETS_PAINT_H

#include "base/str.h"
#include "browser/widgets/curses_io.h"
#include "term/print.h"

enum { GLYPH_LENGTH = 8 };

/* A character with its combining marks, or whatever stands in for it. */
typedef struct {
    size_t bytes, width;
    wchar_t shown[GLYPH_LENGTH + 1]; /* empty for a tab */
    chtype drawn;                    /* if not 0, a line-drawing character to show instead */
} screen_glyph;

/* The glyph that starts a text, which must not be empty. The column decides the width of a tab. */
screen_glyph first_glyph(vh_str text, size_t column);

/* The columns that a text takes on the screen. */
size_t painted_width(vh_str text);

typedef struct {
    int y, x, height, width;
} screen_box;

bool box_contains(screen_box box, int y, int x);

/* The rows to move for the next screen. One row of the old screen stays, to read on from. */
long box_screenful(screen_box box);

/* Paints from left to right along one row, and drops what falls outside it. */
typedef struct {
    int y, left, right;
    long x;        /* it may lie outside the row, on either side */
    size_t column; /* from the origin of the tab stops */
} paint_brush;

/* A brush at the start of one of a box's rows. The box may run off the right of the screen. */
paint_brush brush_in(screen_box box, int row);

void paint_glyph(paint_brush *brush, const screen_glyph *glyph, attr_t attributes);
void paint_str(paint_brush *brush, vh_str text, text_look look);
void paint_text(paint_brush *brush, const char *text, text_look look);

/* Keeps to a width by leaving out the start, since the end of a path says the most. */
void paint_tail(paint_brush *brush, vh_str text, size_t width, text_look look);

/* Paints blanks up to the screen column x. */
void paint_blanks_to(paint_brush *brush, long x, text_look look);

/* If something was dropped at the right, says so in the last column. */
void paint_cut_mark(const paint_brush *brush, text_look look);

/* Puts the terminal's cursor where the brush is, unless an earlier call has placed it. A screen
 * reader follows the cursor, so it belongs on whatever the keys would act on. */
void paint_cursor(const paint_brush *brush);

/* Shows what has been painted. If the cursor has not been placed, it hides at the top of `rest`. */
void paint_finish(screen_box rest);

#endif
