/* atomic_file.h - replace a file all at once, or not at all.
 *
 * The new contents go to ".NAME.new" beside the file. That file is also the writers' lock, so
 * there is at most one, and the next writer removes one that a killed writer left. Readers take no
 * lock, and see the old file or the new one. */
#ifndef BASE_ATOMIC_FILE_H
#define BASE_ATOMIC_FILE_H

#include "base/status.h"

#include <stdbool.h>

typedef struct vh_atomic_file vh_atomic_file;

/* Waits up to VH_LOCK_SECONDS for other writers, then starts an empty replacement with the mode and
 * owner of the file. The file need not exist; if it does, it must be writable. A symbolic link
 * stays, and its target is replaced. */
vh_status vh_atomic_file_begin(const char *path, vh_atomic_file **out, vh_error *error);

/* Open for reading and writing, and owned by the replacement. */
int vh_atomic_file_fd(const vh_atomic_file *replacement);

/* Makes the replacement a new, empty file without letting go of the lock. A duplicate of the
 * earlier descriptor still reads the earlier contents. */
vh_status vh_atomic_file_restart(vh_atomic_file *replacement, vh_error *error);

/* Syncs the replacement and renames it. With `backup`, the file that it replaces becomes NAME~. */
vh_status vh_atomic_file_commit(vh_atomic_file *replacement, bool backup, vh_error *error);

/* Releases the lock, and discards a replacement that was not committed. Accepts NULL. */
void vh_atomic_file_close(vh_atomic_file *replacement);

#endif
