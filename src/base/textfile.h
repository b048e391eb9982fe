/* textfile.h - the one way that a text file becomes lines.
 *
 * It takes LF, CR LF or CR line ends, RMS variable-length records, byte-order marks, UTF-16, NUL
 * fill and a closing Ctrl-Z. Lines keep their bytes, except that UTF-16, UTF-32 and an encoding
 * that the user names become UTF-8. */
#ifndef BASE_TEXTFILE_H
#define BASE_TEXTFILE_H

#include "base/buffer.h"

enum { VH_TEXT_START_SIZE = 32 };

typedef struct {
    const char *path; /* borrowed; it names the file in messages */
    size_t line;      /* the number of the line last returned, from 1 */
    vh_buffer bytes;
    size_t offset;
    bool has_records;
    char line_end;

    /* Only for vh_text_stream(). */
    char start[VH_TEXT_START_SIZE]; /* as in the file, and zero-filled; set even if it is no text */
    bool may_have_cr_or_nul;        /* the line last returned may have a CR or a NUL in it */
    bool has_more;                  /* `bytes` is only a part, and `fd` is open for the rest */
    int fd;
    uint64_t position; /* of the end of `bytes` in the file */
    int problem;       /* the errno value that ended the reading early, or 0 */
} vh_text_file;

/* The path "-" is standard input. `encoding` is an iconv name, or NULL for the usual rule.
 * Close the file whatever the result. */
vh_status vh_text_open(vh_text_file *file, const char *path, const char *encoding, vh_error *error);

/* The same for bytes already in memory, which the file takes over. */
vh_status vh_text_adopt(vh_text_file *file, const char *path, vh_buffer *bytes,
                        const char *encoding, vh_error *error);

/* The same as vh_text_open(), but a large file with LF line ends is read a part at a time. Each
 * line is then valid only until the next, and the caller checks vh_text_status() at the end. */
vh_status vh_text_stream(vh_text_file *file, const char *path, const char *encoding,
                         vh_error *error);
vh_status vh_text_status(const vh_text_file *file, vh_error *error);

/* A reader of the coming lines, as far as they are in memory. It is not to be closed. */
vh_text_file vh_text_preview(const vh_text_file *file);

/* False at the end. The line has no line end, and is valid until the file is closed. */
bool vh_text_next(vh_text_file *file, vh_str *line);

void vh_text_close(vh_text_file *file);

#endif
