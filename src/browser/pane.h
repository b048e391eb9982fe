/* pane.h - what a part of the browser provides so that it can be shown and take the focus.
 *
 * A pane is a file in panes/ that defines a pane_type, and a row of ALL_PANES. It keeps its state
 * to itself and never calls another pane: it changes the page through navigate.h, moves the
 * keyboard through focus.h, and speaks through status.h. Every hook is optional. */
#ifndef BROWSER_PANE_H
#define BROWSER_PANE_H

#include "browser/widgets/hints.h"
#include "help/book.h"
#include "term/line_editor.h"

#define ALL_PANES(PANE)                                                                            \
    PANE(PANE_PROMPT, prompt_pane)                                                                 \
    PANE(PANE_TEXT, text_pane)                                                                     \
    PANE(PANE_TREE, tree_pane)                                                                     \
    PANE(PANE_SEARCH_PAGE, search_page_pane)                                                       \
    PANE(PANE_SEARCH_ALL, search_all_pane)                                                         \
    PANE(PANE_KEY_LIST, key_list_pane)

#define PANE_ID(id, type) id,
typedef enum { ALL_PANES(PANE_ID) PANE_COUNT } pane_id;

/* The part of the screen that the frame gives a pane. */
typedef enum {
    AREA_PROMPT, /* the prompt's row */
    AREA_MAIN,   /* the body, less the side */
    AREA_SIDE,   /* the left of the body; it has no width while it is hidden */
    AREA_BODY,   /* all that is between the title and the prompt, while the pane has the focus */
} pane_area;

typedef struct browser_state browser_state;
typedef struct pane_type pane_type;

typedef struct {
    const pane_type *type;
    browser_state *browser;
    void *state; /* the pane's own; it starts as zeros */
} pane;

/* What a pane shows in the prompt's row. */
typedef struct {
    const char *prompt;
    line_editor *editor;
    bool selected;       /* typing will replace the text */
    bool cursor_in_body; /* the user is choosing from a list there, and not typing */
} pane_input;

struct pane_type {
    size_t state_size;
    pane_area area;
    unsigned key_sets;  /* besides KEYS_ANYWHERE */
    key_action entry;   /* the action that gives the pane the focus, if there is one */
    bool borrows_focus; /* until focus_return() gives it back */

    /* Runs before curses starts. `close` follows even if `open` fails. */
    vh_status (*open)(pane *self, vh_error *error);
    void (*close)(pane *self);

    /* The focus has come to the pane, or is going. A borrowed focus comes back without `enter`. */
    void (*enter)(pane *self);
    void (*leave)(pane *self);

    /* Showing. `lay_out` runs after every key, whether or not the pane is in sight. */
    void (*lay_out)(pane *self, screen_box box);
    void (*draw)(pane *self);

    /* Showing while the pane has the focus. Without `title` or `input`, the topic's title and the
     * prompt stay on show. The rows of `choices` cover the foot of the body. */
    void (*title)(pane *self, vh_buffer *name, vh_buffer *progress);
    pane_input (*input)(pane *self);
    void (*choices)(pane *self, vh_lines *rows);
    void (*hints)(pane *self, hint_line *line);

    /* Further sets of keys that apply just now. */
    unsigned (*more_key_sets)(pane *self);

    /* A command is offered to `act` of the pane that has the focus, and then to `act_anywhere` of
     * each pane in turn. Each gives false if the command is not its own. If `act` moves the focus
     * and gives false, the command follows the focus. */
    bool (*act)(pane *self, key_command command);
    bool (*act_anywhere)(pane *self, key_command command);

    /* Takes a key that the key table does not bind. */
    void (*type)(pane *self, key_press key);

    /* The mouse, at a cell of the screen. */
    void (*click)(pane *self, int y, int x);
    void (*wheel)(pane *self, long rows);

    /* While the pane has the focus and `is_busy`, `work` runs whenever no key is waiting. */
    bool (*is_busy)(pane *self);
    void (*work)(pane *self);

    /* The user has gone to another page, other than by passing over it in the tree. */
    void (*navigated)(pane *self);

    /* The book has been read again, so all pointers to its modules are invalid. */
    void (*reloaded)(pane *self, const vh_book *book);
};

#define PANE_DECLARATION(id, type) extern const pane_type type;
ALL_PANES(PANE_DECLARATION)

/* Runs a hook that gives no result, if the pane has it. The first argument is the pane. */
#define PANE_CALL(hook, ...)                                                                       \
    (PANE_OF(__VA_ARGS__, 0)->type->hook ? PANE_OF(__VA_ARGS__, 0)->type->hook(__VA_ARGS__)        \
                                         : (void)0)
#define PANE_OF(self, ...) (self)

#endif
