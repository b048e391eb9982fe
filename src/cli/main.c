/* main.c - choose the mode, parse the command, run it, and turn the result into an exit status. */
#include "base/file.h"
#include "cli/actions.h"
#include "cli/help_folder.h"
#include "cli/messages.h"
#include "cmdline/report.h"
#include "librarian/librarian.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

/* The actions that need no help library. The first that the command has is the one. */
static const struct {
    qualifier_id id;
    vh_status (*run)(const cli_command *command, vh_logicals *logicals, vh_error *error);
} actions[] = {
    { Q_USAGE, run_usage },
    { Q_VERSION, run_version },
    { Q_OPTIONS, run_options },
    { Q_CHECK, run_check },
    { Q_DEFINE, run_define },
    { Q_DEASSIGN, run_deassign },
    { Q_ADD_LIBRARY, run_add_library },
    { Q_SHOW_LOGICAL, run_show_logical },
};

/* Of these a command may have only one. */
static const qualifier_id exclusive[] = { Q_CHECK,        Q_DEFINE, Q_DEASSIGN, Q_ADD_LIBRARY,
                                          Q_SHOW_LOGICAL, Q_FIND,   Q_TREE,     Q_EXPORT };

static cli_mode choose_mode(const char *program, size_t count, char *const *words)
{
    for (size_t i = 0; i < count && strcmp(words[i], "--") != 0; i++)
        if (strcmp(words[i], "--librarian") == 0)
            return MODE_LIBRARIAN;
    return vh_str_starts(vh_path_leaf(vh_str_of(program)), VH_STR("vmslib")) ? MODE_LIBRARIAN
                                                                             : MODE_HELP;
}

static vh_status parse_defaults(cli_command *command, vh_error *error)
{
    const char *defaults = command->mode == MODE_HELP ? getenv("VMSHELP_OPTIONS") : NULL;
    if (defaults && command_parse_line(command, defaults, error) != VH_OK)
        return vh_fail(error, MSG_IN_DEFAULTS, error->text);
    if (command->parameters.count > 0)
        return vh_fail(error, MSG_DEFAULT_TOPIC, command->parameters.items[0].text);
    return VH_OK;
}

static vh_status check_exclusive(const cli_command *command, vh_error *error)
{
    for (size_t i = 0; i < ARRAY_LENGTH(exclusive); i++)
        for (size_t j = 0; j < i; j++)
            if (command_has(command, exclusive[i]) && command_has(command, exclusive[j]))
                return vh_fail(error, MSG_CONFLICT, gnu_spelling(exclusive[i]).text,
                               gnu_spelling(exclusive[j]).text);
    return VH_OK;
}

static vh_status run(cli_command *command, size_t count, char *const *words, vh_logicals *logicals,
                     vh_error *error)
{
    if (count > 0 && strcmp(words[0], "--complete") == 0)
        return run_complete(command->mode, count - 1, words + 1, logicals, error);
    VH_TRY(parse_defaults(command, error));
    VH_TRY(command_parse(command, count, words, error));
    VH_TRY(check_exclusive(command, error));
    for (size_t i = 0; i < ARRAY_LENGTH(actions); i++)
        if (command_has(command, actions[i].id))
            return actions[i].run(command, logicals, error);
    return command->mode == MODE_LIBRARIAN ? run_librarian(command, logicals, error)
                                           : run_help(command, logicals, error);
}

static void prepare_process(void)
{
    /* A closed standard stream would otherwise give its number to a library being written. */
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
        if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", O_RDONLY) < 0)
            exit(EXIT_TROUBLE);

    signal(SIGXFSZ, SIG_IGN); /* a file size limit is then an error like a full disk */

    /* Three tables can name three thousand libraries, each of which stays open. */
    enum { ENOUGH_FILES = 4096 };
    struct rlimit files;
    if (getrlimit(RLIMIT_NOFILE, &files) == 0 && files.rlim_cur < ENOUGH_FILES) {
        files.rlim_cur = files.rlim_max < ENOUGH_FILES ? files.rlim_max : ENOUGH_FILES;
        setrlimit(RLIMIT_NOFILE, &files);
    }

    setvbuf(stderr, NULL, _IOLBF, 0); /* so that a message is one write */
}

int main(int argc, char **argv)
{
    if (argc < 1)
        return EXIT_TROUBLE;
    prepare_process();
    size_t count = (size_t)argc - 1;
    cli_command command = { .mode = choose_mode(argv[0], count, argv + 1) };
    report_set_facility(command.mode == MODE_LIBRARIAN ? "LIBRAR" : "HELP");

    vh_logicals *logicals = vh_logicals_new(NULL, &cli_notices);
    if (logicals)
        vh_logicals_defer_help_folder(logicals, find_help_folder, argv[0]);
    vh_error error;
    vh_status status =
        logicals ? run(&command, count, argv + 1, logicals, &error) : vh_fail_memory(&error);
    status = output_close(&(cli_output){ .stream = stdout }, status, &error);
    if (status != VH_OK && status != VH_STOPPED)
        report_failure(&error);

    command_free(&command);
    vh_logicals_free(logicals);
    return exit_status();
}
