/* The files that a Librarian command writes, each put to the rule of cmdline/overwrite.h. */
#include "librarian/job.h"

#include "base/file.h"
#include "base/file_compare.h"
#include "librarian/messages.h"
#include "store/update.h"

#include <stdlib.h>

vh_status name_output(const librarian_job *job, const char *spec, const char *suffix,
                      const char *type, char **path, vh_error *error)
{
    char *name = vh_format("%.*s%s", VH_STR_ARG(vh_path_name(vh_str_of(job->path))), suffix);
    if (!name)
        return vh_fail_memory(error);
    vh_file_defaults defaults = { .name = name, .type = type };
    vh_status status = vh_filespec_output(job->logicals, spec ? spec : "", &defaults, path, error);
    free(name);
    return status;
}

output_plan plan_output(librarian_job *job, output_kind kind)
{
    output_plan plan = { overwrite_rule_for(job->command, is_among_paths, &job->inputs),
                         .kind = kind };
    plan.rule.notices = &job->reporter;
    return plan;
}

/* Not even --force helps here: the second writer would wait for the first one's lock. */
static vh_status check_apart(const char *text, const char *library, vh_error *error)
{
    return vh_paths_coincide(text, library) ? vh_fail(error, MSG_OUTPUT_IS_LIBRARY, text, library)
                                            : VH_OK;
}

vh_status open_output(librarian_job *job, const char *spec, const char *type, output_kind kind,
                      cli_output *output, vh_error *error)
{
    *output = (cli_output){ .stream = stdout };
    if (spec && vh_filespec_is_stdout(spec))
        return VH_OK;

    char *path = NULL;
    VH_TRY(name_output(job, spec, "", type, &path, error));
    output_plan plan = plan_output(job, kind);
    plan.is_named = output_is_named(job->logicals, spec);
    bool writes_library = job->request.changes || job->request.rewrites;
    vh_status status = writes_library ? check_apart(path, job->path, error) : VH_OK;
    if (status == VH_OK)
        status = output_open_path(output, path, &plan, error);
    free(path);
    return status;
}

vh_status check_outputs(librarian_job *job, const char *library, vh_error *error)
{
    const cli_output *report = job->report;
    if (report && report->path) {
        VH_TRY(check_apart(report->path, library, error));
        VH_TRY(overwrite_check(&report->plan, report->path, error));
    }
    output_plan plan = plan_output(job, OUTPUT_LIBRARY);
    return overwrite_check(&plan, library, error);
}

vh_status commit_library(librarian_job *job, vh_store *store, vh_error *error)
{
    output_plan plan = plan_output(job, OUTPUT_LIBRARY);
    vh_backup_policy backups = overwrite_backups(&plan);
    return vh_store_commit_keeping(store, &backups, error);
}
