#include "help/search_list.h"

#include "base/file.h"
#include "base/unicode.h"
#include "help/messages.h"
#include "logicals/filespec.h"

#include <stdlib.h>

typedef struct {
    vh_book *book;
    vh_file_stamp file; /* when it was opened; it tells two names of one file */
} open_book;

typedef struct {
    vh_user_library library;
    bool is_repeat; /* of the main library or of an earlier one */
} listed_book;

struct vh_shelf {
    vh_logicals *logicals;
    vh_shelf_options options;
    vh_reporter reporter;
    vh_book *main;
    VH_ARRAY(open_book) books;
    VH_ARRAY(listed_book) user_libraries; /* those found so far */
    vh_table next_table;                  /* where the search for more goes on */
    unsigned next_number;
};

const vh_file_defaults vh_library_defaults = { "SYS$HELP:", NULL, ".hlb" };

static vh_status open_path(vh_shelf *shelf, const char *path, bool any_type, vh_book **out,
                           vh_error *error)
{
    vh_file_stamp file = vh_file_stamp_of(path);
    for (size_t i = 0; i < shelf->books.count; i++) {
        *out = shelf->books.items[i].book;
        if (vh_file_stamp_equal(shelf->books.items[i].file, file) ||
            vh_str_equal(vh_str_of(vh_book_path(*out)), vh_str_of(path)))
            return VH_OK;
    }
    *out = NULL;
    if (!vh_array_reserve(&shelf->books))
        return vh_fail_memory(error);
    vh_book_options options = { shelf->options.book.encoding, any_type };
    VH_TRY(vh_book_open(path, &options, &shelf->reporter, out, error));
    shelf->books.items[shelf->books.count++] = (open_book){ *out, file };
    return VH_OK;
}

static vh_status open_spec(vh_shelf *shelf, const char *spec, bool any_type, vh_book **out,
                           vh_error *error)
{
    char *path;
    VH_TRY(vh_filespec_find(shelf->logicals, spec, &vh_library_defaults, &path, error));
    vh_status status = open_path(shelf, path, any_type, out, error);
    free(path);
    return status;
}

/* As on VMS, a missing file is passed over in silence. One that is there, but unusable, is not. */
static vh_book *open_if_possible(vh_shelf *shelf, const char *spec)
{
    vh_book *book = NULL;
    vh_error error;
    vh_status status = open_spec(shelf, spec, false, &book, &error);
    if (status != VH_OK && status != VH_NO_FILE)
        vh_report_error(&shelf->reporter, 'W', &error);
    return book;
}

vh_status vh_shelf_open(vh_logicals *logicals, const vh_shelf_options *options,
                        const vh_reporter *reporter, vh_shelf **out, vh_error *error)
{
    *out = NULL;
    vh_shelf *shelf = calloc(1, sizeof *shelf);
    if (!shelf)
        return vh_fail_memory(error);
    shelf->logicals = logicals;
    shelf->options = *options;
    if (reporter)
        shelf->reporter = *reporter;

    vh_status status = VH_OK;
    if (options->main_library)
        status =
            open_spec(shelf, options->main_library, options->book.any_type, &shelf->main, error);
    else if (!vh_shelf_first(shelf))
        status = vh_fail(error, MSG_NO_LIBRARIES);
    if (status == VH_OK)
        *out = shelf;
    else
        vh_shelf_close(shelf);
    return status;
}

void vh_shelf_close(vh_shelf *shelf)
{
    if (!shelf)
        return;
    for (size_t i = 0; i < shelf->books.count; i++)
        vh_book_close(shelf->books.items[i].book);
    free(shelf->books.items);
    free(shelf->user_libraries.items);
    free(shelf);
}

vh_reporter *vh_shelf_reporter(vh_shelf *shelf)
{
    return &shelf->reporter;
}

vh_logicals *vh_shelf_logicals(const vh_shelf *shelf)
{
    return shelf->logicals;
}

vh_book *vh_shelf_main(const vh_shelf *shelf)
{
    return shelf->main;
}

vh_book *vh_shelf_first(vh_shelf *shelf)
{
    return vh_shelf_next(shelf, &(size_t){ 0 });
}

/* The first missing name ends a table. */
static const char *next_user_spec(vh_shelf *shelf)
{
    for (; shelf->next_table < VH_TABLE_COUNT; shelf->next_table++, shelf->next_number = 0) {
        if (!(shelf->options.tables & 1U << shelf->next_table) ||
            shelf->next_number > VH_LAST_USER_LIBRARY)
            continue;
        vh_library_logical name = vh_user_library_name(shelf->next_number++);
        const char *spec =
            vh_logicals_get(shelf->logicals, shelf->next_table, vh_str_of(name.text));
        if (spec)
            return spec;
    }
    return NULL;
}

static bool is_listed(const vh_shelf *shelf, const vh_book *book)
{
    for (size_t i = 0; i < shelf->user_libraries.count; i++)
        if (shelf->user_libraries.items[i].library.book == book)
            return true;
    return book == shelf->main;
}

bool vh_shelf_user_library(vh_shelf *shelf, size_t position, vh_user_library *out)
{
    while (position >= shelf->user_libraries.count) {
        const char *spec = next_user_spec(shelf);
        if (!spec)
            return false;
        vh_book *book = open_if_possible(shelf, spec);
        listed_book listed = { { book, shelf->next_table }, is_listed(shelf, book) };
        if (book && !vh_array_push(&shelf->user_libraries, listed))
            return false;
    }
    *out = shelf->user_libraries.items[position].library;
    return true;
}

vh_book *vh_shelf_next(vh_shelf *shelf, size_t *cursor)
{
    if (*cursor == 0) {
        *cursor = 1;
        if (shelf->main)
            return shelf->main;
    }
    for (vh_user_library library; vh_shelf_user_library(shelf, *cursor - 1, &library);)
        if (!shelf->user_libraries.items[(*cursor)++ - 1].is_repeat)
            return library.book;
    return NULL;
}

/* A whole name wins over an abbreviation, or else ZIP could never be reached after ZIPINFO. */
static vh_book *find_by_name(vh_shelf *shelf, vh_str name)
{
    vh_book *abbreviated = NULL;
    vh_user_library library;
    for (size_t i = 0; vh_shelf_user_library(shelf, i, &library); i++) {
        vh_str own = vh_str_of(vh_book_name(library.book));
        if (vh_str_equal(own, name))
            return library.book;
        if (!abbreviated && vh_str_starts(own, name))
            abbreviated = library.book;
    }
    bool is_main = shelf->main && vh_str_equal(vh_str_of(vh_book_name(shelf->main)), name);
    return is_main ? shelf->main : abbreviated;
}

vh_book *vh_shelf_find(vh_shelf *shelf, vh_str name)
{
    if (name.length == 0)
        return NULL;
    vh_buffer text = { 0 };
    vh_utf8_add_upper(&text, name);
    vh_book *book = text.failed ? NULL : find_by_name(shelf, vh_buffer_str(&text));
    vh_buffer_clear(&text);
    vh_buffer_add(&text, name);
    if (!book)
        book = open_if_possible(shelf, vh_buffer_text(&text));
    vh_buffer_free(&text);
    return book;
}
