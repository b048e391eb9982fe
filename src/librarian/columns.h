/* columns.h - the lines of a listing, in columns, with names that cannot upset a terminal. */
#ifndef LIBRARIAN_COLUMNS_H
#define LIBRARIAN_COLUMNS_H

#include "base/buffer.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    bool is_terminal;
    vh_buffer line; /* text of the caller's own goes straight in here */
} listing_sheet;

listing_sheet sheet_open(FILE *stream);

/* Adds bytes from a file. Control characters become ^X; the rest is exact, unless a terminal is to
 * show it. */
void sheet_add_name(listing_sheet *sheet, vh_str name);

/* The width of the line so far. */
size_t sheet_column(const listing_sheet *sheet);

/* Adds blanks, unless the line has reached that column already. */
void sheet_pad_to(listing_sheet *sheet, size_t column);

/* Columns of equal width, from `start` to the right margin. */
typedef struct {
    size_t start, column_width, margin;
} sheet_grid;

/* Moves to the grid's next column. False if no whole one is left, so that the line must end. The
 * first column always counts as whole. */
bool sheet_next_column(listing_sheet *sheet, sheet_grid grid);

void sheet_end_line(listing_sheet *sheet);

/* Gives `status`, unless that is VH_OK and memory ran out. */
vh_status sheet_close(listing_sheet *sheet, vh_status status, vh_error *error);

#endif
