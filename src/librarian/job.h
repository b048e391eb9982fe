/* job.h - one Librarian command at work, and the steps that it is made of. */
#ifndef LIBRARIAN_JOB_H
#define LIBRARIAN_JOB_H

#include "base/file_encoding.h"
#include "cmdline/output.h"
#include "librarian/journal.h"
#include "librarian/progress.h"
#include "librarian/request.h"
#include "store/store.h"

typedef struct {
    const cli_command *command;
    vh_logicals *logicals;
    librarian_request request;

    char *path;
    uint8_t type;
    bool any_architecture;      /* an object library's first module is yet to settle its type */
    vh_store *store;            /* NULL while a new library waits for that module */
    vh_file_encoding *encoding; /* of the names in the library */

    vh_lines inputs;          /* the paths of the files that it reads, the library among them */
    const cli_output *report; /* the listing or cross-reference, while that is open */

    change_journal journal;
    progress_meter progress;
    vh_reporter reporter;
} librarian_job;

/* prompt.c: at a terminal, asks for the library and the input files if they are missing.
 * VH_STOPPED if the user gives up. */
vh_status ask_for_parameters(cli_command *command, vh_error *error);

/* open.c: finds the library and its type, and opens it, in a transaction if it is to change. */
vh_status open_library(librarian_job *job, vh_error *error);

/* Makes a library that still takes any architecture into one of job->type. */
vh_status settle_library(librarian_job *job, vh_error *error);

/* outputs.c: the path of an output file. What `spec` leaves out, which may be everything, is the
 * library's name with a suffix, and `type`. The caller frees *path. */
vh_status name_output(const librarian_job *job, const char *spec, const char *suffix,
                      const char *type, char **path, vh_error *error);

/* How the rule for writing over a file sees an output of the job. */
output_plan plan_output(librarian_job *job, output_kind kind);

/* Opens a file that name_output() names, or standard output. */
vh_status open_output(librarian_job *job, const char *spec, const char *type, output_kind kind,
                      cli_output *output, vh_error *error);

/* Fails unless the job may write a library at the path, and may still write its report. */
vh_status check_outputs(librarian_job *job, const char *library, vh_error *error);

/* Commits a library that the job has written, with the backups that the rule asks for. */
vh_status commit_library(librarian_job *job, vh_store *store, vh_error *error);

/* change.c: deletes, inserts and removes, and leaves the transaction open. */
vh_status change_library(librarian_job *job, vh_error *error);

/* rewrite.c: does /COMPRESS and /DATA, commits, and leaves the job with the new library. */
vh_status rewrite_library(librarian_job *job, vh_error *error);

/* Does --salvage, commits, and leaves the job with the new library. */
vh_status salvage_library(librarian_job *job, vh_error *error);

/* The steps that only read the library, each in a file of its own */

vh_status extract_modules(librarian_job *job, vh_error *error);
vh_status extract_to_folder(librarian_job *job, vh_error *error);
vh_status write_listing(librarian_job *job, FILE *stream, vh_error *error);
vh_status write_json_listing(librarian_job *job, FILE *stream, vh_error *error);
vh_status write_cross_reference(librarian_job *job, FILE *stream, vh_error *error);

#endif
