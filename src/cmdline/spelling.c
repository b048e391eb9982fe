/* spelling.c - which qualifier a name means.
 *
 * Every qualifier that begins with what was typed is a candidate, and the highest rank wins: a
 * whole name, then the qualifier that has been released longest, then one that VMS has. So in the
 * Librarian /EXT is /EXTRACT, as on VMS, although --extract-all begins the same way. Two candidates
 * of the highest rank, such as /REMOVE and /REPLACE for /RE, are an error. */
#include "cmdline/spelling.h"

#include "base/nearest.h"
#include "cmdline/messages.h"
#include "cmdline/releases.h"

#include <limits.h>
#include <stdio.h>

enum { NO_MATCH, ABBREVIATED, EXACT = INT_MAX };

static qualifier_spelling spell(qualifier_id id, spelling_style style)
{
    return style == DCL_STYLE ? dcl_spelling(id) : gnu_spelling(id);
}

bool is_offered(qualifier_id id, cli_mode mode, spelling_style style)
{
    return (qualifiers[id].modes & mode) &&
           !(qualifiers[id].flags & (style == DCL_STYLE ? GNU_ONLY : DCL_ONLY));
}

static bool abbreviates(vh_str typed, const char *name)
{
    for (size_t i = 0; i < typed.length; i++, name++)
        if (!*name || *name != (typed.data[i] == '-' ? '_' : vh_upper(typed.data[i])))
            return false;
    return typed.length > 0;
}

static unsigned rank_of(vh_str typed, mention candidate, cli_mode mode)
{
    const qualifier *entry = &qualifiers[candidate.id];
    if (!abbreviates(typed, entry->name))
        return NO_MATCH;
    if (!entry->name[typed.length])
        return EXACT;
    unsigned age = count_releases_with(candidate.id, candidate.state == NEGATED, mode);
    return ABBREVIATED + 2 * age + (entry->flags & FROM_VMS ? 1 : 0);
}

/* What follows NO or no- in the name, or nothing if the name is not negated. */
static vh_str without_no(vh_str typed)
{
    if (!vh_str_starts_folded(typed, VH_STR("NO")))
        return VH_STR("");
    return vh_str_from(typed, vh_str_starts(vh_str_from(typed, 2), VH_STR("-")) ? 3 : 2);
}

typedef struct {
    unsigned rank;
    mention best;
    qualifier_id rival; /* Q_COUNT unless another qualifier matches as well */
} name_match;

static void consider(name_match *result, vh_str typed, mention candidate, cli_mode mode)
{
    unsigned rank = rank_of(typed, candidate, mode);
    if (rank > result->rank)
        *result = (name_match){ rank, candidate, Q_COUNT };
    else if (rank == result->rank)
        result->rival = candidate.id;
}

static name_match best_match(cli_mode mode, spelling_style style, vh_str name)
{
    name_match result = { .rank = NO_MATCH };
    for (qualifier_id id = 0; id < Q_COUNT; id++) {
        if (!is_offered(id, mode, style))
            continue;
        consider(&result, name, (mention){ .id = id, .state = GIVEN }, mode);
        if (qualifiers[id].flags & NEGATABLE)
            consider(&result, without_no(name), (mention){ .id = id, .state = NEGATED }, mode);
    }
    return result;
}

bool names_a_qualifier(cli_mode mode, spelling_style style, vh_str name)
{
    return best_match(mode, style, name).rank != NO_MATCH;
}

static qualifier_spelling nearest_spelling(cli_mode mode, spelling_style style, vh_str name)
{
    qualifier_spelling nearest = { "" };
    size_t least = SIZE_MAX, lead = style == DCL_STYLE ? 1 : 2;
    for (size_t i = 0; i < 2 * (size_t)Q_COUNT; i++) {
        qualifier_id id = (qualifier_id)(i / 2);
        bool is_negated = i % 2;
        if (!is_offered(id, mode, style) || (is_negated && !(qualifiers[id].flags & NEGATABLE)))
            continue;
        qualifier_spelling plain = spell(id, style), spelling = plain;
        if (is_negated)
            snprintf(spelling.text, sizeof spelling.text, "%s%.24s",
                     style == DCL_STYLE ? "/NO" : "--no", plain.text + lead);
        size_t distance = vh_edit_distance(name, vh_str_of(spelling.text + lead));
        if (distance < least) {
            least = distance;
            nearest = spelling;
        }
    }
    return nearest;
}

const char *message_qualifier_named(vh_str name)
{
    enum { SHORTEST_ABBREVIATION = 3 };
    static const char *const names[] = { "MESSAGE", "BRIEF",  "FACILITY",  "SECTION_FILE",
                                         "SORT",    "STATUS", "WORD_MATCH" };
    for (size_t i = 0; i < ARRAY_LENGTH(names) && name.length >= SHORTEST_ABBREVIATION; i++)
        if (abbreviates(name, names[i]))
            return names[i];
    return NULL;
}

vh_status find_qualifier(cli_mode mode, spelling_style style, vh_str name, mention *out,
                         vh_error *error)
{
    const char *lead = style == DCL_STYLE ? "/" : "--";
    name_match result = best_match(mode, style, name);
    *out = result.best;
    if (result.rank != NO_MATCH && result.rival != Q_COUNT)
        return vh_fail(error, MSG_AMBIGUOUS_QUALIFIER, lead, VH_STR_ARG(name),
                       spell(result.best.id, style).text, spell(result.rival, style).text);
    if (result.rank != NO_MATCH)
        return VH_OK;
    if (mode == MODE_HELP && message_qualifier_named(name))
        return vh_fail(error, MSG_NO_MESSAGE_DATABASES, message_qualifier_named(name));
    name_match elsewhere = best_match(MODE_BOTH, style, name);
    if (elsewhere.rank == EXACT)
        return vh_fail(error, MSG_OTHER_MODE, spell(elsewhere.best.id, style).text,
                       mode == MODE_HELP ? "the Librarian; use vmslib, or vmshelp --librarian"
                                         : "HELP, not of the Librarian");
    return vh_fail(error, MSG_UNKNOWN_QUALIFIER, lead, VH_STR_ARG(name),
                   nearest_spelling(mode, style, name).text);
}

vh_status check_value(const mention *found, spelling_style style, vh_error *error)
{
    const qualifier *entry = &qualifiers[found->id];
    qualifier_spelling spelling = spell(found->id, style);
    if (found->has_value && (!entry->value || found->state == NEGATED))
        return vh_fail(error, MSG_VALUE_REFUSED, spelling.text,
                       entry->value ? " when negated" : "");
    bool is_needed = found->has_value ||
                     (entry->value && found->state == GIVEN && !(entry->flags & VALUE_OPTIONAL));
    if (is_needed && found->value.length == 0)
        return vh_fail(error, MSG_VALUE_NEEDED, spelling.text, spelling.text, entry->value);
    return VH_OK;
}
