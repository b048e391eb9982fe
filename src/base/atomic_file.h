/* atomic_file.h - replace a file all at once, or not at all.
 *
 * The new contents go to ".NAME.new" beside the file, and a rename puts them in its place. That
 * temporary file is also the writers' lock, so there is at most one, and the next writer removes
 * one that a killed writer left. Readers take no lock, and see the old file or the new one. */
#ifndef BASE_ATOMIC_FILE_H
#define BASE_ATOMIC_FILE_H

#include "base/backup.h"
#include "base/status.h"

typedef struct vh_atomic_file vh_atomic_file;

/* Waits up to VH_LOCK_SECONDS for other writers, then starts empty contents with the mode and owner
 * of the file. The file need not exist; if it does, it must be writable. A symbolic link stays, and
 * its target is replaced. */
vh_status vh_atomic_file_begin(const char *path, vh_atomic_file **out, vh_error *error);

/* Begins one of many files that are unpacked into a folder. Whatever has the name is replaced, even
 * a symbolic link, so that nothing outside the folder changes. The commit does not wait for the
 * disk, which for thousands of files would take minutes. */
vh_status vh_atomic_file_begin_unpacking(const char *path, vh_atomic_file **out, vh_error *error);

/* The new contents, open for reading and writing. vh_atomic_file_close() closes the descriptor. */
int vh_atomic_file_fd(const vh_atomic_file *file);

/* Starts the new contents again, in another temporary file, without letting go of the lock. A
 * duplicate of the earlier descriptor still reads what was written before. */
vh_status vh_atomic_file_restart(vh_atomic_file *file, vh_error *error);

/* Syncs the new contents and puts them in place. The file that they replace becomes NAME~, unless
 * `backup` is NULL. */
vh_status vh_atomic_file_commit(vh_atomic_file *file, const vh_backup_policy *backup,
                                vh_error *error);

/* Releases the lock, and discards contents that were not committed. Accepts NULL. */
void vh_atomic_file_close(vh_atomic_file *file);

#endif
