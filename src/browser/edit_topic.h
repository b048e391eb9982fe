/* edit_topic.h - edit the topic on show in the user's editor. */
#ifndef BROWSER_EDIT_TOPIC_H
#define BROWSER_EDIT_TOPIC_H

#include "browser/pane.h"

/* A source is opened at the topic's line. For a library, a copy of the topic's module is opened,
 * and what the user saves takes the module's place. */
void edit_topic(browser_state *browser);

#endif
