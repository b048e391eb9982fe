/* source_book.c - a help source as a book. Its modules are held in memory, in the order that an
 * index has, and a module's address is its position in that order. */
#include "help/book_format.h"
#include "input/help_source.h"

#include <stdlib.h>

typedef struct {
    char *name;
    size_t name_length;
    size_t first_record, record_count;
} source_module;

typedef struct {
    VH_ARRAY(source_module) modules;
    vh_lines records;
    vh_line_numbers line_numbers; /* in the file, of each record */
} source_book;

static vh_str name_of(const source_module *module)
{
    return (vh_str){ module->name, module->name_length };
}

static vh_status keep_module(void *context, const vh_module *module, vh_error *error)
{
    source_book *book = context;
    char *name = vh_array_reserve(&book->modules) ? vh_str_copy(module->name) : NULL;
    if (!name)
        return vh_fail_memory(error);
    size_t count = vh_lines_count(module->records);
    book->modules.items[book->modules.count++] =
        (source_module){ name, module->name.length, vh_lines_count(&book->records), count };
    for (size_t i = 0; i < count; i++)
        vh_lines_add(&book->records, vh_lines_at(module->records, i));
    return vh_lines_status(&book->records, error);
}

static int compare_modules(const void *a, const void *b)
{
    return vh_str_compare_folded(name_of(a), name_of(b));
}

/* A source has no mark of its own. Reading the file shows what else it may be. */
static bool claims_any_file(const vh_file_source *file)
{
    (void)file;
    return true;
}

/* Reading converts the text from the encoding that the user named, so the contents have none. */
static vh_status open_source(vh_file_source *file, const vh_book_options *options,
                             const vh_reporter *reporter, vh_book_contents *out, vh_error *error)
{
    source_book *book = out->state = calloc(1, sizeof *book);
    if (!book)
        return vh_fail_memory(error);
    out->type = VH_TYPE_HELP;
    vh_input input = { file, options->encoding, reporter, keep_module, book };
    vh_help_source_options reading = { &book->line_numbers, .takes_plain_text = true };
    vh_status status = vh_help_source_read_with(&input, &reading, error);
    if (status == VH_NOT_FOUND) { /* no topic at all is not the same as no such topic */
        error->severity = 'E';
        error->status = status = VH_WRONG_TYPE;
    }
    vh_array_sort(&book->modules, compare_modules);
    return status;
}

static vh_status walk_source(void *state, vh_str prefix, vh_entry_visitor *visit, void *context,
                             vh_error *error)
{
    const source_book *book = state;
    for (size_t i = 0; i < book->modules.count; i++) {
        vh_entry entry = { name_of(&book->modules.items[i]), { (uint32_t)i, 0 }, 0 };
        if (vh_str_starts_folded(entry.key, prefix))
            VH_TRY(visit(context, &entry, error));
    }
    return VH_OK;
}

static vh_status read_module(void *state, vh_rfa module, vh_lines *records, vh_error *error)
{
    const source_book *book = state;
    const source_module *found = &book->modules.items[module.vbn];
    vh_lines_clear(records);
    for (size_t i = 0; i < found->record_count; i++)
        vh_lines_add(records, vh_lines_at(&book->records, found->first_record + i));
    return vh_lines_status(records, error);
}

static size_t source_line(void *state, vh_rfa module, size_t line)
{
    const source_book *book = state;
    const source_module *found = &book->modules.items[module.vbn];
    size_t record = found->first_record + vh_min(line, found->record_count - 1);
    return vh_max(book->line_numbers.items[record], 1);
}

static void sample_source(void *state, vh_text_sample *sample)
{
    const source_book *book = state;
    vh_sample_add(sample, vh_buffer_str(&book->records.bytes));
}

static void close_source(void *state)
{
    source_book *book = state;
    if (!book)
        return;
    for (size_t i = 0; i < book->modules.count; i++)
        free(book->modules.items[i].name);
    free(book->modules.items);
    vh_lines_free(&book->records);
    free(book->line_numbers.items);
    free(book);
}

const vh_book_format vh_source_format = {
    .edit_method = VH_EDIT_FILE,
    .claims = claims_any_file,
    .open = open_source,
    .walk = walk_source,
    .read = read_module,
    .source_line = source_line,
    .sample = sample_source,
    .close = close_source,
};
