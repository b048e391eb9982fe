/* find_command.c - -k: print each line of help that matches a pattern, after its key path. */
#include "base/limits.h"
#include "cli/hit_line.h"
#include "cli/messages.h"
#include "cmdline/report.h"
#include "help/search/find_lines.h"

#include <stdlib.h>

/* A fork that finds more than this gives up, and its lines are found again and printed singly. */
enum { MOST_HELD_SIZE = VH_MIB };

typedef struct {
    vh_search search; /* it comes first, since the searcher's context is its address */
    vh_str sought;
    vh_pattern_options options;
    hit_printer out;
    bool is_fork;
    bool has_printed;
} line_finder;

static vh_status print_found(line_finder *finder, hit_printer *found)
{
    finder->has_printed |= found->lines.length > 0;
    return print_hit_lines(found);
}

static vh_status take_hit(void *context, const vh_hit *hit, vh_error *error)
{
    line_finder *finder = context;
    vh_str text = vh_str_trim_start(hit->text);
    size_t indent = hit->text.length - text.length;
    vh_range match = { vh_max(hit->match.start, indent) - indent,
                       vh_max(hit->match.end, indent) - indent };
    VH_TRY(add_hit_line(&finder->out, hit->topic, text, match, finder->search.pattern, error));
    if (finder->is_fork)
        return finder->out.lines.length > MOST_HELD_SIZE ? VH_STOPPED : VH_OK;
    return print_found(finder, &finder->out);
}

static vh_status start_finder(line_finder *finder, vh_error *error)
{
    finder->search = (vh_search){ .visit = take_hit, .context = finder };
    return vh_pattern_new(finder->sought, finder->options, &finder->search.pattern, error);
}

static void end_finder(line_finder *finder)
{
    vh_pattern_free(finder->search.pattern);
    hit_printer_free(&finder->out);
}

static vh_status fork_finder(const void *context, void **out, vh_error *error)
{
    const line_finder *finder = context;
    line_finder *fork = *out = malloc(sizeof *fork);
    if (!fork)
        return vh_fail_memory(error);
    *fork = (line_finder){
        .sought = finder->sought, finder->options, hit_printer_like(&finder->out), .is_fork = true
    };
    return start_finder(fork, error);
}

static vh_status join_finder(void *finder, void *fork, vh_error *error)
{
    (void)error;
    return print_found(finder, &((line_finder *)fork)->out);
}

static void free_fork(void *fork)
{
    if (fork)
        end_finder(fork);
    free(fork);
}

static vh_status find_and_print(const help_job *job, line_finder *finder, vh_error *error)
{
    static const vh_forking forking = { fork_finder, join_finder, free_fork };
    cli_output output;
    VH_TRY(help_job_output(job, ".lis", &output, error));
    finder->out = hit_printer_for(job, output.stream);
    vh_searcher searcher = vh_line_searcher(&finder->search);
    searcher.forking = &forking;
    vh_scope scope = scope_of_job(job);
    vh_status status = vh_sweep_scope(&scope, searcher, error);
    if (status == VH_NOT_FOUND) /* perhaps the topic was meant as more of the pattern */
        status = vh_fail(error, MSG_NO_TOPIC_TO_SEARCH, VH_STR_ARG(job->request));
    if (!finder->has_printed)
        raise_exit_status(EXIT_NOT_FOUND);
    return output_close(&output, status, error);
}

vh_status run_find(const help_job *job, vh_error *error)
{
    vh_buffer text = { 0 };
    add_typed_text(&text, vh_str_of(job->command->values[Q_FIND]));
    line_finder finder = { .sought = vh_buffer_str(&text), help_job_pattern_options(job) };
    vh_status status = start_finder(&finder, error);
    if (status == VH_OK)
        status = find_and_print(job, &finder, error);
    end_finder(&finder);
    vh_buffer_free(&text);
    return status;
}
