/* messages.h - what the help engine can have to say. */
#ifndef HELP_MESSAGES_H
#define HELP_MESSAGES_H

#include "base/status.h"

#define MSG_NOT_HELP                                                                               \
    VH_MESSAGE(VH_WRONG_TYPE, E, NOTHLPLIB,                                                        \
               "%s is not a help library: its type is %s; vmslib --list shows what it holds")
#define MSG_NO_LIBRARIES                                                                           \
    VH_MESSAGE(VH_NOT_FOUND, E, NOHLPLIBS,                                                         \
               "no help library could be opened; name one with /LIBRARY or HLP$LIBRARY")
#define MSG_NO_DOCUMENTATION VH_MESSAGE(VH_NOT_FOUND, W, NOTOPIC, "no documentation on %.*s")
#define MSG_TOO_COSTLY VH_MESSAGE(VH_INVALID, E, TOOMANY, "%s")
#define MSG_EMPTY_PATTERN VH_MESSAGE(VH_INVALID, E, BADPATTERN, "there is nothing to search for")
#define MSG_BAD_PATTERN VH_MESSAGE(VH_INVALID, E, BADPATTERN, "bad pattern %.*s: %s, at byte %zu")
#define MSG_PATTERN_TOO_COSTLY                                                                     \
    VH_MESSAGE(VH_INVALID, E, BADPATTERN, "the pattern takes too many steps to match; simplify it")

#endif
