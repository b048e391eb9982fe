/* topic_build.c - build a module's tree of topics. */
#include "base/limits.h"
#include "base/styled.h"
#include "help/topic.h"
#include "input/help_line.h"

#include <stdlib.h>

const vh_lines *vh_tree_lines(const vh_tree *tree)
{
    return vh_module_text_lines(&tree->text);
}

static vh_help_kind stored_kind(const vh_tree *tree, size_t line)
{
    return tree->has_keys ? vh_help_classify(vh_lines_at(&tree->text.records, line)).kind
                          : VH_HELP_TEXT;
}

static bool starts_entry(const vh_tree *tree, size_t line)
{
    vh_str record = vh_lines_at(&tree->text.records, line);
    return tree->has_entries && record.length > 1 && record.data[1] == VH_ENTRY_MARK;
}

vh_text vh_tree_text(const vh_tree *tree, size_t line)
{
    const vh_lines *lines = vh_tree_lines(tree);
    vh_text text = { .text = vh_str_trim_end(vh_lines_at(lines, line)),
                     .hidden =
                         stored_kind(tree, line) == VH_HELP_HIDDEN || starts_entry(tree, line) };
    if (!tree->text.is_plain)
        text.styles = (const uint8_t *)tree->text.styles.data + lines->spans.items[line].start;
    return text;
}

/* The first line from `line` on that is neither empty nor indented, or else the count. No other
 * can be anything but text. */
static size_t skip_indented(const vh_lines *lines, size_t line)
{
    const unsigned char *bytes = (const unsigned char *)lines->bytes.data;
    const vh_span *spans = lines->spans.items;
    static const bool starts_text[UINT8_MAX + 1] = { [' '] = true, ['\t'] = true, ['\n'] = true };
    while (line < lines->spans.count && starts_text[bytes[spans[line].start]])
        line++;
    return line;
}

/* The stored bytes decide what a line is, since an escape sequence may stand in column 1. */
static vh_help_line classify(const vh_tree *tree, size_t line)
{
    vh_help_line text = { .kind = VH_HELP_TEXT };
    if (!tree->has_keys)
        return text;
    vh_help_line stored = vh_help_classify(vh_lines_at(&tree->text.records, line));
    if (tree->text.is_plain || stored.title.length == 0)
        return stored;
    vh_help_line cleaned = vh_help_classify(vh_lines_at(&tree->text.cleaned, line));
    return cleaned.kind == stored.kind ? cleaned : text;
}

/* A key, a qualifier or a hidden line. */
typedef struct {
    size_t number;
    vh_help_line line;
} marked_line;

typedef VH_ARRAY(marked_line) marked_lines;

static bool find_marked_lines(const vh_tree *tree, marked_lines *out)
{
    for (size_t i = 0;
         (i = skip_indented(&tree->text.records, i)) < vh_lines_count(&tree->text.records); i++) {
        vh_help_line line = classify(tree, i);
        if (line.kind != VH_HELP_TEXT && !vh_array_push(out, (marked_line){ i, line }))
            return false;
    }
    return true;
}

enum { MOST_OPEN_KEYS = VH_MAX_KEY_LEVEL + 1 };

typedef struct {
    vh_tree *tree;
    struct {
        vh_topic *topic;
        unsigned level;
    } open[MOST_OPEN_KEYS]; /* the path down to the latest key */
    unsigned depth;
    vh_topic *block; /* the first qualifier of the block that is being read, or NULL */
    bool in_run;     /* nothing has come between that block's qualifier lines and here */
} builder;

static vh_topic *next_topic(const vh_tree *tree)
{
    return tree->topics.items + tree->topics.count;
}

static void end_block(builder *b, size_t line)
{
    for (vh_topic *qualifier = b->block; qualifier && qualifier < next_topic(b->tree); qualifier++)
        qualifier->text_end = line;
    b->block = NULL;
}

/* A key's parent is the nearest earlier key with a smaller number. */
static void close_keys(builder *b, unsigned level, size_t line)
{
    end_block(b, line);
    if (b->depth > 0)
        b->open[b->depth - 1].topic->text_end = line;
    while (b->depth > 0 && b->open[b->depth - 1].level >= level)
        b->open[--b->depth].topic->end = next_topic(b->tree);
}

static vh_topic *add_topic(builder *b, vh_str title, size_t line)
{
    vh_topic *topic = &b->tree->topics.items[b->tree->topics.count++];
    *topic = (vh_topic){ .tree = b->tree,
                         .parent = b->depth ? b->open[b->depth - 1].topic : NULL,
                         .end = topic + 1,
                         .depth = b->depth,
                         .title = title,
                         .line = line };
    return topic;
}

static void add_key(builder *b, unsigned level, vh_str title, size_t line, size_t text_start)
{
    close_keys(b, level, line);
    vh_topic *topic = add_topic(b, title, line);
    topic->text_start = text_start;
    topic->is_entry = topic->parent && starts_entry(b->tree, line);
    b->open[b->depth].topic = topic;
    b->open[b->depth].level = level;
    topic->depth = ++b->depth;
}

static void add_qualifier(builder *b, vh_str title, size_t line)
{
    if (!b->in_run)
        end_block(b, line);
    vh_topic *topic = add_topic(b, title, line);
    if (!b->block)
        b->block = topic;
    topic->is_qualifier = true;
    topic->text_start = b->block->line;
}

/* The root has level 0, so that it stays open even if a program stored a second level-1 line. */
static void add_topics(vh_tree *tree, vh_str name, const marked_lines *marked)
{
    const marked_line *first = marked->items;
    size_t next = marked->count > 0 && first->number == 0 && first->line.level == 1;
    tree->full_title = next > 0 ? vh_help_written_title(first->line.title) : name;
    builder b = { .tree = tree };
    add_key(&b, 0, name, 0, next);
    for (size_t i = next; i < marked->count; i++) {
        size_t number = marked->items[i].number;
        vh_help_line line = marked->items[i].line;
        b.in_run &= number == next;
        if (line.kind == VH_HELP_KEY)
            add_key(&b, line.level, line.title, number, number + 1);
        else if (line.kind == VH_HELP_QUALIFIER)
            add_qualifier(&b, line.title, number);
        if (line.kind != VH_HELP_HIDDEN)
            b.in_run = line.kind == VH_HELP_QUALIFIER;
        next = number + 1;
    }
    close_keys(&b, 0, vh_lines_count(&tree->text.records));
}

static vh_status build(vh_tree *tree, const vh_tree_origin *origin, vh_error *error)
{
    vh_buffer_add(&tree->names, origin->key);
    vh_add_printable_as(&tree->names, origin->key, tree->text.encoding);
    VH_TRY(vh_buffer_status(&tree->names, error));
    vh_str names = vh_buffer_str(&tree->names);
    tree->key = vh_str_head(names, origin->key.length);

    /* Topics point at each other, so their array must never move. */
    marked_lines marked = { 0 };
    if (find_marked_lines(tree, &marked))
        tree->topics.items = calloc(marked.count + 1, sizeof *tree->topics.items);
    tree->topics.capacity = marked.count + 1;
    if (tree->topics.items)
        add_topics(tree, vh_str_from(names, origin->key.length), &marked);
    free(marked.items);
    return tree->topics.items ? VH_OK : vh_fail_memory(error);
}

static void free_tree(vh_tree *tree)
{
    vh_module_text_free(&tree->text);
    free(tree->topics.items);
    vh_buffer_free(&tree->names);
    free(tree);
}

vh_status vh_tree_build(const vh_tree_origin *origin, vh_module_text *text, const vh_topic **out,
                        vh_error *error)
{
    *out = NULL;
    vh_tree *tree = malloc(sizeof *tree);
    if (!tree) {
        vh_module_text_free(text);
        return vh_fail_memory(error);
    }
    *tree = (vh_tree){ .book = origin->book,
                       .rfa = origin->rfa,
                       .text = *text,
                       .references = 1,
                       .edition = origin->edition,
                       .has_keys = origin->has_keys,
                       .has_entries = origin->has_entries };
    *text = (vh_module_text){ 0 };
    vh_status status = build(tree, origin, error);
    if (status == VH_OK)
        *out = tree->topics.items;
    else
        free_tree(tree);
    return status;
}

const vh_topic *vh_topic_hold(const vh_topic *topic)
{
    if (topic)
        topic->tree->references++;
    return topic;
}

void vh_topic_release(const vh_topic *topic)
{
    if (topic && --topic->tree->references == 0)
        free_tree(topic->tree);
}

void vh_topic_recycle(const vh_topic *topic, vh_module_text *text)
{
    if (topic->tree->references == 1) {
        *text = topic->tree->text;
        topic->tree->text = (vh_module_text){ 0 };
    }
    vh_topic_release(topic);
}
