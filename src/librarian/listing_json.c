/* --list --json. docs/librarian.md describes the fields. */
#include "librarian/select.h"

#include "base/encoding.h"
#include "base/json.h"
#include "input/architecture.h"
#include "input/describe.h"
#include "librarian/updates.h"

typedef struct {
    const librarian_job *job;
    FILE *stream;
    vh_buffer text;    /* not yet written */
    vh_buffer scratch; /* a string on its way to UTF-8 */
    vh_lines symbols;
    size_t items; /* so far, in the array of modules or of updates */
} json_listing;

static const char *type_name(uint8_t type)
{
    static const char *const names[] = {
        [VH_TYPE_HELP] = "help", [VH_TYPE_TEXT] = "text", [VH_TYPE_MACRO] = "macro"
    };
    if (vh_type_of(type)->has_symbols)
        return vh_type_of(type)->is_shareable ? "share" : "object";
    return type < ARRAY_LENGTH(names) && names[type] ? names[type] : "other";
}

static const char *truth(bool value)
{
    return value ? "true" : "false";
}

static void add_string_as(json_listing *list, const char *before, vh_str bytes,
                          const char *encoding)
{
    vh_buffer_clear(&list->scratch);
    vh_add_decoded_as(&list->scratch, bytes, encoding);
    vh_buffer_add_text(&list->text, before);
    vh_json_add_string(&list->text, vh_buffer_str(&list->scratch));
}

/* For bytes from the library. */
static void add_string(json_listing *list, const char *before, vh_str bytes)
{
    add_string_as(list, before, bytes, vh_encoding_for(list->job->encoding, bytes));
}

static void add_strings(json_listing *list, const char *key, const vh_lines *strings)
{
    vh_buffer_printf(&list->text, ", \"%s\": [", key);
    for (size_t i = 0; i < vh_lines_count(strings); i++)
        add_string(list, i > 0 ? ", " : "", vh_lines_at(strings, i));
    vh_buffer_add_char(&list->text, ']');
}

static void flush_text(json_listing *list)
{
    fputs(vh_buffer_text(&list->text), list->stream);
    vh_buffer_clear(&list->text);
}

static void begin_item(json_listing *list)
{
    flush_text(list);
    vh_buffer_add_text(&list->text, list->items++ > 0 ? ",\n    {" : "\n    {");
}

static void end_array(json_listing *list, const char *after)
{
    vh_buffer_printf(&list->text, "%s]%s", list->items > 0 ? "\n  " : "", after);
    list->items = 0;
}

static void add_header(json_listing *list)
{
    const vh_header *header = vh_store_header(list->job->store);
    vh_buffer *text = &list->text;
    add_string_as(list, "{\n  \"library\": ", vh_str_of(vh_store_path(list->job->store)), NULL);
    vh_buffer_printf(text, ",\n  \"type\": \"%s\"", type_name(header->type));
    if (vh_type_of(header->type)->has_symbols)
        vh_buffer_printf(text, ",\n  \"architecture\": \"%s\"",
                         vh_architecture_name(vh_architecture_of(header->type)));
    vh_buffer_printf(text, ",\n  \"format\": \"%u.%u\"", header->format, header->minor_format);
    add_string(list, ",\n  \"creator\": ", vh_str_of(header->creator));
    vh_buffer_printf(text, ",\n  \"created\": \"%s\"", vh_time_iso(header->created).text);
    vh_buffer_printf(text, ",\n  \"revised\": \"%s\"", vh_time_iso(header->updated).text);
    vh_buffer_printf(text, ",\n  \"key_size\": %u", header->indexes[VH_MODULE_INDEX].key_size);
    vh_buffer_printf(text, ",\n  \"reduced\": %s", truth(header->dcx_map_vbn != 0));
    vh_buffer_printf(text, ",\n  \"max_history\": %u", header->max_history);
}

static void add_object_details(json_listing *list, const vh_module_header *header)
{
    vh_buffer ident = { 0 };
    vh_module_add_ident(&ident, list->job->type, header);
    add_string(list, ", \"ident\": ", vh_buffer_str(&ident));
    list->text.failed |= ident.failed;
    vh_buffer_free(&ident);
    vh_buffer_printf(&list->text, ", \"selective_search\": %s",
                     truth(vh_module_status(header) & VH_OBJECT_SELECTIVE));
    add_strings(list, "symbols", &list->symbols);
}

static vh_status add_module(void *context, const selected_module *module, vh_error *error)
{
    json_listing *list = context;
    bool has_symbols = vh_type_of(list->job->type)->has_symbols;
    if (has_symbols)
        VH_TRY(select_symbols(list->job, module->rfa, &list->symbols, error));

    begin_item(list);
    add_string(list, "\"name\": ", module->name);
    vh_buffer_printf(&list->text, ", \"inserted\": \"%s\"",
                     vh_time_iso(module->header.inserted).text);
    if (has_symbols)
        add_object_details(list, &module->header);
    vh_buffer_add_char(&list->text, '}');
    return VH_OK;
}

static void add_update(void *context, const vh_update *update, const char *action)
{
    json_listing *list = context;
    begin_item(list);
    vh_buffer_printf(&list->text, "\"time\": \"%s\", \"action\": \"%s\"",
                     vh_time_iso(update->time).text, action);
    add_string(list, ", \"user\": ", update->user);
    add_strings(list, "modules", &update->names);
    vh_buffer_add_char(&list->text, '}');
}

static vh_status print_json(json_listing *list, vh_error *error)
{
    add_header(list);
    vh_buffer_add_text(&list->text, ",\n  \"modules\": [");
    VH_TRY(visit_selected(list->job, true, add_module, list, error));
    end_array(list, ",\n  \"history\": [");

    /* A library that is cut short loses its history first, and its listing must still be JSON. */
    vh_status status = visit_updates(list->job->store, add_update, list, error);
    if (status == VH_DAMAGED)
        vh_report_error(&list->job->reporter, 'E', error);
    else
        VH_TRY(status);
    end_array(list, "\n}\n");
    flush_text(list);
    VH_TRY(vh_buffer_status(&list->scratch, error));
    return vh_buffer_status(&list->text, error);
}

vh_status write_json_listing(librarian_job *job, FILE *stream, vh_error *error)
{
    json_listing list = { .job = job, .stream = stream };
    vh_status status = print_json(&list, error);
    vh_buffer_free(&list.text);
    vh_buffer_free(&list.scratch);
    vh_lines_free(&list.symbols);
    return status;
}
