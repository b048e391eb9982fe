/* evidence.h - what one passage shows of being the answer to a question. score.c weighs it. */
#ifndef HELP_SEARCH_EVIDENCE_H
#define HELP_SEARCH_EVIDENCE_H

#include "help/passage.h"
#include "help/search/terms.h"

/* One is kept for every passage that has any term, so it is small. */
typedef struct {
    uint32_t length;      /* of the text, in bytes that are not blank */
    vh_term_set in_title; /* DECwindows titles and keywords count too */
    vh_term_set in_path;  /* in the titles above the passage */
    vh_term_set in_lead;  /* in the opening words, which mostly say what the topic is for */
    float title_share;    /* of the title's words that are terms, from 0 to 1 */
} vh_evidence;

/* Fills in all of *out but `in_path`, and counts how often the text has each term, up to 255. False
 * if the passage has no term at all. */
bool vh_evidence_gather(const vh_passage *passage, vh_terms *terms, vh_evidence *out,
                        uint8_t counts[VH_MOST_TERMS]);

#endif
