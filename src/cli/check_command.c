/* check_command.c - --check: findings about sources and libraries, in the form that editors parse.
 */
#include "archive/path.h"
#include "base/diagnostic.h"
#include "base/file.h"
#include "base/map.h"
#include "cli/actions.h"
#include "cli/messages.h"
#include "cmdline/report.h"
#include "help/archive_help.h"
#include "input/help_check.h"
#include "store/verify.h"
#include "term/print.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    size_t line, order;
    bool is_error;
    char *kind, *text;
    char *other_file; /* a file that the checked one requires, or NULL */
} finding;

/* Findings arrive from several passes over the file, and are printed in the order of their lines.
 */
typedef struct {
    const char *path;
    VH_ARRAY(finding) findings;
    bool failed;
} collector;

static void collect(void *context, const vh_diagnostic *diagnostic)
{
    collector *all = context;
    const vh_error *message = &diagnostic->message;
    /* vmshelp gets past a nameless first topic and another format, but VMS would not. */
    bool is_error = message->status != VH_OK || strcmp(message->name, "NOKEYNAME") == 0 ||
                    strcmp(message->name, "NOTSOURCE") == 0;
    bool is_elsewhere = diagnostic->file && strcmp(diagnostic->file, all->path) != 0;
    if (!vh_array_reserve(&all->findings)) {
        all->failed = true;
        return;
    }
    finding found = {
        diagnostic->line,      all->findings.count,   is_error,
        strdup(message->name), strdup(message->text), is_elsewhere ? strdup(diagnostic->file) : NULL
    };
    all->failed |= !found.kind || !found.text || (is_elsewhere && !found.other_file);
    all->findings.items[all->findings.count++] = found;
}

static int compare_findings(const void *first, const void *second)
{
    const finding *a = first, *b = second;
    int order = vh_str_compare(vh_str_of(a->other_file), vh_str_of(b->other_file));
    if (order == 0)
        order = (a->line > b->line) - (a->line < b->line);
    return order ? order : (a->order > b->order) - (a->order < b->order);
}

static void print_finding(collector *all, const finding *found, FILE *stream)
{
    vh_buffer line = { 0 };
    vh_add_finding(&line, found->other_file ? found->other_file : all->path, found->line,
                   found->is_error, found->text);
    print_text(stream, vh_buffer_str(&line));
    all->failed |= line.failed;
    vh_buffer_free(&line);
}

/* Says how many warnings of its kind follow the one at `last_shown`, if any do. */
static void print_count(const collector *all, size_t last_shown, FILE *stream)
{
    const finding *findings = all->findings.items;
    size_t count = 0;
    for (size_t i = last_shown + 1; i < all->findings.count; i++)
        count += !findings[i].is_error && strcmp(findings[i].kind, findings[last_shown].kind) == 0;
    if (count > 0)
        fprintf(stream, "    and %zu more of this kind; add | less to see them all\n", count);
}

static void print_findings(collector *all, FILE *stream)
{
    vh_array_sort(&all->findings, compare_findings);
    bool is_terminal = isatty(fileno(stream));
    vh_map seen = { 0 }; /* how many warnings of each kind */
    for (size_t i = 0; i < all->findings.count && !all->failed; i++) {
        const finding *found = &all->findings.items[i];
        size_t *count =
            is_terminal && !found->is_error ? vh_map_add(&seen, vh_str_of(found->kind)) : NULL;
        if (!count || ++*count <= MOST_OF_A_KIND)
            print_finding(all, found, stream);
        if (count && *count == MOST_OF_A_KIND)
            print_count(all, i, stream);
        raise_exit_status(found->is_error ? EXIT_NOT_FOUND : EXIT_DONE);
    }
    vh_map_free(&seen);
}

static void free_findings(collector *all)
{
    for (size_t i = 0; i < all->findings.count; i++) {
        free(all->findings.items[i].kind);
        free(all->findings.items[i].text);
        free(all->findings.items[i].other_file);
    }
    free(all->findings.items);
}

static vh_status verify_library(vh_file_source *file, const vh_reporter *reporter, vh_error *error)
{
    vh_store *store;
    VH_TRY(vh_store_open_source(file, reporter, &store, error));
    vh_status status = vh_store_verify(store, reporter, error);
    vh_store_close(store);
    return status;
}

/* What is wrong inside the file is a finding. Failing to read it at all is a failure. */
static vh_status check_book(vh_file_source *file, const char *encoding, FILE *stream,
                            vh_error *error)
{
    collector all = { .path = file->name };
    vh_reporter reporter = { collect, &all };
    vh_status status = vh_store_claims(file)
                           ? verify_library(file, &reporter, error)
                           : vh_help_source_check(file, encoding, &reporter, error);
    if (status == VH_WRONG_TYPE || status == VH_DAMAGED || status == VH_NOT_FOUND) {
        vh_report_error(&reporter, 'E', error);
        status = VH_OK;
    }
    print_findings(&all, stream);
    free_findings(&all);
    return all.failed ? vh_fail_memory(error) : status;
}

/* Checks all the help inside. Damage to the archive, or to a member, is a finding about it. */
static vh_status check_archive(vh_file_source *file, const char *encoding, FILE *stream,
                               vh_error *error)
{
    collector all = { .path = file->name };
    vh_reporter reporter = { collect, &all };
    vh_archive_help help;
    vh_status status = vh_archive_help_open(&help, file, error);
    for (bool has_more = status == VH_OK; has_more;) {
        vh_file_source *member;
        vh_error trouble;
        vh_status result = vh_archive_help_next(&help, &reporter, &member, &trouble);
        has_more = member || result != VH_OK;
        if (member)
            result = check_book(member, encoding, stream, &trouble);
        if (result != VH_OK)
            vh_report_error(result == VH_DAMAGED ? &reporter : &cli_reporter, 'E', &trouble);
        vh_file_source_release(member);
    }
    vh_archive_help_close(&help);
    print_findings(&all, stream);
    free_findings(&all);
    return all.failed ? vh_fail_memory(error) : status;
}

static vh_status check_file(const char *path, const char *encoding, FILE *stream, vh_error *error)
{
    vh_file_source *file;
    VH_TRY(vh_path_open(path, &file, error));
    vh_status status =
        (vh_is_archive(file) ? check_archive : check_book)(file, encoding, stream, error);
    vh_file_source_release(file);
    return status;
}

/* A name without a type means a .HLP, or else the .RNH that one would be made from. */
static vh_status find_source(vh_logicals *logicals, const char *spec, char **path, vh_error *error)
{
    vh_file_defaults formatted = { .type = ".hlp" }, runoff = { .type = ".rnh" };
    vh_status status = vh_filespec_find(logicals, spec, &formatted, path, error);
    if (status == VH_NO_FILE &&
        vh_filespec_find(logicals, spec, &runoff, path, &(vh_error){ 0 }) == VH_OK)
        return VH_OK;
    return status;
}

/* Adds each file that it finds to `inputs`, so that the findings cannot replace one. */
static vh_status check_files(const cli_command *command, vh_logicals *logicals, vh_lines *inputs,
                             FILE *stream, vh_error *error)
{
    for (size_t i = 0; i < command->parameters.count; i++) {
        const char *spec = command->parameters.items[i].text;
        char *path = NULL;
        vh_status status =
            vh_filespec_is_stdin(spec) ? VH_OK : find_source(logicals, spec, &path, error);
        if (status == VH_OK) {
            vh_lines_add(inputs, vh_str_of(path ? path : "-"));
            status = check_file(path ? path : "-", command->values[Q_ENCODING], stream, error);
        }
        if (status != VH_OK)
            report_failure(error);
        free(path);
    }
    return vh_lines_status(inputs, error);
}

vh_status run_check(const cli_command *command, vh_logicals *logicals, vh_error *error)
{
    if (command->parameters.count == 0)
        return vh_fail(error, MSG_PARAMETERS, "--check", "FILE...");
    vh_lines inputs = { 0 };
    overwrite_rule rule = overwrite_rule_for(command, is_among_paths, &inputs);
    cli_output output;
    VH_TRY(output_open(&output, command, logicals, ".lis", rule, error));
    vh_status status = check_files(command, logicals, &inputs, output.stream, error);
    status = output_close(&output, status, error);
    vh_lines_free(&inputs);
    return status;
}
