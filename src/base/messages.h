/* messages.h - what base/ can have to say. */
#ifndef BASE_MESSAGES_H
#define BASE_MESSAGES_H

#include "base/status.h"

#define MSG_OPEN_INPUT VH_MESSAGE(VH_SYSTEM, E, OPENIN, "error opening %s as input")
#define MSG_OPEN_OUTPUT VH_MESSAGE(VH_SYSTEM, E, OPENOUT, "error opening %s as output")
#define MSG_READ VH_MESSAGE(VH_SYSTEM, E, READERR, "error reading %s")
#define MSG_CHANGED                                                                                \
    VH_MESSAGE(VH_SYSTEM, E, READERR, "%s has changed since it was opened; open it again")
#define MSG_WRITE VH_MESSAGE(VH_SYSTEM, E, WRITEERR, "error writing %s; it is unchanged")
#define MSG_WRITE_BACKUP                                                                           \
    VH_MESSAGE(VH_SYSTEM, E, WRITEERR, "error keeping a backup of %s; it is unchanged")
#define MSG_SYNC_FOLDER                                                                            \
    VH_MESSAGE(VH_SYSTEM, E, WRITEERR,                                                             \
               "%s was written, but its folder could not be synced; a crash may undo the change")
#define MSG_MAKE_FOLDER VH_MESSAGE(VH_SYSTEM, E, OPENOUT, "error creating the folder %s")
#define MSG_READ_ONLY                                                                              \
    VH_MESSAGE(VH_SYSTEM, E, READONLY, "%s is read-only; make it writable, or work on a copy")
#define MSG_NOT_REGULAR VH_MESSAGE(VH_WRONG_TYPE, E, NOTFILE, "%s is not a regular file")
#define MSG_LOCKED                                                                                 \
    VH_MESSAGE(VH_LOCKED, E, LOCKED,                                                               \
               "%s is still locked by another writer after %d seconds; try again later")
#define MSG_LOCK_LOST                                                                              \
    VH_MESSAGE(VH_LOCKED, E, LOCKED,                                                               \
               "%s was not written, since another writer took over its lock; try again")
#define MSG_TOO_LARGE                                                                              \
    VH_MESSAGE(VH_INVALID, E, TOOBIG, "%s is over %d MiB, the limit for a file that is read whole")
#define MSG_UNKNOWN_ENCODING                                                                       \
    VH_MESSAGE(VH_INVALID, E, BADENCODING, "unknown encoding %s; \"iconv -l\" lists the known ones")
#define MSG_ENCODING_GUESSED                                                                       \
    VH_MESSAGE(VH_OK, I, ENCODING,                                                                 \
               "%s is read as %s, which is a guess; if it looks wrong, name its encoding with "    \
               "--encoding")
#define MSG_NO_DETECTOR                                                                            \
    VH_MESSAGE(VH_OK, W, ENCODING, "cannot tell the encoding of %s, so name it with --encoding: %s")
#define MSG_BAD_TEXT                                                                               \
    VH_MESSAGE(VH_DAMAGED, E, BADENCODING,                                                         \
               "%s is not valid %s; if it is in another encoding, name that with --encoding")
#define MSG_RECORDS_CUT                                                                            \
    VH_MESSAGE(VH_DAMAGED, E, TRUNCATED,                                                           \
               "%s has RMS variable-length records, but is cut short or damaged after record "     \
               "%zu; copy it again in binary mode")
#define MSG_NO_SHARED_LIBRARY                                                                      \
    VH_MESSAGE(VH_SYSTEM, E, NOSHRLIB,                                                             \
               "this needs %s, which cannot be loaded; install the package %s")
#define MSG_OLD_SHARED_LIBRARY                                                                     \
    VH_MESSAGE(VH_SYSTEM, E, NOSHRLIB, "%s has no function %s; update the package %s")
#define MSG_BAD_EPOCH                                                                              \
    VH_MESSAGE(                                                                                    \
        VH_INVALID, E, IVTIME,                                                                     \
        "SOURCE_DATE_EPOCH is \"%s\"; it must be the seconds since 1970, as date +%%s gives")

#endif
