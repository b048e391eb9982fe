/* library_book.c - a library file as a book. Its modules are read as they are needed. */
#include "help/book_format.h"
#include "help/messages.h"
#include "input/describe.h"
#include "store/sample.h"

static vh_status describe(vh_store *store, bool any_type, vh_book_contents *out, vh_error *error)
{
    out->type = vh_store_header(store)->type;
    if (out->type == VH_TYPE_HELP || any_type)
        return VH_OK;
    return vh_fail(error, MSG_NOT_HELP, vh_store_path(store), vh_type_of(out->type)->description);
}

static vh_status open_library(vh_file_source *file, const vh_book_options *options,
                              const vh_reporter *reporter, vh_book_contents *out, vh_error *error)
{
    vh_store *store;
    VH_TRY(vh_store_open_source(file, reporter, &store, error));
    out->state = store;
    out->encoding = options->encoding;
    return describe(store, options->any_type, out, error);
}

/* An index that is sorted with regard to case cannot seek a prefix in any case. */
static vh_status walk_library(void *store, vh_str prefix, vh_entry_visitor *visit, void *context,
                              vh_error *error)
{
    unsigned flags = vh_store_header(store)->indexes[VH_MODULE_INDEX].flags;
    bool heeds_case = (flags & VH_KEYS_KEEP_CASE) && !(flags & VH_KEYS_FOLD_STORED);
    return vh_store_walk(store, VH_MODULE_INDEX, heeds_case ? VH_STR("") : prefix, visit, context,
                         error);
}

static vh_status read_module(void *store, vh_rfa module, vh_lines *records, vh_error *error)
{
    if (vh_type_of(vh_store_header(store)->type)->is_text)
        return vh_store_read_module(store, module, records, error);
    return vh_module_describe(store, module, records, error);
}

static vh_status twin_library(void *store, void **out, vh_error *error)
{
    vh_store *twin;
    VH_TRY(vh_store_open_twin(store, &twin, error));
    *out = twin;
    return VH_OK;
}

static void close_library(void *store)
{
    vh_store_close(store);
}

const vh_book_format vh_library_format = {
    .edit_method = VH_EDIT_MODULE,
    .claims = vh_store_claims,
    .open = open_library,
    .walk = walk_library,
    .read = read_module,
    .sample = vh_store_sample,
    .twin = twin_library,
    .close = close_library,
};

vh_status vh_library_contents(vh_store *store, vh_book_contents *out, vh_error *error)
{
    static const vh_book_format borrowed = { .walk = walk_library,
                                             .read = read_module,
                                             .sample = vh_store_sample };
    *out = (vh_book_contents){ .format = &borrowed, .state = store };
    return describe(store, false, out, error);
}
