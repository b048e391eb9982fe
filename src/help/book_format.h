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

struct vh_book_format {
    vh_edit_method edit_method;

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
