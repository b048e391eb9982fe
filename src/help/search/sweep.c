#include "help/search/sweep.h"

#include "base/vmstime.h"
#include "help/search/relay.h"

#include <stdlib.h>

vh_status vh_sweep_add(vh_sweep *sweep, vh_place place, vh_error *error)
{
    if (!vh_array_push(&sweep->places, place))
        return vh_fail_memory(error);
    vh_topic_hold(place.topic);
    return VH_OK;
}

vh_status vh_sweep_add_books(vh_sweep *sweep, vh_search_list *search_list, const vh_book *except,
                             vh_error *error)
{
    size_t cursor = 0;
    for (vh_book *book; (book = vh_search_list_next(search_list, &cursor));)
        if (book != except)
            VH_TRY(vh_sweep_add(sweep, (vh_place){ book, NULL }, error));
    return VH_OK;
}

bool vh_sweep_is_done(const vh_sweep *sweep)
{
    return sweep->next_module == sweep->module_count && sweep->next_place == sweep->places.count;
}

vh_status vh_sweep_step(vh_sweep *sweep, vh_error *error)
{
    if (sweep->next_module < sweep->module_count)
        return vh_search_module(&sweep->searcher, sweep->places.items[sweep->next_place - 1].book,
                                &sweep->modules[sweep->next_module++], &sweep->text, error);
    vh_place place = sweep->places.items[sweep->next_place++];
    sweep->next_module = sweep->module_count = 0;
    if (place.topic)
        return sweep->searcher.search(sweep->searcher.context, place.topic, error);
    return vh_book_modules(place.book, &sweep->modules, &sweep->module_count, error);
}

vh_status vh_sweep_for(vh_sweep *sweep, unsigned milliseconds, vh_error *error)
{
    int64_t deadline = vh_clock_milliseconds() + milliseconds;
    while (!vh_sweep_is_done(sweep) && vh_clock_milliseconds() < deadline)
        VH_TRY(vh_sweep_step(sweep, error));
    return VH_OK;
}

void vh_sweep_free(vh_sweep *sweep)
{
    for (size_t i = 0; i < sweep->places.count; i++)
        vh_topic_release(sweep->places.items[i].topic);
    free(sweep->places.items);
    vh_module_text_free(&sweep->text);
    *sweep = (vh_sweep){ .searcher = sweep->searcher };
}

/* Searches the next module or topic, or the whole of a book that threads can share. */
static vh_status take_long_step(vh_sweep *sweep, unsigned most_threads, const vh_reporter *reporter,
                                vh_error *error)
{
    if (most_threads < 2 || sweep->next_module < sweep->module_count)
        return vh_sweep_step(sweep, error);
    vh_place place = sweep->places.items[sweep->next_place];
    if (place.topic || !vh_relay_suits(place.book, &sweep->searcher))
        return vh_sweep_step(sweep, error);
    sweep->next_place++;
    return vh_relay_search(place.book, &sweep->searcher, most_threads, reporter, error);
}

static vh_status finish(vh_sweep *sweep, unsigned most_threads, const vh_reporter *reporter,
                        vh_error *error)
{
    while (!vh_sweep_is_done(sweep)) {
        vh_status status = take_long_step(sweep, most_threads, reporter, error);
        if (status == VH_DAMAGED)
            vh_report_error(reporter, 'W', error);
        else if (status != VH_OK)
            return status;
    }
    return VH_OK;
}

typedef struct {
    const vh_scope *scope;
    vh_sweep sweep;
} scope_sweep;

static vh_status sweep_place(void *context, vh_place place, vh_error *error)
{
    const vh_scope *scope = ((scope_sweep *)context)->scope;
    vh_sweep *sweep = &((scope_sweep *)context)->sweep;
    vh_sweep_free(sweep); /* a wildcard may select more topics than memory would hold */
    VH_TRY(vh_sweep_add(sweep, place, error));
    VH_TRY(finish(sweep, scope->most_threads, scope->reporter, error));
    if (scope->request.length > 0)
        return VH_OK;
    vh_search_list *list = vh_dialogue_search_list(scope->dialogue);
    if (scope->is_one_file) { /* which may be an archive of many books */
        size_t cursor = 0;
        for (vh_book *book; (book = vh_search_list_next_beside_main(list, &cursor));)
            VH_TRY(vh_sweep_add(sweep, (vh_place){ book, NULL }, error));
    } else {
        VH_TRY(vh_sweep_add_books(sweep, list, place.book, error));
    }
    return finish(sweep, scope->most_threads, scope->others, error);
}

vh_status vh_sweep_scope(const vh_scope *scope, vh_searcher searcher, vh_error *error)
{
    scope_sweep state = { scope, { .searcher = searcher } };
    vh_status status =
        vh_dialogue_select(scope->dialogue, scope->request, sweep_place, &state, error);
    vh_sweep_free(&state.sweep);
    return status;
}

void vh_add_found_path(vh_buffer *out, const vh_topic *topic, const vh_book *usual_book)
{
    if (topic->tree->book != usual_book)
        vh_buffer_printf(out, "@%s ", vh_book_name(topic->tree->book));
    vh_topic_add_path(out, vh_topic_is_continuation(topic) ? topic->parent : topic, " ");
}
