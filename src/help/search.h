/* search.h - find lines in help, a module at a time so that a caller can stay responsive. */
#ifndef HELP_SEARCH_H
#define HELP_SEARCH_H

#include "help/book.h"
#include "help/pattern.h"

typedef struct {
    const vh_topic *topic; /* the key or qualifier line that it falls under */
    bool is_key;           /* the match is in that topic's title */
    size_t line;           /* in the module */
    vh_str text;           /* the line, or the title */
    vh_range match;        /* the first in the text */
} vh_hit;

/* The hit is valid during the call, and for as long as its topic is held. Any result but VH_OK
 * ends the search and is returned. */
typedef vh_status vh_hit_visitor(void *context, const vh_hit *hit, vh_error *error);

typedef struct {
    vh_pattern *pattern;
    vh_hit_visitor *visit;
    void *context;
    vh_lines scratch; /* starts as { 0 }; the caller frees it after the last search */
} vh_search;

/* Both visit hits in source order, one for each line. A topic's search includes its subtopics. */
vh_status vh_search_module(vh_search *search, vh_book *book, const vh_book_module *module,
                           vh_error *error);
vh_status vh_search_topic(vh_search *search, const vh_topic *topic, vh_error *error);

#endif
