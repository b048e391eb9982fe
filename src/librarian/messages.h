/* messages.h - what the Librarian has to say. */
#ifndef LIBRARIAN_MESSAGES_H
#define LIBRARIAN_MESSAGES_H

#include "base/status.h"

/* The command */
#define MSG_NO_LIBRARY                                                                             \
    VH_MESSAGE(VH_INVALID, E, INSFPRM, "no library was named; vmslib --help shows how")
#define MSG_LIBRARY_AS_VALUE                                                                       \
    VH_MESSAGE(VH_INVALID, E, INSFPRM,                                                             \
               "%s was taken as the value of %s; give that a value of its own, and then name the " \
               "library")
#define MSG_NO_INPUT                                                                               \
    VH_MESSAGE(VH_INVALID, E, INSFPRM,                                                             \
               "no file to put in %s was named; to see what it holds, add /LIST")
#define MSG_CONFLICT                                                                               \
    VH_MESSAGE(VH_INVALID, E, CONFLICT, "%s cannot be used with %s; give them in separate commands")
#define MSG_TAKES_NO_INPUT                                                                         \
    VH_MESSAGE(VH_INVALID, E, CONFLICT, "%s takes no input file, but %s was named as one")
#define MSG_NEEDS_ANOTHER VH_MESSAGE(VH_INVALID, E, CONFLICT, "%s can only be used with %s")
#define MSG_OPTION_NEEDS_NUMBER                                                                    \
    VH_MESSAGE(VH_INVALID, E, VALREQ, "the option %.*s of %s needs a number, as in %.*s:31")
#define MSG_OPTION_TAKES_NO_VALUE                                                                  \
    VH_MESSAGE(VH_INVALID, E, NOVALU, "the option %.*s of %s takes no value")
#define MSG_OPTION_NEEDS_ANSWER                                                                    \
    VH_MESSAGE(VH_INVALID, E, IVKEYW, "the option %.*s of %s is YES or NO, not \"%.*s\"")
#define MSG_CASE_NOT_KEPT                                                                          \
    VH_MESSAGE(VH_INVALID, E, CONFLICT,                                                            \
               "CASE_SENSITIVE is only for object libraries; %s libraries ignore case")
#define MSG_CASE_KEPT                                                                              \
    VH_MESSAGE(VH_OK, W, CASEKEPT,                                                                 \
               "CASE_SENSITIVE:NO was ignored; names in an object library always keep their case")
#define MSG_OLD_FORMAT                                                                             \
    VH_MESSAGE(VH_INVALID, E, OLDFORMAT,                                                           \
               "VERSION:2 libraries cannot be written; leave the option out")
#define MSG_KEY_SIZE                                                                               \
    VH_MESSAGE(VH_INVALID, E, INVKEYSIZ, "KEYSIZE can be at most %u in %s libraries")
#define MSG_BAD_TIME                                                                               \
    VH_MESSAGE(VH_INVALID, E, IVTIME,                                                              \
               "%s=%s is not a valid time; write it like 15-APR-2020:15:30, 2020-04-15T15:30, "    \
               "YESTERDAY, or -7- for a week ago")
#define MSG_MODULE_FOR_MANY                                                                        \
    VH_MESSAGE(VH_INVALID, E, CONFLICT, "/MODULE=%s can name only one file, and %s matches several")
#define MSG_MODULE_NOT_TEXT                                                                        \
    VH_MESSAGE(VH_INVALID, E, CONFLICT,                                                            \
               "/MODULE is only for text libraries; %s modules take their names from their "       \
               "contents")
#define MSG_TYPE_TEXT                                                                              \
    VH_MESSAGE(VH_OK, I, TYPEIN, "type the text, then Ctrl-D on a line of its own")

/* The library */
#define MSG_EMPTY VH_MESSAGE(VH_OK, I, EMPTY, "%s is empty, since no input file was named")
#define MSG_LIBRARY_IS_INPUT                                                                       \
    VH_MESSAGE(                                                                                    \
        VH_WRONG_TYPE, E, NOTLIBRARY,                                                              \
        "%s is an input file, not a library; give the library's name first, or add --force")
#define MSG_LIBRARY_AS_MODULE                                                                      \
    VH_MESSAGE(VH_OK, I, MODNAME,                                                                  \
               "%s was taken as a module's name; write %s=MODULE before the library")
#define MSG_STREAM_LIBRARY                                                                         \
    VH_MESSAGE(VH_INVALID, E, NOTFILE, "a library must be a file, and %s is a stream")
#define MSG_DIFFERENT_TYPE                                                                         \
    VH_MESSAGE(VH_OK, W, DIFTYP, "%s does not fit %s library %s, and was ignored")
#define MSG_NOT_OBJECT_LIBRARY                                                                     \
    VH_MESSAGE(VH_WRONG_TYPE, E, NOTOBJLIB, "library %s is not an object library")
#define MSG_NO_I64_SHARE                                                                           \
    VH_MESSAGE(VH_INVALID, E, NOI64SHR,                                                            \
               "I64 shareable image libraries can be read, but not created")
#define MSG_NOT_CREATED                                                                            \
    VH_MESSAGE(VH_INVALID, E, NOTCREATED, "%s was not created, since the input gave no module")
#define MSG_OUTPUT_IS_LIBRARY                                                                      \
    VH_MESSAGE(VH_INVALID, E, SAMEFILE,                                                            \
               "%s would overwrite the library %s; name another output file")

/* Changes */
#define MSG_INSERTED VH_MESSAGE(VH_OK, S, INSERTED, "module %s inserted in %s")
#define MSG_REPLACED VH_MESSAGE(VH_OK, S, REPLACED, "module %s replaced in %s")
#define MSG_DELETED VH_MESSAGE(VH_OK, S, DELETED, "module %s deleted from %s")
#define MSG_REMOVED VH_MESSAGE(VH_OK, S, REMOVED, "symbol %s removed from %s")
#define MSG_SUPERSEDED                                                                             \
    VH_MESSAGE(VH_OK, W, SUPERSEDED, "module %s from file %s replaces the one just taken from %s")
#define MSG_REWRITTEN VH_MESSAGE(VH_OK, S, COMPRESSED, "library %s written afresh")
#define MSG_REWRITTEN_OUTSIDE                                                                      \
    VH_MESSAGE(VH_OK, I, NEWLIB, "the new library is %s, outside the archive")
#define MSG_REWRITTEN_ELSEWHERE                                                                    \
    VH_MESSAGE(VH_OK, I, NEWLIB,                                                                   \
               "the new library is %s; to replace the old one instead, add /OUTPUT=%s")
#define MSG_SALVAGED VH_MESSAGE(VH_OK, I, SALVAGED, "%u of the %u modules of %s copied to %s")

/* Output */
#define MSG_EXTRACTED VH_MESSAGE(VH_OK, S, EXTRACTED, "module %s extracted from %s")
#define MSG_WRITTEN_AS_RECORDS                                                                     \
    VH_MESSAGE(VH_OK, I, RECORDS,                                                                  \
               "%s was written as RMS variable-length records, since lines cannot hold all its"    \
               " bytes")
#define MSG_BINARY_TO_TERMINAL                                                                     \
    VH_MESSAGE(VH_INVALID, E, BINARY,                                                              \
               "the modules of %s are not text; extract them to a file or a pipe")
#define MSG_CANNOT_WRITE VH_MESSAGE(VH_SYSTEM, F, WRITEERR, "error writing %s")
#define MSG_NOT_REFERENCED                                                                         \
    VH_MESSAGE(VH_OK, W, NOTOBJMOD,                                                                \
               "module %s in %s is not valid object code, and is not in the cross-reference")

#endif
