#include "help/layout.h"

#include "base/unicode.h"

#include <stdlib.h>

enum { INDENT_STEP = 2, COLUMN_WIDTH = 11 };

static bool is_running(const vh_page *page)
{
    return page->failure.status == VH_OK;
}

static vh_line line_of(vh_line_kind kind, unsigned level, const vh_topic *topic)
{
    return (vh_line){ .kind = kind,
                      .level = level,
                      .topic = topic,
                      .module_line = SIZE_MAX,
                      .indent = INDENT_STEP * (level > 0 ? level : 1) };
}

static void put(vh_page *page, vh_line line, vh_str text)
{
    if (is_running(page) && page->row.failed)
        vh_fail_memory(&page->failure);
    if (!is_running(page))
        return;
    line.failed = page->is_sorry;
    line.text = text;
    if (text.length == 0)
        line.indent = 0;
    if (!page->sink->put(page->sink->context, &line))
        page->failure.status = VH_STOPPED;
}

static void put_empty(vh_page *page, vh_line line)
{
    put(page, line, VH_STR(""));
}

static void put_row(vh_page *page, vh_line line)
{
    line.links = page->links.items;
    line.link_count = page->links.count;
    if (page->row.length > 0 || page->row.failed)
        put(page, line, vh_buffer_str(&page->row));
    vh_buffer_clear(&page->row);
    page->links.count = 0;
}

static void add_heading(vh_buffer *out, const vh_match *match, const vh_topic *key)
{
    if (!key->parent && match->in_capitals)
        vh_utf8_add_upper(out, key->title);
    else
        vh_buffer_add(out, !key->parent && match->whole_title ? key->tree->full_title : key->title);
}

static void add_headings_to(vh_buffer *out, const vh_match *match, const vh_topic *key)
{
    if (key->parent) {
        add_headings_to(out, match, key->parent);
        vh_buffer_add_char(out, ' ');
    }
    add_heading(out, match, key);
}

void vh_add_headings(vh_buffer *out, const vh_match *match)
{
    add_headings_to(out, match, match->under);
}

static void put_headings(vh_page *page, const vh_match *match, const vh_topic *key)
{
    if (!key)
        return;
    put_headings(page, match, key->parent);
    vh_line line = line_of(VH_LINE_HEADING, key->depth, key);
    line.indent -= INDENT_STEP;
    put_empty(page, line);
    add_heading(&page->row, match, key);
    put_row(page, line);
}

static void put_text(vh_page *page, const vh_match *match)
{
    const vh_topic *topic = match->topic;
    vh_line blank = line_of(VH_LINE_TEXT, match->under->depth, topic);
    put_headings(page, match, match->under);
    put_empty(page, blank);
    for (size_t i = topic->text_start; i < topic->text_end && is_running(page); i++) {
        vh_text text = vh_tree_text(topic->tree, i);
        vh_line line = blank;
        line.styles = text.styles;
        line.module_line = i;
        if (!text.hidden)
            put(page, line, text.text);
    }
    put_empty(page, blank);
}

void vh_page_topic(vh_page *page, const vh_match *match, vh_extent extent)
{
    put_text(page, match);
    if (extent == VH_WITH_LIST)
        vh_page_subtopics(page, match->topic);
    if (extent != VH_WITH_SUBTREE)
        return;
    vh_match below = *match;
    for (const vh_topic *topic = match->topic + 1; topic < match->topic->end; topic++) {
        below.topic = below.under = topic;
        if (!topic->is_qualifier)
            put_text(page, &below);
    }
}

/* The rows of a list, as far as they have got. */
typedef struct {
    vh_page *page;
    vh_line line;
    size_t used;   /* the columns that the row has */
    size_t column; /* where the next name goes, if it fits */
} rows;

static rows start_list(vh_page *page, vh_line line, vh_str title)
{
    put_empty(page, line);
    put(page, line, title);
    put_empty(page, line);
    return (rows){ .page = page, .line = line };
}

static void end_row(rows *list)
{
    put_row(list->page, list->line);
    list->used = list->column = 0;
}

static void end_list(rows *list)
{
    end_row(list);
    put_empty(list->page, list->line);
}

static void add_link(rows *list, vh_str title, vh_link link)
{
    vh_page *page = list->page;
    vh_buffer_repeat(&page->row, ' ', list->column - list->used);
    link.start = page->row.length;
    link.length = title.length;
    vh_buffer_add(&page->row, title);
    if (!vh_array_push(&page->links, link))
        page->row.failed = true;
    list->used = list->column + vh_utf8_width(title);
}

static void add_in_column(rows *list, vh_str title, vh_link link)
{
    size_t width = vh_utf8_width(title), margins = INDENT_STEP * ((size_t)list->line.level + 1);
    if (list->column + width + 1 + margins > list->page->width)
        end_row(list);
    add_link(list, title, link);
    list->column += (width / COLUMN_WIDTH + 1) * COLUMN_WIDTH;
}

#define LIST_TITLE VH_STR("Additional information available:")

void vh_page_subtopics(vh_page *page, const vh_topic *topic)
{
    if (!vh_topic_has_children(topic))
        return;
    rows list = start_list(page, line_of(VH_LINE_LIST, topic->depth, topic), LIST_TITLE);
    bool row_has_qualifiers = false;
    for (const vh_topic *entry = NULL; (entry = vh_topic_next_entry(topic, entry));) {
        if (entry->is_qualifier != row_has_qualifiers)
            end_row(&list);
        row_has_qualifiers = entry->is_qualifier;
        add_in_column(&list, entry->title, (vh_link){ .book = topic->tree->book, .topic = entry });
    }
    end_list(&list);
}

void vh_page_modules(vh_page *page, vh_book *book, bool stands_alone)
{
    const vh_book_module *modules;
    size_t count;
    if (!is_running(page) || vh_book_modules(book, &modules, &count, &page->failure) != VH_OK)
        return;
    rows list = start_list(page, line_of(VH_LINE_LIST, page->is_sorry ? 0 : 1, NULL),
                           stands_alone ? VH_STR("Information available:") : LIST_TITLE);
    for (size_t i = 0; i < count && is_running(page); i++)
        add_in_column(&list, modules[i].title, (vh_link){ .book = book, .module = &modules[i] });
    end_list(&list);
}

void vh_page_libraries(vh_page *page, vh_shelf *shelf)
{
    enum { GAP = 2 };
    vh_user_library library;
    if (!is_running(page) || !vh_shelf_user_library(shelf, 0, &library))
        return;
    rows list = { .page = page, .line = line_of(VH_LINE_LIBRARIES, 0, NULL) };
    put(page, list.line, VH_STR("Additional help libraries available (type @name for topics):"));
    put_empty(page, list.line);
    for (size_t i = 0; vh_shelf_user_library(shelf, i, &library); i++) {
        vh_str name = vh_str_of(vh_book_name(library.book));
        if (list.line.indent + list.column + vh_utf8_width(name) > page->width)
            end_row(&list);
        add_link(&list, name, (vh_link){ .book = library.book });
        list.column = list.used + GAP;
    }
    end_list(&list);
}

void vh_page_sorry(vh_page *page, const vh_match *found, vh_str words)
{
    page->is_sorry = true;
    put_headings(page, found, found->topic);
    vh_line line = line_of(VH_LINE_SORRY, found->topic ? found->topic->depth : 0, found->topic);
    vh_buffer_add_text(&page->row, "Sorry, no documentation on");
    for (size_t used = page->row.length; words.length > 0;) {
        vh_str word = vh_str_split(&words, " ");
        if (line.indent + used + 1 + vh_utf8_width(word) > page->width) {
            put_row(page, line);
            used = 0;
        }
        vh_buffer_repeat(&page->row, ' ', used > 0);
        vh_buffer_add(&page->row, word);
        used += (used > 0) + vh_utf8_width(word);
    }
    put_row(page, line);
    put_empty(page, line);
}

vh_status vh_page_end(vh_page *page, vh_error *error)
{
    vh_buffer_free(&page->row);
    free(page->links.items);
    if (is_running(page))
        return page->is_sorry ? VH_NOT_FOUND : VH_OK;
    if (page->failure.status != VH_STOPPED)
        *error = page->failure;
    return page->failure.status;
}
