/* line_editor.h - one line, edited by libedit a key at a time.
 *
 * The caller reads the keyboard, keeps the keys that it has a use for, Return among them, and feeds
 * the rest to the editor. libedit sets the terminal's modes and loads its description when it
 * starts, and never again; so make editors first, and take the terminal afterwards. */
#ifndef TERM_LINE_EDITOR_H
#define TERM_LINE_EDITOR_H

#include "base/status.h"
#include "base/str.h"

#include <wchar.h>

typedef struct tui_editor tui_editor;

typedef struct {
    bool visible; /* libedit shows the prompt and the line; otherwise the caller draws them */
    bool recalls; /* it offers the replies that have been remembered */

    /* Waits for the rest of a key sequence. NULL if sequences are always fed whole. */
    bool (*read_key)(void *context, wchar_t *key);
    void *context;
} tui_editor_options;

vh_status tui_editor_new(const tui_editor_options *options, tui_editor **out, vh_error *error);

/* Accepts NULL. */
void tui_editor_free(tui_editor *editor);

/* Begins an empty line. A visible editor's cursor must be at the left margin. */
void tui_editor_start(tui_editor *editor, const char *prompt);

void tui_editor_feed(tui_editor *editor, const wchar_t *keys);

/* Replaces the characters of `old`, which stand before the cursor. Both texts are UTF-8. */
void tui_editor_replace(tui_editor *editor, vh_str old, vh_str text);

typedef struct {
    vh_str text;   /* UTF-8, valid until the editor is next used */
    size_t cursor; /* a byte of it */
} tui_typed;

tui_typed tui_editor_line(tui_editor *editor);

/* True if a double quote before the cursor is still open. */
bool tui_editor_in_quotes(tui_editor *editor);

/* Keeps the line for recall, unless it is blank. */
void tui_editor_remember(tui_editor *editor);

/* For a visible editor. The first moves the screen's cursor past the line, so that the caller can
 * print; the second shows prompt and line again, from the left margin and at the present width. */
void tui_editor_step_aside(tui_editor *editor);
void tui_editor_show(tui_editor *editor);

/* Needs a terminal for which tui_can_browse() is true. */
void tui_editor_clear_screen(tui_editor *editor);

#endif
