/* key_decode.h - from the bytes that a terminal sends to keys. It does no I/O. */
#ifndef TERM_KEY_DECODE_H
#define TERM_KEY_DECODE_H

#include "term/key.h"
#include "term/terminfo.h"

/* Decodes the key that `bytes` start with, and gives its length. It gives 0 if the key may go on,
 * unless `is_all` says that no more bytes are coming. Characters are in the locale's encoding.
 * For K_PASTE, only the mark that opens the paste is taken. */
size_t key_decode(const terminfo_entry *terminal, vh_str bytes, bool is_all, key_press *out);

#endif
