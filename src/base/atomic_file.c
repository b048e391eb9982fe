#include "base/atomic_file.h"

#include "base/file.h"
#include "base/limits.h"
#include "base/messages.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <time.h>
#include <unistd.h>

enum {
    MAX_LINKS = 40,
    LONGEST_NAME = 240, /* leaves room, in a 255-byte name, for what is added to it */
    RETRY_NANOSECONDS = 10 * 1000 * 1000,
    ANYONE_READ_WRITE = 0666,
    ANYONE_WRITE = 0222,
    PERMISSIONS = 07777,
};

struct vh_atomic_file {
    char *path;      /* as the caller named it */
    char *target;    /* the same, with symbolic links followed */
    char *temporary; /* the replacement, which is also the lock */
    char *spare;     /* a second name, only ever used by the holder of the lock */
    int fd;
    bool committed;
};

/* realpath() would refuse a link whose target is yet to be created. */
static char *follow_links(const char *start)
{
    char *path = strdup(start);
    char target[PATH_MAX];
    for (int hops = 0; path && hops < MAX_LINKS; hops++) {
        ssize_t length = readlink(path, target, sizeof target);
        if (length <= 0)
            break;
        vh_str folder = target[0] == '/' ? VH_STR("") : vh_path_folder(vh_str_of(path));
        char *next = vh_format("%.*s%.*s", VH_STR_ARG(folder), (int)length, target);
        free(path);
        path = next;
    }
    return path;
}

static char *hidden_beside(const char *target, const char *suffix)
{
    vh_str folder = vh_path_folder(vh_str_of(target));
    vh_str leaf = vh_str_head(vh_path_leaf(vh_str_of(target)), LONGEST_NAME);
    return vh_format("%.*s.%.*s%s", VH_STR_ARG(folder), VH_STR_ARG(leaf), suffix);
}

static int create_new(const char *path)
{
    return open(path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, ANYONE_READ_WRITE);
}

/* A lock counts only if the file still has its name: its last holder may have renamed it. */
static int lock_named(int fd, const char *path)
{
    struct stat held, named;
    if (flock(fd, LOCK_EX | LOCK_NB) != 0)
        return errno;
    bool same = fstat(fd, &held) == 0 && lstat(path, &named) == 0 && held.st_ino == named.st_ino &&
                held.st_dev == named.st_dev;
    return same ? 0 : EWOULDBLOCK;
}

/* A replacement that can be locked has lost its writer. One that cannot even be opened may not
 * have. */
static int remove_if_abandoned(const char *path)
{
    int fd = open(path, O_RDWR | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    if (fd < 0 && errno == EACCES)
        fd = open(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    if (fd < 0)
        return errno == ENOENT || errno == EACCES ? EWOULDBLOCK : errno;
    int problem = lock_named(fd, path);
    if (!problem)
        problem = unlink(path) == 0 ? EWOULDBLOCK : errno;
    close(fd);
    return problem;
}

/* 0, EWOULDBLOCK if it is worth trying again, or another errno value. */
static int try_lock(vh_atomic_file *replacement)
{
    int fd = create_new(replacement->temporary);
    if (fd < 0)
        return errno == EEXIST ? remove_if_abandoned(replacement->temporary) : errno;
    int problem = lock_named(fd, replacement->temporary);
    if (!problem) {
        replacement->fd = fd;
        return 0;
    }
    if (problem != EWOULDBLOCK)
        unlink(replacement->temporary);
    close(fd);
    return problem;
}

static double seconds_now(void)
{
    struct timespec now = { 0 };
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static vh_status wait_for_lock(vh_atomic_file *replacement, vh_error *error)
{
    double deadline = seconds_now() + VH_LOCK_SECONDS;
    int problem;
    while ((problem = try_lock(replacement)) == EWOULDBLOCK) {
        if (seconds_now() >= deadline)
            return vh_fail(error, MSG_LOCKED, replacement->path, VH_LOCK_SECONDS);
        nanosleep(&(struct timespec){ .tv_nsec = RETRY_NANOSECONDS }, NULL);
    }
    if (problem)
        return vh_fail_system(error, problem, MSG_OPEN_OUTPUT, replacement->path);
    unlink(replacement->spare);
    return VH_OK;
}

/* Only root can give a file away, so for others keeping the group is the best there is. */
static int copy_access(int fd, const struct stat *model)
{
    mode_t mode = model->st_mode & PERMISSIONS;
    if (fchown(fd, model->st_uid, model->st_gid) != 0 && fchown(fd, (uid_t)-1, model->st_gid) != 0)
        mode &= ~(mode_t)S_ISGID;
    return fchmod(fd, mode) == 0 || errno == EPERM ? 0 : errno;
}

static vh_status take_after_target(vh_atomic_file *replacement, vh_error *error)
{
    struct stat info;
    if (stat(replacement->target, &info) != 0)
        return errno == ENOENT ? VH_OK
                               : vh_fail_system(error, errno, MSG_OPEN_OUTPUT, replacement->path);
    if (!S_ISREG(info.st_mode))
        return vh_fail(error, MSG_NOT_REGULAR, replacement->path);
    /* Renaming needs no permission on the file itself, and root passes every access check. */
    if (!(info.st_mode & ANYONE_WRITE) ||
        faccessat(AT_FDCWD, replacement->target, W_OK, AT_EACCESS) != 0)
        return vh_fail_system(error, EACCES, MSG_READ_ONLY, replacement->path);
    int problem = copy_access(replacement->fd, &info);
    return problem ? vh_fail_system(error, problem, MSG_OPEN_OUTPUT, replacement->path) : VH_OK;
}

static vh_status begin(vh_atomic_file *replacement, const char *path, vh_error *error)
{
    replacement->path = strdup(path);
    replacement->target = follow_links(path);
    if (!replacement->path || !replacement->target)
        return vh_fail_memory(error);
    replacement->temporary = hidden_beside(replacement->target, ".new");
    replacement->spare = hidden_beside(replacement->target, ".new2");
    if (!replacement->temporary || !replacement->spare)
        return vh_fail_memory(error);
    VH_TRY(wait_for_lock(replacement, error));
    return take_after_target(replacement, error);
}

vh_status vh_atomic_file_begin(const char *path, vh_atomic_file **out, vh_error *error)
{
    *out = NULL;
    vh_atomic_file *replacement = calloc(1, sizeof *replacement);
    if (!replacement)
        return vh_fail_memory(error);
    replacement->fd = -1;
    vh_status status = begin(replacement, path, error);
    if (status == VH_OK)
        *out = replacement;
    else
        vh_atomic_file_close(replacement);
    return status;
}

int vh_atomic_file_fd(const vh_atomic_file *replacement)
{
    return replacement->fd;
}

vh_status vh_atomic_file_restart(vh_atomic_file *replacement, vh_error *error)
{
    int fd = create_new(replacement->spare);
    if (fd < 0)
        return vh_fail_system(error, errno, MSG_WRITE, replacement->path);
    if (flock(fd, LOCK_EX | LOCK_NB) != 0 ||
        rename(replacement->spare, replacement->temporary) != 0) {
        vh_status status = vh_fail_system(error, errno, MSG_WRITE, replacement->path);
        unlink(replacement->spare);
        close(fd);
        return status;
    }
    close(replacement->fd);
    replacement->fd = fd;
    return take_after_target(replacement, error);
}

static int copy_to_new_file(const char *from_path, const char *to_path)
{
    int from = open(from_path, O_RDONLY | O_CLOEXEC);
    if (from < 0)
        return errno;
    struct stat info;
    int to = create_new(to_path);
    int problem = to < 0 || fstat(from, &info) != 0 ? errno : copy_access(to, &info);
    if (!problem)
        problem = vh_file_copy(from, to);
    if (!problem && fsync(to) != 0)
        problem = errno;
    if (to >= 0)
        close(to);
    close(from);
    return problem;
}

/* The file keeps its own name throughout, so that readers never find it missing. */
static int keep_backup(const vh_atomic_file *replacement)
{
    if (access(replacement->target, F_OK) != 0)
        return 0;
    char *backup = vh_format("%s~", replacement->target);
    int problem = backup ? 0 : ENOMEM;
    if (!problem && link(replacement->target, replacement->spare) != 0)
        problem = copy_to_new_file(replacement->target, replacement->spare);
    if (!problem && rename(replacement->spare, backup) != 0)
        problem = errno;
    unlink(replacement->spare);
    free(backup);
    return problem;
}

/* A folder that cannot be opened, or whose file system does not sync folders, is no failure. */
static int sync_folder(const char *path)
{
    char *folder = vh_format("%.*s.", VH_STR_ARG(vh_path_folder(vh_str_of(path))));
    int fd = folder ? open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC) : -1;
    free(folder);
    if (fd < 0)
        return 0;
    int problem = fsync(fd) == 0 || errno == EINVAL ? 0 : errno;
    close(fd);
    return problem;
}

vh_status vh_atomic_file_commit(vh_atomic_file *replacement, bool backup, vh_error *error)
{
    if (fsync(replacement->fd) != 0)
        return vh_fail_system(error, errno, MSG_WRITE, replacement->path);
    int problem = backup ? keep_backup(replacement) : 0;
    if (problem)
        return vh_fail_system(error, problem, MSG_WRITE_BACKUP, replacement->path);
    if (rename(replacement->temporary, replacement->target) != 0)
        return vh_fail_system(error, errno, MSG_WRITE, replacement->path);
    replacement->committed = true;
    problem = sync_folder(replacement->target);
    return problem ? vh_fail_system(error, problem, MSG_SYNC_FOLDER, replacement->path) : VH_OK;
}

void vh_atomic_file_close(vh_atomic_file *replacement)
{
    if (!replacement)
        return;
    if (replacement->fd >= 0) {
        if (!replacement->committed)
            unlink(replacement->temporary);
        flock(replacement->fd, LOCK_UN); /* closing is not enough while a duplicate is open */
        close(replacement->fd);
    }
    free(replacement->path);
    free(replacement->target);
    free(replacement->temporary);
    free(replacement->spare);
    free(replacement);
}
