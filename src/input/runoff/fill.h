/* fill.h - put words on output lines, between the margins. */
#ifndef INPUT_RUNOFF_FILL_H
#define INPUT_RUNOFF_FILL_H

#include "input/runoff/formatter.h"

/* Adds one character, of one or more bytes, to the word. An accent on it takes no column. */
void vh_runoff_add_character(runoff *r, vh_str character);

/* Ends the word at a blank. When filling, a run of blanks is one gap, `width` wide. */
void vh_runoff_add_blank(runoff *r, int width);

/* Ends the word, and starts the next with blanks up to a tab stop. */
void vh_runoff_add_tab(runoff *r);

/* Takes back the gap that is due, so that the next word touches the last. */
void vh_runoff_close_gap(runoff *r);

/* Writes the unfinished line, if any, without widening it. Cancels a paragraph without text. */
void vh_runoff_break(runoff *r);

/* Breaks, and has the next text start a paragraph. */
void vh_runoff_start_paragraph(runoff *r);

/* Has the next output line start so far from the left margin. */
void vh_runoff_indent(runoff *r, int columns);

/* Writes empty lines. The caller has made a break. */
void vh_runoff_skip(runoff *r, int lines);

/* Starts a line with a list element's label, to the left of the margin. */
void vh_runoff_hang_label(runoff *r, vh_str label, int width);

/* Writes the word as a line of its own, centred or set to the right. */
void vh_runoff_write_aligned(runoff *r, runoff_alignment alignment);

#endif
