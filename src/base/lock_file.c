#include "base/lock_file.h"

#include "base/array.h"
#include "base/limits.h"
#include "base/vmstime.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum {
    RETRY_NANOSECONDS = 10 * 1000 * 1000,
    IDLE_SECONDS = VH_LOCK_SECONDS / 2, /* so one wait outlasts a file that was just left */
    ANYONE_READ_WRITE = 0666,
};

bool vh_is_unsupported(int problem)
{
    static const int refusals[] = { EOPNOTSUPP, ENOTSUP, ENOSYS, ENOLCK, EINVAL };
    for (size_t i = 0; i < ARRAY_LENGTH(refusals); i++)
        if (problem == refusals[i])
            return true;
    return false;
}

bool vh_lock_file_is_held(int fd, const char *path)
{
    struct stat held, named;
    return fstat(fd, &held) == 0 && lstat(path, &named) == 0 && held.st_ino == named.st_ino &&
           held.st_dev == named.st_dev;
}

static int try_flock(int fd)
{
    return flock(fd, LOCK_EX | LOCK_NB) == 0 ? 0 : errno;
}

static bool is_idle(int fd)
{
    struct stat info;
    return fstat(fd, &info) == 0 && difftime(time(NULL), info.st_mtime) >= IDLE_SECONDS;
}

/* Gives EWOULDBLOCK whether or not it removed the file, since the caller must try again either way.
 * A file that cannot even be opened may still have its holder. */
static int remove_if_abandoned(const char *path)
{
    int fd = open(path, O_RDWR | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    if (fd < 0 && errno == EACCES)
        fd = open(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    if (fd < 0)
        return errno == ENOENT || errno == EACCES ? EWOULDBLOCK : errno;
    int problem = try_flock(fd);
    if (vh_is_unsupported(problem))
        problem = is_idle(fd) ? 0 : EWOULDBLOCK;
    /* The last holder may have renamed the file, and the next one created another. */
    if (!problem && vh_lock_file_is_held(fd, path) && unlink(path) != 0 && errno != ENOENT)
        problem = errno;
    close(fd);
    return problem ? problem : EWOULDBLOCK;
}

static int try_to_take(const char *path, int *out)
{
    int fd = open(path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, ANYONE_READ_WRITE);
    if (fd < 0)
        return errno == EEXIST ? remove_if_abandoned(path) : errno;
    int problem = try_flock(fd);
    /* Until the flock(), a rival could take the new file for an abandoned one. */
    if (!problem || vh_is_unsupported(problem))
        problem = vh_lock_file_is_held(fd, path) ? 0 : EWOULDBLOCK;
    if (!problem) {
        *out = fd;
        return 0;
    }
    if (problem != EWOULDBLOCK)
        unlink(path);
    close(fd);
    return problem;
}

int vh_lock_file_take(const char *path, int *fd)
{
    int64_t deadline = vh_clock_milliseconds() + (int64_t)VH_LOCK_SECONDS * 1000;
    int problem;
    while ((problem = try_to_take(path, fd)) == EWOULDBLOCK && vh_clock_milliseconds() < deadline)
        nanosleep(&(struct timespec){ .tv_nsec = RETRY_NANOSECONDS }, NULL);
    return problem;
}

void vh_lock_file_close(int fd)
{
    flock(fd, LOCK_UN); /* closing is not enough while a duplicate is open */
    close(fd);
}
