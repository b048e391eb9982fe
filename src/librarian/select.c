#include "librarian/select.h"

#include "base/comparable.h"
#include "base/map.h"
#include "base/styled.h"
#include "base/unicode.h"
#include "base/wildcard.h"
#include "term/print.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    vh_str pattern;
    vh_error *miss;
} near_miss;

static vh_status hint_if_matching(void *context, const vh_entry *entry, vh_error *error)
{
    (void)error;
    const near_miss *search = context;
    if (!vh_wild_match(search->pattern, entry->key, true))
        return VH_OK;
    size_t used = strlen(search->miss->text);
    snprintf(search->miss->text + used, sizeof search->miss->text - used,
             "; case matters here, and the library has %.*s", VH_STR_ARG(entry->key));
    return VH_STOPPED;
}

/* DCL would have put the name in upper case, but a shell does not. */
static void hint_at_other_case(vh_store *store, unsigned index, vh_str pattern, vh_error *miss)
{
    if (vh_store_header(store)->indexes[index].flags & VH_KEYS_EXACT_QUERY)
        vh_store_walk(store, index, VH_STR(""), hint_if_matching, &(near_miss){ pattern, miss },
                      &(vh_error){ 0 });
}

/* A search for names as a terminal shows them, whatever bytes the library holds. */
typedef struct {
    vh_file_encoding *encoding;
    vh_case_rule rule;
    vh_str typed;
    vh_buffer wanted, form; /* comparable */
    vh_buffer shown;
    vh_entries *out;
} name_search;

static vh_status collect_if_shown_so(void *context, const vh_entry *entry, vh_error *error)
{
    name_search *search = context;
    vh_buffer_clear(&search->shown);
    vh_buffer_clear(&search->form);
    vh_add_printable_as(&search->shown, entry->key, vh_encoding_for(search->encoding, entry->key));
    vh_add_comparable(&search->form, vh_buffer_str(&search->shown), search->rule);
    if (search->shown.failed || search->form.failed || search->wanted.failed)
        return vh_fail_memory(error);
    vh_str wanted = vh_buffer_str(&search->wanted), form = vh_buffer_str(&search->form);
    bool matches = vh_is_wild(search->typed)
                       ? vh_wild_match(wanted, form, false) ||
                             vh_wild_match(search->typed, entry->key, search->rule == VH_ANY_CASE)
                       : vh_str_equal(wanted, form);
    return matches ? vh_entries_collect(search->out, entry, error) : VH_OK;
}

static vh_status collect_as_shown(const librarian_job *job, unsigned index, vh_str name,
                                  vh_entries *out, vh_error *error)
{
    bool heeds_case = vh_store_header(job->store)->indexes[index].flags & VH_KEYS_EXACT_QUERY;
    name_search search = { job->encoding, heeds_case ? VH_SAME_CASE : VH_ANY_CASE, name,
                           .out = out };
    add_typed_text(&search.shown, name);
    vh_add_comparable(&search.wanted, vh_buffer_str(&search.shown), search.rule);
    vh_status status =
        vh_store_walk(job->store, index, VH_STR(""), collect_if_shown_so, &search, error);
    vh_buffer_free(&search.wanted);
    vh_buffer_free(&search.form);
    vh_buffer_free(&search.shown);
    return status;
}

/* The index finds a name by its very bytes, and folds only a to z. Every name has to be looked at
 * for one that it misses, and for a pattern that has other letters. */
static vh_status collect_named(const librarian_job *job, unsigned index, vh_str name,
                               vh_entries *out, vh_error *error)
{
    size_t before = out->count;
    if (vh_is_wild(name) && !vh_is_ascii(name))
        VH_TRY(collect_as_shown(job, index, name, out, error));
    if (out->count > before)
        return VH_OK;
    vh_status status = vh_store_match(job->store, index, name, vh_entries_collect, out, error);
    if (status == VH_NOT_FOUND &&
        collect_as_shown(job, index, name, out, &(vh_error){ 0 }) == VH_OK)
        return out->count > before ? VH_OK : status;
    return status;
}

vh_status select_named(const librarian_job *job, qualifier_id id, unsigned index,
                       const vh_reporter *misses, vh_entries *out, vh_error *error)
{
    vh_str rest = vh_str_of(job->command->values[id]);
    for (vh_str name; next_list_item(&rest, &name);) {
        vh_status status = collect_named(job, index, name, out, error);
        if (status == VH_NOT_FOUND)
            hint_at_other_case(job->store, index, name, error);
        if (status == VH_NOT_FOUND && misses)
            vh_report_error(misses, error->severity, error);
        else if (status != VH_OK)
            return status;
    }
    return VH_OK;
}

vh_status blame_module(vh_str name, vh_error *error)
{
    vh_buffer text = { 0 };
    vh_buffer_add_text(&text, "cannot read module ");
    vh_add_printable(&text, name);
    vh_buffer_printf(&text, ": %s", error->text);
    if (!text.failed)
        snprintf(error->text, sizeof error->text, "%s", vh_buffer_text(&text));
    vh_buffer_free(&text);
    return vh_failure(error->status);
}

typedef struct {
    const librarian_job *job;
    bool with_headers;
    vh_map only;
    module_visitor *visit;
    void *context;
} selection;

static vh_status read_only_list(selection *walk, vh_error *error)
{
    vh_entries named = { 0 };
    vh_status status =
        select_named(walk->job, Q_ONLY, VH_MODULE_INDEX, &walk->job->reporter, &named, error);
    for (size_t i = 0; i < named.count && status == VH_OK; i++)
        if (!vh_map_add(&walk->only, named.items[i].key))
            status = vh_fail_memory(error);
    vh_entries_free(&named);
    return status;
}

static vh_status visit_if_in_period(const selection *walk, selected_module *module, vh_error *error)
{
    const librarian_job *job = walk->job;
    bool by_time = command_has(job->command, Q_SINCE) || command_has(job->command, Q_BEFORE);
    if (walk->with_headers || by_time)
        VH_TRY(vh_store_read_header(job->store, module->rfa, &module->header, error));
    vh_time time = module->header.inserted;
    if (by_time && (time < job->request.since || time >= job->request.before))
        return VH_OK;
    return walk->visit(walk->context, module, error);
}

static vh_status visit_entry(void *context, const vh_entry *entry, vh_error *error)
{
    const selection *walk = context;
    const librarian_job *job = walk->job;
    if (command_has(job->command, Q_ONLY) && !vh_map_find(&walk->only, entry->key))
        return VH_OK;

    selected_module module = { .name = entry->key, .rfa = entry->rfa };
    char number[sizeof "4294967295"];
    if (!(vh_store_header(job->store)->indexes[VH_MODULE_INDEX].flags & VH_KEYS_TEXT)) {
        uint32_t value = 0;
        for (size_t i = 0; i < entry->key.length; i++)
            value = value << 8 | (unsigned char)entry->key.data[i];
        snprintf(number, sizeof number, "%" PRIu32, value);
        module.name = vh_str_of(number);
    }
    vh_status status = visit_if_in_period(walk, &module, error);
    if (status != VH_DAMAGED)
        return status;
    blame_module(module.name, error);
    vh_report_error(&job->reporter, 'E', error);
    return VH_OK;
}

vh_status visit_selected(const librarian_job *job, bool with_headers, module_visitor *visit,
                         void *context, vh_error *error)
{
    selection walk = {
        .job = job, .with_headers = with_headers, .visit = visit, .context = context
    };
    vh_status status = read_only_list(&walk, error);
    if (status == VH_OK)
        status = vh_store_walk(job->store, VH_MODULE_INDEX, VH_STR(""), visit_entry, &walk, error);
    vh_map_free(&walk.only);
    return status;
}

vh_status select_symbols(const librarian_job *job, vh_rfa module, vh_lines *symbols,
                         vh_error *error)
{
    vh_lines_clear(symbols);
    if (vh_store_header(job->store)->index_count <= VH_SYMBOL_INDEX)
        return VH_OK;
    return vh_store_keys_of(job->store, VH_SYMBOL_INDEX, module, vh_keys_collect, symbols, error);
}
