/* usage.c - --help, --options and --version. */
#include "config.h"

#include "cli/actions.h"

#include <stdio.h>

typedef struct {
    const char *examples, *more;
    qualifier_id usual[10]; /* ends with Q_COUNT */
} usage_page;

static const usage_page help_usage = {
    "  vmshelp                          browse all enabled libraries\n"
    "  vmshelp LIBRARY /GLOBALS         open a topic, as HELP does on VMS\n"
    "  vmshelp old.hlb                  browse one library, or a .hlp source\n"
    "  vmshelp kit.zip                  browse the help in a ZIP file or saveset\n"
    "  vmshelp tar --exclude            one option of a manual page; see vmsman\n"
    "  vmshelp --apropos='add a file'   find a topic by describing it\n"
    "  vmshelp --add-library mine.hlb   put a library on the search list\n"
    "  vmslib --create my.hlb my.hlp    the Librarian; see vmslib --help\n"
    "\n"
    "Usage: vmshelp [qualifiers] [@library | FILE] [topic [subtopic ...]]\n",
    "vmshelp --options lists them all; vmshelp HELP and man vmshelp explain them.\n",
    { Q_LIBRARY, Q_PROMPT, Q_LINE, Q_FIND, Q_TREE, Q_EXPORT, Q_CHECK, Q_OUTPUT, Q_COUNT },
};

static const usage_page manual_usage = {
    "  vmsman tar --exclude             one option of a manual page\n"
    "  vmsman git commit --amend        the same, in the page git-commit\n"
    "  vmsman printf.3 return           one section, by the start of its name\n"
    "  vmsman 'tar...'                  the whole page\n"
    "  vmsman -k sparse tar             search one page\n"
    "\n"
    "Usage: vmsman [options] [PAGE [KEY ...]]; every word after PAGE is a key\n",
    "vmsman --options lists them all; man vmsman explains them.\n",
    { Q_PROMPT, Q_LINE, Q_WIDTH, Q_FIND, Q_TREE, Q_EXPORT, Q_OUTPUT, Q_COUNT },
};

static const usage_page librarian_usage = {
    "  vmslib --list --full old.tlb              see what a library holds\n"
    "  vmslib --create my.hlb my.hlp             make a help library\n"
    "  vmslib my.hlb more.hlp                    add or replace modules\n"
    "  vmslib --extract-all=modules old.tlb      a file for each module\n"
    "  vmslib /DELETE=OLD /LOG my.hlb            qualifiers work as on VMS\n"
    "\n"
    "Usage: vmslib [qualifiers] library [file[,...] ...]\n",
    "vmslib --options lists them all; vmshelp LIBRARY and man vmslib explain them.\n",
    { Q_CREATE, Q_INSERT, Q_DELETE, Q_EXTRACT, Q_LIST, Q_COMPRESS, Q_SALVAGE, Q_TYPE, Q_OUTPUT,
      Q_COUNT },
};

/* Such as "--[no]list[=FILE]". */
static void print_gnu_form(qualifier_id id, int width)
{
    const qualifier *entry = &qualifiers[id];
    bool is_optional = entry->flags & VALUE_OPTIONAL;
    int used = printf("--%s%s", entry->flags & NEGATABLE ? "[no]" : "", gnu_spelling(id).text + 2);
    if (entry->value)
        used += printf("%s=%s%s", is_optional ? "[" : "", entry->value, is_optional ? "]" : "");
    printf("%*s", used < width ? width - used : 1, "");
}

static void print_option(qualifier_id id)
{
    enum { FORM_WIDTH = 29 };
    const qualifier *entry = &qualifiers[id];
    if (entry->letter)
        printf("  -%c, ", entry->letter);
    else
        fputs("      ", stdout);
    if (entry->flags & DCL_ONLY)
        printf("%-*s", FORM_WIDTH, dcl_spelling(id).text);
    else
        print_gnu_form(id, FORM_WIDTH);
    puts(entry->summary);
}

#define TWO_SPELLINGS "Options can also be spelt as on VMS, such as /OUTPUT=FILE.\n"

vh_status run_usage(const cli_command *command, vh_logicals *logicals, vh_error *error)
{
    (void)logicals, (void)error;
    const usage_page *page = command->mode == MODE_HELP ? &help_usage : &librarian_usage;
    if (command->reads_manuals)
        page = &manual_usage;
    printf("Examples:\n%s\n", page->examples);
    for (const qualifier_id *id = page->usual; *id != Q_COUNT; id++)
        print_option(*id);
    printf("\n" TWO_SPELLINGS "%s", page->more);
    return VH_OK;
}

vh_status run_options(const cli_command *command, vh_logicals *logicals, vh_error *error)
{
    (void)logicals, (void)error;
    for (qualifier_id id = 0; id < Q_COUNT; id++)
        if (qualifiers[id].modes & command->mode)
            print_option(id);
    return VH_OK;
}

vh_status run_version(const cli_command *command, vh_logicals *logicals, vh_error *error)
{
    (void)logicals, (void)error;
    puts(command->mode == MODE_HELP ? "vmshelp " VH_VERSION : "vmslib (vmshelp) " VH_VERSION);
    return VH_OK;
}
