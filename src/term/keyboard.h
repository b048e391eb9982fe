/* keyboard.h - read keys from the terminal, for both the browser and the line mode. */
#ifndef TERM_KEYBOARD_H
#define TERM_KEYBOARD_H

#include "term/key.h"
#include "term/tty.h"

/* From the next tty_take() on, has the terminal mark pasted text, and report the mouse if `mouse`
 * is true. A terminal that cannot do so is not asked. */
void keyboard_open(bool mouse);

/* Gives the next key, and passes over the sequences that it does not know. False if no key is
 * waiting; only then may the caller use tty_wait(), since bytes can be held here. */
bool keyboard_read(key_press *out);

#endif
