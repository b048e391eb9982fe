/* browser.c - the loop. It acts on every key that is waiting, and only then draws the screen. */
#include "browser/browser.h"

#include "browser/keys.h"
#include "term/keyboard.h"

#include <stdlib.h>

#define PANE_TYPE(id, type) [id] = &(type),
static const pane_type *const pane_types[] = { ALL_PANES(PANE_TYPE) };

static void take_key(browser_state *browser, key_press key)
{
    browser->keys_pressed++;
    status_clear(browser);

    /* The watch is blind to some changes, such as those made on another host. */
    reload_if_changed(browser, browser->nav.shown.book);
    keys_press(browser, key);
    frame_lay_out(browser);
}

static bool is_busy(browser_state *browser)
{
    pane *focused = focus_pane(browser);
    return focused->type->is_busy && focused->type->is_busy(focused);
}

static void take_event(browser_state *browser, tty_event event)
{
    switch (event) {
    case TTY_INPUT:
        break;
    case TTY_TIMEOUT:
        if (is_busy(browser))
            PANE_CALL(work, focus_pane(browser));
        else
            reload_changed_books(browser);
        break;
    case TTY_OTHER_INPUT:
        reload_note_change(browser);
        break;
    case TTY_INTERRUPT:
        take_key(browser, (key_press){ .code = CONTROL('C') });
        break;
    case TTY_RESIZE:
        curses_fit();
        break;
    case TTY_STOP:
        curses_leave();
        tty_stop();
        curses_resume();
        break;
    case TTY_CONTINUE:
        curses_resume();
        break;
    case TTY_END:
        focus_leave_browser(browser);
    }
}

static void run(browser_state *browser)
{
    const file_watch *watch = &browser->reload.watch;
    while (!browser->focus.leaving) {
        frame_lay_out(browser);
        for (key_press key; !browser->focus.leaving && keyboard_read(&key);)
            take_key(browser, key);
        if (browser->focus.leaving)
            return;
        reload_watch_new_books(browser);
        frame_draw(browser);
        take_event(browser, tty_wait(watch->fd, is_busy(browser) ? 0 : watch_timeout(watch)));
    }
}

static vh_status open_panes(browser_state *browser, vh_error *error)
{
    for (size_t id = 0; id < PANE_COUNT; id++) {
        const pane_type *type = pane_types[id];
        pane *opened = &browser->panes[id];
        *opened = (pane){ type, browser, calloc(1, vh_max(type->state_size, 1)) };
        if (!opened->state)
            return vh_fail_memory(error);
        if (type->open)
            VH_TRY(type->open(opened, error));
    }
    return VH_OK;
}

static void close_panes(browser_state *browser)
{
    for (size_t id = PANE_COUNT; id-- > 0;) {
        pane *closed = &browser->panes[id];
        if (closed->state)
            PANE_CALL(close, closed);
        free(closed->state);
    }
}

static vh_status browse(browser_state *browser, vh_error *error)
{
    const session_options *options = browser->options;
    VH_TRY(navigate_open(browser, error));
    VH_TRY(open_panes(browser, error));

    /* What curses finds now is what it puts back whenever it leaves the screen. */
    tty_release();
    keyboard_open(!options->without_mouse);
    VH_TRY(curses_open(options->color, error));
    reload_open(browser);
    frame_lay_out(browser);
    navigate_to_first_page(browser);
    if (options->search)
        matches_find(browser, vh_str_of(options->search), 0);
    reload_changed_books(browser);
    run(browser);
    reload_close(browser);
    curses_close();
    status_close(browser);
    return VH_OK;
}

vh_status run_browser(const session_options *options, vh_error *error)
{
    browser_state browser = { .options = options };
    VH_TRY(tty_open(error));
    vh_status status = browse(&browser, error);
    close_panes(&browser);
    matches_close(&browser);
    navigate_close(&browser);
    tty_close();
    return status;
}
