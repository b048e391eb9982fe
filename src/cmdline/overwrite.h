/* overwrite.h - the one rule for writing over a file, which every output of both modes obeys.
 *
 * Three things are refused, unless --force is given: any output over an input, a library over a
 * file that is none, and text over a library. What is replaced becomes NAME~, and the backup before
 * that gets a number if it may be someone's only copy. Not even --force writes into an archive,
 * or over one that is being read.
 *
 * Say that tea.hlp has been edited. "vmslib /EXTRACT=TEA tea.hlb" moves the edits to tea.hlp~. A
 * second extraction finds that tea.hlp~ differs from both newer files, and that the user never
 * asked for that name, so the edits move on to tea.hlp.~1~. */
#ifndef CMDLINE_OVERWRITE_H
#define CMDLINE_OVERWRITE_H

#include "base/backup.h"
#include "cmdline/command.h"

/* True if the path leads to one of the files that the command reads, as far as it knows yet. */
typedef bool input_test(void *inputs, const char *path);

/* An input_test for a vh_lines of paths, in which "-" is standard input. A path into an archive
 * counts as the archive. */
input_test is_among_paths;

/* What the rule must know about a command. */
typedef struct {
    bool is_forced;
    bool is_logged;
    input_test *is_input;
    void *inputs;
    const vh_reporter *notices;
} overwrite_rule;

overwrite_rule overwrite_rule_for(const cli_command *command, input_test *is_input, void *inputs);

typedef enum {
    OUTPUT_TEXT,   /* modules, help pages, exports: anything but a report or a library */
    OUTPUT_REPORT, /* a listing, which has the time in it and so differs at every run */
    OUTPUT_LIBRARY,
} output_kind;

/* One file that the command means to write. */
typedef struct {
    overwrite_rule rule;
    output_kind kind;
    bool is_named;       /* the user gave the file's name, and did not leave it to a default */
    bool is_one_of_many; /* so a terminal hears of its backup only if the bytes have changed */
} output_plan;

/* Every output passes here before anything is written to it. Ask again after finding more inputs.
 */
vh_status overwrite_check(const output_plan *plan, const char *path, vh_error *error);

/* The backups to keep when the output is committed. The plan must outlive the policy. */
vh_backup_policy overwrite_backups(const output_plan *plan);

#endif
