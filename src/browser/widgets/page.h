/* page.h - a display, kept so that it can be scrolled through. One starts as { 0 }. */
#ifndef BROWSER_WIDGETS_PAGE_H
#define BROWSER_WIDGETS_PAGE_H

#include "help/links/linker.h"

typedef struct {
    vh_line_kind kind;
    bool is_title; /* a heading or a qualifier line */
    unsigned indent;
    size_t module_line;
    size_t display;                /* of the page's displays, counted from 1; 0 before them all */
    size_t text, length;           /* bytes of the page's text */
    size_t styles;                 /* where they start in the page's styles, or SIZE_MAX */
    size_t first_link, link_count; /* of the page's links */
} page_line;

typedef struct {
    VH_ARRAY(page_line) lines;
    VH_ARRAY(const vh_topic *) displays; /* the topic of each match that the page shows; held */
    VH_ARRAY(vh_link) links;             /* their topics are held */
    vh_buffer text, styles;
    vh_linker linker; /* in use only while page_sink() fills the page */
    bool is_sorry;
    bool failed; /* memory ran out */
} text_page;

/* A vh_sink function whose context is a text_page. */
bool page_add(void *page, const vh_line *line);

/* A sink that fills the page with a dialogue's display, and makes links of the references in it. */
vh_sink page_sink(text_page *page, vh_dialogue *dialogue);

/* Moves the lines from `first` on to just below "Sorry", ahead of what may be a very long list. */
void page_move_below_sorry(text_page *page, size_t first);

/* Drops the empty lines at both ends, which only set a display off from the prompts. */
void page_trim(text_page *page);

vh_str page_text(const text_page *page, size_t line);

/* A line and all that was added after it, with a line feed after each line. */
vh_str page_text_from(const text_page *page, size_t line);

/* The topic whose display has a line of the page, or NULL. */
const vh_topic *page_topic_at(const text_page *page, size_t line);

/* Where the page shows a line of its module; SIZE_MAX if it does not. */
size_t page_find_line(const text_page *page, size_t module_line);

void page_free(text_page *page);

#endif
