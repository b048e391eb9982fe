/* html.c - one page that needs no other file. page.css and page.js are written into it.
 *
 * The library is read twice, so that its text need not be kept. The first reading writes the tree
 * and names every topic. The second writes the text, whose links can then point ahead as well. */
#include "base/styled.h"
#include "export/document.h"
#include "export/page_assets.h"
#include "export/section.h"
#include "help/directive.h"
#include "help/links/references.h"
#include "help/links/related.h"

#include <limits.h>

enum { LAST_HEADING_LEVEL = 6 };

static const char *const style_sheet[] = { PAGE_CSS };
static const char *const script[] = { PAGE_JS };

static const char *const entities[UCHAR_MAX + 1] = {
    ['&'] = "&amp;",
    ['<'] = "&lt;",
    ['>'] = "&gt;",
};

static const struct {
    uint8_t style;
    const char *start, *end;
} style_tags[] = {
    { VH_BOLD, "<b>", "</b>" },
    { VH_UNDERLINE, "<u>", "</u>" },
    { VH_REVERSE, "<span class=\"reverse\">", "</span>" },
};

typedef struct {
    vh_document *document;
    vh_buffer *out;
    vh_references references; /* of the section that is being written */
    size_t next_reference;
} page;

/* For the content of an element. The only text that goes into an attribute is an anchor. */
static void add_escaped(vh_buffer *out, vh_str text)
{
    size_t start = 0;
    for (size_t i = 0; i < text.length; i++) {
        const char *entity = entities[(unsigned char)text.data[i]];
        if (entity) {
            vh_buffer_add(out, vh_str_from(vh_str_head(text, i), start));
            vh_buffer_add_text(out, entity);
            start = i + 1;
        }
    }
    vh_buffer_add(out, vh_str_from(text, start));
}

static void add_styled(vh_buffer *out, vh_text text)
{
    while (text.text.length > 0) {
        uint8_t style;
        vh_str run = vh_text_next_run(&text, &style);
        for (size_t i = 0; i < ARRAY_LENGTH(style_tags); i++)
            if (style & style_tags[i].style)
                vh_buffer_add_text(out, style_tags[i].start);
        add_escaped(out, run);
        for (size_t i = ARRAY_LENGTH(style_tags); i-- > 0;)
            if (style & style_tags[i].style)
                vh_buffer_add_text(out, style_tags[i].end);
    }
}

/* The label stands alone if the topic is NULL, or is not on the page. */
static void add_styled_link(page *html, const vh_topic *topic, vh_text label)
{
    vh_str anchor = vh_anchor_of(&html->document->anchors, topic);
    if (anchor.length > 0)
        vh_buffer_printf(html->out, "<a href=\"#%.*s\">", VH_STR_ARG(anchor));
    add_styled(html->out, label);
    vh_buffer_add_text(html->out, anchor.length > 0 ? "</a>" : "");
}

static void add_link(page *html, const vh_topic *topic, vh_str label)
{
    add_styled_link(html, topic, (vh_text){ .text = label });
}

static void add_ancestors(page *html, const vh_section *section)
{
    for (unsigned steps = vh_topic_ancestor_count(section->topic); steps > 0; steps--) {
        const vh_topic *ancestor = vh_topic_above(section->topic, steps);
        add_link(html, ancestor, vh_topic_label(ancestor));
        vh_buffer_add_text(html->out, " &rsaquo; ");
    }
}

/* The tree */

static void add_branch(page *html, const vh_section *section)
{
    vh_buffer *out = html->out;
    bool has_children = vh_section_has_children(section);
    bool starts_open = section->topic == html->document->only_topic;
    for (size_t i = 0; i < section->name_count; i++) {
        vh_buffer_add_text(out, "<li>");
        if (has_children)
            vh_buffer_add_text(out, starts_open ? "<details open><summary>" : "<details><summary>");
        if (section->level == 1)
            add_ancestors(html, section);
        add_link(html, section->topic + i, vh_topic_label(section->topic + i));
        vh_buffer_add_text(out, has_children ? "</summary><ul>\n" : "</li>\n");
    }
    for (vh_section child = { 0 }; vh_section_next_child(section, &child);)
        add_branch(html, &child);
    if (has_children)
        vh_buffer_add_text(out, "</ul></details></li>\n");
}

/* The text */

static vh_text part_of(vh_text line, vh_range bytes)
{
    return (vh_text){ vh_str_part(line.text, bytes), line.styles ? line.styles + bytes.start : NULL,
                      false };
}

static void add_line(page *html, vh_text line, size_t number)
{
    const vh_references *all = &html->references;
    size_t at = 0;
    while (html->next_reference < all->count && all->items[html->next_reference].line == number) {
        const vh_link *link = &all->items[html->next_reference++].link;
        add_styled(html->out, part_of(line, (vh_range){ at, link->start }));
        at = link->start + link->length;
        add_styled_link(html, link->topic, part_of(line, (vh_range){ link->start, at }));
    }
    add_styled(html->out, part_of(line, (vh_range){ at, line.text.length }));
    vh_buffer_add_char(html->out, '\n');
}

static vh_status add_text(page *html, const vh_section *section, vh_error *error)
{
    VH_TRY(vh_references_find(&html->document->resolver, section->topic->tree, section->start,
                              section->end, &html->references, error));
    html->next_reference = 0;
    vh_buffer_add_text(html->out, "<pre>");
    vh_text line;
    for (size_t cursor = 0; vh_section_next_line(section, &cursor, &line);)
        add_line(html, line, section->start + cursor - 1);
    vh_buffer_add_text(html->out, "</pre>\n");
    return VH_OK;
}

static void add_related(page *html, const vh_topic *topic)
{
    vh_related related = { 0 };
    size_t count = 0;
    for (; vh_related_next(&html->document->resolver, topic, &related); count++) {
        if (count == 0)
            vh_buffer_add_text(html->out, "<p>" VH_RELATED_TITLE "</p>\n<ul class=\"related\">\n");
        vh_buffer_add_text(html->out, "<li>");
        add_link(html, related.topic, related.label);
        vh_buffer_add_text(html->out, "</li>\n");
    }
    vh_buffer_add_text(html->out, count > 0 ? "</ul>\n" : "");
}

static void add_headings(page *html, const vh_section *section)
{
    size_t rank = vh_min(section->level + 1, LAST_HEADING_LEVEL);
    if (section->topic->parent) {
        vh_buffer_add_text(html->out, "<p class=\"path\">");
        add_ancestors(html, section);
        vh_buffer_add_text(html->out, "</p>\n");
    }
    for (size_t i = 0; i < section->name_count; i++) {
        const vh_topic *topic = section->topic + i;
        vh_str anchor = vh_anchor_of(&html->document->anchors, topic);
        vh_buffer_printf(html->out, "<h%zu id=\"%.*s\">", rank, VH_STR_ARG(anchor));
        add_link(html, topic, vh_section_heading(section, i));
        vh_buffer_printf(html->out, "</h%zu>\n", rank);
    }
}

/* The names that HELP lists under "Additional information available". */
static void add_subtopics(page *html, const vh_topic *topic)
{
    vh_buffer_add_text(html->out, "<p class=\"subtopics\">\n");
    for (const vh_topic *entry = NULL; (entry = vh_topic_next_entry(topic, entry));) {
        add_link(html, entry, vh_topic_label(entry));
        vh_buffer_add_char(html->out, '\n');
    }
    vh_buffer_add_text(html->out, "</p>\n");
}

static vh_status add_section(page *html, const vh_section *section, vh_error *error)
{
    vh_buffer_add_text(html->out, "<section>\n");
    add_headings(html, section);
    if (section->start < section->end)
        VH_TRY(add_text(html, section, error));
    add_related(html, section->topic);
    if (vh_topic_has_children(section->topic))
        add_subtopics(html, section->topic);
    vh_buffer_add_text(html->out, "</section>\n");

    for (vh_section child = { 0 }; vh_section_next_child(section, &child);)
        VH_TRY(add_section(html, &child, error));
    return VH_OK;
}

/* The page */

static vh_status add_root_to_tree(void *context, const vh_topic *root, vh_error *error)
{
    page *html = context;
    VH_TRY(vh_anchors_add(&html->document->anchors, root, error));
    vh_section section = vh_prose_section_of_root(root);
    add_branch(html, &section);
    return VH_OK;
}

static vh_status add_root_to_text(void *html, const vh_topic *root, vh_error *error)
{
    vh_section section = vh_prose_section_of_root(root);
    return add_section(html, &section, error);
}

static vh_status add_roots(vh_document *document, vh_root_visitor *add_root, vh_error *error)
{
    page html = { .document = document, .out = &document->out };
    vh_status status = vh_document_walk(document, add_root, &html, error);
    vh_references_free(&html.references);
    return status;
}

static void add_asset(vh_buffer *out, const char *tag, const char *const *lines, size_t count)
{
    vh_buffer_printf(out, "<%s>\n", tag);
    for (size_t i = 0; i < count; i++)
        vh_buffer_printf(out, "%s\n", lines[i]);
    vh_buffer_printf(out, "</%s>\n", tag);
}

static void add_top(vh_buffer *out, vh_str title)
{
    vh_buffer_add_text(out, "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
                            "<meta name=\"viewport\" content=\"width=device-width\">\n"
                            "<meta name=\"generator\" content=\"vmshelp\">\n<title>");
    add_escaped(out, title);
    vh_buffer_add_text(out, "</title>\n");
    add_asset(out, "style", style_sheet, ARRAY_LENGTH(style_sheet));
    vh_buffer_add_text(out, "</head>\n<body>\n<header>\n<h1><a href=\"#\">");
    add_escaped(out, title);
    vh_buffer_add_text(out, "</a></h1>\n"
                            "<input type=\"search\" placeholder=\"Search\" aria-label=\"Search\""
                            " hidden>\n</header>\n");
}

vh_status vh_render_html(vh_document *document, vh_error *error)
{
    vh_buffer *out = &document->out;
    add_top(out, vh_buffer_str(&document->title));
    vh_buffer_add_text(out, "<nav aria-label=\"Topics\">\n<ul class=\"tree\">\n");
    VH_TRY(add_roots(document, add_root_to_tree, error));
    vh_buffer_add_text(out, "</ul>\n<div class=\"results\" hidden>"
                            "<p role=\"status\"></p><ul></ul></div>\n</nav>\n<main>\n");
    VH_TRY(add_roots(document, add_root_to_text, error));
    vh_buffer_add_text(out, "</main>\n");
    add_asset(out, "script", script, ARRAY_LENGTH(script));
    vh_buffer_add_text(out, "</body>\n</html>\n");
    return VH_OK;
}
