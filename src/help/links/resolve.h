/* resolve.h - the topic that some words in a text stand for. references.h decides which words are
 * worth asking about. */
#ifndef HELP_LINKS_RESOLVE_H
#define HELP_LINKS_RESOLVE_H

#include "help/dialogue.h"

enum { VH_RESOLVER_MODULES = 32 };

/* Set `dialogue`, and zero the rest. No book may be reloaded while it is in use. */
typedef struct {
    vh_dialogue *dialogue;
    const vh_topic *modules[VH_RESOLVER_MODULES]; /* the latest that were read; held */
    size_t next_slot;
} vh_resolver;

/* Which words may be taken for a key. */
typedef enum { VH_ANY_WORD, VH_WORD_WITH_CAPITAL, VH_WORD_IN_CAPITALS } vh_word_rule;

/* The topic is NULL if the words name none. The caller releases it. */
typedef struct {
    const vh_topic *topic;
    size_t length; /* of the start of the text that names it */
} vh_resolution;

typedef struct {
    const vh_topic *from; /* whose text it is */
    vh_str text;          /* as prose.h reads it */
    vh_word_rule rule;
    bool is_in_table; /* where a command's keywords are listed without the command */
} vh_mention;

/* Reads as long a path of keys as it can. It tries the subtopics of `from`, its siblings, those of
 * each ancestor, its library, and the other libraries; of equally long paths the first wins, unless
 * it is only the second half of a command's name. */
vh_resolution vh_resolve_nearby(vh_resolver *resolver, vh_mention mention);

/* Reads a path from level 1, as HELP would: in the library of `from`, then in the others. */
vh_resolution vh_resolve_from_top(vh_resolver *resolver, vh_mention mention);

/* Reads a path from level 1 of one book. */
vh_resolution vh_resolve_in_book(vh_resolver *resolver, vh_book *book, vh_mention mention);

/* The entry for a qualifier or an option, such as /NOLOG, of one command. NULL if it has none. */
const vh_topic *vh_qualifier_of(const vh_topic *command, vh_str name);

/* Like vh_qualifier_of(), for the nearest command that has the qualifier, from a topic upward. */
const vh_topic *vh_qualifier_near(const vh_topic *from, vh_str name);

void vh_resolver_free(vh_resolver *resolver);

#endif
