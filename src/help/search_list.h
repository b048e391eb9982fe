/* search_list.h - the enabled libraries: the main one, those of HLP$LIBRARY_n, and any opened by @.
 */
#ifndef HELP_SEARCH_LIST_H
#define HELP_SEARCH_LIST_H

#include "help/book.h"
#include "logicals/filespec.h"

typedef struct vh_shelf vh_shelf;

enum { VH_ALL_TABLES = (1U << VH_TABLE_COUNT) - 1 };

#define VH_SYSTEM_LIBRARY "SYS$HELP:HELPLIB.HLB"

/* What the name of a help library may leave out. */
extern const vh_file_defaults vh_library_defaults;

typedef struct {
    const char *main_library; /* a file specification, or NULL for none */
    unsigned tables;          /* 1 << vh_table for each table whose user libraries count */
    vh_book_options book;     /* `any_type` applies to the main library alone */
} vh_shelf_options;

/* Opens the main library; user libraries wait until they are needed. With no library at all the
 * status is VH_NOT_FOUND. The logical names must outlive the shelf; the reporter is copied. */
vh_status vh_shelf_open(vh_logicals *logicals, const vh_shelf_options *options,
                        const vh_reporter *reporter, vh_shelf **out, vh_error *error);

/* Closes its books too. Accepts NULL. */
void vh_shelf_close(vh_shelf *shelf);

/* Who hears of damaged libraries that are passed over. The caller may change it. */
vh_reporter *vh_shelf_reporter(vh_shelf *shelf);

vh_logicals *vh_shelf_logicals(const vh_shelf *shelf);

/* NULL under /NOLIBRARY. */
vh_book *vh_shelf_main(const vh_shelf *shelf);

/* Where a dialogue starts: the main library, or else the first user library. */
vh_book *vh_shelf_first(vh_shelf *shelf);

typedef struct {
    vh_book *book;
    vh_table table;
} vh_user_library;

/* The user libraries that open, in search order. False past the last. A file that is named twice,
 * or is also the main library, is one book. */
bool vh_shelf_user_library(vh_shelf *shelf, size_t position, vh_user_library *out);

/* Each enabled book once, in search order: the main library, then the user libraries. NULL past
 * the last. *cursor starts as 0. */
vh_book *vh_shelf_next(vh_shelf *shelf, size_t *cursor);

/* The book for "@name": a user library whose name starts so, or else that file. NULL if neither. */
vh_book *vh_shelf_find(vh_shelf *shelf, vh_str name);

#endif
