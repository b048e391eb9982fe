/* messages.h - what the native interface itself refuses. */
#ifndef API_MESSAGES_H
#define API_MESSAGES_H

#include "base/status.h"

#define MSG_NULL_ARGUMENT VH_MESSAGE(VH_INVALID, E, BADPARAM, "%s was given a null argument")
#define MSG_UNKNOWN_FLAGS VH_MESSAGE(VH_INVALID, E, BADPARAM, "unknown session flags %#x")
#define MSG_NO_DIALOGUE                                                                            \
    VH_MESSAGE(VH_INVALID, E, NOPROMPT, "no prompt is waiting; call vh_session_start first")
#define MSG_STOPPED VH_MESSAGE(VH_STOPPED, I, STOPPED, "stopped at the caller's request")
#define MSG_CANNOT_CREATE                                                                          \
    VH_MESSAGE(VH_INVALID, E, ILLTYP, "cannot create %s: type %d is not help, text or macro")
#define MSG_NEEDS_SYMBOLS                                                                          \
    VH_MESSAGE(VH_WRONG_TYPE, E, ILLTYP, "%s has a symbol table; use vmslib to add modules to it")
#define MSG_NO_KEY_LINE                                                                            \
    VH_MESSAGE(VH_INVALID, E, NOHLPTXT, "module %s for %s does not start with the line \"1 %s\"")

#define MSG_NO_ANSWER VH_MESSAGE(VH_NOT_FOUND, W, NOTOPIC, "no topic has any word of \"%s\"")

#endif
