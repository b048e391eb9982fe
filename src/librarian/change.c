/* change.c - /DELETE, /INSERT, /REPLACE and /REMOVE, in the order that VMS does them. */
#include "librarian/select.h"

#include "archive/path.h"
#include "base/map.h"
#include "base/styled.h"
#include "cmdline/report.h"
#include "input/readers.h"
#include "librarian/inputs.h"
#include "librarian/messages.h"

#include <string.h>
#include <unistd.h>

typedef struct {
    librarian_job *job;
    input_files files;
    size_t current;
    vh_path_cache archives;
    vh_read_options reading;
    vh_map origins; /* for each module that this command has put in, its file's number from 1 */
    size_t modules_seen;
} insertion;

/* Replacing an older module is what was asked for. Replacing one from the same command may be an
 * accident, as when NOTES.TXT and NOTES.DOC both become NOTES. */
static vh_status note_origin(insertion *work, vh_str name, vh_error *error)
{
    const librarian_job *job = work->job;
    uint16_t flags = vh_store_header(job->store)->indexes[VH_MODULE_INDEX].flags;
    work->origins.folded = !(flags & VH_KEYS_EXACT_QUERY);
    size_t *origin = vh_map_add(&work->origins, name);
    if (!origin)
        return vh_fail_memory(error);
    if (*origin > 0) {
        vh_buffer shown = { 0 };
        vh_add_printable(&shown, name);
        vh_report(&job->reporter, NULL, 0, MSG_SUPERSEDED, vh_buffer_text(&shown),
                  work->files.items[work->current].path, work->files.items[*origin - 1].path);
        vh_buffer_free(&shown);
    }
    *origin = work->current + 1;
    return VH_OK;
}

static vh_put_options put_options(const librarian_job *job)
{
    /* A /COMPRESS applies its own KEYSIZE afterwards. */
    bool size_is_fixed =
        command_has(job->command, Q_CREATE) && job->request.layout.given[OPTION_KEYSIZE];
    return (vh_put_options){
        .replace = !command_has(job->command, Q_INSERT),
        .grow_keys = job->type == VH_TYPE_HELP && !size_is_fixed,
        .reporter = &job->reporter,
    };
}

static vh_status take_module(void *context, const vh_module *module, vh_error *error)
{
    insertion *work = context;
    librarian_job *job = work->job;
    job->type = work->reading.library_type;
    VH_TRY(settle_library(job, error));
    progress_show(&job->progress, "Inserting", ++work->modules_seen, 0);

    vh_module stored = *module;
    if (!command_allows(job->command, Q_GLOBALS))
        stored.symbols = NULL;
    vh_put_options options = put_options(job);
    bool replaced = false;
    vh_status status = vh_store_put(job->store, &stored, &options, &replaced, error);
    if (status == VH_DUPLICATE || status == VH_INVALID) {
        vh_report_error(&job->reporter, error->severity, error);
        return VH_OK;
    }
    VH_TRY(status);
    VH_TRY(note_origin(work, module->name, error));
    return journal_note(&job->journal, replaced ? MODULE_REPLACED : MODULE_INSERTED, module->name,
                        error);
}

static vh_status insert_file(insertion *work, vh_error *error)
{
    librarian_job *job = work->job;
    const input_file *file = &work->files.items[work->current];
    if (strcmp(file->path, "-") == 0 && isatty(STDIN_FILENO)) {
        job->progress.enabled = false; /* it would count the time spent typing */
        vh_report(&job->reporter, NULL, 0, MSG_TYPE_TEXT);
    }
    vh_input input = {
        .encoding = job->command->values[Q_ENCODING],
        .reporter = &job->reporter,
        .take = take_module,
        .context = work,
    };
    work->reading.module_name = file->module_name;
    VH_TRY(vh_path_cache_open(&work->archives, file->path, &input.file, error));
    vh_status status = vh_input_read(&input, &work->reading, error);
    vh_file_source_release(input.file);
    if (status != VH_NOT_FOUND)
        return status;
    vh_report_error(&job->reporter, error->severity, error);
    raise_exit_status(EXIT_TROUBLE);
    return VH_OK;
}

static vh_status insert_files(insertion *work, vh_error *error)
{
    const librarian_job *job = work->job;
    work->reading = (vh_read_options){
        .library_type = job->type,
        .library_format = job->store ? vh_store_header(job->store)->format : 0,
        .any_architecture = job->any_architecture,
        .squeeze = command_allows(job->command, Q_SQUEEZE),
        .selective_search = command_has(job->command, Q_SELECTIVE_SEARCH),
    };
    for (work->current = 0; work->current < work->files.count; work->current++)
        VH_TRY(insert_file(work, error));

    bool gave_nothing = work->files.count > 0 && vh_lines_count(&work->origins.keys) == 0;
    if (gave_nothing && command_has(job->command, Q_CREATE))
        return vh_fail(error, MSG_NOT_CREATED, job->path);
    return VH_OK;
}

/* All names are looked up before any goes, so that two patterns may match the same one. */
static vh_status take_out(librarian_job *job, qualifier_id id, vh_error *error)
{
    if (!command_has(job->command, id))
        return VH_OK;
    VH_TRY(settle_library(job, error));

    bool modules = id == Q_DELETE;
    vh_entries doomed = { 0 };
    vh_status status =
        select_named(job, id, modules ? VH_MODULE_INDEX : VH_SYMBOL_INDEX, NULL, &doomed, error);
    for (size_t i = 0; i < doomed.count && status == VH_OK; i++) {
        vh_str name = doomed.items[i].key;
        progress_show(&job->progress, modules ? "Deleting" : "Removing", i, doomed.count);
        status = modules ? vh_store_delete(job->store, name, error)
                         : vh_store_remove_key(job->store, VH_SYMBOL_INDEX, name, error);
        if (status == VH_OK)
            status =
                journal_note(&job->journal, modules ? MODULE_DELETED : SYMBOL_REMOVED, name, error);
        else if (status == VH_NOT_FOUND)
            status = VH_OK;
    }
    vh_entries_free(&doomed);
    return status;
}

static vh_status make_changes(insertion *work, vh_error *error)
{
    VH_TRY(inputs_find(work->job, &work->files, error));
    VH_TRY(check_outputs(work->job, work->job->path, error)); /* against the inputs, now known */
    VH_TRY(take_out(work->job, Q_DELETE, error));
    VH_TRY(insert_files(work, error));
    return take_out(work->job, Q_REMOVE, error);
}

vh_status change_library(librarian_job *job, vh_error *error)
{
    insertion work = { .job = job };
    vh_status status = make_changes(&work, error);
    inputs_free(&work.files);
    vh_path_cache_free(&work.archives);
    vh_map_free(&work.origins);
    return status;
}
