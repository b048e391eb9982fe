/* hints.h - the bottom line, which names the keys that matter now. */
#ifndef BROWSER_WIDGETS_HINTS_H
#define BROWSER_WIDGETS_HINTS_H

#include "base/lines.h"
#include "browser/widgets/paint.h"
#include "session/key_table.h"

typedef struct {
    unsigned key_sets; /* that apply now */
    vh_lines hints;    /* each is a key's name, a blank, and the key's use */
} hint_line;

/* Adds the key that asks for an action. */
void hint(hint_line *line, key_action action, const char *use);

/* Adds the key that asks for an action upward, leftward or backward. */
void hint_opposite(hint_line *line, key_action action, const char *use);

/* Adds the keys for both directions of an action. */
void hint_pair(hint_line *line, key_action action, const char *use);

/* The last hint is the way out, and is shown even if some before it must be left out. */
void hints_draw(const hint_line *line, screen_box box);

#endif
