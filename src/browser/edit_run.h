/* edit_run.h - run the user's editor: $VISUAL, or $EDITOR, or vi. */
#ifndef BROWSER_EDIT_RUN_H
#define BROWSER_EDIT_RUN_H

#include "term/tty.h"

/* Opens a file at a line, from 1. An editor with a window of its own may be left running. */
vh_status editor_open(const char *path, size_t line, vh_error *error);

/* Like editor_open(), but asks the editor not to return until the user closes the file.
 * *may_be_open is true if it returned so soon that it has probably not waited. */
vh_status editor_open_and_wait(const char *path, size_t line, bool *may_be_open, vh_error *error);

/* Asks the user to say when the editor has finished with a file. False if the user, or a signal,
 * ends the wait without saying so. */
bool editor_confirm_finished(const char *path);

#endif
