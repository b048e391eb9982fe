#include "config.h"

#include "logicals/logicals.h"

#include "base/home.h"
#include "base/map.h"
#include "base/textfile.h"
#include "logicals/messages.h"
#include "logicals/table_line.h"

#include <dirent.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define TABLE_FILE "logicals"

typedef struct {
    char *path;
    bool is_loaded;
    VH_ARRAY(vh_definition) definitions;
    vh_map positions; /* in `definitions`, plus 1, by name */
} name_table;

struct vh_logicals {
    char *help_folder;
    vh_folder_finder *find_help_folder; /* NULL once it has been called */
    const char *finder_argument;
    const vh_reporter *reporter;
    name_table tables[VH_TABLE_COUNT];
};

const char *vh_table_name(vh_table table)
{
    static const char *const names[VH_TABLE_COUNT] = { "process", "group", "system" };
    return names[table];
}

vh_library_logical vh_user_library_name(unsigned number)
{
    vh_library_logical name = { "HLP$LIBRARY" };
    if (number > 0)
        snprintf(name.text, sizeof name.text, "HLP$LIBRARY_%u", number);
    return name;
}

vh_logicals *vh_logicals_new(const char *help_folder, const vh_reporter *reporter)
{
    vh_logicals *logicals = malloc(sizeof *logicals);
    char *folder = strdup(help_folder ? help_folder : VH_HELP_DIR);
    if (!logicals || !folder) {
        free(logicals);
        free(folder);
        return NULL;
    }
    *logicals = (vh_logicals){ .help_folder = folder, .reporter = reporter };
    return logicals;
}

void vh_logicals_report_to(vh_logicals *logicals, const vh_reporter *reporter)
{
    logicals->reporter = reporter;
}

void vh_logicals_defer_help_folder(vh_logicals *logicals, vh_folder_finder *find,
                                   const char *argument)
{
    logicals->find_help_folder = find;
    logicals->finder_argument = argument;
}

static const char *default_help_folder(vh_logicals *logicals)
{
    char *found =
        logicals->find_help_folder ? logicals->find_help_folder(logicals->finder_argument) : NULL;
    logicals->find_help_folder = NULL;
    if (found) {
        free(logicals->help_folder);
        logicals->help_folder = found;
    }
    return logicals->help_folder;
}

void vh_logicals_forget(vh_logicals *logicals, vh_table table)
{
    name_table *names = &logicals->tables[table];
    for (size_t i = 0; i < names->definitions.count; i++) {
        free(names->definitions.items[i].name);
        free(names->definitions.items[i].value);
    }
    free(names->definitions.items);
    vh_map_free(&names->positions);
    *names = (name_table){ .path = names->path };
}

void vh_logicals_free(vh_logicals *logicals)
{
    if (!logicals)
        return;
    for (vh_table table = 0; table < VH_TABLE_COUNT; table++) {
        vh_logicals_forget(logicals, table);
        free(logicals->tables[table].path);
    }
    free(logicals->help_folder);
    free(logicals);
}

static const char *setting(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

static const char *system_folder(void)
{
    const char *folder = setting("VMSHELP_SYSCONFDIR");
    return folder ? folder : VH_SYSCONF_DIR;
}

static char *process_table_path(void)
{
    return vh_xdg_path("XDG_CONFIG_HOME", ".config", TABLE_FILE);
}

static char *group_table_path(void)
{
    enum { ROOM_FOR_MEMBERS = 1 << 20 };
    struct group entry, *group = NULL;
    char *details = malloc(ROOM_FOR_MEMBERS);
    if (details)
        getgrgid_r(getgid(), &entry, details, ROOM_FOR_MEMBERS, &group);
    char *path = group ? vh_format("%s/" TABLE_FILE ".%s", system_folder(), group->gr_name)
                       : vh_format("%s/" TABLE_FILE ".%u", system_folder(), (unsigned)getgid());
    free(details);
    return path;
}

const char *vh_logicals_path(vh_logicals *logicals, vh_table table)
{
    char **path = &logicals->tables[table].path;
    if (!*path && table == VH_SYSTEM_TABLE)
        *path = vh_format("%s/" TABLE_FILE, system_folder());
    else if (!*path)
        *path = table == VH_GROUP_TABLE ? group_table_path() : process_table_path();
    return *path;
}

/* Finding the group's name takes longer than showing a topic, and most systems have no need. */
static bool may_have_group_tables(void)
{
    DIR *folder = opendir(system_folder());
    if (!folder)
        return access(system_folder(), X_OK) == 0;
    bool found = false;
    for (const struct dirent *entry; !found && (entry = readdir(folder));)
        found = vh_str_starts(vh_str_of(entry->d_name), VH_STR(TABLE_FILE "."));
    closedir(folder);
    return found;
}

/* A later definition of a name takes the place of an earlier one. */
static vh_status define(name_table *names, vh_buffer *name, vh_buffer *value, vh_error *error)
{
    size_t *position = vh_map_add(&names->positions, vh_buffer_str(name));
    if (!position || !vh_array_reserve(&names->definitions) || name->failed || value->failed)
        return vh_fail_memory(error);
    if (!*position) {
        names->definitions.items[names->definitions.count++] =
            (vh_definition){ vh_buffer_take(name), NULL };
        *position = names->definitions.count;
    }
    vh_definition *definition = &names->definitions.items[*position - 1];
    free(definition->value);
    definition->value = vh_buffer_take(value);
    return VH_OK;
}

static vh_status read_table(name_table *names, const vh_reporter *reporter, vh_error *error)
{
    vh_text_file file;
    vh_status status = vh_text_open(&file, names->path, NULL, error);
    for (vh_str line; status == VH_OK && vh_text_next(&file, &line);) {
        vh_buffer name = { 0 }, value = { 0 };
        vh_table_line kind = vh_table_line_parse(line, &name, &value);
        if (kind == VH_TABLE_DEFINITION)
            status = define(names, &name, &value, error);
        else if (kind == VH_TABLE_MALFORMED)
            vh_report(reporter, names->path, file.line, MSG_BAD_TABLE_LINE);
        vh_buffer_free(&name);
        vh_buffer_free(&value);
    }
    vh_text_close(&file);
    return status;
}

/* A table that cannot be read must not keep anyone from their help, so that is only a warning. */
static const name_table *loaded(vh_logicals *logicals, vh_table table)
{
    name_table *names = &logicals->tables[table];
    if (names->is_loaded)
        return names;
    names->is_loaded = true;
    if ((table == VH_GROUP_TABLE && !may_have_group_tables()) ||
        !vh_logicals_path(logicals, table) || access(names->path, F_OK) != 0)
        return names;
    vh_error error;
    if (read_table(names, logicals->reporter, &error) != VH_OK) {
        error.status = VH_OK;
        vh_report_error(logicals->reporter, 'W', &error);
    }
    return names;
}

const vh_definition *vh_logicals_stored(vh_logicals *logicals, vh_table table, size_t *count)
{
    const name_table *names = loaded(logicals, table);
    *count = names->definitions.count;
    return names->definitions.items;
}

/* Tries the name as it is, and then with _ for $. The buffer is changed. */
static const char *from_environment_as(vh_buffer *name)
{
    const char *value = setting(vh_buffer_text(name));
    for (size_t i = 0; i < name->length; i++)
        if (name->data[i] == '$')
            name->data[i] = '_';
    return value ? value : setting(vh_buffer_text(name));
}

const char *vh_logicals_environment(vh_str name)
{
    vh_buffer spelling = { 0 };
    vh_buffer_add(&spelling, name);
    const char *value = from_environment_as(&spelling);
    vh_buffer_clear(&spelling);
    vh_add_usual_name(&spelling, name);
    if (!value)
        value = from_environment_as(&spelling);
    vh_buffer_free(&spelling);
    return value;
}

const char *vh_logicals_get(vh_logicals *logicals, vh_table table, vh_str name)
{
    if (!vh_is_logical_name(name))
        return NULL;
    const char *value = table == VH_PROCESS_TABLE ? vh_logicals_environment(name) : NULL;
    if (value)
        return value;
    const name_table *names = loaded(logicals, table);
    vh_buffer usual = { 0 };
    vh_add_usual_name(&usual, name);
    const size_t *position = vh_map_find(&names->positions, vh_buffer_str(&usual));
    vh_buffer_free(&usual);
    return position && *position ? names->definitions.items[*position - 1].value : NULL;
}

/* What VMS defines for every process, and command files take for granted. */
static const struct {
    const char *name, *value;
} standard_names[] = {
    { "SYS$DISK", "./" },    { "SYS$ERROR", "/dev/stderr" },
    { "SYS$LOGIN", "~/" },   { "SYS$OUTPUT", "/dev/stdout" },
    { "SYS$SCRATCH", "~/" },
};

const char *vh_logicals_translate(vh_logicals *logicals, vh_str name)
{
    for (vh_table table = 0; table < VH_TABLE_COUNT; table++) {
        const char *value = vh_logicals_get(logicals, table, name);
        if (value)
            return value;
    }
    for (size_t i = 0; i < ARRAY_LENGTH(standard_names); i++)
        if (vh_str_equal_folded(name, vh_str_of(standard_names[i].name)))
            return standard_names[i].value;
    return vh_str_equal_folded(name, VH_STR("SYS$HELP")) ? default_help_folder(logicals) : NULL;
}

unsigned vh_logicals_first_gap(vh_logicals *logicals, vh_table table)
{
    unsigned number = 0;
    while (number <= VH_LAST_USER_LIBRARY &&
           vh_logicals_get(logicals, table, vh_str_of(vh_user_library_name(number).text)))
        number++;
    return number;
}
