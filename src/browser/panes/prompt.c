/* prompt.c - the commands of the browser's prompt. */
#include "browser/browser.h"

#include "browser/messages.h"
#include "session/tab_complete.h"

bool tui_reply_is_empty(const tui_browser *browser)
{
    return line_editor_line(browser->reply).text.length == 0;
}

void tui_clear_reply(tui_browser *browser)
{
    line_editor_start(browser->reply, "");
}

void tui_show_context(tui_browser *browser)
{
    /* The reply keeps the prompt's spelling, but apologises for a library with no topic HELP. */
    vh_place context = vh_dialogue_context(browser->dialogue);
    if (context.topic)
        tui_request(browser, VH_STR("?"));
    else
        tui_visit(browser, context);
    tui_clear_reply(browser);
}

static bool ignore_line(void *context, const vh_line *line)
{
    (void)context;
    (void)line;
    return true;
}

/* VMS shows nothing here, but a page that the prompt has left behind would mislead. */
static void climb(tui_browser *browser)
{
    vh_error error;
    vh_sink nowhere = { ignore_line, NULL };
    tui_check(browser, vh_dialogue_reply(browser->dialogue, VH_STR(""), &nowhere, &error), &error);
    if (vh_dialogue_finished(browser->dialogue))
        tui_leave(browser);
    else
        tui_show_context(browser);
}

/* At the prompt a slash starts a qualifier, which a user of less will not expect. */
static bool was_meant_as_search(const tui_browser *browser, vh_str reply)
{
    return vh_str_starts(reply, VH_STR("/")) && browser->text.page.is_sorry &&
           vh_lines_count(&browser->not_found.nearest) == 0;
}

void tui_give_reply(tui_browser *browser)
{
    line_editor_remember(browser->reply);
    vh_str reply = vh_str_trim(line_editor_line(browser->reply).text);
    if (reply.length == 0)
        climb(browser);
    else
        tui_request(browser, reply);
    if (was_meant_as_search(browser, reply))
        tui_say(browser, SAY_HOW_TO_SEARCH);
    tui_clear_reply(browser);
}

void tui_complete_reply(tui_browser *browser)
{
    vh_lines *candidates = &browser->candidates;
    vh_error error;
    if (vh_lines_count(candidates) > 1) {
        vh_lines rows = { 0 };
        browser->first_candidate = tui_tabulate_candidates(browser, &rows);
        vh_lines_free(&rows);
        return;
    }
    browser->first_candidate = 0;
    vh_status status = tab_complete(browser->reply, browser->dialogue, candidates, &error);
    if (tui_check(browser, status, &error) && vh_lines_count(candidates) == 0)
        tui_say(browser, SAY_NO_COMPLETION);
    if (status != VH_OK || vh_lines_count(candidates) == 1)
        vh_lines_free(candidates);
}

void tui_recall_reply(tui_browser *browser, int direction)
{
    line_editor_feed(browser->reply, (wchar_t[]){ direction < 0 ? CONTROL('P') : CONTROL('N'), 0 });
}
