#include "browser/browser.h"

#include "base/styled.h"
#include "browser/messages.h"

#include <stdarg.h>

enum { MOST_MESSAGE_BYTES = 4096 };

/* Messages */

void tui_say(tui_browser *browser, const char *format, ...)
{
    char text[MOST_MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    vh_add_printable(&browser->message, vh_str_of(text));
    vh_buffer_add_char(&browser->message, '\n');
}

void tui_clear_message(tui_browser *browser)
{
    vh_buffer_free(&browser->message);
    browser->message_is_trouble = false;
    warnings_clear(browser->options->warnings);
}

bool tui_check(tui_browser *browser, vh_status status, const vh_error *error)
{
    if (status == VH_OK)
        return true;
    add_diagnostic(&browser->message, &(vh_diagnostic){ .message = *error });
    browser->message_is_trouble = true;
    return false;
}

/* Commands for the session as a whole */

void tui_leave(tui_browser *browser)
{
    browser->leaving = true;
}

void tui_leave_or_suspend(tui_browser *browser)
{
    if (browser->options->suspend)
        tty_request_stop();
    else
        tui_leave(browser);
}

void tui_redraw(tui_browser *browser)
{
    (void)browser;
    tui_screen_fit();
}

/* The loop */

static void take_key(tui_browser *browser, tui_key key)
{
    if (key.code != NAMED(KEY_MOUSE))
        tui_clear_message(browser);
    if (key.code != '\t')
        vh_lines_clear(&browser->candidates);

    /* The watch is blind to some changes, such as those made on another host. */
    tui_reload_if_changed(browser, browser->shown.book);
    tui_press(browser, key);
    tui_arrange(browser);
}

static void take_event(tui_browser *browser, tty_event event)
{
    switch (event) {
    case TTY_INPUT:
        break;
    case TTY_TIMEOUT:
        if (browser->finder.running)
            tui_advance_finder(browser);
        else
            tui_watch_books(browser);
        break;
    case TTY_OTHER_INPUT:
        tui_watch_drain(&browser->watch);
        break;
    case TTY_INTERRUPT:
        take_key(browser, (tui_key){ .code = CONTROL('C') });
        break;
    case TTY_RESIZE:
        tui_screen_fit();
        break;
    case TTY_STOP:
        tui_screen_leave();
        tty_stop();
        tui_screen_resume();
        break;
    case TTY_CONTINUE:
        tui_screen_resume();
        break;
    case TTY_END:
        tui_leave(browser);
    }
}

static void run(tui_browser *browser)
{
    while (!browser->leaving) {
        tui_arrange(browser);
        for (tui_key key; !browser->leaving && tui_screen_key(&key);)
            take_key(browser, key);
        if (browser->leaving)
            return;
        tui_draw(browser);
        int patience = browser->finder.running ? 0 : tui_watch_patience(&browser->watch);
        take_event(browser, tty_wait(browser->watch.fd, patience));
    }
}

/* Starting and ending */

static void show_first_page(tui_browser *browser)
{
    const session_options *options = browser->options;
    vh_place start = vh_dialogue_context(browser->dialogue);
    tui_arrange(browser);
    if (vh_str_trim(options->request).length > 0)
        tui_request(browser, options->request);
    if (browser->trail.count == 0)
        tui_visit(browser, start);
    if (options->search)
        tui_search_for(browser, vh_str_of(options->search), 0);
}

static vh_status browse(tui_browser *browser, vh_error *error)
{
    VH_TRY(tui_outline_open(&browser->tree, vh_dialogue_search_list(browser->dialogue), error));
    VH_TRY(line_editor_new(&(line_editor_options){ .recalls = true }, &browser->reply, error));
    VH_TRY(line_editor_new(&(line_editor_options){ 0 }, &browser->query, error));

    /* What curses finds now is what it puts back whenever it leaves the screen. */
    tty_release();
    VH_TRY(tui_screen_open(browser->options->color, error));
    tui_watch_open(&browser->watch);
    show_first_page(browser);
    tui_watch_books(browser);
    run(browser);
    tui_clear_message(browser);
    tui_watch_close(&browser->watch);
    tui_screen_close();
    return VH_OK;
}

static void free_browser(tui_browser *browser)
{
    tui_page_free(&browser->text.page);
    tui_page_free(&browser->key_list.page);
    vh_topic_release(browser->shown.topic);
    not_found_clear(&browser->not_found);
    tui_trail_free(&browser->trail);
    tui_step_free(&browser->lost);
    tui_outline_free(&browser->tree);
    line_editor_free(browser->query);
    line_editor_free(browser->reply);
    vh_lines_free(&browser->candidates);
    vh_pattern_free(browser->pattern);
    vh_buffer_free(&browser->pattern_text);
    vh_buffer_free(&browser->earlier_pattern_text);
    tui_finder_free(&browser->finder);
    vh_buffer_free(&browser->finder_text);
    vh_buffer_free(&browser->message);
}

vh_status run_browser(const session_options *options, vh_error *error)
{
    tui_browser browser = {
        .options = options,
        .dialogue = options->dialogue,
        .text.wrap = options->wrap,
    };
    VH_TRY(tty_open(error));
    vh_status status = browse(&browser, error);
    free_browser(&browser);
    tty_close();
    return status;
}
