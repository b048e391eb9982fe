/* syntax.h - parse a RUNOFF command: its name, in any of its spellings, and its arguments. */
#ifndef INPUT_RUNOFF_SYNTAX_H
#define INPUT_RUNOFF_SYNTAX_H

#include "input/runoff/commands.h"

typedef struct {
    const runoff_command *command; /* NULL if the name is unknown, or could mean several */
    runoff_arguments arguments;
    vh_str written; /* from the dot to the end of the name */
    vh_str stray;   /* what stands after the arguments, and is neither a command nor a comment */
} runoff_call;

/* Takes a command and any comment after it off *rest, which starts with a dot. That leaves
 * nothing, or a semicolon, or the dot of the next command. */
runoff_call vh_runoff_take_command(vh_str *rest);

#endif
