/* help_sniff.h - open a help source, or say what else the file is. */
#ifndef INPUT_HELP_SNIFF_H
#define INPUT_HELP_SNIFF_H

#include "base/textfile.h"

/* *is_runoff says that the text has yet to be formatted. Close the file whatever the result. */
vh_status vh_help_open(vh_text_file *file, vh_file_source *source, const char *encoding,
                       bool *is_runoff, vh_error *error);

/* Warns if the numbers in column 1 count sections instead of giving levels. `file` is a preview. */
void vh_help_report_other_format(vh_text_file file, const vh_reporter *reporter);

/* True if the type in a file's name is that of a help source: .HLP, .HELP or .RNH. */
bool vh_is_help_source_name(vh_str path);

/* In order: each can be made from the next. */
typedef enum { VH_NOT_HELP, VH_PLAIN_HELP, VH_RUNOFF_HELP } vh_source_form;

/* For choosing among many files, as in an archive. Plain help is text with a key, or a file that is
 * named as a help source and is too damaged to tell. */
vh_source_form vh_help_source_form(vh_file_source *source);

#endif
