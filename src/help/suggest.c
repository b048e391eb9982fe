#include "help/suggest.h"

#include "base/map.h"
#include "base/nearest.h"
#include "base/unicode.h"
#include "base/wildcard.h"
#include "help/request.h"
#include "input/help_line.h"

#include <stdlib.h>

enum { MOST_SUGGESTIONS = 5 };

/* The words that could follow a place, each once. */
typedef struct {
    vh_search_list *search_list; /* NULL if only the place's own book counts */
    vh_str prefix;               /* in upper case */
    vh_lines *words;
    vh_map seen;
    vh_buffer upper;
} gatherer;

/* To the prompt these signs have a meaning, unless they are in quotes. */
static bool needs_quotes(vh_str word)
{
    return vh_is_wild(word) || vh_str_ends(word, VH_STR("?")) || vh_str_ends(word, VH_STR("..."));
}

static vh_status offer(gatherer *g, const char *sign, vh_str word, vh_error *error)
{
    vh_buffer_clear(&g->upper);
    vh_buffer_add_text(&g->upper, sign);
    vh_utf8_add_upper(&g->upper, word);
    if (!vh_str_starts(vh_buffer_str(&g->upper), g->prefix))
        return VH_OK;
    size_t *times = vh_map_add(&g->seen, vh_buffer_str(&g->upper));
    if (!times)
        return vh_fail_memory(error);
    if (++*times > 1)
        return VH_OK;
    size_t start = g->words->bytes.length;
    const char *quote = needs_quotes(word) ? "\"" : "";
    vh_buffer_printf(&g->words->bytes, "%s%s%.*s%s", sign, quote, VH_STR_ARG(word), quote);
    vh_lines_end_line(g->words, start);
    return vh_lines_status(g->words, error);
}

static vh_status offer_topic(gatherer *g, const vh_topic *topic, vh_error *error)
{
    vh_str word = vh_help_match_word(topic->title), optional = VH_STR("/[NO]");
    if (!vh_str_starts_folded(word, optional) || vh_str_starts(g->prefix, VH_STR("/[")))
        return offer(g, "", word, error);
    VH_TRY(offer(g, "/", vh_str_from(word, optional.length), error));
    return offer(g, "/NO", vh_str_from(word, optional.length), error);
}

static vh_status offer_module(void *context, const vh_book_module *module, vh_error *error)
{
    return offer(context, "", module->title, error);
}

/* A library that cannot be read has nothing to offer, which is no reason to offer nothing. */
static vh_status offer_modules(gatherer *g, vh_book *book, vh_error *error)
{
    vh_status status = vh_book_walk(book, g->prefix, offer_module, g, error);
    return status == VH_DAMAGED ? VH_OK : status;
}

static vh_status offer_top(gatherer *g, vh_book *root, vh_error *error)
{
    VH_TRY(offer_modules(g, root, error));
    if (!g->search_list)
        return VH_OK;
    size_t cursor = 0;
    for (vh_book *book; (book = vh_search_list_next(g->search_list, &cursor));)
        VH_TRY(book == root ? VH_OK : offer_modules(g, book, error));
    vh_user_library library;
    for (size_t i = 0; vh_str_starts(g->prefix, VH_STR("@")) &&
                       vh_search_list_user_library(g->search_list, i, &library);
         i++)
        VH_TRY(offer(g, "@", vh_str_of(vh_book_name(library.book)), error));
    return VH_OK;
}

static vh_status offer_below(void *context, vh_place place, vh_error *error)
{
    gatherer *g = context;
    const vh_topic *topic = place.topic;
    if (!topic)
        return offer_top(g, place.book, error);
    for (const vh_topic *own = topic + 1; own < topic->end && own->is_qualifier; own++)
        VH_TRY(offer_topic(g, own, error));
    for (const vh_topic *entry = NULL; (entry = vh_topic_next_entry(topic, entry));)
        VH_TRY(offer_topic(g, entry, error));
    return VH_OK;
}

static void free_gatherer(gatherer *g)
{
    vh_map_free(&g->seen);
    vh_buffer_free(&g->upper);
}

static size_t start_of_last_word(vh_str reply)
{
    size_t start = reply.length;
    while (start > 0 && !vh_is_blank(reply.data[start - 1]))
        if (reply.data[--start] == '/')
            break;
    return start;
}

vh_status vh_complete(vh_dialogue *dialogue, vh_str reply, size_t *start, vh_lines *words,
                      vh_error *error)
{
    *start = start_of_last_word(reply);
    vh_str before = vh_str_trim(vh_str_head(reply, *start)), last = vh_str_from(reply, *start);
    vh_buffer prefix = { 0 };
    vh_utf8_add_upper(&prefix, vh_str_from(last, vh_str_starts(last, VH_STR("\""))));
    vh_lines_clear(words);
    gatherer g = { before.length == 0 ? vh_dialogue_search_list(dialogue) : NULL,
                   vh_buffer_str(&prefix), .words = words };
    vh_status status = vh_dialogue_select(dialogue, before, offer_below, &g, error);
    free_gatherer(&g);
    vh_buffer_free(&prefix);
    return status == VH_NOT_FOUND ? VH_OK : status;
}

typedef struct {
    size_t distance, position;
} candidate;

static int compare_candidates(const void *first, const void *second)
{
    const candidate *a = first, *b = second;
    if (a->distance != b->distance)
        return a->distance < b->distance ? -1 : 1;
    return (a->position > b->position) - (a->position < b->position);
}

/* In half steps, so that a near miss of a whole key beats one of an abbreviation. SIZE_MAX if the
 * two are not alike. */
static size_t distance_between(vh_str typed, vh_str key)
{
    enum { SHORTEST_PART = 4, MOST_SLIPS = 3 };
    size_t allowed = vh_min(vh_max(typed.length / 3, 1), MOST_SLIPS);
    size_t best =
        key.length <= typed.length + allowed ? 2 * vh_edit_distance(typed, key) : 2 * allowed + 2;
    if (typed.length >= SHORTEST_PART)
        best = vh_min(best, 2 * vh_edit_distance(typed, vh_str_head(key, typed.length)) + 1);
    for (size_t at = 1; typed.length >= SHORTEST_PART && at < key.length; at++)
        if (vh_str_starts_folded(vh_str_from(key, at), typed))
            best = vh_min(best, 3);
    return best <= 2 * allowed + 1 ? best : SIZE_MAX;
}

static vh_status add_nearest(const vh_lines *keys, vh_str before, vh_str typed, vh_lines *replies,
                             vh_error *error)
{
    VH_ARRAY(candidate) near = { 0 };
    for (size_t i = 0; i < vh_lines_count(keys); i++) {
        candidate next = { distance_between(typed, vh_lines_at(keys, i)), i };
        if (next.distance != SIZE_MAX && !vh_array_push(&near, next))
            replies->bytes.failed = true;
    }
    vh_array_sort(&near, compare_candidates);
    for (size_t i = 0; i < near.count && i < MOST_SUGGESTIONS; i++) {
        size_t start = replies->bytes.length;
        vh_buffer_add(&replies->bytes, before);
        vh_buffer_repeat(&replies->bytes, ' ', before.length > 0);
        vh_buffer_add(&replies->bytes, vh_lines_at(keys, near.items[i].position));
        vh_lines_end_line(replies, start);
    }
    free(near.items);
    return vh_lines_status(replies, error);
}

static unsigned depth_of(vh_place place)
{
    return place.topic ? place.topic->depth : 0;
}

vh_status vh_suggest(vh_dialogue *dialogue, vh_lines *replies, vh_error *error)
{
    vh_lines_clear(replies);
    vh_place found = vh_dialogue_shown(dialogue);
    vh_str words = vh_dialogue_words(dialogue), rest = words, typed;
    for (unsigned depth = depth_of(vh_dialogue_context(dialogue)); depth < depth_of(found); depth++)
        vh_next_word(&rest, &typed);
    vh_str before = vh_str_head(words, words.length - rest.length);
    if (!vh_next_word(&rest, &typed))
        return VH_OK;

    vh_lines keys = { 0 };
    gatherer g = { vh_dialogue_search_list(dialogue), vh_str_head(typed, typed.data[0] == '@'),
                   .words = &keys };
    vh_status status = offer_below(&g, found, error);
    if (status == VH_OK)
        status = add_nearest(&keys, before, typed, replies, error);
    free_gatherer(&g);
    vh_lines_free(&keys);
    return status;
}
