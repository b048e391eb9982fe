/* book_format.h - what a kind of book must do. book.c does the rest, alike for every kind.
 *
 * A format presents its book as named modules of help source. A format that is kept in a file has a
 * row in the table in book.c. Any other makes its contents itself, for vh_book_adopt(). */
#ifndef HELP_BOOK_FORMAT_H
#define HELP_BOOK_FORMAT_H

#include "base/file_encoding.h"
#include "base/file_source.h"
#include "help/book.h"

typedef struct vh_book_format vh_book_format;

/* An open book, as its format describes it. */
typedef struct {
    const vh_book_format *format;
    void *state;          /* the format's own, and the first argument of its functions */
    uint8_t type;         /* only a book of VH_TYPE_HELP has keys inside its modules */
    const char *encoding; /* of the keys and records: the user's word, or NULL to detect it */
} vh_book_contents;

/* What a book of pages does besides. It is a help book whose modules are made as they are read, at
 * a cost, so that nothing may read them all. They have entries (topic.h), which are found by the
 * rules of entry_lookup.c. */
typedef struct {
    const char *too_costly; /* what to tell a user who asks for all of the book */

    /* Gives the module that one or more words at the start of a request name, and how many words
     * that took. *out is valid until the book is next used. VH_NOT_FOUND leaves *error unset. */
    vh_status (*find)(void *state, const vh_str *words, size_t count, vh_entry *out, size_t *taken,
                      vh_error *error);

    /* In place of the format's read(), for text that is to fit a display of so many columns. A
     * module has the same keys at any width. */
    vh_status (*read)(void *state, vh_rfa module, unsigned width, vh_lines *records,
                      vh_error *error);

    /* Visits the groups that the pages are listed in. Each is a module, which walk() leaves out. */
    vh_status (*walk_groups)(void *state, vh_entry_visitor *visit, void *context, vh_error *error);

    /* Which of the groups a page is in, from 1; 0 for a module that is itself a group. */
    size_t (*group_of)(vh_rfa module);
} vh_page_format;

struct vh_book_format {
    vh_edit_method edit_method;
    const vh_page_format *pages; /* NULL except for a book of pages */

    /* True if the file is of this format, or is named as one and so should be judged as one. */
    bool (*claims)(const vh_file_source *file);

    /* Fills in all of *out but its `format`. To go on reading the file later, it holds the file.
     * close() is called whatever the result. */
    vh_status (*open)(vh_file_source *file, const vh_book_options *options,
                      const vh_reporter *reporter, vh_book_contents *out, vh_error *error);

    /* Visits, in order, at least the modules whose keys start with an upper-case ASCII prefix in
     * any case. An entry's address is whatever the format needs to find the module again. */
    vh_status (*walk)(void *state, vh_str prefix, vh_entry_visitor *visit, void *context,
                      vh_error *error);

    /* Replaces the contents of `records` with the module's lines. */
    vh_status (*read)(void *state, vh_rfa module, vh_lines *records, vh_error *error);

    /* Optional: the line of the file, from 1, that a line of the module, from 0, was made from. */
    size_t (*source_line)(void *state, vh_rfa module, size_t line);

    /* Optional: adds text from all over the book, to tell its encoding by. */
    vh_file_sampler *sample;

    /* Optional: makes a second state, so that two threads can read() at once. */
    vh_status (*twin)(void *state, void **out, vh_error *error);

    /* Optional: frees the state, which may be NULL. */
    void (*close)(void *state);
};

extern const vh_book_format vh_library_format, vh_source_format;

/* Makes a book that has no file of its own, and takes over the contents whatever the result. It is
 * named as a file at `path` would be. */
vh_status vh_book_adopt(const char *path, const vh_book_contents *contents, vh_book **out,
                        vh_error *error);

/* The contents of a help library that the caller has open, and closes after the book. */
vh_status vh_library_contents(vh_store *store, vh_book_contents *out, vh_error *error);

#endif
