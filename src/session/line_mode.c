/* line_mode.c - the dialogue as VMS has it: prompts and displays follow one another down the
 * screen. */
#include "base/styled.h"
#include "base/unicode.h"
#include "session/key_table.h"
#include "session/messages.h"
#include "session/not_found.h"
#include "session/session.h"
#include "session/tab_complete.h"
#include "term/keyboard.h"
#include "term/terminfo.h"

#include <string.h>
#include <unistd.h>

enum { ROWS_KEPT_FREE = 4 }; /* of each page, as on VMS */

typedef struct {
    const session_options *options;
    text_printer printer;
    line_editor *editor;
    not_found_help not_found;
    key_press unread_key; /* its code is 0 if there is none */
    bool pages;
    bool leaving;

    vh_buffer reply;
    bool has_reply; /* typed at a pause, and not yet acted on */

    /* Of the display in progress. */
    terminal_size size;
    size_t rows_used;
    bool abandoned;
} session;

static void report(const session *self, const vh_error *error)
{
    held_warnings *warnings = self->options->warnings;
    warnings_print(warnings); /* or the failure would only be counted among them */
    warnings_hear(warnings, &(vh_diagnostic){ .message = *error });
    warnings_print(warnings);
}

/* Reading a reply */

static void leave_line(const session *self, const char *echo)
{
    line_editor_step_aside(self->editor);
    puts(echo);
}

static void resume_line(const session *self)
{
    tty_take();
    putchar('\r');
    line_editor_show(self->editor);
}

/* When the terminal has gone, the key is Ctrl-D. */
static key_press read_key(session *self)
{
    key_press key = self->unread_key;
    self->unread_key.code = 0;
    if (key.code)
        return key;
    while (!keyboard_read(&key)) {
        fflush(stdout);
        switch (tty_wait(-1, TTY_FOREVER)) {
        case TTY_INPUT:
            break;
        case TTY_INTERRUPT:
            return (key_press){ .code = CONTROL('C') };
        case TTY_STOP:
            leave_line(self, "");
            tty_stop();
            resume_line(self);
            break;
        case TTY_END:
            return (key_press){ .code = CONTROL('D') };
        default:
            resume_line(self);
        }
    }
    return key;
}

static key_action action_of(const session *self, key_press key)
{
    unsigned sets = KEYS_PROMPT | KEYS_TOPIC | KEYS_ANYWHERE;
    if (!line_editor_in_quotes(self->editor))
        sets |= KEYS_UNQUOTED_PROMPT;
    return key.alt && key.code >= ' ' ? ACTION_NONE : key_table_command(sets, key.code).action;
}

/* libedit wants a further character, as after Esc or in an incremental search. Any other key ends
 * what libedit was doing, and is then taken in the usual way. */
static bool read_character(void *context, wchar_t *character)
{
    session *self = context;
    key_press key = read_key(self);
    if (key.code < 0 || key.alt || action_of(self, key) != ACTION_NONE) {
        self->unread_key = key;
        return false;
    }
    *character = (wchar_t)key.code;
    return true;
}

static void list_candidates(const session *self, const vh_lines *candidates)
{
    terminal_size size = terminal_size_of(STDOUT_FILENO);
    vh_lines rows = { 0 };
    tabulate_candidates(candidates, 0, (size_t)size.width, (size_t)size.height - 1, &rows);
    leave_line(self, "");
    for (size_t i = 0; i < vh_lines_count(&rows); i++) {
        print_text(stdout, vh_lines_at(&rows, i));
        putchar('\n');
    }
    line_editor_show(self->editor);
    vh_lines_free(&rows);
}

static void complete(const session *self)
{
    vh_lines candidates = { 0 };
    vh_error error;
    if (tab_complete(self->editor, self->options->dialogue, &candidates, &error) != VH_OK) {
        leave_line(self, "");
        report(self, &error);
        line_editor_show(self->editor);
    } else if (vh_lines_count(&candidates) > 1) {
        list_candidates(self, &candidates);
    }
    vh_lines_free(&candidates);
}

static void run_man(const session *self)
{
    vh_error error;
    leave_line(self, "");
    if (not_found_run_man(&self->not_found, &error) != VH_OK)
        report(self, &error);
    resume_line(self);
}

static void echo_exit(const session *self)
{
    uint8_t styles[sizeof SAY_EXIT];
    memset(styles, VH_REVERSE, sizeof styles);
    line_editor_step_aside(self->editor);
    print_styled(&self->printer, VH_STR(SAY_EXIT), styles);
    putchar('\n');
}

typedef enum { TYPING, REPLIED, CANCELLED, LEFT } outcome;

/* A key whose action needs the browser is left to the editor. */
static outcome take_key(session *self, key_press key, bool at_pause)
{
    switch (action_of(self, key)) {
    case ACTION_ACCEPT:
        vh_buffer_add(&self->reply, line_editor_line(self->editor).text);
        line_editor_remember(self->editor);
        leave_line(self, "");
        return REPLIED;
    case ACTION_SHOW_LEVEL:
        vh_buffer_add_char(&self->reply, '?');
        leave_line(self, "?");
        return at_pause ? CANCELLED : REPLIED;
    case ACTION_INTERRUPT:
        leave_line(self, "^C");
        return CANCELLED;
    case ACTION_LEAVE:
        leave_line(self, "");
        return LEFT;
    case ACTION_LEAVE_OR_SUSPEND:
        if (self->options->suspend) {
            tty_request_stop();
            return TYPING;
        }
        echo_exit(self);
        return LEFT;
    case ACTION_OPEN_MANUAL:
        if (!at_pause &&
            not_found_go_to_manual(&self->not_found, self->options->dialogue, &self->reply)) {
            leave_line(self, "");
            return REPLIED;
        }
        if (self->not_found.manual)
            run_man(self);
        return TYPING;
    case ACTION_COMPLETE:
        if (!at_pause) /* the dialogue is in the middle of its display */
            complete(self);
        return TYPING;
    default:
        line_editor_press(self->editor, key);
        return TYPING;
    }
}

/* True if the user gave a reply, which is then in self->reply. */
static bool ask(session *self, const char *prompt, bool at_pause)
{
    outcome result = TYPING;
    vh_buffer_clear(&self->reply);
    line_editor_start(self->editor, prompt);
    while (result == TYPING)
        result = take_key(self, read_key(self), at_pause);
    self->leaving = result == LEFT;
    return result == REPLIED;
}

/* Displaying */

/* True if the display is to go on. */
static bool pause_display(session *self)
{
    putchar('\n');
    tty_allow_interrupt(false);
    bool replied = ask(self, SAY_PAUSE, true);
    tty_allow_interrupt(true);
    self->has_reply = replied && vh_str_trim(vh_buffer_str(&self->reply)).length > 0;
    self->size = terminal_size_of(STDOUT_FILENO);
    self->rows_used = 0;
    return replied && !self->has_reply;
}

/* False if the user would rather not turn the page. */
static bool make_room(session *self, const vh_line *line)
{
    size_t columns = vh_max(line->indent + vh_utf8_width(line->text), 1);
    size_t rows = 1 + (columns - 1) / (size_t)self->size.width;
    bool full = self->rows_used + rows + ROWS_KEPT_FREE > (size_t)self->size.height;
    if (full && self->rows_used > 0 && !pause_display(self))
        return false;
    if (self->rows_used == 0 && !self->options->scroll)
        line_editor_clear_screen(self->editor);
    self->rows_used += rows;
    return true;
}

static bool show_line(void *context, const vh_line *line)
{
    session *self = context;
    if (!self->abandoned && tty_interrupted()) {
        self->abandoned = true;
        putchar('\n');
    }
    if (!self->abandoned && self->pages)
        self->abandoned = !make_room(self, line);
    return !self->abandoned && print_line(&self->printer, line);
}

/* A library that was rewritten in place cannot be read through its old index. */
static void reload_if_changed(const session *self)
{
    vh_dialogue *dialogue = self->options->dialogue;
    vh_reporter *reporter = vh_search_list_reporter(vh_dialogue_search_list(dialogue));
    vh_book *book = vh_dialogue_context(dialogue).book;
    vh_error error;
    if (vh_book_changed(book) && vh_book_reload(book, reporter, &error) != VH_OK)
        vh_report_error(reporter, 'E', &error);
}

typedef vh_status dialogue_step(vh_dialogue *, vh_str, const vh_sink *, vh_error *);

static void answer(session *self, dialogue_step *step, vh_str request)
{
    const session_options *options = self->options;
    vh_dialogue_options *settings = vh_dialogue_settings(options->dialogue);
    const vh_sink screen = { show_line, self };
    vh_error error;

    self->size = terminal_size_of(STDOUT_FILENO);
    self->rows_used = 0;
    self->abandoned = false;
    if (!options->fixed_width && !options->output)
        settings->width = (unsigned)self->size.width;
    not_found_clear(&self->not_found);
    reload_if_changed(self);

    tty_allow_interrupt(true);
    vh_status status =
        step(options->dialogue, request, options->output ? options->output : &screen, &error);
    if (status == VH_NOT_FOUND) {
        if (options->on_miss)
            options->on_miss(options->dialogue);
        not_found_gather(&self->not_found, options->dialogue, request);
        not_found_show(&self->not_found, settings->width, &screen);
    } else if (status != VH_OK && status != VH_STOPPED) {
        report(self, &error);
    }
    warnings_print(options->warnings); /* not sooner, since a display clears the screen */
    tty_allow_interrupt(false);
}

static vh_status converse(session *self, vh_error *error)
{
    vh_dialogue *dialogue = self->options->dialogue;
    keyboard_open(false);
    tty_take();
    answer(self, vh_dialogue_start, self->options->request);
    while (!self->leaving && !vh_dialogue_finished(dialogue)) {
        if (!self->has_reply && !ask(self, vh_dialogue_prompt(dialogue), false))
            continue;
        VH_TRY(vh_buffer_status(&self->reply, error));

        /* A pause in this display will want the buffer for its own reply. */
        vh_buffer request = self->reply;
        self->reply = (vh_buffer){ 0 };
        self->has_reply = false;
        answer(self, vh_dialogue_reply, vh_buffer_str(&request));
        vh_buffer_free(&request);
    }
    return VH_OK;
}

vh_status run_line_mode(const session_options *options, vh_error *error)
{
    session self = {
        .options = options,
        .printer = { stdout, terminal_has_styles(STDOUT_FILENO) },
        .pages = options->page && terminal_addresses_cursor(),
    };
    line_editor_options editing = { true, true, read_character, &self };

    VH_TRY(tty_open(error));
    vh_status status = line_editor_new(&editing, &self.editor, error);
    if (status == VH_OK)
        status = converse(&self, error);
    line_editor_free(self.editor);
    not_found_clear(&self.not_found);
    vh_buffer_free(&self.reply);
    tty_close();
    return status;
}
