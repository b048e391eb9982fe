/* input.h - what the readers of input files have in common. */
#ifndef INPUT_INPUT_H
#define INPUT_INPUT_H

#include "store/update.h"

/* Lines of a file, counted from 1. */
typedef VH_ARRAY(uint32_t) vh_line_numbers;

typedef struct {
    vh_file_source *file;
    const char *encoding; /* of a text file: an iconv name, or NULL for the usual rule */

    /* Hears of flaws that the reader gets past. A diagnostic's status is VH_OK if nothing was left
     * out because of it. */
    const vh_reporter *reporter;

    /* Gets each module, valid during the call. Any result but VH_OK ends the reading. */
    vh_status (*take)(void *context, const vh_module *module, vh_error *error);
    void *context;
} vh_input;

#endif
