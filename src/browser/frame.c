/* draw.c - the browser's state on the screen: title, panes, messages and prompt. */
#include "browser/browser.h"

#include "browser/messages.h"
#include "session/tab_complete.h"

/* The title */

static void add_position(vh_buffer *out, const tui_view *view)
{
    if (view->at.left > 0)
        vh_buffer_printf(out, "column %zu  ", view->at.left + 1);
    if (view->page.lines.count > 0)
        vh_buffer_printf(out, "%zu-%zu of %zu", view->at.top.line + 1, tui_view_last_line(view) + 1,
                         view->page.lines.count);
}

static void add_breadcrumb(vh_buffer *out, vh_place place)
{
    const char *separator = tui_symbol(" › ", " > ");
    if (place.book)
        vh_buffer_add_text(out, vh_book_name(place.book));
    if (place.topic) {
        vh_buffer_add_text(out, separator);
        vh_topic_add_path(out, place.topic, separator);
    }
}

static void draw_title(const tui_browser *browser)
{
    vh_buffer title = { 0 }, position = { 0 };
    if (browser->focus == FOCUS_FINDER) {
        vh_buffer_add_text(&title, "Search");
        tui_finder_add_progress(&position, &browser->finder);
    } else if (browser->focus == FOCUS_KEYS) {
        vh_buffer_add_text(&title, "Keys");
        add_position(&position, &browser->key_list);
    } else {
        add_breadcrumb(&title, browser->shown);
        add_position(&position, &browser->text);
    }

    tui_brush brush = tui_brush_in(browser->title_box, 0);
    long position_x = COLS - 1 - (long)position.length;
    if (position_x < COLS / 3)
        position_x = COLS;
    tui_paint_text(&brush, " ", LOOK_BAR);
    tui_paint_tail(&brush, vh_buffer_str(&title), vh_max((size_t)position_x, 3) - 3, LOOK_BAR);
    tui_paint_to(&brush, position_x, LOOK_BAR);
    tui_paint(&brush, vh_buffer_str(&position), LOOK_BAR);
    tui_paint_to(&brush, COLS, LOOK_BAR);
    vh_buffer_free(&title);
    vh_buffer_free(&position);
}

/* The body */

static void draw_panes(tui_browser *browser)
{
    const session_options *options = browser->options;
    tui_box tree = browser->tree.box;
    tui_outline_draw(&browser->tree, browser->focus == FOCUS_TREE);
    for (int row = 0; tree.width > 0 && row < tree.height; row++) {
        tui_brush brush = tui_brush_in(browser->body_box, row);
        brush.x = tree.width;
        tui_paint_text(&brush, "│", LOOK_FAINT);
    }
    bool highlights = options->highlight && browser->pattern_shown;
    tui_highlight highlight = { highlights ? browser->pattern : NULL, options->highlight_style };
    if (browser->text.box.width > 0)
        tui_view_draw(&browser->text, highlight);
}

/* Covers the foot of the body with rows of text, under a rule. */
static void draw_panel(const tui_browser *browser, const vh_lines *rows, tui_look look)
{
    tui_box body = browser->body_box;
    size_t count = vh_min(vh_lines_count(rows), (size_t)body.height);
    int first = body.height - (int)count;
    if (count > 0 && first > 0) {
        tui_brush brush = tui_brush_in(body, first - 1);
        while (brush.x < brush.right)
            tui_paint_text(&brush, "─", LOOK_FAINT);
    }
    for (size_t i = 0; i < count; i++) {
        tui_brush brush = tui_brush_in(body, first + (int)i);
        tui_paint_text(&brush, " ", LOOK_PLAIN);
        tui_paint(&brush, vh_lines_at(rows, vh_lines_count(rows) - count + i), look);
        tui_paint_to(&brush, brush.right, LOOK_PLAIN);
    }
}

size_t tui_tabulate_candidates(const tui_browser *browser, vh_lines *rows)
{
    return tabulate_candidates(&browser->candidates, browser->first_candidate, (size_t)COLS,
                               (size_t)browser->body_box.height / 2, rows);
}

/* Messages */

static void wrap_messages(const tui_browser *browser, vh_lines *out)
{
    vh_buffer text = { 0 };
    warnings_add_text(&text, browser->options->warnings);
    vh_buffer_add(&text, vh_buffer_str(&browser->message));
    for (vh_str rest = vh_buffer_str(&text); rest.length;) {
        tui_rows rows = { .text = vh_str_split(&rest, "\n"), .width = (size_t)COLS - 1 };
        while (tui_next_row(&rows))
            vh_lines_add(out, vh_str_from(vh_str_head(rows.text, rows.end), rows.start));
    }
    vh_buffer_free(&text);
}

/* A message that the bottom line cannot hold goes above the prompt. */
static void draw_notes(const tui_browser *browser)
{
    const held_warnings *warnings = browser->options->warnings;
    tui_look look = browser->message_is_trouble || warnings->count > 0 ? LOOK_TROUBLE : LOOK_STRONG;
    vh_lines rows = { 0 };
    wrap_messages(browser, &rows);
    if (vh_lines_count(&rows) == 1 && browser->hint_box.height > 0) {
        tui_brush brush = tui_brush_in(browser->hint_box, 0);
        tui_paint(&brush, vh_lines_at(&rows, 0), look);
    } else {
        if (vh_lines_count(&browser->candidates) > 0) {
            tui_tabulate_candidates(browser, &rows);
            look = LOOK_LINK;
        }
        draw_panel(browser, &rows, look);
        tui_draw_hints(browser);
    }
    vh_lines_free(&rows);
}

/* The prompt */

/* The line slides left to keep the cursor in sight. Gives the cursor's column. */
static int draw_prompt(tui_browser *browser)
{
    tui_focus focus = browser->focus;
    bool is_query = focus == FOCUS_SEARCH || focus == FOCUS_FINDER;
    const char *prompt = focus == FOCUS_SEARCH   ? "/"
                         : focus == FOCUS_FINDER ? SAY_FIND_PROMPT
                                                 : vh_dialogue_prompt(browser->dialogue);
    typed_line line = line_editor_line(is_query ? browser->query : browser->reply);
    size_t cursor = tui_width(vh_str_of(prompt)) + tui_width(vh_str_head(line.text, line.cursor));
    size_t slide = cursor - vh_min(cursor, (size_t)COLS - 1);

    bool active = is_query || focus == FOCUS_PROMPT;
    tui_look look = active ? LOOK_PLAIN : LOOK_FAINT;
    if (focus == FOCUS_FINDER && browser->finder_text_is_old)
        look = LOOK_SELECTED;
    tui_brush brush = tui_brush_in(browser->prompt_box, 0);
    brush.x -= (long)slide;
    tui_paint_text(&brush, prompt, active ? LOOK_STRONG : LOOK_FAINT);
    tui_paint(&brush, line.text, look);
    curs_set(active);
    return (int)(cursor - slide);
}

void tui_draw(tui_browser *browser)
{
    erase();
    draw_title(browser);
    if (browser->focus == FOCUS_FINDER)
        tui_finder_draw(&browser->finder);
    else if (browser->focus == FOCUS_KEYS)
        tui_view_draw(&browser->key_list, (tui_highlight){ 0 });
    else
        draw_panes(browser);
    draw_notes(browser);
    int cursor = draw_prompt(browser);
    move(browser->prompt_box.y, cursor);
    refresh();
}
