#include "cli/manual_job.h"

#include "manual/manual_book.h"
#include "term/tty.h"

#include <termios.h>
#include <unistd.h>

/* Where Ctrl-C is a key, it becomes a signal for as long as man runs. */
static void allow_interrupt(bool has_begun)
{
    static bool was_key;
    struct termios modes;
    if (has_begun)
        was_key = tcgetattr(STDIN_FILENO, &modes) == 0 && !(modes.c_lflag & ISIG);
    if (was_key)
        tty_allow_interrupt(has_begun);
}

static const render_watch terminal_watch = { allow_interrupt, tty_interrupted };

/* A script that asks for a topic must go on getting "Sorry". One that asks for an option, as in
 * "tar --exclude", can hardly mean anything but a manual page. */
static bool falls_back(const cli_command *command)
{
    if (command->states[Q_MANUALS] != ABSENT)
        return command_has(command, Q_MANUALS);
    return command_has_option_key(command) ||
           (isatty(STDOUT_FILENO) && command->states[Q_OUTPUT] == ABSENT);
}

vh_status attach_manuals(const help_job *job, vh_book **manuals, vh_error *error)
{
    const cli_command *command = job->command;
    VH_TRY(
        manual_book_open(lookup_takes_terminal(command) ? &terminal_watch : NULL, manuals, error));
    vh_dialogue_set_manuals(job->dialogue, *manuals, falls_back(command));
    if (command->reads_manuals)
        vh_dialogue_set_home(job->dialogue, *manuals);
    return VH_OK;
}

bool has_library_named_man(const cli_command *command, vh_logicals *logicals)
{
    help_job job;
    vh_book *manuals = NULL;
    vh_error ignored; /* the job will be opened again, and fail again */
    bool has_own = help_job_open(&job, command, logicals, NULL, &ignored) == VH_OK &&
                   attach_manuals(&job, &manuals, &ignored) == VH_OK &&
                   vh_dialogue_find_book(job.dialogue, VH_STR("MAN")) != manuals;
    help_job_close(&job);
    vh_book_close(manuals);
    return has_own;
}
