/* watch.h - when to look whether the open files have changed.
 *
 * With inotify that is shortly after something happens to one, and never while all is quiet.
 * Without it, it is once a second. */
#ifndef BROWSER_WATCH_H
#define BROWSER_WATCH_H

#include <stdbool.h>

typedef struct {
    int fd;       /* to wait on, or -1 */
    bool polls;   /* some file cannot be watched */
    bool stirred; /* something has happened, and the writer is being given time to finish */
} tui_watch;

void tui_watch_open(tui_watch *watch);
void tui_watch_close(tui_watch *watch);

/* A watch is on whatever file has the path now. So before each look, reset and add them again. */
void tui_watch_reset(tui_watch *watch);
void tui_watch_add(tui_watch *watch, const char *path);

/* Call it when the descriptor is ready. */
void tui_watch_drain(tui_watch *watch);

/* How long to wait before looking: milliseconds, or TTY_FOREVER. */
int tui_watch_patience(const tui_watch *watch);

#endif
