/* linker.h - a display as the browser shows it: references in the text are links, and DECwindows
 * directives are obeyed. It stands between a dialogue and the sink that is to get the lines. */
#ifndef HELP_LINKS_LINKER_H
#define HELP_LINKS_LINKER_H

#include "help/links/references.h"

/* Set `sink` and `resolver.dialogue`, and zero the rest. It serves for one display. */
typedef struct {
    vh_sink sink;
    vh_resolver resolver;
    bool failed; /* memory ran out, and the display was ended */

    /* The rest is private. */
    vh_references references; /* of the text that is being shown */
    size_t next_reference;
    bool in_text;
    bool needs_gap; /* the last line of that text was not empty */
    VH_ARRAY(vh_link) links;
} vh_linker;

/* A vh_sink function whose context is a vh_linker. */
bool vh_linker_put(void *linker, const vh_line *line);

void vh_linker_free(vh_linker *linker);

#endif
