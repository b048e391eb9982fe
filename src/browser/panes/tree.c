/* panes.c - the commands that move in the text, the tree and the lists, by key or by mouse. */
#include "browser/browser.h"

#include "browser/messages.h"

enum { WHEEL_ROWS = 3 };

/* The focus */

void tui_focus_prompt(tui_browser *browser)
{
    browser->focus = FOCUS_PROMPT;
    browser->text.at.has_link = false;
}

void tui_focus_tree(tui_browser *browser)
{
    browser->focus = FOCUS_TREE;
    browser->text.at.has_link = false;
    browser->tree.follow = true;
}

/* Goes where the arrows will be of use. */
void tui_focus_panes(tui_browser *browser)
{
    if (tui_view_shows_all(&browser->text) && !tui_view_is_cut(&browser->text))
        tui_focus_tree(browser);
    else
        browser->focus = FOCUS_TEXT;
}

/* True while a search or the list of keys has borrowed the keyboard. */
bool tui_is_covered(const tui_browser *browser)
{
    tui_focus focus = browser->focus;
    return focus == FOCUS_SEARCH || focus == FOCUS_FINDER || focus == FOCUS_KEYS;
}

void tui_cover(tui_browser *browser, tui_focus focus)
{
    if (!tui_is_covered(browser))
        browser->focus_beneath = browser->focus;
    browser->focus = focus;
    tui_finder_stop(&browser->finder);
}

void tui_uncover(tui_browser *browser)
{
    browser->focus = browser->focus_beneath;
    tui_finder_stop(&browser->finder);
}

void tui_show_keys(tui_browser *browser)
{
    tui_cover(browser, FOCUS_KEYS);
    browser->key_list.at = (tui_position){ 0 };
}

/* The tree */

static void move_in_tree(tui_browser *browser, tui_node *node)
{
    if (node && node != browser->tree.cursor)
        tui_visit_node(browser, node);
}

static void unfold(tui_browser *browser)
{
    vh_error error;
    tui_check(browser, tui_outline_unfold(&browser->tree, browser->tree.cursor, &error), &error);
}

static void go_deeper(tui_browser *browser)
{
    tui_node *node = browser->tree.cursor;
    if (node->state == NODE_UNFOLDED)
        tui_visit_node(browser, node->children);
    else
        unfold(browser);
    if (node->state == NODE_LEAF)
        browser->focus = FOCUS_TEXT;
}

void tui_go_to_parent(tui_browser *browser)
{
    move_in_tree(browser, tui_node_parent(browser->tree.cursor));
}

static void go_shallower(tui_browser *browser)
{
    if (browser->tree.cursor->state == NODE_UNFOLDED)
        browser->tree.cursor->state = NODE_FOLDED;
    else
        tui_go_to_parent(browser);
}

void tui_next_topic(tui_browser *browser, int direction)
{
    vh_error ignored; /* visiting the node will report it */
    tui_node *from = browser->tree.cursor, *to;
    if (direction > 0) {
        tui_outline_unfold(&browser->tree, from, &ignored);
        to = tui_node_step(from, 1);
    } else {
        /* What is read just before is the last descendant of the row above. */
        for (tui_node *seen = NULL; (to = tui_node_step(from, -1)) != seen; seen = to)
            tui_outline_unfold(&browser->tree, to, &ignored);
    }
    move_in_tree(browser, to);
}

/* Moving in whatever has the focus */

static tui_view *view_in_front(tui_browser *browser)
{
    return browser->focus == FOCUS_KEYS ? &browser->key_list : &browser->text;
}

static void move_rows(tui_browser *browser, long rows)
{
    if (browser->focus == FOCUS_TREE)
        move_in_tree(browser, tui_node_step(browser->tree.cursor, rows));
    else if (browser->focus == FOCUS_FINDER)
        tui_finder_move(&browser->finder, rows);
    else
        tui_view_scroll(view_in_front(browser), rows);
}

/* A row of the old screen stays, to read on from. */
static long screenful(const tui_browser *browser)
{
    return browser->body_box.height > 1 ? browser->body_box.height - 1 : 1;
}

void tui_move_line(tui_browser *browser, int direction)
{
    if (browser->focus == FOCUS_PROMPT)
        tui_focus_panes(browser);
    move_rows(browser, direction);
}

void tui_move_screen(tui_browser *browser, int direction)
{
    move_rows(browser, direction * screenful(browser));
}

void tui_scroll_screen(tui_browser *browser, int direction)
{
    tui_view_scroll(view_in_front(browser), direction * screenful(browser));
}

void tui_scroll_half(tui_browser *browser, int direction)
{
    tui_view_scroll(&browser->text, direction * ((screenful(browser) + 1) / 2));
}

void tui_move_to_end(tui_browser *browser, int direction)
{
    if (browser->focus == FOCUS_TREE)
        move_in_tree(browser, tui_outline_end(&browser->tree, direction));
    else
        tui_view_jump(&browser->text, direction);
}

void tui_move_across(tui_browser *browser, int direction)
{
    long columns = direction * (browser->text.box.width / 2L + 1);
    if (browser->focus == FOCUS_TREE && direction > 0)
        go_deeper(browser);
    else if (browser->focus == FOCUS_TREE)
        go_shallower(browser);
    else if (!tui_view_shift(&browser->text, columns) && direction < 0)
        tui_focus_tree(browser);
}

void tui_next_link(tui_browser *browser, int direction)
{
    if (tui_view_next_link(&browser->text, direction))
        browser->focus = FOCUS_TEXT;
    else
        tui_say(browser, SAY_NO_LINKS);
}

void tui_open(tui_browser *browser)
{
    vh_str name;
    if (browser->focus == FOCUS_TREE) {
        tui_step *step = tui_trail_present(&browser->trail);
        if (step && step->request) /* the page may be a "Sorry", or the prompt elsewhere */
            tui_visit_node(browser, browser->tree.cursor);
        if (step)
            tui_trail_present(&browser->trail)->in_passing = false;
        unfold(browser);
        browser->focus = FOCUS_TEXT;
    } else if (tui_view_link(&browser->text, &name)) {
        tui_follow_link(browser);
    } else {
        tui_view_scroll(&browser->text, 1);
    }
}

void tui_toggle_wrap(tui_browser *browser)
{
    browser->text.wrap = !browser->text.wrap;
    tui_say(browser, "%s", browser->text.wrap ? SAY_WRAPPING : SAY_NOT_WRAPPING);
}

void tui_toggle_tree(tui_browser *browser)
{
    browser->tree_hidden = browser->tree.box.width > 0;
    if (browser->tree_hidden)
        browser->focus = FOCUS_TEXT;
    else
        tui_focus_tree(browser);
}

/* The mouse */

static void click_in_tree(tui_browser *browser, int y)
{
    tui_node *node = tui_outline_node_at(&browser->tree, y);
    tui_focus_tree(browser);
    if (node == browser->tree.cursor && node->state == NODE_UNFOLDED) {
        node->state = NODE_FOLDED;
    } else if (node) {
        tui_visit_node(browser, node);
        unfold(browser);
    }
    browser->tree.follow = false; /* rows must not move from under the pointer */
}

static void click(tui_browser *browser, int y, int x)
{
    if (browser->focus == FOCUS_KEYS) {
        tui_uncover(browser);
    } else if (browser->focus == FOCUS_FINDER) {
        if (tui_box_has(browser->body_box, y, x) && tui_finder_select_at(&browser->finder, y))
            tui_accept_query(browser);
    } else if (tui_box_has(browser->tree.box, y, x)) {
        click_in_tree(browser, y);
    } else if (tui_box_has(browser->text.box, y, x)) {
        browser->focus = FOCUS_TEXT;
        if (tui_view_link_at(&browser->text, y, x))
            tui_follow_link(browser);
    } else if (y >= browser->prompt_box.y) {
        tui_focus_prompt(browser);
    }
}

static void turn_wheel(tui_browser *browser, tui_pointer pointer)
{
    long rows = pointer.wheel * WHEEL_ROWS;
    if (browser->focus == FOCUS_FINDER)
        tui_finder_move(&browser->finder, rows);
    else if (browser->focus != FOCUS_KEYS && tui_box_has(browser->tree.box, pointer.y, pointer.x))
        browser->tree.top = tui_node_step(browser->tree.top, rows);
    else
        tui_view_scroll(view_in_front(browser), rows);
}

void tui_use_mouse(tui_browser *browser)
{
    for (tui_pointer pointer; tui_screen_pointer(&pointer);) {
        tui_clear_message(browser); /* not sooner, or the release would clear the press's own */
        if (pointer.wheel)
            turn_wheel(browser, pointer);
        else
            click(browser, pointer.y, pointer.x);
    }
}
