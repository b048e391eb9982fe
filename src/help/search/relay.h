/* relay.h - take a search through one large book on several threads. */
#ifndef HELP_SEARCH_RELAY_H
#define HELP_SEARCH_RELAY_H

#include "help/book.h"
#include "help/search/searcher.h"

/* True if the book is large enough to repay threads, and of a kind that they can read. */
bool vh_relay_suits(const vh_book *book);

/* Searches the whole book on up to so many threads, of which the caller's is one. The searcher and
 * the reporter are called just as one thread would call them, in order and one call at a time,
 * except that `wants` runs ahead. The reporter hears of each damaged module. */
vh_status vh_relay_search(vh_book *book, vh_searcher searcher, unsigned most_threads,
                          const vh_reporter *reporter, vh_error *error);

#endif
