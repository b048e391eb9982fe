/* textfile.h - the one way that a text file becomes lines.
 *
 * It takes LF, CR LF or CR line ends, RMS variable-length and VFC records, byte-order marks,
 * UTF-16, NUL fill and a closing Ctrl-Z. Lines keep their bytes, except that UTF-16, UTF-32 and an
 * encoding that the user names become UTF-8. */
#ifndef BASE_TEXTFILE_H
#define BASE_TEXTFILE_H

#include "base/file_source.h"

typedef struct {
    const char *path; /* borrowed; it names the file in messages */
    size_t line;      /* the number of the line last returned, from 1 */
    vh_buffer bytes;
    size_t offset;
    bool has_records;
    size_t control_size; /* the bytes at the start of each record that are not text */
    char line_end;

    /* Only for vh_text_stream(). */
    bool may_have_cr_or_nul; /* the line last returned may have a CR or a NUL in it */
    vh_file_source *rest;    /* borrowed; NULL once `bytes` reaches the end of the file */
    uint64_t position;       /* of the end of `bytes` in the file */
    vh_error failure;        /* what ended the reading early; its status is VH_OK until then */
} vh_text_file;

/* Reads a whole file. `encoding` is an iconv name, or NULL for the usual rule.
 * Close the file whatever the result. */
vh_status vh_text_open(vh_text_file *file, const char *path, const char *encoding, vh_error *error);

/* Takes over bytes that are already in memory. Close the file whatever the result. */
vh_status vh_text_adopt(vh_text_file *file, const char *path, vh_buffer *bytes,
                        const char *encoding, vh_error *error);

/* Reads a source, which must outlive the file. A large one with LF line ends is read a part at a
 * time, so each line is valid only until the next, and the caller checks vh_text_status() at the
 * end. Close the file whatever the result. */
vh_status vh_text_stream(vh_text_file *file, vh_file_source *source, const char *encoding,
                         vh_error *error);

/* VH_OK, or the failure that ended the reading early. */
vh_status vh_text_status(const vh_text_file *file, vh_error *error);

/* Goes on with other text, from its line 1, and takes that over. Its lines end in LF. */
void vh_text_replace(vh_text_file *file, vh_buffer *text);

/* A reader of the coming lines, as far as they are in memory. It is not to be closed. */
vh_text_file vh_text_preview(const vh_text_file *file);

/* False at the end. The line has no line end, and is valid until the file is closed. */
bool vh_text_next(vh_text_file *file, vh_str *line);

void vh_text_close(vh_text_file *file);

#endif
