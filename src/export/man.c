/* man.c - a man(7) page in pure ASCII, with each topic's text as unfilled lines. */
#include "base/styled.h"
#include "base/unicode.h"
#include "base/vmstime.h"
#include "export/document.h"
#include "export/section.h"
#include "help/directive.h"
#include "help/links/related.h"

enum { LAST_HEADING_LEVEL = 2, ASCII_COUNT = 128 };

/* Characters that roff would obey, or would set as something prettier than was typed. */
static const char *const escapes[ASCII_COUNT] = {
    ['\\'] = "\\e",  ['-'] = "\\-",   ['"'] = "\\(dq", ['\''] = "\\(aq",
    ['`'] = "\\(ga", ['^'] = "\\(ha", ['~'] = "\\(ti",
};

/* Tabs become blanks, because roff's tab stops are not a terminal's. */
static void add_escaped_at(vh_buffer *out, vh_str text, size_t *column)
{
    while (text.length > 0) {
        uint32_t character = vh_utf8_next(&text);
        size_t width =
            character == '\t' ? VH_TAB_STOP - *column % VH_TAB_STOP : vh_unicode_width(character);
        if (character == '\t')
            vh_buffer_repeat(out, ' ', width);
        else if (character >= ASCII_COUNT)
            vh_buffer_printf(out, "\\[u%04X]", (unsigned)character);
        else if (escapes[character])
            vh_buffer_add_text(out, escapes[character]);
        else if (character == '.' && *column == 0)
            vh_buffer_add_text(out, "\\&.");
        else
            vh_buffer_add_char(out, (char)character);
        *column += width;
    }
}

static void add_escaped(vh_buffer *out, vh_str text)
{
    size_t column = 0;
    add_escaped_at(out, text, &column);
}

/* A page has no reverse video, so bold stands in for it. Terminals underline italics. */
static const char *font_for(uint8_t style)
{
    if (!(style & VH_UNDERLINE))
        return "\\fB";
    return style == VH_UNDERLINE ? "\\fI" : "\\f(BI";
}

static void add_line(vh_buffer *out, vh_text line)
{
    size_t column = 0;
    while (line.text.length > 0) {
        uint8_t style;
        vh_str run = vh_text_next_run(&line, &style);
        vh_buffer_add_text(out, style ? font_for(style) : "");
        add_escaped_at(out, run, &column);
        vh_buffer_add_text(out, style ? "\\fR" : "");
    }
    vh_buffer_add_char(out, '\n');
}

static void add_heading(vh_buffer *out, const vh_section *section)
{
    vh_buffer_add_text(out, section->level == 1 ? ".SH \"" : ".SS \"");
    unsigned steps = vh_section_unplaced_ancestors(section, LAST_HEADING_LEVEL);
    if (section->level > 1 && section->topic->is_qualifier)
        steps = 0;
    for (; steps > 0; steps--) {
        add_escaped(out, vh_topic_label(vh_topic_above(section->topic, steps)));
        vh_buffer_add_char(out, ' ');
    }
    for (size_t i = 0; i < section->name_count; i++) {
        vh_buffer_add_text(out, i == 0 ? "" : ", ");
        add_escaped(out, vh_section_heading(section, i));
    }
    vh_buffer_add_text(out, "\"\n");
}

/* A page has no links, so each topic is named as its heading names it, in bold. */
static void add_related(vh_document *document, const vh_section *section)
{
    vh_buffer *out = &document->out;
    vh_related related = { 0 };
    for (size_t count = 0; vh_related_next(&document->resolver, section->topic, &related);
         count++) {
        if (count == 0)
            vh_buffer_printf(out, "%s" VH_RELATED_TITLE "\n",
                             section->start < section->end ? ".PP\n" : "");
        vh_buffer_add_text(out, related.topic ? ".br\n\\fB" : ".br\n");
        add_escaped(out, related.label);
        vh_buffer_add_text(out, related.topic ? "\\fR\n" : "\n");
    }
}

static void add_section(vh_document *document, const vh_section *section)
{
    vh_buffer *out = &document->out;
    add_heading(out, section);
    if (section->start < section->end) {
        vh_buffer_add_text(out, ".nf\n");
        vh_text line;
        for (size_t cursor = 0; vh_section_next_line(section, &cursor, &line);)
            add_line(out, line);
        vh_buffer_add_text(out, ".fi\n");
    }
    add_related(document, section);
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

vh_status vh_render_man(vh_document *document, vh_error *error)
{
    VH_TRY(vh_time_check_setting(error));
    vh_buffer *out = &document->out;
    vh_str title = vh_buffer_str(&document->title);
    vh_time_text now = vh_time_iso(vh_time_now());
    vh_str date_and_time = vh_str_of(now.text);
    vh_str date = vh_str_split(&date_and_time, "T");

    vh_buffer_add_text(out, ".TH \"");
    add_escaped(out, title);
    vh_buffer_printf(out, "\" 7 %.*s vmshelp\n.nh\n.SH NAME\n", VH_STR_ARG(date));
    add_escaped(out, title);
    vh_buffer_add_text(out, " \\- help from the library ");
    add_escaped(out, vh_str_of(vh_book_name(document->book)));
    vh_buffer_add_char(out, '\n');
    return vh_document_walk(document, add_root, document, error);
}
