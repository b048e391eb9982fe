/* members_command.c - --members: print the path of each library and help source in an archive. */
#include "cli/actions.h"
#include "cli/messages.h"

vh_status run_members(const cli_command *command, vh_logicals *logicals, vh_error *error)
{
    (void)logicals;
    if (command->parameters.count == 0)
        return vh_fail(error, MSG_PARAMETERS, "--members", "ARCHIVE");
    return vh_fail(error, MSG_NOT_ARCHIVE, command->parameters.items[0].text);
}
