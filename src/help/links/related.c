#include "help/links/related.h"

#include "help/directive.h"

/* Nearly all paths are from the top of the library. A few real ones start further down. */
static const vh_topic *follow(vh_resolver *resolver, const vh_topic *from, vh_str keys)
{
    vh_mention mention = { from, keys, .rule = VH_ANY_WORD };
    vh_resolution found = vh_resolve_in_book(resolver, from->tree->book, mention);
    if (found.length < keys.length) {
        vh_topic_release(found.topic);
        found = vh_resolve_nearby(resolver, mention);
    }
    if (found.length == keys.length)
        return found.topic;
    vh_topic_release(found.topic);
    return NULL;
}

bool vh_related_next(vh_resolver *resolver, const vh_topic *topic, vh_related *related)
{
    vh_topic_release(related->topic);
    size_t end = topic->is_qualifier ? 0 : topic->text_end; /* its key has the same lines */
    for (size_t line = vh_max(related->next_line, topic->text_start); line < end; line++) {
        vh_directive directive = vh_directive_at(topic->tree, line);
        if (directive.kind != VH_DIRECTIVE_INCLUDE || directive.value.length == 0)
            continue;
        const vh_topic *target = follow(resolver, topic, directive.value);
        *related =
            (vh_related){ target, target ? vh_topic_label(target) : directive.value, line + 1 };
        return true;
    }
    *related = (vh_related){ 0 };
    return false;
}
