/* split.h - find a page's headings and entries, from how its paragraphs are indented and set. */
#ifndef MANUAL_SPLIT_H
#define MANUAL_SPLIT_H

#include "manual/paragraphs.h"

/* Gives each paragraph its role, and each entry its tags and its end. */
void split_page(man_page *page);

/* How many paragraphs at the start make up NAME, SYNOPSIS and any section between them. */
size_t front_matter_length(const man_page *page);

#endif
