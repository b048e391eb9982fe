/* json.h - strings in JSON output. */
#ifndef BASE_JSON_H
#define BASE_JSON_H

#include "base/buffer.h"

/* Appends UTF-8 text as a JSON string, quotes included. */
void vh_json_add_string(vh_buffer *out, vh_str text);

#endif
