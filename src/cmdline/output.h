/* output.h - where a command's results go: standard output, or a file replaced all at once. */
#ifndef CMDLINE_OUTPUT_H
#define CMDLINE_OUTPUT_H

#include "base/atomic_file.h"
#include "cmdline/overwrite.h"
#include "logicals/filespec.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    char *path;                  /* NULL for standard output */
    vh_atomic_file *replacement; /* NULL for standard output, a device or a pipe */
    output_plan plan;
} cli_output;

/* False if the specification leaves the file's name to a default, as "", "docs/" and ".txt" do. */
bool output_is_named(vh_logicals *logicals, const char *spec);

/* Opens a file for text, if the rule for writing over a file allows it. */
vh_status output_open_path(cli_output *output, const char *path, const output_plan *plan,
                           vh_error *error);

/* Opens what /OUTPUT names in HELP mode, where the default is standard output. `default_type` may
 * be NULL. */
vh_status output_open(cli_output *output, const cli_command *command, vh_logicals *logicals,
                      const char *default_type, overwrite_rule rule, vh_error *error);

/* Ends an output that was opened. If `status` is VH_OK, this checks that every write succeeded and
 * puts the file in place, keeping an older one as NAME~. Otherwise it discards the file and
 * returns `status`. */
vh_status output_close(cli_output *output, vh_status status, vh_error *error);

#endif
