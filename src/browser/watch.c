#include "browser/watch.h"

#include "config.h"
#include "term/tty.h"

#include <stdint.h>
#include <unistd.h>

enum { SETTLE_MILLISECONDS = 50, POLL_MILLISECONDS = 1000, EVENT_BYTES = 4096 };

#if HAVE_INOTIFY_INIT1
#include <sys/inotify.h>

void watch_open(file_watch *watch)
{
    *watch = (file_watch){ .fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC) };
    watch->polls = watch->fd < 0;
}

/* A rename over the file changes its link count, which counts as an attribute. So the folder, which
 * may be a busy one, need not be watched; only while the file is missing is it polled for. */
void watch_add(file_watch *watch, const char *path)
{
    uint32_t events = IN_MODIFY | IN_ATTRIB | IN_MOVE_SELF | IN_DELETE_SELF;
    if (inotify_add_watch(watch->fd, path, events) < 0)
        watch->polls = true;
}
#else
void watch_open(file_watch *watch)
{
    *watch = (file_watch){ .fd = -1, .polls = true };
}

void watch_add(file_watch *watch, const char *path)
{
    (void)path;
    watch->polls = true;
}
#endif

void watch_close(file_watch *watch)
{
    if (watch->fd >= 0)
        close(watch->fd);
}

void watch_reset(file_watch *watch)
{
    watch->polls = watch->saw_change = false;
}

void watch_drain(file_watch *watch)
{
    char events[EVENT_BYTES];
    while (read(watch->fd, events, sizeof events) > 0)
        watch->saw_change = true;
}

int watch_timeout(const file_watch *watch)
{
    if (watch->saw_change)
        return SETTLE_MILLISECONDS;
    return watch->polls ? POLL_MILLISECONDS : TTY_FOREVER;
}
