/* report.h - messages on standard error, and the exit status that they add up to. */
#ifndef CMDLINE_REPORT_H
#define CMDLINE_REPORT_H

#include "base/status.h"

#include <stdio.h>

enum { EXIT_DONE, EXIT_NOT_FOUND, EXIT_TROUBLE };

/* "HELP" or "LIBRAR". */
void report_set_facility(const char *name);

/* At a terminal, only so many warnings of one kind are shown, and the others are counted. */
enum { MOST_OF_A_KIND = 5 };

/* Prints each diagnostic as "%FACILITY-S-NAME, text", made safe for a terminal, and raises the
 * exit status to suit the diagnostic's status: 0 for VH_OK, 1 for VH_NOT_FOUND, otherwise 2. */
extern const vh_reporter cli_reporter;

/* Prints as cli_reporter does, and leaves the exit status alone. */
extern const vh_reporter cli_notices;

/* Sends a failure to cli_reporter. */
void report_failure(const vh_error *error);

/* Prints text that may have come from a file, with its control characters made visible. */
void print_safely(FILE *stream, const char *text);

void raise_exit_status(int status);
int exit_status(void);

#endif
