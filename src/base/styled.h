/* styled.h - text written for a DEC terminal or a line printer, made safe.
 *
 * Escape sequences and overstriking become a style for each byte, line drawing becomes Unicode,
 * a move of the cursor becomes blanks, and every control character but tab is dropped. */
#ifndef BASE_STYLED_H
#define BASE_STYLED_H

#include "base/buffer.h"

enum { VH_BOLD = 1, VH_UNDERLINE = 2, VH_REVERSE = 4 };

/* What carries over from one line to the next. It starts as { 0 }. */
typedef struct {
    uint8_t style;
    bool draws_lines[2]; /* the character sets G0 and G1 */
    bool shifted;        /* G1 is in use */
} vh_pen;

/* True if the bytes are all printable ASCII, tabs and line feeds, and so need no cleaning. */
bool vh_is_plain(vh_str bytes);

/* Appends a UTF-8 line's visible text, and to `styles` one byte for each byte of it. */
void vh_styled_clean(vh_pen *pen, vh_str line, vh_buffer *text, vh_buffer *styles);

/* Appends bytes from a file, such as a module name, as UTF-8 that is safe to show anywhere.
 * Control characters appear as ^X, so that different names stay different. */
void vh_add_printable(vh_buffer *out, vh_str bytes);

/* Like vh_add_printable(), for bytes in a named encoding. NULL means the usual rule of encoding.h.
 */
void vh_add_printable_as(vh_buffer *out, vh_str bytes, const char *encoding);

#endif
