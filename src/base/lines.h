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

/* The first line from `line` on that ends at or after an offset in `bytes`, or else the count. */
static inline size_t vh_lines_seek(const vh_lines *lines, size_t line, size_t offset)
{
    enum { LEAP = 16 };
    const vh_span *spans = lines->spans.items;
    while (line + LEAP < lines->spans.count && spans[line + LEAP].start < offset)
        line += LEAP;
    while (line < lines->spans.count && (size_t)spans[line].start + spans[line].length < offset)
        line++;
    return line;
}

/* The lines from `first` up to `end`, with the line feeds between them. */
vh_str vh_lines_run(const vh_lines *lines, size_t first, size_t end);

/* True if one of the lines is just that. */
bool vh_lines_have(const vh_lines *lines, vh_str line);

/* Makes room for so many more bytes and lines. False if memory has run out. */
bool vh_lines_reserve(vh_lines *lines, size_t bytes, size_t count);

void vh_lines_add(vh_lines *lines, vh_str line);

/* Adds the lines of another list from `first` up to `end`, in one copy. */
void vh_lines_add_run(vh_lines *lines, const vh_lines *from, size_t first, size_t end);

/* Makes a line of what the caller has itself added to `bytes` since the offset `start`. */
void vh_lines_end_line(vh_lines *lines, size_t start);

/* True if a line holds a line feed, which in `bytes` would pass for the end of the line. */
bool vh_lines_hold_line_feed(const vh_lines *lines);

/* True if the lines hold only printable ASCII and tabs. */
bool vh_lines_are_plain(const vh_lines *lines);

/* VH_OK, or the failure that stuck. */
vh_status vh_lines_status(const vh_lines *lines, vh_error *error);

void vh_lines_clear(vh_lines *lines);
void vh_lines_free(vh_lines *lines);

#endif
