/* journal.h - what /LOG will say, held back until the changes are committed and so are true. */
#ifndef LIBRARIAN_JOURNAL_H
#define LIBRARIAN_JOURNAL_H

#include "base/lines.h"

typedef enum {
    MODULE_DELETED,
    MODULE_INSERTED,
    MODULE_REPLACED,
    MODULE_EXTRACTED,
    SYMBOL_REMOVED,
} journal_event;

/* It starts as { .enabled = ... }. */
typedef struct {
    bool enabled;
    VH_ARRAY(journal_event) events;
    vh_lines names;
} change_journal;

vh_status journal_note(change_journal *journal, journal_event event, vh_str name, vh_error *error);

/* Prints the notes so far, and forgets them. */
void journal_publish(change_journal *journal, const char *library);

void journal_free(change_journal *journal);

#endif
