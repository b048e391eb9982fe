/* spelling.h - from a name as typed, perhaps abbreviated or negated, to a qualifier. */
#ifndef CMDLINE_SPELLING_H
#define CMDLINE_SPELLING_H

#include "cmdline/command.h"

typedef enum { DCL_STYLE, GNU_STYLE } spelling_style;

typedef struct {
    qualifier_id id;
    qualifier_state state;
    vh_str value;
    bool has_value;
} mention;

/* True if the mode has the qualifier in that spelling. */
bool is_offered(qualifier_id id, cli_mode mode, spelling_style style);

/* True if the name, without its slash or dashes, spells or abbreviates a qualifier of the mode. */
bool names_a_qualifier(cli_mode mode, spelling_style style, vh_str name);

/* The whole name, if this one abbreviates a qualifier of VMS's HELP/MESSAGE. Otherwise NULL. */
const char *message_qualifier_named(vh_str name);

/* Sets out->id and out->state from a name without its slash or dashes. */
vh_status find_qualifier(cli_mode mode, spelling_style style, vh_str name, mention *out,
                         vh_error *error);

/* Fails if the mention has a value that it may not, or lacks one that it must have. */
vh_status check_value(const mention *found, spelling_style style, vh_error *error);

#endif
