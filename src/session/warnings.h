/* warnings.h - warnings, held until there is a place on the screen where they will be seen.
 *
 * A file can have any number of flaws, and the page must not vanish under them. So only the first
 * is kept, and the rest are counted. One starts as { 0 }. */
#ifndef SESSION_WARNINGS_H
#define SESSION_WARNINGS_H

#include "base/buffer.h"
#include "base/status.h"

typedef struct {
    vh_buffer first;
    size_t count;
} held_warnings;

/* A vh_reporter function whose context is a held_warnings. */
void warnings_hear(void *context, const vh_diagnostic *diagnostic);

/* Appends what has been heard, as lines that are safe to show. */
void warnings_add_text(vh_buffer *out, const held_warnings *warnings);

/* Prints what has been heard to standard error, and forgets it. */
void warnings_print(held_warnings *warnings);

void warnings_clear(held_warnings *warnings);

#endif
