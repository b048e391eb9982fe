#include "browser/edit_put_back.h"

#include "browser/messages.h"
#include "input/help_source.h"

typedef struct {
    const vh_tree *old;
    vh_store *store;
    vh_module_header header; /* of the old module */
    size_t modules;          /* that the records have yielded so far */
    bool old_is_gone;        /* the old module has been replaced or deleted */
    vh_error damage;         /* the first sign that some of the text would be left out */
} replacement;

static vh_status require_unchanged(replacement *job, vh_error *error)
{
    vh_entry entry;
    vh_lines now = { 0 };
    VH_TRY(vh_store_find(job->store, VH_MODULE_INDEX, job->old->key, &entry, error));
    VH_TRY(vh_store_read_header(job->store, entry.rfa, &job->header, error));
    vh_status status = vh_store_read_module(job->store, entry.rfa, &now, error);
    bool same = vh_lines_count(&now) == vh_lines_count(&job->old->text.records);
    for (size_t i = 0; same && i < vh_lines_count(&now); i++)
        same = vh_str_equal(vh_lines_at(&now, i), vh_lines_at(&job->old->text.records, i));
    vh_lines_free(&now);
    if (status == VH_OK && !same)
        return vh_fail(error, MSG_EDIT_CONFLICT, VH_STR_ARG(job->old->topics.items->title));
    return status;
}

static vh_status remove_old(replacement *job, vh_error *error)
{
    bool was_there = !job->old_is_gone;
    job->old_is_gone = true;
    return was_there ? vh_store_delete(job->store, job->old->key, error) : VH_OK;
}

/* A new level-1 key makes a new module, but never at the cost of one that was not being edited. */
static vh_status put_module(void *context, const vh_module *read, vh_error *error)
{
    replacement *job = context;
    vh_module module = *read;
    bool same_name = vh_str_equal_folded(module.name, job->old->key);
    vh_put_options options = { .replace = same_name && !job->old_is_gone, .grow_keys = true };
    if (job->modules++ == 0 && module.source_line > 1)
        return vh_fail(error, MSG_EDIT_HAS_PREAMBLE, module.source_line);
    if (same_name)
        module.user_data = vh_module_user_data(&job->header);
    job->old_is_gone |= same_name;
    vh_status status = vh_store_put(job->store, &module, &options, NULL, error);
    if (status != VH_DUPLICATE || job->old_is_gone)
        return status;

    /* The clash may be with the old name in another encoding, or in another case beyond ASCII. */
    VH_TRY(remove_old(job, error));
    return vh_store_put(job->store, &module, &options, NULL, error);
}

static void note_damage(void *context, const vh_diagnostic *diagnostic)
{
    replacement *job = context;
    if (diagnostic->message.status != VH_OK && job->damage.status == VH_OK)
        vh_fail(&job->damage, MSG_EDIT_LOSES_TEXT, diagnostic->line, diagnostic->message.text);
}

/* Help goes through the Librarian's own reader, which finds the modules in it. */
static vh_status put_help(replacement *job, const vh_lines *records, const char *source,
                          vh_error *error)
{
    vh_reporter reporter = { note_damage, job };
    vh_input input = { .reporter = &reporter, .take = put_module, .context = job };
    vh_buffer bytes = { 0 };
    vh_buffer_add(&bytes, vh_buffer_str(&records->bytes));
    VH_TRY(vh_buffer_status(&bytes, error));
    VH_TRY(vh_file_source_of_bytes(source, &bytes, NULL, &input.file, error));
    vh_status status = vh_help_source_read(&input, error);
    vh_file_source_release(input.file);
    VH_TRY(status);
    if (job->damage.status != VH_OK) {
        *error = job->damage;
        return error->status;
    }
    return remove_old(job, error);
}

static vh_status replace(replacement *job, const vh_lines *records, const char *source,
                         vh_error *error)
{
    VH_TRY(require_unchanged(job, error));
    if (vh_book_type(job->old->book) == VH_TYPE_HELP)
        VH_TRY(put_help(job, records, source, error));
    else
        VH_TRY(put_module(job, &(vh_module){ job->old->key, records, .source = source }, error));
    return vh_store_commit(job->store, error);
}

vh_status edit_put_back(const vh_tree *old, const vh_lines *records, const char *source,
                        vh_error *error)
{
    replacement job = { .old = old };
    VH_TRY(vh_store_update(vh_book_path(old->book), &job.store, error));
    vh_status status = replace(&job, records, source, error);
    vh_store_close(job.store);
    return status;
}
