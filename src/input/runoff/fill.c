/* Characters gather in a word. A finished word joins the line if it fits before the right margin.
 * If it does not, the line is widened to that margin and written, and the word starts the next one.
 *
 * Widening shares the missing blanks among the gaps. Those left over go to the rightmost gaps on
 * one line and to the leftmost on the next, so that no side of a paragraph looks thin. With a right
 * margin of 16:
 *
 *     Add   the   milk      4 blanks missing: 2 for each gap
 *     slowly,  or  the      2 missing: 1 for each gap
 *     pot will be  too      1 missing, on an odd line: to the rightmost gap
 *     cool.                 a line that ends at a break is left as it is
 */
#include "input/runoff/fill.h"

#include "base/unicode.h"
#include "input/runoff/messages.h"

enum { MOST_EMPTY_LINES = 500, LINE_COST = 16, LABEL_GAP = 2 };

static void end_output_line(runoff *r, size_t origin)
{
    runoff_output *out = &r->out;
    vh_buffer_add_char(&out->text, '\n');
    out->text.failed |= !vh_array_push(out->origins, (uint32_t)origin);
    r->work += LINE_COST;
}

/* The blanks that the gap at `index` gets, of the `missing` that the line lacks. */
static int share_of_gap(const runoff_output *out, int index, int missing)
{
    int count = out->widenable_count, left_over = missing % count;
    bool favours_right = out->wraps % 2 == 0;
    return missing / count + (favours_right ? index >= count - left_over : index < left_over);
}

static void write_line(runoff *r, int missing)
{
    runoff_output *out = &r->out;
    for (int i = 1; i < r->now.layout.spacing; i++)
        end_output_line(r, out->line.origin);
    out->empty_lines = 0;

    vh_str line = vh_str_trim_end(vh_buffer_str(&out->line.bytes));
    size_t start = out->text.length, written = 0;
    for (int i = 0; missing > 0 && i < out->widenable_count; i++) {
        vh_buffer_add(&out->text, vh_str_from(vh_str_head(line, out->widenable[i]), written));
        vh_buffer_repeat(&out->text, ' ', (size_t)share_of_gap(out, i, missing));
        written = out->widenable[i];
    }
    vh_buffer_add(&out->text, vh_str_from(line, written));
    r->work += out->text.length - start;
    end_output_line(r, out->line.origin);
    out->is_line_open = false;
}

static void add_blanks(runoff_piece *piece, int count)
{
    vh_buffer_repeat(&piece->bytes, ' ', (size_t)count);
    piece->width += count;
}

static void clear_piece(runoff_piece *piece)
{
    vh_buffer_clear(&piece->bytes);
    piece->width = 0;
}

static void open_line_at(runoff_output *out, int column, size_t origin)
{
    clear_piece(&out->line);
    add_blanks(&out->line, column > 0 ? column : 0);
    out->line.origin = origin;
    out->is_line_open = true;
    out->line_has_word = false;
    out->widenable_count = out->indent = 0;
}

/* A paragraph's skip and indent take effect only here, when its first character comes. */
static void need_open_line(runoff *r)
{
    runoff_output *out = &r->out;
    if (out->is_line_open)
        return;
    if (out->starts_paragraph) {
        vh_runoff_skip(r, r->now.paragraph_skip);
        out->indent = r->now.paragraph_indent;
        out->starts_paragraph = false;
    }
    int column = r->now.layout.left + out->indent;
    open_line_at(out, column < r->now.layout.right ? column : 0, r->source_line);
}

static void wrap(runoff *r)
{
    runoff_output *out = &r->out;
    const runoff_layout *layout = &r->now.layout;
    write_line(r, layout->justifies ? layout->right - out->line.width : 0);
    out->wraps++;
    open_line_at(out, layout->left, out->word.origin);
    out->gap = 0;
}

static void place_word(runoff *r)
{
    runoff_output *out = &r->out;
    if (out->word.width == 0)
        return;
    if (out->line_has_word && out->line.width + out->gap + out->word.width > r->now.layout.right)
        wrap(r);
    if (out->line_has_word && out->gap > 0 && !out->is_after_tab)
        out->widenable[out->widenable_count++] = out->line.bytes.length;
    add_blanks(&out->line, out->gap);
    vh_buffer_add(&out->line.bytes, vh_buffer_str(&out->word.bytes));
    out->line.width += out->word.width;
    out->line_has_word = true;
    clear_piece(&out->word);
    out->gap = 0;
    out->is_after_tab = false;
}

void vh_runoff_add_character(runoff *r, vh_str character)
{
    runoff_piece *word = &r->out.word;
    vh_str rest = character;
    bool is_accent = character.length > 1 && vh_unicode_width(vh_utf8_next(&rest)) == 0;
    if (word->width == 0) {
        need_open_line(r);
        word->origin = r->source_line;
    }
    word->width += word->width == 0 || !is_accent;
    vh_buffer_add(&word->bytes, character);
}

void vh_runoff_add_blank(runoff *r, int width)
{
    runoff_output *out = &r->out;
    bool ends_word = out->word.width > 0;
    place_word(r);
    if (!r->now.layout.fills)
        out->gap++;
    else if (ends_word)
        out->gap = width;
}

/* The first tab stop after a column, or the right margin if there is none. */
static int next_tab_stop(const runoff *r, int column)
{
    for (size_t i = 0; i < r->tab_stop_count; i++)
        if (r->tab_stops[i] > column)
            return r->tab_stops[i];
    return r->now.layout.right;
}

void vh_runoff_add_tab(runoff *r)
{
    runoff_output *out = &r->out;
    bool ends_word = out->word.width > 0;
    place_word(r);
    if (!out->is_line_open && out->indent > 0)
        out->indent = 0;
    need_open_line(r);
    int column = out->line.width + out->gap, stop = next_tab_stop(r, column);
    if (stop >= r->now.layout.right) {
        out->gap += ends_word || !r->now.layout.fills;
        return;
    }
    add_blanks(&out->word, stop - column);
    out->word.origin = r->source_line;
    out->widenable_count = 0;
    out->is_after_tab = true;
}

void vh_runoff_close_gap(runoff *r)
{
    r->out.gap = 0;
}

void vh_runoff_break(runoff *r)
{
    runoff_output *out = &r->out;
    place_word(r);
    if (out->is_line_open)
        write_line(r, 0);
    out->gap = 0;
    out->wraps = 0;
    out->starts_paragraph = false;
}

void vh_runoff_start_paragraph(runoff *r)
{
    vh_runoff_break(r);
    r->out.starts_paragraph = true;
}

void vh_runoff_indent(runoff *r, int columns)
{
    r->out.indent = columns;
}

void vh_runoff_skip(runoff *r, int lines)
{
    int room = MOST_EMPTY_LINES - r->out.empty_lines;
    if (lines > room && room > 0)
        runoff_warn(r, MSG_LONG_SKIP, MOST_EMPTY_LINES);
    for (; lines > 0 && r->out.empty_lines < MOST_EMPTY_LINES; lines--, r->out.empty_lines++)
        end_output_line(r, r->source_line);
}

void vh_runoff_hang_label(runoff *r, vh_str label, int width)
{
    runoff_output *out = &r->out;
    open_line_at(out, r->now.layout.left - width - LABEL_GAP, r->source_line);
    vh_buffer_add(&out->line.bytes, label);
    out->line.width += width;
    add_blanks(&out->line, LABEL_GAP);
}

void vh_runoff_write_aligned(runoff *r, runoff_alignment alignment)
{
    runoff_output *out = &r->out;
    int spare = alignment.span - out->word.width;
    open_line_at(out, alignment.kind == ALIGN_CENTER ? spare / 2 : spare, r->source_line);
    vh_runoff_break(r);
}
