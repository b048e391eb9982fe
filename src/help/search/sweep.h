/* sweep.h - take a search through books and topics. It goes a module at a time, so that a caller
 * can stay responsive, and holds no more than that module. */
#ifndef HELP_SEARCH_SWEEP_H
#define HELP_SEARCH_SWEEP_H

#include "help/dialogue.h"
#include "help/search/searcher.h"

/* Set `searcher`, and zero the rest. */
typedef struct {
    vh_searcher searcher;
    VH_ARRAY(vh_place) places; /* their topics are held */
    size_t next_place;
    const vh_book_module *modules; /* of the last place that was begun */
    size_t next_module, module_count;
    vh_module_text text;
} vh_sweep;

/* Adds a topic, or a whole book, to what is still to be searched. */
vh_status vh_sweep_add(vh_sweep *sweep, vh_place place, vh_error *error);

/* Adds each enabled book, except for one that may be NULL. */
vh_status vh_sweep_add_books(vh_sweep *sweep, vh_search_list *search_list, const vh_book *except,
                             vh_error *error);

bool vh_sweep_is_done(const vh_sweep *sweep);

/* Searches one module or topic. After a failure the sweep can go on with the next. */
vh_status vh_sweep_step(vh_sweep *sweep, vh_error *error);

/* Takes steps until the sweep is done, a step fails, or about that much time has passed. */
vh_status vh_sweep_for(vh_sweep *sweep, unsigned milliseconds, vh_error *error);

void vh_sweep_free(vh_sweep *sweep);

/* What a command asks to have searched. */
typedef struct {
    vh_dialogue *dialogue;
    vh_str request;   /* as for vh_dialogue_select() */
    bool is_one_file; /* without it, an empty request means all the enabled books */

    /* Damage costs the hits in one module or one book, and the search goes on. `reporter` hears of
     * damage in what the request selects, and `others` of damage in the other enabled books. */
    const vh_reporter *reporter, *others;

    /* With 2 or more, a large library is searched on several threads, as relay.h says. */
    unsigned most_threads;
} vh_scope;

/* Searches the whole scope at once. */
vh_status vh_sweep_scope(const vh_scope *scope, vh_searcher searcher, vh_error *error);

/* Appends the path of a topic that a search has found, as one would type it: with @NAME in front,
 * unless it is in `usual_book`. */
void vh_add_found_path(vh_buffer *out, const vh_topic *topic, const vh_book *usual_book);

#endif
