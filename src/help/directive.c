#include "help/directive.h"

vh_directive vh_directive_at(const vh_tree *tree, size_t line)
{
    return vh_help_directive(tree->has_keys ? vh_lines_at(vh_tree_lines(tree), line) : VH_STR(""));
}

vh_str vh_topic_caption(const vh_topic *topic)
{
    for (size_t line = topic->text_end; !topic->is_qualifier && line-- > topic->text_start;) {
        vh_directive directive = vh_directive_at(topic->tree, line);
        if (directive.kind == VH_DIRECTIVE_TITLE && directive.value.length > 0)
            return directive.value;
    }
    return VH_STR("");
}

vh_str vh_topic_label(const vh_topic *topic)
{
    vh_str caption = vh_topic_caption(topic);
    return caption.length > 0 ? caption : topic->title;
}

vh_text vh_tree_prose(const vh_tree *tree, size_t line)
{
    vh_text text = vh_tree_text(tree, line);
    text.hidden |= vh_directive_at(tree, line).kind != VH_NO_DIRECTIVE;
    return text;
}
