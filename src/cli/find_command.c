/* find_command.c - -k: print each line of help that matches a pattern, after its key path. */
#include "base/styled.h"
#include "cli/actions.h"
#include "cmdline/report.h"
#include "help/search.h"
#include "term/print.h"

typedef struct {
    const help_job *job;
    vh_search search;
    text_printer printer;
    vh_buffer line, styles;
    size_t hits;
} finder;

static void mark_matches(finder *f, size_t text_start, vh_str text)
{
    uint8_t style = help_job_highlight(f->job);
    vh_buffer_clear(&f->styles);
    vh_buffer_repeat(&f->styles, 0, f->line.length);
    vh_range match;
    for (size_t from = 0;
         !f->styles.failed && vh_pattern_find(f->search.pattern, text, from, &match) &&
         match.end > match.start;
         from = match.end)
        for (size_t i = match.start; i < match.end; i++)
            f->styles.data[text_start + i] = (char)(style ? style : VH_BOLD);
}

/* The path is what one would type to get there, so it starts with @NAME for a user library. */
static vh_status print_hit(void *context, const vh_hit *hit, vh_error *error)
{
    finder *f = context;
    const vh_book *book = hit->topic->tree->book;
    vh_buffer_clear(&f->line);
    if (book != vh_search_list_first(f->job->search_list))
        vh_buffer_printf(&f->line, "@%s ", vh_book_name(book));
    vh_topic_add_path(&f->line, hit->topic, " ");
    vh_buffer_add(&f->line, VH_STR(": "));
    vh_str text = vh_str_trim_start(hit->text);
    size_t text_start = f->line.length;
    vh_buffer_add(&f->line, text);
    vh_buffer_add_char(&f->line, '\n');
    if (f->printer.styled)
        mark_matches(f, text_start, text);
    if (f->line.failed || f->styles.failed)
        return vh_fail_memory(error);
    print_styled(&f->printer, vh_buffer_str(&f->line), (const uint8_t *)f->styles.data);
    f->hits++;
    return ferror(f->printer.stream) ? VH_STOPPED : VH_OK;
}

/* Damage costs the hits in one module or one library, and is reported, but the search goes on. */
static vh_status survive(vh_status status, const vh_reporter *reporter, const vh_error *error)
{
    if (status == VH_DAMAGED)
        vh_report_error(reporter, 'W', error);
    return status == VH_DAMAGED ? VH_OK : status;
}

static vh_status search_book(finder *f, vh_book *book, const vh_reporter *reporter, vh_error *error)
{
    const vh_book_module *modules;
    size_t count;
    VH_TRY(survive(vh_book_modules(book, &modules, &count, error), reporter, error));
    for (size_t i = 0; i < count; i++)
        VH_TRY(survive(vh_search_module(&f->search, book, &modules[i], error), reporter, error));
    return VH_OK;
}

static vh_status search_place(void *context, vh_place place, vh_error *error)
{
    finder *f = context;
    if (place.topic)
        return vh_search_topic(&f->search, place.topic, error);
    VH_TRY(search_book(f, place.book, &cli_reporter, error));
    if (f->job->file_is_named || f->job->request.length > 0)
        return VH_OK;
    size_t cursor = 0;
    for (vh_book *book; (book = vh_search_list_next(f->job->search_list, &cursor));)
        if (book != place.book)
            VH_TRY(search_book(f, book, &cli_notices, error));
    return VH_OK;
}

static vh_status find_and_print(finder *f, vh_error *error)
{
    cli_output output;
    VH_TRY(help_job_output(f->job, ".lis", &output, error));
    bool marks =
        command_allows(f->job->command, Q_HIGHLIGHT) && help_job_color(f->job, output.stream);
    f->printer = (text_printer){ output.stream, marks };
    vh_status status =
        vh_dialogue_select(f->job->dialogue, f->job->request, search_place, f, error);
    if (f->hits == 0)
        raise_exit_status(EXIT_NOT_FOUND);
    return output_close(&output, status, error);
}

vh_status run_find(const help_job *job, vh_error *error)
{
    vh_buffer text = { 0 };
    add_typed_text(&text, vh_str_of(job->command->values[Q_FIND]));
    finder f = { job, .search = { .visit = print_hit, .context = &f } };
    vh_status status = vh_pattern_new(vh_buffer_str(&text), help_job_pattern_options(job),
                                      &f.search.pattern, error);
    if (status == VH_OK)
        status = find_and_print(&f, error);
    vh_pattern_free(f.search.pattern);
    vh_lines_free(&f.search.scratch);
    vh_buffer_free(&f.line);
    vh_buffer_free(&f.styles);
    vh_buffer_free(&text);
    return status;
}
