/* logical_commands.c - --define, --deassign and --add-library. */
#include "base/file.h"
#include "base/messages.h"
#include "cli/actions.h"
#include "cli/messages.h"
#include "cmdline/report.h"
#include "logicals/define.h"

#include <errno.h>
#include <stdlib.h>

static vh_status choose_table(const cli_command *command, vh_table *table, vh_error *error)
{
    *table = VH_PROCESS_TABLE;
    if (command_has(command, Q_GROUP) && command_has(command, Q_SYSTEM))
        return vh_fail(error, MSG_CONFLICT, "--group", "--system");
    if (command_has(command, Q_GROUP) || command_has(command, Q_SYSTEM))
        *table = command_has(command, Q_GROUP) ? VH_GROUP_TABLE : VH_SYSTEM_TABLE;
    return VH_OK;
}

static const char *parameter(const cli_command *command, size_t position)
{
    return command->parameters.items[position].text;
}

static void warn_if_hidden(vh_table table, const char *name)
{
    if (table == VH_PROCESS_TABLE && vh_logicals_environment(vh_str_of(name)))
        vh_report(&cli_notices, NULL, 0, MSG_HIDDEN_BY_ENVIRONMENT, name);
}

vh_status run_define(const cli_command *command, vh_logicals *logicals, vh_error *error)
{
    vh_table table;
    VH_TRY(choose_table(command, &table, error));
    if (command->parameters.count != 2)
        return vh_fail(error, MSG_PARAMETERS, "--define", "NAME VALUE");
    VH_TRY(vh_logicals_define(logicals, table, vh_str_of(parameter(command, 0)),
                              vh_str_of(parameter(command, 1)), error));
    warn_if_hidden(table, parameter(command, 0));
    return VH_OK;
}

vh_status run_deassign(const cli_command *command, vh_logicals *logicals, vh_error *error)
{
    vh_table table;
    VH_TRY(choose_table(command, &table, error));
    if (command->parameters.count != 1)
        return vh_fail(error, MSG_PARAMETERS, "--deassign", "NAME");
    warn_if_hidden(table, parameter(command, 0));
    return vh_logicals_deassign(logicals, table, vh_str_of(parameter(command, 0)), error);
}

static vh_status add_path(vh_logicals *logicals, vh_table table, const char *path, vh_error *error)
{
    vh_library_logical name;
    vh_status status = vh_logicals_add_library(logicals, table, path, &name, error);
    if (status == VH_OK)
        vh_report(&cli_notices, NULL, 0, MSG_ADDED, path, name.text, vh_table_name(table));
    else if (status == VH_DUPLICATE)
        vh_report_error(&cli_notices, 'I', error);
    return status == VH_DUPLICATE ? VH_OK : status;
}

/* The name must work from any folder. */
static vh_status add_absolute(vh_logicals *logicals, vh_table table, const char *path,
                              vh_error *error)
{
    vh_buffer absolute = { 0 };
    vh_status status = vh_path_add_absolute(&absolute, path)
                           ? vh_buffer_status(&absolute, error)
                           : vh_fail_system(error, errno, MSG_OPEN_INPUT, path);
    if (status == VH_OK)
        status = add_path(logicals, table, vh_buffer_text(&absolute), error);
    vh_buffer_free(&absolute);
    return status;
}

vh_status run_add_library(const cli_command *command, vh_logicals *logicals, vh_error *error)
{
    vh_table table;
    VH_TRY(choose_table(command, &table, error));
    if (command->parameters.count != 1)
        return vh_fail(error, MSG_PARAMETERS, "--add-library", "FILE");
    char *path;
    VH_TRY(vh_filespec_find(logicals, parameter(command, 0), &vh_library_defaults, &path, error));
    vh_book *book;
    vh_status status = vh_book_open(path, &(vh_book_options){ 0 }, &cli_notices, &book, error);
    vh_book_close(book);
    if (status == VH_OK)
        status = add_absolute(logicals, table, path, error);
    free(path);
    return status;
}
