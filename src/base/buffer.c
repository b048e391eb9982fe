#include "base/buffer.h"

#include "base/array.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 64 };

/* There is always a spare byte, for the NUL of a C string. */
void vh_buffer_grow(vh_buffer *buffer, size_t size)
{
    buffer->failed |= size > SIZE_MAX / 4 - buffer->length;
    size_t capacity = vh_max(buffer->length + size + 1, FIRST_CAPACITY);
    capacity = vh_max(capacity, buffer->capacity + buffer->capacity / 2);
    char *data = buffer->failed ? NULL : realloc(buffer->data, capacity);
    if (data)
        *buffer = (vh_buffer){ data, buffer->length, capacity, false };
    else
        buffer->failed = true;
}

void vh_buffer_add(vh_buffer *buffer, vh_str text)
{
    char *room = vh_buffer_room(buffer, text.length);
    if (room && text.length > 0) {
        memcpy(room, text.data, text.length);
        buffer->length += text.length;
    }
}

void vh_buffer_add_text(vh_buffer *buffer, const char *text)
{
    vh_buffer_add(buffer, vh_str_of(text));
}

void vh_buffer_add_char(vh_buffer *buffer, char c)
{
    char *room = vh_buffer_room(buffer, 1);
    if (room) {
        *room = c;
        buffer->length++;
    }
}

void vh_buffer_add_folded(vh_buffer *buffer, vh_str text)
{
    for (size_t i = 0; i < text.length; i++)
        vh_buffer_add_char(buffer, vh_upper(text.data[i]));
}

void vh_buffer_repeat(vh_buffer *buffer, char c, size_t count)
{
    char *room = vh_buffer_room(buffer, count);
    if (room) {
        memset(room, c, count);
        buffer->length += count;
    }
}

__attribute__((format(printf, 2, 0))) static void
add_formatted(vh_buffer *buffer, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(NULL, 0, format, arguments);
    char *room = length < 0 ? NULL : vh_buffer_room(buffer, (size_t)length);
    if (room)
        buffer->length += (size_t)vsnprintf(room, (size_t)length + 1, format, again);
    else
        buffer->failed = true;
    va_end(again);
}

void vh_buffer_printf(vh_buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_formatted(buffer, format, arguments);
    va_end(arguments);
}

char *vh_format(const char *format, ...)
{
    vh_buffer buffer = { 0 };
    va_list arguments;
    va_start(arguments, format);
    add_formatted(&buffer, format, arguments);
    va_end(arguments);
    return vh_buffer_take(&buffer);
}

void vh_add_squeezed(vh_buffer *buffer, vh_str text)
{
    for (size_t start = buffer->length; text.length > 0;) {
        vh_str word = vh_str_split(&text, " \t\n");
        vh_buffer_repeat(buffer, ' ', word.length > 0 && buffer->length > start);
        vh_buffer_add(buffer, word);
    }
}

vh_str vh_buffer_str(const vh_buffer *buffer)
{
    return buffer->data ? (vh_str){ buffer->data, buffer->length } : VH_STR("");
}

const char *vh_buffer_text(vh_buffer *buffer)
{
    char *end = vh_buffer_room(buffer, 0);
    if (!end)
        return "";
    *end = '\0';
    return buffer->data;
}

vh_status vh_buffer_status(const vh_buffer *buffer, vh_error *error)
{
    return buffer->failed ? vh_fail_memory(error) : VH_OK;
}

void vh_buffer_clear(vh_buffer *buffer)
{
    buffer->length = 0;
}

char *vh_buffer_take(vh_buffer *buffer)
{
    vh_buffer_text(buffer);
    char *text = NULL;
    if (!buffer->failed) {
        text = buffer->data;
        buffer->data = NULL;
    }
    vh_buffer_free(buffer);
    return text;
}

void vh_buffer_free(vh_buffer *buffer)
{
    free(buffer->data);
    *buffer = (vh_buffer){ 0 };
}
