#include "help/passage.h"

bool vh_topics_share_text(const vh_topic *a, const vh_topic *b)
{
    return a->is_qualifier && b->is_qualifier && a->text_start == b->text_start;
}

vh_passage vh_passage_at(const vh_topic *topic)
{
    const vh_topic *last = topic, *end = topic->tree->topics.items->end;
    while (last + 1 < end && vh_topics_share_text(topic, last + 1))
        last++;
    return (vh_passage){ topic, (size_t)(last - topic) + 1,
                         topic->is_qualifier ? last->line + 1 : topic->text_start,
                         last + 1 < end ? last[1].line : topic->text_end };
}

/* The title is the tag on one line, with commas between tags that are stacked. */
vh_str vh_passage_text(const vh_passage *passage)
{
    vh_str text = vh_lines_run(vh_tree_lines(passage->topic->tree), passage->start, passage->end);
    vh_str title = passage->topic->is_entry ? passage->topic->title : VH_STR(""), rest = text;
    for (; (title = vh_str_skip(title, " ,")).length > 0; title = vh_str_from(title, 1)) {
        rest = vh_str_skip(rest, " ,\n");
        if (!vh_str_starts(rest, vh_str_head(title, 1)))
            return text;
        rest = vh_str_from(rest, 1);
    }
    return rest;
}

bool vh_passage_next_part(const vh_topic *topic, vh_passage *part)
{
    const vh_topic *next = part->topic == topic ? topic + 1 : part->topic->end;
    while (next < topic->end && next->is_entry && !vh_topic_is_continuation(next))
        next = next->end;
    if (next == topic->end || !next->is_entry)
        return false;
    *part = vh_passage_at(next);
    return true;
}
