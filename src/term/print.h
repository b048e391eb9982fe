/* print.h - help text to a stdio stream, in the user's locale. */
#ifndef TERM_PRINT_H
#define TERM_PRINT_H

#include "help/display.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    bool styled; /* show bold, underline and reverse video, with ANSI sequences */
} tui_printer;

/* A vh_sink function whose context is a tui_printer. False once the stream has failed. */
bool tui_print_line(void *printer, const vh_line *line);

/* Prints clean UTF-8 text. `styles` has a byte for each byte of it, or is NULL. */
void tui_print_styled(const tui_printer *printer, vh_str text, const uint8_t *styles);
void tui_print_text(FILE *stream, vh_str text);

/* Sets the locale from the environment, the first time, and names its encoding. Plain ASCII
 * output never needs this, which saves a lookup most of its start-up time. */
const char *tui_use_locale(void);

/* Appends text that the user typed, or gave as an argument, as UTF-8. */
void tui_add_typed(vh_buffer *out, vh_str typed);

/* The columns of the terminal at that descriptor, or 0 if it is none. */
unsigned tui_terminal_width(int fd);

/* True if the descriptor is a terminal whose TERM promises more than plain text. */
bool tui_has_styles(int fd);

#endif
