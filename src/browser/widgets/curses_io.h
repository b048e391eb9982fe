/* curses_io.h - curses: starting and stopping it, the palette, and reading keys and the mouse. */
#ifndef BROWSER_WIDGETS_CURSES_IO_H
#define BROWSER_WIDGETS_CURSES_IO_H

#include "term/tty.h"

#include <curses.h>

vh_status tui_screen_open(bool color, vh_error *error);
void tui_screen_close(void);

/* Leave the screen to another program, and come back to it at whatever size it then has. */
void tui_screen_leave(void);
void tui_screen_resume(void);

/* Takes the terminal's present size, and has the next refresh draw everything. */
void tui_screen_fit(void);

typedef enum {
    LOOK_PLAIN,
    LOOK_STRONG,
    LOOK_FAINT,
    LOOK_BAR,
    LOOK_LINK,
    LOOK_SELECTED, /* what the keys would act on */
    LOOK_MARKED,   /* the same, in a pane that does not have the keyboard */
    LOOK_MATCH,
    LOOK_THIS_MATCH,
    LOOK_TROUBLE,
} tui_look;

attr_t tui_attributes(tui_look look);

/* For VH_BOLD and the like. */
attr_t tui_style_attributes(unsigned style);

/* A key is a character, or one of these. Return is always '\r', and Backspace TTY_RUBOUT. */
#define NAMED(curses_key) (-(curses_key))

enum { KEY_ALT_LEFT = KEY_MAX - 4, KEY_ALT_RIGHT, KEY_WORD_LEFT, KEY_WORD_RIGHT };

typedef struct {
    int code;
    bool after_escape; /* Esc came at the same instant, as it does from a key pressed with Alt */
} tui_key;

/* False if no key is waiting. */
bool tui_screen_key(tui_key *out);

typedef struct {
    int y, x;
    int wheel; /* 1 for down, -1 for up, 0 for a click */
} tui_pointer;

/* After NAMED(KEY_MOUSE). False when there are no more. */
bool tui_screen_pointer(tui_pointer *out);

#endif
