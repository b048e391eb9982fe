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

/* The encoding of those lines, for an input that outlives it. To detect it, the input is read once
 * more, as far as the sample needs. It has the input's reporter, but says nothing of a guess. */
vh_file_encoding vh_help_text_encoding(const vh_input *input);

#endif
