/* search_list.h - the enabled libraries: the main one, those of HLP$LIBRARY_n, and any opened by @.
 *
 * Wherever a library is named, an archive may be, and stands for all the help inside it. */
#ifndef HELP_SEARCH_LIST_H
#define HELP_SEARCH_LIST_H

#include "help/book.h"
#include "logicals/filespec.h"

typedef struct vh_search_list vh_search_list;

enum { VH_ALL_TABLES = (1U << VH_TABLE_COUNT) - 1 };

#define VH_SYSTEM_LIBRARY "SYS$HELP:HELPLIB.HLB"

/* What the name of a help library may leave out. */
extern const vh_file_defaults vh_library_defaults;

/* Finds the file that a library's specification means, which may end in an /ENCODING qualifier. On
 * success the caller frees *path. */
vh_status vh_search_list_find_file(vh_logicals *logicals, const char *value, char **path,
                                   vh_error *error);

typedef struct {
    const char *main_library; /* a file specification, "-" for standard input, or NULL for none */
    unsigned tables;          /* 1 << vh_table for each table whose user libraries count */
    vh_book_options book;     /* `any_type` applies to the main library alone */
} vh_search_list_options;

/* Opens the main library; user libraries wait until they are needed. With no library at all the
 * status is VH_NOT_FOUND. The logical names must outlive the search list; the reporter is copied.
 */
vh_status vh_search_list_open(vh_logicals *logicals, const vh_search_list_options *options,
                              const vh_reporter *reporter, vh_search_list **out, vh_error *error);

/* Closes its books too. Accepts NULL. */
void vh_search_list_close(vh_search_list *list);

/* Who hears of damaged libraries that are passed over. The caller may change it. */
vh_reporter *vh_search_list_reporter(vh_search_list *list);

vh_logicals *vh_search_list_logicals(const vh_search_list *list);

/* NULL under /NOLIBRARY. */
vh_book *vh_search_list_main(const vh_search_list *list);

/* Where a dialogue starts: the main library, or else the first user library. */
vh_book *vh_search_list_first(vh_search_list *list);

typedef struct {
    vh_book *book;
    vh_table table;      /* whose name led to it, unless it is beside the main library */
    bool is_beside_main; /* in the archive that was named as the main library */
} vh_user_library;

/* The user libraries that open, in search order. False past the last. A file that is named twice,
 * or is also the main library, is one book. */
bool vh_search_list_user_library(vh_search_list *list, size_t position, vh_user_library *out);

/* The first user library that has been passed over because its file is not there, or NULL. */
const char *vh_search_list_missing(const vh_search_list *list);

/* Each enabled book once, in search order: the main library, then the user libraries. NULL past
 * the last. *cursor starts as 0. */
vh_book *vh_search_list_next(vh_search_list *list, size_t *cursor);

/* If an archive was named as the main library, that is its first book, and this gives the others.
 * NULL past the last. *cursor starts as 0. */
vh_book *vh_search_list_next_beside_main(vh_search_list *list, size_t *cursor);

/* True if the path leads to the file of an enabled book, or of one that "@name" has opened. */
bool vh_search_list_reads(vh_search_list *list, const char *path);

/* The enabled book that has this whole name, in any case, or NULL. */
vh_book *vh_search_list_named(vh_search_list *list, vh_str name);

/* The book for "@name": a user library whose name starts so, or else that file, or else the only
 * user library that has it anywhere in its name. NULL if there is none. */
vh_book *vh_search_list_find(vh_search_list *list, vh_str name);

#endif
