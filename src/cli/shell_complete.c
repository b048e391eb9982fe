/* shell_complete.c - vmshelp --complete: work out what kind of word is being typed, and answer. */
#include "base/file.h"
#include "cli/actions.h"
#include "cli/messages.h"
#include "cli/shell_offers.h"
#include "cmdline/first_word.h"
#include "term/print.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    char **words; /* with "~/" expanded, as the shell would have done before running the command */
    size_t count;
    size_t position; /* of the word being typed, from 0 */
} typed_line;

static vh_status copy_words(typed_line *line, size_t count, char *const *words, vh_error *error)
{
    line->words = calloc(count, sizeof *line->words);
    if (!line->words)
        return vh_fail_memory(error);
    const char *home = getenv("HOME");
    for (; line->count < count; line->count++) {
        const char *word = words[line->count];
        bool is_at_home = home && vh_str_starts(vh_str_of(word), VH_STR("~/"));
        line->words[line->count] = is_at_home ? vh_format("%s%s", home, word + 1) : strdup(word);
        if (!line->words[line->count])
            return vh_fail_memory(error);
    }
    return VH_OK;
}

static void free_words(typed_line *line)
{
    for (size_t i = 0; i < line->count; i++)
        free(line->words[i]);
    free(line->words);
}

/* Asks the parser whether it would take an option in place of the word as an option. */
static bool accepts_option(const completion *job, typed_line *line, char *option)
{
    char *word = line->words[line->position];
    line->words[line->position] = option;
    cli_command trial = { .mode = job->command.mode, .reads_manuals = job->command.reads_manuals };
    vh_error ignored;
    bool accepted = command_parse(&trial, line->position + 1, line->words, &ignored) == VH_OK &&
                    trial.parameters.count == job->parameters_before;
    command_free(&trial);
    line->words[line->position] = word;
    return accepted;
}

/* Reads the line without the word and the `skipped` words before it. What follows the word is
 * needed only for the library that it may name, so it need not make sense. */
static bool parse_others(completion *job, const typed_line *line, size_t skipped)
{
    cli_command *command = &job->command;
    const char *defaults = getenv("VMSHELP_OPTIONS");
    vh_error ignored;
    if (defaults && command->mode == MODE_HELP)
        command_parse_line(command, defaults, &ignored);
    if (command_parse(command, line->position - skipped, line->words, &ignored) != VH_OK)
        return false;
    job->parameters_before = command->parameters.count;
    size_t after = line->position + 1;
    command_parse(command, line->count - after, line->words + after, &ignored);
    return true;
}

/* True if the part of the word up to its last slash is a folder, so that "lib/" is not LIBRARY. */
static bool is_in_folder(vh_str word)
{
    char *folder = vh_str_copy(vh_path_folder(word));
    bool is_folder = folder && names_a_file(folder);
    free(folder);
    return is_folder;
}

static void offer_help_parameters(completion *job)
{
    const cli_command *command = &job->command;
    bool is_first = job->parameters_before == 0;
    bool takes_name = command_has(command, Q_DEFINE) || command_has(command, Q_DEASSIGN) ||
                      command_has(command, Q_SHOW_LOGICAL);
    if (takes_name && is_first) {
        offer_logical_names(job);
    } else if (command_has(command, Q_DEFINE) || command_has(command, Q_CHECK) ||
               command_has(command, Q_ADD_LIBRARY) || command_has(command, Q_REMOVE_LIBRARY)) {
        offer_files(job, 0);
    } else if (!takes_name) {
        if (is_first)
            offer_files(job, vh_str_starts(job->word, VH_STR("@")) ? 1 : 0);
        if (!is_first || !is_in_folder(job->word))
            offer_topics(job);
    }
}

/* Where qualifiers are glued to a library's name, as in "a.hlb/LIST"; or else the length. */
static size_t end_of_library(vh_str word)
{
    for (size_t end = 1; end < word.length; end++) {
        char *name = word.data[end] == '/' ? vh_str_copy(vh_str_head(word, end)) : NULL;
        bool is_library = name && vh_type_from_path(name) != VH_TYPE_UNKNOWN;
        free(name);
        if (is_library)
            return end;
    }
    return word.length;
}

static void offer_librarian_parameters(completion *job)
{
    size_t end = end_of_library(job->word);
    if (end < job->word.length)
        offer_dcl_qualifiers(job, end);
    else
        offer_files(job, start_of_last_item(job, 0));
}

static void find_offers(completion *job, typed_line *line)
{
    vh_str previous = vh_str_of(line->position > 0 ? line->words[line->position - 1] : NULL);
    qualifier_id awaiting = option_awaiting_value(job->command.mode, previous);
    if (!parse_others(job, line, awaiting == Q_COUNT ? 0 : 1))
        return;
    if (awaiting != Q_COUNT) {
        offer_values(job, awaiting, 0);
        return;
    }

    if (vh_str_starts(job->word, VH_STR("-")) && accepts_option(job, line, (char[]){ "-V" }))
        offer_gnu_options(job);
    if (vh_str_starts(job->word, VH_STR("--")) && job->offers.length > 0 && !job->is_value &&
        job->command.mode == MODE_HELP && job->parameters_before > 0)
        offer_topics(job); /* a page has options of its own */
    if (vh_str_starts(job->word, VH_STR("/")) && accepts_option(job, line, (char[]){ "/WIDTH=1" }))
        offer_dcl_qualifiers(job, 0);
    if (job->offers.length > 0 || job->is_value)
        return;
    if (job->command.mode == MODE_LIBRARIAN)
        offer_librarian_parameters(job);
    else
        offer_help_parameters(job);
}

static void print_answer(const completion *job)
{
    if (job->offers.length > 0 || !job->wants_file) {
        puts("words");
        print_text(stdout, vh_buffer_str(&job->offers));
    } else {
        fputs(job->file_start > 0 ? "files " : "files", stdout);
        print_text(stdout, vh_str_head(job->word, job->file_start));
        putchar('\n');
    }
}

vh_status run_complete(const cli_command *command, size_t count, char *const *words,
                       vh_logicals *logicals, vh_error *error)
{
    uint64_t position = 0;
    if (count == 0 || !vh_str_number(vh_str_of(words[0]), count - 1, &position) || position == 0)
        return vh_fail(error, MSG_PARAMETERS, "--complete", "POSITION WORD...");

    vh_buffer word = { 0 };
    add_typed_text(&word, vh_str_of(words[position]));
    completion job = { logicals, *command, .word = vh_buffer_str(&word) };
    typed_line line = { .position = (size_t)position - 1 };
    vh_status status = copy_words(&line, count - 1, words + 1, error);
    if (status == VH_OK) {
        find_offers(&job, &line);
        status = vh_buffer_status(word.failed ? &word : &job.offers, error);
    }
    if (status == VH_OK)
        print_answer(&job);

    free_words(&line);
    command_free(&job.command);
    vh_buffer_free(&job.offers);
    vh_buffer_free(&word);
    return status;
}
