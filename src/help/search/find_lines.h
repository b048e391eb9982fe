/* find_lines.h - find the lines of help that match a pattern. */
#ifndef HELP_SEARCH_FIND_LINES_H
#define HELP_SEARCH_FIND_LINES_H

#include "help/search/pattern.h"
#include "help/search/sweep.h"

typedef struct {
    const vh_topic *topic; /* the key or qualifier line that it falls under */
    bool is_key;           /* the match is in that topic's title */
    size_t line;           /* in the module */
    vh_str text;           /* the line, or the title */
    vh_range match;        /* the first in the text, as far as the text goes */
} vh_hit;

/* The hit is valid during the call, and for as long as its topic is held. Any result but VH_OK
 * ends the search and is returned. */
typedef vh_status vh_hit_visitor(void *context, const vh_hit *hit, vh_error *error);

typedef struct {
    vh_pattern *pattern;
    vh_hit_visitor *visit;
    void *context;
} vh_search;

/* It visits the hits in source order, one for each line in which a match starts. */
vh_searcher vh_line_searcher(vh_search *search);

#endif
