/* entry_names.h - the names that the tag of an entry gives it. */
#ifndef HELP_ENTRY_NAMES_H
#define HELP_ENTRY_NAMES_H

#include "help/topic.h"

/* True if the text starts as an option does: "-x", "--long", "+x" or "[-+]O". */
bool vh_starts_with_option(vh_str text);

/* Replaces the contents of `names` with what may be typed for a topic of a page, each name once.
 * "-p, --[no-]pager=CMD" has -p, --pager and --no-pager; "bind [-m keymap]" has bind; and the
 * heading "RETURN VALUE" has RETURN. */
void vh_topic_names(const vh_topic *topic, vh_lines *names);

/* Appends a topic's title as a list shows it, which for an entry or an option is without its
 * arguments. */
void vh_add_list_title(vh_buffer *out, const vh_topic *topic);

#endif
