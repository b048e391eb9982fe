/* messages.h - what the commands of HELP mode can have to say. */
#ifndef CLI_MESSAGES_H
#define CLI_MESSAGES_H

#include "cmdline/messages.h"

#define MSG_NEEDS_OTHER USAGE(CONFLICT, "%s goes with %s")
#define MSG_PARAMETERS USAGE(INSFPRM, "wrong number of parameters; use vmshelp %s %s")
#define MSG_IN_DEFAULTS USAGE(IVQUAL, "in VMSHELP_OPTIONS: %s")
#define MSG_DEFAULT_TOPIC USAGE(IVQUAL, "VMSHELP_OPTIONS may hold only options, not \"%s\"")
#define MSG_LOG_REFUSED                                                                            \
    VH_MESSAGE(VH_OK, W, NOTLOGGED,                                                                \
               "HELP$LOG names %s, which is a library or is being read; nothing was added to it")
#define MSG_LOG_FAILED VH_MESSAGE(VH_OK, W, WRITEERR, "error adding to %s, which HELP$LOG names")
#define MSG_NOT_ARCHIVE VH_MESSAGE(VH_WRONG_TYPE, E, NOTARCHIVE, "%s is not an archive")
#define MSG_ADDED VH_MESSAGE(VH_OK, S, ADDED, "%s is %s in the %s table")
#define MSG_HIDDEN_BY_ENVIRONMENT                                                                  \
    VH_MESSAGE(VH_OK, W, HIDDEN, "the environment also defines %s, and comes before the table")
#define MSG_NO_TRANSLATION VH_MESSAGE(VH_NOT_FOUND, W, NOTRAN, "no translation for logical name %s")

#endif
