/* edit_encoding.h - a module's records as UTF-8 for editing, and the edited text as records. */
#ifndef BROWSER_EDIT_ENCODING_H
#define BROWSER_EDIT_ENCODING_H

#include "help/book.h"

/* Appends a module's records as UTF-8, a line for each. Unlike the text on show, the lines keep
 * their control characters. */
vh_status edit_decode(vh_book *book, const vh_lines *records, vh_lines *text, vh_error *error);

/* Gives the records that are to replace a module's, for edited lines of UTF-8. They are in the
 * module's encoding, or if *became_utf8, in UTF-8 because that encoding lacks a character. */
vh_status edit_encode(const vh_tree *module, const vh_lines *text, vh_lines *records,
                      bool *became_utf8, vh_error *error);

#endif
