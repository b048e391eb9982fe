/* lines.h - a list of byte strings held in one buffer: lines, records or names.
 *
 * One starts as { 0 }. Running out of memory sticks, as it does in a buffer. */
#ifndef BASE_LINES_H
#define BASE_LINES_H

#include "base/array.h"
#include "base/buffer.h"

typedef struct {
    uint32_t start, length;
} vh_span;

typedef struct {
    vh_buffer bytes; /* the lines in order, with only line feeds between them */
    VH_ARRAY(vh_span) spans;
} vh_lines;

static inline size_t vh_lines_count(const vh_lines *lines)
{
    return lines->spans.count;
}

/* Valid until the list next changes. */
static inline vh_str vh_lines_at(const vh_lines *lines, size_t index)
{
    vh_span span = lines->spans.items[index];
    return (vh_str){ lines->bytes.data + span.start, span.length };
}

void vh_lines_add(vh_lines *lines, vh_str line);

/* Makes a line of what the caller has itself added to `bytes` since the offset `start`. */
void vh_lines_end_line(vh_lines *lines, size_t start);

/* VH_OK, or the failure that stuck. */
vh_status vh_lines_status(const vh_lines *lines, vh_error *error);

void vh_lines_clear(vh_lines *lines);
void vh_lines_free(vh_lines *lines);

#endif
