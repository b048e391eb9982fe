/* show_logical.c - --show-logical: the names of each table, and those that a gap hides. */
#include "base/wildcard.h"
#include "cli/actions.h"
#include "cli/messages.h"
#include "cmdline/report.h"
#include "logicals/table_line.h"

#include <stdlib.h>

typedef struct {
    vh_logicals *logicals;
    vh_buffer pattern;
    vh_table table;
    size_t shown;
} lister;

/* The number in HLP$LIBRARY_n, or false for any other name. */
static bool library_number(vh_str name, unsigned *out)
{
    vh_str prefix = VH_STR("HLP$LIBRARY_");
    uint64_t number = 0;
    if (vh_str_starts(name, prefix))
        vh_str_number(vh_str_from(name, prefix.length), VH_LAST_USER_LIBRARY, &number);
    *out = (unsigned)number;
    return vh_str_equal(name, vh_str_of(vh_user_library_name(*out).text));
}

static void print_remark(const lister *list, const char *name, const char *value)
{
    unsigned number, gap;
    if (!library_number(vh_str_of(name), &number))
        return;
    char *path = NULL;
    vh_error error;
    if (number > (gap = vh_logicals_first_gap(list->logicals, list->table)))
        printf("      hidden by a gap: the %s table has no %s\n", vh_table_name(list->table),
               vh_user_library_name(gap).text);
    else if (vh_search_list_find_file(list->logicals, value, &path, &error) != VH_OK)
        puts("      skipped: there is no such file");
    free(path);
}

static bool show(lister *list, const char *name, const char *value, const char *origin)
{
    if (!value || !vh_wild_match(vh_buffer_str(&list->pattern), vh_str_of(name), true))
        return false;
    printf("  \"%s\" = \"", name);
    print_safely(stdout, value);
    printf("\" (%s)\n", origin);
    list->shown++;
    return true;
}

/* Any variable can serve as a logical name, but only those that HELP looks for are listed. */
static void show_environment(lister *list)
{
    static const char *const others[] = { "SYS$HELP", "HELP$LOG" };
    static const char origin[] = "process, from the environment";
    size_t before = list->shown;
    for (unsigned number = 0; number <= VH_LAST_USER_LIBRARY; number++) {
        vh_library_logical name = vh_user_library_name(number);
        const char *value = vh_logicals_environment(vh_str_of(name.text));
        if (show(list, name.text, value, origin))
            print_remark(list, name.text, value);
    }
    for (size_t i = 0; i < ARRAY_LENGTH(others); i++)
        show(list, others[i], vh_logicals_environment(vh_str_of(others[i])), origin);
    vh_str name = vh_buffer_str(&list->pattern);
    if (list->shown == before && vh_is_logical_name(name))
        show(list, vh_buffer_text(&list->pattern),
             vh_logicals_environment(vh_buffer_str(&list->pattern)), origin);
}

static void show_table(lister *list)
{
    if (list->table == VH_PROCESS_TABLE)
        show_environment(list);
    size_t count;
    const vh_definition *definitions = vh_logicals_stored(list->logicals, list->table, &count);
    for (size_t i = 0; i < count; i++) {
        const vh_definition *entry = &definitions[i];
        if (!show(list, entry->name, entry->value, vh_table_name(list->table)))
            continue;
        if (vh_logicals_get(list->logicals, list->table, vh_str_of(entry->name)) != entry->value)
            puts("      hidden by the environment");
        else
            print_remark(list, entry->name, entry->value);
    }
}

static void show_default_help_folder(lister *list)
{
    for (vh_table table = 0; table < VH_TABLE_COUNT; table++)
        if (vh_logicals_get(list->logicals, table, VH_STR("SYS$HELP")))
            return;
    show(list, "SYS$HELP", vh_logicals_translate(list->logicals, VH_STR("SYS$HELP")), "default");
}

vh_status run_show_logical(const cli_command *command, vh_logicals *logicals, vh_error *error)
{
    if (command->parameters.count > 1)
        return vh_fail(error, MSG_PARAMETERS, "--show-logical", "[NAME]");
    const char *name = command->parameters.count ? command->parameters.items[0].text : "*";
    bool wanted[VH_TABLE_COUNT] = { false, command_has(command, Q_GROUP),
                                    command_has(command, Q_SYSTEM) };
    bool wants_all = !wanted[VH_GROUP_TABLE] && !wanted[VH_SYSTEM_TABLE];

    lister list = { .logicals = logicals };
    vh_add_usual_name(&list.pattern, vh_str_of(name));
    for (; list.table < VH_TABLE_COUNT; list.table++)
        if (wants_all || wanted[list.table])
            show_table(&list);
    if (wants_all)
        show_default_help_folder(&list);
    vh_buffer_free(&list.pattern);
    return list.shown > 0 || command->parameters.count == 0
               ? VH_OK
               : vh_fail(error, MSG_NO_TRANSLATION, name);
}
