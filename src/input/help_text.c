#include "input/help_text.h"

#include "input/help_sniff.h"
#include "input/runoff/runoff.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    vh_help_line_taker *take;
    void *context;
    vh_text_file file;
    vh_line_numbers origins; /* of the lines that RUNOFF made; empty for any other source */
    vh_buffer cleared;       /* a line without its NULs */
} reading;

static vh_status hand_over(const reading *r, vh_str line, vh_error *error)
{
    size_t number = r->file.line;
    return r->take(r->context, line, r->origins.count ? r->origins.items[number - 1] : number,
                   error);
}

/* Overprinting only repeats or underlines what is there. */
static bool overprints(vh_str under, vh_str over)
{
    size_t shared = vh_min(under.length, over.length), marks = 0;
    for (size_t i = 0; i < shared; i++) {
        bool is_mark = under.data[i] == over.data[i] || under.data[i] == '_' || over.data[i] == '_';
        if (!is_mark && under.data[i] != ' ' && over.data[i] != ' ')
            return false;
        marks += is_mark && under.data[i] != ' ' && over.data[i] != ' ';
    }
    return marks > 0;
}

/* In a file that several systems have edited, a lone CR that does not overprint ends a line. */
static vh_status take_mixed_line(reading *r, vh_str line, vh_error *error)
{
    if (!memchr(line.data, '\r', line.length))
        return hand_over(r, line, error);
    size_t start = 0;
    vh_str rest = line, under = vh_str_split(&rest, "\r");
    while (rest.length > 0) {
        size_t at = line.length - rest.length;
        vh_str over = vh_str_split(&rest, "\r");
        if (!overprints(under, over)) {
            VH_TRY(hand_over(r, (vh_str){ line.data + start, at - 1 - start }, error));
            start = at;
            under = over;
        }
    }
    return hand_over(r, vh_str_from(line, start), error);
}

/* In a file without records, a NUL is never anything but what a terminal or a transfer left. */
static vh_str without_nuls(reading *r, vh_str line)
{
    if (!memchr(line.data, '\0', line.length))
        return line;
    vh_buffer_clear(&r->cleared);
    for (size_t i = 0; i < line.length; i++)
        vh_buffer_repeat(&r->cleared, line.data[i], line.data[i] != '\0');
    return vh_buffer_str(&r->cleared);
}

static vh_status read_all(reading *r, const vh_input *input, vh_error *error)
{
    bool is_runoff;
    VH_TRY(vh_help_open(&r->file, input->file, input->encoding, &is_runoff, error));
    if (is_runoff)
        VH_TRY(vh_runoff_format(input, &r->file, &r->origins, error));
    vh_help_report_other_format(vh_text_preview(&r->file), input->reporter);
    for (vh_str line; vh_text_next(&r->file, &line);)
        VH_TRY(r->file.may_have_cr_or_nul ? take_mixed_line(r, without_nuls(r, line), error)
                                          : hand_over(r, line, error));
    VH_TRY(vh_text_status(&r->file, error));
    return vh_buffer_status(&r->cleared, error);
}

vh_status vh_help_text_read(const vh_input *input, vh_help_line_taker *take, void *context,
                            vh_error *error)
{
    reading r = { take, .context = context };
    vh_status status = read_all(&r, input, error);
    vh_text_close(&r.file);
    free(r.origins.items);
    vh_buffer_free(&r.cleared);
    return status;
}

static vh_status add_to_sample(void *sample, vh_str line, size_t number, vh_error *error)
{
    (void)number;
    (void)error;
    vh_sample_add(sample, line);
    return vh_sample_is_full(sample) ? VH_STOPPED : VH_OK;
}

static void sample_input(void *file, vh_text_sample *sample)
{
    vh_input input = *(const vh_input *)file;
    vh_error unused;
    input.reporter = NULL;
    vh_help_text_read(&input, add_to_sample, sample, &unused);
}

vh_file_encoding vh_help_text_encoding(const vh_input *input)
{
    return (vh_file_encoding){ .sampler = sample_input,
                               .file = (void *)input, /* sample_input() only reads it */
                               .reporter = input->reporter };
}
