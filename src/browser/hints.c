/* hints.c - the bottom line, which names the keys that matter now. */
#include "browser/browser.h"

#define GAP "   "

static void add_hint(vh_lines *hints, const char *key, const char *use)
{
    size_t start = hints->bytes.length;
    vh_buffer_printf(&hints->bytes, "%s %s", key, use);
    vh_lines_end_line(hints, start);
}

static const char *up_and_down(void)
{
    return tui_symbol("↑↓", "Up/Down");
}

static bool return_would_leave(const tui_browser *browser)
{
    vh_place at = vh_dialogue_context(browser->dialogue);
    const vh_book *main_library = vh_search_list_main(vh_dialogue_search_list(browser->dialogue));
    return !at.topic && (!main_library || at.book == main_library);
}

static void add_prompt_hints(vh_lines *hints, const tui_browser *browser)
{
    if (tui_reply_is_empty(browser)) {
        if (tui_view_has_more(&browser->text))
            add_hint(hints, "Space", "more");
        else
            add_hint(hints, "Tab", "complete");
        add_hint(hints, up_and_down(), tui_view_shows_all(&browser->text) ? "browse" : "scroll");
        add_hint(hints, "Return", return_would_leave(browser) ? "quit" : "up");
        add_hint(hints, "^F", "search");
    } else {
        add_hint(hints, "Return", "show");
        add_hint(hints, "Tab", "complete");
        add_hint(hints, "^C", "clear");
    }
    add_hint(hints, "F1", "keys");
    add_hint(hints, "^D", "quit");
}

static void add_text_hints(vh_lines *hints, const tui_browser *browser)
{
    vh_str name;
    if (tui_view_link(&browser->text, &name))
        add_hint(hints, "Return", "open");
    else if (tui_view_has_more(&browser->text))
        add_hint(hints, "Space", "more");
    else
        add_hint(hints, "J", "next");
    if (browser->text.page.links.count > 0)
        add_hint(hints, "Tab", "link");
    add_hint(hints, tui_symbol("←", "h"), "tree");
    add_hint(hints, "/", "search");
    add_hint(hints, "Esc", "prompt");
    add_hint(hints, "?", "keys");
    add_hint(hints, "[", "back");
    add_hint(hints, "q", "quit");
}

static void add_tree_hints(vh_lines *hints, const tui_browser *browser)
{
    (void)browser;
    add_hint(hints, up_and_down(), "topics");
    add_hint(hints, tui_symbol("←→", "h/l"), "fold");
    add_hint(hints, "Return", "read");
    add_hint(hints, "/", "search");
    add_hint(hints, "Esc", "prompt");
    add_hint(hints, "?", "keys");
    add_hint(hints, "q", "quit");
}

static void add_search_hints(vh_lines *hints, const tui_browser *browser)
{
    (void)browser;
    add_hint(hints, "Return", "accept");
    add_hint(hints, up_and_down(), "other matches");
    add_hint(hints, "Esc", "cancel");
}

static void add_finder_hints(vh_lines *hints, const tui_browser *browser)
{
    add_hint(hints, up_and_down(), "choose");
    add_hint(hints, "Return", "open");
    if (browser->finder.running)
        add_hint(hints, "^C", "stop");
    add_hint(hints, "Esc", "close");
}

static void add_key_list_hints(vh_lines *hints, const tui_browser *browser)
{
    if (tui_view_has_more(&browser->key_list))
        add_hint(hints, "Space", "more");
    add_hint(hints, "Esc", "close");
}

static void (*const add_hints_for[FOCUS_COUNT])(vh_lines *, const tui_browser *) = {
    [FOCUS_PROMPT] = add_prompt_hints, [FOCUS_TEXT] = add_text_hints,
    [FOCUS_TREE] = add_tree_hints,     [FOCUS_SEARCH] = add_search_hints,
    [FOCUS_FINDER] = add_finder_hints, [FOCUS_KEYS] = add_key_list_hints,
};

/* The last hint is the way out, and is shown even if some before it must be left out. */
void tui_draw_hints(const tui_browser *browser)
{
    vh_lines hints = { 0 };
    add_hints_for[browser->focus](&hints, browser);
    tui_brush brush = tui_brush_in(browser->hint_box, 0);
    for (size_t i = 0, count = vh_lines_count(&hints); i < count; i++) {
        vh_str hint = vh_lines_at(&hints, i), last = vh_lines_at(&hints, count - 1);
        size_t needed = tui_width(hint) + VH_STR(GAP).length + tui_width(last);
        if (i < count - 1 && brush.x + (long)needed > brush.right)
            continue;
        size_t key = vh_str_find(hint, " ");
        tui_paint(&brush, vh_str_head(hint, key), LOOK_STRONG);
        tui_paint(&brush, vh_str_from(hint, key), LOOK_FAINT);
        tui_paint_text(&brush, GAP, LOOK_PLAIN);
    }
    vh_lines_free(&hints);
}
