/* searcher.h - a kind of search, apart from what is searched. find_lines.h and rank.h each make
 * one, and sweep.h takes it through the books. */
#ifndef HELP_SEARCH_SEARCHER_H
#define HELP_SEARCH_SEARCHER_H

#include "help/book.h"

typedef struct {
    /* Optional: false if a module, as it is stored, is not worth making into topics. Several
     * threads may ask at once, even during a search(). */
    bool (*wants)(const void *context, const vh_book_module *module, const vh_lines *records);

    /* Searches a topic and all beneath it. */
    vh_status (*search)(void *context, const vh_topic *topic, vh_error *error);

    void *context;
} vh_searcher;

static inline bool vh_searcher_wants(const vh_searcher *searcher, const vh_book_module *module,
                                     const vh_lines *records)
{
    return !searcher->wants || searcher->wants(searcher->context, module, records);
}

#endif
