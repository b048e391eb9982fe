/* manual_book.h - the system's manual pages as the book MAN, with a module for each page. */
#ifndef MANUAL_MANUAL_BOOK_H
#define MANUAL_MANUAL_BOOK_H

#include "help/book.h"
#include "manual/render.h"

/* Nothing is read until the book is first used. `watch` may be NULL, and must outlive the book. */
vh_status manual_book_open(const render_watch *watch, vh_book **out, vh_error *error);

#endif
