/* command.h - a command line, parsed. */
#ifndef CMDLINE_COMMAND_H
#define CMDLINE_COMMAND_H

#include "base/array.h"
#include "base/status.h"
#include "base/str.h"
#include "cmdline/qualifiers.h"

typedef enum { ABSENT, GIVEN, NEGATED } qualifier_state;

typedef struct {
    char *text;
    char *module; /* the /MODULE that follows this parameter, or NULL */
    bool after_comma;
} cli_parameter;

/* In the Librarian, "a,b" and "a, b" are two parameters, and FILE/MODULE=X is taken apart.
 * --type=help arrives as /HELP, and of /HELP, /TEXT and the like at most one is given. */
typedef struct {
    cli_mode mode;
    bool reads_manuals; /* the program is vmsman, so the first parameter is an untyped "@man" */
    bool has_own_man;   /* "@man" is a library of the user's, and not the manual pages */
    qualifier_state states[Q_COUNT];
    char *values[Q_COUNT]; /* without parentheses or quotes around them; NULL for none */
    VH_ARRAY(cli_parameter) parameters;
} cli_command;

/* Adds words to a command that starts as { .mode = ... }. The last mention of a qualifier wins. */
vh_status command_parse(cli_command *command, size_t count, char *const *words, vh_error *error);

/* Like command_parse(), for a line that no shell has split, such as a reply to "_File:". */
vh_status command_parse_line(cli_command *command, const char *line, vh_error *error);

/* True if the first parameter is "@man", in any case. */
bool command_starts_at_man(const cli_command *command);

/* True if a parameter after the first looks like a Unix option. */
bool command_has_option_key(const cli_command *command);

void command_free(cli_command *command);

static inline bool command_has(const cli_command *command, qualifier_id id)
{
    return command->states[id] == GIVEN;
}

/* For a qualifier that is on unless it is negated. */
static inline bool command_allows(const cli_command *command, qualifier_id id)
{
    return command->states[id] != NEGATED;
}

/* Takes the next item of a comma-separated value off *rest, trimmed and unquoted. False at the
 * end. */
bool next_list_item(vh_str *rest, vh_str *item);

/* The value of the qualifier's keyword that the word spells or abbreviates. */
vh_status find_keyword(qualifier_id id, vh_str word, unsigned *value, vh_error *error);

/* The value of the keyword that the command gives a qualifier. Without one, *value is unchanged. */
vh_status read_keyword(const cli_command *command, qualifier_id id, unsigned *value,
                       vh_error *error);

/* The union of the values of a list of keywords. Without a list, *set is unchanged. */
vh_status read_keyword_set(const cli_command *command, qualifier_id id, unsigned *set,
                           vh_error *error);

/* The value of a qualifier, or of one of its options, as a number in a range. */
vh_status parse_number(qualifier_id id, vh_str text, unsigned least, unsigned most, unsigned *out,
                       vh_error *error);

#endif
