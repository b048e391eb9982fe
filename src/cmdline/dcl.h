/* dcl.h - qualifiers in DCL's spelling, among Unix paths that also have slashes. */
#ifndef CMDLINE_DCL_H
#define CMDLINE_DCL_H

#include "cmdline/spelling.h"

/* Takes the first qualifier off a word such as "/CREATE=(KEYSIZE:31)/LOG". */
vh_status dcl_next(cli_mode mode, vh_str *rest, mention *out, vh_error *error);

/* Sets *is_path for a word that starts with a slash. It fails if the word could well be either. */
vh_status dcl_classify(cli_mode mode, const char *word, bool *is_path, vh_error *error);

/* The length of the file name in a parameter such as "notes.txt/MODULE=README". */
size_t dcl_parameter_length(cli_mode mode, vh_str word);

/* The position of the first of the signs outside parentheses and quotes, or else the length. */
size_t dcl_find_outside(vh_str text, const char *signs);

/* True if a parenthesis is still open at the end, as when a shell has split "(A, B)". */
bool dcl_is_unfinished(vh_str word);

/* True if the word ends in the name of a qualifier that can take a value. */
bool dcl_ends_ready_for_value(cli_mode mode, vh_str word);

/* The text without the pair of signs around it, if it has them. */
vh_str dcl_unwrap(vh_str text, char open, char close);

#endif
