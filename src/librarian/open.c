/* open.c - from the names in a command to the library and its type. */
#include "librarian/job.h"

#include "archive/path.h"
#include "base/file.h"
#include "input/architecture.h"
#include "librarian/messages.h"
#include "store/rebuild.h"
#include "store/update.h"

/* Object and shareable types stand for their kind here, whatever the architecture. */
static const struct {
    qualifier_id id;
    uint8_t type;
} type_qualifiers[] = {
    { Q_HELP, VH_TYPE_HELP },         { Q_TEXT, VH_TYPE_TEXT },       { Q_MACRO, VH_TYPE_MACRO },
    { Q_OBJECT, VH_TYPE_VAX_OBJECT }, { Q_SHARE, VH_TYPE_VAX_SHARE },
};

static const qualifier_id architecture_qualifiers[] = {
    [VH_VAX] = Q_VAX, [VH_ALPHA] = Q_ALPHA, [VH_I64] = Q_I64
};

static uint8_t kind_of(uint8_t type)
{
    const vh_type *facts = vh_type_of(type);
    return facts->has_symbols ? vh_architecture_library_type(VH_VAX, facts->is_shareable) : type;
}

static uint8_t kind_asked_for(const cli_command *command)
{
    for (size_t i = 0; i < ARRAY_LENGTH(type_qualifiers); i++)
        if (command_has(command, type_qualifiers[i].id))
            return type_qualifiers[i].type;
    return VH_TYPE_UNKNOWN;
}

static void warn_of_other_type(const librarian_job *job, qualifier_id id)
{
    if (command_has(job->command, id))
        vh_report(&job->reporter, NULL, 0, MSG_DIFFERENT_TYPE, usual_spelling(id).text,
                  vh_type_of(job->type)->description, job->path);
}

static void check_type_asked_for(const librarian_job *job)
{
    for (size_t i = 0; i < ARRAY_LENGTH(type_qualifiers); i++)
        if (type_qualifiers[i].type != kind_of(job->type))
            warn_of_other_type(job, type_qualifiers[i].id);
    for (size_t i = 0; i < ARRAY_LENGTH(architecture_qualifiers); i++)
        if (vh_type_of(job->type)->has_symbols && i != vh_architecture_of(job->type))
            warn_of_other_type(job, architecture_qualifiers[i]);
}

/* For a new or empty object library: a qualifier settles it now, or else the first module will. */
static vh_status choose_architecture(librarian_job *job, vh_error *error)
{
    const vh_type *kind = vh_type_of(job->type);
    job->any_architecture = kind->has_symbols;
    for (size_t i = 0; i < ARRAY_LENGTH(architecture_qualifiers); i++) {
        if (kind->has_symbols && command_has(job->command, architecture_qualifiers[i])) {
            job->type = vh_architecture_library_type((vh_architecture)i, kind->is_shareable);
            job->any_architecture = false;
        }
    }
    return job->type == VH_TYPE_I64_SHARE ? vh_fail(error, MSG_NO_I64_SHARE) : VH_OK;
}

/* Keeps what /CREATE's options chose for an empty library, and gives it the job's type. */
static vh_status retype_library(librarian_job *job, vh_error *error)
{
    vh_layout old = vh_rebuild_defaults(job->store).layout, layout = vh_type_of(job->type)->layout;
    layout.max_history = old.max_history;
    if (old.key_size != vh_type_of(old.type)->layout.key_size)
        layout.key_size = old.key_size;
    return vh_store_change_layout(job->store, &layout, error);
}

static vh_status create_library(librarian_job *job, vh_error *error)
{
    vh_layout layout = vh_type_of(job->type)->layout;
    layout.any_architecture = job->any_architecture;
    VH_TRY(request_apply_layout(&job->request, &layout, error));
    return vh_store_create(job->path, &layout, &job->store, error);
}

vh_status settle_library(librarian_job *job, vh_error *error)
{
    if (!job->any_architecture)
        return VH_OK;
    job->any_architecture = false;
    return job->store ? retype_library(job, error) : create_library(job, error);
}

/* In "--delete tea.hlb milk", the library has become the option's value, and milk the library. */
static void point_out_swap(const librarian_job *job, qualifier_id id)
{
    if (request_value_is_library(job->command, id))
        vh_report(&job->reporter, NULL, 0, MSG_LIBRARY_AS_MODULE, job->command->values[id],
                  gnu_spelling(id).text);
}

static vh_status find_library(librarian_job *job, const char *spec,
                              const vh_file_defaults *defaults, vh_error *error)
{
    vh_status status = vh_filespec_find(job->logicals, spec, defaults, &job->path, error);
    if (status != VH_OK) {
        point_out_swap(job, Q_DELETE);
        point_out_swap(job, Q_EXTRACT);
    }
    return status;
}

static vh_status open_existing(librarian_job *job, const char *spec,
                               const vh_file_defaults *defaults, vh_error *error)
{
    VH_TRY(find_library(job, spec, defaults, error));
    if (job->request.changes)
        VH_TRY(vh_path_require_outside(job->path, error));
    VH_TRY(job->request.changes ? vh_store_update(job->path, &job->store, error)
                                : vh_store_open(job->path, &job->reporter, &job->store, error));
    job->type = vh_store_header(job->store)->type;
    if (job->request.changes && vh_store_takes_any_architecture(job->store)) {
        VH_TRY(choose_architecture(job, error));
        if (!job->any_architecture)
            VH_TRY(retype_library(job, error));
    }
    check_type_asked_for(job);
    vh_lines_add(&job->inputs, vh_str_of(job->path));
    return vh_lines_status(&job->inputs, error);
}

static uint8_t kind_of_older_library(const char *path)
{
    vh_store *store = NULL;
    vh_error ignored;
    if (vh_store_open(path, NULL, &store, &ignored) != VH_OK)
        return VH_TYPE_UNKNOWN;
    uint8_t kind = kind_of(vh_store_header(store)->type);
    vh_store_close(store);
    for (size_t i = 0; i < ARRAY_LENGTH(type_qualifiers); i++)
        if (type_qualifiers[i].type == kind)
            return kind;
    return VH_TYPE_UNKNOWN;
}

static uint8_t kind_to_create(const librarian_job *job)
{
    uint8_t kind = kind_asked_for(job->command);
    if (kind == VH_TYPE_UNKNOWN)
        kind = kind_of_older_library(job->path);
    if (kind == VH_TYPE_UNKNOWN)
        kind = vh_type_from_path(job->path);
    return kind == VH_TYPE_UNKNOWN ? VH_TYPE_VAX_OBJECT : kind;
}

/* A refused name that has the type of an input most likely is one, with the library's left out. */
static vh_status check_new_name(librarian_job *job, vh_error *error)
{
    vh_str path = vh_str_of(job->path),
           input_type = vh_str_of(vh_type_of(job->type)->input_extension);
    if (vh_path_name(path).length == 0)
        return vh_fail(error, MSG_NO_LIBRARY);
    vh_status status = check_outputs(job, job->path, error);
    if (status == VH_WRONG_TYPE && vh_str_equal_folded(vh_path_type(path), input_type))
        return vh_fail(error, MSG_LIBRARY_IS_INPUT, job->path);
    return status;
}

static vh_status open_new(librarian_job *job, const char *spec, const vh_file_defaults *defaults,
                          vh_error *error)
{
    VH_TRY(vh_filespec_output(job->logicals, spec, defaults, &job->path, error));
    job->type = kind_to_create(job);
    VH_TRY(check_new_name(job, error));
    VH_TRY(choose_architecture(job, error));
    bool waits_for_module = job->any_architecture && job->command->parameters.count > 1;
    return waits_for_module ? VH_OK : create_library(job, error);
}

/* Each type of library has its own rule of case, which an option can only confirm. */
static vh_status check_case_option(const librarian_job *job, vh_error *error)
{
    const layout_options *options = &job->request.layout;
    const vh_type *type = vh_type_of(job->type);
    if (!options->given[OPTION_CASE] || options->values[OPTION_CASE] == type->has_symbols)
        return VH_OK;
    if (!type->has_symbols)
        return vh_fail(error, MSG_CASE_NOT_KEPT, type->description);
    vh_report(&job->reporter, NULL, 0, MSG_CASE_KEPT);
    return VH_OK;
}

vh_status open_library(librarian_job *job, vh_error *error)
{
    const char *spec = job->command->parameters.items[0].text;
    if (vh_filespec_is_stdin(spec) || vh_filespec_is_stdout(spec))
        return vh_fail(error, MSG_STREAM_LIBRARY, spec);

    uint8_t kind = kind_asked_for(job->command);
    vh_file_defaults defaults = {
        .type = vh_type_of(kind == VH_TYPE_UNKNOWN ? VH_TYPE_VAX_OBJECT : kind)->library_extension
    };
    VH_TRY(command_has(job->command, Q_CREATE) ? open_new(job, spec, &defaults, error)
                                               : open_existing(job, spec, &defaults, error));
    return check_case_option(job, error);
}
