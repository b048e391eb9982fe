#include "librarian/progress.h"

#include "base/vmstime.h"
#include "cmdline/report.h"

#include <stdio.h>
#include <unistd.h>

enum { QUIET_MILLISECONDS = 1000, REDRAW_MILLISECONDS = 100 };

progress_meter progress_start(void)
{
    return (progress_meter){ .enabled = isatty(STDERR_FILENO),
                             .next_due = vh_clock_milliseconds() + QUIET_MILLISECONDS };
}

void progress_show(progress_meter *meter, const char *activity, size_t done, size_t total)
{
    if (!meter->enabled || vh_clock_milliseconds() < meter->next_due)
        return;
    meter->next_due = vh_clock_milliseconds() + REDRAW_MILLISECONDS;
    progress_erase(meter);
    meter->shown = total ? fprintf(stderr, "%s: %zu%%", activity, done * 100 / total)
                         : fprintf(stderr, "%s: module %zu", activity, done);
    fflush(stderr);
}

/* Blanks work on every terminal, where an escape sequence might not. */
void progress_erase(progress_meter *meter)
{
    if (meter->shown > 0)
        fprintf(stderr, "\r%*s\r", meter->shown, "");
    meter->shown = 0;
}

static void erase_and_report(void *meter, const vh_diagnostic *diagnostic)
{
    progress_erase(meter);
    cli_reporter.report(cli_reporter.context, diagnostic);
}

vh_reporter progress_reporter(progress_meter *meter)
{
    return (vh_reporter){ erase_and_report, meter };
}
