#include "help/search.h"

#include "base/styled.h"

static vh_status try_line(vh_search *search, vh_hit hit, vh_error *error)
{
    if (!vh_pattern_find(search->pattern, hit.text, 0, &hit.match))
        return vh_pattern_status(search->pattern, error);
    return search->visit(search->context, &hit, error);
}

static vh_status try_module_line(vh_search *search, const vh_tree *tree, size_t line,
                                 vh_error *error)
{
    const vh_topic *topic = vh_topic_at_line(tree, line);
    vh_text text = vh_tree_text(tree, line);
    bool is_key = topic->line == line && topic->parent;
    if (text.hidden)
        return VH_OK;
    return try_line(
        search, (vh_hit){ topic, is_key, line, .text = is_key ? topic->title : text.text }, error);
}

vh_status vh_search_topic(vh_search *search, const vh_topic *topic, vh_error *error)
{
    const vh_tree *tree = topic->tree;
    const vh_lines *lines = vh_tree_lines(tree);
    if (!topic->parent)
        VH_TRY(try_line(search, (vh_hit){ topic, true, 0, .text = tree->full_title }, error));

    size_t line = topic->parent ? vh_min(topic->line, topic->text_start) : topic->text_start;
    size_t end = topic->end[-1].text_end;
    for (size_t next_match = 0; line < end; line++) {
        vh_span span = lines->spans.items[line];
        if (next_match < span.start)
            next_match = vh_pattern_skip(search->pattern, vh_buffer_str(&lines->bytes), span.start);
        if (next_match <= (size_t)span.start + span.length)
            VH_TRY(try_module_line(search, tree, line, error));
    }
    return VH_OK;
}

/* Most modules have no match, and need not be made into a tree to show it. Text with escape
 * sequences or 8-bit characters has to be, since it is searched as it would be shown. */
static bool may_match(vh_search *search, const vh_book_module *module)
{
    vh_str bytes = vh_buffer_str(&search->scratch.bytes);
    return vh_pattern_skip(search->pattern, bytes, 0) < bytes.length || !vh_is_plain(bytes) ||
           vh_pattern_find(search->pattern, module->title, 0, &(vh_range){ 0 });
}

vh_status vh_search_module(vh_search *search, vh_book *book, const vh_book_module *module,
                           vh_error *error)
{
    VH_TRY(vh_book_read(book, module, &search->scratch, error));
    if (!may_match(search, module))
        return VH_OK;
    const vh_topic *root;
    VH_TRY(vh_book_build(book, module, &search->scratch, &root, error));
    vh_status status = vh_search_topic(search, root, error);
    vh_topic_release(root);
    return status;
}
