#include "export/export.h"

#include "base/array.h"
#include "export/document.h"

/* These names are also the keywords of --export. */
/* clang-format off */
static const struct {
    const char *name;
    vh_renderer *render;
} formats[] = {
    { "html",     vh_render_html },
    { "markdown", vh_render_markdown },
    { "man",      vh_render_man },
    { "json",     vh_render_json },
    { "hlp",      vh_render_hlp },
};
/* clang-format on */

const char *vh_export_format_name(unsigned format)
{
    return format < ARRAY_LENGTH(formats) ? formats[format].name : NULL;
}

vh_status vh_export(const vh_export_options *options, vh_error *error)
{
    vh_document document;
    vh_status status = vh_document_open(&document, options, error);
    if (status == VH_OK)
        status = formats[options->format].render(&document, error);
    if (status == VH_OK)
        status = vh_document_flush(&document, error);
    vh_document_close(&document);
    return status;
}
