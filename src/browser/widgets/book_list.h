/* book_list.h - the books that the browser shows in its tree, searches and watches for changes. */
#ifndef BROWSER_WIDGETS_BOOK_LIST_H
#define BROWSER_WIDGETS_BOOK_LIST_H

#include "help/search_list.h"

typedef struct {
    vh_book *book;
    const char *origin; /* the table that names it, or "" */
} listed_book;

/* It starts as { 0 }, and only ever grows. The search list owns the books. */
typedef VH_ARRAY(listed_book) book_list;

/* Adds the main library and the user libraries. */
vh_status book_list_add_enabled(book_list *books, vh_search_list *search_list, vh_error *error);

/* Adds a book, unless it is NULL or is listed already. */
vh_status book_list_add(book_list *books, vh_book *book, const char *origin, vh_error *error);

/* The position of a book, or the list's count if it is not there. */
size_t book_list_find(const book_list *books, const vh_book *book);

#endif
