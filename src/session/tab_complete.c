#include "session/tab_complete.h"

#include "base/unicode.h"
#include "help/suggest.h"
#include "session/messages.h"

enum { GUTTER = 2 };

/* The start of `a` that `b` shares, ignoring case. */
static vh_str shared_start(vh_str a, vh_str b)
{
    vh_str rest = a;
    size_t length = 0;
    while (rest.length && b.length &&
           vh_unicode_upper(vh_utf8_next(&rest)) == vh_unicode_upper(vh_utf8_next(&b)))
        length = a.length - rest.length;
    return vh_str_head(a, length);
}

vh_status tab_complete(line_editor *editor, vh_dialogue *dialogue, vh_lines *candidates,
                       vh_error *error)
{
    typed_line line = line_editor_line(editor);
    vh_str before = vh_str_head(line.text, line.cursor);
    size_t start = 0;
    VH_TRY(vh_complete(dialogue, before, &start, candidates, error));
    size_t count = vh_lines_count(candidates);
    if (count == 0)
        return VH_OK;

    vh_str word = vh_str_from(before, start);
    vh_str agreed = vh_lines_at(candidates, 0);
    for (size_t i = 1; i < count; i++)
        agreed = shared_start(agreed, vh_lines_at(candidates, i));
    if (count == 1 || agreed.length > word.length)
        line_editor_replace(editor, word, agreed);
    if (count == 1)
        line_editor_replace(editor, VH_STR(""), VH_STR(" "));
    return VH_OK;
}

size_t tabulate_candidates(const vh_lines *candidates, size_t first, size_t width, size_t height,
                           vh_lines *rows)
{
    size_t count = vh_lines_count(candidates);
    size_t pitch = GUTTER;
    for (size_t i = 0; i < count; i++)
        pitch = vh_max(pitch, vh_utf8_width(vh_lines_at(candidates, i)) + GUTTER);
    size_t columns = vh_max(width / pitch, 1);
    size_t end = count;
    height = vh_max(height, 2); /* a row of candidates, and the count */
    if (count - first > columns * height)
        end = first + columns * (height - 1);

    vh_lines_clear(rows);
    for (size_t row = first; row < end; row += columns) {
        size_t start = rows->bytes.length;
        size_t padding = 0;
        for (size_t i = row; i < vh_min(row + columns, end); i++) {
            vh_buffer_repeat(&rows->bytes, ' ', padding);
            vh_buffer_add(&rows->bytes, vh_lines_at(candidates, i));
            padding = pitch - vh_utf8_width(vh_lines_at(candidates, i));
        }
        vh_lines_end_line(rows, start);
    }
    if (end == count)
        return 0;
    size_t start = rows->bytes.length;
    vh_buffer_printf(&rows->bytes, SAY_MORE_CHOICES, count - end);
    vh_lines_end_line(rows, start);
    return end;
}
