/* file_source.h - bytes to read, wherever they are: in a file, from a pipe, or in memory.
 *
 * Every reader of libraries and input files takes one of these instead of a path. So a new place to
 * read from, such as a kind of archive, only has to make one. A source is shared by counting
 * references, and its fields are for reading only. */
#ifndef BASE_FILE_SOURCE_H
#define BASE_FILE_SOURCE_H

#include "base/file.h"

enum { VH_SOURCE_START_SIZE = 1024 };

typedef struct vh_file_source {
    char *name; /* as messages show it */
    uint64_t size;
    vh_str start; /* the first VH_SOURCE_START_SIZE bytes, or fewer; they tell the kind of file */

    /* The file on disk that holds the bytes, and its stamp when it was opened. The path is NULL for
     * a pipe, which can be neither watched nor read again. */
    char *disk_path;
    vh_file_stamp stamp;
    bool is_plain_file; /* the bytes are that file's own, so an editor can change them */
    bool is_member;     /* of an archive, so the user cannot correct its name */

    int fd; /* -1 if the bytes are in memory, or the descriptor has been given back */

    /* The rest is private. */
    char *reopen_path; /* where to find the file again, once the descriptor has been given back */
    vh_buffer bytes;   /* all of them, or for a plain file only the start */
    size_t references;
} vh_file_source;

/* Opens a Unix path, or standard input for "-". Anything but a plain file is read whole at once,
 * and may be up to VH_MAX_INPUT_SIZE long. */
vh_status vh_file_source_open(const char *path, vh_file_source **out, vh_error *error);

/* Makes a source of a descriptor that is open already, and takes it over whatever the result. */
vh_status vh_file_source_of_descriptor(const char *name, int fd, vh_file_source **out,
                                       vh_error *error);

/* Makes a source of bytes in memory, and takes them over whatever the result. `container` is the
 * source that they were taken out of, whose file on disk they share; it may be NULL. */
vh_status vh_file_source_of_bytes(const char *name, vh_buffer *bytes,
                                  const vh_file_source *container, vh_file_source **out,
                                  vh_error *error);

/* Adds a reference, and returns its argument. */
vh_file_source *vh_file_source_hold(vh_file_source *source);

/* Drops a reference, and frees the source with the last one. Accepts NULL. */
void vh_file_source_release(vh_file_source *source);

/* Reads `size` bytes from an offset. *got is less only at the end of the source. */
vh_status vh_file_source_read(vh_file_source *source, uint64_t offset, char *data, size_t size,
                              size_t *got, vh_error *error);

/* Appends `size` bytes from an offset, or fewer at the end of the source. */
vh_status vh_file_source_append(vh_file_source *source, uint64_t offset, size_t size,
                                vh_buffer *out, vh_error *error);

/* Appends all the bytes. There may be up to VH_MAX_INPUT_SIZE of them. */
vh_status vh_file_source_read_all(vh_file_source *source, vh_buffer *out, vh_error *error);

/* For a source that will mostly lie idle: closes its descriptor if the process is running short of
 * them. Each read then opens the file anew, and fails if it has changed meanwhile. */
void vh_file_source_spare_descriptor(vh_file_source *source);

#endif
