/* /EXTRACT: the named modules, one after another, in one file. */
#include "librarian/select.h"

#include "base/encoding.h"
#include "base/styled.h"
#include "librarian/messages.h"
#include "librarian/module_file.h"
#include "term/print.h"

#include <unistd.h>

typedef struct {
    librarian_job *job;
    vh_entries modules;
    cli_output output;
    bool is_terminal;
    vh_lines records;
    vh_buffer bytes;
} extraction;

/* A terminal gets the text as HELP would show it: in its own encoding, with no stray controls. */
static vh_status show_records(extraction *work, vh_error *error)
{
    vh_decoder decoder;
    vh_str stored = vh_buffer_str(&work->records.bytes);
    VH_TRY(vh_decoder_open(&decoder, vh_encoding_for(work->job->encoding, stored), stored, error));
    FILE *stream = work->output.stream;
    text_printer printer = { .stream = stream, .styled = terminal_has_styles(fileno(stream)) };
    vh_pen pen = { 0 };
    vh_buffer text = { 0 };
    vh_buffer styles = { 0 };
    for (size_t i = 0; i < vh_lines_count(&work->records); i++) {
        vh_buffer_clear(&work->bytes);
        vh_buffer_clear(&text);
        vh_buffer_clear(&styles);
        vh_decode(&decoder, vh_lines_at(&work->records, i), &work->bytes);
        vh_styled_clean(&pen, vh_buffer_str(&work->bytes), &text, &styles);
        work->bytes.failed |= text.failed || styles.failed;
        if (work->bytes.failed)
            break;
        print_styled(&printer, vh_buffer_str(&text), (const uint8_t *)styles.data);
        putc('\n', stream);
    }
    vh_buffer_free(&text);
    vh_buffer_free(&styles);
    vh_decoder_close(&decoder);
    return vh_buffer_status(&work->bytes, error);
}

static vh_status write_records(extraction *work, vh_error *error)
{
    const librarian_job *job = work->job;
    vh_buffer_clear(&work->bytes);
    if (work->modules.count == 1 && work->output.replacement)
        add_as_whole_file(&work->bytes, &work->records, job->type, work->output.path,
                          &job->reporter);
    else
        add_in_form(&work->bytes, &work->records, usual_file_form(job->type));
    VH_TRY(vh_buffer_status(&work->bytes, error));
    if (work->bytes.length > 0)
        fwrite(work->bytes.data, 1, work->bytes.length, work->output.stream);
    return VH_OK;
}

static vh_status copy_modules(extraction *work, vh_error *error)
{
    librarian_job *job = work->job;
    work->is_terminal = isatty(fileno(work->output.stream));
    if (work->is_terminal && usual_file_form(job->type) != AS_LINES)
        return vh_fail(error, MSG_BINARY_TO_TERMINAL, job->path);

    for (size_t i = 0; i < work->modules.count && !ferror(work->output.stream); i++) {
        const vh_entry *module = &work->modules.items[i];
        if (work->output.replacement) /* anything else may end up on the same screen */
            progress_show(&job->progress, "Extracting", i, work->modules.count);
        if (vh_store_read_module(job->store, module->rfa, &work->records, error) != VH_OK)
            return blame_module(module->key, error);
        VH_TRY(work->is_terminal ? show_records(work, error) : write_records(work, error));
        VH_TRY(journal_note(&job->journal, MODULE_EXTRACTED, module->key, error));
    }
    return VH_OK;
}

static vh_status extract(extraction *work, vh_error *error)
{
    librarian_job *job = work->job;
    VH_TRY(select_named(job, Q_EXTRACT, VH_MODULE_INDEX, &job->reporter, &work->modules, error));
    if (work->modules.count == 0)
        return VH_OK;
    VH_TRY(open_output(job, job->request.output, vh_type_of(job->type)->input_extension,
                       OUTPUT_TEXT, &work->output, error));
    VH_TRY(output_close(&work->output, copy_modules(work, error), error));
    progress_erase(&job->progress);
    journal_publish(&job->journal, job->path);
    return VH_OK;
}

vh_status extract_modules(librarian_job *job, vh_error *error)
{
    extraction work = { .job = job };
    vh_status status = extract(&work, error);
    vh_entries_free(&work.modules);
    vh_lines_free(&work.records);
    vh_buffer_free(&work.bytes);
    return status;
}
