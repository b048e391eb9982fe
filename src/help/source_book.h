/* source_book.h - the modules of a .HLP file, held in memory in the order that an index has. */
#ifndef HELP_SOURCE_BOOK_H
#define HELP_SOURCE_BOOK_H

#include "store/store.h"

typedef struct {
    char *name;
    size_t name_length;
    size_t first_record, record_count;
    size_t source_line;
} vh_source_module;

/* It starts as { 0 }. */
typedef struct {
    VH_ARRAY(vh_source_module) modules;
    vh_lines records;
} vh_source_book;

/* Free the book whatever the result. */
vh_status vh_source_book_read(vh_source_book *book, const char *path, const char *encoding,
                              const vh_reporter *reporter, vh_error *error);

/* As the store does it, with each module's position as the VBN of its address. */
vh_status vh_source_book_walk(const vh_source_book *book, vh_str prefix, vh_entry_visitor *visit,
                              void *context, vh_error *error);
vh_status vh_source_book_read_module(const vh_source_book *book, vh_rfa module, vh_lines *records,
                                     vh_error *error);

void vh_source_book_free(vh_source_book *book);

#endif
