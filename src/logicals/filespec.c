/* filespec.c - find the file that a name means, as forgivingly as VMS would.
 *
 * VMS ignores case, supplies a default type and takes the newest version, and files copied from it
 * often keep their upper case and their ";1". So a name is tried as typed first, which costs one
 * stat(), and then in ever looser forms, which cost a reading of the folder. With the default type
 * .hlb, "docs/tea" is sought as docs/tea, then docs/tea.hlb, and is found as DOCS/TEA.HLB;3.
 * An archive counts as a folder, and itself ignores case and versions. */
#include "logicals/filespec.h"

#include "archive/messages.h"
#include "archive/path.h"
#include "base/file.h"
#include "base/messages.h"
#include "base/nearest.h"
#include "base/wildcard.h"
#include "logicals/messages.h"
#include "logicals/table_line.h"
#include "logicals/translate.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const vh_file_defaults no_defaults = { 0 };

bool vh_filespec_is_stdin(const char *spec)
{
    vh_str text = vh_str_of(spec);
    return vh_str_equal(text, VH_STR("-")) || vh_str_equal_folded(text, VH_STR("SYS$INPUT")) ||
           vh_str_equal_folded(text, VH_STR("SYS$INPUT:"));
}

bool vh_filespec_is_stdout(const char *spec)
{
    vh_str text = vh_str_of(spec);
    return vh_str_equal(text, VH_STR("-")) || vh_str_equal_folded(text, VH_STR("SYS$OUTPUT")) ||
           vh_str_equal_folded(text, VH_STR("SYS$OUTPUT:"));
}

bool vh_filespec_is_descriptor(vh_str path)
{
    return vh_str_starts(path, VH_STR("/dev/fd/")) || vh_str_starts(path, VH_STR("/dev/std"));
}

static bool is_folder(const char *path)
{
    struct stat info;
    return stat(path, &info) == 0 && S_ISDIR(info.st_mode);
}

typedef struct {
    vh_logicals *logicals;
    const char *spec;
    const vh_file_defaults *defaults;
    vh_buffer translated, default_folder, typed_leaf, path;
    vh_path_cache archives;
} resolver;

typedef bool path_test(resolver *r, const char *path);

static bool holds_files(resolver *r, const char *path)
{
    (void)r;
    return is_folder(path) || vh_path_is_archive(path);
}

/* A file that cannot be examined counts, so that opening it gives the real cause. */
static bool is_file(resolver *r, const char *path)
{
    struct stat info;
    if (stat(path, &info) == 0)
        return !S_ISDIR(info.st_mode);
    if (errno == ENOTDIR)
        return vh_path_cache_find(&r->archives, path, &(vh_error){ 0 }) != VH_NO_FILE;
    return errno == EACCES || errno == ELOOP;
}

/* A name without a version is newer than any with one. */
static uint64_t version_of(vh_str name)
{
    uint64_t version = UINT64_MAX;
    vh_str_number(vh_str_from(name, vh_path_unversioned(name).length + 1), UINT32_MAX, &version);
    return vh_path_unversioned(name).length == name.length ? UINT64_MAX : version;
}

/* By name, and the newest version first. */
static int compare_names(const void *first, const void *second)
{
    vh_str a = vh_str_of(*(char *const *)first), b = vh_str_of(*(char *const *)second);
    int order = vh_str_compare(vh_path_unversioned(a), vh_path_unversioned(b));
    return order ? order : (version_of(a) < version_of(b)) - (version_of(a) > version_of(b));
}

typedef VH_ARRAY(char *) name_list;

static void free_names(name_list *names)
{
    for (size_t i = 0; i < names->count; i++)
        free(names->items[i]);
    free(names->items);
}

/* The file that VMS calls "NAME." has no type, and on Unix no dot either. */
static vh_str without_final_dot(vh_str leaf)
{
    return vh_str_ends(leaf, VH_STR(".")) ? vh_str_head(leaf, leaf.length - 1) : leaf;
}

static bool name_matches(vh_str wanted, bool is_pattern, vh_str name)
{
    if (vh_str_find(name, ".") == name.length)
        wanted = without_final_dot(wanted);
    if (!is_pattern)
        return vh_str_equal_folded(wanted, name) ||
               vh_str_equal_folded(wanted, vh_path_unversioned(name));
    bool is_concealed = vh_str_ends(name, VH_STR("~")) ||
                        (name.data[0] == '.' && !vh_str_starts(wanted, VH_STR(".")));
    return !is_concealed && vh_wild_match(wanted, vh_path_unversioned(name), true);
}

static void keep_if_matching(resolver *r, name_list *names, vh_str wanted, bool is_pattern,
                             vh_str name)
{
    if (!name_matches(wanted, is_pattern, name))
        return;
    char *copy = vh_array_reserve(names) ? vh_str_copy(name) : NULL;
    if (copy)
        names->items[names->count++] = copy;
    r->path.failed |= !copy;
}

/* The names that match without regard to case or version in the folder that `path` holds, sorted.
 */
static name_list list_matches(resolver *r, vh_str wanted, bool is_pattern)
{
    name_list names = { 0 };
    vh_lines members = { 0 };
    DIR *listing = opendir(r->path.length > 0 ? vh_buffer_text(&r->path) : ".");
    if (!listing && errno == ENOTDIR && is_pattern)
        vh_path_cache_list(&r->archives, vh_buffer_text(&r->path), &members, &(vh_error){ 0 });
    for (size_t i = 0; i < vh_lines_count(&members); i++)
        keep_if_matching(r, &names, wanted, is_pattern, vh_lines_at(&members, i));
    for (const struct dirent *entry; listing && (entry = readdir(listing));)
        keep_if_matching(r, &names, wanted, is_pattern, vh_str_of(entry->d_name));
    if (listing)
        closedir(listing);
    vh_lines_free(&members);
    vh_array_sort(&names, compare_names);
    return names;
}

static bool add_if(resolver *r, vh_str name, path_test *is_wanted)
{
    vh_buffer *path = &r->path;
    size_t start = path->length;
    vh_buffer_add(path, name);
    if (name.length > 0 && is_wanted(r, vh_buffer_text(path)))
        return true;
    path->length = start;
    return false;
}

static bool add_ignoring_case(resolver *r, vh_str name, path_test *is_wanted)
{
    name_list names = list_matches(r, name, false);
    bool found = false;
    for (size_t i = 0; i < names.count && !found; i++)
        found = add_if(r, vh_str_of(names.items[i]), is_wanted);
    free_names(&names);
    return found;
}

/* Replaces the contents of `path` with the folder, in the case that each part has on the disk. */
static void set_folder(resolver *r, vh_str folder)
{
    vh_buffer *path = &r->path;
    vh_buffer_clear(path);
    if (add_if(r, folder, holds_files))
        return;
    while (folder.length > 0) {
        vh_str part = vh_str_split(&folder, "/");
        if (part.length > 0 && !add_if(r, part, holds_files) &&
            !add_ignoring_case(r, part, holds_files))
            vh_buffer_add(path, part);
        vh_buffer_add_char(path, '/');
    }
}

static vh_status finish(resolver *r, vh_status status, char **path, vh_error *error)
{
    if (r->typed_leaf.failed || r->default_folder.failed || r->path.failed)
        status = vh_fail_memory(error);
    if (path)
        *path = status == VH_OK ? vh_buffer_take(&r->path) : NULL;
    vh_buffer_free(&r->translated);
    vh_buffer_free(&r->default_folder);
    vh_buffer_free(&r->typed_leaf);
    vh_buffer_free(&r->path);
    vh_path_cache_free(&r->archives);
    return status;
}

/* The last part without its version, and with the default name if it has none. */
static vh_str set_leaf(resolver *r, bool add_type)
{
    vh_str typed = vh_path_unversioned(vh_path_leaf(vh_buffer_str(&r->translated)));
    vh_buffer_clear(&r->typed_leaf);
    if (vh_path_name(typed).length == 0)
        vh_buffer_add_text(&r->typed_leaf, r->defaults->name);
    vh_buffer_add(&r->typed_leaf, typed);
    bool is_upper = !vh_has_lower_case(vh_buffer_str(&r->typed_leaf));
    if (add_type)
        (is_upper ? vh_buffer_add_folded : vh_buffer_add)(&r->typed_leaf,
                                                          vh_str_of(r->defaults->type));
    return vh_buffer_str(&r->typed_leaf);
}

static bool lacks_type(const resolver *r)
{
    return vh_path_type(vh_buffer_str(&r->translated)).length == 0;
}

/* A version that was asked for, and is there, comes before the newest. */
static bool add_exact_version(resolver *r)
{
    vh_str typed = vh_buffer_str(&r->translated);
    vh_str version = vh_str_from(typed, vh_path_unversioned(typed).length);
    if (version.length == 0)
        return false;
    set_leaf(r, lacks_type(r));
    vh_buffer_add(&r->typed_leaf, version);
    vh_str leaf = vh_buffer_str(&r->typed_leaf);
    return add_if(r, leaf, is_file) || add_ignoring_case(r, leaf, is_file);
}

static bool find_in(resolver *r, vh_str folder)
{
    vh_str typed = vh_path_leaf(vh_buffer_str(&r->translated));
    set_folder(r, folder);
    return add_if(r, typed, is_file) || add_exact_version(r) ||
           add_if(r, without_final_dot(typed), is_file) || add_if(r, set_leaf(r, true), is_file) ||
           add_ignoring_case(r, set_leaf(r, true), is_file) ||
           add_ignoring_case(r, typed, is_file) ||
           add_ignoring_case(r, set_leaf(r, false), is_file);
}

/* The folder of a specification that has none; empty for the current one. */
static vh_status set_default_folder(resolver *r, vh_error *error)
{
    if (!r->defaults->folder || vh_path_folder(vh_buffer_str(&r->translated)).length > 0)
        return VH_OK;
    VH_TRY(vh_translate(r->logicals, r->defaults->folder, false, &r->default_folder, error));
    if (r->default_folder.length > 0 &&
        !vh_str_ends(vh_buffer_str(&r->default_folder), VH_STR("/")))
        vh_buffer_add_char(&r->default_folder, '/');
    return VH_OK;
}

static bool is_folder_in_archive(vh_str path)
{
    char *bare = vh_str_copy(vh_str_head(path, path.length - vh_str_ends(path, VH_STR("/"))));
    bool is_so = bare && vh_path_holds_members(bare);
    free(bare);
    return is_so;
}

static vh_status fail_missing(resolver *r, vh_error *error)
{
    if (is_folder_in_archive(vh_buffer_str(&r->translated)))
        return vh_fail_system(error, EISDIR, MSG_NO_MEMBER, vh_buffer_text(&r->translated),
                              HINT_MEMBERS);
    if (is_folder(vh_buffer_text(&r->translated)))
        return vh_fail_system(error, EISDIR, MSG_OPEN_INPUT, vh_buffer_text(&r->translated));
    vh_buffer_clear(&r->path);
    vh_buffer_add(&r->path, vh_path_folder(vh_buffer_str(&r->translated)));
    vh_buffer_add(&r->path, set_leaf(r, lacks_type(r)));
    if (vh_path_archive(vh_buffer_text(&r->path)).length > 0) /* which may have more to say */
        VH_TRY(vh_path_cache_find(&r->archives, vh_buffer_text(&r->path), error));
    return vh_fail_system(error, ENOENT, MSG_OPEN_INPUT, vh_buffer_text(&r->path));
}

/* A bare name is tried as a file before it is tried as a logical name. */
static vh_status find(resolver *r, vh_error *error)
{
    if (strchr(r->spec, ':') && add_if(r, vh_str_of(r->spec), is_file))
        return VH_OK;
    for (int bare_names = 0; bare_names <= 1; bare_names++) {
        VH_TRY(vh_translate(r->logicals, r->spec, bare_names, &r->translated, error));
        if (find_in(r, vh_path_folder(vh_buffer_str(&r->translated))))
            return VH_OK;
    }
    VH_TRY(set_default_folder(r, error));
    if (r->default_folder.length > 0 && find_in(r, vh_buffer_str(&r->default_folder)))
        return VH_OK;
    return fail_missing(r, error);
}

vh_status vh_filespec_find(vh_logicals *logicals, const char *spec,
                           const vh_file_defaults *defaults, char **path, vh_error *error)
{
    resolver r = { logicals, spec, .defaults = defaults ? defaults : &no_defaults };
    return finish(&r, find(&r, error), path, error);
}

static vh_status expand(resolver *r, vh_lines *paths, vh_error *error)
{
    if (is_file(r, r->spec) || !vh_is_wild(vh_path_leaf(vh_str_of(r->spec)))) {
        VH_TRY(find(r, error));
        vh_lines_add(paths, vh_buffer_str(&r->path));
        return vh_lines_status(paths, error);
    }
    VH_TRY(vh_translate(r->logicals, r->spec, false, &r->translated, error));
    if (vh_str_ends(vh_buffer_str(&r->translated), VH_STR(";*")))
        r->translated.length -= 2;
    set_folder(r, vh_path_folder(vh_buffer_str(&r->translated)));
    name_list names = list_matches(r, set_leaf(r, lacks_type(r)), true);
    size_t before = vh_lines_count(paths), folder_length = r->path.length;
    for (size_t i = 0; i < names.count; i++) {
        vh_str name = vh_str_of(names.items[i]);
        bool is_older = i > 0 && vh_str_equal(vh_path_unversioned(name),
                                              vh_path_unversioned(vh_str_of(names.items[i - 1])));
        if (!is_older && add_if(r, name, is_file))
            vh_lines_add(paths, vh_buffer_str(&r->path));
        r->path.length = folder_length;
    }
    free_names(&names);
    return vh_lines_count(paths) > before ? vh_lines_status(paths, error) : fail_missing(r, error);
}

vh_status vh_filespec_expand(vh_logicals *logicals, const char *spec,
                             const vh_file_defaults *defaults, vh_lines *paths, vh_error *error)
{
    resolver r = { logicals, spec, .defaults = defaults ? defaults : &no_defaults };
    return finish(&r, expand(&r, paths, error), NULL, error);
}

char *vh_filespec_nearest(vh_str name)
{
    enum { MOST_SLIPS = 2 };
    resolver r = { 0 };
    name_list names = list_matches(&r, VH_STR("*"), true);
    vh_str nearest = { 0 };
    size_t least = MOST_SLIPS + 1;
    for (size_t i = 0; i < names.count; i++) {
        size_t distance = vh_edit_distance(name, vh_path_unversioned(vh_str_of(names.items[i])));
        if (distance < least && is_file(&r, names.items[i])) {
            nearest = vh_path_unversioned(vh_str_of(names.items[i]));
            least = distance;
        }
    }
    char *copy = nearest.data ? vh_str_copy(nearest) : NULL;
    free_names(&names);
    return copy;
}

/* Such as /dev/null, or the pipe of a process substitution. */
static bool is_special(const char *path)
{
    struct stat info;
    return stat(path, &info) == 0 && !S_ISREG(info.st_mode) && !S_ISDIR(info.st_mode);
}

/* SYS$LIBRARY:A and DKA0:[X]A are surely meant for VMS, while backup-12:30 is a Unix name. */
static vh_status check_output_name(resolver *r, vh_error *error)
{
    const char *translated = vh_buffer_text(&r->translated);
    vh_str rest = vh_str_of(translated);
    if (is_file(r, translated))
        return VH_OK;
    if (vh_str_contains(vh_path_leaf(rest), VH_STR("*")))
        return vh_fail(error, MSG_WILD_OUTPUT, translated);
    vh_str device = vh_str_split(&rest, ":");
    if (!strchr(translated, ':') || !vh_is_logical_name(device) || vh_is_digit(device.data[0]))
        return VH_OK;
    bool is_for_vms = !vh_has_lower_case(device) || vh_str_contains(device, VH_STR("$")) ||
                      vh_starts_with_vms_folders(rest);
    return is_for_vms ? vh_fail(error, MSG_NO_DEVICE, VH_STR_ARG(device), translated) : VH_OK;
}

static vh_status name_output(resolver *r, vh_error *error)
{
    VH_TRY(vh_translate(r->logicals, r->spec, true, &r->translated, error));
    vh_str translated = vh_buffer_str(&r->translated);
    if (vh_filespec_is_descriptor(translated) || is_special(vh_buffer_text(&r->translated))) {
        vh_buffer_add(&r->path, translated);
        return VH_OK;
    }
    VH_TRY(check_output_name(r, error));
    if (vh_str_ends(vh_str_of(r->spec), VH_STR(":")) && is_folder(vh_buffer_text(&r->translated)))
        vh_buffer_add_char(&r->translated, '/');
    VH_TRY(set_default_folder(r, error));
    set_folder(r, r->default_folder.length > 0 ? vh_buffer_str(&r->default_folder)
                                               : vh_path_folder(vh_buffer_str(&r->translated)));
    if (!add_exact_version(r)) {
        vh_str leaf = set_leaf(r, lacks_type(r));
        if (!add_if(r, leaf, is_file) && !add_ignoring_case(r, leaf, is_file))
            vh_buffer_add(&r->path, without_final_dot(leaf));
    }
    return vh_path_require_outside(vh_buffer_text(&r->path), error);
}

vh_status vh_filespec_output(vh_logicals *logicals, const char *spec,
                             const vh_file_defaults *defaults, char **path, vh_error *error)
{
    resolver r = { logicals, spec, .defaults = defaults ? defaults : &no_defaults };
    return finish(&r, name_output(&r, error), path, error);
}
