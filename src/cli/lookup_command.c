/* lookup_command.c - show a topic: print it, prompt from a script, or hand over to the terminal. */
#include "cli/actions.h"
#include "cli/messages.h"
#include "cmdline/report.h"
#include "session/not_found.h"
#include "session/session.h"
#include "term/terminfo.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LONGEST_REPLY = 64 * 1024 };

static void add_to_log(vh_search_list *search_list, const char *path, const char *line)
{
    const vh_reporter *reporter = vh_search_list_reporter(search_list);
    output_plan plan = { { .is_input = is_in_search_list, .inputs = search_list },
                         .kind = OUTPUT_TEXT };
    vh_error unused;
    if (overwrite_check(&plan, path, &unused) != VH_OK) {
        vh_report(reporter, NULL, 0, MSG_LOG_REFUSED, path);
        return;
    }
    FILE *log = fopen(path, "a");
    if (log)
        fprintf(log, "%s\n", line);
    if (!log || fclose(log) != 0)
        vh_report(reporter, NULL, 0, MSG_LOG_FAILED, path);
}

/* If HELP$LOG is defined, the requests that fail are added to that file, for help's authors. */
static void log_miss(vh_dialogue *dialogue)
{
    vh_search_list *search_list = vh_dialogue_search_list(dialogue);
    vh_logicals *logicals = vh_search_list_logicals(search_list);
    char *path;
    vh_error error;
    if (!vh_logicals_translate(logicals, VH_STR("HELP$LOG")) ||
        vh_filespec_output(logicals, "HELP$LOG", &(vh_file_defaults){ .type = ".log" }, &path,
                           &error) != VH_OK)
        return;
    vh_buffer request = { 0 };
    const vh_topic *context = vh_dialogue_context(dialogue).topic;
    if (context) {
        vh_topic_add_path(&request, context, " ");
        vh_buffer_add_char(&request, ' ');
    }
    vh_buffer_add(&request, vh_dialogue_words(dialogue));
    add_to_log(search_list, path, vh_buffer_text(&request));
    vh_buffer_free(&request);
    free(path);
}

/* The rest of the advice is about keys, and no key will be read. */
static void print_nearest(const help_job *job, const vh_sink *sink)
{
    not_found_help not_found = { 0 };
    not_found_gather_topics(&not_found, job->dialogue);
    not_found_show(&not_found, vh_dialogue_settings(job->dialogue)->width, sink);
    not_found_clear(&not_found);
}

/* A script's input may be a pipe that is meant for another command, so this speaks only to someone
 * who is at a terminal and has not got a topic. */
static void point_out_pipe(const help_job *job)
{
    struct stat input;
    bool names_library = job->file_is_named || job->command->states[Q_LIBRARY] != ABSENT;
    if (!names_library && isatty(STDOUT_FILENO) && fstat(STDIN_FILENO, &input) == 0 &&
        S_ISFIFO(input.st_mode))
        vh_report(&cli_notices, NULL, 0, MSG_PIPE_UNREAD);
}

static vh_status print_once(const help_job *job, FILE *stream, const vh_sink *sink, vh_error *error)
{
    vh_status status = vh_dialogue_start(job->dialogue, job->request, sink, error);
    if (status == VH_NOT_FOUND || job->request.length == 0)
        point_out_pipe(job);
    if (status != VH_NOT_FOUND)
        return status;
    log_miss(job->dialogue);
    raise_exit_status(EXIT_NOT_FOUND);
    if (stream == stdout && isatty(STDOUT_FILENO))
        print_nearest(job, sink);
    return VH_OK;
}

/* False at the end of input, which a Ctrl-Z also is. */
static bool read_reply(vh_buffer *reply)
{
    enum { CONTROL_Z = 0x1A };
    vh_buffer line = { 0 };
    int c;
    while ((c = getchar()) != EOF && c != '\n' && c != CONTROL_Z && line.length < LONGEST_REPLY)
        if (c != '\r')
            vh_buffer_add_char(&line, (char)c);
    bool has_reply = c == '\n' || (c == EOF && line.length > 0);
    vh_buffer_clear(reply);
    add_typed_text(reply, vh_buffer_str(&line));
    vh_buffer_free(&line);
    return has_reply;
}

static bool ask(vh_dialogue *dialogue, vh_buffer *reply)
{
    print_text(stdout, vh_str_of(vh_dialogue_prompt(dialogue)));
    bool has_reply = fflush(stdout) == 0 && read_reply(reply);
    for (vh_str rest = vh_buffer_str(reply); has_reply && rest.length > 0;) {
        char *part = vh_str_copy(vh_str_split(&rest, "\t"));
        print_safely(stdout, part);
        fputs(rest.length > 0 ? "\t" : "", stdout);
        free(part);
    }
    putchar('\n');
    return has_reply;
}

/* The dialogue with a pipe or a file. Damage ends one display, and not the dialogue. */
static vh_status converse(const help_job *job, const vh_sink *sink, vh_error *error)
{
    vh_buffer reply = { 0 };
    vh_status status = vh_dialogue_start(job->dialogue, job->request, sink, error);
    while (status == VH_OK || status == VH_NOT_FOUND || status == VH_DAMAGED) {
        if (status == VH_NOT_FOUND)
            log_miss(job->dialogue);
        else if (status == VH_DAMAGED)
            report_failure(error);
        status = VH_OK;
        if (vh_dialogue_finished(job->dialogue) || !ask(job->dialogue, &reply))
            break;
        status = vh_dialogue_reply(job->dialogue, vh_buffer_str(&reply), sink, error);
    }
    vh_buffer_free(&reply);
    return status;
}

static vh_status use_terminal(const help_job *job, const vh_sink *output, vh_error *error)
{
    const cli_command *command = job->command;
    vh_buffer search = { 0 };
    add_typed_text(&search, vh_str_of(command->values[Q_SEARCH]));
    unsigned paging = PAGE_CLEAR_SCREEN;
    read_keyword(command, Q_PAGE, &paging, &(vh_error){ 0 }); /* the parser has checked it */
    session_options options = {
        .dialogue = job->dialogue,
        .request = job->request,
        .fixed_width = command_has(command, Q_WIDTH),
        .page = command_allows(command, Q_PAGE) && !output,
        .scroll = paging == PAGE_SCROLL,
        .color = help_job_color(job, stdout),
        .without_mouse = !command_allows(command, Q_MOUSE),
        .suspend = command_has(command, Q_SUSPEND),
        .wrap = command_allows(command, Q_WRAP),
        .search = search.length > 0 ? vh_buffer_text(&search) : NULL,
        .search_options = help_job_pattern_options(job),
        .highlight = command_allows(command, Q_HIGHLIGHT),
        .highlight_style = help_job_highlight(job),
        .output = output,
        .warnings = job->warnings,
        .on_miss = log_miss,
    };
    bool browses = options.page && !command_has(command, Q_LINE) && terminal_addresses_cursor();
    vh_status status = (browses ? run_browser : run_line_mode)(&options, error);
    vh_buffer_free(&search);
    return status;
}

bool lookup_takes_terminal(const cli_command *command)
{
    bool may_prompt = command_has(command, Q_PROMPT) ||
                      (command_allows(command, Q_PROMPT) && command->states[Q_OUTPUT] == ABSENT);
    return may_prompt && isatty(STDIN_FILENO) && isatty(STDOUT_FILENO);
}

vh_status run_lookup(const help_job *job, vh_error *error)
{
    cli_output output;
    VH_TRY(help_job_output(job, ".lis", &output, error));
    text_printer printer = { output.stream, help_job_color(job, output.stream) ||
                                                terminal_has_styles(fileno(output.stream)) };
    vh_sink sink = { print_line, &printer };
    vh_status status;
    if (lookup_takes_terminal(job->command))
        status = use_terminal(job, output.stream == stdout ? NULL : &sink, error);
    else if (command_has(job->command, Q_PROMPT))
        status = converse(job, &sink, error);
    else
        status = print_once(job, output.stream, &sink, error);
    return output_close(&output, status, error);
}
