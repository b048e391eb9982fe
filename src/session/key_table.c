#include "session/key_table.h"

#include "base/array.h"
#include "term/print.h"

/* A key does what the earliest row that fits says. */
const key_row key_rows[] = {
    /* clang-format off */
    { .summary = "At the prompt" },
    { KEYS_PROMPT, ACTION_ACCEPT, "show; alone, climb", { K_RETURN }, { 0 } },
    { KEYS_UNQUOTED_PROMPT, ACTION_SHOW_LEVEL, "show this level", { '?' }, { 0 } },
    { KEYS_PROMPT, ACTION_COMPLETE, "complete", { K_TAB }, { 0 } },
    { KEYS_EMPTY_PROMPT, ACTION_MOVE_LINE, "move in the panes", { K_DOWN }, { K_UP } },
    { KEYS_EMPTY_PROMPT, ACTION_GO_TO_TREE, "go to the tree", { K_LEFT }, { 0 } },
    { KEYS_EMPTY_PROMPT, ACTION_SCROLL_SCREEN, "next screen", { ' ' }, { 0 } },
    { KEYS_EMPTY_PROMPT, ACTION_MOVE_TO_END, NULL, { K_END }, { K_HOME } },
    { KEYS_PROMPT, ACTION_RECALL, "recall replies", { CONTROL('N') },
      { CONTROL('P'), CONTROL('B') } },
    { KEYS_PROMPT, ACTION_GO_TO_PANES, "go to the panes", { K_ESCAPE }, { 0 } },

    { KEYS_QUERY, ACTION_ACCEPT, NULL, { K_RETURN }, { 0 } },
    { KEYS_QUERY, ACTION_CANCEL, NULL, { K_ESCAPE }, { 0 } },
    { KEYS_MATCHES, ACTION_NEXT_MATCH, NULL, { K_DOWN, CONTROL('N') }, { K_UP, CONTROL('P') } },
    { KEYS_HITS, ACTION_MOVE_LINE, NULL, { K_DOWN, CONTROL('N'), K_TAB },
      { K_UP, CONTROL('P'), K_BACK_TAB } },
    { KEYS_LIST, ACTION_MOVE_LINE, NULL, { K_DOWN, 'j' }, { K_UP, 'k' } },
    { KEYS_LIST, ACTION_SCROLL_SCREEN, NULL, { ' ' }, { 'b' } },
    { KEYS_LIST, ACTION_CANCEL, NULL, { K_ESCAPE, K_F1, K_HELP }, { 0 } },

    { .summary = "Anywhere" },
    { KEYS_ANYWHERE, ACTION_SEARCH_ALL, "search all libraries", { CONTROL('F') }, { 0 } },
    { KEYS_ANYWHERE, ACTION_MOVE_SCREEN, "screen down, up", { K_PAGE_DOWN }, { K_PAGE_UP } },
    { KEYS_TOPIC, ACTION_RETRACE, "forward, back", { K_ALT_RIGHT }, { K_ALT_LEFT } },
    { KEYS_TOPIC, ACTION_EDIT_TOPIC, "edit the topic", { K_F4 }, { 0 } },
    { KEYS_TOPIC, ACTION_OPEN_MANUAL, "offered manual page", { CONTROL('O') }, { 0 } },
    { KEYS_ANYWHERE, ACTION_INTERRUPT, "clear, or stop", { CONTROL('C') }, { 0 } },
    { KEYS_ANYWHERE, ACTION_REDRAW, "redraw", { CONTROL('L') }, { 0 } },
    { KEYS_ANYWHERE, ACTION_LIST_KEYS, "these keys", { K_F1 }, { 0 } },
    { KEYS_ANYWHERE, ACTION_LEAVE_OR_SUSPEND, "leave, or suspend", { CONTROL('Z') }, { 0 } },
    { KEYS_ANYWHERE, ACTION_LEAVE, "leave", { CONTROL('D') }, { 0 } },

    { .summary = "In the text and the tree" },
    { KEYS_PANES, ACTION_MOVE_LINE, "down, up", { 'j', K_DOWN }, { 'k', K_UP } },
    { KEYS_PANES, ACTION_MOVE_ACROSS, "unfold, fold; sideways", { 'l', K_RIGHT }, { 'h', K_LEFT } },
    { KEYS_PANES, ACTION_SCROLL_SCREEN, "screen down, up", { ' ', 'f' }, { 'b', CONTROL('B') } },
    { KEYS_PANES, ACTION_SCROLL_HALF, "half a screen", { 'd' }, { 'u' } },
    { KEYS_PANES, ACTION_MOVE_TO_END, "bottom, top", { 'G', K_END }, { 'g', K_HOME } },
    { KEYS_PANES, ACTION_NEXT_LINK, "next link, previous", { K_TAB }, { K_BACK_TAB } },
    { KEYS_PANES, ACTION_ACCEPT, "open", { K_RETURN }, { 0 } },
    { KEYS_PANES, ACTION_NEXT_TOPIC, "next topic, previous", { 'J' }, { 'K' } },
    { KEYS_PANES, ACTION_PARENT_TOPIC, "parent topic", { '-' }, { 0 } },
    { KEYS_PANES, ACTION_RETRACE, "forward, back", { ']' }, { '[', K_BACKSPACE } },
    { KEYS_PANES, ACTION_SEARCH_PAGE, "search the page", { '/' }, { 0 } },
    { KEYS_PANES, ACTION_NEXT_MATCH, "next match, previous", { 'n' }, { 'N' } },
    { KEYS_PANES, ACTION_TOGGLE_WRAP, "wrap long lines", { 'w' }, { 0 } },
    { KEYS_PANES, ACTION_TOGGLE_TREE, "hide or show the tree", { 't' }, { 0 } },
    { KEYS_PANES, ACTION_EDIT_TOPIC, "edit the topic", { 'e', 'v' }, { 0 } },
    { KEYS_PANES, ACTION_LIST_KEYS, "these keys", { '?' }, { 0 } },
    { KEYS_PANES, ACTION_GO_TO_PROMPT, "go to the prompt", { K_ESCAPE, ':' }, { 0 } },
    { KEYS_PANES, ACTION_LEAVE, "leave", { 'q' }, { 0 } },

    /* What the Terminal of macOS sends for Alt and an arrow */
    { KEYS_EMPTY_PROMPT | KEYS_PANES, ACTION_RETRACE, NULL, { ALT('f') }, { ALT('b') } },

    /* On DEC's keyboards */
    { KEYS_ANYWHERE, ACTION_LIST_KEYS, NULL, { K_HELP }, { 0 } },
    { KEYS_TOPIC, ACTION_SEARCH_PAGE, NULL, { K_FIND }, { 0 } },
    { KEYS_ANYWHERE, ACTION_GO_TO_PROMPT, NULL, { K_DO }, { 0 } },
    { KEYS_ANYWHERE, ACTION_LEAVE, NULL, { K_F10 }, { 0 } },

    /* As in less */
    { KEYS_PANES, ACTION_LEAVE, NULL, { 'Q' }, { 0 } },
    { KEYS_PANES, ACTION_SCROLL_SCREEN, NULL, { CONTROL('V') }, { 0 } },
    { KEYS_PANES, ACTION_SCROLL_HALF, NULL, { 0 }, { CONTROL('U') } },
    { KEYS_PANES, ACTION_MOVE_TO_END, NULL, { '>' }, { '<' } },
    { KEYS_PANES, ACTION_MOVE_LINE, NULL, { CONTROL('N'), CONTROL('E') },
      { CONTROL('P'), CONTROL('Y'), 'y' } },
    /* clang-format on */
};

const size_t key_row_count = ARRAY_LENGTH(key_rows);

static const struct named_key {
    int key;
    const char *name;
    const char *symbol; /* for a UTF-8 locale, or NULL */
} named_keys[] = {
    { K_UP, "Up", "↑" },
    { K_DOWN, "Down", "↓" },
    { K_LEFT, "Left", "←" },
    { K_RIGHT, "Right", "→" },
    { K_HOME, "Home", NULL },
    { K_END, "End", NULL },
    { K_PAGE_UP, "PgUp", NULL },
    { K_PAGE_DOWN, "PgDn", NULL },
    { K_BACK_TAB, "Shift-Tab", NULL },
    { K_ALT_LEFT, "M-Left", "Alt-←" },
    { K_ALT_RIGHT, "M-Right", "Alt-→" },
    { K_F1, "F1", NULL },
    { K_F4, "F4", NULL },
    { K_F10, "F10", NULL },
    { K_HELP, "Help", NULL },
    { K_DO, "Do", NULL },
    { K_FIND, "Find", NULL },
    { K_ESCAPE, "Esc", NULL },
    { K_BACKSPACE, "Backspace", NULL },
    { K_RETURN, "Return", NULL },
    { K_TAB, "Tab", NULL },
    { ' ', "Space", NULL },
};

static bool is_among(int key, const int *keys)
{
    while (*keys && *keys != key)
        keys++;
    return *keys != 0;
}

key_command key_table_command(unsigned sets, int key)
{
    for (const key_row *row = key_rows; row < key_rows + key_row_count; row++) {
        int direction = is_among(key, row->keys) - is_among(key, row->opposite);
        if (row->sets & sets && direction != 0)
            return (key_command){ row->action, direction };
    }
    return (key_command){ ACTION_NONE, 0 };
}

/* Anyone can find an arrow key. But spelt out, Left and Right take too much of a line of hints. */
static int plainest_of(const int *keys)
{
    for (const int *key = keys; *key; key++)
        if (*key == K_UP || *key == K_DOWN ||
            ((*key == K_LEFT || *key == K_RIGHT) && locale_is_unicode()))
            return *key;
    return keys[0];
}

static int find_key(unsigned sets, key_command command)
{
    int key = 0;
    for (const key_row *row = key_rows; !key && row < key_rows + key_row_count; row++)
        if (row->sets & sets && row->action == command.action)
            key = plainest_of(command.direction < 0 ? row->opposite : row->keys);
    return key;
}

/* A pane's own key, such as q, is handier than one that must work anywhere, such as Ctrl-D. */
int key_table_key(unsigned sets, key_command command)
{
    int own = find_key(sets & ~(unsigned)(KEYS_TOPIC | KEYS_ANYWHERE), command);
    return own ? own : find_key(sets, command);
}

static key_label name_key(int key, const char *control)
{
    key_label name;
    const struct named_key *named = named_keys, *end = named_keys + ARRAY_LENGTH(named_keys);
    while (named < end && named->key != key)
        named++;
    if (named < end)
        snprintf(name.text, sizeof name.text, "%s",
                 named->symbol ? locale_symbol(named->symbol, named->name) : named->name);
    else if (key >= ALT(0))
        snprintf(name.text, sizeof name.text, "Alt-%c", key - ALT(0));
    else if (key < ' ')
        snprintf(name.text, sizeof name.text, "%s%c", control, key + '@');
    else
        snprintf(name.text, sizeof name.text, "%c", key);
    return name;
}

key_label key_short_name(int key)
{
    return name_key(key, "^");
}

key_label key_name_for(key_action action)
{
    return name_key(find_key(~0U, (key_command){ action, 1 }), "Ctrl-");
}
