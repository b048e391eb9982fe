/* A passage cannot be scored as it is read, since a term is worth more the fewer passages have it,
 * and that is known only at the end. So the pass keeps a few dozen bytes of evidence for each
 * passage that has any term, and lets the text go. Then the passages are scored, and only the
 * modules of the best are read again, for their paths and excerpts. */
#include "help/search/rank.h"

#include "base/limits.h"
#include "help/entry_names.h"
#include "help/messages.h"
#include "help/search/excerpt.h"
#include "help/search/score.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    vh_book *book;
    vh_rfa rfa;
} module_address;

typedef struct {
    uint32_t module; /* in the ranking's modules */
    uint32_t topic;  /* in that module's topics */
    float standing;
    vh_evidence evidence;
} candidate;

struct vh_ranking {
    vh_buffer question;
    bool is_unfinished;
    vh_terms *terms;
    vh_census census;
    VH_ARRAY(candidate) candidates;
    vh_buffer counts; /* for each candidate, a byte for each term */
    VH_ARRAY(module_address) modules;
    vh_lines module_keys;
    vh_lines names; /* scratch space */
};

vh_status vh_ranking_new(vh_str question, bool is_unfinished, vh_ranking **out, vh_error *error)
{
    vh_ranking *ranking = *out = calloc(1, sizeof *ranking);
    if (!ranking)
        return vh_fail_memory(error);
    ranking->is_unfinished = is_unfinished;
    vh_buffer_add(&ranking->question, question);
    VH_TRY(vh_buffer_status(&ranking->question, error));
    VH_TRY(vh_terms_new(question, is_unfinished, &ranking->terms, error));
    ranking->census.term_count = vh_terms_count(ranking->terms);
    return VH_OK;
}

void vh_ranking_free(vh_ranking *ranking)
{
    if (!ranking)
        return;
    vh_buffer_free(&ranking->question);
    vh_terms_free(ranking->terms);
    free(ranking->candidates.items);
    vh_buffer_free(&ranking->counts);
    free(ranking->modules.items);
    vh_lines_free(&ranking->module_keys);
    vh_lines_free(&ranking->names);
    free(ranking);
}

size_t vh_ranking_count(const vh_ranking *ranking)
{
    return ranking->candidates.count;
}

/* The pass */

/* The candidates of one module come together, and share one entry in the list of modules. */
static vh_status keep(vh_ranking *ranking, module_address module, vh_str key, candidate kept,
                      const uint8_t *counts, vh_error *error)
{
    const module_address *last =
        ranking->modules.count ? &ranking->modules.items[ranking->modules.count - 1] : NULL;
    if (!last || last->book != module.book || !vh_rfa_equal(last->rfa, module.rfa)) {
        vh_lines_add(&ranking->module_keys, key);
        VH_TRY(vh_lines_status(&ranking->module_keys, error));
        if (!vh_array_push(&ranking->modules, module))
            return vh_fail_memory(error);
    }
    vh_buffer_add(&ranking->counts, (vh_str){ (const char *)counts, ranking->census.term_count });
    kept.module = (uint32_t)ranking->modules.count - 1;
    if (ranking->counts.failed || !vh_array_push(&ranking->candidates, kept))
        return vh_fail_memory(error);
    return VH_OK;
}

/* Terms know neither dashes nor case, and so cannot tell -z from -Z, or --file from --add-file.
 * So the very option outranks any score. */
static bool is_option_asked_for(vh_ranking *ranking, const vh_topic *topic)
{
    vh_str question = vh_str_trim(vh_buffer_str(&ranking->question));
    if (!vh_starts_with_option(question))
        return false;
    vh_topic_names(topic, &ranking->names);
    return vh_lines_have(&ranking->names, question);
}

static vh_status keep_topic(vh_ranking *ranking, const vh_topic *topic, const vh_evidence *evidence,
                            const uint8_t *counts, vh_error *error)
{
    const vh_tree *tree = topic->tree;
    candidate kept = { .topic = (uint32_t)(topic - tree->topics.items),
                       is_option_asked_for(ranking, topic) ? INFINITY : vh_standing_of(topic),
                       *evidence };
    VH_TRY(vh_lines_status(&ranking->names, error));
    return keep(ranking, (module_address){ tree->book, tree->rfa }, tree->key, kept, counts, error);
}

static vh_status add_topic(void *context, const vh_topic *top, vh_error *error)
{
    vh_ranking *ranking = context;
    vh_term_set in_keys[VH_MAX_KEY_LEVEL + 2] = { 0 }; /* by depth, down to the latest key */
    vh_passage passage;
    for (const vh_topic *topic = top; topic < top->end; topic += passage.name_count) {
        passage = vh_passage_at(topic);
        if (vh_topic_is_continuation(topic)) /* it has been read with its parent */
            continue;
        vh_evidence evidence;
        uint8_t counts[VH_MOST_TERMS];
        bool has_term = vh_evidence_gather(&passage, ranking->terms, &evidence, counts);
        evidence.in_path = in_keys[topic->depth - !topic->is_qualifier];
        if (!topic->is_qualifier)
            in_keys[topic->depth] = evidence.in_path | evidence.in_title;
        vh_census_add(&ranking->census, &evidence, counts);
        if (has_term)
            VH_TRY(keep_topic(ranking, topic, &evidence, counts, error));
    }
    return vh_terms_status(ranking->terms, error);
}

static vh_status fork_ranking(const void *context, void **out, vh_error *error)
{
    const vh_ranking *ranking = context;
    vh_ranking *fork;
    vh_status status =
        vh_ranking_new(vh_buffer_str(&ranking->question), ranking->is_unfinished, &fork, error);
    *out = fork;
    return status;
}

static vh_status join_ranking(void *context, void *forked, vh_error *error)
{
    vh_ranking *ranking = context, *fork = forked;
    const uint8_t *counts = (const uint8_t *)fork->counts.data;
    for (size_t i = 0; i < fork->candidates.count; i++, counts += fork->census.term_count) {
        candidate next = fork->candidates.items[i];
        VH_TRY(keep(ranking, fork->modules.items[next.module],
                    vh_lines_at(&fork->module_keys, next.module), next, counts, error));
    }
    vh_census_merge(&ranking->census, &fork->census);
    fork->census = (vh_census){ .term_count = fork->census.term_count };
    fork->candidates.count = fork->modules.count = 0;
    vh_buffer_clear(&fork->counts);
    vh_lines_clear(&fork->module_keys);
    return VH_OK;
}

static void free_fork(void *fork)
{
    vh_ranking_free(fork);
}

vh_searcher vh_ranking_searcher(vh_ranking *ranking)
{
    static const vh_forking forking = { fork_ranking, join_ranking, free_fork };
    return (vh_searcher){ .search = add_topic, .context = ranking, .forking = &forking };
}

/* The best */

typedef struct {
    candidate candidate;
    double score;
} leader;

/* Fills in up to `most` leaders, best first, and gives how many. Of equals, the earlier leads. */
static size_t choose_leaders(vh_ranking *ranking, leader *leaders, size_t most)
{
    const uint8_t *counts = (const uint8_t *)ranking->counts.data;
    size_t count = 0;
    vh_census_settle(&ranking->census);
    for (size_t i = 0; i < ranking->candidates.count; i++, counts += ranking->census.term_count) {
        const candidate *next = &ranking->candidates.items[i];
        double score = next->standing * vh_score(&ranking->census, &next->evidence, counts);
        size_t at = count;
        for (; at > 0 && leaders[at - 1].score < score; at--)
            leaders[at] = leaders[at - 1];
        leaders[at] = (leader){ *next, score };
        count = vh_min(count + 1, most);
    }
    return count;
}

/* Gives the topic of a leader, held. An earlier leader may have its module loaded already. */
static vh_status load(vh_ranking *ranking, const leader *leaders, const vh_best_topics *so_far,
                      const vh_topic **out, vh_error *error)
{
    const candidate *wanted = &leaders[so_far->topics.count].candidate;
    const vh_topic *in_module = NULL;
    for (size_t i = 0; i < so_far->topics.count && !in_module; i++)
        if (leaders[i].candidate.module == wanted->module)
            in_module = vh_topic_hold(so_far->topics.items[i]);
    if (!in_module) {
        const module_address *address = &ranking->modules.items[wanted->module];
        vh_str key = vh_lines_at(&ranking->module_keys, wanted->module);
        VH_TRY(vh_book_load(address->book, &(vh_book_module){ key, key, address->rfa }, &in_module,
                            error));
    }
    /* A file that was overwritten in place meanwhile may have given a shorter module. */
    const vh_tree *tree = in_module->tree;
    *out = &tree->topics.items[vh_min(wanted->topic, tree->topics.count - 1)];
    return VH_OK;
}

static vh_status add_best(vh_ranking *ranking, const leader *leaders, vh_best_topics *best,
                          vh_error *error)
{
    const vh_topic *topic;
    if (!vh_array_reserve(&best->topics))
        return vh_fail_memory(error);
    VH_TRY(load(ranking, leaders, best, &topic, error));
    size_t start = best->excerpts.bytes.length;
    vh_passage passage = vh_passage_at(topic);
    vh_add_excerpt(&best->excerpts.bytes, &passage, ranking->terms);
    vh_lines_end_line(&best->excerpts, start);
    if (best->excerpts.bytes.failed) {
        vh_topic_release(topic);
        return vh_fail_memory(error);
    }
    best->topics.items[best->topics.count++] = topic;
    return VH_OK;
}

vh_status vh_ranking_best(vh_ranking *ranking, size_t most, vh_best_topics *best, vh_error *error)
{
    vh_best_topics_free(best);
    leader *leaders = calloc(most + 1, sizeof *leaders);
    if (!leaders)
        return vh_fail_memory(error);
    size_t count = choose_leaders(ranking, leaders, most);
    vh_status status = VH_OK;
    while (status == VH_OK && best->topics.count < count)
        status = add_best(ranking, leaders, best, error);
    free(leaders);
    return status;
}

void vh_best_topics_free(vh_best_topics *best)
{
    for (size_t i = 0; i < best->topics.count; i++)
        vh_topic_release(best->topics.items[i]);
    free(best->topics.items);
    vh_lines_free(&best->excerpts);
    *best = (vh_best_topics){ 0 };
}

vh_status vh_rank_scope(const vh_scope *scope, vh_str question, vh_best_topics *best,
                        vh_error *error)
{
    vh_ranking *ranking;
    vh_status status = vh_ranking_new(question, false, &ranking, error);
    if (status == VH_OK && ranking->census.term_count == 0)
        status = vh_fail(error, MSG_EMPTY_PATTERN);
    if (status == VH_OK)
        status = vh_sweep_scope(scope, vh_ranking_searcher(ranking), error);
    if (status == VH_OK)
        status = vh_ranking_best(ranking, VH_USUAL_ANSWER_COUNT, best, error);
    vh_ranking_free(ranking);
    return status;
}
