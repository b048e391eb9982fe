/* first_word.h - whether HELP's first parameter is a file or a topic. */
#ifndef CMDLINE_FIRST_WORD_H
#define CMDLINE_FIRST_WORD_H

#include <stdbool.h>

/* True if the parameter can only be a file: "-", a library or .hlp by its type, or a path that
 * leads to a file or into an archive. */
bool is_surely_a_file(const char *parameter);

/* True if the parameter has a type, as kit.zip does. It may still be a topic, as LOGIN.COM is. */
bool has_file_type(const char *parameter);

/* True if the parameter is a file to read, as far as can be told without opening the libraries. */
bool names_a_file(const char *parameter);

#endif
