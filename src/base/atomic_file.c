#include "base/atomic_file.h"

#include "base/file.h"
#include "base/file_compare.h"
#include "base/limits.h"
#include "base/lock_file.h"
#include "base/messages.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    LONGEST_NAME = 240, /* leaves room, in a 255-byte name, for what is added to it */
    ANYONE_READ_WRITE = 0666,
    ANYONE_WRITE = 0222,
    PERMISSIONS = 07777,
};

struct vh_atomic_file {
    char *path;      /* as the caller named it, for messages */
    char *target;    /* the name that is replaced */
    char *temporary; /* holds the new contents, and is the lock */
    char *spare;     /* a name for the holder of the lock to prepare a file under */
    int fd;
    bool is_unpacking;
    bool is_committed;
};

/* Gives the errno value of a failed call, or 0 if it succeeded or the file system does not offer
 * it. */
static int failure_of_optional(int result)
{
    return result == 0 || vh_is_unsupported(errno) ? 0 : errno;
}

static char *hidden_beside(const char *target, const char *suffix)
{
    vh_str folder = vh_path_folder(vh_str_of(target));
    vh_str leaf = vh_str_head(vh_path_leaf(vh_str_of(target)), LONGEST_NAME);
    return vh_format("%.*s.%.*s%s", VH_STR_ARG(folder), VH_STR_ARG(leaf), suffix);
}

static vh_status take_lock(vh_atomic_file *file, vh_error *error)
{
    int problem = vh_lock_file_take(file->temporary, &file->fd);
    if (problem == EWOULDBLOCK)
        return vh_fail(error, MSG_LOCKED, file->path, VH_LOCK_SECONDS);
    if (problem)
        return vh_fail_system(error, problem, MSG_OPEN_OUTPUT, file->path);
    unlink(file->spare);
    return VH_OK;
}

static vh_status check_lock(const vh_atomic_file *file, vh_error *error)
{
    return vh_lock_file_is_held(file->fd, file->temporary)
               ? VH_OK
               : vh_fail(error, MSG_LOCK_LOST, file->path);
}

/* Only root can give a file away, so for others keeping the group is the best there is. */
static int copy_access(int fd, const struct stat *model)
{
    mode_t mode = model->st_mode & PERMISSIONS;
    if (fchown(fd, model->st_uid, model->st_gid) != 0 && fchown(fd, (uid_t)-1, model->st_gid) != 0)
        mode &= ~(mode_t)S_ISGID;
    int problem = failure_of_optional(fchmod(fd, mode));
    return problem == EPERM ? 0 : problem;
}

static vh_status inherit_access(vh_atomic_file *file, vh_error *error)
{
    struct stat info;
    if (stat(file->target, &info) != 0)
        return errno == ENOENT ? VH_OK : vh_fail_system(error, errno, MSG_OPEN_OUTPUT, file->path);
    if (!S_ISREG(info.st_mode))
        return vh_fail(error, MSG_NOT_REGULAR, file->path);
    /* Renaming needs no permission on the file itself, and root passes every access check. */
    if (!(info.st_mode & ANYONE_WRITE) || faccessat(AT_FDCWD, file->target, W_OK, AT_EACCESS) != 0)
        return vh_fail_system(error, EACCES, MSG_READ_ONLY, file->path);
    int problem = copy_access(file->fd, &info);
    return problem ? vh_fail_system(error, problem, MSG_OPEN_OUTPUT, file->path) : VH_OK;
}

static vh_status refuse_folder(const vh_atomic_file *file, vh_error *error)
{
    struct stat info;
    bool is_folder = lstat(file->target, &info) == 0 && S_ISDIR(info.st_mode);
    return is_folder ? vh_fail_system(error, EISDIR, MSG_OPEN_OUTPUT, file->path) : VH_OK;
}

static vh_status start(vh_atomic_file *file, const char *path, vh_error *error)
{
    file->path = strdup(path);
    file->target = file->is_unpacking ? strdup(path) : vh_path_follow_links(path);
    if (!file->path || !file->target)
        return vh_fail_memory(error);
    file->temporary = hidden_beside(file->target, ".new");
    file->spare = hidden_beside(file->target, ".new2");
    if (!file->temporary || !file->spare)
        return vh_fail_memory(error);
    VH_TRY(take_lock(file, error));
    return file->is_unpacking ? refuse_folder(file, error) : inherit_access(file, error);
}

static vh_status begin(const char *path, bool is_unpacking, vh_atomic_file **out, vh_error *error)
{
    *out = NULL;
    vh_atomic_file *file = malloc(sizeof *file);
    if (!file)
        return vh_fail_memory(error);
    *file = (vh_atomic_file){ .fd = -1, .is_unpacking = is_unpacking };
    vh_status status = start(file, path, error);
    if (status == VH_OK)
        *out = file;
    else
        vh_atomic_file_close(file);
    return status;
}

vh_status vh_atomic_file_begin(const char *path, vh_atomic_file **out, vh_error *error)
{
    return begin(path, false, out, error);
}

vh_status vh_atomic_file_begin_unpacking(const char *path, vh_atomic_file **out, vh_error *error)
{
    return begin(path, true, out, error);
}

int vh_atomic_file_fd(const vh_atomic_file *file)
{
    return file->fd;
}

vh_status vh_atomic_file_restart(vh_atomic_file *file, vh_error *error)
{
    VH_TRY(check_lock(file, error));
    int fd;
    int problem = vh_lock_file_take(file->spare, &fd);
    if (problem)
        return vh_fail_system(error, problem, MSG_WRITE, file->path);
    if (rename(file->spare, file->temporary) != 0) {
        vh_status status = vh_fail_system(error, errno, MSG_WRITE, file->path);
        unlink(file->spare);
        close(fd);
        return status;
    }
    close(file->fd);
    file->fd = fd;
    return inherit_access(file, error);
}

static int copy_to_new_file(const char *from_path, const char *to_path)
{
    int from = open(from_path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (from < 0)
        return errno;
    struct stat info;
    int to = open(to_path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, ANYONE_READ_WRITE);
    int problem = to < 0 || fstat(from, &info) != 0 ? errno : copy_access(to, &info);
    if (!problem)
        problem = vh_file_copy(from, to);
    if (!problem)
        problem = failure_of_optional(fsync(to));
    if (to >= 0)
        close(to);
    close(from);
    return problem;
}

/* The file keeps its own name throughout, so that readers never find it missing. */
static int keep_backup(const vh_atomic_file *file, const vh_backup_policy *policy,
                       vh_versions *versions)
{
    struct stat info;
    if (lstat(file->target, &info) != 0)
        return 0;
    int problem = linkat(AT_FDCWD, file->target, AT_FDCWD, file->spare, 0) == 0
                      ? 0
                      : copy_to_new_file(file->target, file->spare);
    if (!problem)
        problem = vh_backup_keep(policy, file->spare, versions);
    unlink(file->spare); /* a rename leaves it if NAME~ was a hard link to the file already */
    return problem;
}

static vh_status put_in_place(vh_atomic_file *file, const vh_backup_policy *backup,
                              vh_versions *versions, vh_error *error)
{
    int problem = backup ? keep_backup(file, backup, versions) : 0;
    if (problem)
        return vh_fail_system(error, problem, MSG_WRITE_BACKUP, file->path);
    VH_TRY(check_lock(file, error)); /* copying a backup may have taken long */
    if (rename(file->temporary, file->target) != 0)
        return vh_fail_system(error, errno, MSG_WRITE, file->path);
    file->is_committed = true;
    if (versions->backup && backup->announce)
        backup->announce(backup->context, versions);
    return VH_OK;
}

/* A folder that cannot be opened is no failure: writing in it needs no permission to read it. */
static vh_status sync_folder(const vh_atomic_file *file, vh_error *error)
{
    char *folder = vh_format("%.*s.", VH_STR_ARG(vh_path_folder(vh_str_of(file->target))));
    int fd = folder ? open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC) : -1;
    free(folder);
    if (fd < 0)
        return VH_OK;
    int problem = failure_of_optional(fsync(fd));
    close(fd);
    return problem ? vh_fail_system(error, problem, MSG_SYNC_FOLDER, file->path) : VH_OK;
}

vh_status vh_atomic_file_commit(vh_atomic_file *file, const vh_backup_policy *backup,
                                vh_error *error)
{
    int problem = file->is_unpacking ? 0 : failure_of_optional(fsync(file->fd));
    if (problem)
        return vh_fail_system(error, problem, MSG_WRITE, file->path);
    VH_TRY(check_lock(file, error));

    vh_versions versions = { .replacement = file->temporary, .file = file->target };
    vh_status status = put_in_place(file, backup, &versions, error);
    free(versions.backup);
    free(versions.numbered);
    return status == VH_OK && !file->is_unpacking ? sync_folder(file, error) : status;
}

void vh_atomic_file_close(vh_atomic_file *file)
{
    if (!file)
        return;
    if (file->fd >= 0) {
        if (!file->is_committed && vh_lock_file_is_held(file->fd, file->temporary))
            unlink(file->temporary);
        vh_lock_file_close(file->fd);
    }
    free(file->path);
    free(file->target);
    free(file->temporary);
    free(file->spare);
    free(file);
}
