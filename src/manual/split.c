/* split.c - an entry is a tag and the paragraphs that are indented further than the tag.
 *
 *     OPTIONS                              a section: at the margin
 *        Output                            a subsection: between the margin and the text
 *            -v     Say more.              a tag with its text beside it
 *            -o FILE                       a tag with its text below it...
 *            --output=FILE                 ...and a further tag of the same entry
 *                   Write to FILE, as:
 *                   raw    Unchanged.      an entry inside an entry
 *
 * Code, tables and prose can have these shapes too. An option is easy to tell by its dash, so it is
 * taken in looser forms: after a bullet, with an empty line below it, or with text that is not
 * indented. Any other tag needs the plain shape, bold or underlined type, or a neighbour of the
 * same shape. */
#include "manual/split.h"

#include "base/unicode.h"
#include "help/entry_names.h"
#include "manual/tags.h"

enum { USUAL_STEP = 7, LONGEST_HEADING = 120, WIDEST_SIDE_TAG = 40, FRONT_SECTIONS = 3 };

typedef struct {
    const man_page *page;
    paragraph *first, *end; /* the paragraphs between two headings */
} stretch;

static vh_text tag_of(const stretch *s, const paragraph *p)
{
    return text_part(text_of(s->page, p), p->tag_start, p->tag_end);
}

static bool is_option(const stretch *s, const paragraph *p)
{
    return vh_starts_with_option(tag_of(s, p).text);
}

static bool has_deeper_next(const stretch *s, const paragraph *p)
{
    return p + 1 < s->end && p[1].indent > p->indent;
}

/* Where the text of a nearby entry of the same list starts, counted from its tag; 0 if none. */
static size_t text_column_near(const stretch *s, const paragraph *p, ptrdiff_t direction)
{
    enum { FARTHEST = 40 };
    for (ptrdiff_t at = p - s->first + direction, left = FARTHEST;
         at >= 0 && at < s->end - s->first && left > 0; at += direction, left--) {
        const paragraph *other = s->first + at;
        vh_str text = text_of(s->page, other).text;
        if (other->indent < p->indent)
            break;
        if (other->indent > p->indent)
            continue;
        size_t gap = gap_after_tag(text);
        if (gap < vh_min(text.length, WIDEST_SIDE_TAG) && text.data[gap - 1] != '.')
            return skip_blanks(text, gap);
        if (has_deeper_next(s, other) && !other[1].follows_blank)
            return other[1].indent - other->indent;
    }
    return 0;
}

static unsigned neighbours_with_column(const stretch *s, const paragraph *p, size_t column)
{
    return (column == text_column_near(s, p, -1) ? 1U : 0) + (column == text_column_near(s, p, 1));
}

/* True if the text could be a tag, one blank, and from the byte `at` on the tag's description. */
static bool parts_at(const stretch *s, const paragraph *p, size_t at)
{
    vh_text text = text_of(s->page, p);
    if (at < 2 || at >= p->length || text.text.data[at - 1] != ' ' || text.text.data[at - 2] == ',')
        return false;
    vh_text tag = text_part(text, 0, at - 1), rest = text_part(text, at, p->length);
    if (vh_starts_with_option(rest.text) || vh_str_starts(rest.text, VH_STR("or -")))
        return false;
    bool has_text_below = has_deeper_next(s, p) && !p[1].follows_blank;
    bool starts_sentence = vh_has_capital(vh_str_head(rest.text, 1));
    if (!has_prose(rest, has_text_below ? 4 : 2U - starts_sentence))
        return false;
    if (vh_starts_with_option(tag.text))
        return true;
    bool is_one_word = vh_str_find(tag.text, " ") == tag.text.length;
    bool is_set_off = tag.styles[at - 2] && tag.styles[at - 2] != rest.styles[0];
    if (starts_sentence)
        return is_set_off ||
               (is_one_word && (tag.styles[0] || tag.text.data[0] > 'Z' || has_deeper_next(s, p)));
    return is_one_word && is_set_off &&
           (!vh_has_lower_case(tag.text) || neighbours_with_column(s, p, at) == 2);
}

/* A tag that only just fits beside its text leaves one blank, as in "-batch Force batch I/O."
 * Then only the column of the text gives it away. Gives the tag's end, or 0. */
static size_t tight_tag_end(const stretch *s, const paragraph *p)
{
    vh_text text = text_of(s->page, p);
    bool has_dash = vh_starts_with_option(text.text);
    bool shows_column = has_deeper_next(s, p) && (has_dash || text.styles[0]);
    const size_t columns[] = { p->hang > p->indent ? p->hang - p->indent : 0,
                               shows_column ? p[1].indent - p->indent : 0,
                               text_column_near(s, p, -1), text_column_near(s, p, 1),
                               has_dash ? USUAL_STEP : 0 };
    for (size_t i = 0; i < ARRAY_LENGTH(columns); i++)
        if (parts_at(s, p, columns[i]))
            return columns[i] - 1;
    return 0;
}

/* True for the rest of a table's row, or of a declaration such as "int   flags;". */
static bool is_laid_out(vh_str rest)
{
    return vh_str_contains(rest, VH_STR("   ")) || vh_str_contains(rest, VH_STR("/* ")) ||
           vh_str_ends(vh_str_head(rest, vh_str_find(rest, " ")), VH_STR(";"));
}

/* The end of a tag that has its text beside it, or 0. */
static size_t side_tag_end(const stretch *s, const paragraph *p)
{
    vh_text text = text_of(s->page, p);
    size_t gap = gap_after_tag(text.text), after = skip_blanks(text.text, gap);
    vh_text tag = text_part(text, 0, gap), rest = text_part(text, after, p->length);
    bool is_one_word = vh_str_find(tag.text, " ") == gap;
    bool may_end_sentence =
        after - gap == 2 && !is_one_word && vh_str_ends_one_of(tag.text, ".?!:)");
    size_t tight = is_one_word || after - gap > 2 ? 0 : tight_tag_end(s, p);
    if (tight > 0 && tight < gap)
        return tight;
    if (gap == p->length || !could_be_tag(tag) || has_rule(rest.text))
        return 0;
    if (vh_starts_with_option(tag.text))
        return may_end_sentence && has_prose(tag, 1) ? 0 : gap;
    if (gap > WIDEST_SIDE_TAG || may_end_sentence || is_laid_out(rest.text))
        return 0;
    size_t signs = (text.styles[0] ? 1U : 0) + (neighbours_with_column(s, p, after) > 0);
    return signs == 2 || (signs == 1 && has_prose(rest, is_one_word ? 1 : 3)) ? gap : 0;
}

/* An option that text follows after a colon or a dash, as in "-q: Say less". Gives its end, or 0.
 */
static size_t punctuated_tag_end(vh_text text)
{
    for (size_t at = 2; at + 2 < text.text.length && at < (size_t)2 * WIDEST_SIDE_TAG; at++) {
        vh_str rest = vh_str_from(text.text, at);
        if (vh_str_starts(rest, VH_STR(": ")) || vh_str_starts(rest, VH_STR(" - ")))
            return has_prose(text_part(text, 0, at), 2) ? 0 : at;
    }
    return 0;
}

/* Marks the part of a paragraph that would be its tag, if the paragraphs after it bear that out. */
static void mark_candidate(const stretch *s, paragraph *p)
{
    vh_text whole = text_of(s->page, p);
    size_t start = whole.styles[0] && whole.text.length > 1 && whole.text.data[1] == ' '
                       ? 0 /* a bold "*" or "-" is a name */
                       : marker_length(whole.text);
    vh_text text = text_part(whole, start, p->length);
    bool has_dash = vh_starts_with_option(text.text);
    if (start > 0 && !has_dash)
        return;
    size_t end = start == 0 ? side_tag_end(s, p) : 0;
    if (end == 0 && has_dash)
        end = punctuated_tag_end(text);
    if (end == 0 && could_be_tag(text))
        end = text.text.length;
    if (end > 0) {
        p->tag_start = start;
        p->tag_end = start + end;
    }
}

static bool is_bare_tag(const paragraph *p)
{
    return p->tag_end == p->length;
}

static bool stacks_on(const stretch *s, const paragraph *p, const paragraph *next)
{
    if (next == s->end || next->tag_end == 0 || !is_bare_tag(p) ||
        next->tag_start != p->tag_start || next->indent != p->indent)
        return false;
    return !next->follows_blank || (is_option(s, p) && is_option(s, next));
}

static paragraph *end_of_deeper(const stretch *s, paragraph *p)
{
    paragraph *end = p + 1;
    while (end < s->end && end->indent > p->indent)
        end++;
    return end;
}

/* True for a few words that could be a tag, above an empty line and indented prose. */
static bool heads_prose(const stretch *s, const paragraph *p)
{
    return has_deeper_next(s, p) && is_bare_tag(p) && vh_is_letter(tag_of(s, p).text.data[0]) &&
           p[1].follows_blank && has_prose(text_of(s->page, p + 1), 3);
}

/* One such line in ordinary type may only lead into a quotation, but two in a row are a list. */
static bool is_in_loose_list(const stretch *s, paragraph *p)
{
    if (!heads_prose(s, p))
        return false;
    const paragraph *before = p, *after = end_of_deeper(s, p);
    while (before > s->first && (--before)->indent > p->indent)
        continue;
    return (before != p && before->indent == p->indent && heads_prose(s, before)) ||
           (after < s->end && after->indent == p->indent && heads_prose(s, after));
}

/* The text of an option that is not indented lasts until the next option. The last such option of
 * a list keeps one paragraph, and whatever that paragraph introduces. */
static paragraph *end_of_level_text(const stretch *s, paragraph *tag)
{
    paragraph *end = tag + 1;
    if (end == s->end || end->indent < tag->indent)
        return end;
    while (end < s->end && end->indent >= tag->indent &&
           !(end->indent == tag->indent && is_option(s, end)))
        end++;
    return end < s->end && end->indent < tag->indent ? end_of_deeper(s, tag + 1) : end;
}

/* The end of the entry whose last tag this is, or NULL if it has no text. */
static paragraph *end_of_entry(const stretch *s, paragraph *tag)
{
    if (!is_bare_tag(tag))
        return end_of_deeper(s, tag);
    if (!has_deeper_next(s, tag)) {
        paragraph *end = is_option(s, tag) ? end_of_level_text(s, tag) : tag + 1;
        return end > tag + 1 && has_prose(text_of(s->page, tag + 1), 2) ? end : NULL;
    }
    if (is_option(s, tag))
        return end_of_deeper(s, tag);
    vh_text text = tag_of(s, tag), below = text_of(s->page, tag + 1);
    bool is_set_off = text.styles[0] || text.styles[text.text.length - 1];
    bool is_code = vh_str_ends_one_of(text.text, "{;,\\");
    bool is_entry = tag[1].follows_blank
                        ? text.styles[0] && !has_prose(text, 2) && has_prose(below, 3)
                        : is_set_off || has_prose(below, 3);
    return (is_entry || is_in_loose_list(s, tag)) && !is_code ? end_of_deeper(s, tag) : NULL;
}

static void find_entries(const stretch *s, bool wants_only_options)
{
    for (paragraph *p = s->first; p < s->end; p++)
        if (!wants_only_options || vh_starts_with_option(text_of(s->page, p).text))
            mark_candidate(s, p);
    for (paragraph *p = s->first; p < s->end; p++) {
        if (p->tag_end == 0)
            continue;
        paragraph *last = p;
        while (stacks_on(s, last, last + 1))
            last++;
        paragraph *end = end_of_entry(s, last);
        while (end && p < last && !is_option(s, p) && !tag_of(s, p).styles[0] &&
               has_prose(tag_of(s, p), 2))
            p++; /* a short line that introduces the list */
        for (paragraph *tag = p; end && tag <= last; tag++) {
            tag->role = tag == p ? ROLE_TAG : ROLE_NEXT_TAG;
            tag->entry_end = (size_t)(end - s->page->paragraphs.items);
        }
        p = last;
    }
}

/* The indent of the text under the first heading, which is NAME's one line. */
static size_t text_indent(const man_page *page)
{
    const paragraph *all = page->paragraphs.items;
    for (size_t i = 1; i < page->paragraphs.count; i++)
        if (all[i - 1].indent == 0 && all[i].indent > 0)
            return vh_min(vh_max(all[i].indent, 4), USUAL_STEP);
    return USUAL_STEP;
}

static bool has_style(vh_text text)
{
    for (size_t i = 0; i < text.text.length; i++)
        if (text.styles[i])
            return true;
    return false;
}

static void find_headings(man_page *page)
{
    vh_text everything = { vh_buffer_str(&page->text), (const uint8_t *)page->styles.data, false };
    bool page_has_styles = has_style(everything);
    size_t body = text_indent(page);
    for (size_t i = 0; i < page->paragraphs.count; i++) {
        paragraph *p = &page->paragraphs.items[i];
        vh_text text = text_of(page, p);
        bool stands_apart =
            i == 0 || p->follows_blank || p[-1].role != ROLE_TEXT || p[-1].indent >= body;
        if (p->indent + 1 < body && stands_apart && !has_rule(text.text) &&
            vh_utf8_width(text.text) <= LONGEST_HEADING && (has_style(text) || !page_has_styles))
            p->role = p->indent == 0 ? ROLE_SECTION : ROLE_SUBSECTION;
    }
}

size_t front_matter_length(const man_page *page)
{
    static const char *const synopses[] = { "SYNOPS", "SYNTAX", "SINOPS", "ÜBERSICHT" };
    size_t sections = 0, wanted = 1, length = 0;
    for (size_t i = 0; i < page->paragraphs.count && sections <= FRONT_SECTIONS; i++) {
        const paragraph *p = &page->paragraphs.items[i];
        sections += p->role == ROLE_SECTION;
        for (size_t j = 0; j < ARRAY_LENGTH(synopses) && p->role == ROLE_SECTION; j++)
            if (sections <= FRONT_SECTIONS &&
                vh_str_starts_folded(text_of(page, p).text, vh_str_of(synopses[j])))
                wanted = sections;
        if (sections <= wanted)
            length = i + 1;
    }
    return length;
}

void split_page(man_page *page)
{
    find_headings(page);
    size_t front_end = front_matter_length(page); /* a synopsis has the shape of entries */
    paragraph *all = page->paragraphs.items;
    for (size_t first = 0, end; first < page->paragraphs.count; first = end + 1) {
        for (end = first; end < page->paragraphs.count && all[end].role == ROLE_TEXT;)
            end++;
        find_entries(&(stretch){ page, all + first, all + end }, first < front_end);
    }
}
