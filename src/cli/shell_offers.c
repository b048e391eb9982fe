#include "cli/shell_offers.h"

#include "base/unicode.h"

void add_offer(completion *job, size_t start, vh_str name, const char *summary)
{
    vh_buffer_add(&job->offers, vh_str_head(job->word, start));
    vh_buffer_add(&job->offers, name);
    vh_buffer_printf(&job->offers, "%s%s\n", summary ? "\t" : "", summary ? summary : "");
}

void offer_if_begun(completion *job, size_t start, vh_str name, const char *summary)
{
    vh_str rest = name;
    for (vh_str begun = vh_str_from(job->word, start); begun.length > 0;)
        if (rest.length == 0 ||
            vh_unicode_upper(vh_utf8_next(&begun)) != vh_unicode_upper(vh_utf8_next(&rest)))
            return;
    add_offer(job, start, name, summary);
}

void offer_files(completion *job, size_t start)
{
    job->wants_file = true;
    job->file_start = start;
}

size_t start_of_last_item(const completion *job, size_t start)
{
    for (size_t i = start; i < job->word.length; i++)
        if (job->word.data[i] == ',' || (job->word.data[i] == '(' && i == start && i > 0))
            start = i + 1;
    return start;
}
