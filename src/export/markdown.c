/* markdown.c - CommonMark: a heading for each topic, and its text in a fenced code block. */
#include "export/document.h"
#include "export/section.h"
#include "help/directive.h"
#include "help/links/related.h"

#include <string.h>

enum { LAST_HEADING_LEVEL = 6, SHORTEST_FENCE = 3 };

/* What can start markup inside a heading, in CommonMark or in its common dialects. */
static const char markup[] = "\\`*_[]<>&#~${";

/* The underscore in SHOW_LOGICAL is no markup, and is easier to read without a backslash. */
static bool joins_words(vh_str text, size_t at)
{
    return text.data[at] == '_' && at > 0 && at + 1 < text.length &&
           vh_is_alphanumeric(text.data[at - 1]) && vh_is_alphanumeric(text.data[at + 1]);
}

static void add_escaped(vh_buffer *out, vh_str text)
{
    for (size_t i = 0; i < text.length; i++) {
        if (strchr(markup, text.data[i]) && !joins_words(text, i))
            vh_buffer_add_char(out, '\\');
        vh_buffer_add_char(out, text.data[i]);
    }
}

static void add_heading(vh_document *document, const vh_section *section)
{
    vh_buffer *out = &document->out;
    unsigned title_levels = document->only_topic ? 0 : 1;
    if (section->level + title_levels > 1)
        vh_buffer_add_char(out, '\n');
    vh_str anchor = vh_anchor_of(&document->anchors, section->topic);
    if (anchor.length > 0)
        vh_buffer_printf(out, "<a id=\"%.*s\"></a>\n\n", VH_STR_ARG(anchor));
    vh_buffer_repeat(out, '#', vh_min(section->level + title_levels, LAST_HEADING_LEVEL));

    unsigned steps = vh_section_unplaced_ancestors(section, LAST_HEADING_LEVEL - title_levels);
    for (; steps > 0; steps--) {
        vh_buffer_add_char(out, ' ');
        add_escaped(out, vh_topic_label(vh_topic_above(section->topic, steps)));
    }
    for (size_t i = 0; i < section->name_count; i++) {
        vh_buffer_add_text(out, i == 0 ? " " : ", ");
        add_escaped(out, vh_section_heading(section, i));
    }
    vh_buffer_add_char(out, '\n');
}

/* A fence is closed only by one as long, so it must outdo every run of backticks in the text. */
static size_t fence_length(const vh_section *section)
{
    size_t length = SHORTEST_FENCE;
    vh_text line;
    for (size_t cursor = 0; vh_section_next_line(section, &cursor, &line);) {
        size_t run = 0;
        for (size_t i = 0; i < line.text.length; i++) {
            run = line.text.data[i] == '`' ? run + 1 : 0;
            length = vh_max(length, run + 1);
        }
    }
    return length;
}

static void add_text(vh_buffer *out, const vh_section *section)
{
    size_t fence = fence_length(section);
    vh_buffer_add_char(out, '\n');
    vh_buffer_repeat(out, '`', fence);
    vh_buffer_add_text(out, "text\n");

    vh_text line;
    for (size_t cursor = 0; vh_section_next_line(section, &cursor, &line);) {
        vh_buffer_add(out, line.text);
        vh_buffer_add_char(out, '\n');
    }
    vh_buffer_repeat(out, '`', fence);
    vh_buffer_add_char(out, '\n');
}

static void add_related(vh_document *document, const vh_topic *topic)
{
    vh_buffer *out = &document->out;
    vh_related related = { 0 };
    for (size_t count = 0; vh_related_next(&document->resolver, topic, &related); count++) {
        vh_str anchor = vh_anchor_of(&document->anchors, related.topic);
        vh_buffer_add_text(out, count == 0 ? "\n" VH_RELATED_TITLE "\n\n" : "");
        vh_buffer_add_text(out, anchor.length > 0 ? "- [" : "- ");
        add_escaped(out, related.label);
        if (anchor.length > 0)
            vh_buffer_printf(out, "](#%.*s)", VH_STR_ARG(anchor));
        vh_buffer_add_char(out, '\n');
    }
}

static void add_section(vh_document *document, const vh_section *section)
{
    add_heading(document, section);
    if (section->start < section->end)
        add_text(&document->out, section);
    add_related(document, section->topic);
    for (vh_section child = { 0 }; vh_section_next_child(section, &child);)
        add_section(document, &child);
}

static vh_status add_root(void *document, const vh_topic *root, vh_error *error)
{
    (void)error;
    vh_section section = vh_prose_section_of_root(root);
    add_section(document, &section);
    return VH_OK;
}

typedef struct {
    vh_anchors *anchors;
    bool has_links;
} link_survey;

static vh_status survey_root(void *context, const vh_topic *root, vh_error *error)
{
    link_survey *survey = context;
    for (size_t line = root->line; line < root->end[-1].text_end; line++)
        survey->has_links |= vh_directive_at(root->tree, line).kind == VH_DIRECTIVE_INCLUDE;
    return vh_anchors_add(survey->anchors, root, error);
}

/* CommonMark gives headings no names, so an anchor takes a line of HTML. A document without links
 * is spared those lines. */
static vh_status name_headings(vh_document *document, vh_error *error)
{
    link_survey survey = { &document->anchors, false };
    VH_TRY(vh_document_walk(document, survey_root, &survey, error));
    if (!survey.has_links)
        vh_anchors_free(&document->anchors);
    return VH_OK;
}

vh_status vh_render_markdown(vh_document *document, vh_error *error)
{
    VH_TRY(name_headings(document, error));
    if (!document->only_topic) {
        vh_buffer_add_text(&document->out, "# ");
        add_escaped(&document->out, vh_buffer_str(&document->title));
        vh_buffer_add_char(&document->out, '\n');
    }
    return vh_document_walk(document, add_root, document, error);
}
