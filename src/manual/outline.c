/* outline.c - headings become keys, and entries become keys that are marked as topic.h describes.
 * An entry's text starts with its tags, so a section still reads as it did in the page:
 *
 *     1 ls
 *     2<tab>NAME                  shown with the page itself, as SYNOPSIS is
 *      NAME
 *          ls - list directory contents
 *     2 DESCRIPTION
 *      List information about the FILEs.
 *     3<tab>-a, --all
 *      -a, --all
 *             do not ignore entries starting with .
 *     3<tab>(continued)           the section's own text, going on after its entries
 *      The SIZE argument is an integer.
 */
#include "manual/outline.h"

#include "base/limits.h"
#include "base/unicode.h"
#include "manual/fill.h"
#include "manual/split.h"
#include "manual/table.h"
#include "manual/tags.h"

enum { INDENT_STEP = 2, FRONT_INDENT = 4, HANG = 4, NARROWEST = 20, FARTHEST_INDENT = 64 };
enum { LONGEST_COMMAND = 240 };

typedef struct {
    const man_page *page;
    vh_lines *out;
    size_t width;
    size_t margin;                 /* man's indent for the text of a section */
    size_t front_end;              /* the first paragraph after the front matter */
    unsigned level;                /* of the latest heading */
    unsigned depth;                /* how many entries are open */
    size_t ends[VH_MAX_KEY_LEVEL]; /* the paragraph at which each of those ends */
    size_t sections;               /* how many have begun */
    bool follows_entry;            /* an entry has ended since the last key */
    bool follows_key;              /* no text has been written since the last key */
    size_t indent;                 /* of the last paragraph, as it was written */
    size_t rows_end; /* the paragraph after the last that was tried as a row of a table */
} writer;

static const paragraph *paragraph_at(const writer *w, size_t at)
{
    return &w->page->paragraphs.items[at];
}

/* Keys */

static size_t begin_key(writer *w, unsigned level, bool is_entry)
{
    size_t start = w->out->bytes.length;
    vh_buffer_printf(&w->out->bytes, "%u%c", level, is_entry ? VH_ENTRY_MARK : ' ');
    w->follows_entry = false;
    w->follows_key = true;
    return start;
}

/* Runs of blanks become one. A title cannot start with "!", which would make it a comment. */
static void add_title(vh_buffer *out, vh_text title)
{
    title.text.length -= title.text.length > 2 && vh_str_ends(title.text, VH_STR(":")) &&
                         !vh_str_ends(title.text, VH_STR("::"));
    const char *quote = vh_str_starts(title.text, VH_STR("!")) ? "\"" : "";
    vh_buffer_add_text(out, quote);
    for (size_t at = 0, end; at < title.text.length; at = skip_blanks(title.text, end)) {
        end = at + vh_str_find(vh_str_from(title.text, at), " ");
        vh_buffer_repeat(out, ' ', at > 0);
        add_with_styles(out, text_part(title, at, end));
    }
    vh_buffer_add_text(out, quote);
}

static void add_key(writer *w, unsigned level, bool is_entry, vh_text title)
{
    size_t start = begin_key(w, level, is_entry);
    add_title(&w->out->bytes, title);
    vh_lines_end_line(w->out, start);
}

static void add_heading(writer *w, size_t at)
{
    const paragraph *p = paragraph_at(w, at);
    w->level = p->role == ROLE_SUBSECTION && w->sections > 0 ? 3 : 2;
    w->sections += p->role == ROLE_SECTION;
    w->depth = 0;
    add_key(w, w->level, false, text_of(w->page, p));
}

static void open_entry(writer *w, size_t at)
{
    size_t count = w->page->paragraphs.count, end = paragraph_at(w, at)->entry_end;
    size_t start = begin_key(w, w->level + w->depth + 1, true);
    w->ends[w->depth] = w->depth > 0 ? vh_min(end, w->ends[w->depth - 1]) : end;
    w->depth++;
    do {
        const paragraph *p = paragraph_at(w, at++);
        vh_str so_far = vh_buffer_str(&w->out->bytes);
        if (p->role == ROLE_NEXT_TAG)
            vh_buffer_add_text(&w->out->bytes, vh_str_ends(so_far, VH_STR(",")) ? " " : ", ");
        add_title(&w->out->bytes, text_part(text_of(w->page, p), p->tag_start, p->tag_end));
    } while (at < count && paragraph_at(w, at)->role == ROLE_NEXT_TAG);
    vh_lines_end_line(w->out, start);
}

/* Writes the key, if any, that the paragraph needs in front of it. */
static void add_key_for(writer *w, size_t at)
{
    const paragraph *p = paragraph_at(w, at);
    for (; w->depth > 0 && w->ends[w->depth - 1] <= at; w->depth--)
        w->follows_entry = true;
    if (p->role == ROLE_SECTION) {
        add_key(w, 2, true, text_of(w->page, p));
        w->level = 2;
        w->sections++;
    } else if (p->role == ROLE_TAG && w->level + w->depth < VH_MAX_KEY_LEVEL) {
        open_entry(w, at);
    } else if (w->follows_entry) {
        size_t start = begin_key(w, w->level + w->depth + 1, true);
        vh_buffer_add_text(&w->out->bytes, VH_CONTINUATION_TITLE);
        vh_lines_end_line(w->out, start);
    }
}

/* Text */

/* The columns that are left when HELP has indented the text. The last one stays empty. */
static size_t room(const writer *w, size_t at)
{
    size_t taken = INDENT_STEP * (at < w->front_end ? 1 : (size_t)w->level) + 1;
    return vh_max(w->width, NARROWEST + taken) - taken;
}

/* Help text starts in the second column. What man centred on its long lines goes to the left. */
static size_t indent_for(const writer *w, size_t at, size_t indent)
{
    if (indent > FARTHEST_INDENT)
        return w->indent;
    size_t shifted = indent + (at < w->front_end ? FRONT_INDENT : 0);
    return vh_min(1 + shifted - vh_min(shifted, w->margin), room(w, at) / 2);
}

/* How much further in than its first line a paragraph goes on: under the text beside a tag or a
 * bullet, or under the arguments of a synopsis. */
static size_t hang_of(const writer *w, size_t at)
{
    const paragraph *p = paragraph_at(w, at);
    vh_str text = text_of(w->page, p).text;
    size_t length = marker_length(text), gap = gap_after_tag(text);
    bool is_tag = p->role == ROLE_TAG || p->role == ROLE_NEXT_TAG;
    if (p->hang > 0)
        return p->hang - vh_min(p->hang, p->indent);
    if (length == 0 && is_tag && p->tag_end < p->length)
        length = text.data[p->tag_end] == ' ' ? skip_blanks(text, p->tag_end) : 0;
    else if (length == 0 && gap < text.length && skip_blanks(text, gap) - gap > 2)
        length = skip_blanks(text, gap);
    else if (length == 0 && (is_tag || (at < w->front_end && w->sections > 1)))
        return HANG;
    return vh_utf8_width(vh_str_head(text, length));
}

/* A line that is too long loses the blanks that spread it, and the rules that would wrap. */
static void squeeze(vh_text text, vh_buffer *bytes, vh_buffer *styles)
{
    enum { LONGEST_RUN = 24, KEPT = 3 };
    for (vh_str rest = text.text; rest.length > 0;) {
        size_t at = text.text.length - rest.length, count = 1;
        uint32_t character = vh_utf8_next(&rest);
        vh_str one = vh_str_from(vh_str_head(text.text, text.text.length - rest.length), at);
        for (; (character == ' ' || has_rule(one)) && vh_str_starts(rest, one); count++)
            rest = vh_str_from(rest, one.length);
        if (count > LONGEST_RUN)
            count = character == ' ' ? KEPT : LONGEST_RUN;
        for (size_t i = 0; i < count; i++)
            vh_buffer_add(bytes, one);
        vh_buffer_repeat(styles, (char)text.styles[at], count * one.length);
    }
}

/* A line for a shell must stay whole, or it could not be copied. */
static bool is_command(const paragraph *p, vh_str text)
{
    bool has_prompt =
        p->role == ROLE_TEXT && vh_str_starts_one_of(text, "$#") && skip_blanks(text, 1) == 2;
    return text.length <= LONGEST_COMMAND && (has_prompt || vh_str_ends(text, VH_STR(" \\")));
}

static void add_paragraph(writer *w, size_t at)
{
    const paragraph *p = paragraph_at(w, at);
    vh_text text = text_of(w->page, p);
    size_t width = is_command(p, text.text) ? SIZE_MAX : room(w, at);
    size_t hang = w->indent + hang_of(w, at);
    vh_buffer bytes = { 0 }, styles = { 0 };
    if (has_columns(text.text) && w->indent + vh_utf8_width(text.text) > width) {
        squeeze(text, &bytes, &styles);
        text = (vh_text){ vh_buffer_str(&bytes), (const uint8_t *)styles.data, false };
    }
    if (bytes.failed || styles.failed)
        w->out->bytes.failed = true;
    else
        fill_paragraph(w->out, text, w->indent, hang > width / 2 ? w->indent + HANG : hang, width);
    vh_buffer_free(&bytes);
    vh_buffer_free(&styles);
}

/* True if the paragraph could go on a table whose first row is given. The blanks after a bullet
 * make no column. */
static bool is_row(const writer *w, const paragraph *first, const paragraph *p)
{
    vh_str text = text_of(w->page, p).text;
    if (p->role != ROLE_TEXT || (p > first && vh_str_starts(text, VH_STR("┌"))))
        return false;
    bool has_empty_first_cell =
        p->indent > first->indent && (!p->follows_blank || p->indent > FARTHEST_INDENT);
    return has_columns(vh_str_from(text, marker_length(text))) || has_empty_first_cell;
}

/* Writes the rows from `at` on as a table, if they are too wide to be left as they are. Sets *end
 * to the paragraph after them in any case. */
static bool add_table(writer *w, size_t at, size_t *end)
{
    const paragraph *first = paragraph_at(w, at);
    size_t stop = w->depth > 0 ? w->ends[w->depth - 1] : w->page->paragraphs.count;
    bool is_wide = false;
    for (*end = at; *end < stop && is_row(w, first, paragraph_at(w, *end)); ++*end) {
        const paragraph *p = paragraph_at(w, *end);
        size_t right = indent_for(w, at, p->indent) + vh_utf8_width(text_of(w->page, p).text);
        is_wide |= p->indent > FARTHEST_INDENT || right > room(w, at);
    }
    return is_wide && *end > at + 1 &&
           fill_table(w->out, w->page, first, first + (*end - at), w->indent, room(w, at));
}

/* Writes a paragraph, or the table that it starts, and gives the next paragraph. */
static size_t add_text(writer *w, size_t at)
{
    w->indent = indent_for(w, at, paragraph_at(w, at)->indent);
    if (at >= w->rows_end && add_table(w, at, &w->rows_end))
        return w->rows_end;
    add_paragraph(w, at);
    return at + 1;
}

static size_t margin_of(const man_page *page)
{
    enum { USUAL_MARGIN = 7 };
    for (size_t i = 0; i < page->paragraphs.count; i++)
        if (page->paragraphs.items[i].role == ROLE_TEXT && page->paragraphs.items[i].indent > 0)
            return vh_min(page->paragraphs.items[i].indent, USUAL_MARGIN);
    return 0;
}

void write_outline(const man_page *page, vh_str name, size_t width, vh_lines *out)
{
    writer w = { page,       out,        width, margin_of(page), front_matter_length(page),
                 .level = 1, .indent = 1 };
    size_t start = begin_key(&w, 1, false);
    vh_buffer_add(&out->bytes, name);
    vh_lines_end_line(out, start);
    for (size_t at = 0; at < page->paragraphs.count;) {
        const paragraph *p = paragraph_at(&w, at);
        if (at >= w.front_end && (p->role == ROLE_SECTION || p->role == ROLE_SUBSECTION)) {
            add_heading(&w, at++);
            continue;
        }
        if (p->follows_blank && !w.follows_key)
            vh_lines_add(out, VH_STR(""));
        add_key_for(&w, at);
        w.follows_key = false;
        at = add_text(&w, at);
    }
}
