/* /LIST, line for line as VMS prints it. */
#include "librarian/select.h"

#include "input/describe.h"
#include "librarian/columns.h"
#include "librarian/updates.h"
#include "term/print.h"

enum { DEFAULT_WIDTH = 80, FIELD_WIDTH = 16, USER_WIDTH = 12, COLUMN_GAP = 2, SECOND_COLUMN = 42 };

typedef struct {
    const librarian_job *job;
    const vh_type *type;
    column_writer writer;
    bool full, names;
    column_grid grid;
    vh_lines symbols;
} listing;

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

static void print_plain_line(column_writer *writer, const char *text)
{
    vh_buffer_add_text(&writer->line, text);
    columns_end_line(writer);
}

static void print_counts(column_writer *writer, const vh_header *header)
{
    vh_buffer *line = &writer->line;
    vh_buffer_printf(line, "Number of modules: %6u", (unsigned)header->module_count);
    columns_pad_to(writer, SECOND_COLUMN);
    vh_buffer_printf(line, "Max. key length:  %u", header->indexes[VH_MODULE_INDEX].key_size);
    columns_end_line(writer);

    uint32_t modules = (uint32_t)vh_min(header->module_count, header->key_count);
    vh_buffer_printf(line, "Other entries: %10u", (unsigned)(header->key_count - modules));
    columns_pad_to(writer, SECOND_COLUMN);
    vh_buffer_printf(line, "Preallocated index blocks: %6zu",
                     vh_max(header->last_reserved_vbn, 1) - 1);
    columns_end_line(writer);

    vh_buffer_printf(line, "Recoverable deleted blocks: %6u", (unsigned)header->free_blocks);
    columns_pad_to(writer, SECOND_COLUMN);
    vh_buffer_printf(line, "Total index blocks used: %8u", (unsigned)header->index_blocks);
    columns_end_line(writer);

    vh_buffer_printf(line, "Max. Number history records: %7u", header->max_history);
    columns_pad_to(writer, SECOND_COLUMN);
    vh_buffer_printf(line, "Library history records: %8u", header->history_count);
    columns_end_line(writer);
}

static void print_header(listing *list)
{
    column_writer *writer = &list->writer;
    const vh_header *header = vh_store_header(list->job->store);
    vh_buffer_printf(&writer->line, "Directory of %s library ", list->type->title);
    columns_add_path(writer, vh_str_of(vh_store_path(list->job->store)));
    vh_buffer_printf(&writer->line, " on %s", vh_time_vms(vh_time_now()).text);
    columns_end_line(writer);

    vh_buffer_printf(&writer->line,
                     "Creation date:  %s      Creator:  ", vh_time_vms(header->created).text);
    columns_add_name(writer, vh_str_of(header->creator));
    columns_end_line(writer);
    vh_buffer_printf(&writer->line, "Revision date:  %s      Library format:   %u.%u",
                     vh_time_vms(header->updated).text, header->format, header->minor_format);
    columns_end_line(writer);

    print_counts(writer, header);
    if (header->dcx_map_vbn)
        print_plain_line(writer, "Library is in DCX data reduced format");
    columns_end_line(writer);
}

/* Rows of names, and then an empty line. */
static void print_in_columns(listing *list, const vh_lines *names)
{
    for (size_t i = 0; i < vh_lines_count(names); i++) {
        if (!columns_next(&list->writer, list->grid))
            columns_end_line(&list->writer);
        columns_add_name(&list->writer, vh_lines_at(names, i));
    }
    if (vh_lines_count(names) > 0)
        columns_end_line(&list->writer);
    columns_end_line(&list->writer);
}

static void add_field(column_writer *writer, vh_str text, size_t width)
{
    size_t start = columns_position(writer);
    columns_add_name(writer, text);
    columns_pad_to(writer, start + width);
}

static vh_status print_object_details(listing *list, const selected_module *module, vh_error *error)
{
    column_writer *writer = &list->writer;
    vh_buffer ident = { 0 };
    vh_module_add_ident(&ident, list->job->type, &module->header);
    bool aligned = module->name.length < FIELD_WIDTH && ident.length < FIELD_WIDTH;
    size_t symbols = vh_lines_count(&list->symbols);

    add_field(writer, module->name, aligned ? FIELD_WIDTH : 0);
    vh_buffer_add_text(&writer->line, " Ident ");
    add_field(writer, vh_buffer_str(&ident), aligned ? FIELD_WIDTH : 0);
    vh_buffer_printf(&writer->line, " Inserted %s %zu symbol%s",
                     vh_time_vms(module->header.inserted).text, symbols, plural(symbols));
    columns_end_line(writer);
    if (vh_module_status(&module->header) & VH_OBJECT_SELECTIVE)
        print_plain_line(writer, "     Selectively searched");

    vh_status status = vh_buffer_status(&ident, error);
    vh_buffer_free(&ident);
    return status;
}

static vh_status print_module(void *context, const selected_module *module, vh_error *error)
{
    listing *list = context;
    column_writer *writer = &list->writer;
    bool has_details = list->full && list->type->has_symbols;
    if (has_details || list->names)
        VH_TRY(select_symbols(list->job, module->rfa, &list->symbols, error));

    if (list->names)
        vh_buffer_add_text(&writer->line, "Module ");
    if (has_details) {
        VH_TRY(print_object_details(list, module, error));
    } else {
        add_field(writer, module->name, list->full ? FIELD_WIDTH : 0);
        if (list->full)
            vh_buffer_printf(&writer->line, " inserted %s",
                             vh_time_vms(module->header.inserted).text);
        columns_end_line(writer);
    }
    if (list->names && vh_lines_count(&list->symbols) > 0)
        print_in_columns(list, &list->symbols);
    return VH_OK;
}

static void print_update(void *context, const vh_update *update, const char *action)
{
    listing *list = context;
    size_t count = vh_lines_count(&update->names);
    add_field(&list->writer, update->user, USER_WIDTH);
    vh_buffer_printf(&list->writer.line, " %-8s %3zu module%s on %s", action, count, plural(count),
                     vh_time_vms(update->time).text);
    columns_end_line(&list->writer);
    if (list->full)
        print_in_columns(list, &update->names);
}

static vh_status print_listing(listing *list, vh_error *error)
{
    const librarian_job *job = list->job;
    bool history = command_has(job->command, Q_HISTORY);
    print_header(list);
    if (list->full || !history)
        VH_TRY(visit_selected(job, list->full, print_module, list, error));
    if (!history || vh_store_header(job->store)->history_count == 0)
        return VH_OK;

    if (list->full) {
        columns_end_line(&list->writer);
        print_plain_line(&list->writer, "Library Update History");
        columns_end_line(&list->writer);
    }
    return visit_updates(job->store, print_update, list, error);
}

vh_status write_listing(librarian_job *job, FILE *stream, vh_error *error)
{
    const vh_type *type = vh_type_of(job->type);
    size_t width = job->request.width ? job->request.width : terminal_width(fileno(stream));
    size_t key_size = vh_store_header(job->store)->indexes[VH_MODULE_INDEX].key_size;
    listing list = {
        .job = job,
        .type = type,
        .writer = columns_open(stream, job->encoding),
        .full = command_has(job->command, Q_FULL),
        .names = command_has(job->command, Q_NAMES) && type->has_symbols,
        .grid = { .column_width = key_size + COLUMN_GAP, .margin = width ? width : DEFAULT_WIDTH },
    };
    vh_status status = print_listing(&list, error);
    vh_lines_free(&list.symbols);
    return columns_close(&list.writer, status, error);
}
