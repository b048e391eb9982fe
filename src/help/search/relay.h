/* relay.h - take a search through one large book on several threads. */
#ifndef HELP_SEARCH_RELAY_H
#define HELP_SEARCH_RELAY_H

#include "help/book.h"
#include "help/search/searcher.h"

/* True if threads can share the book and the search, and the book is large enough to repay them. */
bool vh_relay_suits(const vh_book *book, const vh_searcher *searcher);

/* Searches the whole book on up to so many threads, of which the caller's is one. The result is
 * just what one thread would give: the searcher's own context and the reporter are called in order,
 * and one call at a time. The reporter hears of each damaged module. */
vh_status vh_relay_search(vh_book *book, const vh_searcher *searcher, unsigned most_threads,
                          const vh_reporter *reporter, vh_error *error);

#endif
