/* table_line.h - one line of a name table's file: NAME = value, with # or ! comments. */
#ifndef LOGICALS_TABLE_LINE_H
#define LOGICALS_TABLE_LINE_H

#include "base/buffer.h"

typedef enum { VH_TABLE_NOTHING, VH_TABLE_DEFINITION, VH_TABLE_MALFORMED } vh_table_line;

/* For a definition, appends the name in its usual spelling and the value without its quotes. */
vh_table_line vh_table_line_parse(vh_str line, vh_buffer *name, vh_buffer *value);

/* Appends a definition and its line end. */
void vh_table_line_add(vh_buffer *out, vh_str name, vh_str value);

bool vh_is_logical_name(vh_str name);

/* Appends the name in upper case. Shells refuse $, so HLP_LIBRARY and the like get theirs back. */
void vh_add_usual_name(vh_buffer *out, vh_str name);

#endif
