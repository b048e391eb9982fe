/* print.h - help text to a stdio stream, in the user's locale. */
#ifndef TERM_PRINT_H
#define TERM_PRINT_H

#include "help/display.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    bool styled; /* show bold, underline and reverse video */
} text_printer;

/* A vh_sink function whose context is a text_printer. False once the stream has failed. */
bool print_line(void *printer, const vh_line *line);

/* Prints clean UTF-8 text. `styles` has a byte for each byte of it, or is NULL. */
void print_styled(const text_printer *printer, vh_str text, const uint8_t *styles);

/* Prints clean UTF-8 text without styles. */
void print_text(FILE *stream, vh_str text);

/* Sets the locale from the environment, the first time, and names its encoding. Plain ASCII
 * output never needs this, which saves a lookup most of its start-up time. */
const char *use_locale(void);

bool locale_is_unicode(void);

/* Gives `unicode` in a UTF-8 locale, and `ascii` in any other. */
const char *locale_symbol(const char *unicode, const char *ascii);

/* Appends text that the user typed, or gave as an argument, as UTF-8. */
void add_typed_text(vh_buffer *out, vh_str typed);

typedef struct {
    int height, width;
} terminal_size;

/* The size of the terminal at a descriptor. What the system does not know, as on a serial line, is
 * taken from LINES and COLUMNS, then from terminfo, and is otherwise 24 by 80. */
terminal_size terminal_size_of(int fd);

/* The columns of the terminal at a descriptor, or 0 if it is not a terminal. */
unsigned terminal_width(int fd);

/* True if the descriptor is a terminal whose TERM promises more than plain text. */
bool terminal_has_styles(int fd);

#endif
