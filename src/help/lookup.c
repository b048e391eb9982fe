/* lookup.c - the first word selects modules from the index, and each further word selects among the
 * subtopics of what has been selected so far. Every key that a word abbreviates counts, so one
 * request can have many matches. With the modules SET and SHOW, the words
 *
 *     S TERM /W
 *
 * reach both modules, the subtopic TERMINAL of each, and there the lines /WIDTH and /[NO]WRAP. Only
 * a module's name that is typed whole shuts out the longer names that start with it. */
#include "help/lookup.h"

#include "base/comparable.h"
#include "base/unicode.h"
#include "base/wildcard.h"
#include "help/entry_lookup.h"
#include "input/help_line.h"

#include <stdlib.h>

#define OPTIONAL_NO VH_STR("/[NO]")

typedef struct {
    const vh_query *query;
    VH_ARRAY(vh_str) words;
    vh_match_visitor *visit;
    void *context;
    size_t matches;
    vh_buffer word, key, variant; /* scratch space */
    vh_error damage;              /* its status is VH_OK until a module cannot be read */
} searcher;

static bool is_loose(const searcher *s)
{
    return s->query->reading == VH_LOOSELY;
}

/* Sets *is_wild, and gives the word without the quotes that made it literal. */
static vh_str unquoted(const searcher *s, vh_str word, bool *is_wild)
{
    size_t length = word.length;
    if (is_loose(s) && word.length > 1 && vh_str_starts(word, VH_STR("\"")))
        word = vh_str_from(word, 1);
    if (is_loose(s) && word.length > 1 && vh_str_ends(word, VH_STR("\"")))
        word.length--;
    *is_wild = word.length == length && vh_is_wild(word);
    return word;
}

static bool spelling_matches(const searcher *s, vh_str typed, vh_str key)
{
    bool is_wild;
    vh_str word = unquoted(s, typed, &is_wild);
    if (is_wild)
        return vh_wild_match(word, key, true);
    if (vh_str_equal(word, VH_STR("/")))
        return vh_str_equal(key, word);
    return vh_str_starts_folded(key, word) || vh_str_starts_folded(key, typed);
}

static bool variant_matches(searcher *s, vh_str word, const char *start, vh_str rest)
{
    vh_buffer_clear(&s->variant);
    vh_buffer_add_text(&s->variant, start);
    vh_buffer_add(&s->variant, rest);
    return spelling_matches(s, word, vh_buffer_str(&s->variant));
}

static bool word_matches(searcher *s, vh_str word, vh_str key)
{
    word = vh_comparable_unless_ascii(word, &s->word);
    key = vh_comparable_unless_ascii(key, &s->key);
    if (spelling_matches(s, word, key))
        return true;
    vh_str rest = vh_str_from(key, OPTIONAL_NO.length);
    return vh_str_starts_folded(key, OPTIONAL_NO) &&
           (variant_matches(s, word, "/", rest) || variant_matches(s, word, "/NO", rest));
}

/* How many words, from the one at `at`, the title can take. */
static size_t words_taken(searcher *s, size_t at, vh_str title)
{
    size_t count = 0;
    vh_str rest = title;
    for (vh_str part; is_loose(s) && at + count < s->words.count && vh_next_word(&rest, &part);
         count++)
        if (!word_matches(s, s->words.items[at + count], part))
            break;
    return count > 0 ? count : word_matches(s, s->words.items[at], vh_help_match_word(title));
}

static vh_status descend(searcher *s, vh_match from, size_t at, vh_error *error);

/* A title takes as many words as it can, or failing that just one. */
static vh_status enter(searcher *s, vh_match match, size_t at, size_t taken, vh_error *error)
{
    size_t before = s->matches;
    if (taken > 0)
        VH_TRY(descend(s, match, at + taken, error));
    return taken > 1 && s->matches == before ? descend(s, match, at + 1, error) : VH_OK;
}

typedef struct {
    vh_match from;
    size_t at;
    size_t shown_block; /* naming several lines of one block shows it once */
} step;

static vh_status try_entry(searcher *s, step *here, const vh_topic *entry, vh_error *error)
{
    vh_match match = here->from;
    match.topic = entry;
    if (!entry->is_qualifier) {
        match.under = entry;
        return enter(s, match, here->at, words_taken(s, here->at, entry->title), error);
    }
    vh_str word = unquoted(s, s->words.items[here->at], &(bool){ false });
    if (!vh_str_starts(word, VH_STR("/")) || entry->text_start == here->shown_block ||
        here->at + words_taken(s, here->at, entry->title) < s->words.count)
        return VH_OK;
    here->shown_block = entry->text_start;
    return descend(s, match, s->words.count, error);
}

static vh_status descend(searcher *s, vh_match from, size_t at, vh_error *error)
{
    if (at == s->words.count) {
        s->matches++;
        return s->visit(s->context, &from, error);
    }
    const vh_topic *topic = from.topic;
    step here = { from, at, SIZE_MAX };
    for (const vh_topic *own = topic + 1; own < topic->end && own->is_qualifier; own++)
        VH_TRY(try_entry(s, &here, own, error));
    for (const vh_topic *entry = NULL; (entry = vh_topic_next_entry(topic, entry));)
        VH_TRY(try_entry(s, &here, entry, error));
    return VH_OK;
}

/* The modules that the first word selects. */
typedef struct {
    searcher *search;
    vh_str word;
    bool is_wild, is_exact;
    vh_entries modules;
} selection;

static vh_status consider_module(void *context, const vh_book_module *module, vh_error *error)
{
    selection *chosen = context;
    searcher *s = chosen->search;
    vh_str word = vh_comparable_unless_ascii(chosen->word, &s->word),
           name = vh_comparable_unless_ascii(module->title, &s->key);
    bool is_exact = !chosen->is_wild && !is_loose(s) && vh_str_equal_folded(name, word);
    if (is_exact && !chosen->is_exact)
        vh_entries_free(&chosen->modules);
    chosen->is_exact |= is_exact;
    /* In a help library, whatever comes after an exact ASCII name is longer. */
    if (chosen->is_exact && !is_exact)
        return vh_book_type(s->query->book) == VH_TYPE_HELP && vh_is_ascii(chosen->word)
                   ? VH_STOPPED
                   : VH_OK;
    if (chosen->is_wild && !vh_wild_match(word, name, true))
        return VH_OK;
    return vh_entries_collect(&chosen->modules, &(vh_entry){ module->key, module->rfa, 0 }, error);
}

static vh_status select_modules(searcher *s, selection *chosen, vh_error *error)
{
    *chosen = (selection){ .search = s };
    vh_str first = s->words.count > 0 ? s->words.items[0] : VH_STR("*");
    chosen->word = unquoted(s, first, &chosen->is_wild);
    if (is_loose(s) && vh_help_module_name(chosen->word).length > 0)
        chosen->word = vh_help_module_name(chosen->word);
    vh_str prefix = chosen->is_wild ? vh_wild_prefix(chosen->word) : chosen->word;
    vh_status status = vh_book_walk(s->query->book, prefix, consider_module, chosen, error);
    return status == VH_STOPPED ? VH_OK : status;
}

static vh_status load(const searcher *s, const vh_entry *module, const vh_topic **out,
                      vh_error *error)
{
    return vh_book_load(s->query->book, &(vh_book_module){ module->key, module->key, module->rfa },
                        out, error);
}

static vh_status enter_module(searcher *s, const vh_topic *root, bool is_exact, vh_error *error)
{
    vh_match match = { root, root,
                       .in_capitals = is_exact && vh_book_type(s->query->book) == VH_TYPE_HELP };
    if (!is_loose(s) || s->words.count == 0)
        return descend(s, match, vh_min(s->words.count, 1), error);
    size_t before = s->matches, by_line = words_taken(s, 0, root->tree->full_title);
    if (by_line > 1)
        VH_TRY(descend(s, (vh_match){ root, root, .whole_title = true }, by_line, error));
    if (s->matches > before)
        return VH_OK;
    return enter(s, match, 0, vh_max(words_taken(s, 0, root->title), by_line > 0), error);
}

static vh_status search_book(searcher *s, vh_error *error)
{
    selection chosen;
    vh_status status = select_modules(s, &chosen, error);
    for (size_t i = 0; i < chosen.modules.count && status == VH_OK; i++) {
        const vh_topic *root;
        status = load(s, &chosen.modules.items[i], &root, error);
        if (status == VH_OK) {
            status = enter_module(s, root, chosen.is_exact, error);
            vh_topic_release(root);
        } else if (status == VH_DAMAGED) {
            s->damage = *error;
            status = VH_OK;
        }
    }
    vh_entries_free(&chosen.modules);
    if (status != VH_OK || s->damage.status == VH_OK)
        return status;
    *error = s->damage;
    return error->status;
}

static vh_status choose_words(searcher *s, vh_error *error)
{
    const vh_lines *words = &s->query->request->words;
    for (size_t i = 0; i < vh_lines_count(words); i++) {
        vh_str word = vh_lines_at(words, i);
        bool is_dropped = s->query->reading == VH_WITHOUT_ASIDES && word.data[0] == '(';
        if (!is_dropped && !vh_array_push(&s->words, word))
            return vh_fail_memory(error);
    }
    return VH_OK;
}

static vh_status finish(searcher *s, vh_status status, vh_error *error)
{
    if (status == VH_OK && (s->word.failed || s->key.failed || s->variant.failed))
        status = vh_fail_memory(error);
    free(s->words.items);
    vh_buffer_free(&s->word);
    vh_buffer_free(&s->key);
    vh_buffer_free(&s->variant);
    return status;
}

static vh_status search(searcher *s, vh_error *error)
{
    VH_TRY(choose_words(s, error));
    bool dropped_none = s->words.count == vh_lines_count(&s->query->request->words);
    if (s->query->reading == VH_WITHOUT_ASIDES && (dropped_none || s->words.count == 0))
        return VH_OK;
    return s->query->context.topic ? descend(s, s->query->context, 0, error)
                                   : search_book(s, error);
}

vh_status vh_lookup(const vh_query *query, vh_match_visitor *visit, void *context, vh_error *error)
{
    if (vh_book_has_pages(query->book))
        return vh_lookup_in_pages(query, visit, context, error);
    searcher s = { query, .visit = visit, .context = context };
    return finish(&s, search(&s, error), error);
}

/* The deepest topic that the words reach, before any wild word. Of equally deep ones the earliest
 * wins. */
static const vh_topic *deepest_below(searcher *s, const vh_topic *topic, size_t at)
{
    const vh_topic *best = topic;
    if (at == s->words.count || vh_is_wild(s->words.items[at]))
        return best;
    for (const vh_topic *child = NULL; (child = vh_topic_next_child(topic, child));) {
        const vh_topic *found =
            words_taken(s, at, child->title) ? deepest_below(s, child, at + 1) : topic;
        if (found->depth > best->depth)
            best = found;
    }
    return best;
}

static vh_status find_partial(searcher *s, vh_match *out, vh_error *error)
{
    VH_TRY(choose_words(s, error));
    if (out->topic) {
        out->topic = out->under = vh_topic_hold(deepest_below(s, out->topic, 0));
        return VH_OK;
    }
    selection chosen;
    vh_status status = select_modules(s, &chosen, error);
    if (status == VH_OK && !chosen.is_wild && chosen.modules.count == 1)
        status = load(s, chosen.modules.items, &out->topic, error);
    if (out->topic)
        out->topic = out->under = deepest_below(s, out->topic, 1);
    out->in_capitals = chosen.is_exact;
    vh_entries_free(&chosen.modules);
    return status;
}

vh_status vh_lookup_partial(const vh_query *query, vh_match *out, vh_error *error)
{
    if (vh_book_has_pages(query->book))
        return vh_lookup_partial_in_pages(query, out, error);
    vh_query as_vms = *query;
    as_vms.reading = VH_AS_VMS;
    searcher s = { .query = &as_vms };
    *out = query->context;
    vh_status status = find_partial(&s, out, error);
    if (status != VH_OK)
        *out = (vh_match){ 0 };
    return finish(&s, status, error);
}
