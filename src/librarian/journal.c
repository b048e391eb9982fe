#include "librarian/journal.h"

#include "base/styled.h"
#include "cmdline/report.h"
#include "librarian/messages.h"

#include <stdlib.h>

vh_status journal_note(change_journal *journal, journal_event event, vh_str name, vh_error *error)
{
    if (!journal->enabled)
        return VH_OK;
    size_t start = journal->names.bytes.length;
    vh_add_printable_as(&journal->names.bytes, name, vh_encoding_for(journal->encoding, name));
    vh_lines_end_line(&journal->names, start);
    VH_TRY(vh_lines_status(&journal->names, error));
    return vh_array_push(&journal->events, event) ? VH_OK : vh_fail_memory(error);
}

static void announce(journal_event event, const char *name, const char *library)
{
    switch (event) {
    case MODULE_DELETED:
        vh_report(&cli_notices, NULL, 0, MSG_DELETED, name, library);
        break;
    case MODULE_INSERTED:
        vh_report(&cli_notices, NULL, 0, MSG_INSERTED, name, library);
        break;
    case MODULE_REPLACED:
        vh_report(&cli_notices, NULL, 0, MSG_REPLACED, name, library);
        break;
    case MODULE_EXTRACTED:
        vh_report(&cli_notices, NULL, 0, MSG_EXTRACTED, name, library);
        break;
    case SYMBOL_REMOVED:
        vh_report(&cli_notices, NULL, 0, MSG_REMOVED, name, library);
        break;
    }
}

void journal_publish(change_journal *journal, const char *library)
{
    vh_buffer name = { 0 };
    for (size_t i = 0; i < journal->events.count; i++) {
        vh_buffer_clear(&name);
        vh_buffer_add(&name, vh_lines_at(&journal->names, i));
        announce(journal->events.items[i], vh_buffer_text(&name), library);
    }
    vh_buffer_free(&name);
    journal->events.count = 0;
    vh_lines_clear(&journal->names);
}

void journal_free(change_journal *journal)
{
    free(journal->events.items);
    vh_lines_free(&journal->names);
}
