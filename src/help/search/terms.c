/* Two words are forms of one term if libstemmer gives them one stem. Stemming every word of a
 * library would be far too slow, so the sieve first seeks the letters that all forms start with.
 * The word "copies" has the stem "copi", and the sieve seeks "cop". It stops at "copy", "copying"
 * and "copper"; each is stemmed once, and the verdict is remembered for the next time. */
#include "help/search/terms.h"

#include "base/array.h"
#include "base/comparable.h"
#include "base/lazy_library.h"
#include "base/map.h"
#include "base/scan.h"
#include "base/unicode.h"
#include "help/words.h"

#include <libstemmer.h>
#include <stdlib.h>

#define STEMMER_FUNCTIONS(F)                                                                       \
    F(sb_stemmer_new) F(sb_stemmer_stem) F(sb_stemmer_length) F(sb_stemmer_delete)
VH_LAZY_LIBRARY(snowball, STEMMER_FUNCTIONS, "libstemmer0d", "libstemmer.so.0d", "libstemmer.so.0",
                "libstemmer.so.2", "libstemmer.so.3", "libstemmer.dylib");

_Static_assert((int)VH_MOST_TERMS <= VH_SIEVE_MOST_WORDS, "each term has a word in the sieve");

enum { LONGEST_WORD = 64, MOST_VERDICTS = 64 * 1024 };

/* Words that a question has for grammar's sake. "All", "not" and "only" are not among them, since
 * they tell one option from another. */
static const char stop_words[] =
    "a about an and are as at be been by can could do does for from has have how i if in into is "
    "it its me my of on or please s should so some t that the their them then there these this "
    "those to want was way we what when where which who why will with would you your";

struct vh_terms {
    vh_lines stems;          /* of the terms */
    vh_lines prefixes;       /* for each term, what a word may start with instead; mostly empty */
    vh_buffer finished_stem; /* the last term's second stem, if its ending is half typed */
    vh_sieve sieve;

    struct sb_stemmer *stemmer;
    vh_map verdicts;  /* from a word as it stands in a text, to its vh_term_set */
    vh_buffer folded; /* the word that was last stemmed, comparable and in lower case */
    bool failed;
};

/* The stem of the word with an ending added. It is valid until the next call. */
static vh_str stem_of(vh_terms *terms, vh_str word, vh_str ending)
{
    vh_buffer *folded = &terms->folded;
    vh_buffer_clear(folded);
    vh_add_comparable(folded, word, VH_ANY_CASE);
    vh_buffer_add(folded, ending);
    for (size_t i = 0; i < folded->length; i++)
        folded->data[i] = vh_lower(folded->data[i]);
    vh_str whole = vh_buffer_str(folded);
    if (whole.length == 0 || whole.length > LONGEST_WORD || !vh_is_ascii(whole))
        return whole;
    const sb_symbol *stem =
        snowball.sb_stemmer_stem(terms->stemmer, (const sb_symbol *)whole.data, (int)whole.length);
    terms->failed |= !stem;
    return stem ? (vh_str){ (const char *)stem, (size_t)snowball.sb_stemmer_length(terms->stemmer) }
                : whole;
}

/* Reading the question */

/* How many letters all the forms start with, for the word that was last stemmed. A stem's last E or
 * I may be missing from a form, as in "using" and "copy". */
static size_t shared_length(const vh_terms *terms, vh_str stem)
{
    vh_str word = vh_buffer_str(&terms->folded);
    size_t length = 0, most = vh_min(vh_ascii_length(stem), word.length);
    while (length < most && stem.data[length] == word.data[length])
        length++;
    bool may_change = length > 2 && (stem.data[length - 1] == 'e' || stem.data[length - 1] == 'i');
    return length - may_change;
}

/* The stemmer would not know "copyi" or "deletio" for forms of their words. */
static vh_str rest_of_ending(vh_str word)
{
    static const char *const endings[] = { "ing", "ion" };
    for (size_t i = 0; i < ARRAY_LENGTH(endings); i++)
        for (size_t typed = 1; endings[i][typed]; typed++)
            if (word.length > typed + 1 &&
                vh_str_equal_folded(vh_str_from(word, word.length - typed),
                                    (vh_str){ endings[i], typed }))
                return vh_str_of(endings[i] + typed);
    return VH_STR("");
}

static void add_term(vh_terms *terms, vh_str word, bool is_prefix)
{
    vh_str stem = stem_of(terms, word, VH_STR(""));
    bool is_repeat = !is_prefix && vh_lines_have(&terms->stems, stem);
    if (is_repeat || stem.length == 0 || vh_terms_count(terms) == VH_MOST_TERMS)
        return;
    vh_lines_add(&terms->prefixes, is_prefix ? vh_buffer_str(&terms->folded) : VH_STR(""));
    vh_lines_add(&terms->stems, stem);
    size_t shared = shared_length(terms, stem);
    vh_str ending = rest_of_ending(word);
    if (is_prefix && ending.length > 0) {
        stem = stem_of(terms, word, ending);
        vh_buffer_add(&terms->finished_stem, stem);
        shared = vh_min(shared, shared_length(terms, stem));
    }
    if (shared > 0)
        vh_sieve_add(&terms->sieve, vh_str_head(vh_buffer_str(&terms->folded), shared));
}

static void add_terms(vh_terms *terms, vh_str question, bool is_unfinished, bool takes_stop_words)
{
    size_t last_end = 0;
    for (vh_word word = { 0 }; vh_word_find(question, word.next, &word);
         last_end = word.bytes.end) {
        vh_str text = vh_str_part(question, word.bytes);
        bool is_in_last_pair = word.bytes.start < last_end && word.is_character;
        bool is_last = word.bytes.end == question.length;
        if (!is_in_last_pair && (takes_stop_words || !vh_is_among(text, stop_words)))
            add_term(terms, text, word.is_character || (is_unfinished && is_last));
    }
}

/* One or two words are more likely a name, such as IF or SET ON, than grammar. */
static bool is_sentence(vh_str question)
{
    size_t count = 0;
    for (vh_word word = { 0 }; vh_word_find(question, word.next, &word);)
        count++;
    return count > 2;
}

vh_status vh_terms_new(vh_str question, bool is_unfinished, vh_terms **out, vh_error *error)
{
    *out = NULL;
    VH_TRY(vh_load_library(&snowball_library, error));
    vh_terms *terms = *out = calloc(1, sizeof *terms);
    if (!terms || !(terms->stemmer = snowball.sb_stemmer_new("english", NULL)))
        return vh_fail_memory(error);
    terms->verdicts.folded = true;
    add_terms(terms, question, is_unfinished, !is_sentence(question));
    if (vh_terms_count(terms) == 0)
        add_terms(terms, question, is_unfinished, true);
    return vh_terms_status(terms, error);
}

size_t vh_terms_count(const vh_terms *terms)
{
    return vh_min(vh_lines_count(&terms->stems), vh_lines_count(&terms->prefixes));
}

/* Searching a text */

static vh_term_set judge(vh_terms *terms, vh_str word)
{
    vh_str stem = stem_of(terms, word, VH_STR("")), folded = vh_buffer_str(&terms->folded);
    vh_str finished = vh_buffer_str(&terms->finished_stem);
    bool is_finished_form = finished.length > 0 && vh_str_equal(stem, finished);
    vh_term_set found = 0;
    for (size_t i = 0, count = vh_terms_count(terms); i < count; i++) {
        vh_str prefix = vh_lines_at(&terms->prefixes, i);
        if (vh_str_equal(stem, vh_lines_at(&terms->stems, i)) ||
            (prefix.length > 0 && vh_str_starts(folded, prefix)) ||
            (is_finished_form && i == count - 1))
            found |= (vh_term_set)1 << i;
    }
    return found;
}

static vh_term_set terms_of_word(vh_terms *terms, vh_str word)
{
    size_t *verdict = vh_map_find(&terms->verdicts, word);
    if (verdict)
        return (vh_term_set)*verdict;
    vh_term_set found = judge(terms, word);
    if (terms->verdicts.values.count < MOST_VERDICTS && word.length <= LONGEST_WORD &&
        (verdict = vh_map_add(&terms->verdicts, word)))
        *verdict = found;
    return found;
}

bool vh_terms_find(vh_terms *terms, vh_str text, size_t from, vh_term_hit *out)
{
    for (size_t at = from; (at = vh_sieve_next(&terms->sieve, text, at)) < text.length;) {
        size_t start = at;
        if ((unsigned char)text.data[at] >= 0x80) { /* it may be an accent inside a word */
            while (start > from && vh_is_alphanumeric(text.data[start - 1]))
                start--;
        } else if (at > 0 && vh_is_alphanumeric(text.data[at - 1])) {
            at++;
            continue;
        }
        vh_word word = vh_word_at(text, start);
        vh_str spelling = vh_str_part(text, word.bytes);
        *out = (vh_term_hit){ word.bytes, spelling.length ? terms_of_word(terms, spelling) : 0,
                              word.next };
        if (out->terms)
            return true;
        from = at = word.next;
    }
    return false;
}

vh_term_set vh_terms_in(vh_terms *terms, vh_str text)
{
    vh_term_set found = 0;
    for (vh_term_hit hit = { 0 }; vh_terms_find(terms, text, hit.next, &hit);)
        found |= hit.terms;
    return found;
}

vh_status vh_terms_status(const vh_terms *terms, vh_error *error)
{
    bool failed = terms->failed || terms->folded.failed || terms->stems.bytes.failed ||
                  terms->prefixes.bytes.failed || terms->finished_stem.failed;
    return failed ? vh_fail_memory(error) : VH_OK;
}

void vh_terms_free(vh_terms *terms)
{
    if (!terms)
        return;
    if (terms->stemmer)
        snowball.sb_stemmer_delete(terms->stemmer);
    vh_lines_free(&terms->stems);
    vh_lines_free(&terms->prefixes);
    vh_buffer_free(&terms->finished_stem);
    vh_map_free(&terms->verdicts);
    vh_buffer_free(&terms->folded);
    free(terms);
}
