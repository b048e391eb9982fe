#include "term/recall.h"

#include "base/encoding.h"
#include "base/file.h"
#include "base/home.h"
#include "base/unicode.h"

#include <limits.h>
#include <stdlib.h>
#include <wchar.h>

enum { MOST_REPLIES = 500 };

/* Gives the path of the recall file, for the caller to free, or NULL if the user has no home. */
static char *recall_path(void)
{
    return vh_xdg_path("XDG_STATE_HOME", ".local/state", "recall");
}

/* The file's replies, as bytes. libedit's wide history would drop those that the locale lacks. */
static History *load_stored(const char *path)
{
    HistEvent event;
    History *stored = path ? history_init() : NULL;
    if (stored) {
        history(stored, &event, H_SETSIZE, MOST_REPLIES);
        history(stored, &event, H_SETUNIQUE, 1);
        history(stored, &event, H_LOAD, path);
    }
    return stored;
}

static bool locale_has(wchar_t character)
{
    char bytes[MB_LEN_MAX];
    return wcrtomb(bytes, character, &(mbstate_t){ 0 }) != (size_t)-1;
}

/* A reply that could not be shown or typed in this locale is not offered, but stays in the file. */
static void offer(HistoryW *recall, const char *stored)
{
    vh_buffer text = { 0 };
    vh_add_decoded(&text, vh_str_of(stored));
    wchar_t *reply = text.failed ? NULL : calloc(text.length + 1, sizeof *reply);
    bool is_usable = reply != NULL;
    vh_str rest = vh_buffer_str(&text);
    for (size_t i = 0; is_usable && rest.length > 0; i++) {
        reply[i] = (wchar_t)vh_utf8_next(&rest);
        is_usable = locale_has(reply[i]);
    }
    if (is_usable)
        history_w(recall, &(HistEventW){ 0 }, H_ENTER, reply);
    free(reply);
    vh_buffer_free(&text);
}

HistoryW *recall_load(void)
{
    HistoryW *recall = history_winit();
    if (!recall)
        return NULL;
    history_w(recall, &(HistEventW){ 0 }, H_SETSIZE, MOST_REPLIES);
    history_w(recall, &(HistEventW){ 0 }, H_SETUNIQUE, 1);

    char *path = recall_path();
    History *stored = load_stored(path);
    free(path);
    if (!stored)
        return recall;
    HistEvent event;
    for (int step = H_LAST; history(stored, &event, step) == 0; step = H_PREV) /* oldest first */
        offer(recall, event.str);
    history_end(stored);
    return recall;
}

static void store(const char *path, const char *reply)
{
    vh_error ignored;
    if (vh_is_in_foreign_home(path) || vh_path_make_private_folders(path, &ignored) != VH_OK)
        return;
    History *stored = load_stored(path);
    if (!stored)
        return;
    HistEvent event;
    history(stored, &event, H_ENTER, reply);
    history(stored, &event, H_SAVE, path);
    history_end(stored);
}

void recall_add(HistoryW *recall, const wchar_t *reply)
{
    history_w(recall, &(HistEventW){ 0 }, H_ENTER, reply);

    vh_buffer text = { 0 };
    for (const wchar_t *at = reply; *at; at++)
        vh_utf8_add(&text, (uint32_t)*at);
    char *path = recall_path();
    if (path && !text.failed)
        store(path, vh_buffer_text(&text));
    free(path);
    vh_buffer_free(&text);
}
