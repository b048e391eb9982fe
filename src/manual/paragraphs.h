/* paragraphs.h - what man printed, as paragraphs that no longer depend on its width. */
#ifndef MANUAL_PARAGRAPHS_H
#define MANUAL_PARAGRAPHS_H

#include "help/topic.h"

typedef enum {
    ROLE_TEXT,
    ROLE_SECTION,    /* a heading at the margin */
    ROLE_SUBSECTION, /* a heading between the margin and the text */
    ROLE_TAG,        /* it starts an entry */
    ROLE_NEXT_TAG,   /* a further tag of the entry that has just started */
} paragraph_role;

/* A paragraph of prose, or a line that stands by itself, such as one of code. */
typedef struct {
    size_t start, length; /* bytes of the page's text; never empty, and with no blank at an end */
    size_t indent;
    size_t hang;        /* the indent of its later lines, if it had any; otherwise 0 */
    bool follows_blank; /* an empty line came before it */

    /* What split_page() finds. */
    paragraph_role role;
    size_t tag_start, tag_end; /* the bytes of the paragraph that are a tag */
    size_t entry_end;          /* for ROLE_TAG, the first paragraph after the entry */
} paragraph;

/* It starts as { 0 }. */
typedef struct {
    VH_ARRAY(paragraph) paragraphs;
    vh_buffer text;   /* clean UTF-8 without tabs */
    vh_buffer styles; /* a byte for each byte of the text */
} man_page;

/* Leaves out the header and the footer. */
vh_status read_paragraphs(man_page *page, vh_str printed, vh_error *error);
void man_page_free(man_page *page);

static inline vh_text text_of(const man_page *page, const paragraph *p)
{
    return (vh_text){ .text = { page->text.data + p->start, p->length },
                      .styles = (const uint8_t *)page->styles.data + p->start };
}

/* The bytes of a styled text from `start` up to `end`. */
static inline vh_text text_part(vh_text whole, size_t start, size_t end)
{
    return (vh_text){ .text = vh_str_from(vh_str_head(whole.text, end), start),
                      .styles = whole.styles + start };
}

/* True if the text has a line of a table's frame in it. */
bool has_rule(vh_str text);

/* True for a page's header or footer, such as "TAR(1)    GNU TAR Manual    TAR(1)". */
bool is_running_title(vh_str line);

/* True if a frame, or more than two blanks in a row, set parts of the text apart. */
bool has_columns(vh_str text);

#endif
