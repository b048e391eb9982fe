#include "cli/hit_line.h"

#include "base/styled.h"
#include "base/thread.h"
#include "cmdline/report.h"

#include <string.h>

hit_printer hit_printer_for(const help_job *job, FILE *stream)
{
    bool marks = command_allows(job->command, Q_HIGHLIGHT) && help_job_color(job, stream);
    uint8_t style = help_job_highlight(job);
    return (hit_printer){ vh_search_list_first(job->search_list),
                          { stream, marks },
                          .style = style ? style : VH_BOLD };
}

hit_printer hit_printer_like(const hit_printer *other)
{
    return (hit_printer){ other->first_book, other->printer, .style = other->style };
}

static void mark_matches(hit_printer *out, vh_str text, vh_range match, vh_pattern *pattern)
{
    vh_buffer_repeat(&out->styles, 0, out->lines.length - out->styles.length);
    if (out->styles.failed)
        return;
    char *styles = out->styles.data + out->lines.length - 1 - text.length;
    do
        memset(styles + match.start, out->style, match.end - match.start);
    while (vh_pattern_find(pattern, text, match.end, &match) && match.end > match.start);
}

vh_status add_hit_line(hit_printer *out, const vh_topic *topic, vh_str text, vh_range first,
                       vh_pattern *pattern, vh_error *error)
{
    vh_add_found_path(&out->lines, topic, out->first_book);
    vh_buffer_add(&out->lines, VH_STR(": "));
    vh_buffer_add(&out->lines, text);
    vh_buffer_add_char(&out->lines, '\n');
    VH_TRY(vh_buffer_status(&out->lines, error));
    if (out->printer.styled)
        mark_matches(out, text, first, pattern);
    return vh_buffer_status(&out->styles, error);
}

vh_status print_hit_lines(hit_printer *out)
{
    print_styled(&out->printer, vh_buffer_str(&out->lines), (const uint8_t *)out->styles.data);
    vh_buffer_clear(&out->lines);
    vh_buffer_clear(&out->styles);
    return ferror(out->printer.stream) ? VH_STOPPED : VH_OK;
}

void hit_printer_free(hit_printer *out)
{
    vh_buffer_free(&out->lines);
    vh_buffer_free(&out->styles);
}

vh_scope scope_of_job(const help_job *job)
{
    use_locale(); /* it must not change once threads are running */
    return (vh_scope){ job->dialogue, job->request, job->file_is_named,
                       &cli_reporter, &cli_notices, vh_processor_count() };
}
