#include "base/backup.h"

#include "base/buffer.h"
#include "base/file_compare.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

const vh_backup_policy vh_single_backup = { 0 };

/* Bytes that already have a number get no other, so a loop over a few versions stops adding files.
 */
static int number_earlier_backup(vh_versions *versions)
{
    for (unsigned number = 1;; number++) {
        char *name = vh_format("%s.~%u~", versions->file, number);
        if (!name)
            return ENOMEM;
        struct stat info;
        if (lstat(name, &info) != 0) {
            versions->numbered = name;
            return errno == ENOENT && rename(versions->backup, name) == 0 ? 0 : errno;
        }
        bool is_kept = vh_files_equal(name, versions->backup);
        free(name);
        if (is_kept)
            return 0;
    }
}

static bool is_earlier_backup_needed(const vh_backup_policy *policy, const vh_versions *versions)
{
    struct stat info;
    return policy->is_needed && lstat(versions->backup, &info) == 0 && S_ISREG(info.st_mode) &&
           info.st_size > 0 && policy->is_needed(policy->context, versions);
}

int vh_backup_keep(const vh_backup_policy *policy, const char *copy, vh_versions *versions)
{
    versions->backup = vh_format("%s~", versions->file);
    if (!versions->backup)
        return ENOMEM;
    int problem = is_earlier_backup_needed(policy, versions) ? number_earlier_backup(versions) : 0;
    return problem || rename(copy, versions->backup) == 0 ? problem : errno;
}
