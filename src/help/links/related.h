/* related.h - the topics that the =INCLUDE lines of DECwindows help point to. */
#ifndef HELP_LINKS_RELATED_H
#define HELP_LINKS_RELATED_H

#include "help/links/resolve.h"

#define VH_RELATED_TITLE "Related topics:"

/* It starts as { 0 }. */
typedef struct {
    const vh_topic *topic; /* NULL if the keys lead nowhere; held */
    vh_str label;          /* that topic's caption or key, or else the keys as they are written */
    size_t next_line;
} vh_related;

/* Steps through the =INCLUDE lines in a topic's text. After the last it gives false, and has
 * released all that it held. */
bool vh_related_next(vh_resolver *resolver, const vh_topic *topic, vh_related *related);

#endif
