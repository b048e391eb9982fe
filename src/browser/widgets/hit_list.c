#include "browser/widgets/hit_list.h"

/* The fewest columns kept before a match that would be out of sight. */
enum { LEAD_IN = 12 };

static size_t count_hits(const hit_list *list)
{
    return live_search_count(&list->search);
}

vh_status hit_list_advance(hit_list *list, vh_error *error)
{
    bool has_moved = list->selected > 0 && !list->search.is_stale;
    live_hit chosen = has_moved ? *hit_list_selected(list) : (live_hit){ 0 };
    vh_status status = live_search_advance(&list->search, error);
    list->selected = 0;
    for (size_t row = 0; has_moved && row < count_hits(list); row++)
        if (live_hits_equal(live_search_hit(&list->search, row), &chosen))
            list->selected = row;
    return status;
}

void hit_list_set_box(hit_list *list, screen_box box)
{
    list->box = box;
    hit_list_move(list, 0);
}

void hit_list_move(hit_list *list, long rows)
{
    size_t row = rows < 0 ? list->selected - vh_min((size_t)-rows, list->selected)
                          : list->selected + (size_t)rows;
    list->selected = vh_min(row, vh_max(count_hits(list), 1) - 1);
}

bool hit_list_select_at(hit_list *list, int y)
{
    size_t row = list->top + (size_t)(y - list->box.y);
    if (row < count_hits(list))
        list->selected = row;
    return row < count_hits(list);
}

const live_hit *hit_list_selected(const hit_list *list)
{
    return list->selected < count_hits(list) ? live_search_hit(&list->search, list->selected)
                                             : NULL;
}

void hit_list_add_progress(vh_buffer *out, const hit_list *list)
{
    size_t count = count_hits(list);
    if (count == 0)
        vh_buffer_add_text(out, "no hits");
    else
        vh_buffer_printf(out, "hit %zu of %zu", list->selected + 1, count);
    if (list->search.found > count)
        vh_buffer_printf(out, " (%zu more not listed)", list->search.found - count);
}

/* The width of as many whole words from the end of the text as leave a column for an ellipsis. It
 * is all the room if not even one fits. */
static size_t width_of_last_words(vh_str text, size_t room)
{
    size_t fitting = room;
    for (size_t start = text.length; start-- > 1;) {
        if (text.data[start - 1] != ' ')
            continue;
        size_t width = painted_width(vh_str_from(text, start)) + 1;
        if (width > room)
            break;
        fitting = width;
    }
    return fitting;
}

/* Drops as few opening words as will bring the first match, and what follows, into sight. */
static void draw_lead_in(paint_brush *brush, vh_str text, vh_range match, text_look look)
{
    vh_str before = vh_str_head(text, match.start);
    size_t room = brush->x < brush->right ? (size_t)(brush->right - brush->x) : 0;
    size_t rest = painted_width(vh_str_from(text, match.start));
    size_t spare = vh_max(room - vh_min(rest, room), LEAD_IN);
    if (painted_width(vh_str_head(text, match.end)) < room || painted_width(before) <= spare)
        paint_str(brush, before, look);
    else
        paint_tail(brush, before, width_of_last_words(before, spare), look);
}

static void draw_excerpt(paint_brush *brush, vh_str text, vh_pattern *pattern, bool selected)
{
    text_look look = selected ? LOOK_SELECTED : LOOK_PLAIN;
    size_t at = 0;
    for (vh_range match; vh_pattern_find(pattern, text, at, &match) && match.end > match.start;
         at = match.end) {
        if (at == 0)
            draw_lead_in(brush, text, match, look);
        else
            paint_str(brush, vh_str_part(text, (vh_range){ at, match.start }), look);
        paint_str(brush, vh_str_part(text, match), selected ? LOOK_THIS_MATCH : LOOK_MATCH);
    }
    paint_str(brush, vh_str_from(text, at), look);
}

static vh_str path_at(const hit_list *list, size_t row)
{
    return live_hit_path(&list->search, live_search_hit(&list->search, row));
}

static void draw_hit(const hit_list *list, size_t row, size_t path_width)
{
    const live_search *search = &list->search;
    bool selected = row == list->selected;
    text_look look = selected ? LOOK_SELECTED : LOOK_PLAIN;
    paint_brush brush = brush_in(list->box, (int)(row - list->top));
    paint_text(&brush, " ", look);
    if (selected)
        paint_cursor(&brush);
    paint_tail(&brush, path_at(list, row), path_width, selected ? look : LOOK_LINK);
    paint_blanks_to(&brush, brush.left + (long)path_width + 3, look);
    draw_excerpt(&brush, live_hit_text(search, live_search_hit(search, row)), search->pattern,
                 selected);
    paint_blanks_to(&brush, brush.right, look);
    paint_cut_mark(&brush, selected ? look : LOOK_FAINT);
}

void hit_list_draw(hit_list *list)
{
    size_t height = vh_max((size_t)list->box.height, 1);
    list->top = vh_min(list->top, list->selected);
    if (list->selected >= list->top + height)
        list->top = list->selected + 1 - height;

    size_t end = vh_min(list->top + height, count_hits(list)), path_width = 0;
    for (size_t row = list->top; row < end; row++)
        path_width = vh_max(path_width, painted_width(path_at(list, row)));
    for (size_t row = list->top; row < end; row++)
        draw_hit(list, row, vh_min(path_width, (size_t)list->box.width / 2));
}
