/* suggest.c - both jobs gather the words that could follow those before them. Completion keeps the
 * ones that start as the last word does, and a suggestion the ones that are spelt most like it.
 * After "SET TERM", where a key is "TERMINAL SERVER", they are SERVER and that key's subtopics. */
#include "help/suggest.h"

#include "base/map.h"
#include "base/nearest.h"
#include "base/unicode.h"
#include "base/wildcard.h"
#include "help/entry_names.h"
#include "help/request.h"
#include "input/help_line.h"

#include <stdlib.h>

enum { MOST_SUGGESTIONS = 5 };

/* The words that could follow a place, each once. */
typedef struct {
    vh_search_list *search_list; /* NULL if only the place's own book counts */
    vh_book *manuals;
    vh_str previous;  /* the word that led to the place, if any did */
    vh_str typed;     /* how the words must start */
    vh_buffer prefix; /* the same, in upper case */
    vh_lines *words;
    vh_map seen;
    vh_buffer form;
} gatherer;

/* To the prompt some signs have a meaning, which quotes take away. But a slash starts a new word
 * even inside quotes. A word that has one is left as a pattern or an abbreviation of itself. */
static void add_as_reply(vh_buffer *out, vh_str word, bool has_slash)
{
    bool asks = vh_str_ends(word, VH_STR("?")), has_dots = vh_str_ends(word, VH_STR("..."));
    if (!has_slash) {
        const char *quote = asks || has_dots || vh_is_wild(word) ? "\"" : "";
        vh_buffer_printf(out, "%s%.*s%s", quote, VH_STR_ARG(word), quote);
        return;
    }
    while (has_dots && vh_str_ends(word, VH_STR(".")))
        word.length--;
    vh_buffer_add(out, vh_str_head(word, word.length - asks));
    vh_buffer_add_text(out, asks ? "%" : has_dots && vh_is_wild(word) ? "*" : "");
}

/* Sets *is_new if the word in g->form starts with the prefix, and has not been seen before. */
static vh_status note_form(gatherer *g, vh_str prefix, bool *is_new, vh_error *error)
{
    *is_new = false;
    if (!vh_str_starts(vh_buffer_str(&g->form), prefix))
        return VH_OK;
    size_t *times = vh_map_add(&g->seen, vh_buffer_str(&g->form));
    if (!times)
        return vh_fail_memory(error);
    *is_new = ++*times == 1;
    return VH_OK;
}

static vh_status offer(gatherer *g, const char *sign, vh_str word, vh_error *error)
{
    bool is_new;
    vh_buffer_clear(&g->form);
    vh_buffer_add_text(&g->form, sign);
    vh_utf8_add_upper(&g->form, word);
    VH_TRY(note_form(g, vh_buffer_str(&g->prefix), &is_new, error));
    if (!is_new)
        return VH_OK;
    size_t start = g->words->bytes.length;
    vh_buffer_add_text(&g->words->bytes, sign);
    add_as_reply(&g->words->bytes, word, *sign == '/' || vh_str_find(word, "/") < word.length);
    vh_lines_end_line(g->words, start);
    return vh_lines_status(g->words, error);
}

/* A page's options differ by case. */
static vh_status offer_option(gatherer *g, vh_str option, vh_error *error)
{
    bool is_new;
    vh_buffer_clear(&g->form);
    vh_buffer_add(&g->form, option);
    VH_TRY(note_form(g, g->typed, &is_new, error));
    if (is_new)
        vh_lines_add(g->words, option);
    return vh_lines_status(g->words, error);
}

static vh_status offer_topic(gatherer *g, const vh_topic *topic, vh_error *error)
{
    vh_str word = vh_help_match_word(topic->title), optional = VH_STR("/[NO]");
    if (!vh_str_starts_folded(word, optional) || vh_str_starts(g->typed, VH_STR("/[")))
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
    vh_status status = vh_book_walk(book, vh_buffer_str(&g->prefix), offer_module, g, error);
    return status == VH_DAMAGED ? VH_OK : status;
}

static vh_status offer_top(gatherer *g, vh_book *root, vh_error *error)
{
    VH_TRY(offer_modules(g, root, error));
    if (!g->search_list || vh_book_has_pages(root))
        return VH_OK;
    size_t cursor = 0;
    for (vh_book *book; (book = vh_search_list_next(g->search_list, &cursor));)
        VH_TRY(book == root ? VH_OK : offer_modules(g, book, error));
    vh_user_library library;
    for (size_t i = 0; vh_str_starts(g->typed, VH_STR("@")) &&
                       vh_search_list_user_library(g->search_list, i, &library);
         i++)
        VH_TRY(offer(g, "@", vh_str_of(vh_book_name(library.book)), error));
    if (g->manuals && g->typed.length > 1 && g->typed.data[0] == '@')
        VH_TRY(offer(g, "@", vh_str_of(vh_book_name(g->manuals)), error));
    return VH_OK;
}

/* Where the previous word abbreviates a word of the title, the title's next word may follow. */
static vh_status offer_rest_of_title(gatherer *g, vh_str title, vh_error *error)
{
    vh_buffer previous = { 0 };
    vh_utf8_add_upper(&previous, g->previous);
    bool is_next = false;
    while (previous.length > 0 && title.length > 0 && !is_next) {
        vh_buffer_clear(&g->form);
        vh_utf8_add_upper(&g->form, vh_str_split(&title, " \t"));
        is_next = vh_str_starts(vh_buffer_str(&g->form), vh_buffer_str(&previous));
    }
    vh_buffer_free(&previous);
    vh_str next = vh_help_match_word(vh_str_trim_start(title));
    return is_next && next.length > 0 ? offer(g, "", next, error) : VH_OK;
}

typedef struct {
    gatherer *gatherer;
    size_t skipped;
} subpage_walk;

static vh_status offer_subpage(void *context, const vh_book_module *module, vh_error *error)
{
    const subpage_walk *walk = context;
    return offer(walk->gatherer, "", vh_str_from(module->title, walk->skipped), error);
}

/* "commit" may follow "git", since together they name the page git-commit. */
static vh_status offer_subpages(gatherer *g, const vh_topic *page, vh_error *error)
{
    char *start = vh_format("%.*s-", VH_STR_ARG(page->title));
    subpage_walk walk = { g, page->title.length + 1 };
    vh_status status =
        start ? vh_book_walk(page->tree->book, vh_str_of(start), offer_subpage, &walk, error)
              : vh_fail_memory(error);
    free(start);
    return status;
}

/* Any topic below this one can be named next. Those inside entries wait for a first letter. */
static vh_status offer_in_page(gatherer *g, const vh_topic *above, vh_error *error)
{
    vh_lines names = { 0 };
    vh_status status =
        above->parent || g->previous.length == 0 ? VH_OK : offer_subpages(g, above, error);
    for (const vh_topic *topic = above + 1; topic < above->end && status == VH_OK; topic++) {
        bool is_inner = topic->parent != above && topic->parent->is_entry;
        if (vh_topic_is_continuation(topic) || (is_inner && g->typed.length == 0))
            continue;
        vh_topic_names(topic, &names);
        for (size_t i = 0; i < vh_lines_count(&names) && status == VH_OK; i++) {
            vh_str name = vh_lines_at(&names, i);
            status = vh_starts_with_option(name) ? offer_option(g, name, error)
                                                 : offer(g, "", name, error);
        }
    }
    vh_lines_free(&names);
    return status;
}

static vh_status offer_below(void *context, vh_place place, vh_error *error)
{
    gatherer *g = context;
    const vh_topic *topic = place.topic;
    if (!topic)
        return offer_top(g, place.book, error);
    if (!topic->is_entry && !topic->is_qualifier)
        VH_TRY(
            offer_rest_of_title(g, topic->parent ? topic->title : topic->tree->full_title, error));
    if (vh_book_has_pages(place.book))
        return offer_in_page(g, topic, error);
    for (const vh_topic *own = topic + 1; own < topic->end && own->is_qualifier; own++)
        VH_TRY(offer_topic(g, own, error));
    for (const vh_topic *entry = NULL; (entry = vh_topic_next_entry(topic, entry));)
        VH_TRY(offer_topic(g, entry, error));
    return VH_OK;
}

static size_t start_of_last_word(vh_str reply, bool splits_at_slash)
{
    size_t start = reply.length;
    while (start > 0 && !vh_is_blank(reply.data[start - 1]))
        if (reply.data[--start] == '/' && splits_at_slash)
            break;
    return start;
}

/* Replaces the contents of `words` with those that may follow `before` and start as `typed` does.
 * VH_NOT_FOUND if `before` leads nowhere. */
static vh_status gather(vh_dialogue *dialogue, vh_str before, vh_str typed, vh_lines *words,
                        vh_error *error)
{
    vh_str rest = before = vh_str_trim(before);
    vh_place origin = vh_dialogue_origin(dialogue, &rest);
    gatherer g = { before.length == 0 ? vh_dialogue_search_list(dialogue) : NULL,
                   vh_dialogue_manuals(dialogue),
                   .previous = vh_str_from(rest, start_of_last_word(rest, true)),
                   .typed = vh_str_from(typed, vh_str_starts(typed, VH_STR("\""))),
                   .words = words };
    vh_utf8_add_upper(&g.prefix, g.typed);
    vh_lines_clear(words);
    vh_status status = rest.length == 0
                           ? offer_below(&g, origin, error)
                           : vh_dialogue_select(dialogue, before, offer_below, &g, error);
    vh_map_free(&g.seen);
    vh_buffer_free(&g.prefix);
    vh_buffer_free(&g.form);
    return status;
}

/* A slash usually starts a qualifier, but may be inside a key such as "In/Out". */
vh_status vh_complete(vh_dialogue *dialogue, vh_str reply, size_t *start, vh_lines *words,
                      vh_error *error)
{
    *start = start_of_last_word(reply, true);
    vh_status status =
        gather(dialogue, vh_str_head(reply, *start), vh_str_from(reply, *start), words, error);
    size_t whole = start_of_last_word(reply, false);
    if ((status == VH_OK || status == VH_NOT_FOUND) && vh_lines_count(words) == 0 &&
        whole < *start) {
        *start = whole;
        status =
            gather(dialogue, vh_str_head(reply, whole), vh_str_from(reply, whole), words, error);
    }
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

static size_t count_characters(vh_str text)
{
    size_t count = 0;
    for (; text.length > 0; count++)
        vh_utf8_next(&text);
    return count;
}

/* In half steps, so that a near miss of a whole key beats one of an abbreviation. SIZE_MAX if the
 * two are not alike. Both are in upper case. */
static size_t distance_between(vh_str typed, vh_str key)
{
    enum { SHORTEST_PART = 4, MOST_SLIPS = 3 };
    size_t length = count_characters(typed), allowed = vh_min(vh_max(length / 3, 1), MOST_SLIPS);
    if (length <= 2 && (vh_starts_with_option(typed) || vh_starts_with_option(key)))
        allowed = 0; /* too many options of one letter are one slip away */
    size_t best = count_characters(key) <= length + allowed ? 2 * vh_edit_distance(typed, key)
                                                            : 2 * allowed + 2;
    if (length >= SHORTEST_PART)
        best = vh_min(best, 2 * vh_edit_distance(typed, vh_utf8_head(key, length)) + 1);
    if (length >= SHORTEST_PART && vh_str_contains(vh_str_from(key, 1), typed))
        best = vh_min(best, 3);
    return best <= 2 * allowed + 1 ? best : SIZE_MAX;
}

static vh_status add_nearest(const vh_lines *keys, vh_str before, vh_str typed, vh_lines *replies,
                             vh_error *error)
{
    VH_ARRAY(candidate) near = { 0 };
    vh_buffer word = { 0 }, key = { 0 };
    vh_utf8_add_upper(&word, typed);
    for (size_t i = 0; i < vh_lines_count(keys); i++) {
        vh_buffer_clear(&key);
        vh_utf8_add_upper(&key, vh_lines_at(keys, i));
        candidate next = { distance_between(vh_buffer_str(&word), vh_buffer_str(&key)), i };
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
    vh_buffer_free(&word);
    vh_buffer_free(&key);
    return vh_lines_status(replies, error);
}

static vh_status stop_at_first(void *context, vh_place place, vh_error *error)
{
    (void)context, (void)place, (void)error;
    return VH_STOPPED;
}

/* The word to blame is the first with which the request finds nothing. */
vh_status vh_suggest(vh_dialogue *dialogue, vh_lines *replies, vh_error *error)
{
    vh_lines_clear(replies);
    vh_str words = vh_dialogue_words(dialogue), rest = words, before, typed;
    do {
        before = vh_str_trim(vh_str_head(words, words.length - rest.length));
        typed = vh_str_split(&rest, " ");
    } while (rest.length > 0 &&
             vh_dialogue_select(dialogue, vh_str_head(words, words.length - rest.length),
                                stop_at_first, NULL, error) == VH_STOPPED);
    if (typed.length == 0)
        return VH_OK;

    vh_lines keys = { 0 };
    vh_status status =
        gather(dialogue, before, vh_str_head(typed, typed.data[0] == '@'), &keys, error);
    if (status == VH_OK)
        status = add_nearest(&keys, before, typed, replies, error);
    vh_lines_free(&keys);
    return status;
}
