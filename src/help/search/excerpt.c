#include "help/search/excerpt.h"

#include "help/directive.h"

/* In bytes. */
enum { LONGEST_EXCERPT = 160, LEAD_IN = 30 };

typedef struct {
    vh_terms *terms;
    vh_term_set in_title;
    vh_buffer best;
    int best_worth;
} sentence_choice;

static size_t sentence_length(vh_str text)
{
    for (size_t at = 0; at + 1 < text.length; at++)
        if (text.data[at] == '.' && text.data[at + 1] == ' ' &&
            !vh_has_lower_case(vh_str_part(text, (vh_range){ at + 2, at + 3 })))
            return at + 1;
    return text.length;
}

/* The title is shown anyway, so only other terms make a later sentence better than the first. A
 * line such as "Format" or "-o FILE" is worse than any real sentence. */
static void consider_paragraph(sentence_choice *choice, vh_str paragraph)
{
    while (paragraph.length > 0) {
        vh_str sentence = vh_str_head(paragraph, sentence_length(paragraph));
        paragraph = vh_str_from(paragraph, sentence.length + 1);
        int worth =
            2 * __builtin_popcount(vh_terms_in(choice->terms, sentence) & ~choice->in_title);
        worth += vh_str_ends(sentence, VH_STR("."));
        if (worth > choice->best_worth) {
            choice->best_worth = worth;
            vh_buffer_clear(&choice->best);
            vh_buffer_add(&choice->best, sentence);
        }
    }
}

static void choose_sentence(sentence_choice *choice, const vh_passage *passage)
{
    vh_buffer paragraph = { 0 };
    const char *after_tag = vh_passage_text(passage).data;
    for (size_t line = passage->start; line <= passage->end; line++) {
        vh_text text =
            line < passage->end ? vh_tree_prose(passage->topic->tree, line) : (vh_text){ 0 };
        if (text.text.length > 0 && !text.hidden) {
            size_t tag = after_tag > text.text.data ? (size_t)(after_tag - text.text.data) : 0;
            vh_buffer_repeat(&paragraph, ' ', paragraph.length > 0);
            vh_add_squeezed(&paragraph, vh_str_from(text.text, tag));
        } else if (!text.hidden) {
            consider_paragraph(choice, vh_buffer_str(&paragraph));
            vh_buffer_clear(&paragraph);
        }
    }
    choice->best.failed |= paragraph.failed;
    vh_buffer_free(&paragraph);
}

/* Moves back to the start of a word if one is near, and otherwise to the start of a character. */
static size_t break_before(vh_str text, size_t at)
{
    enum { NEAR = 20 };
    if (at >= text.length)
        return text.length;
    for (size_t back = 0; back < NEAR && back < at; back++)
        if (text.data[at - back - 1] == ' ')
            return at - back;
    while (at > 0 && vh_is_utf8_tail(text.data[at]))
        at--;
    return at;
}

static void add_cut(vh_buffer *out, vh_str sentence, const sentence_choice *choice)
{
    vh_term_hit hit = { 0 };
    bool has_hit;
    while ((has_hit = vh_terms_find(choice->terms, sentence, hit.next, &hit)) &&
           !(hit.terms & ~choice->in_title))
        continue;
    bool is_late =
        has_hit && sentence.length > LONGEST_EXCERPT && hit.bytes.start > LONGEST_EXCERPT / 2;
    size_t start = is_late ? break_before(sentence, hit.bytes.start - LEAD_IN) : 0;
    size_t end = break_before(sentence, start + LONGEST_EXCERPT);
    vh_buffer_add_text(out, start > 0 ? "... " : "");
    vh_buffer_add(out, vh_str_part(sentence, (vh_range){ start, end }));
    vh_buffer_add_text(out, end < sentence.length ? "..." : "");
}

void vh_add_excerpt(vh_buffer *out, const vh_passage *passage, vh_terms *terms)
{
    sentence_choice choice = { terms, vh_terms_in(terms, passage->topic->title), .best_worth = -1 };
    vh_passage part = *passage;
    do
        choose_sentence(&choice, &part);
    while (vh_passage_next_part(passage->topic, &part));
    add_cut(out,
            choice.best.length > 0 ? vh_buffer_str(&choice.best) : vh_topic_caption(passage->topic),
            &choice);
    out->failed |= choice.best.failed;
    vh_buffer_free(&choice.best);
}
