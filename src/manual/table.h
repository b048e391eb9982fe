/* table.h - set a table again, at a width that it fits. */
#ifndef MANUAL_TABLE_H
#define MANUAL_TABLE_H

#include "manual/paragraphs.h"

/* Adds the paragraphs from `first` up to `end` as the rows of a table that starts at `indent`.
 * False, with nothing added, if they have no columns or cannot be made to fit. */
bool fill_table(vh_lines *out, const man_page *page, const paragraph *first, const paragraph *end,
                size_t indent, size_t width);

#endif
