/* fill.h - write styled text as lines of help source that fit a width. */
#ifndef MANUAL_FILL_H
#define MANUAL_FILL_H

#include "manual/paragraphs.h"

/* Appends the text with escape sequences for its styles, and ends in ordinary type. */
void add_with_styles(vh_buffer *out, vh_text text);

/* Takes off *rest as many words as fit in the columns, or else as much of one word. */
vh_text take_line(vh_text *rest, size_t columns);

/* Adds a paragraph whose first line starts at `indent`, and whose others start at `hang`. */
void fill_paragraph(vh_lines *out, vh_text text, size_t indent, size_t hang, size_t width);

#endif
