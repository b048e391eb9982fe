/* text_view_draw.c - the part of a page that is in sight, with its styles, links and matches. */
#include "browser/widgets/text_view.h"

/* Goes along one line, and knows the link and the match that are at or ahead of each byte. */
typedef struct {
    const text_view *view;
    match_highlight highlight;
    size_t number;
    const page_line *line;
    vh_str text;
    size_t link;
    vh_range match;
    bool shows_link; /* the selected link is somewhere in sight */
} decorator;

static bool in_match(decorator *self, size_t byte)
{
    vh_pattern *pattern = self->highlight.pattern;
    if (self->match.end <= byte &&
        !(pattern && vh_pattern_find(pattern, self->text, byte, &self->match)))
        self->match = (vh_range){ SIZE_MAX, SIZE_MAX };
    return byte >= self->match.start && byte < self->match.end;
}

static bool in_link(decorator *self, size_t byte)
{
    const vh_link *links = self->view->page.links.items;
    size_t end = self->line->first_link + self->line->link_count;
    while (self->link < end && links[self->link].start + links[self->link].length <= byte)
        self->link++;
    return self->link < end && byte >= links[self->link].start;
}

static bool in_selected_link(decorator *self, size_t byte)
{
    const view_state *state = &self->view->state;
    return in_link(self, byte) && state->has_link && state->link == self->link;
}

static bool in_present_match(decorator *self, size_t byte)
{
    const view_state *state = &self->view->state;
    return in_match(self, byte) && state->has_match && state->match_line == self->number &&
           state->match_start == self->match.start;
}

static attr_t attributes_at(decorator *self, size_t byte)
{
    if (in_selected_link(self, byte))
        return look_attributes(LOOK_SELECTED);
    if (in_match(self, byte)) {
        if (self->highlight.style)
            return style_attributes(self->highlight.style);
        return look_attributes(in_present_match(self, byte) ? LOOK_THIS_MATCH : LOOK_MATCH);
    }
    if (in_link(self, byte))
        return look_attributes(LOOK_LINK);
    if (self->line->is_title)
        return look_attributes(LOOK_STRONG);
    if (self->line->kind == VH_LINE_SORRY)
        return look_attributes(LOOK_TROUBLE);
    if (self->line->styles == SIZE_MAX)
        return A_NORMAL;
    return style_attributes((uint8_t)self->view->page.styles.data[self->line->styles + byte]);
}

static void draw_row(decorator *self, const line_rows *row, paint_brush brush)
{
    vh_str text = vh_str_trim_end(vh_str_head(row->text, row->end));
    brush.x += (long)row->margin - (long)self->view->state.left;
    for (size_t at = row->start; at < text.length && brush.x <= brush.right;) {
        screen_glyph glyph = first_glyph(vh_str_from(text, at), brush.column);
        if (self->shows_link ? in_selected_link(self, at) : in_present_match(self, at))
            paint_cursor(&brush);
        paint_glyph(&brush, &glyph, attributes_at(self, at));
        at += glyph.bytes;
    }
    paint_cut_mark(&brush, LOOK_FAINT);
}

void text_view_draw(const text_view *view, match_highlight highlight)
{
    const text_page *page = &view->page;
    size_t rows_to_skip = view->state.top.row;
    bool shows_link = text_view_link(view, &(vh_str){ 0 }) != NULL;
    int y = 0;
    for (size_t i = view->state.top.line; i < page->lines.count && y < view->box.height; i++) {
        const page_line *line = &page->lines.items[i];
        line_rows rows = text_view_rows(view, i);
        decorator self = { view,      highlight,        i,        line,
                           rows.text, line->first_link, { 0, 0 }, shows_link };
        while (y < view->box.height && wrap_next_row(&rows))
            if (rows.count > rows_to_skip)
                draw_row(&self, &rows, brush_in(view->box, y++));
        rows_to_skip = 0;
    }
}

void text_view_add_progress(vh_buffer *out, const text_view *view)
{
    if (view->state.left > 0)
        vh_buffer_printf(out, "column %zu  ", view->state.left + 1);
    if (view->page.lines.count > 0)
        vh_buffer_printf(out, "%zu-%zu of %zu", view->state.top.line + 1,
                         text_view_last_line(view) + 1, view->page.lines.count);
}
