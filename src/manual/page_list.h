/* page_list.h - the manual pages that are installed, from the names of their files. */
#ifndef MANUAL_PAGE_LIST_H
#define MANUAL_PAGE_LIST_H

#include "base/lines.h"

/* The file "printf.3.gz" has the name "printf" and the section "3". */
typedef struct {
    vh_str name, section, file;
    size_t folder;
} listed_page;

/* It starts as { 0 }. The pages are in order of name, in any case. Those of one name are in the
 * order in which man prefers them, each section once. */
typedef struct {
    size_t count;

    /* The rest is private. */
    vh_lines folders;
    vh_buffer packed;
} page_list;

/* Reads the folders only if one has changed since the list was last cached. */
vh_status page_list_read(page_list *list, vh_error *error);
void page_list_free(page_list *list);

listed_page page_list_at(const page_list *list, size_t position);

/* The position of the first page whose name does not come before this one, or else the count. */
size_t page_list_seek(const page_list *list, vh_str name);

/* The page's file, for the caller to free, or NULL if memory ran out. */
char *page_list_path(const page_list *list, size_t position);

#endif
