/* columns.h - the lines of a listing, in columns, with names that cannot upset a terminal. */
#ifndef LIBRARIAN_COLUMNS_H
#define LIBRARIAN_COLUMNS_H

#include "base/file_encoding.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    bool is_terminal;
    vh_file_encoding *encoding; /* of the names */
    vh_buffer line;             /* text of the caller's own goes straight in here */
} column_writer;

column_writer columns_open(FILE *stream, vh_file_encoding *encoding);

/* Adds bytes from a file. Control characters become ^X; the rest is exact, unless a terminal is to
 * show it. */
void columns_add_name(column_writer *writer, vh_str name);

/* Adds the path of a file, which is not in the encoding of the names. */
void columns_add_path(column_writer *writer, vh_str path);

/* The width of the line so far. */
size_t columns_position(const column_writer *writer);

/* Adds blanks, unless the line has reached that column already. */
void columns_pad_to(column_writer *writer, size_t column);

/* Columns of equal width, from `start` to the right margin. */
typedef struct {
    size_t start, column_width, margin;
} column_grid;

/* Moves to the grid's next column. False if no whole one is left, so that the line must end. The
 * first column always counts as whole. */
bool columns_next(column_writer *writer, column_grid grid);

void columns_end_line(column_writer *writer);

/* Gives `status`, unless that is VH_OK and memory ran out. */
vh_status columns_close(column_writer *writer, vh_status status, vh_error *error);

#endif
