/* section.h - topics as a printed document has them: headings, each over text of its own.
 *
 * HELP shows qualifier lines as part of their topic's text. Here the text is cut at them, and each
 * run of qualifier lines heads a section beneath the topic, so that every line is in one section.
 */
#ifndef EXPORT_SECTION_H
#define EXPORT_SECTION_H

#include "help/topic.h"

typedef struct {
    const vh_topic *topic; /* the key, or the first qualifier line of the run */
    size_t name_count;     /* topic[0] to topic[name_count - 1] share the text */
    unsigned level;        /* 1 for a root */
    size_t start, end;     /* the lines of the text, without empty ones at either end */
} vh_section;

vh_section vh_section_of_root(const vh_topic *root);

/* Steps through the sections one level down. *child starts as { 0 }. False after the last. */
bool vh_section_next_child(const vh_section *section, vh_section *child);

bool vh_section_has_children(const vh_section *section);

/* Steps through the lines that are shown. *cursor starts as 0. False after the last. */
bool vh_section_next_line(const vh_section *section, size_t *cursor, vh_text *line);

/* Takes off the front of a line, which must not be empty, the bytes that have one style. */
vh_str vh_text_next_run(vh_text *line, uint8_t *style);

/* The title as its author wrote it: at level 1, with the words after the module's name. */
vh_str vh_topic_heading(const vh_topic *topic);

/* The ancestor that many steps up. */
const vh_topic *vh_topic_above(const vh_topic *topic, unsigned steps);
unsigned vh_topic_ancestor_count(const vh_topic *topic);

/* How many ancestors a heading must name to say where it belongs, in a format whose headings go no
 * deeper than `last_level`. */
unsigned vh_section_unplaced_ancestors(const vh_section *section, unsigned last_level);

bool vh_topics_share_text(const vh_topic *a, const vh_topic *b);

#endif
