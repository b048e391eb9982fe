#include "base/lines.h"

#include <stdlib.h>

void vh_lines_add(vh_lines *lines, vh_str line)
{
    size_t start = lines->bytes.length;
    vh_buffer_add(&lines->bytes, line);
    vh_lines_end_line(lines, start);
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
