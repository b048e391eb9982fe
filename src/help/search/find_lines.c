#include "help/search/find_lines.h"

#include "base/unicode.h"

/* `sought` starts with the hit's text, and has the lines that a phrase may run on into. */
static vh_status try_hit(vh_search *search, vh_hit hit, vh_str sought, vh_error *error)
{
    if (!vh_pattern_find(search->pattern, sought, 0, &hit.match))
        return vh_pattern_status(search->pattern, error);
    hit.match.end = vh_min(hit.match.end, hit.text.length);
    return search->visit(search->context, &hit, error);
}

static vh_status try_line(vh_search *search, const vh_tree *tree, size_t line, vh_error *error)
{
    const vh_topic *topic = vh_topic_at_line(tree, line);
    vh_text text = vh_tree_text(tree, line);
    if (text.hidden)
        return VH_OK;
    if (topic->line == line && topic->parent)
        return try_hit(search, (vh_hit){ topic, true, line, .text = topic->title }, topic->title,
                       error);
    bool is_tag = topic->is_entry && line == topic->text_start && !vh_topic_is_continuation(topic);
    return try_hit(search, (vh_hit){ topic, is_tag, line, .text = text.text },
                   vh_lines_run(vh_tree_lines(tree), line, topic->text_end), error);
}

static vh_status search_topic(void *context, const vh_topic *topic, vh_error *error)
{
    vh_search *search = context;
    const vh_tree *tree = topic->tree;
    const vh_lines *lines = vh_tree_lines(tree);
    if (!topic->parent)
        VH_TRY(try_hit(search, (vh_hit){ topic, true, 0, .text = tree->full_title },
                       tree->full_title, error));

    size_t line = topic->parent ? vh_min(topic->line, topic->text_start) : topic->text_start;
    for (size_t end = topic->end[-1].text_end; line < end; line++) {
        size_t start = vh_pattern_skip(search->pattern, vh_buffer_str(&lines->bytes),
                                       lines->spans.items[line].start);
        line = vh_lines_seek(lines, line, start);
        if (line < end)
            VH_TRY(try_line(search, tree, line, error));
    }
    return VH_OK;
}

static bool may_match(vh_pattern *pattern, vh_str text)
{
    return vh_pattern_skip(pattern, text, 0) < text.length;
}

/* A key beyond ASCII is decoded as its module is, which may not give the title that is listed.
 * A pattern that has failed wants any module, so that searching it reports the failure. */
static bool wants(void *context, const vh_book_module *module, vh_str text)
{
    vh_pattern *pattern = ((vh_search *)context)->pattern;
    vh_error unused;
    return may_match(pattern, text) || may_match(pattern, module->title) ||
           !vh_is_ascii(module->key) || vh_pattern_status(pattern, &unused) != VH_OK;
}

vh_searcher vh_line_searcher(vh_search *search)
{
    return (vh_searcher){ wants, search_topic, .context = search };
}
