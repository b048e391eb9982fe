/* help_source.h - a .HLP or .RNH file as modules, one for each level-1 topic. */
#ifndef INPUT_HELP_SOURCE_H
#define INPUT_HELP_SOURCE_H

#include "input/input.h"

/* VH_WRONG_TYPE, naming what it is, for a file that is not help source. VH_NOT_FOUND for one
 * without keys. */
vh_status vh_help_source_read(const vh_input *input, vh_error *error);

typedef struct {
    /* Unless NULL, gains the line of the file that each record of a module comes from, before the
     * module is handed over. A key that the file lacks comes from line 0. */
    vh_line_numbers *line_numbers;

    /* Text without keys is one topic, called HELP. */
    bool takes_plain_text;
} vh_help_source_options;

vh_status vh_help_source_read_with(const vh_input *input, const vh_help_source_options *options,
                                   vh_error *error);

#endif
