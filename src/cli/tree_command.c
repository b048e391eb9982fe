/* tree_command.c - --tree: print the keys under a topic, or of a whole library, as an outline. */
#include "cli/actions.h"
#include "cmdline/report.h"
#include "term/print.h"

enum { INDENT_STEP = 2 };

static vh_status print_outline(text_printer *printer, const vh_topic *top)
{
    for (const vh_topic *topic = top; topic < top->end; topic++) {
        unsigned steps = topic == top ? 0 : topic->depth + topic->is_qualifier - top->depth;
        vh_line line = { .indent = INDENT_STEP * steps, .text = topic->title };
        if (!vh_topic_is_continuation(topic) && !print_line(printer, &line))
            return VH_STOPPED;
    }
    return VH_OK;
}

static vh_status print_place(void *printer, vh_place place, vh_error *error)
{
    if (place.topic)
        return print_outline(printer, place.topic);
    const vh_book_module *modules;
    size_t count;
    vh_status status = vh_book_modules(place.book, &modules, &count, error);
    for (size_t i = 0; i < count && status == VH_OK; i++) {
        const vh_topic *root;
        status = vh_book_load(place.book, &modules[i], &root, error);
        if (status == VH_OK)
            status = print_outline(printer, root);
        vh_topic_release(root);
        if (status == VH_DAMAGED) {
            report_failure(error);
            status = VH_OK;
        }
    }
    return status;
}

static vh_status print_headed(text_printer *printer, vh_book *book, vh_error *error)
{
    print_text(printer->stream, VH_STR("@"));
    if (!print_line(printer, &(vh_line){ .text = vh_str_of(vh_book_name(book)) }))
        return VH_STOPPED;
    return print_place(printer, (vh_place){ book, NULL }, error);
}

/* If an archive has several books, each gets its name as a heading. */
static vh_status print_request(const help_job *job, text_printer *printer, vh_error *error)
{
    vh_search_list *list = job->search_list;
    size_t cursor = 0;
    vh_book *book = job->request.length ? NULL : vh_search_list_next_beside_main(list, &cursor);
    if (!book)
        return vh_dialogue_select(job->dialogue, job->request, print_place, printer, error);
    VH_TRY(print_headed(printer, vh_search_list_main(list), error));
    for (; book; book = vh_search_list_next_beside_main(list, &cursor))
        VH_TRY(print_headed(printer, book, error));
    return VH_OK;
}

vh_status run_tree(const help_job *job, vh_error *error)
{
    cli_output output;
    VH_TRY(help_job_output(job, ".lis", &output, error));
    text_printer printer = { output.stream, false };
    return output_close(&output, print_request(job, &printer, error), error);
}
