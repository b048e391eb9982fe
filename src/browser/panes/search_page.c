/* search_page.c - the line for searching the page, which moves to a match as the user types. */
#include "browser/browser.h"

typedef struct {
    line_editor *query;
    view_state view_before; /* to go back to if the search is cancelled */
    vh_buffer text_before;
    vh_pattern_options options_before;
} search_state;

static vh_status open_search(pane *self, vh_error *error)
{
    search_state *search = self->state;
    return line_editor_new(&(line_editor_options){ 0 }, &search->query, error);
}

static void close_search(pane *self)
{
    search_state *search = self->state;
    line_editor_free(search->query);
    vh_buffer_free(&search->text_before);
}

static void enter(pane *self)
{
    search_state *search = self->state;
    search->view_before = self->browser->nav.view.state;
    vh_buffer_free(&search->text_before);
    vh_buffer_add(&search->text_before, vh_buffer_str(&self->browser->matches.text));
    search->options_before = self->browser->matches.options;
    line_editor_start(search->query, "");
}

static void cancel(pane *self)
{
    const search_state *search = self->state;
    text_view_restore(&self->browser->nav.view, search->view_before);
    matches_set_as(self->browser, vh_buffer_str(&search->text_before), search->options_before);
    focus_return(self->browser);
}

static void accept_query(pane *self)
{
    browser_state *browser = self->browser;
    const search_state *search = self->state;
    if (line_editor_is_empty(search->query)) {
        cancel(self);
        matches_next(browser, 1); /* as in less, this repeats the last search */
        return;
    }
    focus_return(browser);
    if (browser->nav.view.state.has_match)
        return;
    if (navigate_is_in_part(browser))
        navigate_to_whole_page(browser);
    matches_find(browser, line_editor_line(search->query).text, 0); /* or it says why not */
}

static bool act(pane *self, key_command command)
{
    switch (command.action) {
    case ACTION_ACCEPT:
        accept_query(self);
        return true;
    case ACTION_CANCEL:
    case ACTION_INTERRUPT:
        cancel(self);
        return true;
    default:
        return false;
    }
}

static bool act_anywhere(pane *self, key_command command)
{
    switch (command.action) {
    case ACTION_SEARCH_PAGE:
        focus_move(self->browser, PANE_TEXT); /* so that the search ends in the text */
        focus_move(self->browser, PANE_SEARCH_PAGE);
        return true;
    case ACTION_NEXT_MATCH:
        matches_next(self->browser, command.direction);
        return true;
    case ACTION_INTERRUPT:
        return matches_hide(self->browser);
    default:
        return false;
    }
}

static void type(pane *self, key_press key)
{
    const search_state *search = self->state;
    if (key.code == K_BACKSPACE && !key.alt && line_editor_is_empty(search->query)) {
        cancel(self);
    } else if (line_editor_press(search->query, key)) {
        view_state start = search->view_before;
        start.has_match = false;
        text_view_restore(&self->browser->nav.view, start);
        matches_find(self->browser, line_editor_line(search->query).text, start.top.line);
    }
}

static pane_input input(pane *self)
{
    const search_state *search = self->state;
    return (pane_input){ "/", .editor = search->query };
}

static void add_hints(pane *self, hint_line *line)
{
    (void)self;
    hint(line, ACTION_ACCEPT, "accept");
    hint_pair(line, ACTION_NEXT_MATCH, "other matches");
    hint(line, ACTION_CANCEL, "cancel");
}

const pane_type search_page_pane = {
    .state_size = sizeof(search_state),
    .area = AREA_PROMPT,
    .key_sets = KEYS_QUERY | KEYS_MATCHES,
    .borrows_focus = true,
    .open = open_search,
    .close = close_search,
    .enter = enter,
    .input = input,
    .hints = add_hints,
    .act = act,
    .act_anywhere = act_anywhere,
    .type = type,
};
