/* edit_copy.h - a temporary file that holds a module's text for an editor. */
#ifndef BROWSER_EDIT_COPY_H
#define BROWSER_EDIT_COPY_H

#include "base/lines.h"

/* One starts as { 0 }. */
typedef struct {
    vh_buffer folder, path;
    vh_buffer written; /* the file's bytes before the editor ran */
} edit_copy;

/* Writes lines of UTF-8 to a new file that is named after a module. The file is in the locale's
 * encoding, which an editor expects, or in UTF-8 if the locale lacks one of the characters. */
vh_status edit_copy_write(edit_copy *copy, vh_str name, const char *extension, const vh_lines *text,
                          vh_error *error);

const char *edit_copy_path(edit_copy *copy);

/* Also true for a file that cannot be read, since it may still hold work. */
bool edit_copy_has_changed(edit_copy *copy);

/* Appends the lines that the file has now, as UTF-8. */
vh_status edit_copy_read(edit_copy *copy, vh_lines *text, vh_error *error);

/* Removes the file, and its folder unless the editor has left something there. */
void edit_copy_remove(edit_copy *copy);

/* Frees the memory, and leaves the file as it is. */
void edit_copy_free(edit_copy *copy);

#endif
