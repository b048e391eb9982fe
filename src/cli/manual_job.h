/* manual_job.h - give a job's dialogue the system's manual pages. */
#ifndef CLI_MANUAL_JOB_H
#define CLI_MANUAL_JOB_H

#include "cli/actions.h"

/* The caller closes *manuals, after the job and whatever the result. */
vh_status attach_manuals(const help_job *job, vh_book **manuals, vh_error *error);

/* True if "@man" would lead to a help library of the user's own. */
bool has_library_named_man(const cli_command *command, vh_logicals *logicals);

#endif
