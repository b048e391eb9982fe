/* help_check.h - what an author would want to know about a help source. */
#ifndef INPUT_HELP_CHECK_H
#define INPUT_HELP_CHECK_H

#include "base/file_source.h"

/* Reports all that reading the file would, and also keys that VMS would refuse or could not reach,
 * lines that are probably not what they were meant to be, empty topics and over-wide lines. It
 * fails as vh_help_source_read() does. */
vh_status vh_help_source_check(vh_file_source *file, const char *encoding,
                               const vh_reporter *reporter, vh_error *error);

#endif
