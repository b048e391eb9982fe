#include "cmdline/output.h"

#include "base/file.h"
#include "base/messages.h"
#include "cmdline/messages.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* /dev/stdout may lead to a regular file, but renaming over that is not what anyone means. */
static bool is_written_in_place(const char *path)
{
    struct stat info;
    return vh_filespec_is_descriptor(vh_str_of(path)) ||
           (stat(path, &info) == 0 && !S_ISREG(info.st_mode));
}

static vh_status open_stream(cli_output *output, vh_error *error)
{
    if (!output->path)
        return vh_fail_memory(error);
    VH_TRY(overwrite_check(&output->plan, output->path, error));
    if (!is_written_in_place(output->path))
        VH_TRY(vh_atomic_file_begin(output->path, &output->replacement, error));
    int fd = output->replacement ? fcntl(vh_atomic_file_fd(output->replacement), F_DUPFD_CLOEXEC, 0)
                                 : open(output->path, O_WRONLY | O_APPEND | O_CLOEXEC | O_NOCTTY);
    output->stream = fd < 0 ? NULL : fdopen(fd, "w");
    if (output->stream)
        return VH_OK;
    vh_status status = vh_fail_system(error, errno, MSG_OPEN_OUTPUT, output->path);
    if (fd >= 0)
        close(fd);
    return status;
}

static void release(cli_output *output)
{
    vh_atomic_file_close(output->replacement);
    free(output->path);
    *output = (cli_output){ 0 };
}

bool output_is_named(vh_logicals *logicals, const char *spec)
{
    char *path = NULL;
    vh_error unused;
    bool is_named = spec && vh_filespec_output(logicals, spec, NULL, &path, &unused) == VH_OK &&
                    vh_path_name(vh_str_of(path)).length > 0;
    free(path);
    return is_named;
}

vh_status output_open_path(cli_output *output, const char *path, const output_plan *plan,
                           vh_error *error)
{
    *output = (cli_output){ .path = strdup(path), .plan = *plan };
    vh_status status = open_stream(output, error);
    if (status != VH_OK)
        release(output);
    return status;
}

vh_status output_open(cli_output *output, const cli_command *command, vh_logicals *logicals,
                      const char *default_type, overwrite_rule rule, vh_error *error)
{
    *output = (cli_output){ .stream = stdout };
    const char *spec = command_allows(command, Q_OUTPUT) ? command->values[Q_OUTPUT] : "/dev/null";
    if (!spec || vh_filespec_is_stdout(spec))
        return VH_OK;
    char *path;
    vh_file_defaults defaults = { .name = "help", .type = default_type };
    VH_TRY(vh_filespec_output(logicals, spec, &defaults, &path, error));
    output_plan plan = { rule, OUTPUT_TEXT, .is_named = output_is_named(logicals, spec) };
    vh_status status = output_open_path(output, path, &plan, error);
    free(path);
    return status;
}

/* A stream remembers that a write failed, but not why; errno may still say. */
static int flush_stream(FILE *stream)
{
    int earlier = errno;
    if (fflush(stream) != 0)
        return errno;
    if (!ferror(stream))
        return 0;
    return earlier == ENOSPC || earlier == EPIPE || earlier == EFBIG || earlier == EDQUOT ||
                   earlier == EBADF
               ? earlier
               : EIO;
}

/* The command may have opened more inputs while it was writing. */
static vh_status commit(const cli_output *output, vh_error *error)
{
    VH_TRY(overwrite_check(&output->plan, output->path, error));
    vh_backup_policy backups = overwrite_backups(&output->plan);
    return vh_atomic_file_commit(output->replacement, &backups, error);
}

vh_status output_close(cli_output *output, vh_status status, vh_error *error)
{
    int problem = flush_stream(output->stream);
    if (!output->path)
        clearerr(output->stream); /* it is reported once */
    else if (fclose(output->stream) != 0 && !problem)
        problem = errno;
    if (problem && (status == VH_OK || status == VH_STOPPED))
        status = vh_fail_system(error, problem, MSG_WRITE_OUTPUT,
                                output->path ? output->path : "standard output");
    if (status == VH_OK && output->replacement)
        status = commit(output, error);
    release(output);
    return status;
}
