/* library_value.h - the value of an HLP$LIBRARY name: a file, and perhaps its encoding.
 *
 * The encoding is written as a qualifier, as in /help/kanji.hlb/ENCODING=EUC-JP. So it stays with
 * its library when a table is renumbered, and works in the environment too. */
#ifndef LOGICALS_LIBRARY_VALUE_H
#define LOGICALS_LIBRARY_VALUE_H

#include "base/buffer.h"

/* The part of the value that is a file specification. */
vh_str vh_library_value_file(const char *value);

/* The end of the value that names an encoding, or NULL. */
const char *vh_library_value_encoding(const char *value);

/* Appends an encoding to a file specification, unless it is NULL. */
void vh_library_value_add_encoding(vh_buffer *value, const char *encoding);

#endif
