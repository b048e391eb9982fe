/* apropos_command.c - --apropos: print the topics that best answer a question, as lines or JSON. */
#include "base/json.h"
#include "cli/hit_line.h"
#include "cli/messages.h"
#include "cmdline/report.h"
#include "help/search/rank.h"

static vh_status print_lines(const help_job *job, vh_str question, const vh_best_topics *best,
                             FILE *stream, vh_error *error)
{
    vh_pattern *terms;
    VH_TRY(vh_pattern_new(question, (vh_pattern_options){ .any_term = true }, &terms, error));
    hit_printer out = hit_printer_for(job, stream);
    vh_status status = VH_OK;
    for (size_t i = 0; i < best->topics.count && status == VH_OK; i++)
        status = add_hit_line(&out, best->topics.items[i], vh_lines_at(&best->excerpts, i),
                              (vh_range){ 0 }, terms, error);
    if (status == VH_OK)
        status = print_hit_lines(&out);
    hit_printer_free(&out);
    vh_pattern_free(terms);
    return status;
}

static void add_keys(vh_buffer *out, const vh_topic *topic)
{
    if (topic->parent) {
        add_keys(out, vh_topic_listed_under(topic));
        vh_buffer_add_text(out, ", ");
    }
    vh_json_add_string(out, topic->title);
}

/* JSON is UTF-8 in every locale. */
static vh_status print_json(const vh_best_topics *best, FILE *stream, vh_error *error)
{
    vh_buffer out = { 0 };
    vh_buffer_add_char(&out, '[');
    for (size_t i = 0; i < best->topics.count; i++) {
        const vh_topic *topic = best->topics.items[i];
        vh_buffer_add_text(&out, i > 0 ? ",\n  {\"path\": [" : "\n  {\"path\": [");
        add_keys(&out, topic);
        vh_buffer_add_text(&out, "], \"library\": ");
        vh_json_add_string(&out, vh_str_of(vh_book_name(topic->tree->book)));
        vh_buffer_add_text(&out, ", \"excerpt\": ");
        vh_json_add_string(&out, vh_lines_at(&best->excerpts, i));
        vh_buffer_add_char(&out, '}');
    }
    vh_buffer_add_text(&out, best->topics.count > 0 ? "\n]\n" : "]\n");
    vh_status status = vh_buffer_status(&out, error);
    fputs(vh_buffer_text(&out), stream);
    vh_buffer_free(&out);
    return status;
}

static vh_status print_best(const help_job *job, vh_str question, const vh_best_topics *best,
                            vh_error *error)
{
    cli_output output;
    bool is_json = command_has(job->command, Q_JSON);
    VH_TRY(help_job_output(job, is_json ? ".json" : ".lis", &output, error));
    if (best->topics.count == 0)
        raise_exit_status(EXIT_NOT_FOUND);
    vh_status status = is_json ? print_json(best, output.stream, error)
                               : print_lines(job, question, best, output.stream, error);
    return output_close(&output, status, error);
}

vh_status run_apropos(const help_job *job, vh_error *error)
{
    vh_pattern_options unused = help_job_pattern_options(job);
    if (unused.regex || unused.exact) /* no error, since VMSHELP_OPTIONS may have it */
        vh_report(&cli_notices, NULL, 0, MSG_NOT_FOR_RANKING, unused.regex ? "--regex" : "--exact");
    vh_buffer question = { 0 };
    add_typed_text(&question, vh_str_of(job->command->values[Q_APROPOS]));
    vh_scope scope = scope_of_job(job);
    vh_best_topics best = { 0 };
    vh_status status = vh_rank_scope(&scope, vh_buffer_str(&question), &best, error);
    if (status == VH_NOT_FOUND) /* perhaps the topic was meant as more of the question */
        status = vh_fail(error, MSG_NO_TOPIC_TO_SEARCH, VH_STR_ARG(job->request));
    if (status == VH_OK)
        status = print_best(job, vh_buffer_str(&question), &best, error);
    vh_best_topics_free(&best);
    vh_buffer_free(&question);
    return status;
}
