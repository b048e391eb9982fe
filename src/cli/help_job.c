/* help_job.c - set up what every action of HELP mode needs. */
#include "archive/path.h"
#include "base/encoding.h"
#include "base/limits.h"
#include "cli/actions.h"
#include "cli/messages.h"
#include "cmdline/first_word.h"
#include "input/help_sniff.h"
#include "term/print.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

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
    unsigned unused;
    vh_str page = vh_str_of(command->values[Q_PAGE]);
    if (page.length > 0) /* SAVE may have a number of pages after it */
        VH_TRY(find_keyword(Q_PAGE, vh_str_split(&page, "=:"), &unused, error));
    VH_TRY(read_keyword(command, Q_HIGHLIGHT, &unused, error));
    VH_TRY(read_keyword(command, Q_COLOR, &unused, error));
    if (command_has(command, Q_GROUP) || command_has(command, Q_SYSTEM))
        return vh_fail(error, MSG_NEEDS_OTHER,
                       command_has(command, Q_GROUP) ? "--group" : "--system",
                       "--define, --deassign, --add-library, --remove-library or --show-logical");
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

static vh_status stop_at_topic(void *name, const vh_book_module *module, vh_error *error)
{
    (void)error;
    return module->title.length == ((const vh_buffer *)name)->length ? VH_STOPPED : VH_OK;
}

/* True if a library that the command enables has a topic whose whole name is the word. */
static bool is_topic(const help_job *job, const vh_search_list_options *libraries, const char *word)
{
    vh_search_list *list;
    vh_error unused;
    if (vh_search_list_open(job->logicals, libraries, NULL, &list, &unused) != VH_OK)
        return false;
    vh_buffer name = { 0 };
    add_typed_text(&name, vh_str_of(word));
    bool is_found = false;
    size_t cursor = 0;
    for (vh_book *book; !is_found && (book = vh_search_list_next(list, &cursor));)
        is_found =
            vh_book_walk(book, vh_buffer_str(&name), stop_at_topic, &name, &unused) == VH_STOPPED;
    vh_buffer_free(&name);
    vh_search_list_close(list);
    return is_found;
}

/* A word such as kit.zip is a file if there is one, unless it is also a topic, as LOGIN.COM is. */
static bool is_file(const help_job *job, const vh_search_list_options *libraries, const char *word)
{
    if (is_surely_a_file(word))
        return true;
    if (!has_file_type(word) || vh_filespec_is_stdin(libraries->main_library))
        return false;
    char *path;
    bool exists = vh_filespec_find(job->logicals, word, NULL, &path, &(vh_error){ 0 }) == VH_OK;
    free(path);
    return exists && !is_topic(job, libraries, word);
}

static vh_status choose_libraries(help_job *job, vh_search_list_options *out, vh_error *error)
{
    const cli_command *command = job->command;
    *out = (vh_search_list_options){
        .main_library =
            command->states[Q_LIBRARY] == ABSENT ? VH_SYSTEM_LIBRARY : command->values[Q_LIBRARY],
        .tables = command_allows(command, Q_USERLIBRARY) ? VH_ALL_TABLES : 0,
        .book.encoding = command->values[Q_ENCODING],
    };
    VH_TRY(read_keyword_set(command, Q_USERLIBRARY, &out->tables, error));
    const char *word = command->parameters.count > 0 ? command->parameters.items[0].text : "";
    if (is_file(job, out, word)) {
        job->file_is_named = out->book.any_type = true;
        out->main_library = word;
    }
    bool waits_for_typing = vh_filespec_is_stdin(out->main_library) && isatty(STDIN_FILENO);
    return waits_for_typing ? vh_fail(error, MSG_NO_PIPE) : VH_OK;
}

/* As in "vmshelp *.hlb" or "vmshelp milk tea.hlp". */
static void point_out_late_file(const cli_command *command, const vh_reporter *reporter)
{
    for (size_t i = 1; i < command->parameters.count; i++) {
        const char *word = command->parameters.items[i].text;
        bool has_type =
            vh_type_from_path(word) != VH_TYPE_UNKNOWN || vh_is_help_source_name(vh_str_of(word));
        if (has_type ? vh_file_stamp_of(word).inode != 0 : vh_path_is_archive(word)) {
            vh_report(reporter, NULL, 0, MSG_FILE_AS_TOPIC, word);
            return;
        }
    }
}

/* Once the help has been read from a pipe, keys come from the terminal, as they do in less. */
static void take_keys_from_terminal(void)
{
    int terminal = isatty(STDOUT_FILENO) ? open("/dev/tty", O_RDWR | O_CLOEXEC) : -1;
    if (terminal >= 0) {
        dup2(terminal, STDIN_FILENO);
        close(terminal);
    }
}

vh_status help_job_open(help_job *job, const cli_command *command, vh_logicals *logicals,
                        const vh_reporter *reporter, vh_error *error)
{
    *job = (help_job){ .command = command, .logicals = logicals };
    vh_search_list_options libraries;
    vh_dialogue_options layout = { 0, command_allows(command, Q_INSTRUCTIONS),
                                   command_allows(command, Q_LIBLIST) };
    VH_TRY(check_values(command, error));
    VH_TRY(choose_libraries(job, &libraries, error));
    VH_TRY(choose_width(command, &layout.width, error));
    VH_TRY(join_request(job, error));
    point_out_late_file(command, reporter);
    if (vh_search_list_open(logicals, &libraries, reporter, &job->search_list, error) != VH_OK) {
        if (error->status == VH_NOT_FOUND) /* no library at all is worse than no such topic */
            error->status = VH_NO_FILE;
        return vh_failure(error->status);
    }
    if (vh_filespec_is_stdin(libraries.main_library) && !command->values[Q_OUTPUT])
        take_keys_from_terminal();
    job->dialogue = vh_dialogue_new(job->search_list, &layout);
    return job->dialogue ? VH_OK : vh_fail_memory(error);
}

void help_job_close(help_job *job)
{
    vh_dialogue_free(job->dialogue);
    vh_search_list_close(job->search_list);
    free((char *)job->request.data);
}

bool is_in_search_list(void *search_list, const char *path)
{
    return vh_search_list_reads(search_list, path);
}

vh_status help_job_output(const help_job *job, const char *default_type, cli_output *output,
                          vh_error *error)
{
    overwrite_rule rule = overwrite_rule_for(job->command, is_in_search_list, job->search_list);
    return output_open(output, job->command, job->logicals, default_type, rule, error);
}

bool help_job_color(const help_job *job, FILE *stream)
{
    unsigned when = command_has(job->command, Q_COLOR) ? COLOR_ALWAYS : COLOR_AUTO;
    read_keyword(job->command, Q_COLOR, &when, &(vh_error){ 0 });
    if (when != COLOR_AUTO)
        return when == COLOR_ALWAYS;
    return command_allows(job->command, Q_COLOR) && vh_str_of(getenv("NO_COLOR")).length == 0 &&
           terminal_has_styles(fileno(stream));
}

vh_pattern_options help_job_pattern_options(const help_job *job)
{
    return (vh_pattern_options){ .exact = command_has(job->command, Q_EXACT),
                                 .regex = command_has(job->command, Q_REGEX) };
}

uint8_t help_job_highlight(const help_job *job)
{
    unsigned style = 0;
    read_keyword(job->command, Q_HIGHLIGHT, &style, &(vh_error){ 0 });
    return (uint8_t)style;
}
