/* arrange.c - where the parts of the browser go, at the present size and focus. */
#include "browser/browser.h"

enum {
    TEXT_WIDTH = 86, /* 80 columns, and the indent that HELP puts in front of them */
    GUTTER = 2,
    NARROWEST_TREE = 22,
    WIDEST_TREE = 36,
};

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
