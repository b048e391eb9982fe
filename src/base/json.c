#include "base/json.h"

#include "base/unicode.h"

void vh_json_add_string(vh_buffer *out, vh_str text)
{
    vh_buffer_add_char(out, '"');
    while (text.length > 0) {
        uint32_t character = vh_utf8_next(&text);
        if (character == '"' || character == '\\')
            vh_buffer_printf(out, "\\%c", (int)character);
        else if (character == '\n' || character == '\t')
            vh_buffer_add_text(out, character == '\n' ? "\\n" : "\\t");
        else if (character < ' ' || (character >= 0x7F && character < 0xA0))
            vh_buffer_printf(out, "\\u%04x", (unsigned)character);
        else
            vh_utf8_add(out, character);
    }
    vh_buffer_add_char(out, '"');
}
