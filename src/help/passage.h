/* passage.h - the unit that ranked search judges and an export prints: a key and its text down to
 * the first qualifier line, or a run of qualifier lines and the text that they share. Every line is
 * in one passage. */
#ifndef HELP_PASSAGE_H
#define HELP_PASSAGE_H

#include "help/topic.h"

typedef struct {
    const vh_topic *topic;
    size_t name_count; /* topic[0] to topic[name_count - 1] share the text */
    size_t start, end; /* the lines of the text */
} vh_passage;

/* True if both are qualifier lines of one run. */
bool vh_topics_share_text(const vh_topic *a, const vh_topic *b);

vh_passage vh_passage_at(const vh_topic *topic);

/* The text as it lies in the module's lines, less the tag that an entry's text begins with. */
vh_str vh_passage_text(const vh_passage *passage);

/* In a manual page, a topic's text may go on after the entries in it. This moves *part, which
 * starts as the topic's passage, on to the next such continuation. False after the last. */
bool vh_passage_next_part(const vh_topic *topic, vh_passage *part);

#endif
