/* members_command.c - --members: print the path of each library and help source in an archive. */
#include "archive/path.h"
#include "cli/actions.h"
#include "cli/messages.h"
#include "cmdline/report.h"
#include "help/archive_help.h"

#include <stdlib.h>
#include <unistd.h>

/* A script needs the very bytes of the path, whatever the locale. */
static void print_path(FILE *stream, const char *path)
{
    if (isatty(fileno(stream)))
        print_safely(stream, path);
    else
        fputs(path, stream);
    fputc('\n', stream);
}

/* A member that cannot be read is listed too, and named in a warning. Gives how many there were. */
static size_t print_members(vh_archive_help *help, FILE *stream)
{
    for (size_t count = 0;;) {
        vh_file_source *member;
        vh_error error;
        vh_status status = vh_archive_help_next(help, &cli_notices, &member, &error);
        vh_file_source_release(member);
        if (help->path.length > 0) {
            print_path(stream, vh_buffer_text(&help->path));
            count++;
        } else if (status == VH_OK) {
            return count;
        }
        if (status == VH_DAMAGED && help->path.length > 0)
            vh_report_error(&cli_notices, 'W', &error);
        else if (status != VH_OK)
            report_failure(&error);
    }
}

static vh_status list_archive(const char *path, FILE *stream, vh_error *error)
{
    vh_file_source *file;
    VH_TRY(vh_path_open(path, &file, error));
    vh_archive_help help;
    vh_status status = vh_archive_help_open(&help, file, error);
    vh_file_source_release(file);
    help.starts_only = true;
    if (status == VH_OK && print_members(&help, stream) == 0 && exit_status() != EXIT_TROUBLE)
        status = vh_fail(error, MSG_NO_MEMBERS, path);
    vh_archive_help_close(&help);
    return status;
}

/* Adds each archive that it finds to `inputs`, so that the list cannot replace one. */
static void list_named(vh_logicals *logicals, const char *spec, vh_lines *inputs, FILE *stream)
{
    char *path = NULL;
    vh_error error;
    vh_status status =
        vh_filespec_is_stdin(spec) ? VH_OK : vh_filespec_find(logicals, spec, NULL, &path, &error);
    if (status == VH_OK) {
        vh_lines_add(inputs, vh_str_of(path ? path : "-"));
        status = list_archive(path ? path : "-", stream, &error);
    }
    if (status != VH_OK)
        report_failure(&error);
    free(path);
}

vh_status run_members(const cli_command *command, vh_logicals *logicals, vh_error *error)
{
    if (command->parameters.count == 0)
        return vh_fail(error, MSG_PARAMETERS, "--members", "ARCHIVE...");
    vh_lines inputs = { 0 };
    overwrite_rule rule = overwrite_rule_for(command, is_among_paths, &inputs);
    cli_output output;
    VH_TRY(output_open(&output, command, logicals, ".lis", rule, error));
    for (size_t i = 0; i < command->parameters.count; i++)
        list_named(logicals, command->parameters.items[i].text, &inputs, output.stream);
    vh_status status = output_close(&output, vh_lines_status(&inputs, error), error);
    vh_lines_free(&inputs);
    return status;
}
