/* messages.h - what can go wrong with the terminal, or with a program that borrows it. */
#ifndef TERM_MESSAGES_H
#define TERM_MESSAGES_H

#include "base/status.h"

#define MSG_NO_TERMINAL VH_MESSAGE(VH_SYSTEM, F, TERMINAL, "cannot set up the terminal")
#define MSG_CANNOT_RUN VH_MESSAGE(VH_SYSTEM, E, RUNERR, "cannot run %s")
#define MSG_RUN_FAILED VH_MESSAGE(VH_SYSTEM, E, RUNFAIL, "%s ended with status %d")

#endif
