#include "browser/watch.h"

#include "config.h"
#include "term/tty.h"

#include <stdint.h>
#include <unistd.h>

enum { SETTLE_MILLISECONDS = 50, POLL_MILLISECONDS = 1000, EVENT_BYTES = 4096 };

#if HAVE_INOTIFY_INIT1
#include <sys/inotify.h>

void tui_watch_open(tui_watch *watch)
{
    *watch = (tui_watch){ .fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC) };
    watch->polls = watch->fd < 0;
}

/* A rename over the file changes its link count, which counts as an attribute. So the folder, which
 * may be a busy one, need not be watched; only while the file is missing is it polled for. */
void tui_watch_add(tui_watch *watch, const char *path)
{
    uint32_t events = IN_MODIFY | IN_ATTRIB | IN_MOVE_SELF | IN_DELETE_SELF;
    if (inotify_add_watch(watch->fd, path, events) < 0)
        watch->polls = true;
}
#else
void tui_watch_open(tui_watch *watch)
{
    *watch = (tui_watch){ .fd = -1, .polls = true };
}

void tui_watch_add(tui_watch *watch, const char *path)
{
    (void)path;
    watch->polls = true;
}
#endif

void tui_watch_close(tui_watch *watch)
{
    if (watch->fd >= 0)
        close(watch->fd);
}

void tui_watch_reset(tui_watch *watch)
{
    watch->polls = watch->stirred = false;
}

void tui_watch_drain(tui_watch *watch)
{
    char events[EVENT_BYTES];
    while (read(watch->fd, events, sizeof events) > 0)
        watch->stirred = true;
}

int tui_watch_patience(const tui_watch *watch)
{
    if (watch->stirred)
        return SETTLE_MILLISECONDS;
    return watch->polls ? POLL_MILLISECONDS : TTY_FOREVER;
}
