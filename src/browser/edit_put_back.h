/* edit_put_back.h - put an edited module back in its library. */
#ifndef BROWSER_EDIT_PUT_BACK_H
#define BROWSER_EDIT_PUT_BACK_H

#include "help/book.h"

/* Replaces a module with new records, all or nothing. Records of help may rename the module or add
 * others. It fails if any of the records would be left out, or if the module in the file is no
 * longer as `old` has it. `source` is the file that messages name. */
vh_status edit_put_back(const vh_tree *old, const vh_lines *records, const char *source,
                        vh_error *error);

#endif
