#include "cmdline/overwrite.h"

#include "archive/messages.h"
#include "archive/path.h"
#include "base/file.h"
#include "base/file_compare.h"
#include "base/map.h"
#include "cmdline/messages.h"
#include "cmdline/report.h"
#include "input/help_sniff.h"
#include "store/store.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { SAMPLE_SIZE = 12 }; /* holds a library's signature, or the first word or two of a report */

static bool is_standard_input(const char *path)
{
    struct stat input, named;
    return fstat(STDIN_FILENO, &input) == 0 && stat(path, &named) == 0 &&
           input.st_ino == named.st_ino && input.st_dev == named.st_dev;
}

bool is_among_paths(void *paths, const char *path)
{
    bool found = false;
    for (size_t i = 0; i < vh_lines_count(paths) && !found; i++) {
        char *input = vh_str_copy(vh_lines_at(paths, i));
        size_t archive_length = input ? vh_path_archive(input).length : 0;
        if (archive_length > 0)
            input[archive_length] = '\0';
        /* Without memory there is no telling, and a refusal loses nothing. */
        found = !input ||
                (strcmp(input, "-") == 0 ? is_standard_input(path) : vh_file_same(input, path));
        free(input);
    }
    return found;
}

overwrite_rule overwrite_rule_for(const cli_command *command, input_test *is_input, void *inputs)
{
    return (overwrite_rule){ command_has(command, Q_FORCE), command_has(command, Q_LOG), is_input,
                             inputs, &cli_notices };
}

typedef struct {
    char bytes[SAMPLE_SIZE];
    size_t length; /* 0 for a file that cannot be read */
} file_sample;

static file_sample sample_of(const char *path)
{
    file_sample sample = { 0 };
    int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC | O_NOCTTY);
    if (fd >= 0) {
        vh_file_read_at(fd, 0, sample.bytes, sizeof sample.bytes, &sample.length);
        close(fd);
    }
    return sample;
}

static bool is_library(const char *path)
{
    file_sample sample = sample_of(path);
    return vh_store_recognises((vh_str){ sample.bytes, sample.length });
}

static bool start_alike(const char *a, const char *b)
{
    file_sample first = sample_of(a), second = sample_of(b);
    return vh_str_equal((vh_str){ first.bytes, first.length },
                        (vh_str){ second.bytes, second.length });
}

/* A symbolic link's own name says nothing about the file that would be replaced. */
static bool is_named_like_library(const char *path)
{
    char *target = vh_path_follow_links(path);
    bool is_so = target && vh_type_from_path(target) != VH_TYPE_UNKNOWN;
    free(target);
    return is_so;
}

vh_status overwrite_check(const output_plan *plan, const char *path, vh_error *error)
{
    const overwrite_rule *rule = &plan->rule;
    VH_TRY(vh_path_require_outside(path, error));
    bool replaces_archive = vh_path_is_archive(path);
    if (replaces_archive && rule->is_input(rule->inputs, path))
        return vh_fail(error, MSG_OVER_ARCHIVE, path);
    struct stat info;
    if (rule->is_forced || stat(path, &info) != 0 || !S_ISREG(info.st_mode))
        return VH_OK;

    bool writes_library = plan->kind == OUTPUT_LIBRARY, replaces_library = is_library(path);
    if (writes_library && replaces_library)
        return VH_OK;
    if (rule->is_input(rule->inputs, path))
        return vh_fail(error, MSG_OVER_INPUT, path);
    if (replaces_library)
        return vh_fail(error, MSG_TEXT_OVER_LIBRARY, path);
    if (!writes_library && replaces_archive)
        return vh_fail(error, MSG_TEXT_OVER_ARCHIVE, path);
    if (writes_library && info.st_size > 0 && !is_named_like_library(path))
        return vh_fail(error, MSG_LIBRARY_OVER_OTHER, path);
    return VH_OK;
}

/* NULL unless the file is a library with all its blocks. */
static vh_store *open_whole(const char *path)
{
    vh_store *store = NULL;
    vh_error unused;
    if (vh_store_open(path, NULL, &store, &unused) == VH_OK &&
        vh_store_require_whole(store, &unused) == VH_OK)
        return store;
    vh_store_close(store);
    return NULL;
}

static vh_status note_name(void *names, const vh_entry *entry, vh_error *error)
{
    return vh_map_add(names, entry->key) ? VH_OK : vh_fail_memory(error);
}

static vh_status find_name(void *names, const vh_entry *entry, vh_error *error)
{
    (void)error;
    return vh_map_find(names, entry->key) ? VH_OK : VH_STOPPED;
}

static bool walk_modules(const char *path, vh_entry_visitor *visit, vh_map *names)
{
    vh_store *store = open_whole(path);
    vh_error unused;
    bool is_done =
        store && vh_store_walk(store, VH_MODULE_INDEX, VH_STR(""), visit, names, &unused) == VH_OK;
    vh_store_close(store);
    return is_done;
}

/* A backup that cannot be read to the end may have any module. */
static bool has_module_of_its_own(const vh_versions *versions)
{
    vh_map newer_names = { 0 };
    walk_modules(versions->file, note_name, &newer_names);
    walk_modules(versions->replacement, note_name, &newer_names);
    bool has_one = !walk_modules(versions->backup, find_name, &newer_names);
    vh_map_free(&newer_names);
    return has_one;
}

static vh_source_form form_of(const char *path)
{
    vh_file_source *source = NULL;
    bool is_open = vh_file_source_open(path, &source, &(vh_error){ 0 }) == VH_OK;
    vh_source_form form = is_open ? vh_help_source_form(source) : VH_NOT_HELP;
    vh_file_source_release(source);
    return form;
}

/* As after "--export=html -o tea.hlp" or "--export=hlp -o tea.rnh": the newer file can be made from
 * a source, but the source cannot be made from it. */
static bool is_last_help_source(const vh_versions *versions)
{
    return vh_is_help_source_name(vh_str_of(versions->file)) &&
           form_of(versions->backup) > form_of(versions->file);
}

static bool may_be_only_copy(const void *context, const vh_versions *versions)
{
    const output_plan *plan = context;
    const char *backup = versions->backup;
    if (vh_files_equal(backup, versions->file) || vh_files_equal(backup, versions->replacement))
        return false;
    if (plan->rule.is_input(plan->rule.inputs, backup))
        return true;
    if (is_library(backup))
        return has_module_of_its_own(versions);
    if (plan->kind == OUTPUT_REPORT && start_alike(backup, versions->replacement))
        return false;
    return plan->kind == OUTPUT_LIBRARY || !plan->is_named || is_last_help_source(versions);
}

static bool is_routine(const output_plan *plan, const vh_versions *versions)
{
    return plan->is_one_of_many && !versions->numbered &&
           vh_files_equal(versions->file, versions->backup);
}

static void announce(const void *context, const vh_versions *versions)
{
    const output_plan *plan = context;
    const overwrite_rule *rule = &plan->rule;
    if (!rule->is_logged && (!isatty(STDERR_FILENO) || is_routine(plan, versions)))
        return;
    if (versions->numbered)
        vh_report(rule->notices, NULL, 0, MSG_KEPT_TWO, versions->file, versions->backup,
                  versions->numbered);
    else
        vh_report(rule->notices, NULL, 0, MSG_KEPT, versions->file, versions->backup);
}

vh_backup_policy overwrite_backups(const output_plan *plan)
{
    return (vh_backup_policy){ may_be_only_copy, announce, plan };
}
