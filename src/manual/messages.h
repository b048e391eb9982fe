/* messages.h - what the book of manual pages can have to say. */
#ifndef MANUAL_MESSAGES_H
#define MANUAL_MESSAGES_H

#include "base/status.h"

#define MSG_NO_MAN                                                                                 \
    VH_MESSAGE(VH_SYSTEM, E, NOMAN,                                                                \
               "manual pages are formatted by man, which could not be started; install man-db or " \
               "mandoc")
#define MSG_NO_PAGES                                                                               \
    VH_MESSAGE(VH_NO_FILE, E, NOMANPAGES,                                                          \
               "no manual pages are installed where man looks for them; install some, or set "     \
               "MANPATH")
#define MSG_NOT_FORMATTED VH_MESSAGE(VH_DAMAGED, E, MANFAILED, "man could not format %s%s%.*s")
#define MSG_MAN_INTERRUPTED                                                                        \
    VH_MESSAGE(VH_DAMAGED, W, MANSTOPPED, "man was interrupted while it formatted %s")
#define MSG_PAGE_TOO_LONG                                                                          \
    VH_MESSAGE(VH_DAMAGED, E, MANFAILED, "man printed more than %d MB for %s, and was stopped")
#define SAY_NAME_A_PAGE                                                                            \
    "that would format every manual page; name one, as in \"@man tar\", or search them all with "  \
    "apropos(1)"

#endif
