/* atomic_file.h - replace a file all at once, or not at all.
 *
 * The new contents go to ".NAME.new" beside the file. That file is also the writers' lock, so
 * there is at most one, and the next writer removes one that a killed writer left. Readers take no
 * lock, and see the old file or the new one. */
#ifndef BASE_ATOMIC_FILE_H
#define BASE_ATOMIC_FILE_H

#include "base/status.h"

#include <stdbool.h>

typedef struct vh_draft vh_draft;

/* Waits up to VH_LOCK_SECONDS for other writers, then starts an empty draft with the mode and
 * owner of the file. The file need not exist; if it does, it must be writable. A symbolic link
 * stays, and its target is replaced. */
vh_status vh_draft_begin(const char *path, vh_draft **out, vh_error *error);

/* Open for reading and writing, and owned by the draft. */
int vh_draft_fd(const vh_draft *draft);

/* Makes the draft a new, empty file without letting go of the lock. A duplicate of the earlier
 * descriptor still reads the earlier contents. */
vh_status vh_draft_restart(vh_draft *draft, vh_error *error);

/* Syncs the draft and renames it. With `backup`, the file that it replaces becomes NAME~. */
vh_status vh_draft_commit(vh_draft *draft, bool backup, vh_error *error);

/* Releases the lock, and discards a draft that was not committed. Accepts NULL. */
void vh_draft_close(vh_draft *draft);

#endif
