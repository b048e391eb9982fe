/* key_table.h - which key asks for which action. The list of keys, the hints and the messages all
 * take their key names from here, so they cannot disagree with what the keys do. */
#ifndef SESSION_KEY_TABLE_H
#define SESSION_KEY_TABLE_H

#include "term/key.h"

#include <stddef.h>

typedef enum {
    ACTION_NONE,

    /* For whatever has the focus */
    ACTION_ACCEPT,
    ACTION_CANCEL,
    ACTION_INTERRUPT,
    ACTION_MOVE_LINE,
    ACTION_MOVE_SCREEN,
    ACTION_MOVE_ACROSS,
    ACTION_MOVE_TO_END,

    /* The reply */
    ACTION_SHOW_LEVEL,
    ACTION_COMPLETE,
    ACTION_RECALL,

    /* The page */
    ACTION_SCROLL_SCREEN,
    ACTION_SCROLL_HALF,
    ACTION_NEXT_LINK,
    ACTION_NEXT_MATCH,
    ACTION_TOGGLE_WRAP,

    /* Other pages */
    ACTION_NEXT_TOPIC,
    ACTION_PARENT_TOPIC,
    ACTION_RETRACE,

    /* Moving the focus */
    ACTION_GO_TO_PROMPT,
    ACTION_GO_TO_PANES,
    ACTION_GO_TO_TREE,
    ACTION_SEARCH_PAGE,
    ACTION_SEARCH_ALL,
    ACTION_LIST_KEYS,

    /* The session as a whole */
    ACTION_TOGGLE_TREE,
    ACTION_EDIT_TOPIC,
    ACTION_OPEN_MANUAL,
    ACTION_REDRAW,
    ACTION_LEAVE_OR_SUSPEND,
    ACTION_LEAVE,
} key_action;

/* Where a row of the table applies. A pane names the sets of keys that it takes. */
typedef enum {
    KEYS_PROMPT = 1 << 0,
    KEYS_EMPTY_PROMPT = 1 << 1,
    KEYS_UNQUOTED_PROMPT = 1 << 2, /* the cursor is not inside double quotes */
    KEYS_PANES = 1 << 3,           /* the text and the tree */
    KEYS_QUERY = 1 << 4,           /* either kind of search */
    KEYS_MATCHES = 1 << 5,
    KEYS_HITS = 1 << 6,
    KEYS_LIST = 1 << 7,
    KEYS_TOPIC = 1 << 8, /* whenever the topic is not covered by a search or a list */
    KEYS_ANYWHERE = 1 << 9,
} key_set;

/* In the table, a character that is typed with Alt. It is above all of Unicode. */
#define ALT(character) (1 << 24 | (character))

enum { MOST_KEYS = 3 };

typedef struct {
    unsigned sets; /* 0 for a row that is only a title in the list of keys */
    key_action action;
    const char *summary;         /* NULL for a row that the list leaves out */
    int keys[MOST_KEYS + 1];     /* for down, right or forward; it ends with 0 */
    int opposite[MOST_KEYS + 1]; /* for up, left or back */
} key_row;

extern const key_row key_rows[];
extern const size_t key_row_count;

typedef struct {
    key_action action;
    int direction; /* 1 for one of a row's `keys`, and -1 for one of its `opposite` keys */
} key_command;

/* What a key asks for in some sets of keys. The action is ACTION_NONE if the key is not bound. */
key_command key_table_command(unsigned sets, int key);

/* The key to recommend for a command, or 0 if the sets have none. */
int key_table_key(unsigned sets, key_command command);

typedef struct {
    char text[16];
} key_label;

/* A key's name where room is short, such as "^F". */
key_label key_short_name(int key);

/* The name of an action's key for use in a sentence, such as "Ctrl-F". */
key_label key_name_for(key_action action);

/* key_name_for() as an argument for "%s". */
#define KEY_FOR(action) key_name_for(action).text

#endif
