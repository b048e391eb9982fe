/* logical_commands.c - --define, --deassign, --add-library and --remove-library. */
#include "base/encoding.h"
#include "base/file.h"
#include "base/messages.h"
#include "cli/actions.h"
#include "cli/messages.h"
#include "cmdline/report.h"
#include "logicals/define.h"
#include "logicals/library_value.h"
#include "logicals/messages.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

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

static void warn_of_gap(vh_logicals *logicals, vh_table table, const char *removed)
{
    unsigned gap = vh_logicals_first_gap(logicals, table);
    vh_library_logical missing = vh_user_library_name(gap), next = vh_user_library_name(gap + 1);
    if (vh_str_equal_folded(vh_str_of(removed), vh_str_of(missing.text)) &&
        vh_logicals_get(logicals, table, vh_str_of(next.text)))
        vh_report(&cli_notices, NULL, 0, MSG_GAP, next.text, missing.text);
}

vh_status run_deassign(const cli_command *command, vh_logicals *logicals, vh_error *error)
{
    vh_table table;
    VH_TRY(choose_table(command, &table, error));
    if (command->parameters.count != 1)
        return vh_fail(error, MSG_PARAMETERS, "--deassign", "NAME");
    warn_if_hidden(table, parameter(command, 0));
    VH_TRY(vh_logicals_deassign(logicals, table, vh_str_of(parameter(command, 0)), error));
    warn_of_gap(logicals, table, parameter(command, 0));
    return VH_OK;
}

static vh_status add_path(vh_logicals *logicals, vh_table table, const char *path, vh_error *error)
{
    vh_library_logical name;
    vh_status status = vh_logicals_add_library(logicals, table, path, &name, error);
    if (status == VH_OK) {
        vh_report(&cli_notices, NULL, 0, MSG_ADDED, path, name.text, vh_table_name(table));
        warn_if_hidden(table, name.text);
    }
    if (status == VH_DUPLICATE)
        vh_report_error(&cli_notices, 'I', error);
    return status == VH_DUPLICATE ? VH_OK : status;
}

/* Adds a library once it has been seen to open. Its name must work from any folder. */
static vh_status add_checked(vh_logicals *logicals, vh_table table, const char *path,
                             const char *encoding, vh_error *error)
{
    vh_search_list *list;
    vh_search_list_options alone = { .main_library = path, .book.encoding = encoding };
    VH_TRY(vh_search_list_open(logicals, &alone, &cli_notices, &list, error));
    vh_search_list_close(list);

    vh_buffer value = { 0 };
    vh_status status = vh_path_add_absolute(&value, path)
                           ? VH_OK
                           : vh_fail_system(error, errno, MSG_OPEN_INPUT, path);
    vh_library_value_add_encoding(&value, encoding);
    if (status == VH_OK)
        status = value.failed ? vh_fail_memory(error)
                              : add_path(logicals, table, vh_buffer_text(&value), error);
    vh_buffer_free(&value);
    return status;
}

vh_status run_add_library(const cli_command *command, vh_logicals *logicals, vh_error *error)
{
    vh_table table;
    VH_TRY(choose_table(command, &table, error));
    if (command->parameters.count != 1)
        return vh_fail(error, MSG_PARAMETERS, "--add-library", "FILE");
    const char *encoding = vh_library_value_encoding(parameter(command, 0));
    if (!encoding)
        encoding = command->values[Q_ENCODING];
    VH_TRY(vh_encoding_check(encoding, error));
    char *path;
    VH_TRY(vh_search_list_find_file(logicals, parameter(command, 0), &path, error));
    vh_status status = add_checked(logicals, table, path, encoding, error);
    free(path);
    return status;
}

/* A library that has been moved or deleted can be known only by its name. */
static bool is_meant(vh_logicals *logicals, const char *value, const char *spec)
{
    char *listed = NULL, *typed = NULL;
    vh_error ignored;
    vh_search_list_find_file(logicals, spec, &typed, &ignored);
    bool is_there = vh_search_list_find_file(logicals, value, &listed, &ignored) == VH_OK;
    vh_str own = vh_library_value_file(value), word = vh_library_value_file(spec);
    bool is_same = is_there && typed
                       ? strcmp(listed, typed) == 0 || vh_file_same(listed, typed)
                       : vh_str_equal(own, word) || vh_str_equal_folded(vh_path_leaf(own), word) ||
                             vh_str_equal_folded(vh_path_name(own), word);
    free(listed);
    free(typed);
    return is_same;
}

static vh_status remove_value(vh_logicals *logicals, vh_table table, const char *value,
                              vh_error *error)
{
    char *copy = strdup(value); /* the table is about to be read again */
    vh_status status =
        copy ? vh_logicals_remove_library(logicals, table, copy, error) : vh_fail_memory(error);
    if (status == VH_OK)
        vh_report(&cli_notices, NULL, 0, MSG_REMOVED, copy, vh_table_name(table));
    free(copy);
    return status;
}

vh_status run_remove_library(const cli_command *command, vh_logicals *logicals, vh_error *error)
{
    vh_table table;
    VH_TRY(choose_table(command, &table, error));
    if (command->parameters.count != 1)
        return vh_fail(error, MSG_PARAMETERS, "--remove-library", "FILE");
    for (unsigned number = 0; number <= VH_LAST_USER_LIBRARY; number++) {
        vh_library_logical name = vh_user_library_name(number);
        const char *value = vh_logicals_get(logicals, table, vh_str_of(name.text));
        if (value && is_meant(logicals, value, parameter(command, 0)))
            return remove_value(logicals, table, value, error);
    }
    return vh_fail(error, MSG_NOT_LISTED, parameter(command, 0), vh_table_name(table));
}
