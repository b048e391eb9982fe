/* messages.h - what logical names and file specifications can have to say. */
#ifndef LOGICALS_MESSAGES_H
#define LOGICALS_MESSAGES_H

#include "base/status.h"

#define MSG_BAD_TABLE_LINE                                                                         \
    VH_MESSAGE(VH_OK, W, BADLINE, "this line is not of the form NAME = value, and is ignored")
#define MSG_TOO_MANY_TRANSLATIONS                                                                  \
    VH_MESSAGE(VH_INVALID, E, TOOMANYLNAM,                                                         \
               "%s needs over %d translations; vmshelp --show-logical will show the loop")
#define MSG_NO_DEVICE                                                                              \
    VH_MESSAGE(VH_NO_FILE, E, NOSUCHDEV,                                                           \
               "%.*s is not a logical name; define it with vmshelp --define, or write ./%s")
#define MSG_WILD_OUTPUT                                                                            \
    VH_MESSAGE(VH_INVALID, E, NOWILD, "%s is to be written, so its name cannot have a wildcard")
#define MSG_IN_VALUE VH_MESSAGE(VH_INVALID, E, IVVALUE, "in %s: %s")
#define MSG_BAD_NAME                                                                               \
    VH_MESSAGE(VH_INVALID, E, IVLOGNAM,                                                            \
               "\"%.*s\" is no logical name; use 1 to 255 letters, digits and $ _ -")
#define MSG_BAD_VALUE                                                                              \
    VH_MESSAGE(VH_INVALID, E, IVVALUE, "the value of %.*s must be one line, and not empty")
#define MSG_FOREIGN_HOME                                                                           \
    VH_MESSAGE(VH_INVALID, E, NOTYOURS,                                                            \
               "%s would be created in the home of another user; run the command as that user, "   \
               "set HOME to your own, or add --system")
#define MSG_NO_TABLE                                                                               \
    VH_MESSAGE(VH_INVALID, E, NOTABLE, "the process table has no file; set HOME or XDG_CONFIG_HOME")
#define MSG_NOT_DEFINED VH_MESSAGE(VH_NOT_FOUND, W, NOLOGNAM, "no logical name %.*s in %s")
#define MSG_ALREADY_LISTED VH_MESSAGE(VH_DUPLICATE, I, PRESENT, "%s is already %s in the %s table")
#define MSG_NOT_LISTED                                                                             \
    VH_MESSAGE(VH_NOT_FOUND, W, NOTLISTED,                                                         \
               "%s is no user library of the %s table; vmshelp --show-logical lists them")
#define MSG_FROM_ENVIRONMENT                                                                       \
    VH_MESSAGE(VH_INVALID, E, ENVIRONMENT,                                                         \
               "%s is %s in the environment, so only your shell can remove it")
#define MSG_LIST_FULL                                                                              \
    VH_MESSAGE(VH_INVALID, E, LISTFULL, "the %s table has every name up to HLP$LIBRARY_%d")

#endif
