/* inputs.c - read a list of input files as DCL does, without surprising a Unix user.
 *
 * In DCL, a comma or a plus sign parts the names of a list, and each name takes the folder and the
 * type that it lacks from the one before. So "[.SRC]A.FOR,B*+C" is src/a.for, src/b*.for and
 * src/c.for. A Unix user expects a name to mean what it says, so a name is also tried as typed, and
 * a plus sign parts nothing if there is a file with the whole name. */
#include "librarian/inputs.h"

#include "base/file.h"
#include "base/wildcard.h"
#include "librarian/messages.h"

#include <stdlib.h>
#include <string.h>

#define VMS_FOLDER_SIGNS ":["
#define FOLDER_SIGNS "/" VMS_FOLDER_SIGNS

typedef struct {
    librarian_job *job;
    input_files *files;
    const char *usual_type;
    bool in_list;           /* the next name follows a comma or a plus sign */
    bool folder_is_for_vms; /* the latest folder in the list was written as [.A] or NAME: */
} finder;

static bool has_any(const char *spec, const char *signs)
{
    return strpbrk(spec, signs) != NULL;
}

static vh_str previous_path(const finder *f)
{
    return vh_str_of(f->files->items[f->files->count - 1].path);
}

/* Seeks the name in a folder, unless it has one of its own, with the previous file's type. */
static bool find_like_previous(const finder *f, vh_str folder, const char *spec, vh_lines *paths)
{
    char *whole =
        has_any(spec, FOLDER_SIGNS) ? strdup(spec) : vh_format("%.*s%s", VH_STR_ARG(folder), spec);
    char *type = vh_str_copy(vh_path_type(previous_path(f)));
    bool found = whole && type &&
                 vh_filespec_expand(f->job->logicals, whole, &(vh_file_defaults){ .type = type },
                                    paths, &(vh_error){ 0 }) == VH_OK;
    free(whole);
    free(type);
    return found;
}

/* Says which reading wins if both find a file. DCL's does for a wildcard, and after a folder in VMS
 * form unless it would also change the type. */
static bool prefers_previous(const finder *f, const char *spec)
{
    bool keeps_type = vh_path_type(vh_str_of(spec)).length > 0 ||
                      vh_str_equal_folded(vh_path_type(previous_path(f)), vh_str_of(f->usual_type));
    return vh_is_wild(vh_str_of(spec)) || (f->folder_is_for_vms && keeps_type);
}

static vh_status find_paths(const finder *f, const char *spec, vh_lines *paths, vh_error *error)
{
    if (vh_filespec_is_stdin(spec)) {
        vh_lines_add(paths, VH_STR("-"));
        return vh_lines_status(paths, error);
    }
    vh_file_defaults defaults = { .type = f->usual_type };
    if (!f->in_list || f->files->count == 0)
        return vh_filespec_expand(f->job->logicals, spec, &defaults, paths, error);

    vh_str folder = vh_path_folder(previous_path(f));
    if (prefers_previous(f, spec) && find_like_previous(f, folder, spec, paths))
        return VH_OK;
    vh_status status = vh_filespec_expand(f->job->logicals, spec, &defaults, paths, error);
    bool inherits = status == VH_NO_FILE && (find_like_previous(f, folder, spec, paths) ||
                                             find_like_previous(f, VH_STR(""), spec, paths));
    return inherits ? VH_OK : status;
}

static vh_status add_file(finder *f, vh_str path, const char *module_name, vh_error *error)
{
    vh_lines_add(&f->job->inputs, path);
    VH_TRY(vh_lines_status(&f->job->inputs, error));
    input_file file = { vh_str_copy(path), module_name };
    if (file.path && vh_array_push(f->files, file))
        return VH_OK;
    free(file.path);
    return vh_fail_memory(error);
}

static vh_status add_name(finder *f, const char *spec, const char *module_name, vh_error *error)
{
    vh_lines paths = { 0 };
    vh_status status = find_paths(f, spec, &paths, error);
    if (status == VH_NO_FILE && f->job->type == VH_TYPE_HELP) { /* it may be there as RUNOFF */
        finder for_runoff = *f;
        for_runoff.usual_type = ".rnh";
        if (find_paths(&for_runoff, spec, &paths, &(vh_error){ 0 }) == VH_OK)
            status = VH_OK;
    }
    if (status == VH_OK && module_name && vh_lines_count(&paths) > 1)
        status = vh_fail(error, MSG_MODULE_FOR_MANY, module_name, spec);
    for (size_t i = 0; i < vh_lines_count(&paths) && status == VH_OK; i++)
        status = add_file(f, vh_lines_at(&paths, i), module_name, error);
    vh_lines_free(&paths);
    if (status == VH_OK && (!f->in_list || has_any(spec, FOLDER_SIGNS)))
        f->folder_is_for_vms = has_any(spec, VMS_FOLDER_SIGNS);
    return status;
}

/* A shell may have split "A + B", so either end of the text may be a plus sign. */
static vh_status add_joined_names(finder *f, const cli_parameter *parameter, vh_error *error)
{
    vh_str rest = vh_str_of(parameter->text);
    while (rest.length > 0) {
        char *spec = vh_str_copy(vh_str_split(&rest, "+"));
        vh_status status = spec ? VH_OK : vh_fail_memory(error);
        if (spec && spec[0])
            status = add_name(f, spec, rest.length == 0 ? parameter->module : NULL, error);
        free(spec);
        VH_TRY(status);
        f->in_list = true;
    }
    f->in_list = vh_str_ends(vh_str_of(parameter->text), VH_STR("+"));
    return VH_OK;
}

static vh_status add_parameter(finder *f, const cli_parameter *parameter, vh_error *error)
{
    const char *spec = parameter->text;
    if (parameter->module && f->job->type != VH_TYPE_TEXT)
        return vh_fail(error, MSG_MODULE_NOT_TEXT, vh_type_of(f->job->type)->description);
    f->in_list |= parameter->after_comma;
    vh_status status = add_name(f, spec, parameter->module, error);
    if (status == VH_NO_FILE && strchr(spec, '+') && !strstr(spec, "++")) /* as in "c++.txt" */
        return add_joined_names(f, parameter, error);
    f->in_list = false;
    return status;
}

vh_status inputs_find(librarian_job *job, input_files *files, vh_error *error)
{
    finder f = { job, files, .usual_type = vh_type_of(job->type)->input_extension };
    for (size_t i = 1; i < job->command->parameters.count; i++)
        VH_TRY(add_parameter(&f, &job->command->parameters.items[i], error));
    return VH_OK;
}

void inputs_free(input_files *files)
{
    for (size_t i = 0; i < files->count; i++)
        free(files->items[i].path);
    free(files->items);
}
