/* first_word.h - whether HELP's first parameter is a file or a topic. */
#ifndef CMDLINE_FIRST_WORD_H
#define CMDLINE_FIRST_WORD_H

#include <stdbool.h>

/* True if the parameter is a file to read, and not a topic. */
bool names_a_file(const char *parameter);

#endif
