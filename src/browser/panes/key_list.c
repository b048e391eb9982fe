/* key_list.c - the list of keys, made from the key table. Any key that it has no use for closes it.
 */
#include "browser/browser.h"

#include "base/styled.h"

enum { NAMES_WIDTH = 17, COLUMN_WIDTH = 39, INDENT = 1 };

/* Making the page */

typedef struct {
    vh_buffer text, styles;
} list_line;

static void add_names(vh_buffer *out, const int *keys)
{
    for (const int *key = keys; *key; key++)
        vh_buffer_printf(out, "%s%s", key > keys ? " " : "", key_short_name(*key).text);
}

/* Gives a style to what has been added since the last call, then adds blanks up to a column. */
static void end_cell(list_line *line, char style, size_t column)
{
    vh_buffer_repeat(&line->styles, style, line->text.length - line->styles.length);
    size_t width = painted_width(vh_buffer_str(&line->text));
    size_t blanks = column > width ? column - width : 1;
    vh_buffer_repeat(&line->text, ' ', blanks);
    vh_buffer_repeat(&line->styles, 0, blanks);
}

/* A row that is NULL makes an empty entry. */
static void add_entry(list_line *line, const key_row *row, size_t column)
{
    if (row && row->sets) {
        add_names(&line->text, row->keys);
        vh_buffer_add_text(&line->text, row->opposite[0] ? ", " : "");
        add_names(&line->text, row->opposite);
        end_cell(line, VH_BOLD, column + NAMES_WIDTH);
    }
    if (row)
        vh_buffer_add_text(&line->text, row->summary);
    end_cell(line, row && !row->sets ? VH_UNDERLINE : 0, column + COLUMN_WIDTH);
}

static void add_line(text_page *page, const key_row *left, const key_row *right)
{
    list_line line = { { 0 }, { 0 } };
    add_entry(&line, left, 0);
    add_entry(&line, right, COLUMN_WIDTH);
    page_add(page, &(vh_line){
                       .kind = VH_LINE_TEXT,
                       .indent = INDENT,
                       .text = vh_str_trim_end(vh_buffer_str(&line.text)),
                       .styles = line.styles.failed ? NULL : (const uint8_t *)line.styles.data,
                   });
    vh_buffer_free(&line.text);
    vh_buffer_free(&line.styles);
}

/* The row on a line of the list, were it one column. NULL for an empty line, or past the end. */
static const key_row *row_on_line(size_t line)
{
    for (const key_row *row = key_rows; row < key_rows + key_row_count; row++) {
        if (row > key_rows && !row->sets && line-- == 0)
            return NULL;
        if (row->summary && line-- == 0)
            return row;
    }
    return NULL;
}

/* If there is room for two columns, the last title starts the right one. */
static text_page list_keys(size_t width)
{
    size_t count = 0, last_title = 0;
    for (; row_on_line(count) || row_on_line(count + 1); count++)
        if (!row_on_line(count))
            last_title = count + 1;

    text_page page = { 0 };
    size_t split = width >= INDENT + 2 * COLUMN_WIDTH ? last_title : count + 1;
    for (size_t i = 0; i + 1 < split || split + i < count; i++)
        add_line(&page, i < split ? row_on_line(i) : NULL, row_on_line(split + i));
    return page;
}

/* The pane */

static void close_list(pane *self)
{
    text_view *view = self->state;
    page_free(&view->page);
}

static void enter(pane *self)
{
    text_view_restore(self->state, (view_state){ 0 });
}

static void lay_out(pane *self, screen_box box)
{
    if (!has_focus(self))
        return;
    text_page page = list_keys((size_t)box.width);
    text_view_set_page(self->state, &page);
    text_view_set_box(self->state, box);
}

static void draw(pane *self)
{
    text_view_draw(self->state, (match_highlight){ 0 });
}

static void add_title(pane *self, vh_buffer *name, vh_buffer *progress)
{
    vh_buffer_add_text(name, "Keys");
    text_view_add_progress(progress, self->state);
}

static void add_hints(pane *self, hint_line *line)
{
    if (text_view_has_more(self->state))
        hint(line, ACTION_SCROLL_SCREEN, "more");
    hint(line, ACTION_CANCEL, "close");
}

static bool act(pane *self, key_command command)
{
    text_view *view = self->state;
    switch (command.action) {
    case ACTION_MOVE_LINE:
        text_view_scroll(view, command.direction);
        return true;
    case ACTION_MOVE_SCREEN:
    case ACTION_SCROLL_SCREEN:
        text_view_scroll(view, command.direction * box_screenful(view->box));
        return true;
    case ACTION_CANCEL:
    case ACTION_INTERRUPT:
        focus_return(self->browser);
        return true;
    default:
        return false;
    }
}

static void type(pane *self, key_press key)
{
    (void)key;
    focus_return(self->browser);
}

static void click(pane *self, int y, int x)
{
    (void)y;
    (void)x;
    focus_return(self->browser);
}

static void wheel(pane *self, long rows)
{
    text_view_scroll(self->state, rows);
}

const pane_type key_list_pane = {
    .state_size = sizeof(text_view),
    .area = AREA_BODY,
    .key_sets = KEYS_LIST,
    .entry = ACTION_LIST_KEYS,
    .borrows_focus = true,
    .close = close_list,
    .enter = enter,
    .lay_out = lay_out,
    .draw = draw,
    .title = add_title,
    .hints = add_hints,
    .act = act,
    .type = type,
    .click = click,
    .wheel = wheel,
};
