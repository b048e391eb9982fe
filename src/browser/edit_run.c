/* edit_run.c - builds a shell command round the user's editor, and runs it.
 *
 * The variable holds a shell command, as it does for git, and the path is only ever its argument.
 * With EDITOR=code, line 7 of a copy is opened by
 *
 *     trap : INT QUIT; exec code --wait --goto "$1":7
 */
#include "browser/edit_run.h"

#include "base/array.h"
#include "base/file.h"
#include "base/vmstime.h"
#include "browser/messages.h"
#include "term/keyboard.h"

#include <stdio.h>
#include <stdlib.h>

/* An editor that returns sooner than this has probably handed the file to a window. An unknown one
 * is allowed the time that a slow launcher takes. */
enum { KNOWN_INSTANT_MILLISECONDS = 1000, UNKNOWN_INSTANT_MILLISECONDS = 8000 };

typedef struct {
    const char *names;       /* with blanks between them */
    const char *wait_option; /* stops it from returning while its window is open */
    const char *before_line; /* what precedes the line's number, or NULL for FILE:LINE */
    const char *before_file;
} editor_kind;

static const editor_kind usual_editor = { "", "", "+", "" };

static const editor_kind known_editors[] = {
    { "vi vim nvim view nano pico emacs mg micro joe ne hx kak", "", "+", "" },
    { "gvim mvim evim", "-f", "+", "" },
    { "code code-insiders codium cursor", "--wait", NULL, "--goto" },
    { "subl sublime_text zed atom pulsar", "--wait", NULL, "" },
    { "gedit bbedit", "--wait", "+", "" },
    { "kate", "--block", "--line ", "" },
    { "mate", "--wait", "--line ", "" },
};

static const char *editor_command(void)
{
    static const char *const variables[] = { "VISUAL", "EDITOR" };
    for (size_t i = 0; i < ARRAY_LENGTH(variables); i++) {
        const char *command = getenv(variables[i]);
        if (vh_str_trim(vh_str_of(command)).length > 0)
            return command;
    }
    return "vi";
}

/* Unlike vh_is_among(), this heeds case: to gvim, -F is not -f. */
static bool has_word(const char *words, vh_str word)
{
    for (vh_str rest = vh_str_of(words); rest.length > 0;)
        if (vh_str_equal(vh_str_split(&rest, " \t"), word))
            return true;
    return false;
}

/* The first word of a command. It may be in quotes, as a path with blanks has to be. */
static vh_str program_of(const char *command)
{
    vh_str rest = vh_str_trim(vh_str_of(command));
    bool is_quoted = vh_str_starts_one_of(rest, "\"'");
    rest = vh_str_from(rest, is_quoted);
    return vh_str_split(&rest, is_quoted ? "\"'" : " \t");
}

static const editor_kind *kind_of(const char *command)
{
    for (size_t i = 0; i < ARRAY_LENGTH(known_editors); i++)
        if (has_word(known_editors[i].names, vh_path_leaf(program_of(command))))
            return &known_editors[i];
    return &usual_editor;
}

/* Ctrl-C and Ctrl-\ in the editor also reach the shell that started it. So a simple command takes
 * the shell's place, and for any other the trap keeps the shell alive to pass on the status. */
static void add_command(vh_buffer *script, const char *command)
{
    vh_str whole = vh_str_of(command), program = program_of(command);
    bool is_simple =
        vh_str_find(whole, ";&|(\n") == whole.length && vh_str_find(program, "=") == program.length;
    vh_buffer_printf(script, "trap : INT QUIT; %s%s", is_simple ? "exec " : "", command);
}

static vh_status run(const char *path, size_t line, bool must_wait, vh_error *error)
{
    const char *command = editor_command();
    const editor_kind *kind = kind_of(command);
    vh_buffer script = { 0 };
    add_command(&script, command);
    if (must_wait && !has_word(command, vh_str_of(kind->wait_option)))
        vh_buffer_printf(&script, " %s", kind->wait_option);
    if (kind->before_line)
        vh_buffer_printf(&script, " %s%zu \"$1\"", kind->before_line, line);
    else
        vh_buffer_printf(&script, " %s \"$1\":%zu", kind->before_file, line);

    char *file = vh_format("%s%s", path[0] == '-' || path[0] == '+' ? "./" : "", path);
    const char *const argv[] = { "sh", "-c", vh_buffer_text(&script), "sh", file, NULL };
    vh_status status =
        file && !script.failed ? tty_run(command, argv, error) : vh_fail_memory(error);
    vh_buffer_free(&script);
    free(file);
    return status;
}

vh_status editor_open(const char *path, size_t line, vh_error *error)
{
    return run(path, line, false, error);
}

vh_status editor_open_and_wait(const char *path, size_t line, bool *may_be_open, vh_error *error)
{
    bool is_known = kind_of(editor_command()) != &usual_editor;
    int64_t start = vh_clock_milliseconds();
    vh_status status = run(path, line, true, error);
    *may_be_open = vh_clock_milliseconds() - start <
                   (is_known ? KNOWN_INSTANT_MILLISECONDS : UNKNOWN_INSTANT_MILLISECONDS);
    return status;
}

/* Waits for Return, and gives false for any of the usual ways to give up. */
static bool wait_for_return(void)
{
    for (;;) {
        for (key_press key; keyboard_read(&key);)
            if (key.code == K_RETURN || key.code == K_ESCAPE || key.code == CONTROL('C') ||
                key.code == CONTROL('D') || key.code == CONTROL('Z'))
                return key.code == K_RETURN;
        tty_event event = tty_wait(-1, TTY_FOREVER);
        if (event == TTY_END || event == TTY_INTERRUPT)
            return false;
        if (event == TTY_STOP)
            tty_stop();
        if (event == TTY_STOP || event == TTY_CONTINUE)
            tty_take();
    }
}

bool editor_confirm_finished(const char *path)
{
    tty_take();
    printf(SAY_EDITOR_RETURNED, path);
    fflush(stdout);
    bool is_finished = wait_for_return();
    putchar('\n');
    tty_release();
    return is_finished;
}
