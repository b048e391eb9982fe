#include "help/layout.h"

#include "base/unicode.h"
#include "help/entry_names.h"

#include <stdlib.h>

enum { INDENT_STEP = 2, COLUMN_WIDTH = 11 };

static bool is_running(const vh_display_writer *writer)
{
    return writer->failure.status == VH_OK;
}

static vh_line line_of(vh_line_kind kind, unsigned level, const vh_topic *topic)
{
    return (vh_line){ .kind = kind,
                      .level = level,
                      .topic = topic,
                      .module_line = SIZE_MAX,
                      .indent = INDENT_STEP * (level > 0 ? level : 1) };
}

static void put(vh_display_writer *writer, vh_line line, vh_str text)
{
    if (is_running(writer) && writer->row.failed)
        vh_fail_memory(&writer->failure);
    if (!is_running(writer))
        return;
    line.failed = writer->is_sorry;
    line.text = text;
    if (text.length == 0)
        line.indent = 0;
    if (!writer->sink->put(writer->sink->context, &line))
        writer->failure.status = VH_STOPPED;
}

static void put_empty(vh_display_writer *writer, vh_line line)
{
    put(writer, line, VH_STR(""));
}

static void put_row(vh_display_writer *writer, vh_line line)
{
    line.links = writer->links.items;
    line.link_count = writer->links.count;
    if (writer->row.length > 0 || writer->row.failed)
        put(writer, line, vh_buffer_str(&writer->row));
    vh_buffer_clear(&writer->row);
    writer->links.count = 0;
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

/* The words of a page's title that fit on a line, or else the first word. */
static vh_str words_that_fit(const vh_display_writer *writer, vh_line line, vh_str title)
{
    for (size_t end = title.length;
         end-- > 1 && line.indent + vh_utf8_width(title) >= writer->width;)
        if (title.data[end] == ' ')
            title.length = end;
    return title;
}

static void put_page_heading(vh_display_writer *writer, vh_line line, vh_str title)
{
    while (title.length > 0) {
        vh_str part = words_that_fit(writer, line, title);
        put(writer, line, part);
        title = vh_str_from(title, part.length + 1);
    }
}

static void put_headings(vh_display_writer *writer, const vh_match *match, const vh_topic *key)
{
    if (!key)
        return;
    put_headings(writer, match, key->parent);
    vh_line line = line_of(VH_LINE_HEADING, key->depth, key);
    line.indent -= INDENT_STEP;
    put_empty(writer, line);
    if (key->parent && key->tree->has_entries)
        put_page_heading(writer, line, key->title);
    else
        add_heading(&writer->row, match, key);
    put_row(writer, line);
}

static void put_module_line(vh_display_writer *writer, vh_line line, size_t module_line)
{
    vh_text text = vh_tree_text(line.topic->tree, module_line);
    line.styles = text.styles;
    line.module_line = module_line;
    if (!text.hidden)
        put(writer, line, text.text);
}

/* An entry inside another is shown after that one's name, which says what it belongs to. */
static void put_outer_entries(vh_display_writer *writer, vh_line line, const vh_topic *entry)
{
    if (!entry->is_entry)
        return;
    put_outer_entries(writer, line, entry->parent);
    vh_str tag = vh_tree_text(entry->tree, entry->text_start).text;
    vh_buffer_repeat(&writer->row, ' ', tag.length - vh_str_trim_start(tag).length);
    vh_add_list_title(&writer->row, entry);
    put_row(writer, line);
}

static void put_text(vh_display_writer *writer, const vh_match *match)
{
    const vh_topic *topic = match->topic;
    const vh_topic *key = vh_topic_around_entry(match->under);
    vh_line line = line_of(VH_LINE_TEXT, key->depth, topic);
    put_headings(writer, match, key);
    put_empty(writer, line);
    if (topic->is_entry)
        put_outer_entries(writer, line, topic->parent);
    for (size_t i = topic->text_start, end = vh_topic_shown_end(topic);
         i < end && is_running(writer); i++)
        put_module_line(writer, line, i);
    put_empty(writer, line);
}

void vh_display_topic(vh_display_writer *writer, const vh_match *match, vh_extent extent)
{
    put_text(writer, match);
    if (extent == VH_WITH_LIST)
        vh_display_subtopics(writer, match->topic);
    if (extent != VH_WITH_SUBTREE)
        return;
    vh_match below = *match;
    for (const vh_topic *topic = match->topic + 1; topic < match->topic->end; topic++) {
        below.topic = below.under = topic;
        if (!topic->is_qualifier && !topic->is_entry)
            put_text(writer, &below);
    }
}

/* The rows of a list, as far as they have got. */
typedef struct {
    vh_display_writer *writer;
    vh_line line;
    size_t used;   /* the columns that the row has */
    size_t column; /* where the next name goes, if it fits */
} rows;

static rows start_list(vh_display_writer *writer, vh_line line, vh_str title)
{
    put_empty(writer, line);
    put(writer, line, title);
    put_empty(writer, line);
    return (rows){ .writer = writer, .line = line };
}

static void end_row(rows *list)
{
    put_row(list->writer, list->line);
    list->used = list->column = 0;
}

static void end_list(rows *list)
{
    end_row(list);
    put_empty(list->writer, list->line);
}

static void add_link(rows *list, vh_str title, vh_link link)
{
    vh_display_writer *writer = list->writer;
    vh_buffer_repeat(&writer->row, ' ', list->column - list->used);
    link.start = writer->row.length;
    link.length = title.length;
    vh_buffer_add(&writer->row, title);
    if (!vh_array_push(&writer->links, link))
        writer->row.failed = true;
    list->used = list->column + vh_utf8_width(title);
}

static void add_in_column(rows *list, vh_str title, vh_link link)
{
    size_t width = vh_utf8_width(title), margins = INDENT_STEP * ((size_t)list->line.level + 1);
    if (list->column + width + 1 + margins > list->writer->width)
        end_row(list);
    add_link(list, title, link);
    list->column += (width / COLUMN_WIDTH + 1) * COLUMN_WIDTH;
}

#define LIST_TITLE VH_STR("Additional information available:")

static void put_modules(vh_display_writer *writer, vh_book *book, const vh_topic *above,
                        vh_str title)
{
    const vh_book_module *modules;
    size_t count;
    if (!is_running(writer) || vh_book_list(book, above ? &above->tree->rfa : NULL, &modules,
                                            &count, &writer->failure) != VH_OK)
        return;
    rows list = start_list(writer, line_of(VH_LINE_LIST, writer->is_sorry ? 0 : 1, above), title);
    for (size_t i = 0; i < count && is_running(writer); i++)
        add_in_column(&list, modules[i].title, (vh_link){ .book = book, .module = &modules[i] });
    end_list(&list);
}

/* A title that is wider than the list is cut after a word, so that a row never wraps. */
static void add_from_page(rows *list, const vh_topic *topic)
{
    vh_buffer space = { 0 };
    vh_add_list_title(&space, topic);
    vh_str title = words_that_fit(list->writer, list->line, vh_buffer_str(&space));
    add_in_column(list, title, (vh_link){ .book = topic->tree->book, .topic = topic });
    list->writer->row.failed |= space.failed;
    vh_buffer_free(&space);
}

/* It is an entry as a rule, but some pages give each option a heading. */
static bool is_option(const vh_topic *topic)
{
    return vh_starts_with_option(topic->title);
}

/* The entries that are shown with a topic need no list. So it has the sections below the topic, and
 * then the options in all of those, as a command's list has its qualifiers. */
static void put_page_list(vh_display_writer *writer, const vh_topic *topic)
{
    const vh_topic *first = topic + 1;
    while (first < topic->end && first->is_entry)
        first++;
    if (first == topic->end)
        return;
    rows list = start_list(writer, line_of(VH_LINE_LIST, topic->depth, topic), LIST_TITLE);
    for (const vh_topic *section = first; section < topic->end; section = section->end)
        add_from_page(&list, section);
    end_list(&list);
    bool has_options = false;
    for (const vh_topic *entry = first; entry < topic->end;
         entry = entry->is_entry || is_option(entry) ? entry->end : entry + 1) {
        if (is_option(entry) && entry->parent != topic) {
            add_from_page(&list, entry);
            has_options = true;
        }
    }
    if (has_options)
        end_list(&list);
}

static void put_help_list(vh_display_writer *writer, const vh_topic *topic)
{
    rows list = start_list(writer, line_of(VH_LINE_LIST, topic->depth, topic), LIST_TITLE);
    bool row_has_qualifiers = false;
    for (const vh_topic *entry = NULL; (entry = vh_topic_next_entry(topic, entry));) {
        if (entry->is_qualifier != row_has_qualifiers)
            end_row(&list);
        row_has_qualifiers = entry->is_qualifier;
        add_in_column(&list, entry->title, (vh_link){ .book = topic->tree->book, .topic = entry });
    }
    end_list(&list);
}

void vh_display_subtopics(vh_display_writer *writer, const vh_topic *topic)
{
    const vh_tree *tree = topic->tree;
    if (tree->has_entries && vh_book_group_of(tree->book, tree->rfa) == 0)
        put_modules(writer, tree->book, topic, LIST_TITLE);
    else if (tree->has_entries)
        put_page_list(writer, topic);
    else if (vh_topic_has_children(topic))
        put_help_list(writer, topic);
}

void vh_display_modules(vh_display_writer *writer, vh_book *book, bool stands_alone)
{
    put_modules(writer, book, NULL, stands_alone ? VH_STR("Information available:") : LIST_TITLE);
}

void vh_display_libraries(vh_display_writer *writer, vh_search_list *search_list)
{
    enum { GAP = 2 };
    vh_user_library library;
    if (!is_running(writer) || !vh_search_list_user_library(search_list, 0, &library))
        return;
    rows list = { .writer = writer, .line = line_of(VH_LINE_LIBRARIES, 0, NULL) };
    put(writer, list.line, VH_STR("Additional help libraries available (type @name for topics):"));
    put_empty(writer, list.line);
    for (size_t i = 0; vh_search_list_user_library(search_list, i, &library); i++) {
        vh_str name = vh_str_of(vh_book_name(library.book));
        if (list.line.indent + list.column + vh_utf8_width(name) > writer->width)
            end_row(&list);
        add_link(&list, name, (vh_link){ .book = library.book });
        list.column = list.used + GAP;
    }
    end_list(&list);
}

void vh_display_sorry(vh_display_writer *writer, const vh_match *found, vh_str words)
{
    writer->is_sorry = true;
    put_headings(writer, found, found->topic);
    vh_line line = line_of(VH_LINE_SORRY, found->topic ? found->topic->depth : 0, found->topic);
    vh_buffer_add_text(&writer->row, "Sorry, no documentation on");
    for (size_t used = writer->row.length; words.length > 0;) {
        vh_str word = vh_str_split(&words, " ");
        if (line.indent + used + 1 + vh_utf8_width(word) > writer->width) {
            put_row(writer, line);
            used = 0;
        }
        vh_buffer_repeat(&writer->row, ' ', used > 0);
        vh_buffer_add(&writer->row, word);
        used += (used > 0) + vh_utf8_width(word);
    }
    put_row(writer, line);
    put_empty(writer, line);
}

vh_status vh_display_end(vh_display_writer *writer, vh_error *error)
{
    vh_buffer_free(&writer->row);
    free(writer->links.items);
    if (is_running(writer))
        return writer->is_sorry ? VH_NOT_FOUND : VH_OK;
    if (writer->failure.status != VH_STOPPED)
        *error = writer->failure;
    return writer->failure.status;
}
