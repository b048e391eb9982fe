/* textfile.h - the one way that a text file becomes lines.
 *
 * It takes LF, CR LF or CR line ends, RMS variable-length records, byte-order marks, UTF-16, NUL
 * fill and a closing Ctrl-Z. Lines keep their bytes, except that UTF-16, UTF-32 and an encoding
 * that the user names become UTF-8. */
#ifndef BASE_TEXTFILE_H
#define BASE_TEXTFILE_H

#include "base/buffer.h"

typedef struct {
    const char *path; /* borrowed; it names the file in messages */
    size_t line;      /* the number of the line last returned, from 1 */
    vh_buffer bytes;
    size_t offset;
    bool has_records;
    char line_end;
} vh_text_file;

/* The path "-" is standard input. `encoding` is an iconv name, or NULL for the usual rule.
 * Close the file whatever the result. */
vh_status vh_text_open(vh_text_file *file, const char *path, const char *encoding, vh_error *error);

/* The same for bytes already in memory, which the file takes over. */
vh_status vh_text_adopt(vh_text_file *file, const char *path, vh_buffer *bytes,
                        const char *encoding, vh_error *error);

/* False at the end. The line has no line end, and is valid until the file is closed. */
bool vh_text_next(vh_text_file *file, vh_str *line);

void vh_text_close(vh_text_file *file);

#endif
