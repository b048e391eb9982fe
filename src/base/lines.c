#include "base/lines.h"

#include "base/scan.h"

#include <stdlib.h>
#include <string.h>

vh_str vh_lines_run(const vh_lines *lines, size_t first, size_t end)
{
    if (first >= end)
        return VH_STR("");
    size_t start = lines->spans.items[first].start;
    vh_span last = lines->spans.items[end - 1];
    return (vh_str){ lines->bytes.data + start, last.start + last.length - start };
}

void vh_lines_reserve(vh_lines *lines, size_t bytes, size_t count)
{
    vh_buffer_room(&lines->bytes, bytes);
    size_t wanted = lines->spans.count + count;
    vh_span *spans =
        wanted > lines->spans.capacity ? realloc(lines->spans.items, wanted * sizeof *spans) : NULL;
    if (spans) {
        lines->spans.items = spans;
        lines->spans.capacity = wanted;
    }
}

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

void vh_lines_add_run(vh_lines *lines, const vh_lines *from, size_t first, size_t end)
{
    if (first >= end)
        return;
    uint32_t shift = (uint32_t)lines->bytes.length - from->spans.items[first].start;
    vh_buffer_add(&lines->bytes, vh_lines_run(from, first, end));
    vh_buffer_add_char(&lines->bytes, '\n');
    bool failed = lines->bytes.failed || lines->bytes.length > UINT32_MAX;
    for (size_t i = first; i < end && !failed; i++) {
        vh_span span = from->spans.items[i];
        failed = !vh_array_push(&lines->spans, (vh_span){ span.start + shift, span.length });
    }
    lines->bytes.failed = failed;
}

void vh_lines_end_line(vh_lines *lines, size_t start)
{
    vh_span span = { (uint32_t)start, (uint32_t)(lines->bytes.length - start) };
    vh_buffer_add_char(&lines->bytes, '\n');
    if (lines->bytes.failed || lines->bytes.length > UINT32_MAX ||
        !vh_array_push(&lines->spans, span))
        lines->bytes.failed = true;
}

bool vh_lines_hold_line_feed(const vh_lines *lines)
{
    vh_str all = vh_lines_run(lines, 0, vh_lines_count(lines));
    size_t between_lines = all.length;
    for (size_t i = 0; i < vh_lines_count(lines); i++)
        between_lines -= lines->spans.items[i].length;
    return vh_count_bytes(all, '\n', '\n') > between_lines;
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
