/* The sieve passes over the text and stops only where the phrase's first letters stand, or at a
 * byte beyond ASCII, which may be another spelling of any letter. From each stop the text is
 * compared with the phrase a character at a time.
 *
 * The phrase "don't scald" has the form "DON'T SCALD", and the sieve seeks "DON'T". In
 *
 *     Stir, and don’t
 *        scald it.
 *
 * the sieve stops at the curly quote. The three letters before it are tried as a start, the quote
 * has the form of a plain one, and the line end and the indent together match the blank. */
#include "help/search/phrase.h"

#include "base/array.h"
#include "base/unicode.h"

static bool is_space(char c)
{
    return vh_is_blank(c) || c == '\n';
}

static bool is_ascii_at(vh_str text, size_t at)
{
    return at >= text.length || (unsigned char)text.data[at] < 0x80;
}

vh_status vh_phrase_init(vh_phrase *phrase, vh_str text, vh_case_rule rule, vh_error *error)
{
    *phrase = (vh_phrase){ .rule = rule };
    vh_add_comparable(&phrase->piece, text, rule);
    vh_str whole = vh_buffer_str(&phrase->piece);
    vh_add_squeezed(&phrase->form, whole);
    if (phrase->form.length == 0) {
        vh_buffer_add_char(&phrase->form, ' ');
    } else {
        phrase->starts_word = is_space(whole.data[0]);
        phrase->ends_word = is_space(whole.data[whole.length - 1]);
    }

    vh_str form = vh_buffer_str(&phrase->form);
    vh_str lead =
        vh_str_head(form, vh_min(vh_ascii_length(form), vh_max(vh_str_find(form, " "), 1)));
    if (lead.length > 0)
        vh_sieve_add(&phrase->sieve, lead);
    VH_TRY(vh_buffer_status(&phrase->piece, error));
    return vh_buffer_status(&phrase->form, error);
}

/* Takes a character off *rest, and gives its form. Any kind of space gives a blank. */
static vh_str take_piece(vh_phrase *phrase, vh_str *rest, char *ascii)
{
    if (is_ascii_at(*rest, 0) && is_ascii_at(*rest, 1)) {
        char c = *rest->data++;
        rest->length--;
        *ascii = (char)(is_space(c) ? ' ' : phrase->rule == VH_ANY_CASE ? vh_upper(c) : c);
        return (vh_str){ ascii, 1 };
    }
    vh_buffer_clear(&phrase->piece);
    vh_take_comparable(&phrase->piece, rest, phrase->rule);
    vh_str piece = vh_buffer_str(&phrase->piece);
    return piece.length == 1 && is_space(piece.data[0]) ? VH_STR(" ") : piece;
}

static bool matches_at(vh_phrase *phrase, vh_str text, size_t start, vh_range *out)
{
    if (phrase->starts_word && start > 0 && !is_space(text.data[start - 1]))
        return false;
    vh_str wanted = vh_buffer_str(&phrase->form), rest = vh_str_from(text, start);
    for (bool in_gap = false; wanted.length > 0;) {
        if (rest.length == 0)
            return false;
        char ascii;
        vh_str piece = take_piece(phrase, &rest, &ascii);
        bool is_gap = piece.length == 1 && piece.data[0] == ' ';
        if (is_gap && in_gap)
            continue;
        if (!vh_str_starts(wanted, vh_str_head(piece, wanted.length)))
            return false;
        wanted = vh_str_from(wanted, piece.length);
        in_gap = is_gap;
    }
    *out = (vh_range){ start, text.length - rest.length };
    return !phrase->ends_word || rest.length == 0 || is_space(rest.data[0]);
}

bool vh_phrase_find(vh_phrase *phrase, vh_str text, vh_range starts, vh_range *out)
{
    vh_str sifted = vh_str_head(text, starts.end);
    for (size_t stop = starts.start;
         (stop = vh_sieve_next(&phrase->sieve, sifted, stop)) < sifted.length; stop++) {
        if (vh_is_utf8_tail(text.data[stop]))
            continue;
        size_t start = stop;
        while (!is_ascii_at(text, stop) && start > starts.start &&
               stop - start < VH_SIEVE_DEPTH - 1 && is_ascii_at(text, start - 1))
            start--;
        for (; start <= stop; start++)
            if (matches_at(phrase, text, start, out))
                return true;
    }
    return false;
}

void vh_phrase_free(vh_phrase *phrase)
{
    vh_buffer_free(&phrase->form);
    vh_buffer_free(&phrase->piece);
}
