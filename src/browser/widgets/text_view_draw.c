/* text_view_draw.c - the part of a page that is in sight, with its styles, links and matches. */
#include "browser/widgets/text_view.h"

/* Goes along the lines, and knows the link and the match that are at or ahead of each byte. */
typedef struct {
    const text_view *view;
    match_highlight highlight;
    bool shows_link; /* the selected link is somewhere in sight */
    size_t number;
    const page_line *line;
    size_t link;
    vh_range match;        /* in bytes from the line's start */
    bool is_present_match; /* it is the match that the user has gone to */
} decorator;

/* A phrase that began on the line before may end on this one. */
static void begin_line(decorator *self, size_t number)
{
    const page_line *line = &self->view->page.lines.items[number];
    size_t passed = self->line ? line->text - self->line->text : SIZE_MAX;
    bool runs_on = self->match.start < passed && self->match.end > passed;
    size_t indent = line->length - vh_str_trim_start(page_text(&self->view->page, number)).length;
    self->match = runs_on ? (vh_range){ indent, self->match.end - passed } : (vh_range){ 0, 0 };
    self->number = number;
    self->line = line;
    self->link = line->first_link;
}

static bool in_match(decorator *self, size_t byte)
{
    if (self->match.end <= byte) {
        const view_state *state = &self->view->state;
        vh_pattern *pattern = self->highlight.pattern;
        vh_str text = page_text_from(&self->view->page, self->number);
        if (!pattern || !vh_pattern_find(pattern, text, byte, &self->match))
            self->match = (vh_range){ SIZE_MAX, SIZE_MAX };
        self->is_present_match = state->has_match && state->match_line == self->number &&
                                 state->match_start == self->match.start;
    }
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
    return in_match(self, byte) && self->is_present_match;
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
    decorator self = { view, highlight,
                       .shows_link = text_view_link(view, &(vh_str){ 0 }) != NULL };
    int y = 0;
    for (size_t i = view->state.top.line; i < page->lines.count && y < view->box.height; i++) {
        line_rows rows = text_view_rows(view, i);
        begin_line(&self, i);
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
