/* manual_book.c - a page goes through render, paragraphs, split and outline to become a module.
 *
 * The page that man would show for a name has that name as its key, and the others of the name have
 * their section too: "printf" and "printf.3". The manual's sections are the book's groups. */
#include "manual/manual_book.h"

#include "config.h"

#include "base/file.h"
#include "help/book_format.h"
#include "manual/cache.h"
#include "manual/messages.h"
#include "manual/outline.h"
#include "manual/page_list.h"
#include "manual/split.h"
#include "store/types.h"

#include <stdlib.h>

static const struct {
    const char *key, *about;
} sections[] = {
    { "1 Commands", "Programs for any user." },
    { "2 System calls", "Functions that the kernel provides." },
    { "3 Libraries", "Functions that libraries provide." },
    { "4 Devices", "Special files, and their drivers." },
    { "5 Files", "The formats of files." },
    { "6 Games", "Games and toys." },
    { "7 Overviews", "Conventions, protocols and introductions." },
    { "8 Administration", "Programs for running the system." },
    { "9 Others", "The kernel's routines, and sections that have no number." },
};

enum { SECTION_COUNT = ARRAY_LENGTH(sections) };

#define NO_PAGE UINT32_MAX

typedef struct {
    const render_watch *watch;
    page_list list;
    vh_buffer key; /* of the module that was last named */
} manuals;

/* A module's address has its group in `offset`: 0 for a section, whose number from 0 is in `vbn`.
 * For a page, `vbn` is its position in the list. */
static size_t group_of(vh_rfa module)
{
    return module.offset;
}

static vh_entry section_entry(size_t section)
{
    return (vh_entry){ vh_str_of(sections[section].key), { (uint32_t)section, 0 }, 0 };
}

static uint16_t section_number(listed_page page)
{
    char first = page.section.data[0];
    return (uint16_t)(first >= '1' && first <= '8' ? first - '0' : SECTION_COUNT);
}

static vh_entry page_entry(manuals *m, size_t position)
{
    listed_page page = page_list_at(&m->list, position);
    vh_buffer_clear(&m->key);
    vh_buffer_add(&m->key, page.name);
    if (position > 0 && vh_str_equal(page_list_at(&m->list, position - 1).name, page.name))
        vh_buffer_printf(&m->key, ".%.*s", VH_STR_ARG(page.section));
    return (vh_entry){ vh_buffer_str(&m->key), { (uint32_t)position, section_number(page) }, 0 };
}

static vh_status need_list(manuals *m, vh_error *error)
{
    if (m->list.count > 0)
        return VH_OK;
    page_list_free(&m->list);
    VH_TRY(page_list_read(&m->list, error));
    return m->list.count > 0 ? VH_OK : vh_fail(error, MSG_NO_PAGES);
}

/* Listing */

/* A key may go on past its page's name, so the search is for the prefix up to a dot. */
static vh_status walk(void *state, vh_str prefix, vh_entry_visitor *visit, void *context,
                      vh_error *error)
{
    manuals *m = state;
    VH_TRY(need_list(m, error));
    prefix = vh_str_head(prefix, vh_str_find(prefix, "."));
    for (size_t i = page_list_seek(&m->list, prefix);
         i < m->list.count && vh_str_starts_folded(page_list_at(&m->list, i).name, prefix); i++) {
        vh_entry entry = page_entry(m, i);
        VH_TRY(visit(context, &entry, error));
    }
    return VH_OK;
}

static vh_status walk_groups(void *state, vh_entry_visitor *visit, void *context, vh_error *error)
{
    (void)state;
    for (size_t i = 0; i < SECTION_COUNT; i++) {
        vh_entry entry = section_entry(i);
        VH_TRY(visit(context, &entry, error));
    }
    return VH_OK;
}

/* Finding a page by name */

/* The best page of a name, in a section that starts as given. The name's own case counts most,
 * since habit makes VMS users type in upper case, and then a section that is given whole. */
static size_t find_in_section(const manuals *m, vh_str name, vh_str section)
{
    size_t best = NO_PAGE;
    int best_score = -1;
    for (size_t i = page_list_seek(&m->list, name); i < m->list.count; i++) {
        listed_page page = page_list_at(&m->list, i);
        if (!vh_str_equal_folded(page.name, name))
            break;
        int score = 2 * vh_str_equal(page.name, name) + vh_str_equal_folded(page.section, section);
        if (score > best_score && vh_str_starts_folded(page.section, section)) {
            best = i;
            best_score = score;
        }
    }
    return best;
}

/* Takes "printf", "printf.3" and "printf(3)". */
static size_t find_page(const manuals *m, vh_str word, vh_str section)
{
    size_t found = find_in_section(m, word, section);
    if (found != NO_PAGE || section.length > 0)
        return found;
    bool is_bracketed = vh_str_ends(word, VH_STR(")"));
    vh_str rest = vh_str_head(word, word.length - is_bracketed);
    size_t start = rest.length;
    while (start > 0 && rest.data[start - 1] != (is_bracketed ? '(' : '.'))
        start--;
    if (start < 2 || start == rest.length)
        return NO_PAGE;
    return find_in_section(m, vh_str_head(rest, start - 1), vh_str_from(rest, start));
}

/* Takes as many words as name a page, so that "git commit" is git-commit. */
static size_t find_longest(const manuals *m, const vh_str *words, size_t count, vh_str section,
                           size_t *taken)
{
    size_t best = NO_PAGE;
    vh_buffer name = { 0 };
    for (size_t i = 0; i < count && !vh_str_starts(words[i], VH_STR("-")); i++) {
        vh_buffer_repeat(&name, '-', i > 0);
        vh_buffer_add(&name, words[i]);
        size_t found = find_page(m, vh_buffer_str(&name), section);
        if (found != NO_PAGE) {
            best = found;
            *taken = i + 1;
        }
    }
    vh_buffer_free(&name);
    return best;
}

static vh_status find(void *state, const vh_str *words, size_t count, vh_entry *out, size_t *taken,
                      vh_error *error)
{
    manuals *m = state;
    VH_TRY(need_list(m, error));
    if (words[0].length == 0)
        return VH_NOT_FOUND;
    char first = words[0].data[0];
    size_t found =
        vh_is_digit(first) ? find_longest(m, words + 1, count - 1, words[0], taken) : NO_PAGE;
    if (found != NO_PAGE)
        ++*taken; /* "3 printf", as man takes it */
    else
        found = find_longest(m, words, count, VH_STR(""), taken);

    if (found != NO_PAGE) {
        *out = page_entry(m, found);
    } else if (words[0].length == 1 && first >= '1' && first <= '9') {
        *out = section_entry((size_t)(first - '1'));
        *taken = 1;
    } else {
        return VH_NOT_FOUND;
    }
    return VH_OK;
}

/* Reading */

/* A page may be only the line ".so man3/other.3", and then it changes when that one does. */
static void add_version(vh_buffer *version, const char *path)
{
    enum { LONGEST_POINTER = 256 };
    vh_buffer source = { 0 };
    cache_add_stamp(version, path);
    if (vh_file_stamp_of(path).size <= LONGEST_POINTER)
        vh_file_read(path, &source, &(vh_error){ 0 });
    vh_str rest = vh_buffer_str(&source), line = vh_str_split(&rest, "\n");
    if (vh_str_starts(line, VH_STR(".so "))) {
        char *other = vh_format("%.*s../%.*s", VH_STR_ARG(vh_path_folder(vh_str_of(path))),
                                VH_STR_ARG(vh_str_trim(vh_str_from(line, 3))));
        if (other)
            cache_add_stamp(version, other);
        free(other);
    }
    vh_buffer_free(&source);
}

static vh_status read_printed(const manuals *m, const char *path, vh_str version, vh_buffer *out,
                              vh_error *error)
{
    if (cache_get(vh_str_of(path), version, out))
        return VH_OK;
    VH_TRY(render_page(path, m->watch, out, error));
    cache_put(vh_str_of(path), version, vh_buffer_str(out));
    return VH_OK;
}

static vh_status make_outline(vh_str printed, vh_str name, unsigned width, vh_lines *records,
                              vh_error *error)
{
    man_page page = { 0 };
    vh_status status = read_paragraphs(&page, printed, error);
    if (status == VH_OK) {
        split_page(&page);
        write_outline(&page, name, width, records);
        status = vh_lines_status(records, error);
    }
    man_page_free(&page);
    return status;
}

/* The cache has two things for a page: what man printed, which serves any width, and the module as
 * it was last made. The second depends on the width, and on the program that made it. */
static vh_status read_page(manuals *m, const char *path, vh_str key, unsigned width,
                           vh_lines *records, vh_error *error)
{
    vh_buffer name = { 0 }, version = { 0 }, text = { 0 };
    vh_buffer_printf(&name, "module of %s", path);
    add_version(&version, path);
    size_t of_file = version.length;
    vh_buffer_printf(&version, "%.*s %u " VH_VERSION "\n", VH_STR_ARG(key), width);
    cache_add_stamp(&version, "/proc/self/exe");
    vh_status status = vh_buffer_status(name.failed ? &name : &version, error);
    if (status == VH_OK && cache_get(vh_buffer_str(&name), vh_buffer_str(&version), &text)) {
        for (vh_str rest = vh_buffer_str(&text); rest.length > 0;)
            vh_lines_add(records, vh_str_split(&rest, "\n"));
    } else if (status == VH_OK) {
        status = read_printed(m, path, vh_str_head(vh_buffer_str(&version), of_file), &text, error);
        if (status == VH_OK)
            status = make_outline(vh_buffer_str(&text), key, width, records, error);
        if (status == VH_OK)
            cache_put(vh_buffer_str(&name), vh_buffer_str(&version),
                      vh_buffer_str(&records->bytes));
    }
    vh_buffer_free(&name);
    vh_buffer_free(&version);
    vh_buffer_free(&text);
    return status;
}

static vh_status read_module(void *state, vh_rfa module, unsigned width, vh_lines *records,
                             vh_error *error)
{
    manuals *m = state;
    vh_lines_clear(records);
    if (group_of(module) > 0) {
        char *path = page_list_path(&m->list, module.vbn);
        vh_status status =
            path ? read_page(m, path, page_entry(m, module.vbn).key, width, records, error)
                 : vh_fail_memory(error);
        free(path);
        VH_TRY(status);
    } else {
        vh_buffer_printf(&records->bytes, " %s", sections[module.vbn].about);
        vh_lines_end_line(records, 0);
    }
    return vh_lines_status(records, error);
}

static void close_manuals(void *state)
{
    manuals *m = state;
    page_list_free(&m->list);
    vh_buffer_free(&m->key);
    free(m);
}

static const vh_page_format page_format = {
    .too_costly = SAY_NAME_A_PAGE,
    .find = find,
    .read = read_module,
    .walk_groups = walk_groups,
    .group_of = group_of,
};

static const vh_book_format format = { .walk = walk,
                                       .close = close_manuals,
                                       .pages = &page_format };

vh_status manual_book_open(const render_watch *watch, vh_book **out, vh_error *error)
{
    *out = NULL;
    manuals *m = calloc(1, sizeof *m);
    if (!m)
        return vh_fail_memory(error);
    m->watch = watch;
    return vh_book_adopt("man", &(vh_book_contents){ &format, m, VH_TYPE_HELP, "UTF-8" }, out,
                         error);
}
