/* open_repair.h - recognise a library, and what a file transfer may have done to it. */
#ifndef STORE_OPEN_REPAIR_H
#define STORE_OPEN_REPAIR_H

#include "store/blocks.h"

/* Sets the blocks up to read the file, or a copy in memory if it needed repair. *repair is then
 * what was wrong, and otherwise NULL. Close the blocks whatever the result. */
vh_status vh_open_and_repair(vh_blocks *blocks, vh_file_source *file, const char **repair,
                             vh_error *error);

#endif
