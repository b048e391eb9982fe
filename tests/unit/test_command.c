#include "fixtures.h"

#include "cmdline/command.h"

#include <sys/stat.h>

/* The qualifiers in the table's order and then the parameters, or else the message. */
static const char *parsed(cli_mode mode, const char *line)
{
    cli_command command = { .mode = mode };
    vh_buffer text = { 0 };
    if (command_parse_line(&command, line, &last_error) != VH_OK) {
        command_free(&command);
        return last_error.text;
    }
    for (qualifier_id id = 0; id < Q_COUNT; id++)
        if (command.states[id] != ABSENT)
            vh_buffer_printf(&text, "%s%s%s%s ", command.states[id] == NEGATED ? "NO" : "",
                             qualifiers[id].name, command.values[id] ? "=" : "",
                             command.values[id] ? command.values[id] : "");
    for (size_t i = 0; i < command.parameters.count; i++) {
        const cli_parameter *parameter = &command.parameters.items[i];
        vh_buffer_printf(&text, "<%s%s%s>", parameter->text, parameter->module ? " as " : "",
                         parameter->module ? parameter->module : "");
    }
    command_free(&command);
    return keep_buffer(&text);
}

static const struct {
    cli_mode mode;
    const char *line, *result;
} commands[] = {
    { MODE_HELP, "/nopr LIBRARY /GLOBALS", "NOPROMPT <LIBRARY></GLOBALS>" },
    { MODE_HELP, "a --no-prompt --nopage -l x b", "LIBRARY=x NOPAGE NOPROMPT <a><b>" },
    { MODE_HELP, "/LIBRARY=/srv/help/a.hlb", "LIBRARY=/srv/help/a.hlb " },
    { MODE_HELP, "/LIBRARY=MYLIB/NOPROMPT/OUT=x/y", "OUTPUT=x/y LIBRARY=MYLIB NOPROMPT " },
    { MODE_HELP, "/LIBRARY=folder/NOPROMPT", "LIBRARY=folder NOPROMPT " },
    { MODE_HELP, "/OUTPUT=folder/page", "OUTPUT=folder/page " },
    { MODE_HELP, "/tmp/x.hlb /NOPAGE topic", "NOPAGE </tmp/x.hlb><topic>" },
    { MODE_HELP, "/SEARCH=\"a/b c\"/EXACT", "SEARCH=a/b c EXACT " },
    { MODE_HELP, "--output out -kword", "OUTPUT=out FIND=word " },
    { MODE_HELP, "unzip -x -- --tree", "<unzip><-x><--tree>" },
    { MODE_LIBRARIAN, "/CREATE=(KEYSIZE:31, HISTORY:5)/LOG a b,c, d",
      "CREATE=KEYSIZE:31, HISTORY:5 LOG <a><b><c><d>" },
    { MODE_LIBRARIAN, "/LIST /srv/a.hlb", "LIST </srv/a.hlb>" },
    { MODE_LIBRARIAN, "--list /nosuch/lib", "LIST </nosuch/lib>" },
    { MODE_LIBRARIAN, "lib/LIST/FULL", "FULL LIST <lib>" },
    { MODE_LIBRARIAN, "lib folder/list", "<lib><folder/list>" },
    { MODE_LIBRARIAN, "lib a/MODULE=X,b /MOD=Y -/MODULE=Z",
      "MODULE <lib><a as X><b as Y><- as Z>" },
    { MODE_LIBRARIAN, "--module=X lib a", "MODULE <lib><a as X>" },
    { MODE_LIBRARIAN, "--type=he --delete=a --delete b", "DELETE=a,b HELP " },
    { MODE_LIBRARIAN, "/EXT=A --cross-reference", "CROSS_REFERENCE EXTRACT=A " },
};

START_TEST(both_spellings_parse_among_unix_paths)
{
    ck_assert_int_eq(mkdir("folder", S_IRWXU), 0);
    ck_assert_str_eq(parsed(commands[_i].mode, commands[_i].line), commands[_i].result);
}
END_TEST

static const struct {
    cli_mode mode;
    const char *line, *message;
} mistakes[] = {
    { MODE_HELP, "/NOPROMT", "the nearest is /NOPROMPT" },
    { MODE_HELP, "--widht=3", "the nearest is --width" },
    { MODE_HELP, "/LIB=x", "could be /LIBRARY or /LIBLIST" },
    { MODE_HELP, "/CREATE", "of the Librarian" },
    { MODE_HELP, "--width", "needs a value" },
    { MODE_HELP, "/PROMPT=yes", "takes no value" },
    { MODE_HELP, "/OUTPUT=folder/PAGE",
      "the path folder/PAGE, or folder and then the qualifier /PAGE" },
    { MODE_LIBRARIAN, "/DELETE=(A,B", "closing parenthesis" },
    { MODE_LIBRARIAN, "/HELP/TEXT", "/TEXT cannot be used with /HELP" },
    { MODE_LIBRARIAN, "--type=cake", "help,text,macro" },
};

START_TEST(a_mistake_is_explained)
{
    ck_assert_int_eq(mkdir("folder", S_IRWXU), 0);
    ASSERT_CONTAINS(parsed(mistakes[_i].mode, mistakes[_i].line), mistakes[_i].message);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, both_spellings_parse_among_unix_paths, 0, ARRAY_LENGTH(commands));
    tcase_add_loop_test(tests, a_mistake_is_explained, 0, ARRAY_LENGTH(mistakes));
}
