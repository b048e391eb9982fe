#include "browser/widgets/hit_list.h"

#include "browser/messages.h"

#include <stdlib.h>
#include <time.h>

enum {
    MOST_HITS = 5000, /* of each kind */
    SLICE_MILLISECONDS = 15,
    LEAD_IN = 12, /* the columns kept before a match that would be out of sight */
};

static size_t count_hits(const tui_finder *finder)
{
    return finder->keys.count + finder->lines.count;
}

static const tui_hit *hit_at(const tui_finder *finder, size_t row)
{
    size_t keys = finder->keys.count;
    return row < keys ? &finder->keys.items[row] : &finder->lines.items[row - keys];
}

/* Searching */

static void add_labels(tui_finder *finder, const vh_hit *hit)
{
    vh_lines *labels = &finder->labels;
    size_t start = labels->bytes.length;
    if (finder->book != finder->outline->volumes.items->book)
        vh_buffer_printf(&labels->bytes, "@%s ", vh_book_name(finder->book));
    vh_topic_add_path(&labels->bytes, hit->topic, " ");
    size_t width = tui_width(vh_str_from(vh_buffer_str(&labels->bytes), start));
    finder->path_width = vh_max(finder->path_width, width);
    vh_lines_end_line(labels, start);
    vh_lines_add(labels, hit->text);
}

static vh_status keep_hit(void *context, const vh_hit *hit, vh_error *error)
{
    tui_finder *finder = context;
    tui_hits *hits = hit->is_key ? &finder->keys : &finder->lines;
    finder->found++;
    if (hits->count == MOST_HITS)
        return VH_OK;

    tui_hit kept = { finder->book, finder->module, hit->line, vh_lines_count(&finder->labels),
                     hit->match };
    add_labels(finder, hit);
    VH_TRY(vh_lines_status(&finder->labels, error));

    /* Once the user has moved, a key that arrives above must not change what is selected. */
    bool displaces = hit->is_key && finder->selected > 0 && finder->selected >= hits->count;
    if (!vh_array_push(hits, kept))
        return vh_fail_memory(error);
    finder->selected += displaces;
    finder->top += displaces;
    return VH_OK;
}

vh_status tui_finder_start(tui_finder *finder, const tui_outline *outline, vh_str text,
                           vh_pattern_options options, vh_error *error)
{
    tui_finder_free(finder);
    *finder = (tui_finder){
        .outline = outline,
        .search = { .visit = keep_hit, .context = finder },
        .box = finder->box,
    };
    if (text.length == 0)
        return VH_OK;
    VH_TRY(vh_pattern_new(text, options, &finder->search.pattern, error));
    finder->running = true;
    return VH_OK;
}

static vh_status next_book(tui_finder *finder, vh_error *error)
{
    const vh_book_module *modules;
    size_t count;
    finder->running = finder->next_volume < finder->outline->volumes.count;
    if (!finder->running)
        return vh_pattern_status(finder->search.pattern, error);
    finder->book = finder->outline->volumes.items[finder->next_volume++].book;
    VH_TRY(vh_book_modules(finder->book, &modules, &count, error));
    if (count > 0) {
        finder->module = modules;
        finder->modules_end = modules + count;
    }
    return VH_OK;
}

static int64_t milliseconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

vh_status tui_finder_advance(tui_finder *finder, vh_error *error)
{
    int64_t deadline = milliseconds_now() + SLICE_MILLISECONDS;
    vh_status status = VH_OK;
    while (status == VH_OK && finder->running && milliseconds_now() < deadline) {
        if (finder->module == finder->modules_end) {
            status = next_book(finder, error);
        } else {
            status = vh_search_module(&finder->search, finder->book, finder->module, error);
            finder->module++;
        }
    }
    return status;
}

void tui_finder_stop(tui_finder *finder)
{
    finder->stopped |= finder->running;
    finder->running = false;
}

void tui_finder_resume(tui_finder *finder)
{
    finder->running |= finder->stopped;
    finder->stopped = false;
}

void tui_finder_free(tui_finder *finder)
{
    vh_pattern_free(finder->search.pattern);
    vh_lines_free(&finder->search.scratch);
    vh_lines_free(&finder->labels);
    free(finder->keys.items);
    free(finder->lines.items);
}

/* The list */

void tui_finder_move(tui_finder *finder, long rows)
{
    size_t last = vh_max(count_hits(finder), 1) - 1;
    if (rows < 0)
        finder->selected -= vh_min((size_t)-rows, finder->selected);
    else
        finder->selected = vh_min(finder->selected + (size_t)rows, last);
}

bool tui_finder_select_at(tui_finder *finder, int y)
{
    size_t row = finder->top + (size_t)(y - finder->box.y);
    if (row < count_hits(finder))
        finder->selected = row;
    return row < count_hits(finder);
}

const tui_hit *tui_finder_selected(const tui_finder *finder)
{
    return count_hits(finder) > 0 ? hit_at(finder, finder->selected) : NULL;
}

void tui_finder_add_progress(vh_buffer *out, const tui_finder *finder)
{
    size_t count = count_hits(finder);
    if (!finder->search.pattern)
        return;
    if (count == 0)
        vh_buffer_add_text(out, "no hits");
    else
        vh_buffer_printf(out, "hit %zu of %zu", finder->selected + 1, count);
    if (finder->found > count)
        vh_buffer_printf(out, " (%zu more not listed)", finder->found - count);
    if (finder->running || finder->stopped)
        vh_buffer_add_text(out, finder->running ? " so far" : ", stopped");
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

static void draw_excerpt(tui_brush *brush, vh_str text, vh_range match, bool selected)
{
    tui_look look = selected ? LOOK_SELECTED : LOOK_PLAIN;
    vh_buffer squeezed = { 0 };
    add_squeezed(&squeezed, vh_str_trim_start(vh_str_head(text, match.start)));
    size_t start = squeezed.length;
    add_squeezed(&squeezed, vh_str_from(vh_str_head(text, match.end), match.start));
    size_t end = squeezed.length;
    add_squeezed(&squeezed, vh_str_from(text, match.end));

    vh_str line = vh_buffer_str(&squeezed), through_match = vh_str_head(line, end);
    if (brush->x + (long)tui_width(through_match) >= brush->right)
        tui_paint_tail(brush, vh_str_head(line, start), LEAD_IN, look);
    else
        tui_paint(brush, vh_str_head(line, start), look);
    tui_paint(brush, vh_str_from(through_match, start), selected ? LOOK_THIS_MATCH : LOOK_MATCH);
    tui_paint(brush, vh_str_from(line, end), look);
    vh_buffer_free(&squeezed);
}

static void draw_hit(const tui_finder *finder, const tui_hit *hit, tui_brush brush, bool selected)
{
    tui_look look = selected ? LOOK_SELECTED : LOOK_PLAIN;
    size_t path_width = vh_min(finder->path_width, (size_t)finder->box.width * 2 / 5);
    tui_paint_text(&brush, " ", look);
    tui_paint_tail(&brush, vh_lines_at(&finder->labels, hit->label), path_width,
                   selected ? look : LOOK_LINK);
    tui_paint_to(&brush, brush.left + (long)path_width + 3, look);
    draw_excerpt(&brush, vh_lines_at(&finder->labels, hit->label + 1), hit->match, selected);
    tui_paint_to(&brush, brush.right, look);
    tui_mark_cut(&brush, selected ? look : LOOK_FAINT);
}

void tui_finder_draw(tui_finder *finder)
{
    size_t height = vh_max((size_t)finder->box.height, 1);
    if (!finder->search.pattern) {
        tui_brush brush = tui_brush_in(finder->box, 1);
        tui_paint_text(&brush, " " SAY_FIND_HOW, LOOK_FAINT);
    }
    finder->top = vh_min(finder->top, finder->selected);
    if (finder->selected >= finder->top + height)
        finder->top = finder->selected + 1 - height;
    for (size_t i = finder->top; i < vh_min(finder->top + height, count_hits(finder)); i++)
        draw_hit(finder, hit_at(finder, i), tui_brush_in(finder->box, (int)(i - finder->top)),
                 i == finder->selected);
}
