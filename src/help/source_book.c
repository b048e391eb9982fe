#include "help/source_book.h"

#include "input/help_source.h"

#include <stdlib.h>

static vh_str name_of(const vh_source_module *module)
{
    return (vh_str){ module->name, module->name_length };
}

static vh_status keep_module(void *context, const vh_module *module, vh_error *error)
{
    vh_source_book *book = context;
    char *name = vh_array_reserve(&book->modules) ? vh_str_copy(module->name) : NULL;
    if (!name)
        return vh_fail_memory(error);
    size_t count = vh_lines_count(module->records);
    book->modules.items[book->modules.count++] =
        (vh_source_module){ name, module->name.length, vh_lines_count(&book->records), count,
                            module->source_line };
    for (size_t i = 0; i < count; i++)
        vh_lines_add(&book->records, vh_lines_at(module->records, i));
    return vh_lines_status(&book->records, error);
}

static int compare_modules(const void *a, const void *b)
{
    return vh_str_compare_folded(name_of(a), name_of(b));
}

vh_status vh_source_book_read(vh_source_book *book, const char *path, const char *encoding,
                              const vh_reporter *reporter, vh_error *error)
{
    VH_TRY(vh_help_source_read(&(vh_input){ path, encoding, reporter, keep_module, book }, error));
    vh_array_sort(&book->modules, compare_modules);
    return VH_OK;
}

vh_status vh_source_book_walk(const vh_source_book *book, vh_str prefix, vh_entry_visitor *visit,
                              void *context, vh_error *error)
{
    for (size_t i = 0; i < book->modules.count; i++) {
        vh_entry entry = { name_of(&book->modules.items[i]), { (uint32_t)i, 0 }, 0 };
        if (vh_str_starts_folded(entry.key, prefix))
            VH_TRY(visit(context, &entry, error));
    }
    return VH_OK;
}

vh_status vh_source_book_read_module(const vh_source_book *book, vh_rfa module, vh_lines *records,
                                     vh_error *error)
{
    const vh_source_module *found = &book->modules.items[module.vbn];
    vh_lines_clear(records);
    for (size_t i = 0; i < found->record_count; i++)
        vh_lines_add(records, vh_lines_at(&book->records, found->first_record + i));
    return vh_lines_status(records, error);
}

void vh_source_book_free(vh_source_book *book)
{
    for (size_t i = 0; i < book->modules.count; i++)
        free(book->modules.items[i].name);
    free(book->modules.items);
    vh_lines_free(&book->records);
    *book = (vh_source_book){ 0 };
}
