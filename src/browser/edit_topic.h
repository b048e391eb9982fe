/* edit_topic.h - edit a topic in the user's editor. Both calls return with the terminal released.
 */
#ifndef BROWSER_EDIT_TOPIC_H
#define BROWSER_EDIT_TOPIC_H

#include "help/dialogue.h"

/* Opens a source at the topic's line, or with no topic at its start. */
vh_status tui_revise_source(vh_place place, vh_error *error);

typedef struct {
    bool replaced;
    char *kept; /* after a failure, the file that holds the user's changes; the caller frees it */
} tui_revision;

/* Opens a copy of the topic's module, and puts what was saved in its place in the library. */
vh_status tui_revise_module(vh_place place, tui_revision *out, vh_error *error);

#endif
