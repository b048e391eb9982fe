/* json.c - nested objects of one shape, which docs/writing-help.md describes. */
#include "base/json.h"
#include "export/document.h"
#include "export/section.h"

enum { INDENT = 2 };

typedef struct {
    vh_buffer *out;
    vh_buffer text;
    size_t depth;     /* the brackets that are open */
    bool needs_comma; /* the innermost has a member already */
} json_writer;

static void new_line(json_writer *json)
{
    vh_buffer_add_char(json->out, '\n');
    vh_buffer_repeat(json->out, ' ', INDENT * json->depth);
}

static void begin_member(json_writer *json)
{
    if (json->needs_comma)
        vh_buffer_add_char(json->out, ',');
    if (json->depth > 0)
        new_line(json);
    json->needs_comma = true;
}

static void begin_field(json_writer *json, const char *name)
{
    begin_member(json);
    vh_buffer_printf(json->out, "\"%s\": ", name);
}

static void open_bracket(json_writer *json, char bracket)
{
    vh_buffer_add_char(json->out, bracket);
    json->depth++;
    json->needs_comma = false;
}

static void close_bracket(json_writer *json, char bracket)
{
    json->depth--;
    if (json->needs_comma)
        new_line(json);
    vh_buffer_add_char(json->out, bracket);
    json->needs_comma = true;
}

/* `section` is NULL for the library. */
static void add_names(json_writer *json, const vh_section *section)
{
    begin_field(json, "aliases");
    vh_buffer_add_char(json->out, '[');
    for (size_t i = 1; section && i < section->name_count; i++) {
        vh_buffer_add_text(json->out, i == 1 ? "" : ", ");
        vh_json_add_string(json->out, section->topic[i].title);
    }
    vh_buffer_add_char(json->out, ']');

    begin_field(json, "parents");
    vh_buffer_add_char(json->out, '[');
    for (unsigned steps = section ? vh_topic_ancestor_count(section->topic) : 0; steps; steps--) {
        vh_json_add_string(json->out, vh_topic_heading(vh_topic_above(section->topic, steps)));
        vh_buffer_add_text(json->out, steps == 1 ? "" : ", ");
    }
    vh_buffer_add_char(json->out, ']');
}

static vh_str text_of(json_writer *json, const vh_section *section)
{
    vh_buffer_clear(&json->text);
    vh_text line;
    for (size_t cursor = 0; section && vh_section_next_line(section, &cursor, &line);) {
        vh_buffer_add(&json->text, line.text);
        vh_buffer_add_char(&json->text, '\n');
    }
    return vh_buffer_str(&json->text);
}

/* Writes an object up to the first of its children. */
static void begin_object(json_writer *json, const char *kind, vh_str key, const vh_section *section)
{
    begin_member(json);
    open_bracket(json, '{');
    begin_field(json, "kind");
    vh_json_add_string(json->out, vh_str_of(kind));
    begin_field(json, "key");
    vh_json_add_string(json->out, key);
    add_names(json, section);
    begin_field(json, "text");
    vh_json_add_string(json->out, text_of(json, section));
    begin_field(json, "children");
    open_bracket(json, '[');
}

static void end_object(json_writer *json)
{
    close_bracket(json, ']');
    close_bracket(json, '}');
}

static void add_section(json_writer *json, const vh_section *section)
{
    const vh_topic *topic = section->topic;
    begin_object(json, topic->is_qualifier ? "qualifier" : "topic", vh_topic_heading(topic),
                 section);
    for (vh_section child = { 0 }; vh_section_next_child(section, &child);)
        add_section(json, &child);
    end_object(json);
}

static vh_status add_root(void *context, const vh_topic *root, vh_error *error)
{
    json_writer *json = context;
    vh_section section = vh_section_of_root(root);
    add_section(json, &section);
    return vh_buffer_status(&json->text, error);
}

vh_status vh_render_json(vh_document *document, vh_error *error)
{
    json_writer json = { .out = &document->out };
    if (!document->only_topic)
        begin_object(&json, "library", vh_buffer_str(&document->title), NULL);
    vh_status status = vh_document_walk(document, add_root, &json, error);
    if (!document->only_topic)
        end_object(&json);
    vh_buffer_add_char(json.out, '\n');
    vh_buffer_free(&json.text);
    return status;
}
