/* keys.c - session/key_table.c turns a key into a command, and this file finds who will run it.
 *
 * The pane that has the focus is asked first, then every pane, and last the browser itself. So
 * Ctrl-C clears the reply if the prompt has one, or else removes the highlights of a search, or
 * else says how to leave. */
#include "browser/keys.h"

#include "browser/browser.h"
#include "browser/edit_topic.h"
#include "browser/messages.h"
#include "session/messages.h"

enum { WHEEL_ROWS = 3 };

static void open_manual(browser_state *browser)
{
    const not_found_help *not_found = &browser->nav.not_found;
    vh_buffer reply = { 0 };
    vh_error error;
    if (not_found_go_to_manual(not_found, browser->nav.dialogue, &reply)) {
        navigate_request(browser, vh_buffer_str(&reply));
    } else if (not_found->manual) {
        curses_leave();
        status_check(browser, not_found_run_man(not_found, &error), &error);
        curses_resume();
    } else {
        status_say(browser, SAY_NO_MANUAL);
    }
    vh_buffer_free(&reply);
}

static void act_for_browser(browser_state *browser, key_command command)
{
    switch (command.action) {
    case ACTION_RETRACE:
        navigate_retrace(browser, command.direction);
        break;
    case ACTION_TOGGLE_TREE:
        frame_toggle_side(browser);
        break;
    case ACTION_EDIT_TOPIC:
        edit_topic(browser);
        break;
    case ACTION_OPEN_MANUAL:
        open_manual(browser);
        break;
    case ACTION_REDRAW:
        curses_fit();
        break;
    case ACTION_INTERRUPT:
        status_say(browser, SAY_HOW_TO_LEAVE, KEY_FOR(ACTION_LEAVE));
        break;
    case ACTION_LEAVE_OR_SUSPEND:
        if (browser->options->suspend)
            tty_request_stop();
        else
            focus_leave_browser(browser);
        break;
    case ACTION_LEAVE:
        focus_leave_browser(browser);
        break;
    default:
        break;
    }
}

static bool offer_to_focus(browser_state *browser, key_command command)
{
    for (pane *asked = NULL; asked != focus_pane(browser);) {
        asked = focus_pane(browser);
        if (asked->type->act && asked->type->act(asked, command))
            return true;
    }
    return false;
}

static bool offer_to_all(browser_state *browser, key_command command)
{
    for (pane_id id = 0; id < PANE_COUNT; id++) {
        pane *asked = &browser->panes[id];
        if (asked->type->entry == command.action) {
            focus_move(browser, id);
            return true;
        }
        if (asked->type->act_anywhere && asked->type->act_anywhere(asked, command))
            return true;
    }
    return false;
}

static void run_command(browser_state *browser, key_command command)
{
    if (!offer_to_focus(browser, command) && !offer_to_all(browser, command))
        act_for_browser(browser, command);
}

static void press(browser_state *browser, int code)
{
    key_command command = key_table_command(focus_key_sets(browser), code);
    if (command.action == ACTION_NONE)
        PANE_CALL(type, focus_pane(browser), (key_press){ .code = code });
    else
        run_command(browser, command);
}

static bool edits_by_words(unsigned sets, int code)
{
    return sets & (KEYS_PROMPT | KEYS_QUERY) && !(sets & KEYS_EMPTY_PROMPT) &&
           (code == 'b' || code == 'f' || code == 'd' || code == K_BACKSPACE);
}

/* Unless Alt and the key have a use here, they are just Esc and the key, typed quickly. */
static void press_with_alt(browser_state *browser, key_press key)
{
    unsigned sets = focus_key_sets(browser);
    key_command command = key_table_command(sets, ALT(key.code));
    if (command.action != ACTION_NONE) {
        run_command(browser, command);
    } else if (edits_by_words(sets, key.code)) {
        PANE_CALL(type, focus_pane(browser), key);
    } else {
        press(browser, K_ESCAPE);
        frame_lay_out(browser);
        press(browser, key.code);
    }
}

/* Pasted text is never obeyed. It goes into the line that is being typed, or else to the prompt. */
static void paste(browser_state *browser, key_press key)
{
    if (!focus_pane(browser)->type->input)
        focus_move(browser, PANE_PROMPT);
    PANE_CALL(type, focus_pane(browser), key);
}

static void turn_wheel(browser_state *browser, key_press key)
{
    pane *under = frame_pane_at(browser, key.y, key.x);
    if (!under->type->wheel)
        under = &browser->panes[PANE_TEXT];
    under->type->wheel(under, key.code == K_WHEEL_DOWN ? WHEEL_ROWS : -WHEEL_ROWS);
}

void keys_press(browser_state *browser, key_press key)
{
    if (key.code == K_CLICK) {
        pane *under = frame_pane_at(browser, key.y, key.x);
        PANE_CALL(click, under, key.y, key.x);
    } else if (key.code == K_WHEEL_UP || key.code == K_WHEEL_DOWN) {
        turn_wheel(browser, key);
    } else if (key.code == K_PASTE) {
        paste(browser, key);
    } else if (key.alt) {
        press_with_alt(browser, key);
    } else {
        press(browser, key.code);
    }
}
