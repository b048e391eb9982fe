/* The LIBRARY command: its steps, in the order that VMS takes them. */
#include "librarian/librarian.h"

#include "librarian/job.h"
#include "librarian/messages.h"
#include "store/sample.h"

#include <stdlib.h>
#include <unistd.h>

static vh_status check_library_suits(const librarian_job *job, vh_error *error)
{
    const vh_type *type = vh_type_of(job->type);
    bool has_object_code = type->has_symbols && !type->is_shareable;
    if ((command_has(job->command, Q_REMOVE) && !type->has_symbols) ||
        (command_has(job->command, Q_CROSS_REFERENCE) && !has_object_code))
        return vh_fail(error, MSG_NOT_OBJECT_LIBRARY, job->path);
    return VH_OK;
}

static vh_status write_library(librarian_job *job, vh_error *error)
{
    if (command_has(job->command, Q_SALVAGE))
        return salvage_library(job, error);
    if (job->request.changes)
        VH_TRY(change_library(job, error));
    if (job->request.rewrites)
        return rewrite_library(job, error);
    return job->request.changes ? commit_library(job, job->store, error) : VH_OK;
}

static vh_status write_and_log(librarian_job *job, vh_error *error)
{
    VH_TRY(write_library(job, error));
    progress_erase(&job->progress);
    journal_publish(&job->journal, job->path);
    if (command_has(job->command, Q_CREATE) && job->command->parameters.count == 1 &&
        isatty(STDERR_FILENO))
        vh_report(&job->reporter, NULL, 0, MSG_EMPTY, job->path);
    return VH_OK;
}

/* The report's file is opened first, so that a bad name for it stops the changes too. */
static vh_status write_and_report(librarian_job *job, const char *spec, const char *type,
                                  vh_status (*report)(librarian_job *, FILE *, vh_error *),
                                  vh_error *error)
{
    cli_output output;
    VH_TRY(open_output(job, spec, type, OUTPUT_REPORT, &output, error));
    job->report = &output;
    vh_status status = write_and_log(job, error);
    job->report = NULL;
    if (status == VH_OK)
        status = report(job, output.stream, error);
    return output_close(&output, status, error);
}

static vh_status run_job(librarian_job *job, vh_error *error)
{
    const librarian_request *request = &job->request;
    VH_TRY(open_library(job, error));
    VH_TRY(check_library_suits(job, error));

    const char *list_file = request->list_file ? request->list_file : "-";
    if (request->lists && command_has(job->command, Q_JSON))
        return write_and_report(job, list_file, ".json", write_json_listing, error);
    if (request->lists)
        return write_and_report(job, list_file, ".lis", write_listing, error);
    if (request->cross_reference_parts)
        return write_and_report(job, request->output, ".lis", write_cross_reference, error);

    VH_TRY(write_and_log(job, error));
    if (command_has(job->command, Q_EXTRACT))
        return extract_modules(job, error);
    return command_has(job->command, Q_EXTRACT_ALL) ? extract_to_folder(job, error) : VH_OK;
}

/* The job's store changes when the library is rewritten. */
static void sample_library(void *context, vh_text_sample *sample)
{
    const librarian_job *job = context;
    if (job->store)
        vh_store_sample(job->store, sample);
}

vh_status run_librarian(cli_command *command, vh_logicals *logicals, vh_error *error)
{
    VH_TRY(ask_for_parameters(command, error));
    librarian_job job = {
        .command = command,
        .logicals = logicals,
        .journal = { .enabled = command_has(command, Q_LOG) },
        .progress = progress_start(),
    };
    job.encoding = &(vh_file_encoding){ .named = command->values[Q_ENCODING],
                                        .sampler = sample_library,
                                        .file = &job };
    job.journal.encoding = job.encoding;
    job.reporter = progress_reporter(&job.progress);
    VH_TRY(request_read(command, &job.request, error));

    vh_status status = run_job(&job, error);
    progress_erase(&job.progress);
    journal_free(&job.journal);
    vh_store_close(job.store);
    vh_lines_free(&job.inputs);
    free(job.path);
    return status;
}
