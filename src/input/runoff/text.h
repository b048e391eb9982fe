/* text.h - turn a line of text into words, obeying the flag characters in it. */
#ifndef INPUT_RUNOFF_TEXT_H
#define INPUT_RUNOFF_TEXT_H

#include "input/runoff/formatter.h"

/* The flags as they are at the start of a file. */
runoff_flags vh_runoff_first_flags(void);

/* The flag with a name, or with a unique start of one. FLAG_NONE if there is none. */
runoff_flag vh_runoff_flag_named(vh_str name);

/* Formats an input line that is text: filled, line for line, or as part of a literal. */
void vh_runoff_text(runoff *r, vh_str line);

/* Writes the text on a line of its own, centred or set to the right. */
void vh_runoff_aligned_text(runoff *r, vh_str text, runoff_alignment alignment);

#endif
