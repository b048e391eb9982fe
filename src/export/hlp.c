/* hlp.c - a help source: the records as they are stored, so that it builds the same modules.
 *
 * A subtopic comes after the key lines of its ancestors, so it keeps its level and its path. */
#include "export/document.h"
#include "input/help_line.h"

typedef struct {
    vh_buffer *out;
    const vh_topic *last_root;
} source_writer;

/* A record may hold line ends of its own. Whatever follows one is indented, so that it stays text
 * when the source is read. */
static void add_record(vh_buffer *out, vh_str record)
{
    while (vh_str_ends(record, VH_STR("\n")) || vh_str_ends(record, VH_STR("\r")))
        record.length--;
    do {
        vh_buffer_add(out, vh_str_split(&record, "\n"));
        vh_buffer_add_text(out, record.length > 0 ? "\n " : "\n");
    } while (record.length > 0);
}

/* A manual page was never a source, so it is written as a plain one: without its bold and
 * underline, and with ordinary keys for its entries. */
static void add_page_line(vh_buffer *out, vh_str line)
{
    size_t start = out->length;
    add_record(out, line);
    if (!out->failed && line.length > 1 && line.data[1] == VH_ENTRY_MARK)
        out->data[start + 1] = ' ';
}

static void add_records(vh_buffer *out, const vh_tree *tree, size_t start, size_t end)
{
    for (size_t line = start; line < end; line++) {
        if (tree->has_entries)
            add_page_line(out, vh_lines_at(vh_tree_lines(tree), line));
        else
            add_record(out, vh_lines_at(&tree->text.records, line));
    }
}

/* A module that a program wrote may lack a level-1 line, or have one that is not its name. */
static void add_module_key(vh_buffer *out, const vh_topic *topic)
{
    const vh_tree *tree = topic->tree;
    bool has_line = topic->text_start > topic->line;
    vh_str line = has_line ? vh_lines_at(&tree->text.records, topic->line) : VH_STR("");
    vh_str title = vh_help_classify(line).title;
    if (has_line && vh_str_equal_folded(vh_help_module_name(title), tree->key)) {
        add_record(out, line);
        return;
    }
    vh_buffer_add_text(out, "1 ");
    vh_buffer_add(out, tree->key);
    vh_buffer_add_text(out, has_line ? VH_HELP_RENAMED_MARK : "");
    add_record(out, has_line ? vh_help_written_title(title) : line);
}

static bool is_above(const vh_topic *topic, const vh_topic *other)
{
    return other && topic->tree == other->tree && topic < other && other < topic->end;
}

/* Writes the key lines from level 1 down to the topic, except those that are already in force. */
static void add_keys(source_writer *source, const vh_topic *topic)
{
    if (is_above(topic, source->last_root))
        return;
    if (!topic->parent) {
        add_module_key(source->out, topic);
        return;
    }
    add_keys(source, topic->parent);
    add_records(source->out, topic->tree, topic->line, topic->line + 1);
}

/* In a text or macro library the first column means nothing, so every line moves out of it. */
static void add_plain_module(vh_buffer *out, const vh_tree *tree)
{
    for (size_t line = 0; line < vh_lines_count(&tree->text.records); line++) {
        vh_str record = vh_lines_at(&tree->text.records, line);
        vh_buffer_add_text(out, record.length > 0 ? " " : "");
        add_record(out, record);
    }
}

static vh_status add_root(void *context, const vh_topic *root, vh_error *error)
{
    (void)error;
    source_writer *source = context;
    add_keys(source, root->is_qualifier ? root->parent : root);
    if (vh_book_type(root->tree->book) == VH_TYPE_HELP)
        add_records(source->out, root->tree, root->text_start, root->end[-1].text_end);
    else
        add_plain_module(source->out, root->tree);
    vh_topic_release(source->last_root);
    source->last_root = vh_topic_hold(root);
    return VH_OK;
}

vh_status vh_render_hlp(vh_document *document, vh_error *error)
{
    source_writer source = { .out = &document->out };
    vh_status status = vh_document_walk(document, add_root, &source, error);
    vh_topic_release(source.last_root);
    return status;
}
