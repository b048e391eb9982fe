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
#define MSG_NO_MEMBERS VH_MESSAGE(VH_NOT_FOUND, W, NOHELP, "%s has no help library or help source")
#define MSG_NO_PIPE USAGE(INSFPRM, "\"-\" reads help from a pipe, as in: cat tea.hlb | vmshelp -")
#define MSG_NO_TOPIC_TO_SEARCH                                                                     \
    VH_MESSAGE(VH_NOT_FOUND, W, NOTOPIC,                                                           \
               "no documentation on %.*s; to search for several words, put them in quotes, and "   \
               "to search a manual page, use vmsman")
#define MSG_NO_TOPIC_TO_EXPORT                                                                     \
    VH_MESSAGE(                                                                                    \
        VH_NOT_FOUND, W, NOTOPIC,                                                                  \
        "no documentation on %.*s; the file to read comes first, and the file to write after -o")
#define MSG_NOT_FOR_RANKING                                                                        \
    VH_MESSAGE(VH_OK, I, NOEFFECT, "%s has no effect on --apropos; to find lines, use -k")
#define MSG_FILE_AS_TOPIC                                                                          \
    VH_MESSAGE(VH_OK, I, NOTREAD,                                                                  \
               "%s was taken as a topic; vmshelp reads one file, whose name comes first")
#define MSG_PIPE_UNREAD                                                                            \
    VH_MESSAGE(VH_OK, I, NOTREAD, "the pipe was not read; to read help from it, use vmshelp -")
#define MSG_ADDED VH_MESSAGE(VH_OK, S, ADDED, "%s is %s in the %s table")
#define MSG_REMOVED VH_MESSAGE(VH_OK, S, REMOVED, "%s is no longer in the %s table")
#define MSG_HIDDEN_BY_ENVIRONMENT                                                                  \
    VH_MESSAGE(VH_OK, W, HIDDEN, "the environment also defines %s, and comes before the table")
#define MSG_GAP                                                                                    \
    VH_MESSAGE(VH_OK, W, GAP,                                                                      \
               "%s and the libraries after it are not searched until %s is defined again")
#define MSG_NO_TRANSLATION VH_MESSAGE(VH_NOT_FOUND, W, NOTRAN, "no translation for logical name %s")

#endif
