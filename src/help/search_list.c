#include "help/search_list.h"

#include "archive/messages.h"
#include "archive/path.h"
#include "base/encoding.h"
#include "base/unicode.h"
#include "help/archive_help.h"
#include "help/messages.h"
#include "logicals/filespec.h"
#include "logicals/library_value.h"
#include "logicals/messages.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    vh_book *book;
    vh_file_stamp file; /* when it was opened; it tells two names of one file */
} open_book;

typedef struct {
    vh_user_library library;
    bool is_repeat; /* of the main library or of an earlier one */
} listed_book;

/* An archive stands for all the books in it. The first takes the archive's own place in the list,
 * and the others follow as user libraries, each opened when the search reaches it. */
typedef struct {
    bool is_open, is_main;
    vh_archive_help help;
    vh_book_options options;
} pending_archive;

struct vh_search_list {
    vh_logicals *logicals;
    vh_search_list_options options;
    vh_reporter reporter, member_reporter;
    vh_book *main;
    bool main_is_archive;
    VH_ARRAY(open_book) books;
    vh_map names;                         /* that the books have taken */
    VH_ARRAY(char *) encodings;           /* that the books' options point to */
    VH_ARRAY(listed_book) user_libraries; /* those found so far */
    size_t main_archive_count;            /* of those, how many are from the main library's file */
    pending_archive archive;
    char *missing;
    vh_table next_table; /* where the search for more goes on */
    unsigned next_number;
};

const vh_file_defaults vh_library_defaults = { "SYS$HELP:", NULL, ".hlb" };

vh_status vh_search_list_find_file(vh_logicals *logicals, const char *value, char **path,
                                   vh_error *error)
{
    vh_buffer spec = { 0 };
    vh_buffer_add(&spec, vh_library_value_file(value));
    vh_status status = vh_buffer_status(&spec, error);
    if (status == VH_OK)
        status =
            vh_filespec_find(logicals, vh_buffer_text(&spec), &vh_library_defaults, path, error);
    vh_buffer_free(&spec);
    return status;
}

/* Nobody can mend a line of a member, so remarks on lines are left to --check. Damage to one member
 * is no failure of a command that finds its topic in another. */
static void report_for_member(void *context, const vh_diagnostic *diagnostic)
{
    const vh_reporter *reporter = context;
    vh_diagnostic notice = *diagnostic;
    notice.message.status = VH_OK;
    if (reporter->report && diagnostic->line == 0)
        reporter->report(reporter->context, &notice);
}

/* A NULL name is the usual one. */
static vh_status add_book(vh_search_list *list, vh_file_source *file, const char *name,
                          const vh_book_options *options, const vh_reporter *reporter,
                          vh_book **out, vh_error *error)
{
    if (!vh_array_reserve(&list->books))
        return vh_fail_memory(error);
    VH_TRY(vh_book_open_source(file, name, options, reporter, out, error));
    list->books.items[list->books.count++] = (open_book){ .book = *out };
    return vh_map_add(&list->names, vh_str_of(vh_book_name(*out))) ? VH_OK : vh_fail_memory(error);
}

static vh_status add_member(vh_search_list *list, vh_file_source *member, vh_book **out,
                            vh_error *error)
{
    char *name = vh_distinct_book_name(&list->names, member->name);
    vh_status status = name ? add_book(list, member, name, &list->archive.options,
                                       &list->member_reporter, out, error)
                            : vh_fail_memory(error);
    free(name);
    return status == VH_WRONG_TYPE ? VH_OK : status; /* it only looked like help */
}

static void close_archive(vh_search_list *list)
{
    vh_archive_help_close(&list->archive.help);
    list->archive = (pending_archive){ 0 };
}

/* NULL if no archive has another book that opens. */
static vh_book *open_next_member(vh_search_list *list)
{
    vh_book *book = NULL;
    while (list->archive.is_open && !book) {
        vh_file_source *member;
        vh_error error;
        vh_status status =
            vh_archive_help_next(&list->archive.help, &list->member_reporter, &member, &error);
        if (member)
            status = add_member(list, member, &book, &error);
        else if (status == VH_OK)
            close_archive(list);
        if (status != VH_OK)
            vh_report_error(&list->member_reporter, 'W', &error);
        vh_file_source_release(member);
    }
    return book;
}

static vh_status open_archive(vh_search_list *list, vh_file_source *file, const char *encoding,
                              vh_book **out, vh_error *error)
{
    close_archive(list);
    VH_TRY(vh_archive_help_open(&list->archive.help, file, error));
    list->archive.is_open = true;
    list->archive.options.encoding = encoding;
    *out = open_next_member(list);
    return *out ? VH_OK : vh_fail(error, MSG_NO_HELP_INSIDE, file->name);
}

static vh_book *find_open(const vh_search_list *list, const char *path, vh_file_stamp file)
{
    for (size_t i = 0; i < list->books.count; i++) {
        const open_book *open = &list->books.items[i];
        if ((file.inode != 0 && vh_file_stamp_equal(open->file, file)) ||
            strcmp(vh_book_path(open->book), path) == 0)
            return open->book;
    }
    return NULL;
}

static vh_status open_path(vh_search_list *list, const char *path, const vh_book_options *options,
                           vh_book **out, vh_error *error)
{
    vh_file_stamp stamp = vh_file_stamp_of(path);
    *out = find_open(list, path, stamp);
    if (*out)
        return VH_OK;
    vh_file_source *file;
    VH_TRY(vh_path_open(path, &file, error));
    const char *name = strcmp(path, "-") == 0 ? "SYS$INPUT" : NULL;
    vh_status status = vh_is_archive(file)
                           ? open_archive(list, file, options->encoding, out, error)
                           : add_book(list, file, name, options, &list->reporter, out, error);
    vh_file_source_release(file);
    if (status == VH_OK)
        list->books.items[list->books.count - 1].file = stamp;
    return status;
}

/* A library's own encoding comes before the one that was named for them all. */
static vh_status choose_encoding(vh_search_list *list, const char *value, const char **out,
                                 vh_error *error)
{
    const char *own = vh_library_value_encoding(value);
    *out = list->options.book.encoding;
    if (!own)
        return VH_OK;
    if (vh_encoding_check(own, error) != VH_OK)
        return vh_fail(error, MSG_IN_VALUE, value, error->text);
    char *copy = vh_array_reserve(&list->encodings) ? strdup(own) : NULL;
    if (!copy)
        return vh_fail_memory(error);
    *out = list->encodings.items[list->encodings.count++] = copy;
    return VH_OK;
}

static vh_status open_spec(vh_search_list *list, const char *spec, bool any_type, vh_book **out,
                           vh_error *error)
{
    vh_book_options options = { .any_type = any_type };
    VH_TRY(choose_encoding(list, spec, &options.encoding, error));
    char *path;
    VH_TRY(vh_search_list_find_file(list->logicals, spec, &path, error));
    vh_status status = open_path(list, path, &options, out, error);
    free(path);
    return status;
}

static vh_status open_main(vh_search_list *list, vh_error *error)
{
    const char *spec = list->options.main_library;
    VH_TRY(vh_filespec_is_stdin(spec)
               ? open_path(list, "-", &list->options.book, &list->main, error)
               : open_spec(list, spec, list->options.book.any_type, &list->main, error));
    list->main_is_archive = list->archive.is_main = list->archive.is_open;
    return VH_OK;
}

/* As on VMS, a missing file is passed over in silence. One that is there, but unusable, is not. */
static vh_status open_if_possible(vh_search_list *list, const char *spec, vh_book **out)
{
    *out = NULL;
    vh_error error;
    vh_status status = open_spec(list, spec, false, out, &error);
    if (status != VH_OK && status != VH_NO_FILE)
        vh_report_error(&list->reporter, 'W', &error);
    return status;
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
    list->member_reporter = (vh_reporter){ report_for_member, &list->reporter };

    vh_status status = VH_OK;
    if (options->main_library)
        status = open_main(list, error);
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
    for (size_t i = 0; i < list->encodings.count; i++)
        free(list->encodings.items[i]);
    close_archive(list);
    vh_map_free(&list->names);
    free(list->missing);
    free(list->encodings.items);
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

static bool list_book(vh_search_list *list, vh_book *book)
{
    listed_book listed = { { book, list->next_table, list->archive.is_main },
                           is_listed(list, book) };
    return vh_array_push(&list->user_libraries, listed);
}

static bool list_next_member(vh_search_list *list)
{
    vh_book *book = open_next_member(list);
    if (!book || !list_book(list, book))
        return false;
    list->main_archive_count += list->archive.is_main;
    return true;
}

bool vh_search_list_user_library(vh_search_list *list, size_t position, vh_user_library *out)
{
    while (position >= list->user_libraries.count) {
        if (list_next_member(list))
            continue;
        const char *spec = next_user_spec(list);
        if (!spec)
            return false;
        vh_book *book;
        if (open_if_possible(list, spec, &book) == VH_NO_FILE && !list->missing)
            list->missing = vh_str_copy(vh_library_value_file(spec));
        if (book && !list_book(list, book))
            return false;
    }
    *out = list->user_libraries.items[position].library;
    return true;
}

const char *vh_search_list_missing(const vh_search_list *list)
{
    return list->missing;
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

vh_book *vh_search_list_next_beside_main(vh_search_list *list, size_t *cursor)
{
    if (*cursor == list->main_archive_count && list->archive.is_main)
        list_next_member(list);
    return *cursor < list->main_archive_count ? list->user_libraries.items[(*cursor)++].library.book
                                              : NULL;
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

vh_book *vh_search_list_named(vh_search_list *list, vh_str name)
{
    vh_book *book;
    for (size_t cursor = 0; (book = vh_search_list_next(list, &cursor));)
        if (vh_book_is_named(book, name))
            break;
    return book;
}

/* A whole name wins over an abbreviation, or else ZIP could never be reached after ZIPINFO. */
static vh_book *find_by_name(vh_search_list *list, vh_str name)
{
    bool is_main = list->main && vh_str_equal(vh_str_of(vh_book_name(list->main)), name);
    if (is_main && list->main_is_archive)
        return list->main;
    vh_book *abbreviated = NULL;
    vh_user_library library;
    for (size_t i = 0; vh_search_list_user_library(list, i, &library); i++) {
        vh_str own = vh_str_of(vh_book_name(library.book));
        if (vh_str_equal(own, name))
            return library.book;
        if (!abbreviated && vh_str_starts(own, name))
            abbreviated = library.book;
    }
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
        open_if_possible(list, vh_buffer_text(&spec), &book);
    if (!book && !upper.failed)
        book = find_by_part(list, vh_buffer_str(&upper));
    vh_buffer_free(&upper);
    vh_buffer_free(&spec);
    return book;
}
