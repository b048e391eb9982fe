/* prose.h - read the names in a topic's text. Each function takes the text that is left, with a
 * line feed after each line, and returns or leaves what follows the part that it has read. */
#ifndef HELP_LINKS_PROSE_H
#define HELP_LINKS_PROSE_H

#include "base/str.h"

/* The name at the very start, such as COPY, SYS$HELP, /LOG or --force. It may be empty. */
vh_str vh_prose_name(vh_str text);

/* Authors put it in place of a blank to keep a command on one line. */
#define VH_NO_BREAK_SPACE VH_STR("\xC2\xA0")

/* Passes over blanks, tabs and no-break spaces. */
vh_str vh_prose_skip_blanks(vh_str text);

/* Passes over blanks, and over one line end among them. An empty line ends a sentence. */
vh_str vh_prose_skip_gap(vh_str text);

/* If the next name after a gap is one of some words, in any case, takes it off *rest. The words are
 * in one string, with blanks between them. */
bool vh_prose_take_word(vh_str *rest, const char *words);

/* If the text starts with a quotation mark, takes it off *rest. */
bool vh_prose_take_quote(vh_str *rest);

/* Takes "'s" or "command's" off *rest, and the gap after it. */
bool vh_prose_take_possessive(vh_str *rest);

/* The length of the start of the text that spells a title in any case, or 0. A gap may stand for an
 * underscore, and what follows the name in a title such as "COPY - copies files" may be missing. */
size_t vh_prose_title_length(vh_str text, vh_str title);

/* True for a name with a capital letter and no small one. */
bool vh_is_in_capitals(vh_str name);

#endif
