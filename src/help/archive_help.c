#include "help/archive_help.h"

#include "archive/messages.h"
#include "base/styled.h"
#include "base/unicode.h"
#include "input/help_sniff.h"
#include "store/store.h"

/* A member over the first size is expanded only once a start of the second has shown it is help. */
enum { READ_AT_ONCE = VH_MIB, TELLING_START = 64 * 1024 };

static const char *const help_types[] = { ".hlb", ".hlp", ".help", ".rnh", NULL };

vh_status vh_archive_help_open(vh_archive_help *help, vh_file_source *archive, vh_error *error)
{
    *help = (vh_archive_help){ 0 };
    return vh_archive_walk_open(&help->walk, archive, help_types, error);
}

void vh_archive_help_close(vh_archive_help *help)
{
    vh_archive_walk_close(&help->walk);
    vh_buffer_free(&help->path);
}

/* Every book stays in memory, so together they have the limit of a single file. */
static vh_status count_size(vh_archive_help *help, uint64_t size, vh_error *error)
{
    if (size > VH_MAX_INPUT_SIZE - help->total_size)
        return vh_fail(error, MSG_TOO_MUCH_HELP, vh_buffer_text(&help->path),
                       VH_MAX_INPUT_SIZE / VH_MIB);
    help->total_size += size;
    return VH_OK;
}

/* Leaves *out NULL if the member is not help. */
static vh_status read_if_help(vh_archive_help *help, const vh_member *member, vh_file_source **out,
                              vh_error *error)
{
    vh_archive *archive = help->walk.archive;
    size_t most = member->size >= READ_AT_ONCE ? TELLING_START : READ_AT_ONCE;
    vh_file_source *start;
    VH_TRY(vh_archive_read_start(archive, member, most, &start, error));
    bool is_help = vh_store_recognises(start->start) || vh_help_source_form(start) != VH_NOT_HELP;
    uint64_t size = member->size > start->size ? member->size : start->size;
    vh_status status = is_help && !help->starts_only ? count_size(help, size, error) : VH_OK;
    if (is_help && status == VH_OK && (start->size < most || help->starts_only))
        *out = vh_file_source_hold(start);
    else if (is_help && status == VH_OK)
        status = vh_archive_read(archive, member, out, error);
    vh_file_source_release(start);
    return status;
}

vh_status vh_archive_help_next(vh_archive_help *help, const vh_reporter *reporter,
                               vh_file_source **out, vh_error *error)
{
    for (*out = NULL; !*out;) {
        vh_buffer_clear(&help->path);
        const vh_member *member;
        VH_TRY(vh_archive_walk_next(&help->walk, reporter, &member, error));
        if (!member)
            break;
        vh_buffer_printf(&help->path, "%s/%s", help->walk.archive->file->name, member->name);
        VH_TRY(read_if_help(help, member, out, error));
    }
    return VH_OK;
}

/* Replaces the name with a text as it would be typed after an @: one word, in upper case. */
static void spell(vh_buffer *name, vh_str text)
{
    vh_buffer printable = { 0 };
    vh_add_printable(&printable, text);
    vh_buffer_clear(name);
    vh_utf8_add_upper(name, vh_buffer_str(&printable));
    name->failed |= printable.failed;
    vh_buffer_free(&printable);
    for (size_t i = 0; i < name->length; i++)
        if (vh_is_blank(name->data[i]))
            name->data[i] = '_';
}

/* False if the name was taken already. */
static bool take(vh_map *taken, vh_buffer *name)
{
    if (name->length == 0 || vh_map_find(taken, vh_buffer_str(name)))
        return name->failed;
    name->failed |= !vh_map_add(taken, vh_buffer_str(name));
    return true;
}

char *vh_distinct_book_name(vh_map *taken, const char *path)
{
    vh_str whole = vh_str_of(path);
    vh_buffer name = { 0 };
    spell(&name, vh_path_name(whole));
    bool is_found = take(taken, &name);
    if (is_found) { /* FOO.HLB would be no name to tell another FOO.HLB from this one */
        spell(&name, vh_path_leaf(whole));
        take(taken, &name);
        spell(&name, vh_path_name(whole));
    }
    for (vh_str before = whole; !is_found && before.length > 0;) {
        before = vh_path_folder(vh_str_head(before, before.length - 1));
        spell(&name, vh_str_from(whole, before.length));
        is_found = take(taken, &name);
    }
    if (!is_found) { /* paths that differ only in case; the count is new to every call */
        spell(&name, vh_path_leaf(whole));
        vh_buffer_printf(&name, "#%zu", vh_lines_count(&taken->keys));
        take(taken, &name);
    }
    return vh_buffer_take(&name);
}
