/* reader_messages.h - what the readers of text, macro, object and image files have to say. */
#ifndef INPUT_READER_MESSAGES_H
#define INPUT_READER_MESSAGES_H

#include "base/status.h"

#define MSG_NO_READER                                                                              \
    VH_MESSAGE(VH_INVALID, E, NOINSERT, "cannot insert %s: %s libraries can only be read here")
#define MSG_WRONG_INPUT VH_MESSAGE(VH_WRONG_TYPE, E, WRONGINPUT, "%s is %s, not %s")
#define MSG_NOT_TEXT VH_MESSAGE(VH_WRONG_TYPE, E, WRONGINPUT, "cannot read %s as text: it is %s")
#define MSG_NEEDS_MODULE_NAME                                                                      \
    VH_MESSAGE(VH_INVALID, E, NOMODNAM,                                                            \
               "text from standard input has no name; give it one with /MODULE=NAME")

#define MSG_NO_MACRO VH_MESSAGE(VH_NOT_FOUND, W, NOMACFOUND, "no .MACRO found in %s")
#define MSG_NAMELESS_MACRO                                                                         \
    VH_MESSAGE(VH_INVALID, W, NOMACNAM, "a .MACRO without a name was left out")
#define MSG_NO_ENDM                                                                                \
    VH_MESSAGE(VH_INVALID, W, NOMTCHENDM, "no matching .ENDM for macro %s in %s, line %zu")
#define MSG_STRAY_ENDM                                                                             \
    VH_MESSAGE(VH_OK, W, NOMTCHMACRO,                                                              \
               "this .ENDM has no .MACRO, so the lines before it were left out")
#define MSG_WRONG_ENDM                                                                             \
    VH_MESSAGE(VH_OK, W, ENDWRNGMAC, ".ENDM %.*s does not end macro %s in %s, line %zu")

#define MSG_NOT_OBJECT                                                                             \
    VH_MESSAGE(VH_WRONG_TYPE, E, WRONGINPUT,                                                       \
               "%s is %s, not a VMS object file; other inputs need a /HELP, /TEXT or /MACRO "      \
               "library")
#define MSG_X86_OBJECT                                                                             \
    VH_MESSAGE(VH_WRONG_TYPE, E, WRONGARCH,                                                        \
               "%s is %s; only VAX, Alpha and I64 objects are supported")
#define MSG_IMAGE_AS_OBJECT                                                                        \
    VH_MESSAGE(VH_WRONG_TYPE, E, WRONGINPUT,                                                       \
               "%s is %s, not an object file; images need a /SHARE library")
#define MSG_WRONG_ARCHITECTURE                                                                     \
    VH_MESSAGE(VH_WRONG_TYPE, E, WRONGARCH, "%s was built for %s, but the library is for %s")
#define MSG_LOST_RECORDS                                                                           \
    VH_MESSAGE(VH_DAMAGED, E, BADOBJ,                                                              \
               "%s is a VAX object file that has lost its record lengths; copy it from VMS "       \
               "again in a way that keeps them, such as ZIP \"-V\"")
#define MSG_OBJECT_CUT_SHORT                                                                       \
    VH_MESSAGE(VH_DAMAGED, E, NOEOM,                                                               \
               "the object module at byte %zu of %s has no end; the file was cut short or "        \
               "damaged, so copy it again")
#define MSG_BAD_OBJECT_HEADER                                                                      \
    VH_MESSAGE(VH_DAMAGED, E, BADOBJ, "a module in %s has no valid object module header")
#define MSG_BAD_SYMBOLS                                                                            \
    VH_MESSAGE(VH_DAMAGED, E, BADGSD, "damaged symbol directory in record %zu of module %.*s in %s")
#define MSG_BAD_ELF VH_MESSAGE(VH_DAMAGED, E, BADOBJ, "damaged or missing ELF %s in %s")
#define MSG_FOREIGN_RECORDS                                                                        \
    VH_MESSAGE(VH_INVALID, W, NOTOBJREC,                                                           \
               "bytes %zu to %zu of %s are not part of an object module, and were left out")
#define MSG_TRAILING_BYTES                                                                         \
    VH_MESSAGE(VH_OK, W, EXTRADATA, "ignored %zu bytes after the last object module in %s")

#define MSG_NOT_SHAREABLE                                                                          \
    VH_MESSAGE(VH_WRONG_TYPE, E, NOTSHRIMG, "%s is not a shareable image; link it with /SHAREABLE")
#define MSG_NO_SYMBOL_TABLE                                                                        \
    VH_MESSAGE(VH_DAMAGED, E, NOGST, "the global symbol table of image %s is missing or cut short")
#define MSG_IMAGE_STUB                                                                             \
    VH_MESSAGE(VH_OK, W, IMAGESTUB,                                                                \
               "%s was extracted from a library, and has no symbols or GSMATCH; insert the "       \
               "image itself to get them")

#endif
