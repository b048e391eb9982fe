#include "help/book.h"

#include "archive/path.h"
#include "base/comparable.h"
#include "base/scan.h"
#include "base/styled.h"
#include "base/unicode.h"
#include "help/book_format.h"
#include "help/messages.h"

#include <stdlib.h>
#include <string.h>

/* The first format that claims a file opens it. The last one claims any. */
static const vh_book_format *const formats[] = { &vh_library_format, &vh_source_format };

struct vh_book {
    char *path, *name;
    vh_book_options options;
    vh_book_contents contents;
    vh_file_encoding encoding;
    unsigned edition;
    vh_book *original; /* NULL except in a twin */

    char *disk_path;     /* NULL if the book cannot be read again */
    vh_file_stamp stamp; /* of that file, at the last attempt to read it */
    bool is_plain_file;
    uint64_t size;

    bool is_listed;
    VH_ARRAY(vh_book_module) modules;
    vh_lines names; /* each module's key, then its title */

    /* For a book of pages. */
    unsigned width;
    const vh_topic *latest; /* the module that was loaded last, held in case it is wanted again */
};

static void close_contents(const vh_book_contents *contents)
{
    if (contents->format && contents->format->close)
        contents->format->close(contents->state);
}

static const vh_book_format *format_of(const vh_file_source *file)
{
    size_t i = 0;
    while (i + 1 < ARRAY_LENGTH(formats) && !formats[i]->claims(file))
        i++;
    return formats[i];
}

static void set_contents(vh_book *book, const vh_book_contents *contents)
{
    book->contents = *contents;
    book->encoding = (vh_file_encoding){ .named = contents->encoding,
                                         .sampler = contents->format->sample,
                                         .file = contents->state,
                                         .reporter = book->encoding.reporter,
                                         .path = book->path };
}

static vh_status read_file(vh_book *book, vh_file_source *file, const vh_reporter *reporter,
                           vh_error *error)
{
    if (file->disk_path && !book->disk_path && !(book->disk_path = strdup(file->disk_path)))
        return vh_fail_memory(error);
    book->stamp = file->stamp;
    vh_book_contents fresh = { .format = format_of(file) };
    vh_status status = fresh.format->open(file, &book->options, reporter, &fresh, error);
    close_contents(status == VH_OK ? &book->contents : &fresh);
    VH_TRY(status);
    vh_file_source_spare_descriptor(file); /* a search list may have thousands of books */
    set_contents(book, &fresh);
    book->is_plain_file = file->is_plain_file;
    book->size = file->size;
    book->is_listed = false;
    book->edition++;
    return VH_OK;
}

static vh_status read_path(vh_book *book, const vh_reporter *reporter, vh_error *error)
{
    vh_file_source *file;
    VH_TRY(vh_path_open(book->path, &file, error));
    vh_status status = read_file(book, file, reporter, error);
    vh_file_source_release(file);
    return status;
}

vh_status vh_book_reload(vh_book *book, const vh_reporter *reporter, vh_error *error)
{
    if (!book->disk_path)
        return VH_OK;
    book->stamp = vh_file_stamp_of(book->disk_path); /* in case it will not even open */
    return read_path(book, reporter, error);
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

vh_status vh_book_open_source(vh_file_source *file, const char *name,
                              const vh_book_options *options, const vh_reporter *reporter,
                              vh_book **out, vh_error *error)
{
    *out = NULL;
    vh_book *book = new_book(file->name);
    if (!book)
        return vh_fail_memory(error);
    book->options = *options;
    book->encoding.reporter = reporter;
    if (name) {
        free(book->name);
        book->name = strdup(name);
    }
    vh_status status = book->name ? read_file(book, file, reporter, error) : vh_fail_memory(error);
    if (status == VH_OK)
        *out = book;
    else
        vh_book_close(book);
    return status;
}

vh_status vh_book_open(const char *path, const vh_book_options *options,
                       const vh_reporter *reporter, vh_book **out, vh_error *error)
{
    *out = NULL;
    vh_file_source *file;
    VH_TRY(vh_path_open(path, &file, error));
    vh_status status = vh_book_open_source(file, NULL, options, reporter, out, error);
    vh_file_source_release(file);
    return status;
}

vh_status vh_book_adopt(const char *path, const vh_book_contents *contents, vh_book **out,
                        vh_error *error)
{
    *out = new_book(path);
    if (!*out) {
        close_contents(contents);
        return vh_fail_memory(error);
    }
    set_contents(*out, contents);
    return VH_OK;
}

vh_status vh_book_borrow(vh_store *store, vh_book **out, vh_error *error)
{
    *out = NULL;
    vh_book_contents contents;
    VH_TRY(vh_library_contents(store, &contents, error));
    return vh_book_adopt(vh_store_path(store), &contents, out, error);
}

bool vh_book_can_twin(const vh_book *book)
{
    return book->contents.format->twin != NULL;
}

vh_status vh_book_twin(vh_book *book, vh_book **out, vh_error *error)
{
    *out = NULL;
    vh_book_contents contents = book->contents;
    VH_TRY(contents.format->twin(book->contents.state, &contents.state, error));
    VH_TRY(vh_book_adopt(book->path, &contents, out, error));
    (*out)->original = book;
    return VH_OK;
}

void vh_book_close(vh_book *book)
{
    if (!book)
        return;
    close_contents(&book->contents);
    vh_topic_release(book->latest);
    free(book->modules.items);
    vh_lines_free(&book->names);
    free(book->disk_path);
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

bool vh_book_is_named(const vh_book *book, vh_str name)
{
    return vh_str_equal_folded(vh_str_of(book->name), name);
}

const char *vh_book_disk_path(const vh_book *book)
{
    return book->disk_path;
}

vh_edit_method vh_book_edit_method(const vh_book *book)
{
    return book->is_plain_file ? book->contents.format->edit_method : VH_EDIT_NEVER;
}

uint8_t vh_book_type(const vh_book *book)
{
    return book->contents.type;
}

uint64_t vh_book_size(const vh_book *book)
{
    return book->size;
}

vh_file_encoding *vh_book_encoding(vh_book *book)
{
    return &book->encoding;
}

bool vh_book_changed(const vh_book *book)
{
    return book->disk_path && !vh_file_stamp_equal(book->stamp, vh_file_stamp_of(book->disk_path));
}

bool vh_book_has_pages(const vh_book *book)
{
    return book->contents.format->pages != NULL;
}

vh_status vh_book_check_whole(const vh_book *book, vh_error *error)
{
    const vh_page_format *pages = book->contents.format->pages;
    return pages ? vh_fail(error, MSG_TOO_COSTLY, pages->too_costly) : VH_OK;
}

void vh_book_set_width(vh_book *book, unsigned width)
{
    book->edition += vh_book_has_pages(book) && width != book->width;
    book->width = width;
}

size_t vh_book_group_of(const vh_book *book, vh_rfa module)
{
    return vh_book_has_pages(book) ? book->contents.format->pages->group_of(module) : 0;
}

typedef struct {
    vh_book *book;
    vh_book_visitor *visit;
    void *context;
    vh_buffer prefix, form; /* comparable */
    vh_buffer title;
    bool has_visited;
} module_walk;

static vh_status visit_entry(void *context, const vh_entry *entry, vh_error *error)
{
    module_walk *walk = context;
    vh_buffer_clear(&walk->title);
    vh_buffer_clear(&walk->form);
    vh_add_printable_as(&walk->title, entry->key,
                        vh_encoding_for(&walk->book->encoding, entry->key));
    vh_book_module module = { entry->key, vh_buffer_str(&walk->title), entry->rfa };
    if (walk->prefix.length > 0)
        vh_add_comparable(&walk->form, module.title, VH_ANY_CASE);
    if (walk->title.failed || walk->form.failed || walk->prefix.failed)
        return vh_fail_memory(error);
    if (!vh_str_starts(vh_buffer_str(&walk->form), vh_buffer_str(&walk->prefix)))
        return VH_OK;
    walk->has_visited = true;
    return walk->visit(walk->context, &module, error);
}

/* An index can seek only what it spells and folds as a title does: ASCII that was typed as such,
 * without ^ and <, which may stand for control characters. */
static vh_str seekable_part(vh_str form, vh_str typed)
{
    form = vh_str_head(form, vh_min(vh_ascii_length(form), vh_ascii_length(typed)));
    return vh_str_head(form, vh_str_find(form, "^<"));
}

/* A title may have a curly quote, a dash or a sharp s where the prefix has ASCII. */
static vh_str before_stand_in(vh_str form)
{
    size_t length = 0, most = vh_str_find(form, "'\"-");
    while (length < most && !vh_str_starts(vh_str_from(form, length), VH_STR("SS")))
        length++;
    return vh_str_head(form, length);
}

vh_status vh_book_walk(vh_book *book, vh_str prefix, vh_book_visitor *visit, void *context,
                       vh_error *error)
{
    module_walk walk = { book, visit, .context = context };
    vh_add_comparable(&walk.prefix, prefix, VH_ANY_CASE);
    vh_str sought = seekable_part(vh_buffer_str(&walk.prefix), prefix);
    const vh_book_contents *contents = &book->contents;
    vh_status status = contents->format->walk(contents->state, sought, visit_entry, &walk, error);
    vh_str wider = before_stand_in(sought);
    if (status == VH_OK && !walk.has_visited && wider.length < sought.length)
        status = contents->format->walk(contents->state, wider, visit_entry, &walk, error);
    vh_buffer_free(&walk.prefix);
    vh_buffer_free(&walk.form);
    vh_buffer_free(&walk.title);
    return status;
}

static vh_status list_module(void *context, const vh_book_module *module, vh_error *error)
{
    vh_book *book = context;
    vh_lines_add(&book->names, module->key);
    vh_lines_add(&book->names, module->title);
    if (!vh_array_push(&book->modules, (vh_book_module){ .rfa = module->rfa }))
        return vh_fail_memory(error);
    return vh_lines_status(&book->names, error);
}

static vh_status list_group(void *book, const vh_entry *group, vh_error *error)
{
    return list_module(book, &(vh_book_module){ group->key, group->key, group->rfa }, error);
}

/* Puts the groups first, and then the pages of each in turn. */
static vh_status sort_into_groups(vh_book *book, size_t group_count, vh_error *error)
{
    size_t count = book->modules.count, placed = 0;
    vh_book_module *sorted = calloc(vh_max(count, 1), sizeof *sorted);
    if (!sorted)
        return vh_fail_memory(error);
    for (size_t group = 0; group <= group_count; group++)
        for (size_t i = 0; i < count; i++)
            if (vh_book_group_of(book, book->modules.items[i].rfa) == group)
                sorted[placed++] = book->modules.items[i];
    memcpy(book->modules.items, sorted, count * sizeof *sorted);
    free(sorted);
    return VH_OK;
}

static vh_status read_list(vh_book *book, vh_error *error)
{
    const vh_page_format *pages = book->contents.format->pages;
    book->modules.count = 0;
    vh_lines_clear(&book->names);
    if (pages)
        VH_TRY(pages->walk_groups(book->contents.state, list_group, book, error));
    size_t group_count = book->modules.count;
    VH_TRY(vh_book_walk(book, VH_STR(""), list_module, book, error));
    for (size_t i = 0; i < book->modules.count; i++) {
        book->modules.items[i].key = vh_lines_at(&book->names, 2 * i);
        book->modules.items[i].title = vh_lines_at(&book->names, 2 * i + 1);
    }
    if (group_count > 0)
        VH_TRY(sort_into_groups(book, group_count, error));
    book->is_listed = true;
    return VH_OK;
}

vh_status vh_book_list(vh_book *book, const vh_rfa *above, const vh_book_module **out,
                       size_t *count, vh_error *error)
{
    *out = NULL;
    *count = 0;
    if (above && (!vh_book_has_pages(book) || vh_book_group_of(book, *above) > 0))
        return VH_OK;
    if (!book->is_listed)
        VH_TRY(read_list(book, error));
    const vh_book_module *all = book->modules.items;
    size_t group = 0, first = 0, total = book->modules.count;
    while (above && group < total && !vh_rfa_equal(all[group++].rfa, *above))
        continue;
    while (first < total && vh_book_group_of(book, all[first].rfa) < group)
        first++;
    while (first + *count < total && vh_book_group_of(book, all[first + *count].rfa) == group)
        ++*count;
    *out = *count > 0 ? all + first : NULL;
    return VH_OK;
}

vh_status vh_book_modules(vh_book *book, const vh_book_module **out, size_t *count, vh_error *error)
{
    *out = NULL;
    *count = 0;
    VH_TRY(vh_book_check_whole(book, error));
    return vh_book_list(book, NULL, out, count, error);
}

static bool has_keys(const vh_book *book)
{
    return vh_book_type(book) == VH_TYPE_HELP;
}

vh_status vh_book_read(vh_book *book, const vh_book_module *module, vh_module_text *text,
                       vh_error *error)
{
    const vh_book_format *format = book->contents.format;
    void *state = book->contents.state;
    if (format->pages)
        VH_TRY(format->pages->read(state, module->rfa, book->width, &text->records, error));
    else
        VH_TRY(format->read(state, module->rfa, &text->records, error));
    return vh_module_text_clean(text, module->key, &book->encoding, has_keys(book), error);
}

vh_status vh_book_build(vh_book *book, const vh_book_module *module, vh_module_text *text,
                        const vh_topic **out, vh_error *error)
{
    if (book->original)
        book = book->original;
    vh_tree_origin origin = { book,
                              module->key,
                              module->rfa,
                              .edition = book->edition,
                              .has_keys = has_keys(book),
                              .has_entries = vh_book_has_pages(book) };
    return vh_tree_build(&origin, text, out, error);
}

vh_status vh_book_load(vh_book *book, const vh_book_module *module, const vh_topic **out,
                       vh_error *error)
{
    const vh_tree *latest = book->latest ? book->latest->tree : NULL;
    if (latest && latest->edition == book->edition && vh_rfa_equal(latest->rfa, module->rfa)) {
        *out = vh_topic_hold(book->latest);
        return VH_OK;
    }
    *out = NULL;
    vh_module_text text = { 0 };
    vh_status status = vh_book_read(book, module, &text, error);
    if (status == VH_OK)
        status = vh_book_build(book, module, &text, out, error);
    vh_module_text_free(&text);
    if (status == VH_OK && vh_book_has_pages(book)) {
        vh_topic_release(book->latest);
        book->latest = vh_topic_hold(*out);
    }
    return status;
}

bool vh_book_has_page(vh_book *book, vh_str name)
{
    const vh_page_format *pages = book->contents.format->pages;
    vh_entry page;
    return pages &&
           pages->find(book->contents.state, &name, 1, &page, &(size_t){ 0 }, &(vh_error){ 0 }) ==
               VH_OK &&
           pages->group_of(page.rfa) > 0;
}

vh_status vh_book_load_page(vh_book *book, const vh_str *words, size_t count, const vh_topic **out,
                            size_t *taken, vh_error *error)
{
    const vh_page_format *pages = book->contents.format->pages;
    vh_entry page;
    *out = NULL;
    vh_status status =
        pages ? pages->find(book->contents.state, words, count, &page, taken, error) : VH_NOT_FOUND;
    if (status == VH_NOT_FOUND)
        return vh_fail(error, MSG_NO_DOCUMENTATION, VH_STR_ARG(words[0]));
    VH_TRY(status);
    char *key = vh_str_copy(page.key); /* reading the page may change what the format gave */
    vh_book_module module = { vh_str_of(key), vh_str_of(key), page.rfa };
    status = key ? vh_book_load(book, &module, out, error) : vh_fail_memory(error);
    free(key);
    return status;
}

size_t vh_topic_source_line(const vh_topic *topic)
{
    const vh_book *book = topic->tree->book;
    if (!book->contents.format->source_line || topic->tree->edition != book->edition)
        return 1;
    return book->contents.format->source_line(book->contents.state, topic->tree->rfa, topic->line);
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
    module_search search = { old->tree, NULL };
    vh_book_module same = { old->tree->key, old->tree->topics.items->title, old->tree->rfa };
    vh_status status = vh_book_has_pages(book) /* its pages keep their addresses */
                           ? vh_book_load(book, &same, &search.found, error)
                           : vh_book_walk(book, same.title, load_if_same, &search, error);
    if (status != VH_OK)
        vh_topic_release(search.found);
    *out = status == VH_OK && search.found ? counterpart(old, search.found, &(bool){ true }) : NULL;
    return status;
}
