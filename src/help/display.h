/* display.h - what HELP shows, as a stream of lines for someone else to print or draw. */
#ifndef HELP_DISPLAY_H
#define HELP_DISPLAY_H

#include "help/book.h"

/* A name in a row of a list, or a reference in a text. */
typedef struct {
    size_t start, length; /* bytes of the row's text */
    vh_book *book;
    const vh_topic *topic;        /* for a subtopic */
    const vh_book_module *module; /* for a level-1 topic; with neither, it is the book itself */
    bool is_page;                 /* instead, the text names a page of the book, such as "ls(1)" */
} vh_link;

/* The empty lines around a part have the kind of that part. */
typedef enum {
    VH_LINE_HEADING,
    VH_LINE_TEXT,
    VH_LINE_SORRY,
    VH_LINE_LIST,      /* "Additional information available:" and its rows */
    VH_LINE_LIBRARIES, /* "Additional help libraries available" and its rows */
} vh_line_kind;

typedef struct {
    vh_line_kind kind;
    bool failed;           /* the line is part of a "Sorry" display */
    unsigned level;        /* a heading's depth; otherwise the number of keys in the path shown */
    unsigned indent;       /* blanks to put in front; 0 for an empty line */
    vh_str text;           /* clean UTF-8; tabs are its only control characters */
    const uint8_t *styles; /* VH_BOLD and the like for each byte, or NULL for none */
    const vh_link *links;
    size_t link_count;
    const vh_topic *topic; /* whose heading, text or list this is; NULL for a library's list */
    size_t module_line; /* for a line of the module's own text, its number there; else SIZE_MAX */
} vh_line;

/* The line and its links are valid during the call. Holding line->topic keeps the topics of its
 * links, and the text and styles of a line that has a module_line. Returning false ends the
 * display, with the status VH_STOPPED. */
typedef struct {
    bool (*put)(void *context, const vh_line *line);
    void *context;
} vh_sink;

#endif
