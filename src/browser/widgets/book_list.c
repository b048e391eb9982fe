#include "browser/widgets/book_list.h"

size_t book_list_find(const book_list *books, const vh_book *book)
{
    size_t i = 0;
    while (i < books->count && books->items[i].book != book)
        i++;
    return i;
}

vh_status book_list_add(book_list *books, vh_book *book, const char *origin, vh_error *error)
{
    if (!book || book_list_find(books, book) < books->count)
        return VH_OK;
    return vh_array_push(books, (listed_book){ book, origin }) ? VH_OK : vh_fail_memory(error);
}

vh_status book_list_add_enabled(book_list *books, vh_search_list *search_list, vh_error *error)
{
    vh_user_library user;
    VH_TRY(book_list_add(books, vh_search_list_main(search_list), "", error));
    for (size_t i = 0; vh_search_list_user_library(search_list, i, &user); i++) {
        const char *origin = user.is_beside_main ? "" : vh_table_name(user.table);
        VH_TRY(book_list_add(books, user.book, origin, error));
    }
    return VH_OK;
}
