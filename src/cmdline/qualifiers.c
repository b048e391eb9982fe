#include "cmdline/qualifiers.h"

#include "base/str.h"
#include "export/export.h"

#include <stdio.h>

enum {
    VMS = FROM_VMS,
    VMS_SWITCH = FROM_VMS | NEGATABLE,
    VMS_LIST = FROM_VMS | VALUE_IS_LIST,
    VMS_OPTIONS = FROM_VMS | VALUE_IS_LIST | VALUE_OPTIONAL,
    VMS_FILE = FROM_VMS | NEGATABLE | VALUE_IS_PATH | VALUE_OPTIONAL,
};

/* clang-format off */
const qualifier qualifiers[Q_COUNT] = {
    [Q_OUTPUT] = { "OUTPUT", MODE_BOTH, VMS_FILE, "FILE", NULL,
        "write to a file", 'o' },
    [Q_FORCE] = { "FORCE", MODE_BOTH, NEGATABLE, NULL, NULL,
        "write over any kind of file", 0 },
    [Q_WIDTH] = { "WIDTH", MODE_BOTH, VMS, "N", NULL,
        "lay lists out for N columns", 0 },
    [Q_ENCODING] = { "ENCODING", MODE_BOTH, 0, "NAME", NULL,
        "read text in this encoding", 0 },
    [Q_JSON] = { "JSON", MODE_BOTH, 0, NULL, NULL,
        "list as JSON", 0 },
    [Q_USAGE] = { "HELP", MODE_BOTH, GNU_ONLY, NULL, NULL,
        "show a summary of usage", 'h' },
    [Q_VERSION] = { "VERSION", MODE_BOTH, GNU_ONLY, NULL, NULL,
        "show the version", 'V' },
    [Q_LIBRARIAN] = { "LIBRARIAN", MODE_BOTH, GNU_ONLY, NULL, NULL,
        "be the Librarian, as vmslib is", 0 },
    [Q_OPTIONS] = { "OPTIONS", MODE_BOTH, GNU_ONLY, NULL, NULL,
        "list every option", 0 },
    [Q_COMPLETE] = { "COMPLETE", MODE_BOTH, GNU_ONLY, NULL, NULL,
        "complete a command line, for a shell", 0 },

    [Q_LIBRARY] = { "LIBRARY", MODE_HELP, VMS_SWITCH | VALUE_IS_PATH, "FILE", NULL,
        "use this main library", 'l' },
    [Q_USERLIBRARY] = { "USERLIBRARY", MODE_HELP, VMS_OPTIONS | NEGATABLE, "TABLES",
        table_keywords, "search these tables' libraries", 0 },
    [Q_LIBLIST] = { "LIBLIST", MODE_HELP, VMS_SWITCH, NULL, NULL,
        "name the user libraries", 0 },
    [Q_INSTRUCTIONS] = { "INSTRUCTIONS", MODE_HELP, VMS_SWITCH, NULL, NULL,
        "start with the topic HELP", 0 },
    [Q_PAGE] = { "PAGE", MODE_HELP, VMS_SWITCH | VALUE_OPTIONAL, "HOW", page_keywords,
        "show a screen at a time", 0 },
    [Q_PROMPT] = { "PROMPT", MODE_HELP, VMS_SWITCH, NULL, NULL,
        "ask for further topics", 0 },
    [Q_SEARCH] = { "SEARCH", MODE_HELP, VMS, "TEXT", NULL,
        "open the page at this text", 0 },
    [Q_EXACT] = { "EXACT", MODE_HELP, VMS_SWITCH, NULL, NULL,
        "make case matter in searches", 0 },
    [Q_HIGHLIGHT] = { "HIGHLIGHT", MODE_HELP, VMS_SWITCH | VALUE_OPTIONAL, "STYLE",
        highlight_keywords, "mark what a search finds", 0 },
    [Q_WRAP] = { "WRAP", MODE_HELP, VMS_SWITCH, NULL, NULL,
        "wrap long lines in the browser", 0 },
    [Q_LINE] = { "LINE", MODE_HELP, NEGATABLE, NULL, NULL,
        "use the classic scrolling dialogue", 0 },
    [Q_COLOR] = { "COLOR", MODE_HELP, NEGATABLE | VALUE_OPTIONAL, "WHEN", color_keywords,
        "use colour", 0 },
    [Q_MOUSE] = { "MOUSE", MODE_HELP, NEGATABLE, NULL, NULL,
        "let the browser use the mouse", 0 },
    [Q_SUSPEND] = { "SUSPEND", MODE_HELP, NEGATABLE, NULL, NULL,
        "let Ctrl-Z suspend instead of leave", 0 },
    [Q_MANUALS] = { "MANUALS", MODE_HELP, NEGATABLE, NULL, NULL,
        "fall back on manual pages", 0 },
    [Q_APROPOS] = { "APROPOS", MODE_HELP, 0, "WORDS", NULL,
        "print the topics that fit the words best", 0 },
    [Q_FIND] = { "FIND", MODE_HELP, 0, "PATTERN", NULL,
        "print the lines that match", 'k' },
    [Q_REGEX] = { "REGEX", MODE_HELP, NEGATABLE, NULL, NULL,
        "search by regular expression", 0 },
    [Q_TREE] = { "TREE", MODE_HELP, 0, NULL, NULL,
        "print the outline under the topic", 0 },
    [Q_EXPORT] = { "EXPORT", MODE_HELP, 0, "FORMAT", NULL, /* see keyword_at() */
        "write the library or topic out", 0 },
    [Q_CHECK] = { "CHECK", MODE_HELP, 0, NULL, NULL,
        "check sources, or verify libraries", 0 },
    [Q_MEMBERS] = { "MEMBERS", MODE_HELP, 0, NULL, NULL,
        "list the help inside an archive", 0 },
    [Q_DEFINE] = { "DEFINE", MODE_HELP, 0, NULL, NULL,
        "define a logical name: NAME VALUE", 0 },
    [Q_DEASSIGN] = { "DEASSIGN", MODE_HELP, 0, NULL, NULL,
        "remove a logical name: NAME", 0 },
    [Q_ADD_LIBRARY] = { "ADD_LIBRARY", MODE_HELP, 0, NULL, NULL,
        "add FILE to the search list", 0 },
    [Q_REMOVE_LIBRARY] = { "REMOVE_LIBRARY", MODE_HELP, 0, NULL, NULL,
        "take FILE off the search list", 0 },
    [Q_SHOW_LOGICAL] = { "SHOW_LOGICAL", MODE_HELP, 0, NULL, NULL,
        "show all logical names, or NAME", 0 },
    [Q_GROUP] = { "GROUP", MODE_HELP, 0, NULL, NULL,
        "use the group table of names", 0 },
    [Q_SYSTEM] = { "SYSTEM", MODE_HELP, 0, NULL, NULL,
        "use the system table of names", 0 },

    [Q_ALPHA] = { "ALPHA", MODE_LIBRARIAN, VMS, NULL, NULL,
        "work with Alpha objects or images", 0 },
    [Q_BEFORE] = { "BEFORE", MODE_LIBRARIAN, VMS | VALUE_OPTIONAL, "TIME", NULL,
        "list modules inserted before then", 0 },
    [Q_COMPRESS] = { "COMPRESS", MODE_LIBRARIAN, VMS_OPTIONS, "OPTIONS", compress_keywords,
        "rewrite without unused space", 0 },
    [Q_CREATE] = { "CREATE", MODE_LIBRARIAN, VMS_OPTIONS, "OPTIONS", create_keywords,
        "make a new library", 0 },
    [Q_CROSS_REFERENCE] = { "CROSS_REFERENCE", MODE_LIBRARIAN, VMS_OPTIONS, "PARTS",
        cross_reference_keywords, "list who defines and uses symbols", 0 },
    [Q_DATA] = { "DATA", MODE_LIBRARIAN, VMS, "FORM", data_keywords,
        "store the data compressed, or not", 0 },
    [Q_DELETE] = { "DELETE", MODE_LIBRARIAN, VMS_LIST, "MODULES", NULL,
        "delete modules", 0 },
    [Q_EXTRACT] = { "EXTRACT", MODE_LIBRARIAN, VMS_LIST, "MODULES", NULL,
        "copy modules to one file", 0 },
    [Q_EXTRACT_ALL] = { "EXTRACT_ALL", MODE_LIBRARIAN, VALUE_IS_PATH, "FOLDER", NULL,
        "copy each module to its own file", 0 },
    [Q_FULL] = { "FULL", MODE_LIBRARIAN, VMS_SWITCH, NULL, NULL,
        "list dates and idents too", 0 },
    [Q_GLOBALS] = { "GLOBALS", MODE_LIBRARIAN, VMS_SWITCH, NULL, NULL,
        "index the symbols of objects", 0 },
    [Q_HELP] = { "HELP", MODE_LIBRARIAN, VMS | DCL_ONLY, NULL, NULL,
        "it is a help library", 0 },
    [Q_HISTORY] = { "HISTORY", MODE_LIBRARIAN, VMS_SWITCH, NULL, NULL,
        "list the update history", 0 },
    [Q_I64] = { "I64", MODE_LIBRARIAN, 0, NULL, NULL,
        "work with I64 objects", 0 },
    [Q_INSERT] = { "INSERT", MODE_LIBRARIAN, VMS, NULL, NULL,
        "add modules, but replace none", 0 },
    [Q_LIST] = { "LIST", MODE_LIBRARIAN, VMS_FILE, "FILE", NULL,
        "list the modules", 0 },
    [Q_LOG] = { "LOG", MODE_LIBRARIAN, VMS_SWITCH, NULL, NULL,
        "confirm each step", 0 },
    [Q_MACRO] = { "MACRO", MODE_LIBRARIAN, VMS, NULL, NULL,
        "it is a macro library", 0 },
    [Q_MODULE] = { "MODULE", MODE_LIBRARIAN, VMS, "NAME", NULL,
        "name the text file just before", 0 },
    [Q_NAMES] = { "NAMES", MODE_LIBRARIAN, VMS_SWITCH, NULL, NULL,
        "list global symbols too", 0 },
    [Q_OBJECT] = { "OBJECT", MODE_LIBRARIAN, VMS, NULL, NULL,
        "it is an object library", 0 },
    [Q_ONLY] = { "ONLY", MODE_LIBRARIAN, VMS_LIST, "MODULES", NULL,
        "list only these modules", 0 },
    [Q_REMOVE] = { "REMOVE", MODE_LIBRARIAN, VMS_LIST, "SYMBOLS", NULL,
        "take symbols out of the index", 0 },
    [Q_REPLACE] = { "REPLACE", MODE_LIBRARIAN, VMS, NULL, NULL,
        "add or replace modules (the default)", 0 },
    [Q_SALVAGE] = { "SALVAGE", MODE_LIBRARIAN, 0, NULL, NULL,
        "copy what is readable to a new library", 0 },
    [Q_SELECTIVE_SEARCH] = { "SELECTIVE_SEARCH", MODE_LIBRARIAN, VMS_SWITCH, NULL, NULL,
        "mark objects for selective linking", 0 },
    [Q_SHARE] = { "SHARE", MODE_LIBRARIAN, VMS, NULL, NULL,
        "it is a shareable image library", 0 },
    [Q_SINCE] = { "SINCE", MODE_LIBRARIAN, VMS | VALUE_OPTIONAL, "TIME", NULL,
        "list modules inserted since then", 0 },
    [Q_SQUEEZE] = { "SQUEEZE", MODE_LIBRARIAN, VMS_SWITCH, NULL, NULL,
        "strip comments from macros", 0 },
    [Q_TEXT] = { "TEXT", MODE_LIBRARIAN, VMS, NULL, NULL,
        "it is a text library", 0 },
    [Q_TYPE] = { "TYPE", MODE_LIBRARIAN, GNU_ONLY, "TYPE", type_keywords,
        "the type of library", 0 },
    [Q_VAX] = { "VAX", MODE_LIBRARIAN, VMS, NULL, NULL,
        "work with VAX objects or images", 0 },
};
/* clang-format on */

keyword keyword_at(qualifier_id id, unsigned position)
{
    if (id == Q_EXPORT) /* a format has no name until it has a renderer */
        return (keyword){ vh_export_format_name(position), position };
    return qualifiers[id].keywords ? qualifiers[id].keywords[position] : (keyword){ 0 };
}

qualifier_spelling dcl_spelling(qualifier_id id)
{
    qualifier_spelling spelling;
    snprintf(spelling.text, sizeof spelling.text, "/%s", qualifiers[id].name);
    return spelling;
}

qualifier_spelling gnu_spelling(qualifier_id id)
{
    qualifier_spelling spelling;
    snprintf(spelling.text, sizeof spelling.text, "--%s", qualifiers[id].name);
    for (char *c = spelling.text; *c; c++)
        *c = (char)(*c == '_' ? '-' : vh_lower(*c));
    return spelling;
}

qualifier_spelling usual_spelling(qualifier_id id)
{
    return qualifiers[id].flags & FROM_VMS ? dcl_spelling(id) : gnu_spelling(id);
}
