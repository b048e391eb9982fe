/* messages.h - what archives can have to say. */
#ifndef ARCHIVE_MESSAGES_H
#define ARCHIVE_MESSAGES_H

#include "base/status.h"

#define MSG_NOT_ARCHIVE                                                                            \
    VH_MESSAGE(VH_WRONG_TYPE, E, NOTARCHIVE, "%s is not a ZIP file, a tar file or a saveset")
#define MSG_NO_MEMBER VH_MESSAGE(VH_NO_FILE, E, OPENIN, "error opening %s as input; %s")
#define HINT_MEMBERS "vmshelp --members lists the help in an archive"
#define MSG_READ_ONLY_ARCHIVE                                                                      \
    VH_MESSAGE(VH_INVALID, E, INARCHIVE,                                                           \
               "cannot write %s: %.*s is an archive, and nothing inside one is ever changed; "     \
               "write to a file outside it")
#define MSG_OVER_ARCHIVE                                                                           \
    VH_MESSAGE(VH_INVALID, E, INARCHIVE,                                                           \
               "%s is an archive that this command reads, so it cannot be the output too; name "   \
               "another file")
#define MSG_BAD_ARCHIVE                                                                            \
    VH_MESSAGE(VH_DAMAGED, E, BADARCHIVE, "%s is a damaged or truncated %s (%s); copy it again")
#define MSG_BAD_MEMBER VH_MESSAGE(VH_DAMAGED, E, BADMEMBER, "cannot read %s/%s: %s")
#define MSG_NO_DECOMPRESSOR                                                                        \
    VH_MESSAGE(VH_SYSTEM, E, NOSUPPORT,                                                            \
               "%s is compressed with %s, which this system's libarchive lacks; unpack it first")

#define MSG_TOO_DEEP                                                                               \
    VH_MESSAGE(VH_INVALID, E, TOODEEP,                                                             \
               "archives are nested over %d deep, which is the limit, at %s; unpack them first")
#define MSG_TOO_MANY_MEMBERS                                                                       \
    VH_MESSAGE(VH_INVALID, E, TOOMANY,                                                             \
               "%s has too many members: the limit is %d, with %d MiB of names; unpack it first")
#define MSG_EXPANDS_TOO_FAR                                                                        \
    VH_MESSAGE(VH_INVALID, E, TOOBIG,                                                              \
               "%s expands to over %d MiB, the limit for an archive; unpack it first")
#define MSG_MEMBER_TOO_LARGE                                                                       \
    VH_MESSAGE(VH_INVALID, E, TOOBIG,                                                              \
               "%s/%s is too large: the limit is %d MiB for a member and the archives it is "      \
               "nested in; unpack it first")
#define MSG_TOO_MUCH_HELP                                                                          \
    VH_MESSAGE(                                                                                    \
        VH_INVALID, E, TOOBIG,                                                                     \
        "%s would take the help from one archive over the limit of %d MiB; unpack it first")
#define MSG_NO_HELP_INSIDE                                                                         \
    VH_MESSAGE(VH_WRONG_TYPE, E, NOHELP, "%s has no help library or help source that can be read")

#define MSG_BLOCK_LOST                                                                             \
    VH_MESSAGE(VH_DAMAGED, E, BADBLOCK,                                                            \
               "block %zu of the saveset %s is damaged and cannot be rebuilt, so files may be "    \
               "missing; copy it again")
#define MSG_BLOCK_REBUILT                                                                          \
    VH_MESSAGE(VH_OK, I, REBUILT,                                                                  \
               "block %zu of the saveset %s is damaged, and was rebuilt from its XOR group")
#define MSG_SAVESET_CUT                                                                            \
    VH_MESSAGE(VH_DAMAGED, E, TRUNCATED,                                                           \
               "the saveset %s is cut short after block %zu, so files may be missing; it is "      \
               "truncated, or the first of several volumes")
#define MSG_SAVESET_REFUSED VH_MESSAGE(VH_WRONG_TYPE, E, NOSUPPORT, "the saveset %s is %s")

#define SAVESET_CONTINUED "a continuation volume; only a first volume can be read"
#define SAVESET_ENCRYPTED "encrypted; restore it with BACKUP on VMS"
#define SAVESET_OBSCURE "compressed or encrypted; restore it with BACKUP on VMS"
#define SAVESET_PHYSICAL "a /PHYSICAL copy of a disk, which has no files"
#define SAVESET_FRAMED                                                                             \
    "a tape image, or has a length before each block; copy it again in binary mode"

/* Why a member cannot be read. */
#define MEMBER_IN_LOST_BLOCK "block %zu of the saveset is damaged, and cannot be rebuilt"
#define MSG_MEMBER_LOST                                                                            \
    VH_MESSAGE(VH_DAMAGED, E, BADMEMBER, "cannot read %s/%s: " MEMBER_IN_LOST_BLOCK)
#define MEMBER_HAS_GAP "it is damaged: part of its data is missing before block %zu of the saveset"
#define MEMBER_CUT "it is cut short, as the saveset is truncated after block %zu"
#define MEMBER_CHANGED "the archive has changed since it was opened"
#define MEMBER_TOO_LONG "it is damaged: it has more data than its stated size"

#endif
