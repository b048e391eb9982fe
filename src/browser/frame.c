#include "browser/browser.h"

enum {
    TEXT_WIDTH = 86, /* 80 columns, and the indent that HELP puts in front of them */
    GUTTER = 2,
    NARROWEST_SIDE = 22,
    WIDEST_SIDE = 36,
};

static pane_area focused_area(browser_state *browser)
{
    return focus_pane(browser)->type->area;
}

/* Laying out */

/* Takes a row off the top or the bottom of the body, if that leaves it enough. */
static screen_box take_row(screen_box *body, bool from_top, int rows_to_leave)
{
    screen_box row = *body;
    row.height = body->height > rows_to_leave;
    body->height -= row.height;
    if (from_top)
        body->y += row.height;
    else
        row.y += body->height;
    return row;
}

static int side_width(browser_state *browser)
{
    bool focused = focused_area(browser) == AREA_SIDE;
    int spare = COLS - TEXT_WIDTH - GUTTER;
    if (spare >= NARROWEST_SIDE && (!browser->frame.side_hidden || focused))
        return spare < WIDEST_SIDE ? spare : WIDEST_SIDE;
    if (!focused)
        return 0;
    return COLS < 2 * NARROWEST_SIDE ? COLS : (int)vh_max((size_t)COLS / 3, NARROWEST_SIDE);
}

void frame_lay_out(browser_state *browser)
{
    frame_state *frame = &browser->frame;
    frame->body = (screen_box){ 0, 0, LINES, COLS };
    frame->hints = take_row(&frame->body, false, 3);
    frame->prompt = take_row(&frame->body, false, 0);
    frame->title = take_row(&frame->body, true, 1);
    frame->side = frame->main = frame->body;
    frame->side.width = side_width(browser);
    if (frame->side.width > 0)
        frame->main.x = frame->side.width + GUTTER;

    /* Help text has its lines broken already, and a narrower box would make them ragged. So where
     * there is no room for both, the side pushes the text off the right edge for the moment. */
    const vh_book *shown = browser->nav.shown.book;
    bool refills = shown && vh_book_has_pages(shown) && COLS - frame->main.x >= TEXT_WIDTH / 2;
    if (COLS - frame->main.x >= TEXT_WIDTH || refills)
        frame->main.width = COLS - frame->main.x;

    const screen_box boxes[] = {
        [AREA_PROMPT] = frame->prompt,
        [AREA_MAIN] = frame->main,
        [AREA_SIDE] = frame->side,
        [AREA_BODY] = frame->body,
    };
    for (pane *each = browser->panes; each < browser->panes + PANE_COUNT; each++)
        PANE_CALL(lay_out, each, boxes[each->type->area]);
}

void frame_toggle_side(browser_state *browser)
{
    browser->frame.side_hidden = browser->frame.side.width > 0;
    focus_move(browser, browser->frame.side_hidden ? PANE_TEXT : PANE_TREE);
}

pane *frame_pane_at(browser_state *browser, int y, int x)
{
    if (focused_area(browser) == AREA_BODY)
        return focus_pane(browser);
    if (box_contains(browser->frame.side, y, x))
        return &browser->panes[PANE_TREE];
    return &browser->panes[y >= browser->frame.prompt.y ? PANE_PROMPT : PANE_TEXT];
}

/* Drawing */

static void draw_title(browser_state *browser)
{
    vh_buffer name = { 0 }, progress = { 0 };
    pane *focused = focus_pane(browser);
    pane *titled = focused->type->title ? focused : &browser->panes[PANE_TEXT];
    titled->type->title(titled, &name, &progress);

    paint_brush brush = brush_in(browser->frame.title, 0);
    long progress_x = COLS - 1 - (long)progress.length;
    if (progress_x < COLS / 3)
        progress_x = COLS;
    paint_text(&brush, " ", LOOK_BAR);
    paint_tail(&brush, vh_buffer_str(&name), vh_max((size_t)progress_x, 3) - 3, LOOK_BAR);
    paint_blanks_to(&brush, progress_x, LOOK_BAR);
    paint_str(&brush, vh_buffer_str(&progress), LOOK_BAR);
    paint_blanks_to(&brush, COLS, LOOK_BAR);
    vh_buffer_free(&name);
    vh_buffer_free(&progress);
}

static void draw_body(browser_state *browser)
{
    const frame_state *frame = &browser->frame;
    if (focused_area(browser) == AREA_BODY) {
        PANE_CALL(draw, focus_pane(browser));
        return;
    }
    PANE_CALL(draw, &browser->panes[PANE_TREE]);
    for (int row = 0; frame->side.width > 0 && row < frame->side.height; row++) {
        paint_brush brush = brush_in(frame->body, row);
        brush.x = frame->side.width;
        paint_text(&brush, "│", LOOK_FAINT);
    }
    PANE_CALL(draw, &browser->panes[PANE_TEXT]);
}

/* Covers the foot of the body with rows of text, under a rule. */
static void draw_panel(screen_box body, const vh_lines *rows, text_look look)
{
    size_t count = vh_min(vh_lines_count(rows), (size_t)body.height);
    int first = body.height - (int)count;
    if (count > 0 && first > 0) {
        paint_brush brush = brush_in(body, first - 1);
        while (brush.x < brush.right)
            paint_text(&brush, "─", LOOK_FAINT);
    }
    for (size_t i = 0; i < count; i++) {
        paint_brush brush = brush_in(body, first + (int)i);
        paint_text(&brush, " ", LOOK_PLAIN);
        paint_str(&brush, vh_lines_at(rows, vh_lines_count(rows) - count + i), look);
        paint_blanks_to(&brush, brush.right, LOOK_PLAIN);
    }
}

static void draw_hints(browser_state *browser)
{
    hint_line line = { .key_sets = focus_key_sets(browser) };
    PANE_CALL(hints, focus_pane(browser), &line);
    hints_draw(&line, browser->frame.hints);
    vh_lines_free(&line.hints);
}

/* A message that the bottom line cannot hold goes above the prompt, unless choices are there. */
static void draw_messages(browser_state *browser)
{
    const frame_state *frame = &browser->frame;
    vh_lines message = { 0 }, choices = { 0 };
    status_add_rows(browser, (size_t)COLS - 1, &message);
    if (vh_lines_count(&message) == 1 && frame->hints.height > 0) {
        paint_brush brush = brush_in(frame->hints, 0);
        paint_str(&brush, vh_lines_at(&message, 0), status_look(browser));
    } else {
        PANE_CALL(choices, focus_pane(browser), &choices);
        if (vh_lines_count(&choices) > 0)
            draw_panel(frame->body, &choices, LOOK_LINK);
        else
            draw_panel(frame->body, &message, status_look(browser));
        draw_hints(browser);
    }
    vh_lines_free(&message);
    vh_lines_free(&choices);
}

/* The line slides left to keep the cursor in sight. */
static void draw_input(browser_state *browser)
{
    pane *focused = focus_pane(browser);
    bool active = focused->type->input != NULL;
    pane *owner = active ? focused : &browser->panes[PANE_PROMPT];
    pane_input input = owner->type->input(owner);
    typed_line line = line_editor_line(input.editor);
    size_t cursor =
        painted_width(vh_str_of(input.prompt)) + painted_width(vh_str_head(line.text, line.cursor));
    size_t slide = cursor - vh_min(cursor, (size_t)COLS - 1);

    paint_brush brush = brush_in(browser->frame.prompt, 0);
    brush.x = (long)(cursor - slide);
    if (active && !input.cursor_in_body)
        paint_cursor(&brush);
    brush.x = -(long)slide;
    paint_text(&brush, input.prompt, active ? LOOK_STRONG : LOOK_FAINT);
    paint_str(&brush, line.text, input.selected ? LOOK_SELECTED : active ? LOOK_PLAIN : LOOK_FAINT);
}

void frame_draw(browser_state *browser)
{
    erase();
    draw_title(browser);
    draw_input(browser); /* before the body, so that it has first call on the cursor */
    draw_body(browser);
    draw_messages(browser);
    paint_finish(browser->frame.main);
}
