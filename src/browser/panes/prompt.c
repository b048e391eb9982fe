/* prompt.c - the VMS prompt, with completion and recall. */
#include "browser/browser.h"

#include "browser/messages.h"
#include "session/tab_complete.h"

typedef struct {
    line_editor *reply;
    vh_lines candidates;    /* that the last Tab found, if it found several */
    size_t first_candidate; /* that is on show */
    size_t completed_at;    /* the count of keys pressed, as it was at the last Tab */
} prompt_state;

static vh_status open_prompt(pane *self, vh_error *error)
{
    prompt_state *prompt = self->state;
    return line_editor_new(&(line_editor_options){ .recalls = true }, &prompt->reply, error);
}

static void close_prompt(pane *self)
{
    prompt_state *prompt = self->state;
    line_editor_free(prompt->reply);
    vh_lines_free(&prompt->candidates);
}

static void enter(pane *self)
{
    text_view_deselect_link(&self->browser->nav.view);
}

/* Completion */

/* Gives the first candidate that did not fit, or 0. */
static size_t tabulate(const pane *self, vh_lines *rows)
{
    const prompt_state *prompt = self->state;
    screen_box body = self->browser->frame.body;
    return tabulate_candidates(&prompt->candidates, prompt->first_candidate, (size_t)body.width,
                               (size_t)body.height / 2, rows);
}

static void add_choices(pane *self, vh_lines *rows)
{
    const prompt_state *prompt = self->state;
    if (prompt->completed_at == self->browser->keys_pressed)
        tabulate(self, rows);
}

static void complete(pane *self)
{
    browser_state *browser = self->browser;
    prompt_state *prompt = self->state;
    vh_lines *candidates = &prompt->candidates;
    bool is_repeat = prompt->completed_at + 1 == browser->keys_pressed;
    prompt->completed_at = browser->keys_pressed;
    if (is_repeat && vh_lines_count(candidates) > 0) {
        vh_lines rows = { 0 };
        prompt->first_candidate = tabulate(self, &rows);
        vh_lines_free(&rows);
        return;
    }

    vh_error error;
    prompt->first_candidate = 0;
    vh_lines_free(candidates);
    vh_status status = tab_complete(prompt->reply, browser->nav.dialogue, candidates, &error);
    if (status_check(browser, status, &error) && vh_lines_count(candidates) == 0)
        status_say(browser, SAY_NO_COMPLETION);
    if (status != VH_OK || vh_lines_count(candidates) == 1)
        vh_lines_free(candidates);
}

/* Commands */

/* At the prompt a slash starts a qualifier, which a user of less will not expect. */
static bool was_meant_as_search(const navigation *nav, vh_str reply)
{
    return vh_str_starts(reply, VH_STR("/")) && nav->view.page.is_sorry &&
           vh_lines_count(&nav->not_found.nearest) == 0;
}

static void give_reply(browser_state *browser, line_editor *editor)
{
    line_editor_remember(editor);
    vh_str reply = vh_str_trim(line_editor_line(editor).text);
    if (reply.length > 0)
        navigate_request(browser, reply);
    else if (!navigate_climb(browser))
        focus_leave_browser(browser);
    if (was_meant_as_search(&browser->nav, reply))
        status_say(browser, SAY_HOW_TO_SEARCH, KEY_FOR(ACTION_GO_TO_PANES),
                   KEY_FOR(ACTION_SEARCH_PAGE), KEY_FOR(ACTION_SEARCH_ALL));
    line_editor_start(editor, "");
}

/* Goes where the arrows will be of use. */
static void go_to_panes(browser_state *browser)
{
    const text_view *view = &browser->nav.view;
    bool all_in_sight = text_view_shows_all(view) && !text_view_is_cut(view);
    focus_move(browser, all_in_sight ? PANE_TREE : PANE_TEXT);
}

static bool act(pane *self, key_command command)
{
    line_editor *reply = ((prompt_state *)self->state)->reply;
    switch (command.action) {
    case ACTION_ACCEPT:
        give_reply(self->browser, reply);
        return true;
    case ACTION_SHOW_LEVEL:
        navigate_to_context(self->browser);
        line_editor_start(reply, "");
        return true;
    case ACTION_COMPLETE:
        complete(self);
        return true;
    case ACTION_RECALL:
        line_editor_feed(reply,
                         (wchar_t[]){ command.direction < 0 ? CONTROL('P') : CONTROL('N'), 0 });
        return true;
    case ACTION_INTERRUPT:
        if (line_editor_is_empty(reply))
            return false;
        line_editor_start(reply, "");
        return true;
    case ACTION_GO_TO_PANES:
        go_to_panes(self->browser);
        return true;
    case ACTION_MOVE_LINE:
        go_to_panes(self->browser);
        return false;
    default:
        return false;
    }
}

static unsigned more_key_sets(pane *self)
{
    const prompt_state *prompt = self->state;
    return (line_editor_is_empty(prompt->reply) ? KEYS_EMPTY_PROMPT : 0) |
           (line_editor_in_quotes(prompt->reply) ? 0 : KEYS_UNQUOTED_PROMPT);
}

static void type(pane *self, key_press key)
{
    const prompt_state *prompt = self->state;
    line_editor_press(prompt->reply, key);
}

static void click(pane *self, int y, int x)
{
    (void)y;
    (void)x;
    focus_move(self->browser, PANE_PROMPT);
}

/* Showing */

static pane_input input(pane *self)
{
    const prompt_state *prompt = self->state;
    return (pane_input){ vh_dialogue_prompt(self->browser->nav.dialogue), .editor = prompt->reply };
}

static bool return_would_leave(const vh_dialogue *dialogue)
{
    vh_place at = vh_dialogue_context(dialogue);
    const vh_book *main_library = vh_search_list_main(vh_dialogue_search_list(dialogue));
    return !at.topic && (!main_library || at.book == main_library);
}

static void add_hints(pane *self, hint_line *line)
{
    const navigation *nav = &self->browser->nav;
    if (line->key_sets & KEYS_EMPTY_PROMPT) {
        if (text_view_has_more(&nav->view))
            hint(line, ACTION_SCROLL_SCREEN, "more");
        else
            hint(line, ACTION_COMPLETE, "complete");
        hint_pair(line, ACTION_MOVE_LINE, text_view_shows_all(&nav->view) ? "browse" : "scroll");
        hint(line, ACTION_ACCEPT, return_would_leave(nav->dialogue) ? "quit" : "up");
        hint(line, ACTION_SEARCH_ALL, "search");
    } else {
        hint(line, ACTION_ACCEPT, "show");
        hint(line, ACTION_COMPLETE, "complete");
        hint(line, ACTION_INTERRUPT, "clear");
    }
    hint(line, ACTION_LIST_KEYS, "keys");
    hint(line, ACTION_LEAVE, "quit");
}

const pane_type prompt_pane = {
    .state_size = sizeof(prompt_state),
    .area = AREA_PROMPT,
    .key_sets = KEYS_PROMPT | KEYS_TOPIC,
    .entry = ACTION_GO_TO_PROMPT,
    .open = open_prompt,
    .close = close_prompt,
    .enter = enter,
    .input = input,
    .choices = add_choices,
    .hints = add_hints,
    .more_key_sets = more_key_sets,
    .act = act,
    .type = type,
    .click = click,
};
