#include "base/lines.h"

#include <stdlib.h>
#include <string.h>

void vh_lines_add(vh_lines *lines, vh_str line)
{
    size_t start = lines->bytes.length, end = start + line.length;
    char *room = vh_buffer_room(&lines->bytes, line.length + 1);
    vh_span span = { (uint32_t)start, (uint32_t)line.length };
    if (!room || end >= UINT32_MAX || !vh_array_push(&lines->spans, span)) {
        lines->bytes.failed = true;
        return;
    }
    if (line.length > 0)
        memcpy(room, line.data, line.length);
    room[line.length] = '\n';
    lines->bytes.length = end + 1;
}

void vh_lines_end_line(vh_lines *lines, size_t start)
{
    vh_span span = { (uint32_t)start, (uint32_t)(lines->bytes.length - start) };
    vh_buffer_add_char(&lines->bytes, '\n');
    if (lines->bytes.failed || lines->bytes.length > UINT32_MAX ||
        !vh_array_push(&lines->spans, span))
        lines->bytes.failed = true;
}

vh_status vh_lines_status(const vh_lines *lines, vh_error *error)
{
    return vh_buffer_status(&lines->bytes, error);
}

void vh_lines_clear(vh_lines *lines)
{
    vh_buffer_clear(&lines->bytes);
    lines->spans.count = 0;
}

void vh_lines_free(vh_lines *lines)
{
    vh_buffer_free(&lines->bytes);
    free(lines->spans.items);
    *lines = (vh_lines){ 0 };
}
