#include "export/document.h"

#include "export/section.h"

#include <string.h>

/* True if exporting `root` has already exported `topic`. */
static bool covers(const vh_topic *root, const vh_topic *topic)
{
    if (!root || root->tree != topic->tree)
        return false;
    if (root->is_qualifier)
        return vh_topics_share_text(root, topic);
    return topic >= root && topic < root->end;
}

/* Looks at no more matches than it takes to know whether there is only one. */
static vh_status survey(void *context, vh_place place, vh_error *error)
{
    (void)error;
    vh_document *document = context;
    if (!document->book) {
        document->book = place.book;
        document->only_topic = vh_topic_hold(place.topic);
    } else if (!covers(document->only_topic, place.topic)) {
        vh_topic_release(document->only_topic);
        document->only_topic = NULL;
        return VH_STOPPED;
    }
    return VH_OK;
}

vh_status vh_document_open(vh_document *document, const vh_export_options *options, vh_error *error)
{
    *document = (vh_document){ .options = options, .resolver.dialogue = options->dialogue };
    vh_status status =
        vh_dialogue_select(options->dialogue, options->request, survey, document, error);
    if (status != VH_OK && status != VH_STOPPED)
        return status;

    if (document->only_topic)
        vh_topic_add_path(&document->title, document->only_topic, " ");
    else
        vh_buffer_add_text(&document->title, vh_book_name(document->book));
    return vh_buffer_status(&document->title, error);
}

void vh_document_close(vh_document *document)
{
    vh_topic_release(document->only_topic);
    vh_buffer_free(&document->title);
    vh_buffer_free(&document->out);
    vh_resolver_free(&document->resolver);
    vh_anchors_free(&document->anchors);
}

typedef struct {
    vh_document *document;
    vh_root_visitor *visit;
    void *context;
    const vh_topic *last_root;
    vh_book *book; /* whose modules are being visited */
} root_walk;

static vh_status visit_root(root_walk *walk, const vh_topic *root, vh_error *error)
{
    if (covers(walk->last_root, root))
        return VH_OK;
    vh_status status = walk->visit(walk->context, root, error);
    vh_topic_release(walk->last_root);
    walk->last_root = vh_topic_hold(root);
    return status == VH_OK ? vh_document_flush(walk->document, error) : status;
}

static vh_status visit_module(void *context, const vh_book_module *module, vh_error *error)
{
    root_walk *walk = context;
    vh_document *document = walk->document;
    const vh_topic *root = NULL;
    vh_status status = vh_book_load(walk->book, module, &root, error);
    if (status == VH_DAMAGED) {
        if (!document->damage_reported)
            vh_report_error(document->options->reporter, 'E', error);
        return VH_OK;
    }
    if (status == VH_OK)
        status = visit_root(walk, root, error);
    vh_topic_release(root);
    return status;
}

static vh_status visit_place(void *context, vh_place place, vh_error *error)
{
    if (place.topic)
        return visit_root(context, place.topic, error);
    root_walk *walk = context;
    const vh_export_options *options = walk->document->options;
    vh_search_list *list = vh_dialogue_search_list(options->dialogue);
    size_t cursor = 0;
    /* With no request, the whole of an archive is meant. */
    for (walk->book = place.book; walk->book;) {
        VH_TRY(vh_book_walk(walk->book, VH_STR(""), visit_module, walk, error));
        walk->book =
            options->request.length ? NULL : vh_search_list_next_beside_main(list, &cursor);
    }
    return VH_OK;
}

vh_status vh_document_walk(vh_document *document, vh_root_visitor *visit, void *context,
                           vh_error *error)
{
    const vh_export_options *options = document->options;
    root_walk walk = { .document = document, .visit = visit, .context = context };
    vh_status status =
        document->only_topic
            ? visit_root(&walk, document->only_topic, error)
            : vh_dialogue_select(options->dialogue, options->request, visit_place, &walk, error);
    vh_topic_release(walk.last_root);
    document->damage_reported = true;
    return status;
}

vh_status vh_document_flush(vh_document *document, vh_error *error)
{
    vh_buffer *out = &document->out;
    VH_TRY(vh_buffer_status(out, error));
    size_t complete = out->length;
    while (complete > 0 && out->data[complete - 1] != '\n')
        complete--;
    if (complete == 0)
        return VH_OK;

    if (!document->options->write(document->options->context, (vh_str){ out->data, complete }))
        return VH_STOPPED;
    out->length -= complete;
    memmove(out->data, out->data + complete, out->length);
    return VH_OK;
}
