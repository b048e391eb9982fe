/* path.h - paths that may run through archives, as kit.zip/KIT.A/DOC/FOO.HLB does.
 *
 * The part of such a path that is inside an archive is read as vh_archive_find() reads a name. */
#ifndef ARCHIVE_PATH_H
#define ARCHIVE_PATH_H

#include "base/file_source.h"
#include "base/lines.h"

/* Like vh_file_source_open(), for a path that may run through archives. */
vh_status vh_path_open(const char *path, vh_file_source **out, vh_error *error);

/* True if the path leads to an archive on disk. */
bool vh_path_is_archive(const char *path);

/* True if the path leads to an archive, or to a folder in one, that has members directly in it. */
bool vh_path_holds_members(const char *path);

/* The start of the path that names an archive on disk, if the rest is inside that. Otherwise empty.
 */
vh_str vh_path_archive(const char *path);

/* Fails if the path is inside an archive, where nothing can be written. */
vh_status vh_path_require_outside(const char *path, vh_error *error);

/* Keeps open the archives that the latest path ran through, for a caller that has many paths. One
 * starts as { 0 }, and does not notice if an archive changes. */
typedef struct {
    struct vh_archive *innermost;
    vh_buffer path; /* of that archive, as it was asked for */
} vh_path_cache;

void vh_path_cache_free(vh_path_cache *cache);

/* Does what vh_path_open() does. */
vh_status vh_path_cache_open(vh_path_cache *cache, const char *path, vh_file_source **out,
                             vh_error *error);

/* VH_OK if the path leads to a member of an archive, and VH_NO_FILE if there is no such member. */
vh_status vh_path_cache_find(vh_path_cache *cache, const char *path, vh_error *error);

/* Appends the names of the members in a folder of an archive. The folder ends with a slash. */
vh_status vh_path_cache_list(vh_path_cache *cache, const char *folder, vh_lines *names,
                             vh_error *error);

#endif
