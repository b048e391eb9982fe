/* logicals.h - the process, group and system tables of logical names. */
#ifndef LOGICALS_LOGICALS_H
#define LOGICALS_LOGICALS_H

#include "base/status.h"
#include "base/str.h"

typedef struct vh_logicals vh_logicals;

typedef enum { VH_PROCESS_TABLE, VH_GROUP_TABLE, VH_SYSTEM_TABLE, VH_TABLE_COUNT } vh_table;

/* "process", "group" or "system". */
const char *vh_table_name(vh_table table);

/* `help_folder` is SYS$HELP where no table defines it; NULL means the installed data folder. A
 * table's file is read when it is first needed, and its bad lines go to the reporter, which must
 * outlive the tables. NULL if memory ran out. */
vh_logicals *vh_logicals_new(const char *help_folder, const vh_reporter *reporter);

/* For a default SYS$HELP that is costly to find: the function is called once, if it is ever
 * needed, and gives a string to be freed, or NULL to keep the earlier default. */
typedef char *vh_folder_finder(const char *argument);
void vh_logicals_defer_help_folder(vh_logicals *logicals, vh_folder_finder *find,
                                   const char *argument);

/* Changes who hears of bad lines. */
void vh_logicals_report_to(vh_logicals *logicals, const vh_reporter *reporter);

/* Accepts NULL. */
void vh_logicals_free(vh_logicals *logicals);

/* The value in one table, or NULL. Case is ignored, and in the environment _ may stand for $. */
const char *vh_logicals_get(vh_logicals *logicals, vh_table table, vh_str name);

/* The part of that which the environment gives the process table. */
const char *vh_logicals_environment(vh_str name);

/* The value in the first table that has the name, or NULL. */
const char *vh_logicals_translate(vh_logicals *logicals, vh_str name);

/* The table's file, which may not exist. NULL if it has no place, as when HOME is not set. */
const char *vh_logicals_path(vh_logicals *logicals, vh_table table);

typedef struct {
    char *name, *value;
} vh_definition;

/* What the table's file defines, in its order. */
const vh_definition *vh_logicals_stored(vh_logicals *logicals, vh_table table, size_t *count);

/* Makes the next question read the table's file again. Its earlier values become invalid. */
void vh_logicals_forget(vh_logicals *logicals, vh_table table);

enum { VH_LAST_USER_LIBRARY = 999 };

typedef struct {
    char text[24];
} vh_library_logical;

/* HLP$LIBRARY for 0, then HLP$LIBRARY_1 and so on. */
vh_library_logical vh_user_library_name(unsigned number);

/* The first of those numbers that the table lacks. No library after it is searched. */
unsigned vh_logicals_first_gap(vh_logicals *logicals, vh_table table);

#endif
