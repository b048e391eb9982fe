/* recall.h - earlier replies, kept between runs in $XDG_STATE_HOME/vmshelp/recall.
 *
 * The file holds them in UTF-8 whatever the locale. It is a convenience, so HELP goes on in silence
 * if it cannot be read or written, or would be in someone else's home. */
#ifndef TERM_RECALL_H
#define TERM_RECALL_H

#include <histedit.h>

/* Gives the stored replies, which history_wend() frees, or NULL if memory ran out. */
HistoryW *recall_load(void);

/* Adds a reply to the list, and to the file as other sessions have left it. */
void recall_add(HistoryW *recall, const wchar_t *reply);

#endif
