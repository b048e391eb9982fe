#include "session/key_table.h"

#include "base/array.h"
#include "term/print.h"

/* A key does what the earliest row that fits says. */
const key_row key_rows[] = {
    /* clang-format off */
    { .summary = "At the prompt" },
    { KEYS_PROMPT, "show; alone, climb", ACTION_ACCEPT, { K_RETURN }, { 0 } },
    { KEYS_UNQUOTED_PROMPT, "show this level", ACTION_SHOW_LEVEL, { '?' }, { 0 } },
    { KEYS_PROMPT, "complete", ACTION_COMPLETE, { K_TAB }, { 0 } },
    { KEYS_EMPTY_PROMPT, "move in the panes", ACTION_MOVE_LINE, { K_DOWN }, { K_UP } },
    { KEYS_EMPTY_PROMPT, "go to the tree", ACTION_GO_TO_TREE, { K_LEFT }, { 0 } },
    { KEYS_EMPTY_PROMPT, "next screen", ACTION_SCROLL_SCREEN, { ' ' }, { 0 } },
    { KEYS_PROMPT, "recall replies", ACTION_RECALL, { CONTROL('N') },
      { CONTROL('P'), CONTROL('B') } },
    { KEYS_PROMPT, "go to the panes", ACTION_GO_TO_PANES, { K_ESCAPE }, { 0 } },

    { KEYS_QUERY, NULL, ACTION_ACCEPT, { K_RETURN }, { 0 } },
    { KEYS_QUERY, NULL, ACTION_CANCEL, { K_ESCAPE }, { 0 } },
    { KEYS_MATCHES, NULL, ACTION_NEXT_MATCH, { K_DOWN, CONTROL('N') }, { K_UP, CONTROL('P') } },
    { KEYS_HITS, NULL, ACTION_MOVE_LINE, { K_DOWN, CONTROL('N'), K_TAB },
      { K_UP, CONTROL('P'), K_BACK_TAB } },
    { KEYS_LIST, NULL, ACTION_MOVE_LINE, { K_DOWN, 'j' }, { K_UP, 'k' } },
    { KEYS_LIST, NULL, ACTION_SCROLL_SCREEN, { ' ' }, { 'b' } },
    { KEYS_LIST, NULL, ACTION_CANCEL, { K_ESCAPE, K_F1, K_HELP }, { 0 } },

    { .summary = "Anywhere" },
    { KEYS_ANYWHERE, "search all libraries", ACTION_SEARCH_ALL, { CONTROL('F') }, { 0 } },
    { KEYS_ANYWHERE, "screen down, up", ACTION_MOVE_SCREEN, { K_PAGE_DOWN }, { K_PAGE_UP } },
    { KEYS_TOPIC, "forward, back", ACTION_RETRACE, { K_ALT_RIGHT }, { K_ALT_LEFT } },
    { KEYS_TOPIC, "edit the topic", ACTION_EDIT_TOPIC, { K_F4 }, { 0 } },
    { KEYS_TOPIC, "offered manual page", ACTION_OPEN_MANUAL, { CONTROL('O') }, { 0 } },
    { KEYS_ANYWHERE, "clear, or stop", ACTION_INTERRUPT, { CONTROL('C') }, { 0 } },
    { KEYS_ANYWHERE, "redraw", ACTION_REDRAW, { CONTROL('L') }, { 0 } },
    { KEYS_ANYWHERE, "these keys", ACTION_LIST_KEYS, { K_F1 }, { 0 } },
    { KEYS_ANYWHERE, "leave, or suspend", ACTION_LEAVE_OR_SUSPEND, { CONTROL('Z') }, { 0 } },
    { KEYS_ANYWHERE, "leave", ACTION_LEAVE, { CONTROL('D') }, { 0 } },

    { .summary = "In the text and the tree" },
    { KEYS_PANES, "down, up", ACTION_MOVE_LINE, { 'j', K_DOWN }, { 'k', K_UP } },
    { KEYS_PANES, "unfold, fold; sideways", ACTION_MOVE_ACROSS, { 'l', K_RIGHT }, { 'h', K_LEFT } },
    { KEYS_PANES, "screen down, up", ACTION_SCROLL_SCREEN, { ' ', 'f' }, { 'b', CONTROL('B') } },
    { KEYS_PANES, "half a screen", ACTION_SCROLL_HALF, { 'd' }, { 'u' } },
    { KEYS_PANES, "bottom, top", ACTION_MOVE_TO_END, { 'G', K_END }, { 'g', K_HOME } },
    { KEYS_PANES, "next link, previous", ACTION_NEXT_LINK, { K_TAB }, { K_BACK_TAB } },
    { KEYS_PANES, "open", ACTION_ACCEPT, { K_RETURN }, { 0 } },
    { KEYS_PANES, "next topic, previous", ACTION_NEXT_TOPIC, { 'J' }, { 'K' } },
    { KEYS_PANES, "parent topic", ACTION_PARENT_TOPIC, { '-' }, { 0 } },
    { KEYS_PANES, "forward, back", ACTION_RETRACE, { ']' }, { '[', K_BACKSPACE } },
    { KEYS_PANES, "search the page", ACTION_SEARCH_PAGE, { '/' }, { 0 } },
    { KEYS_PANES, "next match, previous", ACTION_NEXT_MATCH, { 'n' }, { 'N' } },
    { KEYS_PANES, "wrap long lines", ACTION_TOGGLE_WRAP, { 'w' }, { 0 } },
    { KEYS_PANES, "hide or show the tree", ACTION_TOGGLE_TREE, { 't' }, { 0 } },
    { KEYS_PANES, "edit the topic", ACTION_EDIT_TOPIC, { 'e', 'v' }, { 0 } },
    { KEYS_PANES, "these keys", ACTION_LIST_KEYS, { '?' }, { 0 } },
    { KEYS_PANES, "go to the prompt", ACTION_GO_TO_PROMPT, { K_ESCAPE, ':' }, { 0 } },
    { KEYS_PANES, "leave", ACTION_LEAVE, { 'q' }, { 0 } },

    /* What the Terminal of macOS sends for Alt and an arrow */
    { KEYS_EMPTY_PROMPT | KEYS_PANES, NULL, ACTION_RETRACE, { ALT('f') }, { ALT('b') } },

    /* On DEC's keyboards */
    { KEYS_ANYWHERE, NULL, ACTION_LIST_KEYS, { K_HELP }, { 0 } },
    { KEYS_TOPIC, NULL, ACTION_SEARCH_PAGE, { K_FIND }, { 0 } },
    { KEYS_ANYWHERE, NULL, ACTION_GO_TO_PROMPT, { K_DO }, { 0 } },
    { KEYS_ANYWHERE, NULL, ACTION_LEAVE, { K_F10 }, { 0 } },

    /* As in less */
    { KEYS_PANES, NULL, ACTION_LEAVE, { 'Q' }, { 0 } },
    { KEYS_PANES, NULL, ACTION_SCROLL_SCREEN, { CONTROL('V') }, { 0 } },
    { KEYS_PANES, NULL, ACTION_SCROLL_HALF, { 0 }, { CONTROL('U') } },
    { KEYS_PANES, NULL, ACTION_MOVE_TO_END, { '>' }, { '<' } },
    { KEYS_PANES, NULL, ACTION_MOVE_LINE, { CONTROL('N'), CONTROL('E') },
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
