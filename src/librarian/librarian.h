/* librarian.h - the LIBRARY command. */
#ifndef LIBRARIAN_LIBRARIAN_H
#define LIBRARIAN_LIBRARIAN_H

#include "cmdline/command.h"
#include "logicals/logicals.h"

/* The Librarian may add the replies to its prompts to the command. */
vh_status run_librarian(cli_command *command, vh_logicals *logicals, vh_error *error);

#endif
