/* progress.h - a line on the terminal that counts the modules done, once work has taken a second.
 */
#ifndef LIBRARIAN_PROGRESS_H
#define LIBRARIAN_PROGRESS_H

#include "base/status.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    bool enabled;
    int64_t next_due; /* in milliseconds of the monotonic clock */
    int shown;        /* the length of the line that is on the screen */
} progress_meter;

progress_meter progress_start(void);

/* `total` is 0 if it is not known. */
void progress_show(progress_meter *meter, const char *activity, size_t done, size_t total);
void progress_erase(progress_meter *meter);

/* As cli_reporter, but it first takes the meter's line off the screen. */
vh_reporter progress_reporter(progress_meter *meter);

#endif
