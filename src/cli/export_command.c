/* export_command.c - vmshelp --export. */
#include "base/styled.h"
#include "cli/actions.h"
#include "cli/messages.h"
#include "cmdline/first_word.h"
#include "cmdline/report.h"
#include "export/export.h"
#include "term/print.h"

#include <unistd.h>

static bool write_bytes(void *stream, vh_str lines)
{
    return fwrite(lines.data, 1, lines.length, stream) == lines.length;
}

/* A help source keeps its escape sequences, which a terminal must not be given. */
static bool write_to_terminal(void *stream, vh_str lines)
{
    vh_buffer safe = { 0 };
    while (lines.length > 0) {
        size_t length = vh_str_find(lines, "\t\n");
        vh_add_printable(&safe, vh_str_head(lines, length));
        vh_buffer_add(&safe, vh_str_head(vh_str_from(lines, length), 1));
        lines = vh_str_from(lines, length + 1);
    }
    print_text(stream, vh_buffer_str(&safe));
    bool written = !safe.failed && !ferror(stream);
    vh_buffer_free(&safe);
    return written;
}

static bool has_file_as_topic(const help_job *job)
{
    for (size_t i = job->file_is_named; i < job->command->parameters.count; i++)
        if (has_file_type(job->command->parameters.items[i].text))
            return true;
    return false;
}

vh_status run_export(const help_job *job, vh_error *error)
{
    unsigned format = 0;
    VH_TRY(read_keyword(job->command, Q_EXPORT, &format, error));
    cli_output output;
    VH_TRY(help_job_output(job, NULL, &output, error));

    vh_export_options options = {
        .format = format,
        .dialogue = job->dialogue,
        .request = job->request,
        .reporter = &cli_reporter,
        .write = isatty(fileno(output.stream)) ? write_to_terminal : write_bytes,
        .context = output.stream,
    };
    vh_status status = vh_export(&options, error);
    if (status == VH_STOPPED && !ferror(output.stream))
        status = vh_fail_memory(error);
    if (status == VH_NOT_FOUND && has_file_as_topic(job))
        status = vh_fail(error, MSG_NO_TOPIC_TO_EXPORT, VH_STR_ARG(job->request));
    return output_close(&output, status, error);
}
