/* journal.h - what /LOG will say, held back until the changes are committed and so are true. */
#ifndef LIBRARIAN_JOURNAL_H
#define LIBRARIAN_JOURNAL_H

#include "base/file_encoding.h"
#include "base/lines.h"

typedef enum {
    MODULE_DELETED,
    MODULE_INSERTED,
    MODULE_REPLACED,
    MODULE_EXTRACTED,
    SYMBOL_REMOVED,
} journal_event;

/* Set `enabled` and `encoding`, and zero the rest. */
typedef struct {
    bool enabled;
    vh_file_encoding *encoding; /* of the names */
    VH_ARRAY(journal_event) events;
    vh_lines names; /* as they are shown */
} change_journal;

vh_status journal_note(change_journal *journal, journal_event event, vh_str name, vh_error *error);

/* Prints the notes so far, and forgets them. */
void journal_publish(change_journal *journal, const char *library);

void journal_free(change_journal *journal);

#endif
