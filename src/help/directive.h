/* directive.h - the lines that DECwindows help has among its text:
 *
 *     =TITLE Opening the Lid          the topic's heading
 *     =INCLUDE overview filling       a related topic, by its keys from the top of the library
 *     =KEYWORD lid,hinge              words to find the topic by
 *
 * HELP on VMS shows these lines as they are, and so does the classic display here. */
#ifndef HELP_DIRECTIVE_H
#define HELP_DIRECTIVE_H

#include "help/topic.h"
#include "input/help_line.h"

/* What a line of a module is. Only a help module has directives. */
vh_directive vh_directive_at(const vh_tree *tree, size_t line);

/* The topic's last =TITLE, since an earlier one nearly always repeats the key. Empty if none. */
vh_str vh_topic_caption(const vh_topic *topic);

/* The topic's caption if it has one, and otherwise its title. */
vh_str vh_topic_label(const vh_topic *topic);

/* A line as a reader is to see it where directives are obeyed, which hides them. */
vh_text vh_tree_prose(const vh_tree *tree, size_t line);

#endif
