#include "browser/widgets/text_view.h"

void text_view_set_page(text_view *view, const text_page *page)
{
    page_free(&view->page);
    view->page = *page;
}

void text_view_restore(text_view *view, view_state state)
{
    view->state = state;
}

void text_view_set_box(text_view *view, screen_box box)
{
    view->box = box;
    if (box.width > 0)
        text_view_scroll(view, 0);
}

void text_view_set_wrap(text_view *view, bool wrap)
{
    view->wrap = wrap;
}

/* Rows and scrolling */

line_rows text_view_rows(const text_view *view, size_t line)
{
    return (line_rows){
        .text = page_text(&view->page, line),
        .indent = view->page.lines.items[line].indent,
        .width = view->wrap ? (size_t)view->box.width : SIZE_MAX,
    };
}

static size_t count_rows(const text_view *view, size_t line)
{
    line_rows rows = text_view_rows(view, line);
    while (wrap_next_row(&rows))
        continue;
    return rows.count;
}

static bool is_before(page_row a, page_row b)
{
    return a.line < b.line || (a.line == b.line && a.row < b.row);
}

static page_row up_from(const text_view *view, page_row target, size_t rows)
{
    while (rows > target.row && target.line > 0) {
        rows -= target.row;
        target.row = count_rows(view, --target.line);
    }
    target.row -= vh_min(rows, target.row);
    return target;
}

/* The line after the last stands for the end of the page. */
static page_row down_from(const text_view *view, page_row target, size_t rows)
{
    for (target.row += rows; target.line < view->page.lines.count; target.line++) {
        size_t count = count_rows(view, target.line);
        if (target.row < count)
            return target;
        target.row -= count;
    }
    return (page_row){ view->page.lines.count, 0 };
}

static size_t height_of(const text_view *view)
{
    return vh_max((size_t)view->box.height, 1);
}

static page_row lowest_top(const text_view *view)
{
    return up_from(view, (page_row){ view->page.lines.count, 0 }, height_of(view));
}

void text_view_scroll(text_view *view, long rows)
{
    page_row top = view->state.top, lowest = lowest_top(view);
    if (top.line < view->page.lines.count) {
        top.row = vh_min(top.row, count_rows(view, top.line) - 1); /* the width may have changed */
        top = rows < 0 ? up_from(view, top, (size_t)-rows) : down_from(view, top, (size_t)rows);
    }
    view->state.top = is_before(top, lowest) ? top : lowest;
    if (view->wrap)
        view->state.left = 0;
}

void text_view_jump(text_view *view, int direction)
{
    view->state.top = direction < 0 ? (page_row){ 0 } : lowest_top(view);
}

size_t text_view_last_line(const text_view *view)
{
    size_t line = down_from(view, view->state.top, height_of(view) - 1).line;
    return vh_min(line, vh_max(view->page.lines.count, 1) - 1);
}

bool text_view_has_more(const text_view *view)
{
    return is_before(view->state.top, lowest_top(view));
}

bool text_view_shows_all(const text_view *view)
{
    return !is_before((page_row){ 0 }, lowest_top(view));
}

static size_t column_of(const text_view *view, size_t line, size_t byte)
{
    vh_str before = vh_str_head(page_text(&view->page, line), byte);
    return view->page.lines.items[line].indent + painted_width(before);
}

/* The columns that are out of sight to the right. */
static size_t overhang(const text_view *view)
{
    if (view->wrap || view->page.lines.count == 0)
        return 0;
    size_t edge = view->state.left + (size_t)view->box.width, widest = edge;
    for (size_t line = view->state.top.line, last = text_view_last_line(view); line <= last; line++)
        widest = vh_max(widest, column_of(view, line, SIZE_MAX));
    return widest - edge;
}

bool text_view_is_cut(const text_view *view)
{
    return overhang(view) > 0;
}

bool text_view_shift(text_view *view, long columns)
{
    size_t before = view->state.left;
    if (columns < 0)
        view->state.left -= vh_min((size_t)-columns, before);
    else
        view->state.left += vh_min((size_t)columns, overhang(view));
    return view->state.left != before;
}

static bool line_in_sight(const text_view *view, size_t line)
{
    return line >= view->state.top.line && line <= text_view_last_line(view) &&
           line < view->page.lines.count;
}

/* Scrolls only if it must, and then leaves some of the text above in sight. */
static void bring_into_sight(text_view *view, size_t line, vh_range bytes)
{
    line_rows rows = text_view_rows(view, line);
    while (wrap_next_row(&rows) && rows.end <= bytes.start)
        continue;
    page_row target = { line, rows.count - 1 };
    if (is_before(target, view->state.top) ||
        !is_before(target, down_from(view, view->state.top, height_of(view))))
        view->state.top = up_from(view, target, height_of(view) / 3);

    size_t width = (size_t)view->box.width;
    size_t start = column_of(view, line, bytes.start), end = column_of(view, line, bytes.end);
    if (start < view->state.left || end >= view->state.left + width)
        view->state.left = end < width ? 0 : start - vh_min(start, width / 3);
    text_view_scroll(view, 0);
}

/* Links */

/* The line in sight that has the selected link, or SIZE_MAX. */
static size_t line_of_link(const text_view *view)
{
    if (!view->state.has_link || view->page.lines.count == 0)
        return SIZE_MAX;
    for (size_t i = view->state.top.line, last = text_view_last_line(view); i <= last; i++) {
        const page_line *line = &view->page.lines.items[i];
        if (view->state.link >= line->first_link &&
            view->state.link - line->first_link < line->link_count)
            return i;
    }
    return SIZE_MAX;
}

const vh_link *text_view_link(const text_view *view, vh_str *text)
{
    size_t line = line_of_link(view);
    if (line == SIZE_MAX)
        return NULL;
    const vh_link *link = &view->page.links.items[view->state.link];
    *text = vh_str_head(vh_str_from(page_text(&view->page, line), link->start), link->length);
    return link;
}

size_t text_view_reading_line(const text_view *view)
{
    size_t line = line_of_link(view);
    if (line != SIZE_MAX)
        return line;
    if (view->state.has_match && line_in_sight(view, view->state.match_line))
        return view->state.match_line;
    line = view->state.top.line;
    while (line < view->page.lines.count && view->page.lines.items[line].length == 0)
        line++;
    return line;
}

static void select_link(text_view *view, size_t line, size_t index)
{
    const vh_link *link = &view->page.links.items[index];
    view->state.has_link = true;
    view->state.link = index;
    bring_into_sight(view, line, (vh_range){ link->start, link->start + link->length });
}

/* The page is a ring. */
static size_t line_beside(const text_view *view, size_t line, int direction)
{
    size_t count = view->page.lines.count;
    return (direction > 0 ? line + 1 : line + count - 1) % count;
}

static size_t first_in_sight(const text_view *view, int direction)
{
    return direction > 0 ? view->state.top.line : text_view_last_line(view);
}

bool text_view_next_link(text_view *view, int direction)
{
    const page_line *lines = view->page.lines.items;
    size_t line = line_of_link(view);
    if (line == SIZE_MAX) {
        line = first_in_sight(view, direction);
    } else {
        size_t next = direction > 0 ? view->state.link + 1 : view->state.link - 1;
        if (next - lines[line].first_link < lines[line].link_count) {
            select_link(view, line, next);
            return true;
        }
        line = line_beside(view, line, direction);
    }
    for (size_t tried = 0; tried < view->page.lines.count; tried++) {
        size_t count = lines[line].link_count;
        if (count > 0) {
            select_link(view, line, lines[line].first_link + (direction > 0 ? 0 : count - 1));
            return true;
        }
        line = line_beside(view, line, direction);
    }
    return false;
}

void text_view_deselect_link(text_view *view)
{
    view->state.has_link = false;
}

/* SIZE_MAX for a column in the margin or past the end. */
static size_t byte_at_column(const line_rows *row, size_t column)
{
    size_t reached = 0;
    for (size_t at = row->start; at < row->end && column >= row->margin;) {
        screen_glyph glyph = first_glyph(vh_str_from(row->text, at), reached);
        reached += glyph.width;
        if (row->margin + reached > column)
            return at;
        at += glyph.bytes;
    }
    return SIZE_MAX;
}

bool text_view_link_at(text_view *view, int y, int x)
{
    page_row target = down_from(view, view->state.top, (size_t)(y - view->box.y));
    if (target.line >= view->page.lines.count)
        return false;
    line_rows rows = text_view_rows(view, target.line);
    while (rows.count <= target.row && wrap_next_row(&rows))
        continue;
    size_t byte = byte_at_column(&rows, view->state.left + (size_t)(x - view->box.x));

    const page_line *line = &view->page.lines.items[target.line];
    for (size_t i = line->first_link; i < line->first_link + line->link_count; i++) {
        const vh_link *link = &view->page.links.items[i];
        if (byte >= link->start && byte - link->start < link->length) {
            select_link(view, target.line, i);
            return true;
        }
    }
    return false;
}

/* Matches */

/* Of the matches that start within the bounds, finds the earliest; going backward, the latest. */
static bool match_within(vh_pattern *pattern, vh_str text, vh_range bounds, int direction,
                         vh_range *out)
{
    bool found = false;
    vh_range match;
    for (size_t from = 0; text.length > 0 && vh_pattern_find(pattern, text, from, &match) &&
                          match.start < bounds.end;) {
        if (match.start >= bounds.start) {
            *out = match;
            found = true;
        }
        if ((found && direction > 0) || text.data[match.start] == '\n')
            break;
        from = match.end > match.start
                   ? match.end
                   : match.start + first_glyph(vh_str_from(text, match.start), 0).bytes;
    }
    return found;
}

/* The bounds apply to the first line, which is tried again whole after going round. */
static match_result search(text_view *view, vh_pattern *pattern, size_t line, vh_range bounds,
                           int direction)
{
    size_t count = view->page.lines.count;
    match_result result = MATCH_FOUND;
    for (size_t tried = 0; line < count && tried <= count; tried++) {
        vh_range match;
        if (match_within(pattern, page_text_from(&view->page, line), bounds, direction, &match)) {
            view->state.has_match = true;
            view->state.match_line = line;
            view->state.match_start = match.start;
            bring_into_sight(view, line, match);
            return result;
        }
        if (line == (direction > 0 ? count - 1 : 0))
            result = MATCH_AFTER_WRAPPING;
        line = line_beside(view, line, direction);
        bounds = (vh_range){ 0, SIZE_MAX };
    }
    return MATCH_NONE;
}

match_result text_view_match_from(text_view *view, vh_pattern *pattern, size_t line)
{
    return search(view, pattern, line, (vh_range){ 0, SIZE_MAX }, 1);
}

match_result text_view_next_match(text_view *view, vh_pattern *pattern, int direction)
{
    const view_state *state = &view->state;
    vh_range bounds = { 0, SIZE_MAX };
    if (!state->has_match || !line_in_sight(view, state->match_line))
        return search(view, pattern, first_in_sight(view, direction), bounds, direction);
    if (direction > 0)
        bounds.start = state->match_start + 1;
    else
        bounds.end = state->match_start;
    return search(view, pattern, state->match_line, bounds, direction);
}
