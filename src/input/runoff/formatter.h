/* formatter.h - the state that the files of this folder share. Each calls only those below it:
 *
 *     runoff.c     reads lines, and tells commands from text
 *     require.c    finds the file that .REQUIRE names
 *     syntax.c     parses a command's name and arguments
 *     commands.c   the table of commands, and what each does
 *     text.c       turns a line of text into words, obeying its flags
 *     fill.c       puts words on output lines
 *
 * Widths and margins are in characters. */
#ifndef INPUT_RUNOFF_FORMATTER_H
#define INPUT_RUNOFF_FORMATTER_H

#include "input/input.h"

enum {
    RUNOFF_WIDEST = 150,
    RUNOFF_MOST_NUMBERS = 32, /* arguments of one command, and so tab stops */
    RUNOFF_MOST_NESTED = 32,  /* lists and notes, or saved settings */
    RUNOFF_WARNING_COST = 256,
};

typedef enum {
    FLAG_ACCEPT,
    FLAG_SPACE,
    FLAG_LOWERCASE,
    FLAG_UPPERCASE,
    FLAG_UNDERLINE, /* the last that is on at the start */
    FLAG_CAPITALIZE,
    FLAG_BOLD,
    FLAG_HYPHENATE,
    FLAG_BREAK,
    FLAG_OVERSTRIKE,
    FLAG_PERIOD,
    FLAG_INDEX,
    FLAG_SUBSTITUTE,
    FLAG_NONE,
} runoff_flag;

typedef struct {
    bool are_obeyed; /* the master switch */
    bool is_on[FLAG_NONE];
    char signs[FLAG_NONE];
} runoff_flags;

/* The settings that the end of a list, a note or a literal brings back. */
typedef struct {
    int left, right, spacing;
    bool fills, justifies;
    bool justifies_when_filling; /* what .FILL goes back to */
} runoff_layout;

/* Which lines of text start a paragraph by themselves. */
typedef enum { STARTS_NEVER, STARTS_IF_INDENTED, STARTS_UNLESS_INDENTED } runoff_paragraph_rule;

/* The settings that .SAVE keeps. */
typedef struct {
    runoff_layout layout;
    runoff_flags flags;
    bool keeps_empty_lines;
    int paragraph_indent, paragraph_skip;
    runoff_paragraph_rule paragraph_rule;
} runoff_settings;

typedef struct {
    runoff_settings settings;
    bool is_all; /* .RESTORE brings back the paragraph rule too */
} runoff_saved;

/* A list or a note that is open. */
typedef struct {
    runoff_layout outside;
    bool is_note;
    size_t line;    /* the source line that opened it */
    int skip;       /* empty lines before each element */
    char bullet[5]; /* one character, or empty for numbers */
    unsigned elements;
} runoff_block;

typedef struct {
    vh_buffer bytes;
    int width;
    size_t origin; /* the input line of its first character */
} runoff_piece;

/* The output, and the line and the word that are being put together. Only fill.c changes it. */
typedef struct {
    vh_buffer text;
    vh_line_numbers *origins;

    runoff_piece line, word;
    bool is_line_open, line_has_word;
    int gap;                             /* the blanks that are due before the word */
    bool is_after_tab;                   /* the word starts with a tab, so its gap is fixed */
    size_t widenable[RUNOFF_WIDEST + 1]; /* the offsets in the line of gaps that may be widened */
    int widenable_count;
    unsigned wraps;  /* since the last break */
    int empty_lines; /* since the last text */

    /* An indent or the start of a paragraph waits for the next text. */
    int indent;
    bool starts_paragraph;
} runoff_output;

/* What the next line of text is for, after .CENTER or .RIGHT. */
typedef struct {
    enum { ALIGN_NONE, ALIGN_CENTER, ALIGN_RIGHT } kind;
    int span; /* the columns to centre the text in, or to end it at */
} runoff_alignment;

typedef struct {
    const vh_input *input;
    const char *path;   /* of the file being read, which may be a required one */
    size_t line;        /* in that file */
    size_t source_line; /* in the main file */
    size_t work;        /* bytes read and written, with a charge for each line and warning */

    runoff_settings now;
    runoff_output out;
    runoff_alignment alignment;
    bool has_sentence_gaps, lowers_all;
    int tab_stops[RUNOFF_MOST_NUMBERS];
    size_t tab_stop_count;

    runoff_saved saved[RUNOFF_MOST_NESTED];
    size_t saved_count;
    runoff_block blocks[RUNOFF_MOST_NESTED + 1]; /* the first is for elements outside any list */
    size_t block_depth;

    size_t literal_line; /* the source line of the open .LITERAL, or 0 */
    runoff_layout outside_literal;

    size_t condition_depth;
    size_t false_depth, false_line; /* of the condition whose lines are being left out, or 0 */

    vh_str required; /* the name that a .REQUIRE on this line has given; no data if none */
} runoff;

#define runoff_warn(r, ...)                                                                        \
    ((r)->work += RUNOFF_WARNING_COST,                                                             \
     vh_report((r)->input->reporter, (r)->path, (r)->line, __VA_ARGS__))

#endif
