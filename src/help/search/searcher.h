/* searcher.h - a kind of search, apart from what is searched. find_lines.h and rank.h each make
 * one, and sweep.h takes it through the books. */
#ifndef HELP_SEARCH_SEARCHER_H
#define HELP_SEARCH_SEARCHER_H

#include "help/book.h"

/* What lets threads share a search. A fork is a second context for the same searcher. It shares
 * nothing that changes with the first, and keeps what it finds to itself until it is joined. */
typedef struct {
    /* Any thread may call it at any time. The caller frees *out whatever the result. */
    vh_status (*fork)(const void *context, void **out, vh_error *error);

    /* Makes the fork's findings the context's, and leaves the fork empty for more searching. */
    vh_status (*join)(void *context, void *fork, vh_error *error);

    /* Accepts NULL. */
    void (*free)(void *fork);
} vh_forking;

typedef struct {
    /* Optional: false if a module with this clean text is not worth making into topics. */
    bool (*wants)(void *context, const vh_book_module *module, vh_str text);

    /* Searches a topic and all beneath it. */
    vh_status (*search)(void *context, const vh_topic *topic, vh_error *error);

    void *context;
    const vh_forking *forking; /* NULL if the search is for one thread only */
} vh_searcher;

/* Reads and searches one module. `text` is scratch space, which keeps its memory for the next. */
vh_status vh_search_module(const vh_searcher *searcher, vh_book *book, const vh_book_module *module,
                           vh_module_text *text, vh_error *error);

#endif
