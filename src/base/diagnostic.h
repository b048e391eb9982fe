/* diagnostic.h - the text of a diagnostic, as a user sees it.
 *
 * File names and quoted text may come from any file, so their control characters are made visible.
 * Every line that is appended ends in a line feed. */
#ifndef BASE_DIAGNOSTIC_H
#define BASE_DIAGNOSTIC_H

#include "base/buffer.h"
#include "base/status.h"

/* Appends "%FACILITY-W-NAME, file:line: text", and a line "-RMS-E-FNF, ..." if it has a cause. */
void vh_add_diagnostic(vh_buffer *out, const char *facility, const vh_diagnostic *diagnostic);

/* Appends "file:line: warning: text" or "file:line: error: text", which editors can jump to. They
 * need a line number, so a finding about the file as a whole is put on line 1. */
void vh_add_finding(vh_buffer *out, const char *file, size_t line, bool is_error, const char *text);

#endif
