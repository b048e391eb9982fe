#include "session/live_search.h"

#include <stdlib.h>

enum {
    MOST_TOPICS = 100,
    MOST_LINES = 5000, /* and as many keys */
    SLICE_MILLISECONDS = 15,
};

vh_pattern_options live_search_reading(vh_str *text, vh_pattern_options options)
{
    bool is_quoted = !options.regex && vh_str_starts(*text, VH_STR("\""));
    if (is_quoted) {
        *text = vh_str_from(*text, 1);
        text->length -= vh_str_ends(*text, VH_STR("\""));
    }
    options.any_term = !is_quoted && !options.regex && !options.exact;
    return options;
}

/* An entry of a manual page is known well enough without the headings above it. */
static void add_short_path(vh_buffer *out, const vh_topic *topic, const vh_book *usual_book)
{
    if (!topic->is_entry) {
        vh_add_found_path(out, topic, usual_book);
    } else if (vh_topic_is_continuation(topic)) {
        add_short_path(out, topic->parent, usual_book);
    } else {
        const vh_topic *page = topic->tree->topics.items;
        add_short_path(out, topic->parent->is_entry ? topic->parent : page, page->tree->book);
        vh_buffer_printf(out, " %.*s", VH_STR_ARG(topic->title));
    }
}

static vh_status keep(live_search *search, live_hits *hits, const vh_topic *topic, size_t line,
                      vh_str text, vh_error *error)
{
    const vh_tree *tree = topic->tree;
    vh_lines *labels = &search->labels;
    live_hit hit = { tree->book, tree->rfa, (size_t)(topic - tree->topics.items), line,
                     vh_lines_count(labels) };
    vh_lines_add(labels, tree->key);
    size_t start = labels->bytes.length;
    add_short_path(&labels->bytes, topic, search->usual_book);
    vh_lines_end_line(labels, start);
    start = labels->bytes.length;
    vh_add_squeezed(&labels->bytes, text); /* blanks line nothing up in a list of hits */
    vh_lines_end_line(labels, start);
    VH_TRY(vh_lines_status(labels, error));
    return vh_array_push(hits, hit) ? VH_OK : vh_fail_memory(error);
}

static vh_status keep_line(void *context, const vh_hit *hit, vh_error *error)
{
    live_search *search = context;
    live_hits *hits = hit->is_key ? &search->first : &search->later;
    search->found++;
    if (hits->count == MOST_LINES)
        return VH_OK;
    return keep(search, hits, hit->topic, hit->line, hit->text, error);
}

static void drop_hits(live_search *search)
{
    search->first.count = search->later.count = search->found = 0;
    search->is_stale = false;
    vh_lines_free(&search->labels);
}

static vh_status keep_best_topics(live_search *search, vh_error *error)
{
    vh_best_topics best = { 0 };
    vh_status status = vh_ranking_best(search->ranking, MOST_TOPICS, &best, error);
    drop_hits(search);
    search->found = vh_ranking_count(search->ranking);
    for (size_t i = 0; i < best.topics.count && status == VH_OK; i++)
        status = keep(search, &search->first, best.topics.items[i], best.topics.items[i]->line,
                      vh_lines_at(&best.excerpts, i), error);
    vh_best_topics_free(&best);
    return status;
}

static void forget_query(live_search *search)
{
    vh_sweep_free(&search->sweep);
    vh_pattern_free(search->pattern);
    vh_ranking_free(search->ranking);
    search->pattern = NULL;
    search->ranking = NULL;
}

static vh_status take_query(live_search *search, vh_str text, vh_pattern_options options,
                            vh_error *error)
{
    VH_TRY(vh_pattern_new(text, options, &search->pattern, error));
    if (options.any_term) {
        VH_TRY(vh_ranking_new(text, true, &search->ranking, error));
        search->sweep.searcher = vh_ranking_searcher(search->ranking);
    } else {
        search->line_search = (vh_search){ search->pattern, keep_line, search };
        search->sweep.searcher = vh_line_searcher(&search->line_search);
    }
    return VH_OK;
}

vh_status live_search_start(live_search *search, vh_str text, vh_pattern_options options,
                            const vh_book *usual_book, vh_error *error)
{
    forget_query(search);
    search->usual_book = usual_book;
    search->is_stale = true;
    options = live_search_reading(&text, options);
    vh_status status = text.length > 0 ? take_query(search, text, options, error) : VH_OK;
    if (status != VH_OK || text.length == 0)
        live_search_free(search);
    return status;
}

vh_status live_search_advance(live_search *search, vh_error *error)
{
    if (search->is_stale)
        drop_hits(search);
    vh_status status = vh_sweep_for(&search->sweep, SLICE_MILLISECONDS, error);
    if (search->ranking && vh_ranking_count(search->ranking) > 0)
        VH_TRY(keep_best_topics(search, error));
    return status;
}

bool live_search_is_done(const live_search *search)
{
    return !search->is_stale && vh_sweep_is_done(&search->sweep);
}

size_t live_search_count(const live_search *search)
{
    return search->first.count + search->later.count;
}

const live_hit *live_search_hit(const live_search *search, size_t row)
{
    size_t first = search->first.count;
    return row < first ? &search->first.items[row] : &search->later.items[row - first];
}

bool live_hits_equal(const live_hit *a, const live_hit *b)
{
    return a->book == b->book && vh_rfa_equal(a->module, b->module) && a->line == b->line;
}

vh_str live_hit_path(const live_search *search, const live_hit *hit)
{
    return vh_lines_at(&search->labels, hit->label + 1);
}

vh_str live_hit_text(const live_search *search, const live_hit *hit)
{
    return vh_lines_at(&search->labels, hit->label + 2);
}

vh_status live_hit_load(const live_search *search, const live_hit *hit, const vh_topic **out,
                        vh_error *error)
{
    vh_str key = vh_lines_at(&search->labels, hit->label);
    VH_TRY(vh_book_load(hit->book, &(vh_book_module){ key, key, hit->module }, out, error));
    *out += vh_min(hit->topic, (*out)->tree->topics.count - 1);
    return VH_OK;
}

void live_search_free(live_search *search)
{
    forget_query(search);
    free(search->first.items);
    free(search->later.items);
    vh_lines_free(&search->labels);
    *search = (live_search){ 0 };
}
