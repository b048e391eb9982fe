/* buffer.h - bytes that grow. One starts as { 0 }.
 *
 * Running out of memory sticks: later additions do nothing, so a caller builds the whole text and
 * checks `failed` once. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include "base/status.h"
#include "base/str.h"

typedef struct {
    char *data;
    size_t length, capacity;
    bool failed;
} vh_buffer;

/* The slow part of vh_buffer_room(). */
void vh_buffer_grow(vh_buffer *buffer, size_t size);

/* Room for `size` bytes after the end, or NULL. The caller adds what it uses to `length`. */
static inline char *vh_buffer_room(vh_buffer *buffer, size_t size)
{
    if (!buffer->data || size >= buffer->capacity - buffer->length)
        vh_buffer_grow(buffer, size);
    return buffer->failed || !buffer->data ? NULL : buffer->data + buffer->length;
}

void vh_buffer_add(vh_buffer *buffer, vh_str text);
void vh_buffer_add_text(vh_buffer *buffer, const char *text);
void vh_buffer_add_char(vh_buffer *buffer, char c);
void vh_buffer_add_folded(vh_buffer *buffer, vh_str text);
void vh_buffer_repeat(vh_buffer *buffer, char c, size_t count);
void vh_buffer_printf(vh_buffer *buffer, const char *format, ...) VH_PRINTF(2);

/* Appends the words of the text with one blank between them, in place of its blanks, tabs and line
 * feeds. */
void vh_add_squeezed(vh_buffer *buffer, vh_str text);

/* The bytes, valid until the buffer next changes. */
vh_str vh_buffer_str(const vh_buffer *buffer);

/* The bytes as a C string, valid until the buffer next changes. It is empty after a failure. */
const char *vh_buffer_text(vh_buffer *buffer);

/* VH_OK, or the failure that stuck. */
vh_status vh_buffer_status(const vh_buffer *buffer, vh_error *error);

/* Empties the buffer, and keeps both its memory and its failure. */
void vh_buffer_clear(vh_buffer *buffer);

/* Hands the caller a C string to free, or NULL after a failure, and leaves the buffer as new. */
char *vh_buffer_take(vh_buffer *buffer);
void vh_buffer_free(vh_buffer *buffer);

/* A C string for the caller to free, or NULL if memory ran out. */
char *vh_format(const char *format, ...) VH_PRINTF(1);

#endif
