/* keyboard.h - the keys that a terminal can send. */
#ifndef TERM_KEYBOARD_H
#define TERM_KEYBOARD_H

#include "term/tty.h"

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
    K_MOUSE,
};

typedef struct {
    int code;
    bool alt; /* Esc came at the same instant, as it does from a key pressed with Alt */
} key_press;

/* True for a key that adds text to a line. */
static inline bool key_is_text(key_press key)
{
    return !key.alt && key.code >= ' ' && key.code != K_BACKSPACE;
}

#endif
