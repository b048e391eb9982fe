/* file.h - whole files, file identity, and the parts of a path. */
#ifndef BASE_FILE_H
#define BASE_FILE_H

#include "base/buffer.h"

#include <sys/stat.h>

/* Appends a whole file of vmshelp's own, such as a name table. It may be up to VH_MAX_INPUT_SIZE
 * long. Libraries and input files are read through file_source.h instead. */
vh_status vh_file_read(const char *path, vh_buffer *out, vh_error *error);

/* Appends the rest of a file that is already open, up to VH_MAX_INPUT_SIZE bytes. */
vh_status vh_file_read_rest(int fd, const char *path, vh_buffer *out, vh_error *error);

/* Like pread(), but goes on after interruptions and short counts, so *got is less than `size` only
 * at the end of the file. Returns 0 or an errno value. */
int vh_file_read_at(int fd, uint64_t offset, char *data, size_t size, size_t *got);

/* Like pwrite(), but goes on until all is written. Returns 0 or an errno value. */
int vh_file_write_at(int fd, uint64_t offset, vh_str bytes);

/* Sets the disk to work on what has been written, so that a later fsync() has less to wait for.
 * That fsync() reports any failure. */
void vh_file_start_writeback(int fd);

/* Copies all of one file to the start of another. Returns 0 or an errno value. */
int vh_file_copy(int from, int to);

/* Enough to notice that a file has been replaced or rewritten. All zero if there is no file. */
typedef struct {
    dev_t device;
    ino_t inode;
    off_t size;
    struct timespec changed;
} vh_file_stamp;

vh_file_stamp vh_file_stamp_of(const char *path);
vh_file_stamp vh_file_stamp_from(const struct stat *info);
bool vh_file_stamp_equal(vh_file_stamp a, vh_file_stamp b);

/* True if both paths exist and lead to one file. */
bool vh_file_same(const char *a, const char *b);

/* The parts of a path, shown for "/a/b.hlb;1". */
vh_str vh_path_folder(vh_str path);      /* "/a/" */
vh_str vh_path_leaf(vh_str path);        /* "b.hlb;1" */
vh_str vh_path_name(vh_str path);        /* "b" */
vh_str vh_path_type(vh_str path);        /* ".hlb" */
vh_str vh_path_unversioned(vh_str path); /* "/a/b.hlb" */

/* Appends the path as it would be from any folder, leaving symbolic links as they are. False, with
 * the path appended as it is, if the current folder cannot be found. */
bool vh_path_add_absolute(vh_buffer *out, const char *path);

/* Creates the folder that the file is to be in, and its parents, as far as they are missing. */
vh_status vh_path_make_folders(const char *file_path, vh_error *error);

/* Like vh_path_make_folders(), but only the user may enter a new folder. The XDG specification
 * asks that of the folders for settings, state and caches. */
vh_status vh_path_make_private_folders(const char *file_path, vh_error *error);

#endif
