/* file_compare.h - where a path leads, and whether two paths agree. */
#ifndef BASE_FILE_COMPARE_H
#define BASE_FILE_COMPARE_H

#include <stdbool.h>

/* Follows symbolic links in the last part of the path, even to a file that is yet to be created.
 * The caller frees the result, which is NULL if memory ran out. */
char *vh_path_follow_links(const char *path);

/* True if both paths lead to one file, or will once that file has been created. */
bool vh_paths_coincide(const char *a, const char *b);

/* True if both are regular files, not symbolic links, that can be read and hold the same bytes. */
bool vh_files_equal(const char *a, const char *b);

#endif
