/* The score is BM25. Each term of the question adds its rarity, times a share that rises towards 1
 * the more weight the term has in the passage:
 *
 *     weight = mentions, thinned in a long text  +  5 in the title  +  1 in the lead  +  2 in the
 * path share  = weight / (weight + 2)
 *
 * For "change password", SET PASSWORD has "password" in its title and lead and once in its short
 * text, for a share of 0.8, and "change" in its lead, for 0.6. A long example that says "password"
 * five times gets 0.5 for that, and nothing for "change". No term is required.
 *
 * The sum is then raised if the title is much the same as the question, and by the topic's
 * standing. docs/searching.md says how well these numbers do. */
#include "help/search/score.h"

#include "help/entry_names.h"

static const double SATURATION = 2; /* BM25's k1 */
static const double THINNING = 0.8; /* BM25's b */
static const double TITLE_WEIGHT = 5, LEAD_WEIGHT = 1, PATH_WEIGHT = 2;

/* What is added to a factor of 1 if all the title's words are in the question, and what more if all
 * the question's words are in the title and the path. */
static const double TITLE_BONUS = 0.2, EQUAL_TITLE_BONUS = 2;

static const double OPTION_STANDING = 2, PARENT_STANDING = 1.2;

static bool has(vh_term_set terms, size_t term)
{
    return terms >> term & 1;
}

void vh_census_add(vh_census *census, const vh_evidence *evidence, const uint8_t *counts)
{
    census->passages++;
    census->length += evidence->length;
    for (size_t i = 0; i < census->term_count; i++)
        census->with_term[i] += counts[i] > 0 || has(evidence->in_title, i);
}

void vh_census_merge(vh_census *census, const vh_census *other)
{
    census->passages += other->passages;
    census->length += other->length;
    for (size_t i = 0; i < census->term_count; i++)
        census->with_term[i] += other->with_term[i];
}

/* Within 0.01, for a number from 1 up. log2() would make every lookup load the maths library. */
static double rough_log2(double number)
{
    int whole = 0;
    while (number >= 2) {
        number /= 2;
        whole++;
    }
    return whole + (number - 1) * (1.693 - 0.3466 * number);
}

void vh_census_settle(vh_census *census)
{
    for (size_t i = 0; i < census->term_count; i++)
        census->rarity[i] =
            rough_log2(((double)census->passages + 1) / ((double)census->with_term[i] + 0.5));
}

/* In a help library people mostly want a command, which is shallow and has subtopics. In a manual
 * page they have the command already, and mostly want an option. */
float vh_standing_of(const vh_topic *topic)
{
    if (topic->tree->has_entries)
        return (float)(vh_starts_with_option(topic->title) ? OPTION_STANDING : 1);
    double shallowness = 1 + 1.0 / (topic->depth + topic->is_qualifier);
    return (float)(shallowness * (topic->end > topic + 1 ? PARENT_STANDING : 1));
}

static double title_factor(const vh_census *census, const vh_evidence *evidence)
{
    double named =
        __builtin_popcount(evidence->in_title | evidence->in_path) / (double)census->term_count;
    return 1 + evidence->title_share * (TITLE_BONUS + EQUAL_TITLE_BONUS * named * named * named);
}

double vh_score(const vh_census *census, const vh_evidence *evidence, const uint8_t *counts)
{
    double usual_length = (double)census->length / (double)census->passages + 1;
    double thinning = 1 - THINNING + THINNING * evidence->length / usual_length;
    double score = 0;
    for (size_t i = 0; i < census->term_count; i++) {
        double weight = counts[i] / thinning + TITLE_WEIGHT * has(evidence->in_title, i) +
                        LEAD_WEIGHT * has(evidence->in_lead, i) +
                        PATH_WEIGHT * has(evidence->in_path, i);
        score += census->rarity[i] * weight / (weight + SATURATION);
    }
    return score * title_factor(census, evidence);
}
