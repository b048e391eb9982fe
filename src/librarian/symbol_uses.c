#include "librarian/symbol_uses.h"

#include "base/styled.h"
#include "librarian/messages.h"
#include "librarian/module_file.h"
#include "librarian/select.h"

#include <stdlib.h>

typedef struct {
    librarian_job *job;
    symbol_uses *found;
    vh_lines records;
    vh_buffer scratch;
    size_t done;
} gathering;

static vh_status parse_records(gathering *work, vh_object *out, vh_error *error)
{
    const librarian_job *job = work->job;
    vh_architecture architecture = vh_architecture_of(job->type);
    if (architecture != VH_I64)
        return vh_object_parse(architecture, &work->records, job->path, out, error);

    vh_buffer_clear(&work->scratch);
    add_in_form(&work->scratch, &work->records, AS_BYTES);
    VH_TRY(vh_buffer_status(&work->scratch, error));
    size_t size = 0;
    return vh_object_parse_elf(vh_buffer_str(&work->scratch), job->path, out, &size, error);
}

static vh_status add_uses(symbol_uses *found, const vh_object *object, vh_str module,
                          vh_error *error)
{
    for (size_t i = 0; i < object->symbols.count; i++) {
        symbol_use use = { .symbol = object->symbols.items[i] };
        vh_lines_add(&found->names, use.symbol.name);
        vh_lines_add(&found->names, module);
        if (!vh_array_push(&found->uses, use))
            return vh_fail_memory(error);
    }
    return vh_lines_status(&found->names, error);
}

static vh_status gather_module(void *context, const selected_module *module, vh_error *error)
{
    gathering *work = context;
    librarian_job *job = work->job;
    progress_show(&job->progress, "Reading", ++work->done, 0);
    VH_TRY(vh_store_read_module(job->store, module->rfa, &work->records, error));

    vh_object object = { 0 };
    vh_status status = parse_records(work, &object, error);
    if (status == VH_OK) {
        status = add_uses(work->found, &object, module->name, error);
    } else if (status == VH_DAMAGED) { /* a program may store anything in an object library */
        vh_buffer_clear(&work->scratch);
        vh_add_printable(&work->scratch, module->name);
        vh_report(&job->reporter, NULL, 0, MSG_NOT_REFERENCED, vh_buffer_text(&work->scratch),
                  job->path);
        status = VH_OK;
    }
    free(object.symbols.items);
    return status;
}

vh_status symbol_uses_gather(librarian_job *job, symbol_uses *out, vh_error *error)
{
    gathering work = { .job = job, .found = out };
    vh_status status = visit_selected(job, false, gather_module, &work, error);
    progress_erase(&job->progress);
    vh_lines_free(&work.records);
    vh_buffer_free(&work.scratch);

    /* Only now have the names stopped moving. */
    for (size_t i = 0; i < out->uses.count && status == VH_OK; i++) {
        out->uses.items[i].symbol.name = vh_lines_at(&out->names, 2 * i);
        out->uses.items[i].module = vh_lines_at(&out->names, 2 * i + 1);
    }
    return status;
}

void symbol_uses_free(symbol_uses *all)
{
    free(all->uses.items);
    vh_lines_free(&all->names);
}
