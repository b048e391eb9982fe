#include "browser/widgets/preview.h"

#include "help/directive.h"

enum {
    WIDTH_BESIDE = 84,   /* 80 columns, an indent and a margin */
    NARROWEST_LIST = 95, /* beside a preview */
    SHORTEST_BODY = 16,  /* that has room for a preview below the list */
    LINES_ABOVE_HIT = 3,
    MOST_LINES = 200,
};

screen_box preview_take_room(hit_preview *preview, screen_box box)
{
    screen_box list = box, text = { 0 };
    preview->rule = text;
    if (box.width > NARROWEST_LIST + WIDTH_BESIDE) {
        list.width -= WIDTH_BESIDE + 1;
        preview->rule = (screen_box){ box.y, box.x + list.width, box.height, 1 };
        text = (screen_box){ box.y, preview->rule.x + 1, box.height, WIDTH_BESIDE };
    } else if (box.height >= SHORTEST_BODY) {
        list.height /= 2;
        preview->rule = (screen_box){ box.y + list.height, box.x, 1, box.width };
        text = (screen_box){ preview->rule.y + 1, box.x, box.height - list.height - 1, box.width };
    }
    text_view_set_box(&preview->view, text);
    return list;
}

/* The list has the topic's path, so the preview does without headings. */
static void fill_page(text_page *page, const vh_topic *topic, size_t hit_line)
{
    size_t first = vh_max(topic->text_start, hit_line - vh_min(hit_line, LINES_ABOVE_HIT));
    for (size_t i = first; i < vh_min(vh_topic_shown_end(topic), first + MOST_LINES); i++) {
        vh_text text = vh_tree_prose(topic->tree, i);
        if (!text.hidden)
            page_add(page, &(vh_line){ .kind = VH_LINE_TEXT,
                                       .indent = 1,
                                       .text = text.text,
                                       .styles = text.styles,
                                       .topic = topic,
                                       .module_line = i });
    }
    page_trim(page);
}

/* A hit that cannot be read has an empty preview. Opening it will say why. */
static void show(hit_preview *preview, const live_search *search, const live_hit *hit)
{
    text_page page = { 0 };
    const vh_topic *topic;
    if (live_hit_load(search, hit, &topic, &(vh_error){ 0 }) == VH_OK) {
        fill_page(&page, topic, hit->line);
        vh_topic_release(topic);
    }
    text_view_set_page(&preview->view, &page);
    preview->shown = *hit;

    /* In a long text, the words that were sought may be far down. */
    size_t line = page_find_line(&page, hit->line);
    text_view_restore(&preview->view, (view_state){ 0 });
    text_view_match_from(&preview->view, search->pattern, line == SIZE_MAX ? 0 : line);
    text_view_restore(&preview->view, (view_state){ .top = preview->view.state.top });
}

void preview_draw(hit_preview *preview, const live_search *search, const live_hit *hit)
{
    if (!hit || preview->view.box.height == 0)
        return;
    if (!live_hits_equal(hit, &preview->shown))
        show(preview, search, hit);
    for (int row = 0; row < preview->rule.height; row++)
        for (paint_brush brush = brush_in(preview->rule, row); brush.x < brush.right;)
            paint_text(&brush, preview->rule.width == 1 ? "│" : "─", LOOK_FAINT);
    text_view_draw(&preview->view, (match_highlight){ search->pattern, 0 });
}

void preview_clear(hit_preview *preview)
{
    text_view_set_page(&preview->view, &(text_page){ 0 });
    preview->shown.book = NULL;
}
