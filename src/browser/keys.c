/* keys.c - what each key does. The same table makes the list that F1 shows. */
#include "browser/browser.h"

#include "base/styled.h"

/* Where a binding applies. */
enum {
    PROMPT = 1 << FOCUS_PROMPT,
    TEXT = 1 << FOCUS_TEXT,
    TREE = 1 << FOCUS_TREE,
    SEARCH = 1 << FOCUS_SEARCH,
    FINDER = 1 << FOCUS_FINDER,
    KEYS = 1 << FOCUS_KEYS,
    EMPTY_PROMPT = 1 << FOCUS_COUNT,
    UNQUOTED_PROMPT = EMPTY_PROMPT << 1,

    PANES = TEXT | TREE,
    QUERY = SEARCH | FINDER,
    UNCOVERED = PROMPT | PANES,
    ANYWHERE = UNCOVERED | QUERY | KEYS,
};

enum {
    UP = NAMED(KEY_UP),
    DOWN = NAMED(KEY_DOWN),
    LEFT = NAMED(KEY_LEFT),
    RIGHT = NAMED(KEY_RIGHT),
    HOME = NAMED(KEY_HOME),
    END = NAMED(KEY_END),
    PAGE_UP = NAMED(KEY_PPAGE),
    PAGE_DOWN = NAMED(KEY_NPAGE),
    BACK_TAB = NAMED(KEY_BTAB),
    ALT_LEFT = NAMED(KEY_ALT_LEFT),
    ALT_RIGHT = NAMED(KEY_ALT_RIGHT),
    F1 = NAMED(KEY_F(1)),
    F4 = NAMED(KEY_F(4)),
    ESC = TTY_ESCAPE,
};

enum { MOST_KEYS = 3 };

/* The first row that fits is used. A row with a summary is listed under the title above it. */
static const struct binding {
    unsigned where;
    const char *summary;
    int keys[MOST_KEYS + 1], opposite[MOST_KEYS + 1];
    void (*run)(tui_browser *);
    void (*step)(tui_browser *, int direction); /* 1 for `keys`, -1 for `opposite` */
} bindings[] = {
    /* clang-format off */
    { .summary = "At the prompt" },
    { PROMPT, "show; alone, climb", { '\r' }, .run = tui_give_reply },
    { UNQUOTED_PROMPT, "show this level", { '?' }, .run = tui_show_context },
    { PROMPT, "complete", { '\t' }, .run = tui_complete_reply },
    { EMPTY_PROMPT, "move in the panes", { DOWN }, { UP }, .step = tui_move_line },
    { EMPTY_PROMPT, "go to the tree", { LEFT }, .run = tui_focus_tree },
    { EMPTY_PROMPT, "next screen", { ' ' }, .step = tui_scroll_screen },
    { PROMPT, "recall replies", { CONTROL('N') }, { CONTROL('P'), CONTROL('B') },
      .step = tui_recall_reply },
    { PROMPT, NULL, { DOWN }, { UP }, .step = tui_recall_reply },
    { PROMPT, "go to the panes", { ESC }, .run = tui_focus_panes },

    { QUERY, NULL, { '\r' }, .run = tui_accept_query },
    { QUERY, NULL, { ESC }, .run = tui_cancel_query },
    { SEARCH, NULL, { DOWN, CONTROL('N') }, { UP, CONTROL('P') }, .step = tui_next_match },
    { FINDER, NULL, { DOWN, CONTROL('N'), '\t' }, { UP, CONTROL('P'), BACK_TAB },
      .step = tui_move_line },
    { KEYS, NULL, { DOWN, 'j' }, { UP, 'k' }, .step = tui_move_line },
    { KEYS, NULL, { ' ' }, { 'b' }, .step = tui_scroll_screen },
    { KEYS, NULL, { F1 }, .run = tui_uncover },

    { .summary = "Anywhere" },
    { ANYWHERE, "search all libraries", { CONTROL('F') }, .run = tui_search_all },
    { ANYWHERE, "screen down, up", { PAGE_DOWN }, { PAGE_UP }, .step = tui_move_screen },
    { UNCOVERED, "forward, back", { ALT_RIGHT }, { ALT_LEFT }, .step = tui_retrace },
    { UNCOVERED, "edit the topic", { F4 }, .run = tui_edit_topic },
    { UNCOVERED, "offered manual page", { CONTROL('O') }, .run = tui_open_manual },
    { ANYWHERE, "clear, or stop", { CONTROL('C') }, .run = tui_interrupt },
    { ANYWHERE, "redraw", { CONTROL('L') }, .run = tui_redraw },
    { ANYWHERE, "these keys", { F1 }, .run = tui_show_keys },
    { ANYWHERE, "leave, or suspend", { CONTROL('Z') }, .run = tui_leave_or_suspend },
    { ANYWHERE, "leave", { CONTROL('D') }, .run = tui_leave },
    { ANYWHERE, NULL, { NAMED(KEY_MOUSE) }, .run = tui_use_mouse },

    { .summary = "In the text and the tree" },
    { PANES, "down, up", { 'j', DOWN }, { 'k', UP }, .step = tui_move_line },
    { PANES, "unfold, fold; sideways", { 'l', RIGHT }, { 'h', LEFT }, .step = tui_move_across },
    { PANES, "screen down, up", { ' ', 'f' }, { 'b', CONTROL('B') }, .step = tui_scroll_screen },
    { PANES, "half a screen", { 'd' }, { 'u' }, .step = tui_scroll_half },
    { PANES, "bottom, top", { 'G', END }, { 'g', HOME }, .step = tui_move_to_end },
    { PANES, "next link, previous", { '\t' }, { BACK_TAB }, .step = tui_next_link },
    { PANES, "open", { '\r' }, .run = tui_open },
    { PANES, "next topic, previous", { 'J' }, { 'K' }, .step = tui_next_topic },
    { PANES, "parent topic", { '-' }, .run = tui_go_to_parent },
    { PANES, "forward, back", { ']' }, { '[', TTY_RUBOUT }, .step = tui_retrace },
    { PANES, "search the page", { '/' }, .run = tui_search_page },
    { PANES, "next match, previous", { 'n' }, { 'N' }, .step = tui_next_match },
    { PANES, "wrap long lines", { 'w' }, .run = tui_toggle_wrap },
    { PANES, "hide or show the tree", { 't' }, .run = tui_toggle_tree },
    { PANES, "edit the topic", { 'e', 'v' }, .run = tui_edit_topic },
    { PANES, "these keys", { '?' }, .run = tui_show_keys },
    { PANES, "go to the prompt", { ESC, ':' }, .run = tui_focus_prompt },
    { PANES, "leave", { 'q' }, .run = tui_leave },
    { PANES, NULL, { 'Q' }, .run = tui_leave },
    { PANES, NULL, { CONTROL('V') }, .step = tui_scroll_screen },
    { PANES, NULL, { 0 }, { CONTROL('U') }, .step = tui_scroll_half },
    { PANES, NULL, { '>' }, { '<' }, .step = tui_move_to_end },
    { PANES, NULL, { CONTROL('N'), CONTROL('E') }, { CONTROL('P'), CONTROL('Y'), 'y' },
      .step = tui_move_line },
    /* clang-format on */
};

static const struct key_name {
    int key;
    const char *unicode, *ascii; /* the first is NULL if the second always serves */
    const wchar_t *edits;        /* what libedit is fed, if not the key itself */
} key_names[] = {
    { UP, "↑", "Up", NULL },
    { DOWN, "↓", "Down", NULL },
    { LEFT, "←", "Left", L"\033[D" },
    { RIGHT, "→", "Right", L"\033[C" },
    { HOME, NULL, "Home", L"\001" },
    { END, NULL, "End", L"\005" },
    { PAGE_UP, NULL, "PgUp", NULL },
    { PAGE_DOWN, NULL, "PgDn", NULL },
    { BACK_TAB, NULL, "Shift-Tab", NULL },
    { ALT_LEFT, "Alt-←", "M-Left", NULL },
    { ALT_RIGHT, "Alt-→", "M-Right", NULL },
    { NAMED(KEY_WORD_LEFT), NULL, "^Left", L"\033b" },
    { NAMED(KEY_WORD_RIGHT), NULL, "^Right", L"\033f" },
    { NAMED(KEY_DC), NULL, "Delete", L"\033[3~" },
    { F1, NULL, "F1", NULL },
    { F4, NULL, "F4", NULL },
    { ESC, NULL, "Esc", NULL },
    { TTY_RUBOUT, NULL, "Backspace", NULL },
    { '\r', NULL, "Return", NULL },
    { '\t', NULL, "Tab", NULL },
    { ' ', NULL, "Space", NULL },
};

static const struct key_name *name_of(int key)
{
    for (size_t i = 0; i < ARRAY_LENGTH(key_names); i++)
        if (key_names[i].key == key)
            return &key_names[i];
    return NULL;
}

/* Acting on a key */

static bool is_among(int key, const int *keys)
{
    while (*keys && *keys != key)
        keys++;
    return *keys != 0;
}

static unsigned where_now(const tui_browser *browser)
{
    if (browser->focus != FOCUS_PROMPT)
        return 1U << browser->focus;
    return PROMPT | (tui_reply_is_empty(browser) ? EMPTY_PROMPT : 0) |
           (line_editor_in_quotes(browser->reply) ? 0 : UNQUOTED_PROMPT);
}

static bool run_binding(tui_browser *browser, int key)
{
    unsigned here = where_now(browser);
    for (const struct binding *row = bindings; row < bindings + ARRAY_LENGTH(bindings); row++) {
        int direction = is_among(key, row->keys) - is_among(key, row->opposite);
        if (!(row->where & here) || direction == 0)
            continue;
        if (row->step)
            row->step(browser, direction);
        else
            row->run(browser);
        return true;
    }
    return false;
}

static void edit(tui_browser *browser, const wchar_t *keys)
{
    if (browser->focus == FOCUS_PROMPT)
        line_editor_feed(browser->reply, keys);
    else if (where_now(browser) & QUERY)
        tui_edit_query(browser, keys);
}

static void press(tui_browser *browser, int key)
{
    if (run_binding(browser, key))
        return;
    const struct key_name *name = name_of(key);
    if (browser->focus == FOCUS_KEYS)
        tui_uncover(browser);
    else if (name && name->edits)
        edit(browser, name->edits);
    else if (key > 0)
        edit(browser, (wchar_t[]){ (wchar_t)key, 0 });
}

/* Alt-B and its like edit by words. Anywhere else, Esc and a key are just two quick keys. */
void tui_press(tui_browser *browser, tui_key key)
{
    static const int word_keys[] = { 'b', 'f', 'd', TTY_RUBOUT, 0 };
    unsigned here = where_now(browser);
    bool typing = here & (PROMPT | QUERY) && !(here & EMPTY_PROMPT);
    if (key.after_escape && typing && is_among(key.code, word_keys)) {
        edit(browser, (wchar_t[]){ ESC, (wchar_t)key.code, 0 });
        return;
    }
    if (key.after_escape) {
        press(browser, ESC);
        tui_arrange(browser);
    }
    press(browser, key.code);
}

/* Listing the keys */

enum { NAMES_WIDTH = 17, COLUMN_WIDTH = 39, INDENT = 1 };

static void add_names(vh_buffer *out, const int *keys)
{
    for (const int *key = keys; *key; key++) {
        const struct key_name *name = name_of(*key);
        if (key > keys)
            vh_buffer_add_char(out, ' ');
        if (name)
            vh_buffer_add_text(out, name->unicode ? tui_symbol(name->unicode, name->ascii)
                                                  : name->ascii);
        else if (*key < ' ')
            vh_buffer_printf(out, "^%c", *key + '@');
        else
            vh_buffer_add_char(out, (char)*key);
    }
}

typedef struct {
    vh_buffer text, styles;
} list_row;

/* Gives a style to what has been added since the last call, then adds blanks up to a column. */
static void end_cell(list_row *row, char style, size_t column)
{
    vh_buffer_repeat(&row->styles, style, row->text.length - row->styles.length);
    size_t width = tui_width(vh_buffer_str(&row->text));
    size_t blanks = column > width ? column - width : 1;
    vh_buffer_repeat(&row->text, ' ', blanks);
    vh_buffer_repeat(&row->styles, 0, blanks);
}

/* NULL is an empty line. */
static void add_entry(list_row *row, const struct binding *binding, size_t column)
{
    if (binding && binding->where) {
        add_names(&row->text, binding->keys);
        vh_buffer_add_text(&row->text, binding->opposite[0] ? ", " : "");
        add_names(&row->text, binding->opposite);
        end_cell(row, VH_BOLD, column + NAMES_WIDTH);
    }
    if (binding)
        vh_buffer_add_text(&row->text, binding->summary);
    end_cell(row, binding && !binding->where ? VH_UNDERLINE : 0, column + COLUMN_WIDTH);
}

void tui_list_keys(tui_page *page, size_t width)
{
    const struct binding *entries[2 * ARRAY_LENGTH(bindings)] = { 0 };
    size_t count = 0, last_title = 0;
    for (size_t i = 0; i < ARRAY_LENGTH(bindings); i++) {
        if (i > 0 && !bindings[i].where)
            last_title = ++count;
        if (bindings[i].summary)
            entries[count++] = &bindings[i];
    }

    bool two_columns = width >= INDENT + 2 * COLUMN_WIDTH;
    size_t rows = two_columns ? vh_max(last_title - 1, count - last_title) : count;
    for (size_t i = 0; i < rows; i++) {
        list_row row = { { 0 }, { 0 } };
        add_entry(&row, two_columns && i >= last_title ? NULL : entries[i], 0);
        if (two_columns)
            add_entry(&row, entries[last_title + i], COLUMN_WIDTH);
        vh_line line = {
            .kind = VH_LINE_TEXT,
            .indent = INDENT,
            .text = vh_str_trim_end(vh_buffer_str(&row.text)),
            .styles = row.styles.failed ? NULL : (const uint8_t *)row.styles.data,
        };
        tui_page_add(page, &line);
        vh_buffer_free(&row.text);
        vh_buffer_free(&row.styles);
    }
}
