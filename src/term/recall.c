#include "term/recall.h"

#include "base/file.h"

#include <stdlib.h>

enum { MOST_REPLIES = 500 };

/* For the caller to free. NULL if the user has no home. */
static char *recall_path(void)
{
    const char *state = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    if (state && state[0] == '/')
        return vh_format("%s/vmshelp/recall", state);
    return home && home[0] ? vh_format("%s/.local/state/vmshelp/recall", home) : NULL;
}

HistoryW *recall_load(void)
{
    HistEventW event;
    HistoryW *recall = history_winit();
    if (!recall)
        return NULL;
    history_w(recall, &event, H_SETSIZE, MOST_REPLIES);
    history_w(recall, &event, H_SETUNIQUE, 1);

    char *path = recall_path();
    if (path)
        history_w(recall, &event, H_LOAD, path);
    free(path);
    return recall;
}

void recall_add(HistoryW *recall, const wchar_t *reply)
{
    HistEventW event;
    history_w(recall, &event, H_ENTER, reply);

    vh_error ignored;
    char *path = recall_path();
    HistoryW *stored = recall_load();
    if (path && stored && vh_path_make_folders(path, &ignored) == VH_OK) {
        history_w(stored, &event, H_ENTER, reply);
        history_w(stored, &event, H_SAVE, path);
    }
    if (stored)
        history_wend(stored);
    free(path);
}
