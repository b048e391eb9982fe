/* DCL asks for the parameters that a command lacks. */
#include "librarian/job.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* NULL if nothing is missing. */
static const char *next_prompt(const cli_command *command)
{
    if (command->parameters.count == 0)
        return "_Library: ";
    return request_needs_input(command) ? "_File: " : NULL;
}

vh_status ask_for_parameters(cli_command *command, vh_error *error)
{
    char *reply = NULL;
    size_t capacity = 0;
    vh_status status = VH_OK;
    while (status == VH_OK && next_prompt(command) && isatty(STDIN_FILENO)) {
        fputs(next_prompt(command), stderr);
        fflush(stderr);
        if (getline(&reply, &capacity, stdin) < 0) {
            fputc('\n', stderr);
            status = VH_STOPPED;
        } else {
            reply[strcspn(reply, "\r\n")] = '\0';
            status = command_parse_line(command, reply, error);
        }
    }
    free(reply);
    return status;
}
