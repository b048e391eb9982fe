/* output.h - where a command's results go: standard output, or a file replaced all at once. */
#ifndef CMDLINE_OUTPUT_H
#define CMDLINE_OUTPUT_H

#include "base/atomic_file.h"
#include "logicals/filespec.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    char *path;                  /* NULL for standard output */
    vh_atomic_file *replacement; /* NULL for standard output, a device or a pipe */
} cli_output;

/* A `spec` of NULL, "-" or SYS$OUTPUT is standard output; an empty one is all defaults. */
vh_status output_open(cli_output *output, vh_logicals *logicals, const char *spec,
                      const vh_file_defaults *defaults, vh_error *error);

/* The same for a path that is to be taken exactly as it is. */
vh_status output_open_path(cli_output *output, const char *path, vh_error *error);

/* Ends an output that was opened. If `status` is VH_OK, this checks that every write succeeded and
 * puts the file in place, keeping an older one as NAME~. Otherwise it discards the file and
 * returns `status`. */
vh_status output_close(cli_output *output, vh_status status, vh_error *error);

#endif
