#include "browser/widgets/page.h"

#include "input/help_line.h"

#include <stdlib.h>
#include <string.h>

static bool add_links(text_page *page, const vh_line *line)
{
    for (size_t i = 0; i < line->link_count; i++) {
        if (!vh_array_push(&page->links, line->links[i]))
            return false;
        vh_topic_hold(line->links[i].topic);
    }
    return true;
}

static bool is_title(const vh_line *line)
{
    if (line->kind != VH_LINE_TEXT || !line->topic || !line->topic->tree->has_keys)
        return line->kind == VH_LINE_HEADING;
    return vh_help_classify(line->text).kind == VH_HELP_QUALIFIER;
}

/* A display starts with the headings of its path from level 1 down. Its own topic is known only
 * from the lines after those, so each line's topic replaces the last. */
static bool note_topic(text_page *page, const vh_line *line)
{
    bool starts = line->kind == VH_LINE_HEADING && line->level == 1 && line->text.length > 0;
    if (starts && !vh_array_push(&page->displays, NULL))
        return false;
    if (page->displays.count == 0 || !line->topic || line->text.length == 0)
        return true;
    const vh_topic **topic = &page->displays.items[page->displays.count - 1];
    vh_topic_hold(line->topic);
    vh_topic_release(*topic);
    *topic = line->topic;
    return true;
}

bool page_add(void *context, const vh_line *line)
{
    text_page *page = context;
    page->failed |= !note_topic(page, line);
    page_line kept = {
        .kind = line->kind,
        .is_title = is_title(line),
        .indent = line->indent,
        .module_line = line->module_line,
        .display = page->displays.count,
        .text = page->text.length,
        .length = line->text.length,
        .styles = line->styles ? page->styles.length : SIZE_MAX,
        .first_link = page->links.count,
        .link_count = line->link_count,
    };
    vh_buffer_add(&page->text, line->text);
    vh_buffer_add_char(&page->text, '\n');
    if (line->styles)
        vh_buffer_add(&page->styles, (vh_str){ (const char *)line->styles, line->text.length });
    page->is_sorry |= line->failed;
    if (page->text.failed || page->styles.failed || !add_links(page, line) ||
        !vh_array_push(&page->lines, kept))
        page->failed = true;
    return !page->failed;
}

static bool add_with_links(void *context, const vh_line *line)
{
    text_page *page = context;
    page->failed |= !vh_linker_put(&page->linker, line);
    return !page->failed;
}

vh_sink page_sink(text_page *page, vh_dialogue *dialogue)
{
    page->linker = (vh_linker){ { page_add, page }, .resolver.dialogue = dialogue };
    return (vh_sink){ add_with_links, page };
}

void page_move_below_sorry(text_page *page, size_t first)
{
    page_line *lines = page->lines.items;
    size_t to = first;
    while (to > 0 && lines[to - 1].kind != VH_LINE_SORRY)
        to--;
    if (first == page->lines.count || to == 0)
        return;

    /* A list brings an empty line of its own. */
    if (to < first && lines[page->lines.count - 1].length == 0)
        page->lines.count--;
    for (size_t from = first; from < page->lines.count; from++, to++) {
        page_line raised = lines[from];
        memmove(&lines[to + 1], &lines[to], (from - to) * sizeof *lines);
        lines[to] = raised;
    }
}

void page_trim(text_page *page)
{
    page_line *lines = page->lines.items;
    while (page->lines.count > 0 && lines[page->lines.count - 1].length == 0)
        page->lines.count--;
    if (page->lines.count == 0)
        return;
    size_t first = 0;
    while (lines[first].length == 0)
        first++;
    page->lines.count -= first;
    memmove(lines, lines + first, page->lines.count * sizeof *lines);
}

vh_str page_text_from(const text_page *page, size_t line)
{
    return vh_str_from(vh_buffer_str(&page->text), page->lines.items[line].text);
}

vh_str page_text(const text_page *page, size_t line)
{
    return vh_str_head(page_text_from(page, line), page->lines.items[line].length);
}

const vh_topic *page_topic_at(const text_page *page, size_t line)
{
    size_t display = line < page->lines.count ? page->lines.items[line].display : 0;
    return display > 0 ? page->displays.items[display - 1] : NULL;
}

size_t page_find_line(const text_page *page, size_t module_line)
{
    for (size_t i = 0; i < page->lines.count; i++)
        if (page->lines.items[i].module_line == module_line)
            return i;
    return SIZE_MAX;
}

void page_free(text_page *page)
{
    for (size_t i = 0; i < page->links.count; i++)
        vh_topic_release(page->links.items[i].topic);
    for (size_t i = 0; i < page->displays.count; i++)
        vh_topic_release(page->displays.items[i]);
    vh_linker_free(&page->linker);
    free(page->displays.items);
    free(page->links.items);
    free(page->lines.items);
    vh_buffer_free(&page->text);
    vh_buffer_free(&page->styles);
    *page = (text_page){ 0 };
}
