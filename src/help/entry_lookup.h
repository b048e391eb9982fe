/* entry_lookup.h - lookup.h's work for a book of pages, whose topics are found by other rules. */
#ifndef HELP_ENTRY_LOOKUP_H
#define HELP_ENTRY_LOOKUP_H

#include "help/lookup.h"

/* vh_lookup() for a book of pages. */
vh_status vh_lookup_in_pages(const vh_query *query, vh_match_visitor *visit, void *context,
                             vh_error *error);

/* vh_lookup_partial() for a book of pages. */
vh_status vh_lookup_partial_in_pages(const vh_query *query, vh_match *out, vh_error *error);

#endif
