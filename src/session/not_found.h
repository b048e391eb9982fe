/* not_found.h - what a terminal adds to "Sorry": the nearest keys, the topics whose text fits
 * best, a manual page, and a file that may have been meant. */
#ifndef SESSION_NOT_FOUND_H
#define SESSION_NOT_FOUND_H

#include "help/search/rank.h"

/* It starts as { 0 }. */
typedef struct {
    vh_lines nearest;    /* replies that work at the present prompt */
    vh_place top_level;  /* a level-1 topic that was asked for at a subtopic prompt; held */
    vh_best_topics best; /* what a ranked search finds for the words of the request */
    vh_place found;      /* the part of the request that was found; held */
    char *manual;        /* the name of a manual page, or NULL */
    char *manual_reply;  /* what shows that page at @MAN's prompt; NULL if only man can find it */
    char *file;          /* the first word, if it looks like the name of a file */
    char *nearest_file;  /* that file, or one that is spelt like it; NULL if there is neither */
    char *missing;       /* a user library that could not be searched, or NULL */
    bool wants_out;      /* the reply was a word such as "quit" */
} not_found_help;

/* Replaces the advice with some for the request that has just failed. */
void not_found_gather(not_found_help *not_found, vh_dialogue *dialogue, vh_str request);

/* Like not_found_gather(), but leaves out the advice that is about keys to press. */
void not_found_gather_topics(not_found_help *not_found, vh_dialogue *dialogue);

/* Shows the advice, with an empty line after each piece. A link that has no book stands for its own
 * text, given as a reply. */
void not_found_show(const not_found_help *not_found, unsigned width, const vh_sink *sink);

/* If @MAN has the page that is offered, moves the dialogue there and appends the reply to give. */
bool not_found_go_to_manual(const not_found_help *not_found, vh_dialogue *dialogue,
                            vh_buffer *reply);

/* For a page that only man's database knows: runs man, and returns with the terminal released. */
vh_status not_found_run_man(const not_found_help *not_found, vh_error *error);

void not_found_clear(not_found_help *not_found);

#endif
