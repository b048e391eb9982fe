#include "help/book.h"

#include "base/file.h"
#include "base/styled.h"
#include "base/unicode.h"
#include "help/messages.h"
#include "help/source_book.h"
#include "input/describe.h"

#include <stdlib.h>
#include <string.h>

/* All that a reload replaces. */
typedef struct {
    vh_store *store; /* NULL for a source */
    vh_source_book source;
    bool is_listed;
    VH_ARRAY(vh_book_module) modules;
    vh_lines names; /* each module's key, then its title */
} contents;

struct vh_book {
    char *path, *name;
    vh_book_options options;
    bool borrows_store;
    vh_file_stamp stamp;
    unsigned edition;
    contents contents;
};

static void free_contents(const vh_book *book, contents *held)
{
    if (!book->borrows_store)
        vh_store_close(held->store);
    vh_source_book_free(&held->source);
    free(held->modules.items);
    vh_lines_free(&held->names);
}

static vh_status check_type(const vh_book *book, const vh_store *store, vh_error *error)
{
    uint8_t type = vh_store_header(store)->type;
    if (type == VH_TYPE_HELP || book->options.any_type)
        return VH_OK;
    return vh_fail(error, MSG_NOT_HELP, book->path, vh_type_of(type)->description);
}

static vh_status read_contents(vh_book *book, const vh_reporter *reporter, contents *out,
                               vh_error *error)
{
    book->stamp = vh_file_stamp_of(book->path);
    if (vh_store_claims_file(book->path)) {
        VH_TRY(vh_store_open(book->path, reporter, &out->store, error));
        return check_type(book, out->store, error);
    }
    vh_status status =
        vh_source_book_read(&out->source, book->path, book->options.encoding, reporter, error);
    if (status == VH_NOT_FOUND) { /* no topic at all is not the same as no such topic */
        error->severity = 'E';
        error->status = status = VH_WRONG_TYPE;
    }
    return status;
}

vh_status vh_book_reload(vh_book *book, const vh_reporter *reporter, vh_error *error)
{
    contents fresh = { 0 };
    vh_status status = book->borrows_store ? VH_OK : read_contents(book, reporter, &fresh, error);
    if (status != VH_OK || book->borrows_store) {
        free_contents(book, &fresh);
        return status;
    }
    free_contents(book, &book->contents);
    book->contents = fresh;
    book->edition++;
    return VH_OK;
}

static vh_book *new_book(const char *path)
{
    vh_buffer printable = { 0 }, name = { 0 };
    vh_add_printable(&printable, vh_path_name(vh_str_of(path)));
    vh_utf8_add_upper(&name, vh_buffer_str(&printable));
    vh_buffer_free(&printable);
    vh_book *book = calloc(1, sizeof *book);
    if (book)
        *book = (vh_book){ .path = strdup(path), .name = vh_buffer_take(&name) };
    vh_buffer_free(&name);
    if (book && book->path && book->name)
        return book;
    vh_book_close(book);
    return NULL;
}

static vh_status hand_over(vh_book *book, vh_status status, vh_book **out)
{
    *out = status == VH_OK ? book : NULL;
    if (status != VH_OK)
        vh_book_close(book);
    return status;
}

vh_status vh_book_open(const char *path, const vh_book_options *options,
                       const vh_reporter *reporter, vh_book **out, vh_error *error)
{
    vh_book *book = new_book(path);
    if (book)
        book->options = *options;
    return hand_over(book, book ? vh_book_reload(book, reporter, error) : vh_fail_memory(error),
                     out);
}

vh_status vh_book_borrow(vh_store *store, vh_book **out, vh_error *error)
{
    vh_book *book = new_book(vh_store_path(store));
    if (book) {
        book->borrows_store = true;
        book->contents.store = store;
    }
    return hand_over(book, book ? check_type(book, store, error) : vh_fail_memory(error), out);
}

void vh_book_close(vh_book *book)
{
    if (!book)
        return;
    free_contents(book, &book->contents);
    free(book->path);
    free(book->name);
    free(book);
}

const char *vh_book_path(const vh_book *book)
{
    return book->path;
}

const char *vh_book_name(const vh_book *book)
{
    return book->name;
}

bool vh_book_is_source(const vh_book *book)
{
    return !book->contents.store;
}

uint8_t vh_book_type(const vh_book *book)
{
    return book->contents.store ? vh_store_header(book->contents.store)->type : VH_TYPE_HELP;
}

bool vh_book_changed(const vh_book *book)
{
    return !book->borrows_store && !vh_file_stamp_equal(book->stamp, vh_file_stamp_of(book->path));
}

/* A source has been converted already, as it was read. */
static const char *stored_encoding(const vh_book *book)
{
    return book->contents.store ? book->options.encoding : NULL;
}

typedef struct {
    vh_book *book;
    vh_str prefix;
    vh_book_visitor *visit;
    void *context;
    vh_buffer title, upper;
} module_walk;

static vh_status visit_entry(void *context, const vh_entry *entry, vh_error *error)
{
    module_walk *walk = context;
    vh_buffer_clear(&walk->title);
    vh_buffer_clear(&walk->upper);
    vh_add_printable_as(&walk->title, entry->key, stored_encoding(walk->book));
    vh_book_module module = { entry->key, vh_buffer_str(&walk->title), entry->rfa };
    if (walk->prefix.length > 0)
        vh_utf8_add_upper(&walk->upper, module.title);
    if (walk->title.failed || walk->upper.failed)
        return vh_fail_memory(error);
    bool is_wanted = vh_str_starts(vh_buffer_str(&walk->upper), walk->prefix);
    return is_wanted ? walk->visit(walk->context, &module, error) : VH_OK;
}

/* An index can seek only what it spells and folds as a title does: plain ASCII, where ^ and <
 * may stand for control characters. */
static vh_str seekable_part(const vh_book *book, vh_str prefix)
{
    const vh_store *store = book->contents.store;
    unsigned flags = store ? vh_store_header(store)->indexes[VH_MODULE_INDEX].flags : VH_KEYS_UPPER;
    if ((flags & VH_KEYS_KEEP_CASE) && !(flags & VH_KEYS_FOLD_STORED))
        return VH_STR("");
    size_t length = 0;
    while (length < prefix.length && (unsigned char)prefix.data[length] < 0x80)
        length++;
    return vh_str_head(prefix, vh_min(length, vh_str_find(prefix, "^<")));
}

vh_status vh_book_walk(vh_book *book, vh_str prefix, vh_book_visitor *visit, void *context,
                       vh_error *error)
{
    module_walk walk = { book, prefix, visit, .context = context };
    vh_str start = seekable_part(book, prefix);
    vh_status status =
        book->contents.store
            ? vh_store_walk(book->contents.store, VH_MODULE_INDEX, start, visit_entry, &walk, error)
            : vh_source_book_walk(&book->contents.source, start, visit_entry, &walk, error);
    vh_buffer_free(&walk.title);
    vh_buffer_free(&walk.upper);
    return status;
}

static vh_status list_module(void *context, const vh_book_module *module, vh_error *error)
{
    contents *held = context;
    vh_lines_add(&held->names, module->key);
    vh_lines_add(&held->names, module->title);
    if (!vh_array_push(&held->modules, (vh_book_module){ .rfa = module->rfa }))
        return vh_fail_memory(error);
    return vh_lines_status(&held->names, error);
}

vh_status vh_book_modules(vh_book *book, const vh_book_module **out, size_t *count, vh_error *error)
{
    contents *held = &book->contents;
    *out = NULL;
    *count = 0;
    if (!held->is_listed) {
        held->modules.count = 0;
        vh_lines_clear(&held->names);
        VH_TRY(vh_book_walk(book, VH_STR(""), list_module, held, error));
        for (size_t i = 0; i < held->modules.count; i++) {
            held->modules.items[i].key = vh_lines_at(&held->names, 2 * i);
            held->modules.items[i].title = vh_lines_at(&held->names, 2 * i + 1);
        }
        held->is_listed = true;
    }
    *out = held->modules.items;
    *count = held->modules.count;
    return VH_OK;
}

vh_status vh_book_read(vh_book *book, const vh_book_module *module, vh_lines *records,
                       vh_error *error)
{
    vh_store *store = book->contents.store;
    if (!store)
        return vh_source_book_read_module(&book->contents.source, module->rfa, records, error);
    if (vh_type_of(vh_book_type(book))->is_text)
        return vh_store_read_module(store, module->rfa, records, error);
    return vh_module_describe(store, module->rfa, records, error);
}

vh_status vh_book_build(vh_book *book, const vh_book_module *module, vh_lines *records,
                        const vh_topic **out, vh_error *error)
{
    vh_tree_origin origin = { book, module->key, .edition = book->edition,
                              .has_keys = vh_book_type(book) == VH_TYPE_HELP,
                              .encoding = stored_encoding(book) };
    if (vh_book_is_source(book))
        origin.source_line = book->contents.source.modules.items[module->rfa.vbn].source_line;
    return vh_tree_build(&origin, records, out, error);
}

vh_status vh_book_load(vh_book *book, const vh_book_module *module, const vh_topic **out,
                       vh_error *error)
{
    *out = NULL;
    vh_lines records = { 0 };
    vh_status status = vh_book_read(book, module, &records, error);
    if (status == VH_OK)
        status = vh_book_build(book, module, &records, out, error);
    vh_lines_free(&records);
    return status;
}

typedef struct {
    const vh_tree *old;
    const vh_topic *found;
} module_search;

static vh_status load_if_same(void *context, const vh_book_module *module, vh_error *error)
{
    module_search *search = context;
    bool is_exact = vh_str_equal(module->key, search->old->key);
    if (!is_exact && (search->found || !vh_str_equal_folded(module->key, search->old->key)))
        return VH_OK;
    vh_topic_release(search->found);
    return vh_book_load(search->old->book, module, &search->found, error);
}

static bool is_alike(const vh_topic *a, const vh_topic *b)
{
    return a->is_qualifier == b->is_qualifier && vh_str_equal_folded(a->title, b->title);
}

/* Among siblings with one title, the position decides. *is_whole is false once a step is missing.
 */
static const vh_topic *counterpart(const vh_topic *old, const vh_topic *root, bool *is_whole)
{
    if (!old->parent)
        return root;
    const vh_topic *parent = counterpart(old->parent, root, is_whole), *found = NULL;
    size_t wanted = 0;
    for (const vh_topic *sibling = old->parent + 1; sibling <= old; sibling = sibling->end)
        wanted += is_alike(sibling, old);
    for (const vh_topic *sibling = parent + 1; *is_whole && wanted > 0 && sibling < parent->end;
         sibling = sibling->end) {
        if (is_alike(sibling, old)) {
            found = sibling;
            wanted--;
        }
    }
    *is_whole = found != NULL;
    return found ? found : parent;
}

vh_status vh_topic_after_reload(const vh_topic *old, const vh_topic **out, vh_error *error)
{
    vh_book *book = old->tree->book;
    if (old->tree->edition == book->edition) {
        *out = vh_topic_hold(old);
        return VH_OK;
    }
    vh_buffer name = { 0 };
    vh_utf8_add_upper(&name, old->tree->topics.items->title);
    module_search search = { old->tree, NULL };
    vh_status status = vh_book_walk(book, vh_buffer_str(&name), load_if_same, &search, error);
    vh_buffer_free(&name);
    if (status != VH_OK)
        vh_topic_release(search.found);
    *out = status == VH_OK && search.found ? counterpart(old, search.found, &(bool){ true }) : NULL;
    return status;
}
