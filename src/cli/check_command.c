/* check_command.c - --check: findings about sources and libraries, in the form that editors parse.
 */
#include "base/diagnostic.h"
#include "base/file.h"
#include "cli/actions.h"
#include "cli/messages.h"
#include "cmdline/report.h"
#include "input/help_check.h"
#include "store/verify.h"
#include "term/print.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    size_t line, order;
    bool is_error;
    char *text;
} finding;

/* Findings arrive from two passes over the file, and are printed in the order of their lines. */
typedef struct {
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
    char *text = vh_array_reserve(&all->findings) ? strdup(message->text) : NULL;
    if (text) {
        all->findings.items[all->findings.count] =
            (finding){ diagnostic->line, all->findings.count, is_error, text };
        all->findings.count++;
    }
    all->failed |= !text;
}

static int compare_findings(const void *first, const void *second)
{
    const finding *a = first, *b = second;
    if (a->line != b->line)
        return a->line < b->line ? -1 : 1;
    return (a->order > b->order) - (a->order < b->order);
}

static void print_findings(collector *all, const char *path, FILE *stream)
{
    vh_array_sort(&all->findings, compare_findings);
    for (size_t i = 0; i < all->findings.count; i++) {
        const finding *found = &all->findings.items[i];
        vh_buffer line = { 0 };
        vh_add_finding(&line, path, found->line, found->is_error, found->text);
        print_text(stream, vh_buffer_str(&line));
        all->failed |= line.failed;
        vh_buffer_free(&line);
        raise_exit_status(found->is_error ? EXIT_NOT_FOUND : EXIT_DONE);
        free(found->text);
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
static vh_status check_file(const char *path, const char *encoding, FILE *stream, vh_error *error)
{
    collector all = { 0 };
    vh_reporter reporter = { collect, &all };
    vh_file_source *file;
    VH_TRY(vh_file_source_open(path, &file, error));
    vh_status status = vh_store_claims(file)
                           ? verify_library(file, &reporter, error)
                           : vh_help_source_check(file, encoding, &reporter, error);
    vh_file_source_release(file);
    if (status == VH_WRONG_TYPE || status == VH_DAMAGED || status == VH_NOT_FOUND) {
        vh_report_error(&reporter, 'E', error);
        status = VH_OK;
    }
    print_findings(&all, path, stream);
    return all.failed ? vh_fail_memory(error) : status;
}

/* Adds each file that it finds to `inputs`, so that the findings cannot replace one. */
static vh_status check_files(const cli_command *command, vh_logicals *logicals, vh_lines *inputs,
                             FILE *stream, vh_error *error)
{
    for (size_t i = 0; i < command->parameters.count; i++) {
        const char *spec = command->parameters.items[i].text;
        char *path = NULL;
        vh_status status =
            vh_filespec_is_stdin(spec)
                ? VH_OK
                : vh_filespec_find(logicals, spec, &(vh_file_defaults){ .type = ".hlp" }, &path,
                                   error);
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
