/* path.c - follow a path into archives.
 *
 * The system refuses kit.zip/KIT.A/DOC/FOO.HLB because kit.zip is no folder, and only then does any
 * of this run. The part that is a file is opened as an archive. While the rest starts with the name
 * of a member, as it does with KIT.A, that member is opened as an archive in turn. What is left,
 * DOC/FOO.HLB, is a name in the innermost one. */
#include "archive/path.h"

#include "archive/archive.h"
#include "archive/messages.h"
#include "base/messages.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

bool vh_path_is_archive(const char *path)
{
    struct stat info;
    vh_file_source *file = NULL;
    bool is_archive = stat(path, &info) == 0 && S_ISREG(info.st_mode) &&
                      vh_file_source_open(path, &file, &(vh_error){ 0 }) == VH_OK &&
                      vh_is_archive(file);
    vh_file_source_release(file);
    return is_archive;
}

vh_str vh_path_archive(const char *path)
{
    struct stat info;
    char *start = stat(path, &info) != 0 && errno == ENOTDIR ? strdup(path) : NULL;
    size_t length = 0;
    for (char *slash; start && length == 0 && (slash = strrchr(start, '/'));) {
        *slash = '\0';
        if (vh_path_is_archive(start))
            length = strlen(start);
    }
    free(start);
    return (vh_str){ path, length };
}

vh_status vh_path_require_outside(const char *path, vh_error *error)
{
    vh_str archive = vh_path_archive(path);
    return archive.length ? vh_fail(error, MSG_READ_ONLY_ARCHIVE, path, VH_STR_ARG(archive))
                          : VH_OK;
}

void vh_path_cache_free(vh_path_cache *cache)
{
    vh_archive_close_all(cache->innermost);
    vh_buffer_free(&cache->path);
    *cache = (vh_path_cache){ 0 };
}

static vh_status open_outermost(vh_path_cache *cache, const char *path, vh_error *error)
{
    vh_path_cache_free(cache);
    vh_buffer_add(&cache->path, vh_path_archive(path));
    VH_TRY(vh_buffer_status(&cache->path, error));
    if (cache->path.length == 0)
        return vh_fail_system(error, ENOENT, MSG_OPEN_INPUT, path);
    vh_file_source *file;
    VH_TRY(vh_file_source_open(vh_buffer_text(&cache->path), &file, error));
    vh_status status = vh_archive_open(file, NULL, &cache->innermost, error);
    vh_file_source_release(file);
    return status;
}

static bool leads_into_cache(const vh_path_cache *cache, vh_str path)
{
    return cache->innermost && !cache->path.failed &&
           vh_str_starts(path, vh_buffer_str(&cache->path)) &&
           vh_str_starts(vh_str_from(path, cache->path.length), VH_STR("/"));
}

/* Opens the archives that the path runs through, and gives the part that is in the innermost. */
static vh_status follow(vh_path_cache *cache, const char *path, vh_str *rest, vh_error *error)
{
    if (!leads_into_cache(cache, vh_str_of(path)))
        VH_TRY(open_outermost(cache, path, error));
    const char *name = path + cache->path.length + 1;
    for (const char *slash = name; (slash = strchr(slash, '/')); slash++) {
        const vh_member *member =
            vh_archive_find(cache->innermost, (vh_str){ name, (size_t)(slash - name) });
        if (member) {
            vh_archive *inner;
            VH_TRY(vh_archive_enter(cache->innermost, member, &inner, error));
            cache->innermost = inner;
            vh_buffer_clear(&cache->path);
            vh_buffer_add(&cache->path, (vh_str){ path, (size_t)(slash - path) });
        }
        if (member || slash == name)
            name = slash + 1;
    }
    *rest = vh_str_of(name);
    return VH_OK;
}

static vh_status find(vh_path_cache *cache, const char *path, const vh_member **out,
                      vh_error *error)
{
    vh_str name;
    VH_TRY(follow(cache, path, &name, error));
    *out = vh_archive_find(cache->innermost, name);
    if (*out)
        return VH_OK;
    const vh_error *flaw = &cache->innermost->flaw;
    return vh_fail_system(error, ENOENT, MSG_NO_MEMBER, path,
                          flaw->status != VH_OK ? flaw->text : HINT_MEMBERS);
}

vh_status vh_path_cache_find(vh_path_cache *cache, const char *path, vh_error *error)
{
    return find(cache, path, &(const vh_member *){ NULL }, error);
}

vh_status vh_path_cache_open(vh_path_cache *cache, const char *path, vh_file_source **out,
                             vh_error *error)
{
    vh_status status = vh_file_source_open(path, out, error);
    if (status == VH_OK || error->system_error != ENOTDIR || vh_path_archive(path).length == 0)
        return status;
    const vh_member *member;
    VH_TRY(find(cache, path, &member, error));
    return vh_archive_read(cache->innermost, member, out, error);
}

vh_status vh_path_open(const char *path, vh_file_source **out, vh_error *error)
{
    vh_path_cache cache = { 0 };
    vh_status status = vh_path_cache_open(&cache, path, out, error);
    vh_path_cache_free(&cache);
    return status;
}

vh_status vh_path_cache_list(vh_path_cache *cache, const char *folder, vh_lines *names,
                             vh_error *error)
{
    vh_str inside;
    VH_TRY(follow(cache, folder, &inside, error));
    for (size_t i = 0; i < cache->innermost->members.count; i++) {
        const vh_member *member = &cache->innermost->members.items[i];
        vh_str name = vh_str_of(member->name);
        if (member->is_newest && vh_str_equal_folded(vh_path_folder(name), inside))
            vh_lines_add(names, vh_path_leaf(name));
    }
    return vh_lines_status(names, error);
}

bool vh_path_holds_members(const char *path)
{
    vh_path_cache cache = { 0 };
    vh_lines names = { 0 };
    char *folder = vh_format("%s/", path);
    if (folder)
        vh_path_cache_list(&cache, folder, &names, &(vh_error){ 0 });
    bool has_any = vh_lines_count(&names) > 0;
    free(folder);
    vh_lines_free(&names);
    vh_path_cache_free(&cache);
    return has_any;
}
