#include "browser/widgets/hints.h"

#include "base/unicode.h"

#define GAP "   "

static key_label name_of(const hint_line *line, key_action action, int direction)
{
    return key_short_name(key_table_key(line->key_sets, (key_command){ action, direction }));
}

static void add_hint(hint_line *line, const char *key, const char *use)
{
    size_t start = line->hints.bytes.length;
    vh_buffer_printf(&line->hints.bytes, "%s %s", key, use);
    vh_lines_end_line(&line->hints, start);
}

void hint(hint_line *line, key_action action, const char *use)
{
    add_hint(line, name_of(line, action, 1).text, use);
}

void hint_opposite(hint_line *line, key_action action, const char *use)
{
    add_hint(line, name_of(line, action, -1).text, use);
}

void hint_pair(hint_line *line, key_action action, const char *use)
{
    key_label back = name_of(line, action, -1), forward = name_of(line, action, 1);
    char both[2 * sizeof(key_label)];
    bool are_arrows = !vh_is_ascii(vh_str_of(back.text));
    snprintf(both, sizeof both, "%s%s%s", back.text, are_arrows ? "" : "/", forward.text);
    add_hint(line, both, use);
}

void hints_draw(const hint_line *line, screen_box box)
{
    paint_brush brush = brush_in(box, 0);
    for (size_t i = 0, count = vh_lines_count(&line->hints); i < count; i++) {
        vh_str text = vh_lines_at(&line->hints, i), last = vh_lines_at(&line->hints, count - 1);
        size_t needed = painted_width(text) + VH_STR(GAP).length + painted_width(last);
        if (i < count - 1 && brush.x + (long)needed > brush.right)
            continue;
        size_t key = vh_str_find(text, " ");
        paint_str(&brush, vh_str_head(text, key), LOOK_STRONG);
        paint_str(&brush, vh_str_from(text, key), LOOK_FAINT);
        paint_text(&brush, GAP, LOOK_PLAIN);
    }
}
