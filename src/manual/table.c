/* table.c - man spreads a table over the very long lines that it was asked for. Its columns are
 * found again as the places where any row has text, between gutters where none has. Each column
 * then gets the width of its longest cell, the widest give way until the table fits, and the cells
 * are filled. In a table without rules only the last column gives way. A frame is drawn from the
 * characters that the row had in its gutters.
 *
 *     │Interface             │ Value   │            │ Interface  │ Value   │
 *     ├──────────────────────┼─────────┤    to      ├────────────┼─────────┤
 *     │printf(), fprintf()   │ MT-Safe │            │ printf(),  │ MT-Safe │
 *                                                   │ fprintf()  │         │
 */
#include "manual/table.h"

#include "base/unicode.h"
#include "manual/fill.h"
#include "manual/tags.h"

#include <string.h>

enum { MOST_COLUMNS = 16, NARROWEST = 6, NARROWEST_PROSE = 20, GUTTER = 2, FRAMED_GUTTER = 3 };
enum { LEVEL_RULE = 0x2500, UPRIGHT_RULE = 0x2502, LAST_RULE = 0x257F };

/* What the rows have at one position across the page. */
enum { HAS_TEXT = 1, HAS_UPRIGHT = 2 };

typedef struct {
    size_t from, to; /* its positions in man's layout, with the gutter before it */
    size_t width;    /* in the new layout */
    size_t word;     /* the width of its longest word */
    bool is_framed;  /* an upright rule is in the gutter before it */
} column;

typedef struct {
    const man_page *page;
    column columns[MOST_COLUMNS + 1]; /* the one after the last has only the right edge */
    size_t count;
    bool has_rules;
    size_t text_end;   /* the position after the longest row's text */
    size_t shared_end; /* only that row has text past this position */
} table;

typedef struct {
    vh_text text;
    uint32_t upright; /* the rule or the joint in the gutter before it, or 0 */
    bool is_rule;     /* a level rule runs through it */
} cell;

static bool is_rule(uint32_t character)
{
    return character >= LEVEL_RULE && character <= LAST_RULE;
}

static void survey_row(table *t, const paragraph *row, vh_buffer *map)
{
    size_t position = row->indent, text_end = 0;
    for (vh_str rest = text_of(t->page, row).text; rest.length > 0 && !map->failed;) {
        uint32_t character = vh_utf8_next(&rest);
        size_t end = position + vh_unicode_width(character);
        vh_buffer_repeat(map, 0, end - vh_min(end, map->length));
        for (; position < end && !map->failed; position++)
            if (character != ' ' && character != LEVEL_RULE)
                map->data[position] |= is_rule(character) ? HAS_UPRIGHT : HAS_TEXT;
        t->has_rules |= is_rule(character);
        text_end = is_rule(character) ? text_end : end;
    }
    t->shared_end = vh_max(t->shared_end, vh_min(text_end, t->text_end));
    t->text_end = vh_max(t->text_end, text_end);
}

/* In a frame, only a rule parts two columns. Text that crosses a rule makes the two columns one.
 * Without a frame, a gap that only one row reaches is no gutter: it may part two sentences. */
static bool find_columns(table *t, vh_str map)
{
    bool has_frame = map.length > 0 && memchr(map.data, HAS_UPRIGHT, map.length);
    column next = { 0 };
    for (size_t at = 0; at < map.length; at++) {
        next.is_framed |= map.data[at] == HAS_UPRIGHT;
        if (!(map.data[at] & HAS_TEXT))
            continue;
        bool follows_gutter = !has_frame && at - next.from >= GUTTER && at < t->shared_end;
        if (t->count == 0 || next.is_framed || follows_gutter) {
            if (t->count == MOST_COLUMNS)
                return false;
            t->columns[t->count++] = next;
        }
        t->columns[t->count - 1].to = at + 1;
        next = (column){ .from = at + 1, .to = SIZE_MAX };
    }
    t->columns[t->count] = next;
    return t->count > 1 || (t->count == 1 && has_frame);
}

static void cut_row(const table *t, const paragraph *row, cell cells[MOST_COLUMNS + 1])
{
    vh_text whole = text_of(t->page, row);
    vh_str rest = whole.text;
    size_t position = row->indent;
    for (size_t i = 0; i <= t->count; i++) {
        size_t start = SIZE_MAX, end = 0;
        cells[i] = (cell){ 0 };
        while (rest.length > 0 && position < t->columns[i].to) {
            size_t at = whole.text.length - rest.length;
            uint32_t character = vh_utf8_next(&rest);
            position += vh_unicode_width(character);
            if (character != ' ' && !is_rule(character)) {
                start = vh_min(start, at);
                end = whole.text.length - rest.length;
            } else if (is_rule(character) && character != LEVEL_RULE && !cells[i].upright) {
                cells[i].upright = character;
            }
            cells[i].is_rule = character == LEVEL_RULE;
        }
        cells[i].text = text_part(whole, vh_min(start, end), end);
        cells[i].is_rule &= end == 0;
    }
}

static size_t gutter_width(const table *t, size_t i)
{
    bool is_edge = i == 0 || i == t->count;
    if (t->columns[i].is_framed)
        return FRAMED_GUTTER - is_edge;
    return is_edge ? 0 : GUTTER;
}

static void measure_cell(column *into, vh_str text)
{
    into->width = vh_max(into->width, vh_utf8_width(text));
    while (text.length > 0)
        into->word = vh_max(into->word, vh_utf8_width(vh_str_split(&text, " ")));
}

/* The widest column gives way, but none breaks a word while another can narrow without that. */
static bool gives_way_before(const column *a, const column *b)
{
    bool a_has_slack = a->width > vh_max(a->word, NARROWEST),
         b_has_slack = b->width > vh_max(b->word, NARROWEST);
    return a_has_slack == b_has_slack ? a->width > b->width : a_has_slack;
}

/* Rows without any rule may be a program's output, whose words must stay in their order. */
static bool narrow_last_by(table *t, size_t excess)
{
    column *last = &t->columns[t->count - 1];
    bool fits = excess == 0 || last->width >= excess + vh_max(last->word, NARROWEST_PROSE);
    last->width -= fits ? excess : 0;
    return fits;
}

static bool narrow_to(table *t, size_t room)
{
    size_t total = 0;
    for (size_t i = 0; i <= t->count; i++)
        total += gutter_width(t, i) + t->columns[i].width;
    if (!t->has_rules)
        return narrow_last_by(t, total - vh_min(total, room));
    for (; total > room; total--) {
        column *widest = t->columns;
        for (size_t i = 1; i < t->count; i++)
            if (gives_way_before(&t->columns[i], widest))
                widest = &t->columns[i];
        if (widest->width <= NARROWEST)
            return false;
        widest->width--;
    }
    return true;
}

static void add_filler(vh_buffer *out, bool is_ruled, size_t count)
{
    for (size_t i = 0; i < count; i++)
        vh_utf8_add(out, is_ruled ? LEVEL_RULE : ' ');
}

static void add_gutter(vh_buffer *out, const table *t, const cell *cells, size_t i)
{
    bool ruled_before = i > 0 && cells[i - 1].is_rule,
         ruled_after = i < t->count && cells[i].is_rule;
    if (!t->columns[i].is_framed) {
        add_filler(out, ruled_before && ruled_after, gutter_width(t, i));
        return;
    }
    add_filler(out, ruled_before, i > 0);
    if (cells[i].upright)
        vh_utf8_add(out, cells[i].upright);
    else
        add_filler(out, ruled_before, 1);
    add_filler(out, ruled_after, i < t->count);
}

static void add_row(vh_lines *out, const table *t, cell *cells, size_t indent)
{
    for (bool has_more = true; has_more;) {
        size_t start = out->bytes.length;
        has_more = false;
        vh_buffer_repeat(&out->bytes, ' ', indent);
        for (size_t i = 0; i < t->count; i++) {
            size_t width = t->columns[i].width;
            vh_text line = take_line(&cells[i].text, width);
            add_gutter(&out->bytes, t, cells, i);
            add_with_styles(&out->bytes, line);
            add_filler(&out->bytes, cells[i].is_rule,
                       width - vh_min(width, vh_utf8_width(line.text)));
            has_more |= cells[i].text.text.length > 0;
        }
        add_gutter(&out->bytes, t, cells, t->count);
        while (out->bytes.length > start && out->bytes.data[out->bytes.length - 1] == ' ')
            out->bytes.length--;
        vh_lines_end_line(out, start);
        for (size_t i = 0; i <= t->count; i++) { /* a level rule is drawn only once */
            cells[i].is_rule = false;
            cells[i].upright = cells[i].upright ? UPRIGHT_RULE : 0;
        }
    }
}

bool fill_table(vh_lines *out, const man_page *page, const paragraph *first, const paragraph *end,
                size_t indent, size_t width)
{
    table t = { .page = page };
    vh_buffer map = { 0 };
    for (const paragraph *row = first; row < end; row++)
        survey_row(&t, row, &map);
    bool has_columns = !map.failed && find_columns(&t, vh_buffer_str(&map));
    vh_buffer_free(&map);

    cell cells[MOST_COLUMNS + 1];
    for (const paragraph *row = first; has_columns && row < end; row++) {
        cut_row(&t, row, cells);
        for (size_t i = 0; i < t.count; i++)
            measure_cell(&t.columns[i], cells[i].text.text);
    }
    if (!has_columns || !narrow_to(&t, width - indent))
        return false;
    for (const paragraph *row = first; row < end; row++) {
        if (row > first && row->follows_blank)
            vh_lines_add(out, VH_STR(""));
        cut_row(&t, row, cells);
        add_row(out, &t, cells, indent);
    }
    return true;
}
