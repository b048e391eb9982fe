/* messages.h - the wording of what the browser says. */
#ifndef BROWSER_MESSAGES_H
#define BROWSER_MESSAGES_H

#include "base/status.h"

#define MSG_CANNOT_COPY VH_MESSAGE(VH_SYSTEM, E, OPENOUT, "cannot make a copy to edit in %s")
#define MSG_NOT_TEXT                                                                               \
    VH_MESSAGE(VH_WRONG_TYPE, E, NOTTEXT, "the modules of %s are not text, and cannot be edited")
#define MSG_NO_MODULE VH_MESSAGE(VH_INVALID, E, NOTOPIC, "choose a topic to edit first")
#define MSG_EDIT_IN_ARCHIVE                                                                        \
    VH_MESSAGE(VH_INVALID, E, READONLY,                                                            \
               "%.*s is packed inside %.*s, which is never changed; unpack it to edit it")
#define MSG_EDIT_FROM_PIPE                                                                         \
    VH_MESSAGE(VH_INVALID, E, READONLY, "this help came from a pipe; save it in a file to edit it")
#define MSG_EDIT_MANUAL                                                                            \
    VH_MESSAGE(VH_INVALID, E, READONLY,                                                            \
               "manual pages are formatted by man, and cannot be edited here")
#define MSG_EDIT_CANNOT_ENCODE                                                                     \
    VH_MESSAGE(VH_INVALID, E, ENCODING,                                                            \
               "the text has characters that %s, the library's encoding, lacks")
#define MSG_EDIT_CONFLICT                                                                          \
    VH_MESSAGE(VH_INVALID, E, CHANGED, "module %.*s was changed by someone else meanwhile")
#define MSG_EDIT_LOSES_TEXT VH_MESSAGE(VH_INVALID, E, TEXTLOST, "line %zu: %s")
#define MSG_EDIT_HAS_PREAMBLE                                                                      \
    VH_MESSAGE(VH_INVALID, E, TEXTLOST, "the text above line %zu belongs to no topic")

#define SAY_NO_COMPLETION "No topic here starts that way"
#define SAY_NO_LINKS "This page has no links"
#define SAY_NO_EARLIER "There is no earlier page"
#define SAY_NO_LATER "There is no later page"
#define SAY_PAGES_NOT_SEARCHED "A manual page is searched only while it is open"
#define SAY_NO_MANUAL "No manual page is on offer"
#define SAY_NO_PATTERN "Press %s to search first"
#define SAY_HOW_TO_SEARCH "To search a page, press %s and then %s. %s searches all libraries."
#define SAY_NO_MATCH_IN_PART "Not in this part; %s searches the whole page"
#define SAY_NO_MATCH "Not on this page; %s searches all libraries"
#define SAY_FROM_TOP "The search went on from the top"
#define SAY_FROM_BOTTOM "The search went on from the bottom"
#define SAY_WRAPPING "Long lines wrap"
#define SAY_NOT_WRAPPING "Long lines scroll sideways"
#define SAY_FIND_PROMPT "Search all libraries: "
#define SAY_FIND_HOW "Describe what you want, or put exact text in \"double quotes\"."
#define SAY_FIND_EXACT "Type the text to find. Case matters."
#define SAY_FIND_REGEX "Type a regular expression."
#define SAY_RELOADED "Reloaded %.*s"
#define SAY_TOPIC_GONE "Reloaded %.*s, which no longer has %s"
#define SAY_UNREADABLE "%.*s has changed, and cannot be read:"
#define SAY_REPLACED "Replaced the module in %.*s"
#define SAY_NOW_UTF8 "The module is now in UTF-8, since its old encoding lacks some of your text"
#define SAY_EDITOR_RETURNED                                                                        \
    "\nNothing was changed yet in %s\n"                                                            \
    "If the editor is still open, save the file there first. Press Return when done. "
#define SAY_UNCHANGED "Nothing was changed"
#define SAY_TEXT_KEPT "The library is unchanged. Your text is kept in %s"

#endif
