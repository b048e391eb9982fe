#include "browser/widgets/wrap.h"

#include "base/array.h"
#include "browser/widgets/paint.h"

/* How many bytes go on a row: at least one glyph, and all the blanks at which it breaks. */
static size_t fitting_bytes(vh_str text, size_t room)
{
    size_t at = 0, column = 0, last_break = 0;
    bool seen_word = false;
    while (at < text.length) {
        screen_glyph glyph = first_glyph(vh_str_from(text, at), column);
        bool blank = vh_is_blank(text.data[at]);
        if (!blank && at > 0 && column + glyph.width > room)
            return last_break ? last_break : at;
        at += glyph.bytes;
        column += glyph.width;
        if (blank && seen_word)
            last_break = at;
        seen_word |= !blank;
    }
    return at;
}

bool wrap_next_row(line_rows *rows)
{
    vh_str text = rows->text;
    if (rows->count > 0 && rows->end == text.length)
        return false;
    if (rows->count == 0)
        rows->margin = rows->indent;
    if (rows->count == 1)
        rows->margin +=
            painted_width(vh_str_head(text, text.length - vh_str_trim_start(text).length));
    rows->margin = vh_min(rows->margin, rows->width / 2);
    rows->count++;
    rows->start = rows->end;
    if (rows->width == SIZE_MAX)
        rows->end = text.length;
    else
        rows->end += fitting_bytes(vh_str_from(text, rows->start), rows->width - rows->margin);
    return true;
}
