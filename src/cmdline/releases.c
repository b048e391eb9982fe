/* releases.c - the names that each release took.
 *
 * Scripts abbreviate. In 1.0.0 --f could only be --find, so --force must not make it ambiguous.
 * Where an abbreviation fits several qualifiers, the one that most releases have had wins.
 *
 * A new qualifier needs nothing here. A new release adds a row, and no row ever changes. */
#include "cmdline/releases.h"

#include "base/array.h"
#include "base/str.h"

/* Each row has the names that its release added. */
static const struct {
    const char *help, *librarian;
} releases[] = {
    {
        /* 1.0.0 */
        "OUTPUT NOOUTPUT WIDTH ENCODING HELP VERSION LIBRARIAN OPTIONS COMPLETE LIBRARY "
        "NOLIBRARY USERLIBRARY NOUSERLIBRARY LIBLIST NOLIBLIST INSTRUCTIONS NOINSTRUCTIONS PAGE "
        "NOPAGE PROMPT NOPROMPT SEARCH EXACT NOEXACT HIGHLIGHT NOHIGHLIGHT WRAP NOWRAP LINE "
        "NOLINE COLOR NOCOLOR SUSPEND NOSUSPEND FIND REGEX NOREGEX TREE EXPORT CHECK DEFINE "
        "DEASSIGN ADD_LIBRARY SHOW_LOGICAL GROUP SYSTEM",

        "OUTPUT NOOUTPUT WIDTH ENCODING HELP VERSION LIBRARIAN OPTIONS COMPLETE ALPHA BEFORE "
        "COMPRESS CREATE CROSS_REFERENCE DATA DELETE EXTRACT EXTRACT_ALL FULL NOFULL GLOBALS "
        "NOGLOBALS HISTORY NOHISTORY I64 INSERT JSON LIST NOLIST LOG NOLOG MACRO MODULE NAMES "
        "NONAMES OBJECT ONLY REMOVE REPLACE SALVAGE SELECTIVE_SEARCH NOSELECTIVE_SEARCH SHARE "
        "SINCE SQUEEZE NOSQUEEZE TEXT TYPE VAX",
    },
    {
        /* 1.1.0 */
        "FORCE NOFORCE JSON MOUSE NOMOUSE MANUALS NOMANUALS APROPOS MEMBERS REMOVE_LIBRARY",

        "FORCE NOFORCE",
    },
};

static bool is_listed(const char *names, vh_str prefix, vh_str name)
{
    for (vh_str rest = vh_str_of(names); rest.length > 0;) {
        vh_str listed = vh_str_split(&rest, " ");
        if (vh_str_starts(listed, prefix) && vh_str_equal(vh_str_from(listed, prefix.length), name))
            return true;
    }
    return false;
}

unsigned count_releases_with(qualifier_id id, bool is_negated, cli_mode mode)
{
    size_t first = 0;
    while (first < ARRAY_LENGTH(releases) &&
           !is_listed(mode == MODE_HELP ? releases[first].help : releases[first].librarian,
                      is_negated ? VH_STR("NO") : VH_STR(""), vh_str_of(qualifiers[id].name)))
        first++;
    return (unsigned)(ARRAY_LENGTH(releases) - first);
}
