/* outline.h - write a page that has been split as one module of help source. */
#ifndef MANUAL_OUTLINE_H
#define MANUAL_OUTLINE_H

#include "manual/paragraphs.h"

/* Adds the module's lines, whose text will fit a display that is `width` columns wide. The keys,
 * and their order, are the same at any width. */
void write_outline(const man_page *page, vh_str name, size_t width, vh_lines *out);

#endif
