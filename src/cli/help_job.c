/* help_job.c - set up what every action of HELP mode needs. */
#include "base/encoding.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/styled.h"
#include "cli/actions.h"
#include "cli/messages.h"
#include "cmdline/report.h"
#include "term/print.h"

#include <stdlib.h>
#include <unistd.h>

enum { ALL_TABLES_KEYWORD = VH_TABLE_COUNT, NO_TABLES_KEYWORD };
enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER };

static vh_status choose_tables(const cli_command *command, unsigned *tables, vh_error *error)
{
    vh_str rest = vh_str_of(command->values[Q_USERLIBRARY]);
    *tables = rest.length == 0 && command_allows(command, Q_USERLIBRARY) ? VH_ALL_TABLES : 0;
    for (vh_str item; next_list_item(&rest, &item);) {
        unsigned keyword;
        VH_TRY(find_keyword(Q_USERLIBRARY, item, &keyword, error));
        if (keyword != NO_TABLES_KEYWORD)
            *tables |= keyword == ALL_TABLES_KEYWORD ? VH_ALL_TABLES : 1U << keyword;
    }
    return VH_OK;
}

static vh_status choose_width(const cli_command *command, unsigned *width, vh_error *error)
{
    if (command_has(command, Q_WIDTH))
        return parse_number(Q_WIDTH, vh_str_of(command->values[Q_WIDTH]), 1, VH_MAX_WIDTH, width,
                            error);
    *width = command->values[Q_OUTPUT] ? 0 : terminal_width(STDOUT_FILENO);
    if (*width == 0)
        *width = VH_DEFAULT_WIDTH;
    return VH_OK;
}

/* A wrong value is an error even where this run has no use for it. */
static vh_status check_values(const cli_command *command, vh_error *error)
{
    static const qualifier_id with_keyword[] = { Q_PAGE, Q_HIGHLIGHT, Q_COLOR };
    for (size_t i = 0; i < ARRAY_LENGTH(with_keyword); i++) {
        vh_str value = vh_str_of(command->values[with_keyword[i]]);
        if (with_keyword[i] == Q_PAGE) /* SAVE may have a number of pages after it */
            value = vh_str_head(value, vh_str_find(value, "=:"));
        if (command->values[with_keyword[i]])
            VH_TRY(find_keyword(with_keyword[i], value, &(unsigned){ 0 }, error));
    }
    if (command_has(command, Q_GROUP) || command_has(command, Q_SYSTEM))
        return vh_fail(error, MSG_NEEDS_OTHER,
                       command_has(command, Q_GROUP) ? "--group" : "--system",
                       "--define, --deassign, --add-library or --show-logical");
    return vh_encoding_check(command->values[Q_ENCODING], error);
}

static vh_status join_request(help_job *job, vh_error *error)
{
    vh_buffer words = { 0 };
    for (size_t i = job->file_is_named; i < job->command->parameters.count; i++) {
        vh_buffer_repeat(&words, ' ', words.length > 0);
        add_typed_text(&words, vh_str_of(job->command->parameters.items[i].text));
    }
    char *text = vh_buffer_take(&words);
    job->request = (vh_str){ text, vh_str_of(text).length };
    return text ? VH_OK : vh_fail_memory(error);
}

static const char *main_library(const help_job *job)
{
    const cli_command *command = job->command;
    if (job->file_is_named)
        return command->parameters.items[0].text;
    if (command->states[Q_LIBRARY] == ABSENT)
        return VH_SYSTEM_LIBRARY;
    return command->values[Q_LIBRARY];
}

vh_status help_job_open(help_job *job, const cli_command *command, vh_logicals *logicals,
                        const vh_reporter *reporter, vh_error *error)
{
    *job = (help_job){ .command = command, .logicals = logicals };
    job->file_is_named =
        command->parameters.count > 0 && names_a_file(command->parameters.items[0].text);
    vh_search_list_options libraries = { main_library(job),
                                         0,
                                         { command->values[Q_ENCODING], job->file_is_named } };
    vh_dialogue_options layout = { 0, command_allows(command, Q_INSTRUCTIONS),
                                   command_allows(command, Q_LIBLIST) };
    VH_TRY(check_values(command, error));
    VH_TRY(choose_tables(command, &libraries.tables, error));
    VH_TRY(choose_width(command, &layout.width, error));
    VH_TRY(join_request(job, error));
    if (vh_search_list_open(logicals, &libraries, reporter, &job->search_list, error) != VH_OK) {
        if (error->status == VH_NOT_FOUND) /* no library at all is worse than no such topic */
            error->status = VH_NO_FILE;
        return vh_failure(error->status);
    }
    job->dialogue = vh_dialogue_new(job->search_list, &layout);
    return job->dialogue ? VH_OK : vh_fail_memory(error);
}

void help_job_close(help_job *job)
{
    vh_dialogue_free(job->dialogue);
    vh_search_list_close(job->search_list);
    free((char *)job->request.data);
}

vh_status help_job_output(const help_job *job, const char *default_type, cli_output *output,
                          vh_error *error)
{
    const char *spec =
        command_allows(job->command, Q_OUTPUT) ? job->command->values[Q_OUTPUT] : "/dev/null";
    vh_file_defaults defaults = { .name = "help", .type = default_type };
    VH_TRY(output_open(output, job->logicals, spec, &defaults, error));
    size_t cursor = 0;
    for (vh_book *book;
         output->replacement && (book = vh_search_list_next(job->search_list, &cursor));)
        if (vh_file_same(output->path, vh_book_path(book)))
            return output_close(output, vh_fail(error, MSG_OUTPUT_IS_LIBRARY, output->path), error);
    return VH_OK;
}

bool help_job_color(const help_job *job, FILE *stream)
{
    const char *value = job->command->values[Q_COLOR];
    unsigned when = command_has(job->command, Q_COLOR) ? COLOR_ALWAYS : COLOR_AUTO;
    vh_error unused;
    if (value)
        find_keyword(Q_COLOR, vh_str_of(value), &when, &unused);
    if (when != COLOR_AUTO)
        return when == COLOR_ALWAYS;
    return command_allows(job->command, Q_COLOR) && vh_str_of(getenv("NO_COLOR")).length == 0 &&
           terminal_has_styles(fileno(stream));
}

vh_pattern_options help_job_pattern_options(const help_job *job)
{
    return (vh_pattern_options){ command_has(job->command, Q_EXACT),
                                 command_has(job->command, Q_REGEX) };
}

uint8_t help_job_highlight(const help_job *job)
{
    /* In the order of the keywords. Nobody wants to read text that blinks. */
    static const uint8_t styles[] = { VH_BOLD, VH_BOLD | VH_REVERSE, VH_REVERSE, VH_UNDERLINE };
    unsigned keyword;
    vh_error unused;
    vh_str value = vh_str_of(job->command->values[Q_HIGHLIGHT]);
    return find_keyword(Q_HIGHLIGHT, value, &keyword, &unused) == VH_OK ? styles[keyword] : 0;
}

typedef vh_status help_action(const help_job *job, vh_error *error);

static help_action *choose_action(const cli_command *command)
{
    if (command_has(command, Q_FIND))
        return run_find;
    if (command_has(command, Q_TREE))
        return run_tree;
    return command_has(command, Q_EXPORT) ? run_export : run_lookup;
}

vh_status run_help(const cli_command *command, vh_logicals *logicals, vh_error *error)
{
    help_action *action = choose_action(command);

    /* A truncated main library fails the command even if the topic is whole. A user library's
     * troubles never do. */
    held_warnings warnings = { 0 };
    vh_reporter later = cli_notices,
                opening = command_allows(command, Q_LIBRARY) ? cli_reporter : later;
    if (action == run_lookup && lookup_takes_terminal(command))
        opening = later = (vh_reporter){ warnings_hear, &warnings };

    help_job job;
    vh_logicals_report_to(logicals, &opening);
    vh_status status = help_job_open(&job, command, logicals, &opening, error);
    job.warnings = &warnings;
    if (status == VH_OK) {
        *vh_search_list_reporter(job.search_list) = later;
        vh_logicals_report_to(
            logicals, vh_search_list_reporter(job.search_list)); /* the browser changes it */
        status = action(&job, error);
    }
    vh_logicals_report_to(logicals, &cli_notices);
    warnings_print(&warnings); /* in case the dialogue never began */
    help_job_close(&job);
    return status;
}
