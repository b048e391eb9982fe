/* messages.h - what can be wrong with a command line, or with its output. */
#ifndef CMDLINE_MESSAGES_H
#define CMDLINE_MESSAGES_H

#include "base/status.h"

#define USAGE(name, format) VH_MESSAGE(VH_INVALID, E, name, format)

#define MSG_UNKNOWN_QUALIFIER USAGE(IVQUAL, "unknown qualifier %s%.*s; the nearest is %s")
#define MSG_UNKNOWN_LETTER USAGE(IVQUAL, "unknown option -%c; --help shows the usual ones")
#define MSG_OTHER_MODE USAGE(IVQUAL, "%s is a qualifier of %s")
#define MSG_NO_MESSAGE_DATABASES                                                                   \
    USAGE(UNSUPPORTED, "/%s belongs to HELP/MESSAGE, and message databases are not supported; "    \
                       "vmshelp -k TEXT searches the help libraries")
#define MSG_AMBIGUOUS_QUALIFIER USAGE(ABQUAL, "%s%.*s could be %s or %s; type more of it")
#define MSG_OR_PAGE_OPTION USAGE(VALREQ, "%s; for an option of a manual page, use vmsman %s -%c")
#define MSG_VALUE_NEEDED USAGE(VALREQ, "%s needs a value, as in %s=%s")
#define MSG_VALUE_REFUSED USAGE(NOVALU, "%s takes no value%s")
#define MSG_UNCLOSED USAGE(NOPAREN, "%.*s lacks its closing parenthesis or quotation mark")
#define MSG_TWO_MODULE_NAMES                                                                       \
    USAGE(CONFLICT,                                                                                \
          "one file cannot be both module %s and module %.*s; put each /MODULE after its file")
#define MSG_BAD_KEYWORD USAGE(IVKEYW, "\"%.*s\" is not one of the values of %s: %s")
#define MSG_BAD_NUMBER USAGE(IVNUMBER, "%s needs a number from %u to %u, not \"%.*s\"")
#define MSG_FILE_OR_QUALIFIER                                                                      \
    USAGE(AMBIGUOUS, "%s could be the file of that name or the qualifier %s; write /.%s for the "  \
                     "file, or %s for the qualifier")
#define MSG_PATH_OR_QUALIFIER                                                                      \
    USAGE(AMBIGUOUS,                                                                               \
          "the value of %s could be the path %.*s, or %.*s and then the qualifier "                \
          "%.*s; write %s=PATH for the first, or a blank before the slash for the second")
#define MSG_CONFLICT USAGE(CONFLICT, "%s cannot be used with %s")

#define MSG_WRITE_OUTPUT VH_MESSAGE(VH_SYSTEM, E, WRITEERR, "error writing %s")
#define MSG_OVER_INPUT                                                                             \
    USAGE(SAMEFILE, "%s is being read by this command; name another output file, or add --force")
#define MSG_TEXT_OVER_LIBRARY                                                                      \
    VH_MESSAGE(                                                                                    \
        VH_WRONG_TYPE, E, ISLIBRARY,                                                               \
        "%s is a library, and text would replace it; name another output file, or add --force")
#define MSG_TEXT_OVER_ARCHIVE                                                                      \
    VH_MESSAGE(                                                                                    \
        VH_WRONG_TYPE, E, ISARCHIVE,                                                               \
        "%s is an archive, and text would replace it; name another output file, or add --force")
#define MSG_LIBRARY_OVER_OTHER                                                                     \
    VH_MESSAGE(VH_WRONG_TYPE, E, NOTLIBRARY,                                                       \
               "%s is not a library, and one would replace it; give the new library a name of "    \
               "its own, or add --force")
#define MSG_KEPT VH_MESSAGE(VH_OK, I, BACKUP, "the old %s is kept as %s")
#define MSG_KEPT_TWO                                                                               \
    VH_MESSAGE(VH_OK, I, BACKUP, "the old %s is kept as %s, and the one before as %s")

#endif
