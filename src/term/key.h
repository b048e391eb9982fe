/* key.h - a key, a click or a paste, whatever bytes the terminal sent for it. */
#ifndef TERM_KEY_H
#define TERM_KEY_H

#include "base/str.h"

#define CONTROL(letter) ((letter)&0x1F)

/* A key's code is its character, or one of these. A key that has no character is below 0. */
enum {
    K_RETURN = '\r',
    K_TAB = '\t',
    K_ESCAPE = 0x1B,
    K_BACKSPACE = 0x7F,

    K_UNKNOWN = -100,
    K_UP,
    K_DOWN,
    K_LEFT,
    K_RIGHT,
    K_HOME,
    K_END,
    K_PAGE_UP,
    K_PAGE_DOWN,
    K_DELETE,
    K_BACK_TAB,
    K_ALT_LEFT,
    K_ALT_RIGHT,
    K_WORD_LEFT,
    K_WORD_RIGHT,
    K_F1,
    K_F4,
    K_F10,
    K_HELP, /* Help, Do and Find are on DEC's keyboards */
    K_DO,
    K_FIND,
    K_CLICK,
    K_WHEEL_UP,
    K_WHEEL_DOWN,
    K_PASTE,
    K_PASTE_END, /* keyboard_read() keeps it to itself */
};

typedef struct {
    int code;
    bool alt;    /* Esc came just before the character, as it does when Alt is held */
    int y, x;    /* for the mouse: the cell under the pointer, from 0 */
    vh_str text; /* for K_PASTE: one line of UTF-8, valid until the next key is read */
} key_press;

/* True for a key that adds text to a line. */
static inline bool key_is_text(key_press key)
{
    return key.code == K_PASTE || (!key.alt && key.code >= ' ' && key.code != K_BACKSPACE);
}

#endif
