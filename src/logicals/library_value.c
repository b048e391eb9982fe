#include "logicals/library_value.h"

#define QUALIFIER VH_STR("/ENCODING=")

vh_str vh_library_value_file(const char *value)
{
    vh_str text = vh_str_of(value);
    for (size_t at = 1; at + QUALIFIER.length < text.length; at++)
        if (vh_str_starts_folded(vh_str_from(text, at), QUALIFIER))
            return vh_str_head(text, at);
    return text;
}

const char *vh_library_value_encoding(const char *value)
{
    const char *rest = value + vh_library_value_file(value).length;
    return *rest ? rest + QUALIFIER.length : NULL;
}

void vh_library_value_add_encoding(vh_buffer *value, const char *encoding)
{
    if (encoding) {
        vh_buffer_add(value, QUALIFIER);
        vh_buffer_add_text(value, encoding);
    }
}
