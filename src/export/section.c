#include "export/section.h"

#include "help/directive.h"

static vh_text line_at(const vh_section *section, size_t line)
{
    return (section->is_prose ? vh_tree_prose : vh_tree_text)(section->topic->tree, line);
}

static bool shows_text(const vh_section *section, size_t line)
{
    vh_text text = line_at(section, line);
    return !text.hidden && text.text.length > 0;
}

static vh_section section_at(const vh_topic *topic, unsigned level, bool is_prose)
{
    while (topic->is_qualifier && vh_topics_share_text(topic, topic - 1))
        topic--;
    vh_passage passage = vh_passage_at(topic);
    vh_section section = { topic, passage.name_count, level, passage.start, passage.end, is_prose };
    while (section.start < section.end && !shows_text(&section, section.start))
        section.start++;
    while (section.start < section.end && !shows_text(&section, section.end - 1))
        section.end--;
    return section;
}

vh_section vh_section_of_root(const vh_topic *root)
{
    return section_at(root, 1, false);
}

vh_section vh_prose_section_of_root(const vh_topic *root)
{
    return section_at(root, 1, true);
}

vh_str vh_section_heading(const vh_section *section, size_t name)
{
    vh_str caption = vh_topic_caption(section->topic + name);
    return caption.length > 0 ? caption : vh_topic_heading(section->topic + name);
}

bool vh_section_has_children(const vh_section *section)
{
    return section->topic + 1 < section->topic->end;
}

bool vh_section_next_child(const vh_section *section, vh_section *child)
{
    const vh_topic *next =
        child->topic ? child->topic[child->name_count - 1].end : section->topic + 1;
    if (next >= section->topic->end)
        return false;
    *child = section_at(next, section->level + 1, section->is_prose);
    return true;
}

bool vh_section_next_line(const vh_section *section, size_t *cursor, vh_text *line)
{
    while (section->start + *cursor < section->end) {
        *line = line_at(section, section->start + (*cursor)++);
        if (!line->hidden)
            return true;
    }
    return false;
}

vh_str vh_text_next_run(vh_text *line, uint8_t *style)
{
    size_t length = line->text.length;
    *style = 0;
    if (line->styles) {
        *style = line->styles[0];
        for (length = 1; length < line->text.length && line->styles[length] == *style;)
            length++;
        line->styles += length;
    }
    vh_str run = vh_str_head(line->text, length);
    line->text = vh_str_from(line->text, length);
    return run;
}

vh_str vh_topic_heading(const vh_topic *topic)
{
    return topic->parent ? topic->title : topic->tree->full_title;
}

const vh_topic *vh_topic_above(const vh_topic *topic, unsigned steps)
{
    for (; steps > 0; steps--)
        topic = topic->parent;
    return topic;
}

unsigned vh_topic_ancestor_count(const vh_topic *topic)
{
    return topic->is_qualifier ? topic->depth : topic->depth - 1;
}

unsigned vh_section_unplaced_ancestors(const vh_section *section, unsigned last_level)
{
    if (section->level == 1)
        return vh_topic_ancestor_count(section->topic);
    return section->level > last_level ? section->level - last_level : 0;
}
