/* score.h - how well a passage answers a question, given what is known of all the passages. */
#ifndef HELP_SEARCH_SCORE_H
#define HELP_SEARCH_SCORE_H

#include "help/search/evidence.h"

/* Set `term_count`, and zero the rest. */
typedef struct {
    size_t term_count;
    size_t passages;
    uint64_t length;                 /* of them all */
    size_t with_term[VH_MOST_TERMS]; /* how many passages have each term */
    double rarity[VH_MOST_TERMS];    /* as of the last vh_census_settle() */
} vh_census;

/* Every passage is counted, even one without a term. */
void vh_census_add(vh_census *census, const vh_evidence *evidence, const uint8_t *counts);

/* Adds what another census of the same terms has counted. */
void vh_census_merge(vh_census *census, const vh_census *other);

/* Call it after adding passages, and before scoring. */
void vh_census_settle(vh_census *census);

/* How likely a topic is to be what anyone wants, whatever the question. It is about 1. */
float vh_standing_of(const vh_topic *topic);

/* Higher is better. The caller multiplies it by the topic's standing. */
double vh_score(const vh_census *census, const vh_evidence *evidence, const uint8_t *counts);

#endif
