#include <vmshelp/library.h>

#include "api/call.h"
#include "archive/path.h"
#include "input/help_line.h"
#include "store/update.h"

#include <stdlib.h>

_Static_assert((int)VH_MACRO_LIBRARY == VH_TYPE_MACRO && (int)VH_HELP_LIBRARY == VH_TYPE_HELP &&
                   (int)VH_TEXT_LIBRARY == VH_TYPE_TEXT,
               "a type is passed through as it is");

struct vh_library {
    vh_store *store;
};

static vh_status wrap(vh_store *store, vh_library **out, vh_error *error)
{
    *out = malloc(sizeof **out);
    if (!*out) {
        vh_store_close(store);
        return vh_fail_memory(error);
    }
    (*out)->store = store;
    return VH_OK;
}

vh_status vh_library_open(const char *path, vh_library **out, vh_error *error)
{
    error = OR_DISCARD(error);
    REQUIRE(out, error);
    *out = NULL;
    REQUIRE(path, error);
    vh_store *store;
    VH_TRY(vh_store_open(path, NULL, &store, error));
    return wrap(store, out, error);
}

vh_status vh_library_update(const char *path, vh_library **out, vh_error *error)
{
    error = OR_DISCARD(error);
    REQUIRE(out, error);
    *out = NULL;
    REQUIRE(path, error);
    VH_TRY(vh_path_require_outside(path, error));
    vh_store *store;
    VH_TRY(vh_store_update(path, &store, error));
    return wrap(store, out, error);
}

vh_status vh_library_create(const char *path, int type, vh_library **out, vh_error *error)
{
    error = OR_DISCARD(error);
    REQUIRE(out, error);
    *out = NULL;
    REQUIRE(path, error);
    if (type != VH_MACRO_LIBRARY && type != VH_HELP_LIBRARY && type != VH_TEXT_LIBRARY)
        return vh_fail(error, MSG_CANNOT_CREATE, path, type);
    VH_TRY(vh_path_require_outside(path, error));
    vh_store *store;
    VH_TRY(vh_store_create(path, &vh_type_of((unsigned)type)->layout, &store, error));
    return wrap(store, out, error);
}

vh_status vh_library_commit(vh_library *library, vh_error *error)
{
    error = OR_DISCARD(error);
    REQUIRE(library, error);
    return vh_store_commit(library->store, error);
}

void vh_library_close(vh_library *library)
{
    if (library)
        vh_store_close(library->store);
    free(library);
}

int vh_library_type(const vh_library *library)
{
    return library ? vh_store_header(library->store)->type : VH_TYPE_UNKNOWN;
}

size_t vh_library_count(const vh_library *library)
{
    return library ? vh_store_header(library->store)->module_count : 0;
}

static vh_status visit_lines(const vh_lines *lines, vh_text_visitor *visit, void *context,
                             vh_error *error)
{
    vh_caller visitor = { .visit = visit, .context = context };
    vh_status status = VH_OK;
    for (size_t i = 0; status == VH_OK && i < vh_lines_count(lines); i++)
        status = vh_caller_visit(&visitor, 0, vh_lines_at(lines, i), error);
    vh_buffer_free(&visitor.text);
    return status;
}

/* The names are collected first, which leaves the visitor free to change the index. */
vh_status vh_library_names(vh_library *library, const char *pattern, vh_text_visitor *visit,
                           void *context, vh_error *error)
{
    error = OR_DISCARD(error);
    REQUIRE(library && visit, error);
    vh_lines names = { 0 };
    vh_status status = (pattern ? vh_store_match : vh_store_walk)(
        library->store, VH_MODULE_INDEX, vh_str_of(pattern), vh_keys_collect, &names, error);
    if (status == VH_OK)
        status = visit_lines(&names, visit, context, error);
    vh_lines_free(&names);
    return status;
}

vh_status vh_library_read(vh_library *library, const char *name, vh_text_visitor *visit,
                          void *context, vh_error *error)
{
    error = OR_DISCARD(error);
    REQUIRE(library && name && visit, error);
    vh_entry entry;
    VH_TRY(vh_store_find(library->store, VH_MODULE_INDEX, vh_str_of(name), &entry, error));

    vh_lines records = { 0 };
    vh_status status = vh_store_read_module(library->store, entry.rfa, &records, error);
    if (status == VH_OK)
        status = visit_lines(&records, visit, context, error);
    vh_lines_free(&records);
    return status;
}

static bool is_key_line_of(vh_str line, vh_str name)
{
    vh_help_line key = vh_help_classify(line);
    return key.kind == VH_HELP_KEY && key.level == 1 &&
           vh_str_equal_folded(vh_help_module_name(key.title), name);
}

static vh_status put_lines(vh_store *store, const char *name, const vh_lines *lines,
                           vh_error *error)
{
    const char *path = vh_store_path(store);
    uint8_t type = vh_store_header(store)->type;
    if (vh_type_of(type)->has_symbols)
        return vh_fail(error, MSG_NEEDS_SYMBOLS, path);
    if (type == VH_TYPE_HELP && !is_key_line_of(vh_lines_at(lines, 0), vh_str_of(name)))
        return vh_fail(error, MSG_NO_KEY_LINE, name, path, name);

    vh_module module = { .name = vh_str_of(name), .records = lines, .source = path };
    vh_put_options options = { .replace = true, .grow_keys = true };
    return vh_store_put(store, &module, &options, NULL, error);
}

vh_status vh_library_put(vh_library *library, const char *name, const vh_library_record *records,
                         size_t count, vh_error *error)
{
    error = OR_DISCARD(error);
    REQUIRE(library && name && (records || count == 0), error);
    for (size_t i = 0; i < count; i++)
        REQUIRE(records[i].data || records[i].length == 0, error);

    vh_lines lines = { 0 };
    for (size_t i = 0; i < count; i++)
        vh_lines_add(&lines, (vh_str){ records[i].data, records[i].length });
    if (count == 0) /* as VMS stores an empty file */
        vh_lines_add(&lines, VH_STR(""));

    vh_status status = vh_lines_status(&lines, error);
    if (status == VH_OK)
        status = put_lines(library->store, name, &lines, error);
    vh_lines_free(&lines);
    return status;
}

vh_status vh_library_delete(vh_library *library, const char *name, vh_error *error)
{
    error = OR_DISCARD(error);
    REQUIRE(library && name, error);
    return vh_store_delete(library->store, vh_str_of(name), error);
}
