/* /COMPRESS, /DATA and --salvage, which write a library afresh. */
#include "librarian/job.h"

#include "archive/path.h"
#include "base/file.h"
#include "base/file_compare.h"
#include "input/readers.h"
#include "librarian/messages.h"
#include "store/rebuild.h"
#include "store/update.h"

#include <stdlib.h>

static void show_progress(void *meter, size_t done, size_t total)
{
    progress_show(meter, "Copying", done, total);
}

static vh_rebuild_options usual_options(librarian_job *job)
{
    vh_rebuild_options options = vh_rebuild_defaults(job->store);
    options.progress = show_progress;
    options.context = &job->progress;
    return options;
}

static vh_status compress_options(librarian_job *job, vh_rebuild_options *out, vh_error *error)
{
    *out = usual_options(job);
    out->keep_history = job->request.layout.given[OPTION_KEEP];
    if (job->request.data != DATA_AS_IT_IS)
        out->reduce = job->request.data == DATA_REDUCED;
    /* The options of a /CREATE are in the library already. */
    return command_has(job->command, Q_COMPRESS)
               ? request_apply_layout(&job->request, &out->layout, error)
               : VH_OK;
}

/* The library's own file type is kept, whatever it is, so that the new version is the same file. */
static vh_status name_new_library(const librarian_job *job, const char *spec, const char *suffix,
                                  char **path, vh_error *error)
{
    if (spec && vh_filespec_is_stdout(spec))
        return vh_fail(error, MSG_STREAM_LIBRARY, spec);
    char *own_type = vh_str_copy(vh_path_type(vh_str_of(job->path)));
    if (!own_type)
        return vh_fail_memory(error);
    const char *type = spec ? vh_type_of(job->type)->library_extension : own_type;
    vh_status status = name_output(job, spec, suffix, type, path, error);
    free(own_type);
    return status;
}

static vh_status rewrite_in_place(librarian_job *job, vh_error *error)
{
    if (!job->request.changes) {
        vh_store_close(job->store);
        job->store = NULL;
        VH_TRY(vh_store_update(job->path, &job->store, error));
    }
    vh_rebuild_options options;
    VH_TRY(compress_options(job, &options, error));
    VH_TRY(vh_store_rebuild(job->store, &options, error));
    return commit_library(job, job->store, error);
}

/* The copy is committed first, so that a failure leaves the original without its changes. */
static vh_status copy_library(librarian_job *job, const char *path,
                              const vh_rebuild_options *options, vh_error *error)
{
    VH_TRY(check_outputs(job, path, error));
    vh_store *copy = NULL;
    vh_status status = vh_store_copy(job->store, path, options, &copy, error);
    if (status == VH_OK)
        status = commit_library(job, copy, error);
    if (status == VH_OK && job->request.changes)
        status = commit_library(job, job->store, error);
    vh_store_close(status == VH_OK ? job->store : copy);
    if (status == VH_OK)
        job->store = copy;
    return status;
}

/* The name without its version could be that of a newer library in the same folder. */
static bool is_new_or_here(const librarian_job *job)
{
    const char *leaf = job->path + vh_path_folder(vh_str_of(job->path)).length;
    return command_has(job->command, Q_CREATE) || vh_file_same(leaf, job->path);
}

static vh_status rewrite_as(librarian_job *job, const char *path, vh_error *error)
{
    const char *spec = job->request.rewritten_as;
    bool in_place = vh_paths_coincide(path, job->path) || (!spec && is_new_or_here(job));
    if (in_place) {
        VH_TRY(rewrite_in_place(job, error));
    } else {
        vh_rebuild_options options;
        VH_TRY(compress_options(job, &options, error));
        VH_TRY(copy_library(job, path, &options, error));
    }
    progress_erase(&job->progress);
    journal_publish(&job->journal, job->path);
    if (!in_place && !spec && vh_path_archive(job->path).length > 0)
        vh_report(&job->reporter, NULL, 0, MSG_REWRITTEN_OUTSIDE, path);
    else if (!in_place && !spec)
        vh_report(&job->reporter, NULL, 0, MSG_REWRITTEN_ELSEWHERE, path, job->path);
    else if (command_has(job->command, Q_LOG))
        vh_report(&job->reporter, NULL, 0, MSG_REWRITTEN, vh_store_path(job->store));
    return VH_OK;
}

vh_status rewrite_library(librarian_job *job, vh_error *error)
{
    char *path = NULL;
    VH_TRY(name_new_library(job, job->request.rewritten_as, "", &path, error));
    vh_status status = rewrite_as(job, path, error);
    free(path);
    return status;
}

static vh_status salvage_as(librarian_job *job, const char *path, vh_error *error)
{
    if (vh_file_same(path, job->path) && !command_has(job->command, Q_FORCE))
        return vh_fail(error, MSG_OUTPUT_IS_LIBRARY, path, job->path);
    unsigned modules_before = vh_store_header(job->store)->module_count;
    vh_rebuild_options options = usual_options(job);
    options.salvage = &job->reporter;
    options.name_from_record = vh_module_namer_for(job->type);
    VH_TRY(copy_library(job, path, &options, error));

    unsigned modules_saved = vh_store_header(job->store)->module_count;
    vh_report(&job->reporter, NULL, 0, MSG_SALVAGED, modules_saved, modules_before, job->path,
              path);
    return VH_OK;
}

vh_status salvage_library(librarian_job *job, vh_error *error)
{
    char *path = NULL;
    VH_TRY(name_new_library(job, job->request.output, "_salvaged", &path, error));
    vh_status status = salvage_as(job, path, error);
    free(path);
    return status;
}
