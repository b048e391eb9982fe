/* find_command.c - -k: print each line of help that matches a pattern, after its key path. */
#include "cli/hit_line.h"
#include "cli/messages.h"
#include "cmdline/report.h"
#include "help/search/find_lines.h"

typedef struct {
    vh_search search;
    hit_printer out;
    size_t hits;
} line_finder;

static vh_status print_hit(void *context, const vh_hit *hit, vh_error *error)
{
    line_finder *finder = context;
    vh_str text = vh_str_trim_start(hit->text);
    size_t indent = hit->text.length - text.length;
    vh_range match = { vh_max(hit->match.start, indent) - indent,
                       vh_max(hit->match.end, indent) - indent };
    finder->hits++;
    return print_hit_line(&finder->out, hit->topic, text, match, finder->search.pattern, error);
}

static vh_status find_and_print(const help_job *job, vh_pattern *pattern, vh_error *error)
{
    cli_output output;
    VH_TRY(help_job_output(job, ".lis", &output, error));
    line_finder finder = { { pattern, print_hit, &finder },
                           hit_printer_for(job, output.stream),
                           0 };
    vh_scope scope = scope_of_job(job);
    vh_status status = vh_sweep_scope(&scope, vh_line_searcher(&finder.search), error);
    if (status == VH_NOT_FOUND) /* perhaps the topic was meant as more of the pattern */
        status = vh_fail(error, MSG_NO_TOPIC_TO_SEARCH, VH_STR_ARG(job->request));
    if (finder.hits == 0)
        raise_exit_status(EXIT_NOT_FOUND);
    hit_printer_free(&finder.out);
    return output_close(&output, status, error);
}

vh_status run_find(const help_job *job, vh_error *error)
{
    vh_buffer text = { 0 };
    add_typed_text(&text, vh_str_of(job->command->values[Q_FIND]));
    vh_pattern *pattern;
    vh_status status =
        vh_pattern_new(vh_buffer_str(&text), help_job_pattern_options(job), &pattern, error);
    if (status == VH_OK)
        status = find_and_print(job, pattern, error);
    vh_pattern_free(pattern);
    vh_buffer_free(&text);
    return status;
}
