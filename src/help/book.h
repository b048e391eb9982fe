/* book.h - anything that HELP can show, such as a library or a help source, as a list of modules.
 * book_format.h is where the kinds differ. */
#ifndef HELP_BOOK_H
#define HELP_BOOK_H

#include "base/file_encoding.h"
#include "help/topic.h"
#include "store/store.h"

typedef struct {
    const char *encoding; /* its name, or NULL to detect it; it must outlive the book */
    bool any_type;        /* accept text, macro and object libraries, with a topic per module */
} vh_book_options;

/* The reporter hears of damage that was got past, and later of an encoding that had to be guessed,
 * so it must outlive the book. */
vh_status vh_book_open(const char *path, const vh_book_options *options,
                       const vh_reporter *reporter, vh_book **out, vh_error *error);

/* Opens a book from a file that is open already. `name` is what vh_book_name() is to give, or NULL
 * for the usual one. */
vh_status vh_book_open_source(vh_file_source *file, const char *name,
                              const vh_book_options *options, const vh_reporter *reporter,
                              vh_book **out, vh_error *error);

/* A help book over a store that stays the caller's, and must outlive it. */
vh_status vh_book_borrow(vh_store *store, vh_book **out, vh_error *error);

/* Accepts NULL. Topics that are still held stay readable, except for their `book`. */
void vh_book_close(vh_book *book);

const char *vh_book_path(const vh_book *book);

/* As prompts show it: the file's name in upper case, without folder or type. */
const char *vh_book_name(const vh_book *book);

/* True if that is the whole name, in any case. */
bool vh_book_is_named(const vh_book *book, vh_str name);

/* The file on disk whose change would change the book, or NULL if there is none. */
const char *vh_book_disk_path(const vh_book *book);

typedef enum {
    VH_EDIT_NEVER,
    VH_EDIT_FILE,   /* an editor opens the book's own file */
    VH_EDIT_MODULE, /* an editor opens a copy of one module, which then replaces the module */
} vh_edit_method;

vh_edit_method vh_book_edit_method(const vh_book *book);

/* VH_TYPE_HELP for a source. */
uint8_t vh_book_type(const vh_book *book);

/* In bytes; 0 for a book that has no file of its own. */
uint64_t vh_book_size(const vh_book *book);

/* The encoding of the book's keys and records as they are stored. It is valid until a reload. */
vh_file_encoding *vh_book_encoding(vh_book *book);

/* A module's place in its book. */
typedef struct {
    vh_str key;   /* as in the index */
    vh_str title; /* the same, as clean UTF-8 */
    vh_rfa rfa;
} vh_book_module;

/* True for a book of pages, such as the system's manual; book_format.h says what sets one apart.
 * Its modules are too costly to be read one after another. */
bool vh_book_has_pages(const vh_book *book);

/* VH_OK if every module of the book may be read; otherwise a failure that says what to do. */
vh_status vh_book_check_whole(const vh_book *book, vh_error *error);

/* Sets the width of the display that a book of pages fits its text to. Topics that were loaded at
 * another width are then out of date, as they are after a reload. Other books ignore it. */
void vh_book_set_width(vh_book *book, unsigned width);

/* All modules in index order, for a caller that will read them, so it fails as
 * vh_book_check_whole() does. The list is read once, and is valid until a reload succeeds. */
vh_status vh_book_modules(vh_book *book, const vh_book_module **out, size_t *count,
                          vh_error *error);

/* The modules to list for the book, or under its module `above` unless that is NULL. A book of
 * pages lists its groups, and under each group its pages. Any other lists all its modules at the
 * top. The list is valid until a reload succeeds. */
vh_status vh_book_list(vh_book *book, const vh_rfa *above, const vh_book_module **out,
                       size_t *count, vh_error *error);

/* The position in the book's own list, from 1, of the group that has a page; 0 for other modules.
 */
size_t vh_book_group_of(const vh_book *book, vh_rfa module);

/* True if the book has a page of the name, such as "ls" or "ls(1)". No page is read to find out. */
bool vh_book_has_page(vh_book *book, vh_str name);

/* Loads the page that one or more words at the start of a request name, and says how many words
 * that took. The caller releases *out. With no such page the status is VH_NOT_FOUND. */
vh_status vh_book_load_page(vh_book *book, const vh_str *words, size_t count, const vh_topic **out,
                            size_t *taken, vh_error *error);

/* The module is valid during the call. Any result but VH_OK ends the walk and is returned. */
typedef vh_status vh_book_visitor(void *context, const vh_book_module *module, vh_error *error);

/* Visits the modules whose titles start with a prefix, by the rules of comparable.h and in any
 * case. In a help library, an ASCII prefix reads only one path of the index. */
vh_status vh_book_walk(vh_book *book, vh_str prefix, vh_book_visitor *visit, void *context,
                       vh_error *error);

/* Reads a module and gives its level-1 topic, which the caller releases. */
vh_status vh_book_load(vh_book *book, const vh_book_module *module, const vh_topic **out,
                       vh_error *error);

/* The first half of vh_book_load(), for a caller that looks at a module's clean text before it
 * wants a tree. */
vh_status vh_book_read(vh_book *book, const vh_book_module *module, vh_module_text *text,
                       vh_error *error);

/* The second half of vh_book_load(). It takes over the text. */
vh_status vh_book_build(vh_book *book, const vh_book_module *module, vh_module_text *text,
                        const vh_topic **out, vh_error *error);

/* A twin is a second handle on a book's file, with which another thread can read and build its
 * modules. Its topics name the book itself as theirs, but it has an encoding of its own. It is made
 * and closed while no other thread is using the book. */
bool vh_book_can_twin(const vh_book *book);
vh_status vh_book_twin(vh_book *book, vh_book **out, vh_error *error);

/* The line of the book's file, from 1, at which an editor should open the topic. */
size_t vh_topic_source_line(const vh_topic *topic);

/* A topic of a book, or with no topic the book's own list. */
typedef struct {
    vh_book *book;
    const vh_topic *topic;
} vh_place;

/* True if the file has been replaced, rewritten or removed since the last attempt to read it. */
bool vh_book_changed(const vh_book *book);

/* Reads the file again. On failure the book stays as it was. */
vh_status vh_book_reload(vh_book *book, const vh_reporter *reporter, vh_error *error);

/* After a reload, finds the topic with the same path, or else its nearest ancestor that is left;
 * *out is NULL if the whole module is gone. The caller releases it. */
vh_status vh_topic_after_reload(const vh_topic *old, const vh_topic **out, vh_error *error);

#endif
