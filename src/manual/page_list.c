/* page_list.c - the list is packed so that it can be used just as it comes from the cache: the
 * number of pages, a packed_page for each, and then the names of their files. */
#include "manual/page_list.h"

#include "base/file.h"
#include "manual/cache.h"
#include "manual/manpath.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>

#define PACKING "page list 1\n" /* to be changed whenever the packing or the order is */

typedef struct {
    uint32_t start; /* of the file's name, among the names */
    uint32_t folder;
    uint8_t name_length, section_length, file_length;
    uint8_t rank; /* of the section */
} packed_page;

static listed_page unpack(packed_page page, const char *names)
{
    const char *file = names + page.start;
    return (listed_page){ { file, page.name_length },
                          { file + page.name_length + 1, page.section_length },
                          { file, page.file_length },
                          page.folder };
}

/* Commands come before functions, and those before files and conventions. */
static uint8_t rank_of(vh_str section)
{
    static const char order[] = "1nl830254967";
    const char *found = strchr(order, section.data[0]);
    size_t place = found ? (size_t)(found - order) : sizeof order;
    return (uint8_t)(2 * place + (section.length > 1));
}

static vh_str without_compression(vh_str file)
{
    static const char *const types[] = { ".gz", ".bz2", ".xz", ".zst", ".lzma", ".lz", ".Z", ".z" };
    for (size_t i = 0; i < ARRAY_LENGTH(types); i++)
        if (vh_str_ends(file, vh_str_of(types[i])))
            return vh_str_head(file, file.length - strlen(types[i]));
    return file;
}

/* The pointers are set just before sorting, when the names have stopped moving. */
typedef struct {
    packed_page page;
    const char *names;
    vh_str folded_name; /* folding once for each page saves doing it for each comparison */
} found_page;

typedef struct {
    VH_ARRAY(found_page) pages;
    vh_buffer names;
} scan;

/* A page's section starts as that of its folder does: man3 has printf.3 and Carp.3perl. */
static void add_file(scan *found, vh_str file, size_t folder, char folder_section)
{
    vh_str bare = without_compression(file);
    size_t dot = bare.length;
    while (dot > 0 && bare.data[dot - 1] != '.')
        dot--;
    vh_str section = vh_str_from(bare, dot);
    if (dot < 2 || file.length > UINT8_MAX || section.length == 0 ||
        section.data[0] != folder_section || vh_str_find(section, "~ ") < section.length)
        return;
    packed_page page = { (uint32_t)found->names.length, (uint32_t)folder,     (uint8_t)(dot - 1),
                         (uint8_t)section.length,       (uint8_t)file.length, rank_of(section) };
    vh_buffer_add(&found->names, file);
    found->names.failed |= !vh_array_push(&found->pages, (found_page){ .page = page });
}

static void add_folder(scan *found, const vh_lines *folders, size_t folder)
{
    char *path = vh_str_copy(vh_lines_at(folders, folder));
    vh_str section = vh_str_from(vh_path_leaf(vh_str_of(path)), strlen("man"));
    DIR *listing = path && section.length > 0 ? opendir(path) : NULL;
    for (const struct dirent *entry; listing && (entry = readdir(listing));)
        add_file(found, vh_str_of(entry->d_name), folder, section.data[0]);
    if (listing)
        closedir(listing);
    free(path);
}

/* 0 for two copies of one page. */
static int compare_pages(const found_page *first, const found_page *second)
{
    int order = vh_str_compare(first->folded_name, second->folded_name);
    if (order != 0)
        return order;
    listed_page a = unpack(first->page, first->names), b = unpack(second->page, second->names);
    order = vh_str_compare(b.name, a.name); /* lower case first */
    if (order == 0)
        order = first->page.rank - second->page.rank;
    return order ? order : vh_str_compare(a.section, b.section);
}

static int compare_files(const void *first, const void *second)
{
    const found_page *a = first, *b = second;
    int order = compare_pages(a, b);
    return order ? order : (a->page.start > b->page.start) - (a->page.start < b->page.start);
}

static void pack(const vh_lines *folders, vh_buffer *out)
{
    scan found = { 0 };
    for (size_t i = 0; i < vh_lines_count(folders); i++)
        add_folder(&found, folders, i);
    vh_buffer folded = { 0 };
    vh_buffer_add_folded(&folded, vh_buffer_str(&found.names));
    out->failed |= found.names.failed || folded.failed;
    if (out->failed)
        found.pages.count = 0;
    for (size_t i = 0; i < found.pages.count; i++) {
        found_page *each = &found.pages.items[i];
        each->names = found.names.data;
        each->folded_name = (vh_str){ folded.data + each->page.start, each->page.name_length };
    }
    vh_array_sort(&found.pages, compare_files);

    found_page *pages = found.pages.items;
    size_t count = 0;
    for (size_t i = 0; i < found.pages.count; i++)
        if (count == 0 || compare_pages(&pages[count - 1], &pages[i]) != 0)
            pages[count++] = pages[i];
    vh_buffer_add(out, (vh_str){ (const char *)&count, sizeof count });
    for (size_t i = 0; i < count; i++)
        vh_buffer_add(out, (vh_str){ (const char *)&pages[i].page, sizeof(packed_page) });
    vh_buffer_add(out, vh_buffer_str(&found.names));
    vh_buffer_free(&folded);
    free(pages);
    vh_buffer_free(&found.names);
}

vh_status page_list_read(page_list *list, vh_error *error)
{
    manpath_add_folders(&list->folders);
    VH_TRY(vh_lines_status(&list->folders, error));
    vh_buffer version = { 0 };
    vh_buffer_printf(&version, PACKING "%zu\n", sizeof list->count);
    for (size_t i = 0; i < vh_lines_count(&list->folders); i++) {
        char *folder = vh_str_copy(vh_lines_at(&list->folders, i));
        if (folder)
            cache_add_stamp(&version, folder);
        free(folder);
    }
    vh_str name = vh_buffer_str(&list->folders.bytes);
    if (!cache_get(name, vh_buffer_str(&version), &list->packed)) {
        pack(&list->folders, &list->packed);
        if (!list->packed.failed && !version.failed)
            cache_put(name, vh_buffer_str(&version), vh_buffer_str(&list->packed));
    }
    vh_buffer_free(&version);
    VH_TRY(vh_buffer_status(&list->packed, error));
    memcpy(&list->count, list->packed.data, sizeof list->count);
    return VH_OK;
}

void page_list_free(page_list *list)
{
    vh_lines_free(&list->folders);
    vh_buffer_free(&list->packed);
    list->count = 0;
}

listed_page page_list_at(const page_list *list, size_t position)
{
    const char *pages = list->packed.data + sizeof list->count;
    packed_page page;
    memcpy(&page, pages + position * sizeof page, sizeof page);
    return unpack(page, pages + list->count * sizeof page);
}

size_t page_list_seek(const page_list *list, vh_str name)
{
    size_t low = 0, high = list->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (vh_str_compare_folded(page_list_at(list, middle).name, name) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

char *page_list_path(const page_list *list, size_t position)
{
    listed_page page = page_list_at(list, position);
    vh_str folder = vh_lines_at(&list->folders, page.folder);
    return vh_format("%.*s/%.*s", VH_STR_ARG(folder), VH_STR_ARG(page.file));
}
