/* lock_file.h - a file that one process at a time can create and hold.
 *
 * Creating the file, with O_EXCL, is what takes the lock. The holder also keeps an flock() on it,
 * so that others can tell a file that is held from one that a killed process left. Where the file
 * system has no flock(), a file counts as left behind once it has not changed for a while. An idle
 * holder can lose its file that way, so it asks vh_lock_file_is_held() before it uses the name. */
#ifndef BASE_LOCK_FILE_H
#define BASE_LOCK_FILE_H

#include <stdbool.h>

/* Creates the file, empty and open for reading and writing, waiting up to VH_LOCK_SECONDS for other
 * holders. Returns 0, EWOULDBLOCK if the time ran out, or another errno value. */
int vh_lock_file_take(const char *path, int *fd);

/* True if the path still names the open file. */
bool vh_lock_file_is_held(int fd, const char *path);

/* Lets go of the lock and closes the file, without removing it. */
void vh_lock_file_close(int fd);

/* True for the errno values by which a file system, such as an SMB or FUSE mount, says that it does
 * not offer a call at all. */
bool vh_is_unsupported(int problem);

#endif
