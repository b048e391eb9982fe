/* help_line.h - the one classifier of help lines, for the Librarian, the topic tree and --check. */
#ifndef INPUT_HELP_LINE_H
#define INPUT_HELP_LINE_H

#include "base/str.h"

typedef enum {
    VH_HELP_TEXT,
    VH_HELP_KEY,
    VH_HELP_QUALIFIER,
    VH_HELP_HIDDEN, /* a comment or a page break: stored, but never shown */
} vh_help_kind;

typedef struct {
    vh_help_kind kind;
    unsigned level; /* of a key: 1 to 9 */
    vh_str title;   /* of a key or a qualifier: the rest of the line, trimmed */
} vh_help_line;

vh_help_line vh_help_classify(vh_str line);

/* DECwindows help has text lines such as "=TITLE Opening the Lid". help/directive.h obeys them. */
typedef enum {
    VH_NO_DIRECTIVE,
    VH_DIRECTIVE_TITLE,
    VH_DIRECTIVE_INCLUDE,
    VH_DIRECTIVE_KEYWORD, /* =NAME too */
} vh_directive_kind;

typedef struct {
    vh_directive_kind kind;
    vh_str value; /* trimmed; it may be empty */
} vh_directive;

vh_directive vh_help_directive(vh_str line);

/* The part of a level-1 title that names the module. */
vh_str vh_help_module_name(vh_str title);

/* The name of the module that the line starts; empty if it starts none. */
vh_str vh_help_name_of_line(vh_str line);

/* The "10" of "10 apples", which is text here but a key of too deep a level to VMS; or empty. */
vh_str vh_help_deep_number(vh_str line);

/* The part of a deeper title that a typed word is compared with. */
vh_str vh_help_match_word(vh_str title);

/* A module whose name was taken is stored as "1 NEW_NAME !1 Title as written". */
#define VH_HELP_RENAMED_MARK " !1 "

/* A level-1 title as its author wrote it, whether or not the module was renamed. */
vh_str vh_help_written_title(vh_str title);

#endif
