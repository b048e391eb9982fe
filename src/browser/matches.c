#include "browser/browser.h"

#include "browser/messages.h"

void matches_close(browser_state *browser)
{
    vh_pattern_free(browser->matches.pattern);
    vh_buffer_free(&browser->matches.text);
    browser->matches = (match_state){ 0 };
}

bool matches_set_as(browser_state *browser, vh_str text, vh_pattern_options options)
{
    match_state *matches = &browser->matches;
    vh_error error;
    matches_close(browser);
    vh_buffer_add(&matches->text, text);
    matches->options = options;
    if (text.length == 0)
        return false;
    return status_check(browser, vh_pattern_new(text, options, &matches->pattern, &error), &error);
}

bool matches_set(browser_state *browser, vh_str text)
{
    return matches_set_as(browser, text, browser->options->search_options);
}

static void report(browser_state *browser, match_result result, int direction)
{
    vh_error error;
    browser->matches.missed = result == MATCH_NONE;
    if (!status_check(browser, vh_pattern_status(browser->matches.pattern, &error), &error))
        return;
    if (result == MATCH_NONE && focus_pane(browser) == &browser->panes[PANE_SEARCH_PAGE] &&
        navigate_is_in_part(browser))
        status_say(browser, SAY_NO_MATCH_IN_PART, KEY_FOR(ACTION_ACCEPT));
    else if (result == MATCH_NONE)
        status_say(browser, SAY_NO_MATCH, KEY_FOR(ACTION_SEARCH_ALL));
    else if (result == MATCH_AFTER_WRAPPING)
        status_say(browser, "%s", direction > 0 ? SAY_FROM_TOP : SAY_FROM_BOTTOM);
}

void matches_find(browser_state *browser, vh_str text, size_t line)
{
    if (matches_set(browser, text))
        report(browser, text_view_match_from(&browser->nav.view, browser->matches.pattern, line),
               1);
}

void matches_next(browser_state *browser, int direction)
{
    vh_pattern *pattern = browser->matches.pattern;
    browser->matches.hidden = false;
    if (pattern)
        report(browser, text_view_next_match(&browser->nav.view, pattern, direction), direction);
    else
        status_say(browser, SAY_NO_PATTERN, KEY_FOR(ACTION_SEARCH_PAGE));
}

vh_pattern *matches_shown(const browser_state *browser)
{
    return browser->matches.hidden ? NULL : browser->matches.pattern;
}

bool matches_hide(browser_state *browser)
{
    bool were_shown = matches_shown(browser) != NULL;
    browser->matches.hidden = true;
    return were_shown;
}

vh_str matches_take_miss(browser_state *browser)
{
    bool missed = matches_shown(browser) && browser->matches.missed;
    browser->matches.missed = false;
    return missed ? vh_buffer_str(&browser->matches.text) : VH_STR("");
}
