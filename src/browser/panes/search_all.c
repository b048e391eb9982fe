/* queries.c - the commands that search: in the page, and in all libraries. */
#include "browser/browser.h"

#include "browser/messages.h"
#include "session/messages.h"

static void set_text(vh_buffer *buffer, vh_str text)
{
    vh_buffer_free(buffer);
    vh_buffer_add(buffer, text);
}

/* In the page */

/* False, and no pattern is left, if the text is empty or is a bad expression. */
static bool set_pattern(tui_browser *browser, vh_str text)
{
    vh_error error;
    set_text(&browser->pattern_text, text);
    vh_pattern_free(browser->pattern);
    browser->pattern = NULL;
    browser->pattern_shown = true;
    browser->pattern_missed = false;
    if (text.length == 0)
        return false;
    vh_status status =
        vh_pattern_new(text, browser->options->search_options, &browser->pattern, &error);
    return tui_check(browser, status, &error);
}

static void report_match(tui_browser *browser, tui_match match, int direction)
{
    vh_error error;
    browser->pattern_missed = match == TUI_NO_MATCH;
    if (!tui_check(browser, vh_pattern_status(browser->pattern, &error), &error))
        return;
    if (match == TUI_NO_MATCH)
        tui_say(browser, SAY_NO_MATCH);
    else if (match == TUI_MATCH_AFTER_WRAPPING)
        tui_say(browser, "%s", direction > 0 ? SAY_FROM_TOP : SAY_FROM_BOTTOM);
}

void tui_search_for(tui_browser *browser, vh_str text, size_t line)
{
    if (set_pattern(browser, text))
        report_match(browser, tui_view_match_from(&browser->text, browser->pattern, line), 1);
}

void tui_next_match(tui_browser *browser, int direction)
{
    browser->pattern_shown = true;
    if (browser->pattern)
        report_match(browser, tui_view_next_match(&browser->text, browser->pattern, direction),
                     direction);
    else
        tui_say(browser, SAY_NO_PATTERN);
}

void tui_search_page(tui_browser *browser)
{
    browser->focus = FOCUS_TEXT;
    tui_cover(browser, FOCUS_SEARCH);
    browser->search_origin = browser->text.at;
    set_text(&browser->earlier_pattern_text, vh_buffer_str(&browser->pattern_text));
    line_editor_start(browser->query, "");
}

static void return_to_origin(tui_browser *browser)
{
    browser->text.at = browser->search_origin;
    set_pattern(browser, vh_buffer_str(&browser->earlier_pattern_text));
}

/* In all libraries */

void tui_restart_finder(tui_browser *browser)
{
    vh_error error;
    vh_status status =
        tui_finder_start(&browser->finder, &browser->tree, vh_buffer_str(&browser->finder_text),
                         browser->options->search_options, &error);
    if (browser->focus == FOCUS_FINDER)
        tui_check(browser, status, &error);
    else
        tui_finder_stop(&browser->finder);
}

void tui_advance_finder(tui_browser *browser)
{
    vh_error error;
    if (tui_finder_advance(&browser->finder, &error) != VH_OK)
        vh_report_error(vh_search_list_reporter(vh_dialogue_search_list(browser->dialogue)), 'W',
                        &error);
}

/* What the user has just failed to find, as a topic or on the page, or else nothing. */
static vh_str recent_miss(tui_browser *browser)
{
    const tui_step *step = tui_trail_present(&browser->trail);
    if (browser->pattern && browser->pattern_shown && browser->pattern_missed)
        return vh_buffer_str(&browser->pattern_text);
    vh_str request = vh_str_of(step && browser->text.page.is_sorry ? step->request : NULL);
    return vh_str_starts(request, VH_STR("/")) ? vh_str_from(request, 1) : request;
}

void tui_search_all(tui_browser *browser)
{
    if (browser->focus == FOCUS_FINDER)
        return;
    tui_cover(browser, FOCUS_FINDER);
    vh_str miss = recent_miss(browser);
    if (miss.length > 0 && !vh_str_equal(miss, vh_buffer_str(&browser->finder_text))) {
        set_text(&browser->finder_text, miss);
        tui_restart_finder(browser);
    }
    browser->pattern_missed = false;
    tui_finder_resume(&browser->finder);
    line_editor_start(browser->query, "");
    line_editor_replace(browser->query, VH_STR(""), vh_buffer_str(&browser->finder_text));
    browser->finder_text_is_old = true;
}

static void open_hit(tui_browser *browser, const tui_hit *hit)
{
    const vh_topic *module;
    vh_error error;
    if (!tui_check(browser, vh_book_load(hit->book, hit->module, &module, &error), &error))
        return;
    if (tui_visit(browser, (vh_place){ hit->book, vh_topic_at_line(module->tree, hit->line) })) {
        tui_uncover(browser);
        browser->focus = FOCUS_TEXT;
        tui_arrange(browser);
        size_t line = tui_page_find_line(&browser->text.page, hit->line);
        if (set_pattern(browser, vh_buffer_str(&browser->finder_text)))
            tui_view_match_from(&browser->text, browser->pattern, line == SIZE_MAX ? 0 : line);
    }
    vh_topic_release(module);
}

/* Both */

void tui_edit_query(tui_browser *browser, const wchar_t *keys)
{
    bool was_empty = line_editor_line(browser->query).text.length == 0;
    if (browser->focus == FOCUS_SEARCH && was_empty && keys[0] == TTY_RUBOUT) {
        tui_cancel_query(browser);
        return;
    }
    if (browser->finder_text_is_old && keys[0] >= ' ' && keys[0] != TTY_RUBOUT)
        line_editor_start(browser->query, "");
    browser->finder_text_is_old = false;
    line_editor_feed(browser->query, keys);

    vh_str text = line_editor_line(browser->query).text;
    if (browser->focus == FOCUS_SEARCH) {
        browser->text.at = browser->search_origin;
        browser->text.at.has_match = false;
        tui_search_for(browser, text, browser->text.at.top.line);
    } else if (!vh_str_equal(text, vh_buffer_str(&browser->finder_text))) {
        set_text(&browser->finder_text, text);
        tui_restart_finder(browser);
    }
}

void tui_accept_query(tui_browser *browser)
{
    if (browser->focus == FOCUS_FINDER) {
        /* Return may come hard on the heels of the query, before the search has begun. */
        if (!tui_finder_selected(&browser->finder))
            tui_advance_finder(browser);
        const tui_hit *hit = tui_finder_selected(&browser->finder);
        if (hit)
            open_hit(browser, hit);
        return;
    }
    tui_uncover(browser);
    if (line_editor_line(browser->query).text.length == 0) {
        return_to_origin(browser); /* as in less, this repeats the last search */
        tui_next_match(browser, 1);
    } else if (!browser->text.at.has_match) {
        tui_search_for(browser, line_editor_line(browser->query).text, 0); /* to say why again */
    }
}

void tui_cancel_query(tui_browser *browser)
{
    if (browser->focus == FOCUS_SEARCH)
        return_to_origin(browser);
    tui_uncover(browser);
}

void tui_interrupt(tui_browser *browser)
{
    if (browser->finder.running)
        tui_finder_stop(&browser->finder);
    else if (tui_is_covered(browser))
        tui_cancel_query(browser);
    else if (browser->focus == FOCUS_PROMPT && !tui_reply_is_empty(browser))
        tui_clear_reply(browser);
    else if (browser->pattern && browser->pattern_shown)
        browser->pattern_shown = false;
    else
        tui_say(browser, SAY_HOW_TO_LEAVE);
}
