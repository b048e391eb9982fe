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
    vh_error error;
    if (!browser->nav.not_found.manual) {
        status_say(browser, SAY_NO_MANUAL);
        return;
    }
    curses_leave();
    status_check(browser, not_found_open_manual(&browser->nav.not_found, &error), &error);
    curses_resume();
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

static void press(browser_state *browser, int code)
{
    key_command command = key_table_command(focus_key_sets(browser), code);
    if (command.action == ACTION_NONE)
        PANE_CALL(type, focus_pane(browser), (key_press){ .code = code });
    else if (!offer_to_focus(browser, command) && !offer_to_all(browser, command))
        act_for_browser(browser, command);
}

static void use_mouse(browser_state *browser)
{
    for (mouse_event event; curses_read_mouse(&event);) {
        status_clear(browser); /* not sooner, or the release would clear the press's own message */
        pane *under = frame_pane_at(browser, event.y, event.x);
        if (!event.wheel)
            PANE_CALL(click, under, event.y, event.x);
        else
            PANE_CALL(wheel, under->type->wheel ? under : &browser->panes[PANE_TEXT],
                      (long)event.wheel * WHEEL_ROWS);
    }
}

static bool edits_by_words(browser_state *browser, key_press key)
{
    unsigned sets = focus_key_sets(browser);
    bool is_typing = sets & (KEYS_PROMPT | KEYS_QUERY) && !(sets & KEYS_EMPTY_PROMPT);
    return is_typing && key.alt &&
           (key.code == 'b' || key.code == 'f' || key.code == 'd' || key.code == K_BACKSPACE);
}

/* Alt-B and its like edit by words. Anywhere else, Esc and a key are just two quick keys. */
void keys_press(browser_state *browser, key_press key)
{
    if (edits_by_words(browser, key)) {
        PANE_CALL(type, focus_pane(browser), key);
        return;
    }
    if (key.alt) {
        press(browser, K_ESCAPE);
        frame_lay_out(browser);
    }
    if (key.code == K_MOUSE)
        use_mouse(browser);
    else
        press(browser, key.code);
}
