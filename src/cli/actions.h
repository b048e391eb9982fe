/* actions.h - the things that the program can be asked to do.
 *
 * Each returns the failure that ended it, for main() to report. VH_STOPPED is no failure. */
#ifndef CLI_ACTIONS_H
#define CLI_ACTIONS_H

#include "cli/command.h"
#include "help/dialogue.h"

/* The Librarian may add the replies to its prompts to the command. */
vh_status run_librarian(cli_command *command, vh_logicals *logicals, vh_error *error);

/* Sets up the libraries, then does whichever of the actions below the command asks for. */
vh_status run_help(const cli_command *command, vh_logicals *logicals, vh_error *error);

typedef struct {
    const cli_command *command;
    vh_logicals *logicals;
    vh_dialogue *dialogue;
    vh_str request;    /* the topic words, in UTF-8 */
    bool file_is_named; /* the first parameter named the main library */
} help_job;

vh_status run_lookup(const help_job *job, vh_error *error);
vh_status run_find(const help_job *job, vh_error *error);
vh_status run_tree(const help_job *job, vh_error *error);
vh_status run_export(const help_job *job, vh_error *error);
vh_status run_complete(const help_job *job, vh_error *error);

vh_status run_check(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_define(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_deassign(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_add_library(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_show_logical(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_usage(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_options(const cli_command *command, vh_logicals *logicals, vh_error *error);
vh_status run_version(const cli_command *command, vh_logicals *logicals, vh_error *error);

#endif
