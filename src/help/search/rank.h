/* rank.h - the topics that best answer a question, found in one pass and without an index. */
#ifndef HELP_SEARCH_RANK_H
#define HELP_SEARCH_RANK_H

#include "help/search/sweep.h"

typedef struct vh_ranking vh_ranking;

/* How many answers a command or a program is given. */
enum { VH_USUAL_ANSWER_COUNT = 20 };

/* The question is UTF-8, as terms.h reads it. Free *out whatever the result. */
vh_status vh_ranking_new(vh_str question, bool is_unfinished, vh_ranking **out, vh_error *error);

/* Accepts NULL. */
void vh_ranking_free(vh_ranking *ranking);

/* It adds what it is given to the ranking. No book may be reloaded while the ranking is in use. */
vh_searcher vh_ranking_searcher(vh_ranking *ranking);

/* How many of the topics so far have any term of the question. */
size_t vh_ranking_count(const vh_ranking *ranking);

/* It starts as { 0 }. */
typedef struct {
    VH_ARRAY(const vh_topic *) topics; /* the best first; held */
    vh_lines excerpts;                 /* one for each topic */
} vh_best_topics;

/* Replaces the contents of *best with the best of the topics so far, up to `most` of them. */
vh_status vh_ranking_best(vh_ranking *ranking, size_t most, vh_best_topics *best, vh_error *error);

void vh_best_topics_free(vh_best_topics *best);

/* All of the above, for a whole scope at once. VH_INVALID if the question has no words. */
vh_status vh_rank_scope(const vh_scope *scope, vh_str question, vh_best_topics *best,
                        vh_error *error);

#endif
