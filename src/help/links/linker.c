#include "help/links/linker.h"

#include "help/directive.h"
#include "help/links/related.h"

#include <stdlib.h>

enum { RELATED_INDENT = 2 };

static bool pass_on(const vh_linker *linker, const vh_line *line)
{
    return linker->sink.put(linker->sink.context, line);
}

static bool put_heading(const vh_linker *linker, vh_line line)
{
    vh_str caption = line.text.length > 0 ? vh_topic_caption(line.topic) : line.text;
    line.text = caption.length > 0 ? caption : line.text;
    return pass_on(linker, &line);
}

static bool put_related(vh_linker *linker, const vh_topic *topic, unsigned level)
{
    vh_line row = { VH_LINE_LIST, .level = level, .topic = topic, .module_line = SIZE_MAX };
    bool goes_on = true, is_first = true;
    for (vh_related related = { 0 }; vh_related_next(&linker->resolver, topic, &related);
         is_first = false) {
        if (is_first) {
            goes_on = !linker->needs_gap || pass_on(linker, &row);
            row.text = VH_STR(VH_RELATED_TITLE);
            row.indent = RELATED_INDENT * level;
            goes_on = goes_on && pass_on(linker, &row);
            row.indent += RELATED_INDENT;
        }
        vh_link link = { .length = related.label.length,
                         .book = related.topic ? related.topic->tree->book : NULL,
                         .topic = related.topic };
        row.text = related.label;
        row.links = &link;
        row.link_count = related.topic != NULL;
        goes_on = goes_on && pass_on(linker, &row);
    }
    return goes_on;
}

static bool put_text(vh_linker *linker, vh_line line)
{
    const vh_topic *topic = line.topic;
    if (!linker->in_text) {
        linker->failed |= vh_references_find(&linker->resolver, topic->tree, topic->text_start,
                                             vh_topic_shown_end(topic), &linker->references,
                                             &(vh_error){ 0 }) != VH_OK;
        linker->next_reference = 0;
        linker->in_text = true;
    }
    if (vh_directive_at(topic->tree, line.module_line).kind != VH_NO_DIRECTIVE)
        return true;

    const vh_references *all = &linker->references;
    linker->links.count = 0;
    for (; linker->next_reference < all->count &&
           all->items[linker->next_reference].line == line.module_line;
         linker->next_reference++)
        linker->failed |= !vh_array_push(&linker->links, all->items[linker->next_reference].link);
    line.links = linker->links.items;
    line.link_count = linker->links.count;
    linker->needs_gap = line.text.length > 0;
    return !linker->failed && pass_on(linker, &line);
}

bool vh_linker_put(void *context, const vh_line *line)
{
    vh_linker *linker = context;
    if (line->kind == VH_LINE_HEADING)
        return put_heading(linker, *line);
    if (line->module_line != SIZE_MAX)
        return put_text(linker, *line);

    /* A text is followed by an empty line that is not the module's. */
    bool ends_text = linker->in_text;
    linker->in_text = false;
    bool goes_on = !ends_text || put_related(linker, line->topic, line->level);
    linker->needs_gap = false;
    return goes_on && pass_on(linker, line);
}

void vh_linker_free(vh_linker *linker)
{
    vh_resolver_free(&linker->resolver);
    vh_references_free(&linker->references);
    free(linker->links.items);
}
