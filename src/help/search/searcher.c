#include "help/search/searcher.h"

vh_status vh_search_module(const vh_searcher *searcher, vh_book *book, const vh_book_module *module,
                           vh_module_text *text, vh_error *error)
{
    VH_TRY(vh_book_read(book, module, text, error));
    vh_str clean = vh_buffer_str(&vh_module_text_lines(text)->bytes);
    if (searcher->wants && !searcher->wants(searcher->context, module, clean))
        return VH_OK;
    const vh_topic *root;
    VH_TRY(vh_book_build(book, module, text, &root, error));
    vh_status status = searcher->search(searcher->context, root, error);
    vh_topic_recycle(root, text);
    return status;
}
