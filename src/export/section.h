/* section.h - topics as a printed document has them: headings, each over text of its own.
 *
 * HELP shows qualifier lines as part of their topic's text. Here the text is cut at them, and each
 * run of qualifier lines heads a section beneath the topic, so that every line is in one section.
 */
#ifndef EXPORT_SECTION_H
#define EXPORT_SECTION_H

#include "help/passage.h"

typedef struct {
    const vh_topic *topic; /* the key, or the first qualifier line of the run */
    size_t name_count;     /* topic[0] to topic[name_count - 1] share the text */
    unsigned level;        /* 1 for a root */
    size_t start, end;     /* the lines of the text, without empty ones at either end */
    bool is_prose;         /* DECwindows directives are obeyed, and so are no part of the text */
} vh_section;

/* The root's section, with all the lines that HELP shows. */
vh_section vh_section_of_root(const vh_topic *root);

/* The root's section as a document for people has it, where `is_prose` holds. */
vh_section vh_prose_section_of_root(const vh_topic *root);

/* The heading for one of the section's names: its DECwindows title, or else its key. */
vh_str vh_section_heading(const vh_section *section, size_t name);

/* Steps through the sections one level down. *child starts as { 0 }. False after the last. */
bool vh_section_next_child(const vh_section *section, vh_section *child);

bool vh_section_has_children(const vh_section *section);

/* Steps through the lines that are shown. *cursor starts as 0, and counts the lines from `start`
 * that have been passed. False after the last. */
bool vh_section_next_line(const vh_section *section, size_t *cursor, vh_text *line);

/* Takes off the front of a line, which must not be empty, the bytes that have one style. */
vh_str vh_text_next_run(vh_text *line, uint8_t *style);

/* The title as its author wrote it: at level 1, with the words after the module's name. */
vh_str vh_topic_heading(const vh_topic *topic);

/* The ancestor that many steps up. */
const vh_topic *vh_topic_above(const vh_topic *topic, unsigned steps);

/* How many keys are above the topic. */
unsigned vh_topic_ancestor_count(const vh_topic *topic);

/* How many ancestors a heading must name to say where it belongs, in a format whose headings go no
 * deeper than `last_level`. */
unsigned vh_section_unplaced_ancestors(const vh_section *section, unsigned last_level);

#endif
