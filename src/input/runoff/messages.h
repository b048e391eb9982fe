/* messages.h - what there can be to say about RUNOFF input. */
#ifndef INPUT_RUNOFF_MESSAGES_H
#define INPUT_RUNOFF_MESSAGES_H

#include "input/help_messages.h"

#define MSG_UNKNOWN_COMMAND FLAW(BADCOMMAND, "%.*s is not a RUNOFF command, and is ignored")
#define MSG_UNKNOWN_COMMAND_KEPT                                                                   \
    FLAW(BADCOMMAND, "%.*s is not a RUNOFF command, and is kept as text; start text with _. "      \
                     "in place of a dot")
#define MSG_STRAY_TEXT                                                                             \
    FLAW(STRAYTEXT, "\"%.*s\" after .%s is ignored; if it is text, put a semicolon before it")
#define MSG_UNKNOWN_FLAG FLAW(BADFLAG, "RUNOFF has no flag called %.*s; the command is ignored")
#define MSG_BAD_MARGINS                                                                            \
    FLAW(BADMARGIN, "margins of %d and %d are ignored; the left must be less than the right, "     \
                    "and the right at most %d")
#define MSG_BAD_SPACING FLAW(BADNUMBER, "a spacing of %d is ignored; it must be from 1 to %d")
#define MSG_LONG_SKIP FLAW(BADNUMBER, "no more than %d empty lines are left in a row")
#define MSG_NOTHING_TO_END FLAW(UNMATCHED, "there is no .%s for this command to end; it is ignored")
#define MSG_NESTED_TOO_DEEP FLAW(TOODEEP, "this .%s is nested over %d deep, and is ignored")
#define MSG_OPEN_LITERAL                                                                           \
    FLAW(UNMATCHED, "this .LITERAL has no .END LITERAL, so the rest of the file is copied as it "  \
                    "is")
#define MSG_OPEN_BLOCK                                                                             \
    FLAW(UNMATCHED, "this .%s is never ended, so the rest of the file is indented")
#define MSG_OPEN_CONDITION                                                                         \
    FLAW(UNMATCHED, "this condition has no .ENDIF, so the rest of the file is left out")
#define MSG_NOT_REQUIRED FLAW(REQUIRE, "the required file \"%.*s\" is left out: %s")

/* The reasons that MSG_NOT_REQUIRED gives. */
#define REASON(format) VH_MESSAGE(VH_NO_FILE, W, REQUIRE, format)
#define MSG_NO_FOLDER REASON("a source from a pipe has no folder to look in")
#define MSG_NOT_BESIDE REASON("there is no regular file of that name beside this one")
#define MSG_REQUIRE_LOOP REASON("it is being read already")
#define MSG_REQUIRE_LIMIT REASON("the limit is %d required files, nested %d deep")

#define MSG_TOO_MUCH_WORK                                                                          \
    VH_MESSAGE(VH_INVALID, E, TOOBIG,                                                              \
               "formatting %s reads and writes over %d MiB by line %zu, which is the limit for "   \
               "RUNOFF; split the file")

#endif
