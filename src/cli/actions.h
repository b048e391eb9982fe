/* actions.h - the things that the program can be asked to do.
 *
 * Each returns the failure that ended it, for main() to report. VH_STOPPED is no failure. */
#ifndef CLI_ACTIONS_H
#define CLI_ACTIONS_H

#include "cmdline/command.h"
#include "cmdline/output.h"
#include "help/dialogue.h"
#include "help/search/pattern.h"
#include "session/warnings.h"

typedef struct {
    const cli_command *command;
    vh_logicals *logicals;
    vh_search_list *search_list;
    vh_dialogue *dialogue;
    vh_str request;          /* the topic words, in UTF-8 */
    bool file_is_named;      /* the first parameter named the main library */
    held_warnings *warnings; /* the warnings that are held for a dialogue at a terminal */
} help_job;

/* Opens the libraries that the command asks for. Close the job whatever the result. */
vh_status help_job_open(help_job *job, const cli_command *command, vh_logicals *logicals,
                        const vh_reporter *reporter, vh_error *error);
void help_job_close(help_job *job);

/* An input_test for a vh_search_list. */
input_test is_in_search_list;

/* Opens what /OUTPUT names, or standard output. The job's libraries count as its inputs. */
vh_status help_job_output(const help_job *job, const char *default_type, cli_output *output,
                          vh_error *error);

/* Whether --color, NO_COLOR and the stream itself allow colour. */
bool help_job_color(const help_job *job, FILE *stream);

vh_pattern_options help_job_pattern_options(const help_job *job);

/* The style that /HIGHLIGHT names, as VH_BOLD and the like; 0 if it names none. */
uint8_t help_job_highlight(const help_job *job);

/* True if a lookup will hold its dialogue at a terminal, and so show the job's notices. */
bool lookup_takes_terminal(const cli_command *command);

vh_status run_lookup(const help_job *job, vh_error *error);
vh_status run_apropos(const help_job *job, vh_error *error);
vh_status run_find(const help_job *job, vh_error *error);
vh_status run_tree(const help_job *job, vh_error *error);
vh_status run_export(const help_job *job, vh_error *error);

/* The words are those after --complete, unparsed. The command is as it is before any parsing. */
vh_status run_complete(const cli_command *command, size_t count, char *const *words,
                       vh_logicals *logicals, vh_error *error);

vh_status run_check(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_members(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_define(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_deassign(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_add_library(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_remove_library(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_show_logical(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_usage(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_options(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_version(const cli_command *command, vh_logicals *logicals, vh_error *error);

#endif
