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
    vh_map positions; /* from each topic of the document, to its name in `names` */
    vh_lines names;

    const vh_topic *module; /* of the latest root; held */
    vh_lines module_names;  /* one for each topic of that module */
    vh_map module_uses;     /* how often each level-1 name has been given */
} vh_anchors;

/* Names a root of the document, and the topics beneath it. */
vh_status vh_anchors_add(vh_anchors *anchors, const vh_topic *root, vh_error *error);

/* The name is empty for NULL, and for a topic that is not in the document. */
vh_str vh_anchor_of(const vh_anchors *anchors, const vh_topic *topic);

/* Leaves the anchors as new. */
void vh_anchors_free(vh_anchors *anchors);

#endif
