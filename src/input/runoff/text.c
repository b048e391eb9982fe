/* A flag is a character that says something about the text and is not printed itself:
 *
 *     SYS$__INPUT      SYS$_INPUT     _ makes the next character plain text
 *     VAX#11           VAX 11         # is a blank at which the line is never wrapped
 *     ^tea, \POT       Tea, pOT       ^ and \ change the case of the next letter
 *     ^&very\& hot     very hot       underlining and bold are dropped
 */
#include "input/runoff/text.h"

#include "base/unicode.h"
#include "input/runoff/fill.h"

static const struct {
    const char *name;
    char sign;
} known_flags[FLAG_NONE] = {
    [FLAG_ACCEPT] = { "ACCEPT", '_' },
    [FLAG_SPACE] = { "SPACE", '#' },
    [FLAG_LOWERCASE] = { "LOWERCASE", '\\' },
    [FLAG_UPPERCASE] = { "UPPERCASE", '^' },
    [FLAG_UNDERLINE] = { "UNDERLINE", '&' },
    [FLAG_CAPITALIZE] = { "CAPITALIZE", '<' },
    [FLAG_BOLD] = { "BOLD", '*' },
    [FLAG_HYPHENATE] = { "HYPHENATE", '=' },
    [FLAG_BREAK] = { "BREAK", '|' },
    [FLAG_OVERSTRIKE] = { "OVERSTRIKE", '%' },
    [FLAG_PERIOD] = { "PERIOD", '+' },
    [FLAG_INDEX] = { "INDEX", '>' },
    [FLAG_SUBSTITUTE] = { "SUBSTITUTE", '$' },
};

runoff_flags vh_runoff_first_flags(void)
{
    runoff_flags flags = { .are_obeyed = true };
    for (int i = 0; i < FLAG_NONE; i++) {
        flags.is_on[i] = i <= FLAG_UNDERLINE;
        flags.signs[i] = known_flags[i].sign;
    }
    return flags;
}

runoff_flag vh_runoff_flag_named(vh_str name)
{
    runoff_flag found = FLAG_NONE;
    for (int i = 0; i < FLAG_NONE; i++) {
        if (!vh_str_starts_folded(vh_str_of(known_flags[i].name), name))
            continue;
        if (found != FLAG_NONE)
            return FLAG_NONE;
        found = (runoff_flag)i;
    }
    return found;
}

/* The reading of one input line. */
typedef struct {
    runoff *r;
    vh_str rest;
    bool is_utf8;
    bool is_one_word;   /* blanks are part of the word, as in a centred line */
    runoff_flag shift;  /* FLAG_UPPERCASE or FLAG_LOWERCASE if that came just before */
    bool capitalizes;   /* the rest of the word is raised */
    bool ends_sentence; /* the word so far would get two blanks after it */
} scanner;

static vh_str take_character(scanner *s)
{
    vh_str character = s->is_utf8 ? vh_utf8_head(s->rest, 1) : vh_str_head(s->rest, 1);
    s->rest = vh_str_from(s->rest, character.length);
    return character;
}

static runoff_flag flag_of(const runoff *r, char sign)
{
    const runoff_flags *flags = &r->now.flags;
    for (int i = 0; i < FLAG_NONE && flags->are_obeyed && !r->literal_line; i++)
        if (flags->is_on[i] && flags->signs[i] == sign)
            return (runoff_flag)i;
    return FLAG_NONE;
}

static void add_plain(scanner *s, vh_str character)
{
    char letter = character.data[0];
    bool lowers = s->shift == FLAG_LOWERCASE || (s->r->lowers_all && !s->r->literal_line);
    if (s->shift == FLAG_UPPERCASE || (s->capitalizes && s->shift != FLAG_LOWERCASE))
        letter = vh_upper(letter);
    else if (lowers)
        letter = vh_lower(letter);
    vh_runoff_add_character(s->r, character.length == 1 ? (vh_str){ &letter, 1 } : character);
    s->ends_sentence = false;
}

static void end_word(scanner *s, char blank)
{
    if (s->is_one_word)
        vh_runoff_add_character(s->r, VH_STR(" "));
    else if (blank == '\t')
        vh_runoff_add_tab(s->r);
    else
        vh_runoff_add_blank(s->r, s->ends_sentence && s->r->has_sentence_gaps ? 2 : 1);
    s->capitalizes = s->ends_sentence = false;
}

/* Flags that are not named here only affect a printed page or its index. */
static void obey_flag(scanner *s, runoff_flag flag)
{
    if (flag == FLAG_ACCEPT && s->rest.length > 0 && s->rest.data[0] != '\t') {
        add_plain(s, take_character(s));
    } else if (flag == FLAG_SPACE) {
        add_plain(s, VH_STR(" "));
        s->capitalizes = false;
    } else if (flag == FLAG_CAPITALIZE) {
        s->capitalizes = !s->capitalizes;
    } else if (flag == FLAG_PERIOD) {
        s->ends_sentence = true;
    } else if (flag == s->shift) {
        s->r->lowers_all = flag == FLAG_LOWERCASE;
    }
}

static void scan(scanner *s)
{
    s->is_utf8 = vh_is_utf8(s->rest);
    s->shift = FLAG_NONE;
    while (s->rest.length > 0) {
        vh_str character = take_character(s);
        char first = character.data[0];
        runoff_flag flag = flag_of(s->r, first);
        if (flag != FLAG_NONE) {
            obey_flag(s, flag);
        } else if (vh_is_blank(first)) {
            end_word(s, first);
        } else {
            add_plain(s, character);
            s->ends_sentence = vh_is_one_of(first, ".:!?");
        }
        bool shifts = (flag == FLAG_UPPERCASE || flag == FLAG_LOWERCASE) && flag != s->shift;
        s->shift = shifts ? flag : FLAG_NONE;
    }
}

static bool starts_paragraph(runoff_paragraph_rule rule, vh_str line)
{
    if (rule == STARTS_NEVER || line.length == 0)
        return rule != STARTS_NEVER;
    return vh_is_blank(line.data[0]) == (rule == STARTS_IF_INDENTED);
}

void vh_runoff_text(runoff *r, vh_str line)
{
    bool fills = r->now.layout.fills;
    if (fills && starts_paragraph(r->now.paragraph_rule, line)) {
        vh_runoff_start_paragraph(r);
        line = vh_str_trim_start(line);
    }
    scanner s = { r, .rest = vh_str_trim_end(line) };
    bool is_empty = s.rest.length == 0;
    scan(&s);
    if (fills) {
        end_word(&s, ' ');
    } else if (!is_empty) {
        vh_runoff_break(r);
    } else if (r->literal_line || r->now.keeps_empty_lines) {
        vh_runoff_break(r);
        vh_runoff_skip(r, r->now.layout.spacing);
    }
}

void vh_runoff_aligned_text(runoff *r, vh_str text, runoff_alignment alignment)
{
    vh_runoff_break(r);
    scan(&(scanner){ r, vh_str_trim(text), .is_one_word = true });
    vh_runoff_write_aligned(r, alignment);
}
