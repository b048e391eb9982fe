/* qualifiers.h - the one table behind both spellings of every option, --help and completion. */
#ifndef CMDLINE_QUALIFIERS_H
#define CMDLINE_QUALIFIERS_H

#include "cmdline/keywords.h"

#include <stdbool.h>

typedef enum { MODE_HELP = 1, MODE_LIBRARIAN = 2, MODE_BOTH = 3 } cli_mode;

typedef enum {
    /* HELP and the Librarian */
    Q_OUTPUT,
    Q_FORCE,
    Q_WIDTH,
    Q_ENCODING,
    Q_JSON,
    Q_USAGE,
    Q_VERSION,
    Q_LIBRARIAN,
    Q_OPTIONS,
    Q_COMPLETE,

    /* HELP */
    Q_LIBRARY,
    Q_USERLIBRARY,
    Q_LIBLIST,
    Q_INSTRUCTIONS,
    Q_PAGE,
    Q_PROMPT,
    Q_SEARCH,
    Q_EXACT,
    Q_HIGHLIGHT,
    Q_WRAP,
    Q_LINE,
    Q_COLOR,
    Q_MOUSE,
    Q_SUSPEND,
    Q_MANUALS,
    Q_APROPOS,
    Q_FIND,
    Q_REGEX,
    Q_TREE,
    Q_EXPORT,
    Q_CHECK,
    Q_MEMBERS,
    Q_DEFINE,
    Q_DEASSIGN,
    Q_ADD_LIBRARY,
    Q_REMOVE_LIBRARY,
    Q_SHOW_LOGICAL,
    Q_GROUP,
    Q_SYSTEM,

    /* The Librarian */
    Q_ALPHA,
    Q_BEFORE,
    Q_COMPRESS,
    Q_CREATE,
    Q_CROSS_REFERENCE,
    Q_DATA,
    Q_DELETE,
    Q_EXTRACT,
    Q_EXTRACT_ALL,
    Q_FULL,
    Q_GLOBALS,
    Q_HELP,
    Q_HISTORY,
    Q_I64,
    Q_INSERT,
    Q_LIST,
    Q_LOG,
    Q_MACRO,
    Q_MODULE,
    Q_NAMES,
    Q_OBJECT,
    Q_ONLY,
    Q_REMOVE,
    Q_REPLACE,
    Q_SALVAGE,
    Q_SELECTIVE_SEARCH,
    Q_SHARE,
    Q_SINCE,
    Q_SQUEEZE,
    Q_TEXT,
    Q_TYPE,
    Q_VAX,

    Q_COUNT
} qualifier_id;

enum {
    NEGATABLE = 1,
    VALUE_OPTIONAL = 2,
    VALUE_IS_PATH = 4, /* so it may have slashes of its own */
    VALUE_IS_LIST = 8, /* so repeating the qualifier adds to it */
    DCL_ONLY = 16,
    GNU_ONLY = 32,
    FROM_VMS = 64, /* an abbreviation that is unique among these means what it does on VMS */
};

typedef struct {
    const char *name; /* the DCL spelling without its slash; the GNU one is lower case, with - */
    cli_mode modes;
    unsigned flags;
    const char *value;       /* what to call the value in usage text, or NULL if it takes none */
    const keyword *keywords; /* the words that the value is made of, or NULL */
    const char *summary;
    char letter; /* the short option, or 0 */
} qualifier;

extern const qualifier qualifiers[Q_COUNT];

/* Gives the qualifier's keywords for positions 0, 1 and so on. Stop at the one without a name. */
keyword keyword_at(qualifier_id id, unsigned position);

typedef struct {
    char text[32];
} qualifier_spelling;

/* Such as "/CROSS_REFERENCE". */
qualifier_spelling dcl_spelling(qualifier_id id);

/* Such as "--cross-reference". */
qualifier_spelling gnu_spelling(qualifier_id id);

/* The spelling for messages: the DCL one for a qualifier that VMS has. */
qualifier_spelling usual_spelling(qualifier_id id);

#endif
