/* help_sniff.h - open a help source, or say what else the file is. */
#ifndef INPUT_HELP_SNIFF_H
#define INPUT_HELP_SNIFF_H

#include "base/textfile.h"

/* Close the file whatever the result. */
vh_status vh_help_open(vh_text_file *file, vh_file_source *source, const char *encoding,
                       vh_error *error);

#endif
