/* wrap.h - break a long line into rows, between words where it can be done. */
#ifndef BROWSER_WIDGETS_WRAP_H
#define BROWSER_WIDGETS_WRAP_H

#include "base/str.h"

/* Set `text`, `indent` and `width`, and zero the rest. A width of SIZE_MAX gives one row. */
typedef struct {
    vh_str text;
    size_t indent, width;

    size_t count;      /* the rows so far, this one included */
    size_t start, end; /* this row's bytes */
    size_t margin;     /* the blanks in front of it; later rows hang below the first word */
} line_rows;

/* False after the last row. Even an empty line has one. */
bool wrap_next_row(line_rows *rows);

#endif
