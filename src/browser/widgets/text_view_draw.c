/* text_view_draw.c - the part of a page that is in sight, with its styles, links and matches. */
#include "browser/widgets/text_view.h"

/* Goes along one line, and knows the link and the match that are at or ahead of each byte. */
typedef struct {
    const tui_view *view;
    tui_highlight highlight;
    size_t number;
    const tui_line *line;
    vh_str text;
    size_t link;
    vh_range match;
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

static attr_t attributes_at(decorator *self, size_t byte)
{
    const tui_position *at = &self->view->at;
    bool linked = in_link(self, byte);
    if (linked && at->has_link && at->link == self->link)
        return tui_attributes(LOOK_SELECTED);
    if (in_match(self, byte)) {
        bool present =
            at->has_match && at->match_line == self->number && at->match_start == self->match.start;
        if (self->highlight.style)
            return tui_style_attributes(self->highlight.style);
        return tui_attributes(present ? LOOK_THIS_MATCH : LOOK_MATCH);
    }
    if (linked)
        return tui_attributes(LOOK_LINK);
    if (self->line->is_title)
        return tui_attributes(LOOK_STRONG);
    if (self->line->kind == VH_LINE_SORRY)
        return tui_attributes(LOOK_TROUBLE);
    if (self->line->styles == SIZE_MAX)
        return A_NORMAL;
    return tui_style_attributes((uint8_t)self->view->page.styles.data[self->line->styles + byte]);
}

static void draw_row(decorator *self, const tui_rows *row, tui_brush brush)
{
    vh_str text = vh_str_trim_end(vh_str_head(row->text, row->end));
    brush.x += (long)row->margin - (long)self->view->at.left;
    for (size_t at = row->start; at < text.length && brush.x <= brush.right;) {
        tui_glyph glyph = tui_glyph_at(vh_str_from(text, at), brush.column);
        tui_paint_glyph(&brush, &glyph, attributes_at(self, at));
        at += glyph.bytes;
    }
    tui_mark_cut(&brush, LOOK_FAINT);
}

void tui_view_draw(const tui_view *view, tui_highlight highlight)
{
    const tui_page *page = &view->page;
    size_t rows_to_skip = view->at.top.row;
    int y = 0;
    for (size_t i = view->at.top.line; i < page->lines.count && y < view->box.height; i++) {
        const tui_line *line = &page->lines.items[i];
        tui_rows rows = tui_view_rows(view, i);
        decorator self = { view, highlight, i, line, rows.text, line->first_link, { 0, 0 } };
        while (y < view->box.height && tui_next_row(&rows))
            if (rows.count > rows_to_skip)
                draw_row(&self, &rows, tui_brush_in(view->box, y++));
        rows_to_skip = 0;
    }
}
