/* tab_complete.h - what Tab does to a reply. */
#ifndef SESSION_TAB_COMPLETE_H
#define SESSION_TAB_COMPLETE_H

#include "help/dialogue.h"
#include "term/line_editor.h"

/* Extends the word before the cursor as far as its candidates agree, and gives them all. */
vh_status tab_complete(line_editor *editor, vh_dialogue *dialogue, vh_lines *candidates,
                       vh_error *error);

/* Replaces `rows` with the candidates from `first` on, in columns. If some do not fit, a last row
 * counts them. Gives the first of those, or 0 if there are none. */
size_t tabulate_candidates(const vh_lines *candidates, size_t first, size_t width, size_t height,
                           vh_lines *rows);

#endif
