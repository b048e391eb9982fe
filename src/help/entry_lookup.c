/* entry_lookup.c - nobody knows which section of a page has the option that they want. So a word is
 * compared with every topic below the one in hand, however deep, and the best fit wins:
 *
 *     tar --exclude          is a whole name, so --exclude-from is not shown
 *     tar --exclude-v        is no whole name, so both options that start so are shown
 *     tar -xzf               is neither, so it is taken as -x -z -f
 *     bash set -e            looks for -e only inside the entry "set"
 *
 * Options are compared in their own case, and other words in any. */
#include "help/entry_lookup.h"

#include "base/comparable.h"
#include "base/unicode.h"
#include "base/wildcard.h"
#include "help/entry_names.h"

#include <stdlib.h>

/* How well a word fits a topic, from worst to best. */
typedef enum {
    FITS_NOT,
    FITS_INNER_START,   /* it starts a name of an entry that is inside another */
    FITS_START,         /* it starts a name, or is a pattern that matches one */
    FITS_SECTION_START, /* it starts a heading that is just one step down */
    FITS_INNER_NAME,    /* it is a name of an entry that is inside another */
    FITS_NAME,
    FITS_CASE,  /* it is a name in its very case, and the case is meant */
    FITS_WORDS, /* it and the word after it start the words of a heading */
} fit;

typedef struct {
    const vh_str *words;
    size_t count;
    vh_match_visitor *visit;
    void *context;
    size_t matches;
    const vh_topic *shown;   /* the last match */
    const vh_topic *deepest; /* the topic that the most words led to... */
    size_t words_found;      /* ...and how many they were */
    vh_lines names;          /* scratch space, as are the next two */
    vh_buffer word, name;
} searcher;

static vh_str unquoted(vh_str word)
{
    bool is_quoted =
        word.length > 2 && vh_str_starts(word, VH_STR("\"")) && vh_str_ends(word, VH_STR("\""));
    return is_quoted ? (vh_str){ word.data + 1, word.length - 2 } : word;
}

static fit fit_of_option(vh_str word, vh_str name)
{
    if (vh_str_equal(word, name))
        return FITS_NAME;
    if (name.length > 2 && vh_str_ends(name, VH_STR("-")) && vh_str_starts(word, name))
        return FITS_START; /* the page has a family of options, such as --force-THING */
    return vh_str_starts(name, word) || (vh_is_wild(word) && vh_wild_match(word, name, false))
               ? FITS_START
               : FITS_NOT;
}

/* Small letters are how people type any word, but in a code such as "u" or "%m" they are meant. */
static bool case_is_meant(vh_str word)
{
    return vh_has_capital(word) || word.length == 1 || !vh_is_letter(word.data[0]);
}

static fit fit_of_word(searcher *s, vh_str word, vh_str name)
{
    if (vh_str_equal(word, name) && case_is_meant(word))
        return FITS_CASE;
    word = vh_comparable_unless_ascii(word, &s->word);
    name = vh_comparable_unless_ascii(name, &s->name);
    if (vh_str_equal_folded(word, name))
        return FITS_NAME;
    return vh_str_starts_folded(name, word) || (vh_is_wild(word) && vh_wild_match(word, name, true))
               ? FITS_START
               : FITS_NOT;
}

/* How many words, from the one at `at`, abbreviate the words of the title; at least that one. */
static size_t words_taken(searcher *s, size_t at, vh_str title)
{
    size_t count = 1;
    vh_str_split(&title, " ");
    while (at + count < s->count && title.length > 0 &&
           !vh_starts_with_option(s->words[at + count]) &&
           fit_of_word(s, s->words[at + count], vh_str_split(&title, " ")) != FITS_NOT)
        count++;
    return count;
}

static bool is_option(vh_str word)
{
    return vh_str_starts(word, VH_STR("-")) || vh_str_starts(word, VH_STR("+"));
}

static fit fit_of_names(searcher *s, vh_str word, const vh_topic *topic)
{
    fit best = FITS_NOT;
    if (vh_topic_is_continuation(topic))
        return best;
    if (is_option(word) && vh_str_starts(topic->title, word))
        best = FITS_START; /* it was copied with its value, as in -pNUM */
    vh_topic_names(topic, &s->names);
    for (size_t i = 0; i < vh_lines_count(&s->names); i++) {
        vh_str name = vh_lines_at(&s->names, i);
        fit next = is_option(word) ? fit_of_option(word, name) : fit_of_word(s, word, name);
        best = next > best ? next : best;
    }
    return best;
}

/* An option is as good wherever it is, so that every entry of its name is shown. */
static fit fit_of(searcher *s, vh_str word, size_t at, const vh_topic *topic, const vh_topic *below)
{
    fit best = fit_of_names(s, word, topic);
    bool is_child = topic->parent == below;
    if (best == FITS_NOT || is_option(word))
        return best;
    if (topic->is_entry && topic->parent->is_entry && !is_child)
        return best == FITS_START ? FITS_INNER_START : FITS_INNER_NAME;
    if (topic->is_entry && topic->parent->parent)
        return best;
    if (words_taken(s, at, topic->title) > 1)
        return FITS_WORDS;
    if (best > FITS_START && vh_str_find(topic->title, " ") == topic->title.length)
        return best;
    return is_child ? FITS_SECTION_START : FITS_START;
}

static vh_status show(searcher *s, const vh_topic *topic, vh_error *error)
{
    const vh_topic *last = s->shown;
    s->matches++;
    if (last && last->is_entry && topic >= last && topic < last->end)
        return VH_OK; /* it was shown as part of the last */
    s->shown = topic;
    return s->visit(s->context, &(vh_match){ .topic = topic, .under = topic }, error);
}

static vh_status descend(searcher *s, const vh_topic *below, size_t at, vh_error *error);

/* Goes on from each of the topics that the word fits best. If the rest of the words lead nowhere
 * from those, the next best are tried. */
static vh_status try_word(searcher *s, const vh_topic *below, vh_str word, size_t at,
                          vh_error *error)
{
    size_t count = (size_t)(below->end - below), before = s->matches;
    fit *fits = calloc(count, sizeof *fits);
    if (!fits)
        return vh_fail_memory(error);
    for (size_t i = 1; i < count; i++)
        fits[i] = fit_of(s, word, at, below + i, below);
    vh_status status = VH_OK;
    for (fit wanted = FITS_WORDS; wanted > FITS_NOT && s->matches == before; wanted--) {
        for (size_t i = 1; i < count && status == VH_OK; i++)
            if (fits[i] == wanted)
                status = descend(s, below + i, at + words_taken(s, at, below[i].title), error);
    }
    free(fits);
    return status;
}

/* The first entry for the option of one letter, or NULL. */
static const vh_topic *find_letter(searcher *s, const vh_topic *below, char letter)
{
    for (const vh_topic *topic = below + 1; letter != '-' && topic < below->end; topic++)
        if (fit_of_names(s, (vh_str){ (const char[]){ '-', letter }, 2 }, topic) == FITS_NAME)
            return topic;
    return NULL;
}

/* True for a tag such as "-X, --request <method>", whose last word is no spelling. */
static bool needs_value(const vh_topic *option)
{
    vh_str last = vh_str_last_piece(option->title, " ");
    return !is_option(last) && !vh_str_starts_one_of(last, "[(");
}

/* "-xzf" is three options. In "-XPOST", "-j4" and "-i.bak" the rest is a value. */
static vh_status try_letters(searcher *s, const vh_topic *below, vh_str word, vh_error *error)
{
    size_t end = 1;
    bool has_value = false;
    for (const vh_topic *option;
         !has_value && end < word.length && (option = find_letter(s, below, word.data[end])); end++)
        has_value = needs_value(option);
    if (!has_value && end < word.length && (vh_is_letter(word.data[end]) || word.data[end] == '-'))
        return VH_OK;
    for (size_t i = 1; i < end; i++)
        if (vh_str_find(word, (const char[]){ word.data[i], '\0' }) == i) /* -vvv is one option */
            VH_TRY(try_word(s, below, (vh_str){ (const char[]){ '-', word.data[i] }, 2 },
                            s->count - 1, error));
    return VH_OK;
}

/* Tries what a last word may stand for: "--file=x" and VMS's "/file" for --file, and "--no-file"
 * for the same where the page says once that any option can be negated. */
static vh_status try_other_spellings(searcher *s, const vh_topic *below, vh_str word,
                                     vh_error *error)
{
    size_t before = s->matches, lead = 0;
    vh_str name = vh_str_head(word, 1 + vh_str_find(vh_str_from(word, 1), "="));
    if (name.length < word.length)
        VH_TRY(try_word(s, below, name, s->count - 1, error));
    if (s->matches == before && vh_str_starts(name, VH_STR("--no-")))
        lead = sizeof "--no-" - 1;
    else if (s->matches == before && vh_str_starts(name, VH_STR("/")))
        lead = 1;
    else if (s->matches == before && vh_str_starts(word, VH_STR("-")))
        return try_letters(s, below, word, error);
    if (lead == 0 || lead == name.length)
        return VH_OK;
    char *option = vh_format("--%.*s", VH_STR_ARG(vh_str_from(name, lead)));
    for (char *c = option; c && *c && lead == 1; c++)
        *c = vh_lower(*c);
    vh_status status =
        option ? try_word(s, below, vh_str_of(option), s->count - 1, error) : vh_fail_memory(error);
    free(option);
    return status;
}

/* "tar -x -f" asks about each option in turn. */
static vh_status try_each(searcher *s, const vh_topic *below, size_t at, vh_error *error)
{
    size_t count = s->count;
    for (size_t i = at; i < count; i++)
        if (!vh_starts_with_option(s->words[i]))
            return VH_OK;
    vh_status status = VH_OK;
    for (size_t i = at; i < count && status == VH_OK; i++) {
        s->count = i + 1;
        status = descend(s, below, i, error);
    }
    s->count = count;
    return status;
}

static vh_status descend(searcher *s, const vh_topic *below, size_t at, vh_error *error)
{
    if (at == s->count)
        return show(s, below, error);
    if (at > s->words_found) {
        s->deepest = vh_topic_around_entry(below);
        s->words_found = at;
    }
    size_t before = s->matches;
    vh_str word = unquoted(s->words[at]);
    if (vh_str_equal(s->words[at], VH_STR("*"))) {
        for (const vh_topic *child = NULL; (child = vh_topic_next_entry(below, child));)
            VH_TRY(descend(s, child, at + 1, error));
        return VH_OK;
    }
    VH_TRY(try_word(s, below, word, at, error));
    if (s->matches > before)
        return VH_OK;
    return at + 1 == s->count ? try_other_spellings(s, below, word, error)
                              : try_each(s, below, at, error);
}

/* At the prompt of a section, words that it lacks are looked for in the rest of the page. The
 * caller releases s->deepest. */
static vh_status search(searcher *s, const vh_query *query, vh_error *error)
{
    const vh_topic *start = vh_topic_hold(query->context.topic);
    size_t taken = 0;
    if (!start && (s->count == 0 || vh_is_wild(s->words[0])))
        return vh_book_check_whole(query->book, error);
    if (!start) {
        vh_status status =
            vh_book_load_page(query->book, s->words, s->count, &start, &taken, error);
        if (status != VH_OK)
            return status == VH_NOT_FOUND ? VH_OK : status;
    }
    s->deepest = start;
    s->words_found = taken;
    VH_TRY(descend(s, start, taken, error));
    return s->matches == 0 && start->parent ? descend(s, start->tree->topics.items, 0, error)
                                            : VH_OK;
}

static vh_status run(searcher *s, const vh_query *query, vh_error *error)
{
    const vh_lines *typed = &query->request->typed;
    vh_str *words = calloc(vh_lines_count(typed) + 1, sizeof *words);
    if (!words)
        return vh_fail_memory(error);
    for (; s->count < vh_lines_count(typed); s->count++)
        words[s->count] = vh_lines_at(typed, s->count);
    s->words = words;
    vh_status status = search(s, query, error);
    if (status == VH_OK && (s->names.bytes.failed || s->word.failed || s->name.failed))
        status = vh_fail_memory(error);
    free(words);
    vh_lines_free(&s->names);
    vh_buffer_free(&s->word);
    vh_buffer_free(&s->name);
    return status;
}

vh_status vh_lookup_in_pages(const vh_query *query, vh_match_visitor *visit, void *context,
                             vh_error *error)
{
    searcher s = { .visit = visit, .context = context };
    vh_status status = query->reading == VH_AS_VMS ? run(&s, query, error) : VH_OK;
    vh_topic_release(s.deepest);
    return status;
}

static vh_status ignore_match(void *context, const vh_match *match, vh_error *error)
{
    (void)context, (void)match, (void)error;
    return VH_OK;
}

vh_status vh_lookup_partial_in_pages(const vh_query *query, vh_match *out, vh_error *error)
{
    searcher s = { .visit = ignore_match };
    vh_status status = run(&s, query, error);
    if (status != VH_OK)
        vh_topic_release(s.deepest);
    *out = status == VH_OK ? (vh_match){ .topic = s.deepest, .under = s.deepest } : (vh_match){ 0 };
    return status;
}
