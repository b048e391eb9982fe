/* anchors.h - a name for each topic that is unique in its library and safe in a URL.
 *
 * It is made of the topic's path alone, as in "LIBRARY.Qualifiers./GLOBALS", so links survive
 * changes elsewhere in the library. Only a repeat needs a number: "ZIP.Example:2". */
#ifndef EXPORT_ANCHORS_H
#define EXPORT_ANCHORS_H

#include "base/map.h"
#include "help/topic.h"

/* It starts as { 0 }. */
typedef struct {
    const vh_topic *module; /* held */
    vh_lines names;         /* one for each topic of that module */
    vh_map module_uses;     /* how often each level-1 name has been given */
} vh_anchors;

/* Names the topics of a module, in place of those of the one before. */
vh_status vh_anchors_use(vh_anchors *anchors, const vh_tree *tree, vh_error *error);

/* The topic must be in the module in use. */
vh_str vh_anchor_of(const vh_anchors *anchors, const vh_topic *topic);

/* Leaves the anchors as new. */
void vh_anchors_free(vh_anchors *anchors);

#endif
