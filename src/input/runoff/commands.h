/* commands.h - the table of RUNOFF commands. */
#ifndef INPUT_RUNOFF_COMMANDS_H
#define INPUT_RUNOFF_COMMANDS_H

#include "input/runoff/formatter.h"

/* What may follow a command's name. */
typedef enum {
    TAKES_NUMBERS, /* numbers and a quoted string, with commas or blanks between them */
    TAKES_NAME,    /* a word */
    TAKES_FLAG,    /* a word, and a character after it */
    TAKES_OPTIONS, /* anything up to a semicolon or the next command */
    TAKES_TEXT,    /* anything up to a semicolon */
    TAKES_LINE,    /* the rest of the line */
    TAKES_CAPTION, /* a number, and the rest of the line after a semicolon */
} runoff_syntax;

typedef struct {
    bool is_given, is_signed;
    int value;
} runoff_number;

typedef struct {
    runoff_number numbers[RUNOFF_MOST_NUMBERS];
    size_t count; /* of numbers, empty ones included */
    vh_str text;  /* the string, word or text */
    char sign;    /* the character after a flag's name, or 0 */
} runoff_arguments;

/* How a command stands to the line that is being filled. */
typedef enum {
    BREAKS,
    RUNS_ON,
    CONDITIONAL, /* runs on, and is obeyed even where a false condition leaves lines out */
} runoff_effect;

typedef struct {
    const char *name;        /* in full, such as "LEFT MARGIN" */
    const char *short_forms; /* with blanks between them */
    runoff_syntax syntax;
    runoff_effect effect;
    void (*run)(runoff *r, const runoff_arguments *arguments); /* NULL if there is no more to do */
} runoff_command;

/* The table ends with a NULL name. */
extern const runoff_command vh_runoff_commands[];

/* Gives the settings the values that they have at the start of a file. */
void vh_runoff_set_defaults(runoff *r);

#endif
