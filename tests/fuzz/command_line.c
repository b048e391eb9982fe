/* command_line.c - a command line, in both modes. It is parsed, and never run. */
#include "fuzz.h"

#include "cmdline/command.h"

#include <stdlib.h>

void fuzz_one(vh_str input)
{
    char *line = vh_str_copy(input);
    for (cli_mode mode = MODE_HELP; line && mode <= MODE_LIBRARIAN; mode++) {
        vh_error error;
        cli_command command = { .mode = mode };
        vh_status status = command_parse_line(&command, line, &error);
        for (qualifier_id id = 0; id < Q_COUNT && status == VH_OK; id++) {
            REQUIRE(command.states[id] == ABSENT || (qualifiers[id].modes & mode));
            REQUIRE(!command.values[id] || (qualifiers[id].value && command_has(&command, id)));
            for (vh_str rest = vh_str_of(command.values[id]), item; next_list_item(&rest, &item);)
                find_keyword(id, item, &(unsigned){ 0 }, &error);
        }
        command_free(&command);
    }
    free(line);
}
