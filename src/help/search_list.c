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

struct vh_search_list {
    vh_logicals *logicals;
    vh_search_list_options options;
    vh_reporter reporter;
    vh_book *main;
    VH_ARRAY(open_book) books;
    VH_ARRAY(listed_book) user_libraries; /* those found so far */
    vh_table next_table;                  /* where the search for more goes on */
    unsigned next_number;
};

const vh_file_defaults vh_library_defaults = { "SYS$HELP:", NULL, ".hlb" };

static vh_status open_path(vh_search_list *list, const char *path, bool any_type, vh_book **out,
                           vh_error *error)
{
    vh_file_stamp file = vh_file_stamp_of(path);
    for (size_t i = 0; i < list->books.count; i++) {
        *out = list->books.items[i].book;
        if ((file.inode != 0 && vh_file_stamp_equal(list->books.items[i].file, file)) ||
            vh_str_equal(vh_str_of(vh_book_path(*out)), vh_str_of(path)))
            return VH_OK;
    }
    *out = NULL;
    if (!vh_array_reserve(&list->books))
        return vh_fail_memory(error);
    vh_book_options options = { list->options.book.encoding, any_type };
    VH_TRY(vh_book_open(path, &options, &list->reporter, out, error));
    list->books.items[list->books.count++] = (open_book){ *out, file };
    return VH_OK;
}

static vh_status open_spec(vh_search_list *list, const char *spec, bool any_type, vh_book **out,
                           vh_error *error)
{
    char *path;
    VH_TRY(vh_filespec_find(list->logicals, spec, &vh_library_defaults, &path, error));
    vh_status status = open_path(list, path, any_type, out, error);
    free(path);
    return status;
}

/* As on VMS, a missing file is passed over in silence. One that is there, but unusable, is not. */
static vh_book *open_if_possible(vh_search_list *list, const char *spec)
{
    vh_book *book = NULL;
    vh_error error;
    vh_status status = open_spec(list, spec, false, &book, &error);
    if (status != VH_OK && status != VH_NO_FILE)
        vh_report_error(&list->reporter, 'W', &error);
    return book;
}

vh_status vh_search_list_open(vh_logicals *logicals, const vh_search_list_options *options,
                              const vh_reporter *reporter, vh_search_list **out, vh_error *error)
{
    *out = NULL;
    vh_search_list *list = calloc(1, sizeof *list);
    if (!list)
        return vh_fail_memory(error);
    list->logicals = logicals;
    list->options = *options;
    if (reporter)
        list->reporter = *reporter;

    vh_status status = VH_OK;
    if (options->main_library)
        status = open_spec(list, options->main_library, options->book.any_type, &list->main, error);
    else if (!vh_search_list_first(list))
        status = vh_fail(error, MSG_NO_LIBRARIES);
    if (status == VH_OK)
        *out = list;
    else
        vh_search_list_close(list);
    return status;
}

void vh_search_list_close(vh_search_list *list)
{
    if (!list)
        return;
    for (size_t i = 0; i < list->books.count; i++)
        vh_book_close(list->books.items[i].book);
    free(list->books.items);
    free(list->user_libraries.items);
    free(list);
}

vh_reporter *vh_search_list_reporter(vh_search_list *list)
{
    return &list->reporter;
}

vh_logicals *vh_search_list_logicals(const vh_search_list *list)
{
    return list->logicals;
}

vh_book *vh_search_list_main(const vh_search_list *list)
{
    return list->main;
}

vh_book *vh_search_list_first(vh_search_list *list)
{
    return vh_search_list_next(list, &(size_t){ 0 });
}

/* The first missing name ends a table. */
static const char *next_user_spec(vh_search_list *list)
{
    for (; list->next_table < VH_TABLE_COUNT; list->next_table++, list->next_number = 0) {
        if (!(list->options.tables & 1U << list->next_table) ||
            list->next_number > VH_LAST_USER_LIBRARY)
            continue;
        vh_library_logical name = vh_user_library_name(list->next_number++);
        const char *spec = vh_logicals_get(list->logicals, list->next_table, vh_str_of(name.text));
        if (spec)
            return spec;
    }
    return NULL;
}

static bool is_listed(const vh_search_list *list, const vh_book *book)
{
    for (size_t i = 0; i < list->user_libraries.count; i++)
        if (list->user_libraries.items[i].library.book == book)
            return true;
    return book == list->main;
}

bool vh_search_list_user_library(vh_search_list *list, size_t position, vh_user_library *out)
{
    while (position >= list->user_libraries.count) {
        const char *spec = next_user_spec(list);
        if (!spec)
            return false;
        vh_book *book = open_if_possible(list, spec);
        listed_book listed = { { book, list->next_table }, is_listed(list, book) };
        if (book && !vh_array_push(&list->user_libraries, listed))
            return false;
    }
    *out = list->user_libraries.items[position].library;
    return true;
}

vh_book *vh_search_list_next(vh_search_list *list, size_t *cursor)
{
    if (*cursor == 0) {
        *cursor = 1;
        if (list->main)
            return list->main;
    }
    for (vh_user_library library; vh_search_list_user_library(list, *cursor - 1, &library);)
        if (!list->user_libraries.items[(*cursor)++ - 1].is_repeat)
            return library.book;
    return NULL;
}

bool vh_search_list_reads(vh_search_list *list, const char *path)
{
    vh_search_list_user_library(list, SIZE_MAX, &(vh_user_library){ 0 }); /* opens them all */
    for (size_t i = 0; i < list->books.count; i++) {
        const char *file = vh_book_disk_path(list->books.items[i].book);
        if (file && vh_file_same(file, path))
            return true;
    }
    return false;
}

/* A whole name wins over an abbreviation, or else ZIP could never be reached after ZIPINFO. */
static vh_book *find_by_name(vh_search_list *list, vh_str name)
{
    vh_book *abbreviated = NULL;
    vh_user_library library;
    for (size_t i = 0; vh_search_list_user_library(list, i, &library); i++) {
        vh_str own = vh_str_of(vh_book_name(library.book));
        if (vh_str_equal(own, name))
            return library.book;
        if (!abbreviated && vh_str_starts(own, name))
            abbreviated = library.book;
    }
    bool is_main = list->main && vh_str_equal(vh_str_of(vh_book_name(list->main)), name);
    return is_main ? list->main : abbreviated;
}

/* NULL unless exactly one user library has the part somewhere in its name. */
static vh_book *find_by_part(vh_search_list *list, vh_str part)
{
    vh_book *found = NULL;
    vh_user_library library;
    for (size_t i = 0; vh_search_list_user_library(list, i, &library); i++) {
        if (library.book == found || !vh_str_contains(vh_str_of(vh_book_name(library.book)), part))
            continue;
        if (found)
            return NULL;
        found = library.book;
    }
    return found;
}

vh_book *vh_search_list_find(vh_search_list *list, vh_str name)
{
    if (name.length == 0)
        return NULL;
    vh_buffer upper = { 0 }, spec = { 0 };
    vh_utf8_add_upper(&upper, name);
    vh_buffer_add(&spec, name);
    vh_book *book = upper.failed ? NULL : find_by_name(list, vh_buffer_str(&upper));
    if (!book)
        book = open_if_possible(list, vh_buffer_text(&spec));
    if (!book && !upper.failed)
        book = find_by_part(list, vh_buffer_str(&upper));
    vh_buffer_free(&upper);
    vh_buffer_free(&spec);
    return book;
}
