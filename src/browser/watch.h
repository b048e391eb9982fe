/* watch.h - when to look whether the open files have changed.
 *
 * With inotify that is shortly after something happens to one, and never while all is quiet.
 * Without it, it is once a second. */
#ifndef BROWSER_WATCH_H
#define BROWSER_WATCH_H

#include <stdbool.h>

typedef struct {
    int fd;          /* to wait on, or -1 */
    bool polls;      /* some file cannot be watched */
    bool saw_change; /* something has happened, and the writer is being given time to finish */
} file_watch;

void watch_open(file_watch *watch);
void watch_close(file_watch *watch);

/* A watch is on whatever file has the path now. So before each look, reset and add them again. */
void watch_reset(file_watch *watch);
void watch_add(file_watch *watch, const char *path);

/* Call it when the descriptor is ready. */
void watch_drain(file_watch *watch);

/* How long to wait before looking: milliseconds, or TTY_FOREVER. */
int watch_timeout(const file_watch *watch);

#endif
