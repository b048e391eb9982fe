/* layout.h - the lines that VMS shows for a topic, a list or a failed lookup. */
#ifndef HELP_LAYOUT_H
#define HELP_LAYOUT_H

#include "help/display.h"
#include "help/lookup.h"
#include "help/search_list.h"

/* One display. Set the first two fields and zero the rest. Once the sink has refused a line, or
 * something has failed, later calls do nothing, so only vh_display_end() has a result. */
typedef struct {
    const vh_sink *sink;
    unsigned width;

    bool is_sorry;
    vh_error failure; /* its status is VH_OK until the display has to end */
    vh_buffer row;
    VH_ARRAY(vh_link) links;
} vh_display_writer;

/* Headings and text, and then its list or all its subtopics in full. */
typedef enum { VH_TEXT_ONLY, VH_WITH_LIST, VH_WITH_SUBTREE } vh_extent;
void vh_display_topic(vh_display_writer *writer, const vh_match *match, vh_extent extent);

/* `found` is the part of the path that exists, and `words` are all that was asked for. */
void vh_display_sorry(vh_display_writer *writer, const vh_match *found, vh_str words);

void vh_display_subtopics(vh_display_writer *writer, const vh_topic *topic);

/* `stands_alone` if no text has come before the list. */
void vh_display_modules(vh_display_writer *writer, vh_book *book, bool stands_alone);

/* Nothing, if there are no user libraries. */
void vh_display_libraries(vh_display_writer *writer, vh_search_list *search_list);

/* Appends the match's keys as its headings spell them, with blanks between. */
void vh_add_headings(vh_buffer *out, const vh_match *match);

/* VH_OK, VH_NOT_FOUND after "Sorry", VH_STOPPED, or the failure. */
vh_status vh_display_end(vh_display_writer *writer, vh_error *error);

#endif
