/* help_messages.h - what there can be to say about a help source. */
#ifndef INPUT_HELP_MESSAGES_H
#define INPUT_HELP_MESSAGES_H

#include "base/status.h"

#define FLAW(name, format) VH_MESSAGE(VH_OK, W, name, format)

#define MSG_NOT_SOURCE                                                                             \
    VH_MESSAGE(VH_WRONG_TYPE, E, NOTSOURCE, "%s is not VMS help source: it is %s")
#define MSG_NO_TOPICS                                                                              \
    VH_MESSAGE(VH_NOT_FOUND, W, NOHLPTXT,                                                          \
               "no level 1 help text found in %s; a topic starts with a line such as \"1 NAME\"")

#define MSG_PREAMBLE                                                                               \
    FLAW(PREAMBLE, "text before the first level-1 key belongs to no topic, and is left out")
#define MSG_KEY_BEFORE_FIRST                                                                       \
    FLAW(ILLKEYLVL, "the level-%u key %.*s comes before any level-1 key, and is left out")
#define MSG_UNNAMED_TOPIC                                                                          \
    FLAW(NOKEYNAME, "this level-1 key has no name, which VMS refuses; the topic is called %.*s")
#define MSG_FRAGMENT                                                                               \
    FLAW(FRAGMENT, "this source starts at level %u, as a part of a larger one does; its keys go "  \
                   "under the topic %.*s")
#define MSG_PLAIN_TEXT                                                                             \
    FLAW(NOKEYS, "there is no level 1 key, such as \"1 NAME\", so the text is shown as one page")
#define MSG_SKIPPED_LEVEL                                                                          \
    FLAW(ILLKEYLVL, "the key %.*s skips from level %u to level %u, which VMS refuses; if the "     \
                    "line is text, start it with a blank")
#define MSG_LEVEL_TOO_DEEP                                                                         \
    FLAW(ILLKEYLVL, "VMS refuses this line as a key of level %.*s; it is kept as text, and a "     \
                    "leading blank would make it that")
#define MSG_RENAMED                                                                                \
    FLAW(DUPTOPIC, "an earlier topic is also called %.*s, and VMS would lose it; this one is "     \
                   "stored as %.*s")
#define MSG_NAME_IS_FIRST_WORD                                                                     \
    FLAW(KEYBLANK, "the topic \"%.*s\" is named and headed only %.*s; join its words with _, or "  \
                   "if the line is text, start it with a blank")
#define MSG_LINE_SPLIT                                                                             \
    FLAW(LONGLINE, "this line has %zu bytes, and is stored in parts of at most %d")

#define MSG_OTHER_FORMAT                                                                           \
    FLAW(NOTSOURCE,                                                                                \
         "this is not VMS help but another format: its numbers, such as %.*s, count sections "     \
         "instead of giving levels from 1 to 9")
#define MSG_NAME_TOO_LONG                                                                          \
    VH_MESSAGE(VH_INVALID, E, KEYNAMLNG,                                                           \
               "this level-1 key has %zu bytes; no KEYSIZE allows over %d")
#define MSG_NAME_LONG                                                                              \
    FLAW(KEYNAMLNG, "the level-1 key %.*s is longer than %u characters; VMS refuses it without "   \
                    "/CREATE=KEYSIZE:%zu")
#define MSG_DIGIT_TEXT                                                                             \
    FLAW(DIGITTEXT, "this line starts with a digit, and is taken as text; make it a key such as "  \
                    "\"2 Name\", or start it with a blank")
#define MSG_INDENTED_KEY                                                                           \
    FLAW(INDENTKEY, "this line reads like a key, but is text since it is indented; a key starts "  \
                    "in column 1")
#define MSG_LEVEL_ZERO FLAW(LEVELZERO, "VMS has no level 0; this line is taken as text")
#define MSG_PROSE_KEY                                                                              \
    FLAW(DIGITTEXT, "this line is a level-%u key, but reads like text; if it is text, start it "   \
                    "with a blank")
#define MSG_KEY_WITH_BLANKS                                                                        \
    FLAW(KEYBLANK, "VMS knows the key \"%.*s\" only as %.*s; join its words with _")
#define MSG_KEY_UNTYPABLE FLAW(KEYCHAR, "on VMS the key %.*s cannot be typed in full: it has %s")
#define MSG_PATH_QUALIFIER                                                                         \
    FLAW(SLASHTEXT, "this line is a qualifier, but reads like a path; if it is text, start it "    \
                    "with a blank")
#define MSG_MIXED_ENCODINGS                                                                        \
    FLAW(BADENCODING, "this line mixes UTF-8 with bytes of an 8-bit encoding; save it as one")
#define MSG_SAME_KEY FLAW(DUPKEY, "the key %.*s repeats that of line %zu; asking for it shows both")
#define MSG_EMPTY_TOPIC FLAW(EMPTYTOPIC, "the topic %.*s has neither text nor subtopics")
#define MSG_WIDE_LINE                                                                              \
    FLAW(WIDELINE, "with its indent this line is %zu columns wide, which is over %d")

#endif
