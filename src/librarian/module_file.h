/* module_file.h - a module's records as the bytes of a file that can be inserted again. */
#ifndef LIBRARIAN_MODULE_FILE_H
#define LIBRARIAN_MODULE_FILE_H

#include "base/lines.h"

typedef enum {
    AS_LINES,   /* each ends in a line feed */
    AS_RECORDS, /* RMS variable-length records */
    AS_BYTES,   /* with nothing between them */
} file_form;

file_form usual_file_form(uint8_t library_type);

void add_in_form(vh_buffer *out, const vh_lines *records, file_form form);

/* For a file that is to hold just this module. It takes the usual form, except that a text module
 * which would not read back from lines as it was is kept as records, with a notice. */
void add_as_whole_file(vh_buffer *out, const vh_lines *records, uint8_t library_type,
                       const char *path, const vh_reporter *reporter);

#endif
