#include "browser/widgets/hit_list.h"

#include "base/vmstime.h"
#include "browser/messages.h"

#include <stdlib.h>

enum {
    MOST_HITS = 5000, /* of each kind */
    SLICE_MILLISECONDS = 15,
    LEAD_IN = 12, /* the columns kept before a match that would be out of sight */
};

static size_t count_hits(const hit_list *list)
{
    return list->keys.count + list->lines.count;
}

static const search_hit *hit_at(const hit_list *list, size_t row)
{
    size_t keys = list->keys.count;
    return row < keys ? &list->keys.items[row] : &list->lines.items[row - keys];
}

/* Searching */

static void add_labels(hit_list *list, const vh_hit *hit)
{
    vh_lines *labels = &list->labels;
    size_t start = labels->bytes.length;
    if (list->book != list->books->items->book)
        vh_buffer_printf(&labels->bytes, "@%s ", vh_book_name(list->book));
    vh_topic_add_path(&labels->bytes, hit->topic, " ");
    size_t width = painted_width(vh_str_from(vh_buffer_str(&labels->bytes), start));
    list->path_width = vh_max(list->path_width, width);
    vh_lines_end_line(labels, start);
    vh_lines_add(labels, hit->text);
}

static vh_status keep_hit(void *context, const vh_hit *hit, vh_error *error)
{
    hit_list *list = context;
    search_hits *hits = hit->is_key ? &list->keys : &list->lines;
    list->found++;
    if (hits->count == MOST_HITS)
        return VH_OK;

    search_hit kept = { list->book, list->module, hit->line, vh_lines_count(&list->labels),
                        hit->match };
    add_labels(list, hit);
    VH_TRY(vh_lines_status(&list->labels, error));

    /* Once the user has moved, a key that arrives above must not change what is selected. */
    bool displaces = hit->is_key && list->selected > 0 && list->selected >= hits->count;
    if (!vh_array_push(hits, kept))
        return vh_fail_memory(error);
    list->selected += displaces;
    list->top += displaces;
    return VH_OK;
}

vh_status hit_list_start(hit_list *list, const book_list *books, vh_str text,
                         vh_pattern_options options, vh_error *error)
{
    hit_list_free(list);
    *list = (hit_list){
        .books = books,
        .search = { .visit = keep_hit, .context = list },
        .box = list->box,
    };
    if (text.length == 0)
        return VH_OK;
    VH_TRY(vh_pattern_new(text, options, &list->search.pattern, error));
    list->running = true;
    return VH_OK;
}

static vh_status next_book(hit_list *list, vh_error *error)
{
    const vh_book_module *modules;
    size_t count;
    list->running = list->next_book < list->books->count;
    if (!list->running)
        return vh_pattern_status(list->search.pattern, error);
    list->book = list->books->items[list->next_book++].book;
    VH_TRY(vh_book_modules(list->book, &modules, &count, error));
    if (count > 0) {
        list->module = modules;
        list->modules_end = modules + count;
    }
    return VH_OK;
}

vh_status hit_list_advance(hit_list *list, vh_error *error)
{
    int64_t deadline = vh_clock_milliseconds() + SLICE_MILLISECONDS;
    vh_status status = VH_OK;
    while (status == VH_OK && list->running && vh_clock_milliseconds() < deadline) {
        if (list->module == list->modules_end) {
            status = next_book(list, error);
        } else {
            status = vh_search_module(&list->search, list->book, list->module, error);
            list->module++;
        }
    }
    return status;
}

void hit_list_stop(hit_list *list)
{
    list->stopped |= list->running;
    list->running = false;
}

void hit_list_resume(hit_list *list)
{
    list->running |= list->stopped;
    list->stopped = false;
}

void hit_list_free(hit_list *list)
{
    vh_pattern_free(list->search.pattern);
    vh_lines_free(&list->search.scratch);
    vh_lines_free(&list->labels);
    free(list->keys.items);
    free(list->lines.items);
}

/* The list */

void hit_list_set_box(hit_list *list, screen_box box)
{
    list->box = box;
}

void hit_list_move(hit_list *list, long rows)
{
    size_t last = vh_max(count_hits(list), 1) - 1;
    if (rows < 0)
        list->selected -= vh_min((size_t)-rows, list->selected);
    else
        list->selected = vh_min(list->selected + (size_t)rows, last);
}

bool hit_list_select_at(hit_list *list, int y)
{
    size_t row = list->top + (size_t)(y - list->box.y);
    if (row < count_hits(list))
        list->selected = row;
    return row < count_hits(list);
}

const search_hit *hit_list_selected(const hit_list *list)
{
    return count_hits(list) > 0 ? hit_at(list, list->selected) : NULL;
}

void hit_list_add_progress(vh_buffer *out, const hit_list *list)
{
    size_t count = count_hits(list);
    if (!list->search.pattern)
        return;
    if (count == 0)
        vh_buffer_add_text(out, "no hits");
    else
        vh_buffer_printf(out, "hit %zu of %zu", list->selected + 1, count);
    if (list->found > count)
        vh_buffer_printf(out, " (%zu more not listed)", list->found - count);
    if (list->running || list->stopped)
        vh_buffer_add_text(out, list->running ? " so far" : ", stopped");
}

/* Tabs and runs of blanks line nothing up here, and would waste the room. */
static void add_squeezed(vh_buffer *out, vh_str text)
{
    while (text.length) {
        size_t word = vh_str_find(text, " \t");
        vh_buffer_add(out, vh_str_head(text, word));
        if (word < text.length)
            vh_buffer_add_char(out, ' ');
        text = vh_str_trim_start(vh_str_from(text, word));
    }
}

static void draw_excerpt(paint_brush *brush, vh_str text, vh_range match, bool selected)
{
    text_look look = selected ? LOOK_SELECTED : LOOK_PLAIN;
    vh_buffer squeezed = { 0 };
    add_squeezed(&squeezed, vh_str_trim_start(vh_str_head(text, match.start)));
    size_t start = squeezed.length;
    add_squeezed(&squeezed, vh_str_from(vh_str_head(text, match.end), match.start));
    size_t end = squeezed.length;
    add_squeezed(&squeezed, vh_str_from(text, match.end));

    vh_str line = vh_buffer_str(&squeezed), through_match = vh_str_head(line, end);
    if (brush->x + (long)painted_width(through_match) >= brush->right)
        paint_tail(brush, vh_str_head(line, start), LEAD_IN, look);
    else
        paint_str(brush, vh_str_head(line, start), look);
    paint_str(brush, vh_str_from(through_match, start), selected ? LOOK_THIS_MATCH : LOOK_MATCH);
    paint_str(brush, vh_str_from(line, end), look);
    vh_buffer_free(&squeezed);
}

static void draw_hit(const hit_list *list, const search_hit *hit, paint_brush brush, bool selected)
{
    text_look look = selected ? LOOK_SELECTED : LOOK_PLAIN;
    size_t path_width = vh_min(list->path_width, (size_t)list->box.width * 2 / 5);
    paint_text(&brush, " ", look);
    if (selected)
        paint_cursor(&brush);
    paint_tail(&brush, vh_lines_at(&list->labels, hit->label), path_width,
               selected ? look : LOOK_LINK);
    paint_blanks_to(&brush, brush.left + (long)path_width + 3, look);
    draw_excerpt(&brush, vh_lines_at(&list->labels, hit->label + 1), hit->match, selected);
    paint_blanks_to(&brush, brush.right, look);
    paint_cut_mark(&brush, selected ? look : LOOK_FAINT);
}

void hit_list_draw(hit_list *list)
{
    size_t height = vh_max((size_t)list->box.height, 1);
    if (!list->search.pattern) {
        paint_brush brush = brush_in(list->box, 1);
        paint_text(&brush, " " SAY_FIND_HOW, LOOK_FAINT);
    }
    list->top = vh_min(list->top, list->selected);
    if (list->selected >= list->top + height)
        list->top = list->selected + 1 - height;
    for (size_t i = list->top; i < vh_min(list->top + height, count_hits(list)); i++)
        draw_hit(list, hit_at(list, i), brush_in(list->box, (int)(i - list->top)),
                 i == list->selected);
}
