/* main.c - choose the mode, parse the command, run it, and turn the result into an exit status. */
#include "base/file.h"
#include "cli/actions.h"
#include "cli/help_folder.h"
#include "cli/manual_job.h"
#include "cli/messages.h"
#include "cmdline/report.h"
#include "librarian/librarian.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/resource.h>
#include <unistd.h>

typedef vh_status plain_action(const cli_command *command, vh_logicals *logicals, vh_error *error);
typedef vh_status help_action(const help_job *job, vh_error *error);

/* These answer at once, whatever else the command asks for. */
static const struct {
    qualifier_id id;
    plain_action *run;
} inquiries[] = {
    { Q_USAGE, run_usage },
    { Q_VERSION, run_version },
    { Q_OPTIONS, run_options },
};

/* A command may ask for only one of these. Without any, HELP looks a topic up. */
typedef struct {
    qualifier_id id;
    plain_action *run;
    help_action *run_on_libraries; /* instead of `run`, to have the search list opened first */
} action;

static const action actions[] = {
    { Q_CHECK, .run = run_check },
    { Q_MEMBERS, .run = run_members },
    { Q_DEFINE, .run = run_define },
    { Q_DEASSIGN, .run = run_deassign },
    { Q_ADD_LIBRARY, .run = run_add_library },
    { Q_REMOVE_LIBRARY, .run = run_remove_library },
    { Q_SHOW_LOGICAL, .run = run_show_logical },
    { Q_APROPOS, .run_on_libraries = run_apropos },
    { Q_FIND, .run_on_libraries = run_find },
    { Q_TREE, .run_on_libraries = run_tree },
    { Q_EXPORT, .run_on_libraries = run_export },
};

static const action lookup = { Q_COUNT, .run_on_libraries = run_lookup };

static bool is_called(const char *program, const char *name)
{
    return vh_str_starts(vh_path_leaf(vh_str_of(program)), vh_str_of(name));
}

static cli_mode choose_mode(const char *program, size_t count, char *const *words)
{
    if (is_called(program, "vmsman"))
        return MODE_HELP;
    for (size_t i = 0;
         i < count && strcmp(words[i], "--") != 0 && strcasecmp(words[i], "@man") != 0; i++)
        if (strcmp(words[i], "--librarian") == 0)
            return MODE_LIBRARIAN;
    return is_called(program, "vmslib") ? MODE_LIBRARIAN : MODE_HELP;
}

static vh_status parse_defaults(cli_command *command, vh_error *error)
{
    const char *defaults = command->mode == MODE_HELP ? getenv("VMSHELP_OPTIONS") : NULL;
    if (defaults && command_parse_line(command, defaults, error) != VH_OK)
        return vh_fail(error, MSG_IN_DEFAULTS, error->text);
    size_t first = command->reads_manuals;
    if (command->parameters.count > first)
        return vh_fail(error, MSG_DEFAULT_TOPIC, command->parameters.items[first].text);
    return VH_OK;
}

/* Options after "@man PAGE" are keys, but not if MAN is a library of the user's own. Only the
 * options before them can tell, so such a command is parsed twice. */
static vh_status parse(cli_command *command, size_t count, char *const *words,
                       vh_logicals *logicals, vh_error *error)
{
    VH_TRY(parse_defaults(command, error));
    VH_TRY(command_parse(command, count, words, error));
    if (command->reads_manuals || command->has_own_man || !command_starts_at_man(command) ||
        !command_has_option_key(command) || !has_library_named_man(command, logicals))
        return VH_OK;
    command_free(command);
    *command = (cli_command){ .mode = MODE_HELP, .has_own_man = true };
    return parse(command, count, words, logicals, error);
}

static vh_status choose_action(const cli_command *command, const action **out, vh_error *error)
{
    *out = &lookup;
    for (size_t i = 0; i < ARRAY_LENGTH(actions); i++) {
        if (!command_has(command, actions[i].id))
            continue;
        if (*out != &lookup)
            return vh_fail(error, MSG_CONFLICT, gnu_spelling(actions[i].id).text,
                           gnu_spelling((*out)->id).text);
        *out = &actions[i];
    }
    return VH_OK;
}

static vh_status run_help(help_action *act, const cli_command *command, vh_logicals *logicals,
                          vh_error *error)
{
    /* A truncated main library fails the command even if the topic is whole. A user library's
     * troubles never do. */
    held_warnings warnings = { 0 };
    vh_reporter later = cli_notices,
                opening = command_allows(command, Q_LIBRARY) ? cli_reporter : later;
    bool terminal_follows_pipe = command->parameters.count > 0 && isatty(STDOUT_FILENO) &&
                                 strcmp(command->parameters.items[0].text, "-") == 0;
    if (act == run_lookup && (lookup_takes_terminal(command) || terminal_follows_pipe))
        opening = later = (vh_reporter){ warnings_hear, &warnings };

    help_job job;
    vh_logicals_report_to(logicals, &opening);
    vh_status status = help_job_open(&job, command, logicals, &opening, error);
    job.warnings = &warnings;
    vh_book *manuals = NULL;
    if (status == VH_OK)
        status = attach_manuals(&job, &manuals, error);
    if (status == VH_OK) {
        *vh_search_list_reporter(job.search_list) = later;
        /* The name tables share the search list's reporter, since the browser redirects it. */
        vh_logicals_report_to(logicals, vh_search_list_reporter(job.search_list));
        status = act(&job, error);
    }
    vh_logicals_report_to(logicals, &cli_notices);
    warnings_print(&warnings); /* in case the dialogue never began */
    help_job_close(&job);
    vh_book_close(manuals);
    return status;
}

static vh_status run(cli_command *command, size_t count, char *const *words, vh_logicals *logicals,
                     vh_error *error)
{
    if (count > 0 && strcmp(words[0], "--complete") == 0)
        return run_complete(command, count - 1, words + 1, logicals, error);
    VH_TRY(parse(command, count, words, logicals, error));
    const action *chosen;
    VH_TRY(choose_action(command, &chosen, error));
    if (command->mode == MODE_HELP && command_has(command, Q_JSON) && chosen->id != Q_APROPOS)
        return vh_fail(error, MSG_NEEDS_OTHER, "--json",
                       "--apropos; for a topic, use --export=json");
    for (size_t i = 0; i < ARRAY_LENGTH(inquiries); i++)
        if (command_has(command, inquiries[i].id))
            return inquiries[i].run(command, logicals, error);
    if (command->mode == MODE_LIBRARIAN)
        return run_librarian(command, logicals, error);
    return chosen->run ? chosen->run(command, logicals, error)
                       : run_help(chosen->run_on_libraries, command, logicals, error);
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
    cli_command command = { .mode = choose_mode(argv[0], count, argv + 1),
                            .reads_manuals = is_called(argv[0], "vmsman") };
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
