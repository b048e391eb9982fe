/* answer.h - the whole display for one request, from whichever library has it. */
#ifndef HELP_ANSWER_H
#define HELP_ANSWER_H

#include "help/dialogue.h"
#include "help/lookup.h"

/* A root library and a context. Whoever keeps one holds its topic. */
typedef struct {
    vh_book *book;
    vh_match match;
} vh_held_match;

/* Holds the new topic, and releases the old one. */
void vh_held_match_set(vh_held_match *position, vh_held_match to);

typedef struct {
    vh_search_list *search_list; /* NULL to use the root alone */
    vh_dialogue_options options;
    const vh_sink *sink;
    vh_held_match from;
    vh_book *fallback; /* a book of pages for a first word that no library has, or NULL */

    /* The results, which start as { 0 }. The caller releases them with vh_answer_free(). */
    vh_held_match shown; /* what the display began with */
    vh_held_match next;  /* where the prompt should stand */
} vh_answer;

/* The display for some words. It gives what vh_display_end() does, as vh_answer_place() does. */
vh_status vh_answer_request(vh_answer *answer, const vh_request *request, vh_error *error);

/* The context's own display, or with no context the library's. A library without a topic HELP
 * gets "Sorry" before its list only if `may_apologise`. */
vh_status vh_answer_place(vh_answer *answer, bool may_apologise, vh_error *error);

/* The lookup of vh_answer_request() without its display. VH_NOT_FOUND if nothing matches. */
vh_status vh_answer_select(vh_answer *answer, const vh_request *request, vh_match_visitor *visit,
                           void *context, vh_error *error);

/* Where the prompt stands after a topic of a page is shown: at the topic if it has subsections, and
 * otherwise at the page, from which everything in the page can be reached. NULL for a group. */
const vh_topic *vh_prompt_in_page(const vh_topic *shown);

void vh_answer_free(vh_answer *answer);

#endif
