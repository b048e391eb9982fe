/* A function for each command, and the table that names them. The caller has parsed the arguments
 * and, if the table says so, made a break. */
#include "input/runoff/commands.h"

#include "base/unicode.h"
#include "input/runoff/fill.h"
#include "input/runoff/messages.h"
#include "input/runoff/text.h"

#include <stdio.h>

typedef const runoff_arguments *arguments;

void vh_runoff_set_defaults(runoff *r)
{
    r->now = (runoff_settings){
        .layout = { .right = 72,
                    .spacing = 1,
                    .fills = true,
                    .justifies = true,
                    .justifies_when_filling = true },
        .flags = vh_runoff_first_flags(),
        .paragraph_indent = 5,
        .paragraph_skip = 1,
    };
    r->has_sentence_gaps = true;
    r->blocks[0].skip = 1;
    for (r->tab_stop_count = 0; r->tab_stop_count < RUNOFF_MOST_NUMBERS; r->tab_stop_count++)
        r->tab_stops[r->tab_stop_count] = VH_TAB_STOP * ((int)r->tab_stop_count + 1);
}

static int value_or(runoff_number number, int otherwise)
{
    return number.is_given ? number.value : otherwise;
}

/* A number with a sign counts from the present value. */
static int moved(runoff_number number, int present, int otherwise)
{
    return number.is_signed ? present + number.value : value_or(number, otherwise);
}

/* Margins and spacing */

static void set_margins(runoff *r, int left, int right)
{
    left = left > 0 ? left : 0;
    if (left >= right || right > RUNOFF_WIDEST) {
        runoff_warn(r, MSG_BAD_MARGINS, left, right, RUNOFF_WIDEST);
        return;
    }
    r->now.layout.left = left;
    r->now.layout.right = right;
}

static void left_margin(runoff *r, arguments a)
{
    set_margins(r, moved(a->numbers[0], r->now.layout.left, 0), r->now.layout.right);
}

static void right_margin(runoff *r, arguments a)
{
    enum { WITHOUT_NUMBER = 70 };
    set_margins(r, r->now.layout.left, moved(a->numbers[0], r->now.layout.right, WITHOUT_NUMBER));
}

static void indent(runoff *r, arguments a)
{
    vh_runoff_indent(r, value_or(a->numbers[0], r->now.paragraph_indent));
}

static void blank(runoff *r, arguments a)
{
    vh_runoff_skip(r, value_or(a->numbers[0], 1));
}

static void skip(runoff *r, arguments a)
{
    vh_runoff_skip(r, value_or(a->numbers[0], 1) * r->now.layout.spacing);
}

static void spacing(runoff *r, arguments a)
{
    enum { WIDEST_SPACING = 5 };
    int lines = value_or(a->numbers[0], 1);
    if (lines >= 1 && lines <= WIDEST_SPACING)
        r->now.layout.spacing = lines;
    else
        runoff_warn(r, MSG_BAD_SPACING, lines, WIDEST_SPACING);
}

static void tab_stops(runoff *r, arguments a)
{
    for (size_t i = 0; i < a->count; i++)
        r->tab_stops[i] = moved(a->numbers[i], i > 0 ? r->tab_stops[i - 1] : 0, r->tab_stops[i]);
    r->tab_stop_count = a->count;
}

/* Paragraphs and filling */

static void set_paragraph(runoff *r, arguments a)
{
    r->now.paragraph_indent = value_or(a->numbers[0], r->now.paragraph_indent);
    r->now.paragraph_skip = value_or(a->numbers[1], r->now.paragraph_skip);
}

static void paragraph(runoff *r, arguments a)
{
    set_paragraph(r, a);
    vh_runoff_start_paragraph(r);
}

/* Defines a command that has no arguments and is one expression. */
#define SIMPLE_COMMAND(name, ...)                                                                  \
    static void name(runoff *r, arguments a)                                                       \
    {                                                                                              \
        (void)a;                                                                                   \
        __VA_ARGS__;                                                                               \
    }

static void set_filling(runoff_layout *layout, bool fills)
{
    layout->fills = fills;
    layout->justifies = fills && layout->justifies_when_filling;
}

static void set_justifying(runoff_layout *layout, bool justifies)
{
    layout->justifies = layout->justifies_when_filling = justifies;
}

SIMPLE_COMMAND(fill, set_filling(&r->now.layout, true))
SIMPLE_COMMAND(no_fill, set_filling(&r->now.layout, false))
SIMPLE_COMMAND(justify, set_justifying(&r->now.layout, true))
SIMPLE_COMMAND(no_justify, set_justifying(&r->now.layout, false))
SIMPLE_COMMAND(autoparagraph, r->now.paragraph_rule = STARTS_IF_INDENTED)
SIMPLE_COMMAND(autotable, r->now.paragraph_rule = STARTS_UNLESS_INDENTED)
SIMPLE_COMMAND(no_autoparagraph, r->now.paragraph_rule = STARTS_NEVER)
SIMPLE_COMMAND(keep, r->now.keeps_empty_lines = true)
SIMPLE_COMMAND(no_keep, r->now.keeps_empty_lines = false)
SIMPLE_COMMAND(period, r->has_sentence_gaps = true)
SIMPLE_COMMAND(no_period, r->has_sentence_gaps = false)
SIMPLE_COMMAND(no_space, vh_runoff_close_gap(r))

static void literal(runoff *r, arguments a)
{
    (void)a;
    if (r->literal_line)
        return;
    r->literal_line = r->source_line;
    r->outside_literal = r->now.layout;
    r->now.layout.right = RUNOFF_WIDEST;
    set_filling(&r->now.layout, false);
}

static void end_literal(runoff *r, arguments a)
{
    (void)a;
    if (r->literal_line)
        r->now.layout = r->outside_literal;
    else
        runoff_warn(r, MSG_NOTHING_TO_END, "LITERAL");
    r->literal_line = 0;
}

/* Lines of their own */

static void align(runoff *r, vh_str text, runoff_alignment alignment)
{
    if (text.length > 0)
        vh_runoff_aligned_text(r, text, alignment);
    else
        r->alignment = alignment;
}

static void center(runoff *r, arguments a)
{
    int margins = r->now.layout.left + r->now.layout.right;
    int span = moved(a->numbers[0], margins, margins);
    align(r, a->text,
          (runoff_alignment){ ALIGN_CENTER, span < 2 * RUNOFF_WIDEST ? span : 2 * RUNOFF_WIDEST });
}

static void right(runoff *r, arguments a)
{
    int end = r->now.layout.right - value_or(a->numbers[0], 0);
    align(r, a->text, (runoff_alignment){ ALIGN_RIGHT, end < RUNOFF_WIDEST ? end : RUNOFF_WIDEST });
}

static void heading(runoff *r, arguments a)
{
    if (a->text.length > 0)
        vh_runoff_text(r, a->text);
    vh_runoff_break(r);
}

static void header_level(runoff *r, arguments a)
{
    vh_str title = vh_str_skip(a->text, "+-0123456789");
    heading(r, &(runoff_arguments){ .text = vh_str_trim_start(title) });
}

/* Lists and notes */

static runoff_block *open_block(runoff *r, bool is_note)
{
    if (r->block_depth == RUNOFF_MOST_NESTED) {
        runoff_warn(r, MSG_NESTED_TOO_DEEP, is_note ? "NOTE" : "LIST", RUNOFF_MOST_NESTED);
        return NULL;
    }
    r->blocks[++r->block_depth] =
        (runoff_block){ r->now.layout, .is_note = is_note, .line = r->source_line };
    return &r->blocks[r->block_depth];
}

/* The depth of the innermost list or note that is open, or 0. */
static size_t innermost(const runoff *r, bool is_note)
{
    size_t depth = r->block_depth;
    while (depth > 0 && r->blocks[depth].is_note != is_note)
        depth--;
    return depth;
}

static void close_block(runoff *r, bool is_note, runoff_number empty_lines)
{
    size_t depth = innermost(r, is_note);
    if (depth == 0) {
        runoff_warn(r, MSG_NOTHING_TO_END, is_note ? "NOTE" : "LIST");
        return;
    }
    r->now.layout = r->blocks[depth].outside;
    r->block_depth = depth - 1;
    vh_runoff_skip(r, value_or(empty_lines, 1));
}

static void list(runoff *r, arguments a)
{
    enum { FIRST_STEP = 9, STEP = 4 };
    runoff_block *block = open_block(r, false);
    if (!block)
        return;
    block->skip = value_or(a->numbers[0], r->now.paragraph_skip);
    snprintf(block->bullet, sizeof block->bullet, "%.*s", VH_STR_ARG(vh_utf8_head(a->text, 1)));
    int left = r->now.layout.left;
    set_margins(r, left == 0 ? FIRST_STEP : left + STEP, r->now.layout.right);
}

static void list_element(runoff *r, arguments a)
{
    (void)a;
    runoff_block *block = &r->blocks[innermost(r, false)];
    char number[sizeof "4294967295."];
    int width = snprintf(number, sizeof number, "%u.", ++block->elements);
    vh_runoff_skip(r, block->skip);
    if (block->bullet[0])
        vh_runoff_hang_label(r, vh_str_of(block->bullet), 1);
    else
        vh_runoff_hang_label(r, vh_str_of(number), width);
}

static void end_list(runoff *r, arguments a)
{
    close_block(r, false, a->numbers[0]);
}

static void note(runoff *r, arguments a)
{
    enum { NARROW_TEXT = 60, NARROW_STEP = 4, WIDE_STEP = 8 };
    runoff_layout *layout = &r->now.layout;
    vh_runoff_skip(r, 1);
    vh_runoff_aligned_text(r, a->text.length > 0 ? a->text : VH_STR("NOTE"),
                           (runoff_alignment){ ALIGN_CENTER, layout->left + layout->right });
    vh_runoff_skip(r, 1);
    if (!open_block(r, true))
        return;
    int step = layout->right - layout->left <= NARROW_TEXT ? NARROW_STEP : WIDE_STEP;
    set_margins(r, layout->left + step, layout->right - step);
    set_justifying(layout, true);
    set_filling(layout, true);
}

static void end_note(runoff *r, arguments a)
{
    close_block(r, true, a->numbers[0]);
}

/* Saved settings and flags */

static void save(runoff *r, arguments a)
{
    if (r->saved_count == RUNOFF_MOST_NESTED)
        runoff_warn(r, MSG_NESTED_TOO_DEEP, "SAVE", RUNOFF_MOST_NESTED);
    else
        r->saved[r->saved_count++] =
            (runoff_saved){ r->now, vh_str_equal_folded(a->text, VH_STR("ALL")) };
}

static void restore(runoff *r, arguments a)
{
    (void)a;
    if (r->saved_count == 0) {
        runoff_warn(r, MSG_NOTHING_TO_END, "SAVE");
        return;
    }
    runoff_saved *saved = &r->saved[--r->saved_count];
    if (!saved->is_all)
        saved->settings.paragraph_rule = r->now.paragraph_rule;
    r->now = saved->settings;
}

/* RUNOFF has three more flags, which mean something only on a line of commands. */
static bool is_command_flag(vh_str name)
{
    return vh_str_starts_folded(VH_STR("COMMENT"), name) ||
           vh_str_starts_folded(VH_STR("CONTROL"), name) ||
           vh_str_starts_folded(VH_STR("SUBINDEX"), name);
}

static void switch_flag(runoff *r, arguments a, bool is_on)
{
    runoff_flags *flags = &r->now.flags;
    runoff_flag flag = vh_runoff_flag_named(a->text);
    if (a->text.length == 0 || vh_str_equal_folded(a->text, VH_STR("ALL"))) {
        flags->are_obeyed = is_on;
    } else if (flag != FLAG_NONE) {
        flags->is_on[flag] = is_on;
        if (is_on && a->sign)
            flags->signs[flag] = a->sign;
    } else if (!is_command_flag(a->text)) {
        runoff_warn(r, MSG_UNKNOWN_FLAG, VH_STR_ARG(a->text));
    }
}

static void flags(runoff *r, arguments a)
{
    switch_flag(r, a, true);
}

static void no_flags(runoff *r, arguments a)
{
    switch_flag(r, a, false);
}

/* Conditions and other files. Only RUNOFF's /VARIANT makes a name true, so here all are false. */

static void start_leaving_out(runoff *r)
{
    r->false_depth = r->condition_depth;
    r->false_line = r->source_line;
}

SIMPLE_COMMAND(if_unset, r->condition_depth++)

static void if_set(runoff *r, arguments a)
{
    (void)a;
    r->condition_depth++;
    if (!r->false_depth)
        start_leaving_out(r);
}

static void otherwise(runoff *r, arguments a)
{
    (void)a;
    if (r->condition_depth == 0)
        runoff_warn(r, MSG_NOTHING_TO_END, "IF");
    else if (r->false_depth == r->condition_depth)
        r->false_depth = 0;
    else if (!r->false_depth)
        start_leaving_out(r);
}

static void end_if(runoff *r, arguments a)
{
    (void)a;
    if (r->condition_depth == 0)
        runoff_warn(r, MSG_NOTHING_TO_END, "IF");
    else if (r->false_depth == r->condition_depth--)
        r->false_depth = 0;
}

static void require(runoff *r, arguments a)
{
    r->required = a->text.data ? a->text : VH_STR("");
}

/* clang-format off */
const runoff_command vh_runoff_commands[] = {
    { "LEFT MARGIN",      "LM",       TAKES_NUMBERS, BREAKS,  left_margin },
    { "RIGHT MARGIN",     "RM",       TAKES_NUMBERS, BREAKS,  right_margin },
    { "INDENT",           "I",        TAKES_NUMBERS, BREAKS,  indent },
    { "LEFT",             "L",        TAKES_NUMBERS, BREAKS,  indent },
    { "BREAK",            "BR",       TAKES_NUMBERS, BREAKS,  NULL },
    { "BLANK",            "B",        TAKES_NUMBERS, BREAKS,  blank },
    { "SKIP",             "S",        TAKES_NUMBERS, BREAKS,  skip },
    { "SPACING",          "SP",       TAKES_NUMBERS, BREAKS,  spacing },
    { "TAB STOPS",        "TS",       TAKES_NUMBERS, RUNS_ON, tab_stops },

    { "PARAGRAPH",        "P",        TAKES_NUMBERS, BREAKS,  paragraph },
    { "SET PARAGRAPH",    "SPR",      TAKES_NUMBERS, BREAKS,  set_paragraph },
    { "FILL",             "F",        TAKES_NUMBERS, BREAKS,  fill },
    { "NO FILL",          "NF",       TAKES_NUMBERS, BREAKS,  no_fill },
    { "JUSTIFY",          "J",        TAKES_NUMBERS, BREAKS,  justify },
    { "NO JUSTIFY",       "NJ",       TAKES_NUMBERS, BREAKS,  no_justify },
    { "AUTOPARAGRAPH",    "AP",       TAKES_NUMBERS, RUNS_ON, autoparagraph },
    { "NO AUTOPARAGRAPH", "NAP",      TAKES_NUMBERS, RUNS_ON, no_autoparagraph },
    { "AUTOTABLE",        "AT",       TAKES_NUMBERS, RUNS_ON, autotable },
    { "NO AUTOTABLE",     "NAT",      TAKES_NUMBERS, RUNS_ON, no_autoparagraph },
    { "KEEP",             "K",        TAKES_NUMBERS, RUNS_ON, keep },
    { "NO KEEP",          "NK",       TAKES_NUMBERS, RUNS_ON, no_keep },
    { "PERIOD",           "PR",       TAKES_NUMBERS, RUNS_ON, period },
    { "NO PERIOD",        "NPR",      TAKES_NUMBERS, RUNS_ON, no_period },
    { "NO SPACE",         "NSP",      TAKES_NUMBERS, RUNS_ON, no_space },
    { "LITERAL",          "LT",       TAKES_NUMBERS, BREAKS,  literal },
    { "END LITERAL",      "EL ELI",   TAKES_NUMBERS, BREAKS,  end_literal },

    { "CENTER",           "C CENTRE", TAKES_CAPTION, BREAKS,  center },
    { "RIGHT",            "R",        TAKES_CAPTION, BREAKS,  right },
    { "HEADER LEVEL",     "HL",       TAKES_TEXT,    BREAKS,  header_level },
    { "CHAPTER",          "CH",       TAKES_LINE,    BREAKS,  heading },
    { "APPENDIX",         "AX",       TAKES_LINE,    BREAKS,  heading },

    { "LIST",             "LS",       TAKES_NUMBERS, BREAKS,  list },
    { "LIST ELEMENT",     "LE",       TAKES_NUMBERS, BREAKS,  list_element },
    { "END LIST",         "ELS",      TAKES_NUMBERS, BREAKS,  end_list },
    { "NOTE",             "NT",       TAKES_TEXT,    BREAKS,  note },
    { "END NOTE",         "EN",       TAKES_NUMBERS, BREAKS,  end_note },

    { "SAVE",             "SA",       TAKES_NAME,    BREAKS,  save },
    { "RESTORE",          "RES",      TAKES_NAME,    BREAKS,  restore },
    { "FLAGS",            "FL",       TAKES_FLAG,    RUNS_ON, flags },
    { "NO FLAGS",         "NFL",      TAKES_FLAG,    RUNS_ON, no_flags },

    { "IF",               "",         TAKES_NAME,    CONDITIONAL, if_set },
    { "IFNOT",            "IN",       TAKES_NAME,    CONDITIONAL, if_unset },
    { "ELSE",             "",         TAKES_NAME,    CONDITIONAL, otherwise },
    { "END IF",           "EI",       TAKES_NAME,    CONDITIONAL, end_if },
    { "REQUIRE",          "REQ",      TAKES_NUMBERS, RUNS_ON, require },
    { "COMMENT",          "",         TAKES_TEXT,    RUNS_ON, NULL },

    /* Help has no pages, so the commands for them only break. */
    { "PAGE",             "PG",       TAKES_NUMBERS, BREAKS,  NULL },
    { "PAGE SIZE",        "PS",       TAKES_NUMBERS, BREAKS,  NULL },
    { "PAPER SIZE",       "",         TAKES_NUMBERS, BREAKS,  NULL },
    { "SUBPAGE",          "SPG",      TAKES_NUMBERS, BREAKS,  NULL },
    { "END SUBPAGE",      "ES",       TAKES_NUMBERS, BREAKS,  NULL },
    { "PAGING",           "PA",       TAKES_NUMBERS, BREAKS,  NULL },
    { "TEST PAGE",        "TP",       TAKES_NUMBERS, BREAKS,  NULL },
    { "LAYOUT",           "LO",       TAKES_NUMBERS, BREAKS,  NULL },
    { "FIGURE",           "FG FGD",   TAKES_OPTIONS, BREAKS,  NULL },
    { "FOOTNOTE",         "FN",       TAKES_NUMBERS, BREAKS,  NULL },
    { "END FOOTNOTE",     "EFN",      TAKES_NUMBERS, BREAKS,  NULL },
    { "TITLE",            "T",        TAKES_LINE,    BREAKS,  NULL },
    { "SUBTITLE",         "ST",       TAKES_LINE,    BREAKS,  NULL },

    /* Help has no running heads, index, contents or change bars, so their commands do nothing. */
    { "INDEX",            "X",        TAKES_TEXT,    RUNS_ON, NULL },
    { "ENTRY",            "Y",        TAKES_TEXT,    RUNS_ON, NULL },
    { "XLOWER",           "XL",       TAKES_OPTIONS, RUNS_ON, NULL },
    { "XUPPER",           "XU",       TAKES_OPTIONS, RUNS_ON, NULL },
    { "SEND TOC",         "STC",      TAKES_LINE,    RUNS_ON, NULL },
    { "VARIABLE",         "VR",       TAKES_OPTIONS, RUNS_ON, NULL },
    { "NO PAGING",        "NPA",      TAKES_OPTIONS, RUNS_ON, NULL },
    { "HEADERS",          "HD",       TAKES_OPTIONS, RUNS_ON, NULL },
    { "NO HEADERS",       "NHD",      TAKES_OPTIONS, RUNS_ON, NULL },
    { "STYLE HEADERS",    "STHL",     TAKES_OPTIONS, RUNS_ON, NULL },
    { "FIRST TITLE",      "FT",       TAKES_OPTIONS, RUNS_ON, NULL },
    { "NO SUBTITLE",      "NST",      TAKES_OPTIONS, RUNS_ON, NULL },
    { "AUTOSUBTITLE",     "AST",      TAKES_OPTIONS, RUNS_ON, NULL },
    { "NO AUTOSUBTITLE",  "NAST",     TAKES_OPTIONS, RUNS_ON, NULL },
    { "AUTOJUSTIFY",      "AJ",       TAKES_OPTIONS, RUNS_ON, NULL },
    { "NO AUTOJUSTIFY",   "NAJ",      TAKES_OPTIONS, RUNS_ON, NULL },
    { "CONTROL CHARACTERS",    "CC",  TAKES_OPTIONS, RUNS_ON, NULL },
    { "NO CONTROL CHARACTERS", "NCC", TAKES_OPTIONS, RUNS_ON, NULL },
    { "DATE",             "D",        TAKES_OPTIONS, RUNS_ON, NULL },
    { "NO DATE",          "ND",       TAKES_OPTIONS, RUNS_ON, NULL },
    { "SET DATE",         "SDT",      TAKES_OPTIONS, RUNS_ON, NULL },
    { "SET TIME",         "STM",      TAKES_OPTIONS, RUNS_ON, NULL },
    { "SET LEVEL",        "SL",       TAKES_OPTIONS, RUNS_ON, NULL },
    { "BEGIN",            "BB",       TAKES_OPTIONS, RUNS_ON, NULL },
    { "END BAR",          "EB",       TAKES_OPTIONS, RUNS_ON, NULL },
    { "NO NUMBER",        "NNM",      TAKES_OPTIONS, RUNS_ON, NULL },
    { "NUMBER",  "NM NMAX NMCH NMLS NMLV NMPG NMR NMSPG", TAKES_OPTIONS, RUNS_ON, NULL },
    { "DISPLAY", "DAX DCH DHL DLE DNM DSP",               TAKES_OPTIONS, RUNS_ON, NULL },
    { "ENABLE",  "EBB EBO EHY EIX EOV ETC EUN",           TAKES_OPTIONS, RUNS_ON, NULL },
    { "DISABLE", "DBB DBO DHY DIX DOV DTC DUL",           TAKES_OPTIONS, RUNS_ON, NULL },
    { 0 },
};
/* clang-format on */
