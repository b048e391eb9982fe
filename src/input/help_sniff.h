/* help_sniff.h - open a help source, or say what else the file is. */
#ifndef INPUT_HELP_SNIFF_H
#define INPUT_HELP_SNIFF_H

#include "base/textfile.h"

/* Close the file whatever the result. */
vh_status vh_help_open(vh_text_file *file, vh_file_source *source, const char *encoding,
                       vh_error *error);

/* True if the type in a file's name is that of a help source: .HLP, .HELP or .RNH. */
bool vh_is_help_source_name(vh_str path);

/* For choosing among many files, as in an archive: true if the file is named as a help source and
 * its first lines bear that out, or are damaged. A file with any other name is not read. */
bool vh_looks_like_help_source(vh_file_source *source);

#endif
