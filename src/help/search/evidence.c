#include "help/search/evidence.h"

#include "base/scan.h"
#include "help/directive.h"
#include "help/words.h"

#include <string.h>

/* In bytes that are not blank. */
enum { LEAD_LENGTH = 80 };

static size_t ink_of(vh_str text)
{
    return vh_count_bytes(text, '!', UINT8_MAX);
}

/* A lone letter, such as the x of "-x, --extract", is not held against a title. */
static void read_title(vh_evidence *evidence, vh_str title, vh_terms *terms)
{
    size_t hits = 0, words = 0;
    for (vh_term_hit hit = { 0 }; vh_terms_find(terms, title, hit.next, &hit); hits++)
        evidence->in_title |= hit.terms;
    for (vh_word word = { 0 }; hits > 0 && vh_word_find(title, word.next, &word);)
        words += word.bytes.end - word.bytes.start > 1;
    float share = hits > 0 ? (float)hits / (float)vh_max(words, hits) : 0;
    if (share > evidence->title_share)
        evidence->title_share = share;
}

static void count(uint8_t *counts, vh_term_set terms)
{
    for (; terms; terms >>= 1, counts++)
        *counts = (uint8_t)(*counts + ((terms & 1) && *counts < UINT8_MAX));
}

/* The text is searched whole, which is much faster than by lines. */
static bool read_text(vh_evidence *evidence, const vh_passage *passage, vh_terms *terms,
                      uint8_t *counts)
{
    const vh_tree *tree = passage->topic->tree;
    const vh_lines *lines = vh_tree_lines(tree);
    vh_str text = vh_passage_text(passage);
    bool has_term = false;
    size_t line = passage->start;
    bool may_be_lead = evidence->length == 0;
    for (vh_term_hit hit = { 0 }; vh_terms_find(terms, text, hit.next, &hit);) {
        line =
            vh_lines_seek(lines, line, (size_t)(text.data - lines->bytes.data) + hit.bytes.start);
        if (vh_tree_prose(tree, line).hidden) {
            vh_directive directive = vh_directive_at(tree, line);
            if (directive.kind != VH_DIRECTIVE_INCLUDE)
                read_title(evidence, directive.value, terms);
            continue;
        }
        may_be_lead = may_be_lead && ink_of(vh_str_head(text, hit.bytes.start)) < LEAD_LENGTH;
        evidence->in_lead |= may_be_lead ? hit.terms : 0;
        count(counts, hit.terms);
        has_term = true;
    }
    evidence->length += (uint32_t)ink_of(text);
    return has_term;
}

bool vh_evidence_gather(const vh_passage *passage, vh_terms *terms, vh_evidence *out,
                        uint8_t counts[VH_MOST_TERMS])
{
    *out = (vh_evidence){ 0 };
    memset(counts, 0, VH_MOST_TERMS);
    const vh_topic *topic = passage->topic;
    for (size_t i = 0; i < passage->name_count; i++)
        read_title(out, topic[i].title, terms);
    if (!topic->parent)
        read_title(out, topic->tree->full_title, terms);
    bool text_has_term = false;
    vh_passage part = *passage;
    do
        text_has_term |= read_text(out, &part, terms, counts);
    while (vh_passage_next_part(passage->topic, &part));
    return text_has_term || out->in_title;
}
