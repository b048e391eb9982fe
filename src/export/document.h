/* document.h - what the renderers share: the topics to export, and the way out. */
#ifndef EXPORT_DOCUMENT_H
#define EXPORT_DOCUMENT_H

#include "export/anchors.h"
#include "export/export.h"
#include "help/links/resolve.h"

/* Its roots are the topics that the request matches, or the level-1 topics of a whole library. */
typedef struct {
    const vh_export_options *options;
    vh_book *book;
    const vh_topic *only_topic; /* if the request matches just one; otherwise NULL */
    vh_buffer title;            /* the path of that topic, or else the library's name */
    vh_buffer out;              /* written, but not yet passed on */
    bool damage_reported;

    /* For the formats that have links. */
    vh_resolver resolver;
    vh_anchors anchors;
} vh_document;

/* Close the document whatever the result. */
vh_status vh_document_open(vh_document *document, const vh_export_options *options,
                           vh_error *error);
void vh_document_close(vh_document *document);

/* The root is valid during the call, and is never beneath an earlier one. Any result but VH_OK
 * ends the walk and is returned. */
typedef vh_status vh_root_visitor(void *context, const vh_topic *root, vh_error *error);

/* Visits the roots in order. Every call reads the library anew. */
vh_status vh_document_walk(vh_document *document, vh_root_visitor *visit, void *context,
                           vh_error *error);

/* Passes on the lines of `out` that are complete. */
vh_status vh_document_flush(vh_document *document, vh_error *error);

/* The renderers. Each writes the whole document to `out`. */
typedef vh_status vh_renderer(vh_document *document, vh_error *error);

vh_renderer vh_render_html, vh_render_markdown, vh_render_man, vh_render_json, vh_render_hlp;

#endif
