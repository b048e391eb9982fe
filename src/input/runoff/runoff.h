/* runoff.h - format DIGITAL Standard Runoff input, the .RNH from which a .HLP is made. */
#ifndef INPUT_RUNOFF_RUNOFF_H
#define INPUT_RUNOFF_RUNOFF_H

#include "base/textfile.h"
#include "input/input.h"

/* Replaces the lines of `file`, which is input->file opened and not yet read, with the formatted
 * ones. Appends to `origins` the input line at which each formatted line starts. No command makes
 * this fail: a bad one is a warning to the input's reporter. */
vh_status vh_runoff_format(const vh_input *input, vh_text_file *file, vh_line_numbers *origins,
                           vh_error *error);

/* True if the line starts with a known command that has no stray words after it. */
bool vh_is_runoff_command(vh_str line);

#endif
