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

bool vh_lines_have(const vh_lines *lines, vh_str line)
{
    for (size_t i = 0; i < vh_lines_count(lines); i++)
        if (vh_str_equal(vh_lines_at(lines, i), line))
            return true;
    return false;
}

bool vh_lines_reserve(vh_lines *lines, size_t bytes, size_t count)
{
    lines->bytes.failed |= !vh_array_reserve_many(&lines->spans, count);
    return vh_buffer_room(&lines->bytes, bytes) != NULL;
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
    lines->bytes.failed |=
        lines->bytes.length > UINT32_MAX || !vh_array_reserve_many(&lines->spans, end - first);
    if (lines->bytes.failed)
        return;
    vh_span *added = lines->spans.items + lines->spans.count;
    for (const vh_span *span = from->spans.items + first; span < from->spans.items + end; span++)
        *added++ = (vh_span){ span->start + shift, span->length };
    lines->spans.count += end - first;
}

void vh_lines_end_line(vh_lines *lines, size_t start)
{
    vh_span span = { (uint32_t)start, (uint32_t)(lines->bytes.length - start) };
    vh_buffer_add_char(&lines->bytes, '\n');
    if (lines->bytes.failed || lines->bytes.length > UINT32_MAX ||
        !vh_array_push(&lines->spans, span))
        lines->bytes.failed = true;
}

/* How many of the bytes are line feeds that stand between lines or round them. */
static size_t count_fillers(const vh_lines *lines)
{
    uint32_t in_lines = 0;
    for (size_t i = 0; i < vh_lines_count(lines); i++)
        in_lines += lines->spans.items[i].length;
    return lines->bytes.length - in_lines;
}

bool vh_lines_hold_line_feed(const vh_lines *lines)
{
    return vh_count_bytes(vh_buffer_str(&lines->bytes), '\n', '\n') > count_fillers(lines);
}

/* Counting is much faster than judging each byte, and finds the line feeds within lines too. */
bool vh_lines_are_plain(const vh_lines *lines)
{
    vh_str all = vh_buffer_str(&lines->bytes);
    size_t unprintable = all.length - vh_count_bytes(all, ' ', '~') - count_fillers(lines);
    return unprintable == 0 || unprintable == vh_count_bytes(all, '\t', '\t');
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
