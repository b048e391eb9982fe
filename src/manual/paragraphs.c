/* paragraphs.c - undo man's filling of lines.
 *
 * The header shows how long a line may be. A line goes on from the one before it if its first word
 * would not have fitted there. man-db is asked for lines so long that few paragraphs need joining,
 * but mandoc's man cannot be, and then the rule does all the work. */
#include "manual/paragraphs.h"

#include "base/scan.h"
#include "base/styled.h"
#include "base/unicode.h"

#include <stdlib.h>
#include <string.h>

enum { USUAL_LINE_LENGTH = 78 };

typedef struct {
    man_page *page;
    vh_pen pen;
    vh_buffer text, styles; /* of the line in hand, cleaned */
    size_t line_length;     /* 0 until the first line has been seen */
    size_t last_width;      /* of the line before; 0 if that was empty */
    bool follows_blank;
} reader;

bool has_rule(vh_str text)
{
    return !vh_is_ascii(text) &&
           vh_str_contains(text, VH_STR("\xE2\x94")); /* as U+2500 to U+253F start */
}

/* Typography that would keep a word from being found, or from being pasted into a shell. */
static char plain_form(uint32_t character)
{
    enum { NO_BREAK_SPACE = 0xA0, HYPHEN = 0x2010, NO_BREAK_HYPHEN = 0x2011, MINUS = 0x2212 };
    if (character == NO_BREAK_SPACE)
        return ' ';
    return character == HYPHEN || character == NO_BREAK_HYPHEN || character == MINUS ? '-' : '\0';
}

static void add_styled(man_page *page, vh_str text, const char *styles)
{
    vh_buffer_add(&page->text, text);
    vh_buffer_add(&page->styles, (vh_str){ styles, text.length });
}

static void add_blanks(man_page *page, size_t count)
{
    vh_buffer_repeat(&page->text, ' ', count);
    vh_buffer_repeat(&page->styles, 0, count);
}

/* Appends the line in hand to the page's text, from a byte on. */
static void add_line(reader *r, vh_str line, size_t at)
{
    while (at < line.length) {
        vh_str rest = vh_str_from(line, at), run = vh_str_head(rest, vh_ascii_length(rest));
        const char *tab = run.length > 0 ? memchr(run.data, '\t', run.length) : NULL;
        if (tab)
            run.length = (size_t)(tab - run.data);
        if (run.length == 0) {
            char plain = plain_form(vh_utf8_next(&rest));
            run = (vh_str){ line.data + at, line.length - at - rest.length };
            if (run.data[0] == '\t')
                add_blanks(r->page,
                           VH_TAB_STOP - vh_utf8_width(vh_str_head(line, at)) % VH_TAB_STOP);
            else
                add_styled(r->page, plain ? (vh_str){ &plain, 1 } : run, r->styles.data + at);
        } else {
            add_styled(r->page, run, r->styles.data + at);
        }
        at += run.length;
    }
}

/* True if a word of the paragraph's first line starts at the column. */
static bool has_word_at(vh_str text, size_t column)
{
    for (size_t at = 1; at < text.length && at <= 4 * column; at++)
        if (text.data[at - 1] == ' ' && text.data[at] != ' ' &&
            vh_utf8_width(vh_str_head(text, at)) == column)
            return true;
    return false;
}

bool has_columns(vh_str text)
{
    return vh_str_contains(text, VH_STR("   ")) || has_rule(text);
}

static bool ends_sentence(vh_str text)
{
    return vh_str_ends_one_of(text, ".?!");
}

static bool continues(const reader *r, vh_str line, size_t indent)
{
    const man_page *page = r->page;
    size_t needed = 2 + vh_utf8_width(vh_str_head(line, vh_str_find(line, " ")));
    if (r->last_width == 0 || r->last_width + needed <= r->line_length || indent == 0)
        return false;
    const paragraph *last = &page->paragraphs.items[page->paragraphs.count - 1];
    vh_str before = text_of(page, last).text;
    if (r->last_width + needed - 1 == r->line_length && !ends_sentence(before))
        return false;
    if (has_columns(line) || has_rule(before))
        return false;
    if (last->hang > 0)
        return indent == last->hang;
    if (indent == last->indent)
        return !has_columns(before);
    return indent > last->indent && has_word_at(before, indent - last->indent) &&
           !has_columns(vh_str_from(before, indent - last->indent));
}

/* A line that was broken after a hyphen, in the middle of a word, is joined without a blank. */
static size_t blanks_after(vh_str text)
{
    if (text.length > 1 && vh_str_ends(text, VH_STR("-")) &&
        !vh_is_one_of(text.data[text.length - 2], " -"))
        return 0;
    return ends_sentence(text) ? 2 : 1;
}

bool is_running_title(vh_str line)
{
    return vh_str_ends(line, VH_STR(")")) && vh_str_contains(line, VH_STR("  "));
}

static void take_line(reader *r, vh_str line)
{
    man_page *page = r->page;
    vh_str words = vh_str_trim_start(line);
    size_t start = line.length - words.length, width = vh_utf8_width(line);
    size_t indent = vh_utf8_width(vh_str_head(line, start));
    if (r->line_length == 0) {
        r->line_length = is_running_title(line) ? width : USUAL_LINE_LENGTH;
        if (is_running_title(line))
            return;
    }
    if (continues(r, words, indent)) {
        paragraph *last = &page->paragraphs.items[page->paragraphs.count - 1];
        add_blanks(page, blanks_after(text_of(page, last).text));
        last->hang = indent;
    } else if (!vh_array_push(&page->paragraphs,
                              (paragraph){ .start = page->text.length,
                                           .indent = indent,
                                           .follows_blank = r->follows_blank })) {
        page->text.failed = true;
        return;
    }
    add_line(r, line, start);
    paragraph *last = &page->paragraphs.items[page->paragraphs.count - 1];
    last->length = page->text.length - last->start;
    r->last_width = width;
    r->follows_blank = false;
}

static void drop_footer(const reader *r)
{
    man_page *page = r->page;
    if (page->paragraphs.count == 0)
        return;
    const paragraph *last = &page->paragraphs.items[page->paragraphs.count - 1];
    vh_str text = text_of(page, last).text;
    size_t width = last->indent + vh_utf8_width(text);
    bool is_wide = width == r->line_length || last->indent > r->line_length / 4;
    bool stands_apart = last->follows_blank || (last->indent == 0 && is_running_title(text));
    if (stands_apart && last->hang == 0 && !has_rule(text) &&
        (is_wide || (last->indent == 0 && has_columns(text))))
        page->paragraphs.count--;
}

/* A no-break space at either end of a line becomes a blank only after the line is trimmed. */
static void trim_paragraphs(man_page *page)
{
    size_t kept = 0;
    for (size_t i = 0; i < page->paragraphs.count; i++) {
        paragraph p = page->paragraphs.items[i];
        vh_str text = vh_str_trim_start(text_of(page, &p).text);
        p.indent += p.length - text.length;
        p.start += p.length - text.length;
        p.length = vh_str_trim_end(text).length;
        if (p.length > 0)
            page->paragraphs.items[kept++] = p;
    }
    page->paragraphs.count = kept;
}

vh_status read_paragraphs(man_page *page, vh_str printed, vh_error *error)
{
    reader r = { .page = page };
    bool failed = false;
    while (printed.length > 0 && !failed) {
        vh_buffer_clear(&r.text);
        vh_buffer_clear(&r.styles);
        vh_styled_clean(&r.pen, vh_str_split(&printed, "\n"), &r.text, &r.styles);
        vh_str line = vh_str_trim_end(vh_buffer_str(&r.text));
        if (line.length > 0 && !r.styles.failed) {
            take_line(&r, line);
        } else {
            r.last_width = 0;
            r.follows_blank = true;
        }
        failed = r.text.failed || r.styles.failed || page->text.failed || page->styles.failed;
    }
    vh_buffer_free(&r.text);
    vh_buffer_free(&r.styles);
    if (failed)
        return vh_fail_memory(error);
    drop_footer(&r);
    trim_paragraphs(page);
    return VH_OK;
}

void man_page_free(man_page *page)
{
    free(page->paragraphs.items);
    vh_buffer_free(&page->text);
    vh_buffer_free(&page->styles);
    *page = (man_page){ 0 };
}
