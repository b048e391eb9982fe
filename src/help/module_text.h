/* module_text.h - a module's lines, as they are stored and as they are shown. A search looks at
 * them before it pays for a tree of topics. */
#ifndef HELP_MODULE_TEXT_H
#define HELP_MODULE_TEXT_H

#include "base/file_encoding.h"
#include "base/lines.h"

/* One starts as { 0 }. Its memory can serve one module after another. */
typedef struct {
    vh_lines records; /* as stored */

    /* Cleaning fills in the rest. */
    const char *encoding; /* of the records and the key; NULL for the usual rule */
    bool is_plain;        /* the records are printable ASCII, and serve as they are */
    vh_lines cleaned;     /* otherwise, a line for each */
    vh_buffer styles;     /* a byte for each byte of `cleaned` */
} vh_module_text;

/* Decodes the records, and turns their control characters into styles. If the module
 * has keys, its comments are left empty and each key starts with a fresh pen. */
vh_status vh_module_text_clean(vh_module_text *text, vh_str key, vh_file_encoding *encoding,
                               bool has_keys, vh_error *error);

/* The lines as clean UTF-8, once the text has been cleaned. */
static inline const vh_lines *vh_module_text_lines(const vh_module_text *text)
{
    return text->is_plain ? &text->records : &text->cleaned;
}

void vh_module_text_free(vh_module_text *text);

#endif
