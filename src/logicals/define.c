#include "logicals/define.h"

#include "base/atomic_file.h"
#include "base/file.h"
#include "base/home.h"
#include "base/messages.h"
#include "base/textfile.h"
#include "logicals/library_value.h"
#include "logicals/messages.h"
#include "logicals/table_line.h"

#include <string.h>

typedef struct {
    vh_logicals *logicals;
    vh_table table;
    const char *path;
    vh_atomic_file *replacement;
    unsigned moves_up_from; /* user libraries from this number on get one less; 0 for none */
} table_edit;

/* What was read before the lock was taken may be out of date. */
static vh_status begin(table_edit *edit, vh_error *error)
{
    edit->path = vh_logicals_path(edit->logicals, edit->table);
    if (!edit->path)
        return vh_fail(error, MSG_NO_TABLE);
    bool is_new = vh_file_stamp_of(edit->path).inode == 0; /* an old one keeps its owner */
    if (edit->table == VH_PROCESS_TABLE && is_new && vh_is_in_foreign_home(edit->path))
        return vh_fail(error, MSG_FOREIGN_HOME, edit->path);
    VH_TRY(edit->table == VH_PROCESS_TABLE ? vh_path_make_private_folders(edit->path, error)
                                           : vh_path_make_folders(edit->path, error));
    VH_TRY(vh_atomic_file_begin(edit->path, &edit->replacement, error));
    vh_logicals_forget(edit->logicals, edit->table);
    return VH_OK;
}

static vh_status end(table_edit *edit, vh_status status)
{
    vh_atomic_file_close(edit->replacement);
    vh_logicals_forget(edit->logicals, edit->table);
    return status;
}

/* The n of HLP$LIBRARY_n, or 0 for any other name. */
static unsigned library_number(vh_str name)
{
    uint64_t number = 0;
    vh_str_number(vh_str_from(name, vh_str_find(name, "_") + 1), VH_LAST_USER_LIBRARY, &number);
    vh_library_logical usual = vh_user_library_name((unsigned)number);
    return vh_str_equal(name, vh_str_of(usual.text)) ? (unsigned)number : 0;
}

/* Copies a line to the new table, unless it defines the `changed` name. True if it does. */
static bool copy_line(const table_edit *edit, vh_str line, vh_str changed, vh_buffer *out)
{
    vh_buffer name = { 0 }, value = { 0 }, usual = { 0 };
    vh_add_usual_name(&usual, changed);
    bool is_definition = vh_table_line_parse(line, &name, &value) == VH_TABLE_DEFINITION;
    bool is_changed = is_definition && vh_str_equal(vh_buffer_str(&name), vh_buffer_str(&usual));
    unsigned number = is_definition ? library_number(vh_buffer_str(&name)) : 0;
    if (edit->moves_up_from > 0 && number >= edit->moves_up_from) {
        vh_library_logical earlier = vh_user_library_name(number - 1);
        vh_table_line_add(out, vh_str_of(earlier.text), vh_buffer_str(&value));
    } else if (!is_changed) {
        vh_buffer_add(out, line);
        vh_buffer_add_char(out, '\n');
    }
    out->failed |= name.failed || value.failed || usual.failed;
    vh_buffer_free(&name);
    vh_buffer_free(&value);
    vh_buffer_free(&usual);
    return is_changed;
}

/* An empty value removes the name. */
static vh_status compose(const table_edit *edit, vh_str name, vh_str value, vh_buffer *out,
                         vh_error *error)
{
    vh_text_file file;
    vh_status status = vh_text_open(&file, edit->path, NULL, error);
    bool found = false;
    for (vh_str line; status == VH_OK && vh_text_next(&file, &line);) {
        if (!copy_line(edit, line, name, out))
            continue;
        if (!found && value.length > 0)
            vh_table_line_add(out, name, value);
        found = true;
    }
    vh_text_close(&file);
    if (status != VH_OK && status != VH_NO_FILE)
        return status;
    if (!found && value.length == 0)
        return vh_fail(error, MSG_NOT_DEFINED, VH_STR_ARG(name), edit->path);
    if (!found)
        vh_table_line_add(out, name, value);
    return vh_buffer_status(out, error);
}

static vh_status rewrite(const table_edit *edit, vh_str name, vh_str value, vh_error *error)
{
    vh_buffer text = { 0 };
    vh_status status = compose(edit, name, value, &text, error);
    int problem = status == VH_OK ? vh_file_write_at(vh_atomic_file_fd(edit->replacement), 0,
                                                     vh_buffer_str(&text))
                                  : 0;
    vh_buffer_free(&text);
    if (problem)
        return vh_fail_system(error, problem, MSG_WRITE, edit->path);
    return status == VH_OK ? vh_atomic_file_commit(edit->replacement, NULL, error) : status;
}

static vh_status check_value(vh_str name, vh_str value, vh_error *error)
{
    if (value.length == 0 || vh_str_find(value, "\r\n") < value.length)
        return vh_fail(error, MSG_BAD_VALUE, VH_STR_ARG(name));
    return VH_OK;
}

static vh_status set(vh_logicals *logicals, vh_table table, vh_str name, vh_str value,
                     vh_error *error)
{
    if (vh_str_ends(name, VH_STR(":"))) /* as DCL's ASSIGN allows */
        name.length--;
    if (!vh_is_logical_name(name))
        return vh_fail(error, MSG_BAD_NAME, VH_STR_ARG(name));
    table_edit edit = { .logicals = logicals, .table = table };
    vh_status status = begin(&edit, error);
    return end(&edit, status == VH_OK ? rewrite(&edit, name, value, error) : status);
}

vh_status vh_logicals_define(vh_logicals *logicals, vh_table table, vh_str name, vh_str value,
                             vh_error *error)
{
    VH_TRY(check_value(name, value, error));
    return set(logicals, table, name, value, error);
}

vh_status vh_logicals_deassign(vh_logicals *logicals, vh_table table, vh_str name, vh_error *error)
{
    return set(logicals, table, name, VH_STR(""), error);
}

static vh_status take_free_name(const table_edit *edit, const char *path, vh_library_logical *name,
                                vh_error *error)
{
    for (unsigned number = 0; number <= VH_LAST_USER_LIBRARY; number++) {
        *name = vh_user_library_name(number);
        const char *value = vh_logicals_get(edit->logicals, edit->table, vh_str_of(name->text));
        if (value && !vh_str_equal(vh_library_value_file(value), vh_library_value_file(path)))
            continue;
        bool recodes = vh_library_value_encoding(path) &&
                       !vh_str_equal_folded(vh_str_of(value), vh_str_of(path));
        if (!value || recodes)
            return rewrite(edit, vh_str_of(name->text), vh_str_of(path), error);
        return vh_fail(error, MSG_ALREADY_LISTED, value, name->text, vh_table_name(edit->table));
    }
    return vh_fail(error, MSG_LIST_FULL, vh_table_name(edit->table), VH_LAST_USER_LIBRARY);
}

vh_status vh_logicals_add_library(vh_logicals *logicals, vh_table table, const char *path,
                                  vh_library_logical *name, vh_error *error)
{
    VH_TRY(check_value(VH_STR("HLP$LIBRARY"), vh_str_of(path), error));
    table_edit edit = { .logicals = logicals, .table = table };
    vh_status status = begin(&edit, error);
    return end(&edit, status == VH_OK ? take_free_name(&edit, path, name, error) : status);
}

static vh_status drop_library(table_edit *edit, const char *value, vh_error *error)
{
    for (unsigned number = 0; number <= VH_LAST_USER_LIBRARY; number++) {
        vh_library_logical name = vh_user_library_name(number);
        const char *own = vh_logicals_get(edit->logicals, edit->table, vh_str_of(name.text));
        if (!own || strcmp(own, value) != 0)
            continue;
        if (edit->table == VH_PROCESS_TABLE && vh_logicals_environment(vh_str_of(name.text)))
            return vh_fail(error, MSG_FROM_ENVIRONMENT, value, name.text);
        edit->moves_up_from = number + 1;
        return rewrite(edit, vh_str_of(name.text), VH_STR(""), error);
    }
    return vh_fail(error, MSG_NOT_LISTED, value, vh_table_name(edit->table));
}

vh_status vh_logicals_remove_library(vh_logicals *logicals, vh_table table, const char *value,
                                     vh_error *error)
{
    table_edit edit = { .logicals = logicals, .table = table };
    vh_status status = begin(&edit, error);
    return end(&edit, status == VH_OK ? drop_library(&edit, value, error) : status);
}
