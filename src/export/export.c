#include "export/export.h"

#include "export/document.h"

static vh_renderer *const renderers[] = {
    [VH_EXPORT_HTML] = vh_render_html, [VH_EXPORT_MARKDOWN] = vh_render_markdown,
    [VH_EXPORT_MAN] = vh_render_man,   [VH_EXPORT_JSON] = vh_render_json,
    [VH_EXPORT_HLP] = vh_render_hlp,
};

vh_status vh_export(const vh_export_options *options, vh_error *error)
{
    vh_document document;
    vh_status status = vh_document_open(&document, options, error);
    if (status == VH_OK)
        status = renderers[options->format](&document, error);
    if (status == VH_OK)
        status = vh_document_flush(&document, error);
    vh_document_close(&document);
    return status;
}
