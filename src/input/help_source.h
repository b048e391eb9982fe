/* help_source.h - a .HLP file as modules, one for each level-1 topic. */
#ifndef INPUT_HELP_SOURCE_H
#define INPUT_HELP_SOURCE_H

#include "input/input.h"

/* VH_WRONG_TYPE, naming what it is, for a file that is not help source. VH_NOT_FOUND for one
 * without a level-1 key. */
vh_status vh_help_source_read(const vh_input *input, vh_error *error);

#endif
