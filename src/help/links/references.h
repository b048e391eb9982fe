/* references.h - the places where a topic's text refers to another topic. The browser and the HTML
 * export both make their links from these. */
#ifndef HELP_LINKS_REFERENCES_H
#define HELP_LINKS_REFERENCES_H

#include "help/display.h"
#include "help/links/resolve.h"

/* A reference that runs over a line end is one of these for each line. */
typedef struct {
    size_t line;  /* of the module */
    vh_link link; /* its bytes are those of vh_tree_text() for that line; its topic is held */
} vh_reference;

/* In the order of the text. It starts as { 0 }. */
typedef VH_ARRAY(vh_reference) vh_references;

/* Replaces the contents of *out with the references in a module's lines from `start` up to `end`.
 * Those to the topic that they stand in, or to one above it, are left out. */
vh_status vh_references_find(vh_resolver *resolver, const vh_tree *tree, size_t start, size_t end,
                             vh_references *out, vh_error *error);

void vh_references_free(vh_references *references);

#endif
