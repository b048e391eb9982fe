#include "browser/widgets/text_view.h"

/* Rows and scrolling */

tui_rows tui_view_rows(const tui_view *view, size_t line)
{
    return (tui_rows){
        .text = tui_page_text(&view->page, line),
        .indent = view->page.lines.items[line].indent,
        .width = view->wrap ? (size_t)view->box.width : SIZE_MAX,
    };
}

static size_t count_rows(const tui_view *view, size_t line)
{
    tui_rows rows = tui_view_rows(view, line);
    while (tui_next_row(&rows))
        continue;
    return rows.count;
}

static bool is_before(tui_spot a, tui_spot b)
{
    return a.line < b.line || (a.line == b.line && a.row < b.row);
}

static tui_spot up_from(const tui_view *view, tui_spot spot, size_t rows)
{
    while (rows > spot.row && spot.line > 0) {
        rows -= spot.row;
        spot.row = count_rows(view, --spot.line);
    }
    spot.row -= vh_min(rows, spot.row);
    return spot;
}

/* The line after the last stands for the end of the page. */
static tui_spot down_from(const tui_view *view, tui_spot spot, size_t rows)
{
    for (spot.row += rows; spot.line < view->page.lines.count; spot.line++) {
        size_t count = count_rows(view, spot.line);
        if (spot.row < count)
            return spot;
        spot.row -= count;
    }
    return (tui_spot){ view->page.lines.count, 0 };
}

static size_t height_of(const tui_view *view)
{
    return vh_max((size_t)view->box.height, 1);
}

static tui_spot lowest_top(const tui_view *view)
{
    return up_from(view, (tui_spot){ view->page.lines.count, 0 }, height_of(view));
}

void tui_view_scroll(tui_view *view, long rows)
{
    tui_spot top = view->at.top, lowest = lowest_top(view);
    if (top.line < view->page.lines.count) {
        top.row = vh_min(top.row, count_rows(view, top.line) - 1); /* the width may have changed */
        top = rows < 0 ? up_from(view, top, (size_t)-rows) : down_from(view, top, (size_t)rows);
    }
    view->at.top = is_before(top, lowest) ? top : lowest;
    if (view->wrap)
        view->at.left = 0;
}

void tui_view_jump(tui_view *view, int direction)
{
    view->at.top = direction < 0 ? (tui_spot){ 0 } : lowest_top(view);
}

size_t tui_view_last_line(const tui_view *view)
{
    size_t line = down_from(view, view->at.top, height_of(view) - 1).line;
    return vh_min(line, vh_max(view->page.lines.count, 1) - 1);
}

bool tui_view_has_more(const tui_view *view)
{
    return is_before(view->at.top, lowest_top(view));
}

bool tui_view_shows_all(const tui_view *view)
{
    return !is_before((tui_spot){ 0 }, lowest_top(view));
}

static size_t column_of(const tui_view *view, size_t line, size_t byte)
{
    vh_str before = vh_str_head(tui_page_text(&view->page, line), byte);
    return view->page.lines.items[line].indent + tui_width(before);
}

/* The columns that are out of sight to the right. */
static size_t overhang(const tui_view *view)
{
    if (view->wrap || view->page.lines.count == 0)
        return 0;
    size_t edge = view->at.left + (size_t)view->box.width, widest = edge;
    for (size_t line = view->at.top.line, last = tui_view_last_line(view); line <= last; line++)
        widest = vh_max(widest, column_of(view, line, SIZE_MAX));
    return widest - edge;
}

bool tui_view_is_cut(const tui_view *view)
{
    return overhang(view) > 0;
}

bool tui_view_shift(tui_view *view, long columns)
{
    size_t before = view->at.left;
    if (columns < 0)
        view->at.left -= vh_min((size_t)-columns, before);
    else
        view->at.left += vh_min((size_t)columns, overhang(view));
    return view->at.left != before;
}

static bool line_in_sight(const tui_view *view, size_t line)
{
    return line >= view->at.top.line && line <= tui_view_last_line(view) &&
           line < view->page.lines.count;
}

/* Scrolls only if it must, and then leaves some of the text above in sight. */
static void bring_into_sight(tui_view *view, size_t line, vh_range bytes)
{
    tui_rows rows = tui_view_rows(view, line);
    while (tui_next_row(&rows) && rows.end <= bytes.start)
        continue;
    tui_spot spot = { line, rows.count - 1 };
    if (is_before(spot, view->at.top) ||
        !is_before(spot, down_from(view, view->at.top, height_of(view))))
        view->at.top = up_from(view, spot, height_of(view) / 3);

    size_t width = (size_t)view->box.width;
    size_t start = column_of(view, line, bytes.start), end = column_of(view, line, bytes.end);
    if (start < view->at.left || end >= view->at.left + width)
        view->at.left = end < width ? 0 : start - vh_min(start, width / 3);
    tui_view_scroll(view, 0);
}

/* Links */

/* The line in sight that has the selected link, or SIZE_MAX. */
static size_t line_of_link(const tui_view *view)
{
    if (!view->at.has_link || view->page.lines.count == 0)
        return SIZE_MAX;
    for (size_t i = view->at.top.line, last = tui_view_last_line(view); i <= last; i++) {
        const tui_line *line = &view->page.lines.items[i];
        if (view->at.link >= line->first_link &&
            view->at.link - line->first_link < line->link_count)
            return i;
    }
    return SIZE_MAX;
}

const vh_link *tui_view_link(const tui_view *view, vh_str *text)
{
    size_t line = line_of_link(view);
    if (line == SIZE_MAX)
        return NULL;
    const vh_link *link = &view->page.links.items[view->at.link];
    *text = vh_str_head(vh_str_from(tui_page_text(&view->page, line), link->start), link->length);
    return link;
}

static void select_link(tui_view *view, size_t line, size_t index)
{
    const vh_link *link = &view->page.links.items[index];
    view->at.has_link = true;
    view->at.link = index;
    bring_into_sight(view, line, (vh_range){ link->start, link->start + link->length });
}

/* The page is a ring. */
static size_t line_beside(const tui_view *view, size_t line, int direction)
{
    size_t count = view->page.lines.count;
    return (direction > 0 ? line + 1 : line + count - 1) % count;
}

static size_t first_in_sight(const tui_view *view, int direction)
{
    return direction > 0 ? view->at.top.line : tui_view_last_line(view);
}

bool tui_view_next_link(tui_view *view, int direction)
{
    const tui_line *lines = view->page.lines.items;
    size_t line = line_of_link(view);
    if (line == SIZE_MAX) {
        line = first_in_sight(view, direction);
    } else {
        size_t next = direction > 0 ? view->at.link + 1 : view->at.link - 1;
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

/* SIZE_MAX for a column in the margin or past the end. */
static size_t byte_at_column(const tui_rows *row, size_t column)
{
    size_t reached = 0;
    for (size_t at = row->start; at < row->end && column >= row->margin;) {
        tui_glyph glyph = tui_glyph_at(vh_str_from(row->text, at), reached);
        reached += glyph.width;
        if (row->margin + reached > column)
            return at;
        at += glyph.bytes;
    }
    return SIZE_MAX;
}

bool tui_view_link_at(tui_view *view, int y, int x)
{
    tui_spot spot = down_from(view, view->at.top, (size_t)(y - view->box.y));
    if (spot.line >= view->page.lines.count)
        return false;
    tui_rows rows = tui_view_rows(view, spot.line);
    while (rows.count <= spot.row && tui_next_row(&rows))
        continue;
    size_t byte = byte_at_column(&rows, view->at.left + (size_t)(x - view->box.x));

    const tui_line *line = &view->page.lines.items[spot.line];
    for (size_t i = line->first_link; i < line->first_link + line->link_count; i++) {
        const vh_link *link = &view->page.links.items[i];
        if (byte >= link->start && byte - link->start < link->length) {
            select_link(view, spot.line, i);
            return true;
        }
    }
    return false;
}

/* Matches */

/* The first or the last match that starts within the bounds. */
static bool match_within(vh_pattern *pattern, vh_str text, vh_range bounds, int direction,
                         vh_range *out)
{
    bool found = false;
    vh_range match;
    for (size_t from = 0; from <= text.length && vh_pattern_find(pattern, text, from, &match) &&
                          match.start < bounds.end;) {
        if (match.start >= bounds.start) {
            *out = match;
            found = true;
        }
        if ((found && direction > 0) || match.start == text.length)
            break;
        from = match.end > match.start
                   ? match.end
                   : match.start + tui_glyph_at(vh_str_from(text, match.start), 0).bytes;
    }
    return found;
}

/* The bounds apply to the first line, which is tried again whole after going round. */
static tui_match search(tui_view *view, vh_pattern *pattern, size_t line, vh_range bounds,
                        int direction)
{
    size_t count = view->page.lines.count;
    tui_match result = TUI_MATCH;
    for (size_t tried = 0; line < count && tried <= count; tried++) {
        vh_range match;
        if (match_within(pattern, tui_page_text(&view->page, line), bounds, direction, &match)) {
            view->at.has_match = true;
            view->at.match_line = line;
            view->at.match_start = match.start;
            bring_into_sight(view, line, match);
            return result;
        }
        if (line == (direction > 0 ? count - 1 : 0))
            result = TUI_MATCH_AFTER_WRAPPING;
        line = line_beside(view, line, direction);
        bounds = (vh_range){ 0, SIZE_MAX };
    }
    return TUI_NO_MATCH;
}

tui_match tui_view_match_from(tui_view *view, vh_pattern *pattern, size_t line)
{
    return search(view, pattern, line, (vh_range){ 0, SIZE_MAX }, 1);
}

tui_match tui_view_next_match(tui_view *view, vh_pattern *pattern, int direction)
{
    const tui_position *at = &view->at;
    vh_range bounds = { 0, SIZE_MAX };
    if (!at->has_match || !line_in_sight(view, at->match_line))
        return search(view, pattern, first_in_sight(view, direction), bounds, direction);
    if (direction > 0)
        bounds.start = at->match_start + 1;
    else
        bounds.end = at->match_start;
    return search(view, pattern, at->match_line, bounds, direction);
}
