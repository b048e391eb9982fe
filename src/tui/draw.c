/* draw.c - where the parts of the browser go, and the lines around its panes. */
#include "tui/browser.h"

#include "tui/complete.h"
#include "tui/messages.h"

enum {
    TEXT_WIDTH = 86, /* 80 columns, and the indent that HELP puts in front of them */
    GUTTER = 2,
    NARROWEST_TREE = 22,
    WIDEST_TREE = 36,
};

/* Arranging */

/* Takes a row off the top or the bottom of the body, if that leaves it enough. */
static tui_box take_row(tui_box *body, bool from_top, int rows_to_leave)
{
    tui_box row = *body;
    row.height = body->height > rows_to_leave;
    body->height -= row.height;
    if (from_top)
        body->y += row.height;
    else
        row.y += body->height;
    return row;
}

static int tree_width(const tui_browser *browser)
{
    int spare = COLS - TEXT_WIDTH - GUTTER;
    if (spare >= NARROWEST_TREE && (!browser->tree_hidden || browser->focus == FOCUS_TREE))
        return spare < WIDEST_TREE ? spare : WIDEST_TREE;
    if (browser->focus != FOCUS_TREE)
        return 0;
    return COLS < 2 * NARROWEST_TREE ? COLS : (int)vh_max((size_t)COLS / 3, NARROWEST_TREE);
}

static void arrange_panes(tui_browser *browser)
{
    tui_box body = browser->body_box, *text = &browser->text.box;
    tui_box tree = { body.y, 0, body.height, tree_width(browser) };
    browser->tree.follow |= tree.height != browser->tree.box.height;
    browser->tree.box = tree;
    *text = body;
    if (tree.width > 0) {
        text->x = tree.width + GUTTER;
        text->width = COLS > text->x ? COLS - text->x : 0;
    }

    vh_dialogue_options *settings = vh_dialogue_settings(browser->dialogue);
    unsigned width = (unsigned)text->width;
    if (!browser->options->fixed_width && width > 0 && settings->width != width) {
        settings->width = width;
        if (browser->text.page.links.count > 0) /* only lists depend on the width */
            tui_lay_out_again(browser);
    }
    if (width > 0)
        tui_view_scroll(&browser->text, 0);
}

void tui_arrange(tui_browser *browser)
{
    tui_box body = { 0, 0, LINES, COLS };
    browser->hint_box = take_row(&body, false, 3);
    browser->prompt_box = take_row(&body, false, 0);
    browser->title_box = take_row(&body, true, 1);
    browser->body_box = browser->finder.box = browser->key_list.box = body;
    arrange_panes(browser);
    if (browser->focus == FOCUS_KEYS) {
        tui_page_free(&browser->key_list.page);
        tui_list_keys(&browser->key_list.page, (size_t)COLS);
        tui_view_scroll(&browser->key_list, 0);
    }
}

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
    const tui_options *options = browser->options;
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
    return tui_tabulate(&browser->candidates, browser->first_candidate, (size_t)COLS,
                        (size_t)browser->body_box.height / 2, rows);
}

/* The bottom line */

/* Each is a key and its use. The last is shown even if some before it must be left out. */
static void add_hints(vh_lines *hints, tui_browser *browser)
{
    const char *arrows = tui_symbol("↑↓", "Up/Down");
    const tui_view *text = &browser->text;
    bool more = tui_view_has_more(text);
    vh_buffer all = { 0 };
    vh_str name;
    if (browser->focus == FOCUS_PROMPT && !tui_reply_is_empty(browser)) {
        vh_buffer_printf(&all, "Return show|Tab complete|^C clear|F1 keys|^D quit");
    } else if (browser->focus == FOCUS_PROMPT) {
        vh_place at = vh_dialogue_context(browser->dialogue);
        bool at_top = !at.topic && at.book == vh_shelf_first(vh_dialogue_shelf(browser->dialogue));
        vh_buffer_printf(&all, "%s|%s %s|Return %s|^F search|F1 keys|^D quit",
                         more ? "Space more" : "Tab complete", arrows,
                         tui_view_shows_all(text) ? "browse" : "scroll", at_top ? "quit" : "up");
    } else if (browser->focus == FOCUS_TEXT) {
        vh_buffer_printf(&all, "%s%s|%s tree|/ search|Esc prompt|? keys|[ back|q quit",
                         tui_view_link(text, &name) ? "Return open"
                         : more                     ? "Space more"
                                                    : "J next",
                         text->page.links.count > 0 ? "|Tab link" : "", tui_symbol("←", "h"));
    } else if (browser->focus == FOCUS_TREE) {
        vh_buffer_printf(&all, "%s topics|%s fold|Return read|/ search|Esc prompt|? keys|q quit",
                         arrows, tui_symbol("←→", "h/l"));
    } else if (browser->focus == FOCUS_SEARCH) {
        vh_buffer_printf(&all, "Return accept|%s other matches|Esc cancel", arrows);
    } else if (browser->focus == FOCUS_FINDER) {
        vh_buffer_printf(&all, "%s choose|Return open|%sEsc close", arrows,
                         browser->finder.running ? "^C stop|" : "");
    } else {
        vh_buffer_printf(&all, "%sEsc close",
                         tui_view_has_more(&browser->key_list) ? "Space more|" : "");
    }
    for (vh_str rest = vh_buffer_str(&all); rest.length;)
        vh_lines_add(hints, vh_str_split(&rest, "|"));
    vh_buffer_free(&all);
}

static void draw_hints(tui_browser *browser)
{
    static const char gap[] = "   ";
    vh_lines hints = { 0 };
    add_hints(&hints, browser);
    tui_brush brush = tui_brush_in(browser->hint_box, 0);
    for (size_t i = 0, count = vh_lines_count(&hints); i < count; i++) {
        vh_str hint = vh_lines_at(&hints, i), last = vh_lines_at(&hints, count - 1);
        size_t needed = tui_width(hint) + sizeof gap - 1 + tui_width(last);
        if (i < count - 1 && brush.x + (long)needed > brush.right)
            continue;
        size_t key = vh_str_find(hint, " ");
        tui_paint(&brush, vh_str_head(hint, key), LOOK_STRONG);
        tui_paint(&brush, vh_str_from(hint, key), LOOK_FAINT);
        tui_paint_text(&brush, gap, LOOK_PLAIN);
    }
    vh_lines_free(&hints);
}

static void wrap_message(vh_str message, vh_lines *out)
{
    while (message.length) {
        tui_rows rows = { .text = vh_str_split(&message, "\n"), .width = (size_t)COLS - 1 };
        while (tui_next_row(&rows))
            vh_lines_add(out, vh_str_from(vh_str_head(rows.text, rows.end), rows.start));
    }
}

/* A message that the bottom line cannot hold goes above the prompt. */
static void draw_notes(tui_browser *browser)
{
    tui_look look = browser->message_is_trouble ? LOOK_TROUBLE : LOOK_STRONG;
    vh_lines rows = { 0 };
    wrap_message(vh_buffer_str(&browser->message), &rows);
    if (browser->flaws_heard > 1) {
        size_t start = rows.bytes.length;
        vh_buffer_printf(&rows.bytes, SAY_MORE_FLAWS, browser->flaws_heard);
        vh_lines_end_line(&rows, start);
    }
    if (vh_lines_count(&rows) == 1 && browser->hint_box.height > 0) {
        tui_brush brush = tui_brush_in(browser->hint_box, 0);
        tui_paint(&brush, vh_lines_at(&rows, 0), look);
    } else {
        if (vh_lines_count(&browser->candidates) > 0) {
            tui_tabulate_candidates(browser, &rows);
            look = LOOK_LINK;
        }
        draw_panel(browser, &rows, look);
        draw_hints(browser);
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
    tui_typed line = tui_editor_line(is_query ? browser->query : browser->reply);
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
