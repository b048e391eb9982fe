/* help_text.h - the lines of a help source, each with its number in the file. A RUNOFF source is
 * formatted first. */
#ifndef INPUT_HELP_TEXT_H
#define INPUT_HELP_TEXT_H

#include "base/file_encoding.h"
#include "input/input.h"

/* The line is valid during the call. Any result but VH_OK ends the reading. */
typedef vh_status vh_help_line_taker(void *context, vh_str line, size_t number, vh_error *error);

/* VH_WRONG_TYPE, naming what it is, for a file that is not text of this kind. */
vh_status vh_help_text_read(const vh_input *input, vh_help_line_taker *take, void *context,
                            vh_error *error);

/* Its file is a vh_input, which it reads once more in silence, as far as the sample needs. */
vh_file_sampler vh_help_text_sample;

#endif
