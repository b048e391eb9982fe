/* line_editor.h - one line, edited by libedit a key at a time.
 *
 * The caller reads the keyboard, keeps the keys that it has a use for, Return among them, and feeds
 * the rest to the editor. libedit sets the terminal's modes and loads its description when it
 * starts, and never again; so make editors first, and take the terminal afterwards. */
#ifndef TERM_LINE_EDITOR_H
#define TERM_LINE_EDITOR_H

#include "base/status.h"
#include "base/str.h"
#include "term/key.h"

#include <wchar.h>

typedef struct line_editor line_editor;

typedef struct {
    bool visible; /* libedit shows the prompt and the line; otherwise the caller draws them */
    bool recalls; /* it offers the replies that have been remembered */

    /* Waits for a further character that a command needs, as after Esc, and gives false to abandon
     * the command instead. It may be NULL. */
    bool (*read_key)(void *context, wchar_t *key);
    void *context;
} line_editor_options;

vh_status line_editor_new(const line_editor_options *options, line_editor **out, vh_error *error);

/* Accepts NULL. */
void line_editor_free(line_editor *editor);

/* Begins an empty line. A visible editor's cursor must be at the left margin. */
void line_editor_start(line_editor *editor, const char *prompt);

/* Gives libedit some characters, as if they had been typed. */
void line_editor_feed(line_editor *editor, const wchar_t *keys);

/* Types a character or a paste, or does what an editing key such as Home or Alt-B asks. False, with
 * nothing done, for a key that means nothing in a line. */
bool line_editor_press(line_editor *editor, key_press key);

/* Replaces the characters of `old`, which stand before the cursor. `old` and `text` are UTF-8. */
void line_editor_replace(line_editor *editor, vh_str old, vh_str text);

typedef struct {
    vh_str text;   /* UTF-8, valid until the editor is next used */
    size_t cursor; /* a byte of it */
} typed_line;

typed_line line_editor_line(line_editor *editor);

bool line_editor_is_empty(line_editor *editor);

/* True if a double quote before the cursor is still open. */
bool line_editor_in_quotes(line_editor *editor);

/* Keeps the line for recall, unless it is blank. */
void line_editor_remember(line_editor *editor);

/* Moves the screen's cursor past a visible editor's line, so that the caller can print. */
void line_editor_step_aside(line_editor *editor);

/* Shows a visible editor's prompt and line again, from the left margin and at the present width. */
void line_editor_show(line_editor *editor);

/* Clears the screen. The terminal must be one for which terminal_addresses_cursor() is true. */
void line_editor_clear_screen(line_editor *editor);

#endif
