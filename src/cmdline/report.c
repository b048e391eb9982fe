#include "cmdline/report.h"

#include "base/diagnostic.h"
#include "base/map.h"
#include "base/styled.h"
#include "term/print.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const char *facility = "HELP";
static int worst_status = EXIT_DONE;

void report_set_facility(const char *name)
{
    facility = name;
}

void raise_exit_status(int status)
{
    if (status > worst_status)
        worst_status = status;
}

int exit_status(void)
{
    return worst_status;
}

void print_safely(FILE *stream, const char *text)
{
    vh_buffer printable = { 0 };
    vh_add_printable(&printable, vh_str_of(text));
    print_text(stream, printable.failed ? VH_STR("out of memory") : vh_buffer_str(&printable));
    vh_buffer_free(&printable);
}

/* How many warnings about lines of files there have been, by the warning's name. */
static vh_map warning_counts;

static void print_warning_counts(void)
{
    for (size_t i = 0; i < warning_counts.values.count; i++)
        if (warning_counts.values.items[i] > MOST_OF_A_KIND)
            fprintf(stderr,
                    "%%%s-I-MORE, and %zu more %.*s warnings; add 2>&1 | less to see them all\n",
                    facility, warning_counts.values.items[i] - MOST_OF_A_KIND,
                    VH_STR_ARG(vh_lines_at(&warning_counts.keys, i)));
    vh_map_free(&warning_counts);
}

static bool is_one_too_many(const vh_diagnostic *diagnostic)
{
    if (diagnostic->line == 0 || diagnostic->message.status != VH_OK || !isatty(STDERR_FILENO))
        return false;
    if (warning_counts.values.count == 0 && atexit(print_warning_counts) != 0)
        return false;
    size_t *count = vh_map_add(&warning_counts, vh_str_of(diagnostic->message.name));
    return count && ++*count > MOST_OF_A_KIND;
}

static void print_diagnostic(void *context, const vh_diagnostic *diagnostic)
{
    (void)context;
    if (is_one_too_many(diagnostic))
        return;
    vh_buffer text = { 0 };
    vh_add_diagnostic(&text, facility, diagnostic);
    fflush(stdout); /* keeps results and messages in order where they go to one place */
    if (text.failed)
        fprintf(stderr, "%%%s-F-INSVIRMEM, out of memory\n", facility);
    else
        print_text(stderr, vh_buffer_str(&text));
    vh_buffer_free(&text);
}

static void print_and_count(void *context, const vh_diagnostic *diagnostic)
{
    vh_status status = diagnostic->message.status;
    if (diagnostic->message.system_error == EPIPE) /* the reader has seen enough */
        return;
    print_diagnostic(context, diagnostic);
    if (status != VH_OK)
        raise_exit_status(status == VH_NOT_FOUND ? EXIT_NOT_FOUND : EXIT_TROUBLE);
}

const vh_reporter cli_reporter = { print_and_count, NULL };
const vh_reporter cli_notices = { print_diagnostic, NULL };

void report_failure(const vh_error *error)
{
    vh_report_error(&cli_reporter, error->severity, error);
}
