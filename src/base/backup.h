/* backup.h - NAME~ and NAME.~1~, which stand in for the file versions of VMS.
 *
 * NAME~ is always the file that was replaced last. A policy says whether the backup before it is
 * dropped, or lives on under the first free number. */
#ifndef BASE_BACKUP_H
#define BASE_BACKUP_H

#include <stdbool.h>

/* The paths of one replacement, from the newest contents to the oldest. */
typedef struct {
    const char *replacement;
    const char *file;
    char *backup;   /* NAME~; NULL if there was no file to replace */
    char *numbered; /* where the earlier NAME~ went; NULL if it was not kept */
} vh_versions;

/* Either function may be NULL. */
typedef struct {
    /* Asked while nothing has moved: may the earlier NAME~ be the only copy of something? */
    bool (*is_needed)(const void *context, const vh_versions *versions);

    /* Told once the file has been replaced. */
    void (*announce)(const void *context, const vh_versions *versions);

    const void *context;
} vh_backup_policy;

/* Keeps NAME~, and nothing older. */
extern const vh_backup_policy vh_single_backup;

/* Renames `copy`, which holds what versions->file holds, to NAME~, and fills in the two backups'
 * names for the caller to free. Returns 0 or an errno value. */
int vh_backup_keep(const vh_backup_policy *policy, const char *copy, vh_versions *versions);

#endif
