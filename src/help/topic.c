/* topic.c - find the way about a tree of topics. */
#include "help/topic.h"

static const vh_topic *past_qualifiers(const vh_topic *topic)
{
    const vh_topic *next = topic + 1;
    while (next < topic->end && next->is_qualifier)
        next++;
    return next;
}

const vh_topic *vh_topic_next_child(const vh_topic *topic, const vh_topic *after)
{
    const vh_topic *next = after ? after->end : past_qualifiers(topic);
    return next < topic->end ? next : NULL;
}

const vh_topic *vh_topic_next_entry(const vh_topic *topic, const vh_topic *after)
{
    const vh_topic *child = after && after->is_qualifier ? after->parent : after;
    if (child && after + 1 < child->end && after[1].is_qualifier)
        return after + 1;
    do
        child = vh_topic_next_child(topic, child);
    while (child && vh_topic_is_continuation(child));
    return child;
}

bool vh_topic_is_continuation(const vh_topic *topic)
{
    return topic->is_entry && vh_str_equal(topic->title, VH_STR(VH_CONTINUATION_TITLE));
}

const vh_topic *vh_topic_around_entry(const vh_topic *topic)
{
    while (topic->is_entry)
        topic = topic->parent;
    return topic;
}

size_t vh_topic_shown_end(const vh_topic *topic)
{
    const vh_topic *last = topic;
    while (last + 1 < topic->end && last[1].is_entry)
        last++;
    return last->text_end;
}

bool vh_topic_has_children(const vh_topic *topic)
{
    const vh_topic *last = topic->end - 1;
    return last != topic && !(last->is_qualifier && last->parent == topic);
}

const vh_topic *vh_topic_listed_under(const vh_topic *topic)
{
    return topic->is_qualifier && topic->parent->parent ? topic->parent->parent : topic->parent;
}

const vh_topic *vh_topic_at_line(const vh_tree *tree, size_t line)
{
    size_t low = 0, high = tree->topics.count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (tree->topics.items[middle].line <= line)
            low = middle;
        else
            high = middle;
    }
    return &tree->topics.items[low];
}

void vh_topic_add_path(vh_buffer *out, const vh_topic *topic, const char *separator)
{
    if (topic->parent) {
        vh_topic_add_path(out, vh_topic_listed_under(topic), separator);
        vh_buffer_add_text(out, separator);
    }
    vh_buffer_add(out, topic->title);
}
