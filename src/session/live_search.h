/* live_search.h - a search of many books that goes on between keystrokes, and the hits so far.
 *
 * A question gives the best topics, ranked. Text in double quotes gives each line that has it, with
 * keys first, and so does any text under --regex or /EXACT. */
#ifndef SESSION_LIVE_SEARCH_H
#define SESSION_LIVE_SEARCH_H

#include "help/search/find_lines.h"
#include "help/search/rank.h"

typedef struct {
    vh_book *book;
    vh_rfa module;
    size_t topic; /* in the module's topics */
    size_t line;  /* of the module */
    size_t label; /* in the search's labels: the module's key, then the path, then the text */
} live_hit;

typedef VH_ARRAY(live_hit) live_hits;

/* It starts as { 0 }, and must not move. */
typedef struct {
    vh_pattern *pattern; /* what to mark in the hits; NULL when there is nothing to look for */
    vh_ranking *ranking; /* NULL in a search for lines */
    vh_sweep sweep;      /* the caller adds the places to search */
    size_t found;        /* with the hits that are not kept */
    bool is_stale;       /* the hits are still those of the search before */

    /* The rest is private. */
    const vh_book *usual_book;
    vh_search line_search;
    live_hits first, later;
    vh_lines labels;
} live_search;

/* How typed text is to be sought. It takes any quotes off the text. */
vh_pattern_options live_search_reading(vh_str *text, vh_pattern_options options);

/* Begins again, with no places. Empty text finds nothing. So that a list does not flicker, the old
 * hits stay until the first live_search_advance(). Paths in `usual_book` have no @NAME. */
vh_status live_search_start(live_search *search, vh_str text, vh_pattern_options options,
                            const vh_book *usual_book, vh_error *error);

/* Searches for a few milliseconds. A failure costs only the module or the book that it names. */
vh_status live_search_advance(live_search *search, vh_error *error);

bool live_search_is_done(const live_search *search);

size_t live_search_count(const live_search *search);
const live_hit *live_search_hit(const live_search *search, size_t row);

/* True if the two hits are at one place. */
bool live_hits_equal(const live_hit *a, const live_hit *b);

vh_str live_hit_path(const live_search *search, const live_hit *hit);
vh_str live_hit_text(const live_search *search, const live_hit *hit);

/* Gives the hit's topic, which the caller releases. */
vh_status live_hit_load(const live_search *search, const live_hit *hit, const vh_topic **out,
                        vh_error *error);

/* Leaves the search as new. */
void live_search_free(live_search *search);

#endif
