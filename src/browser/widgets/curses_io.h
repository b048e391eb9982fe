/* curses_io.h - curses: starting and stopping it, the palette, and reading keys and the mouse. */
#ifndef BROWSER_WIDGETS_CURSES_IO_H
#define BROWSER_WIDGETS_CURSES_IO_H

#include "term/keyboard.h"
#include "term/tty.h"

#include <curses.h>

vh_status curses_open(bool color, vh_error *error);
void curses_close(void);

/* Leaves the screen to another program. */
void curses_leave(void);

/* Takes the screen back, at whatever size it now has. */
void curses_resume(void);

/* Takes the terminal's present size, and has the next refresh draw everything. */
void curses_fit(void);

typedef enum {
    LOOK_PLAIN,
    LOOK_STRONG,
    LOOK_FAINT,
    LOOK_BAR,
    LOOK_LINK,
    LOOK_SELECTED, /* what the keys would act on */
    LOOK_MARKED,   /* the selection of a pane that does not have the focus */
    LOOK_MATCH,
    LOOK_THIS_MATCH,
    LOOK_TROUBLE,
} text_look;

attr_t look_attributes(text_look look);

/* For VH_BOLD and the like. */
attr_t style_attributes(unsigned style);

/* False if no key is waiting. */
bool curses_read_key(key_press *out);

typedef struct {
    int y, x;
    int wheel; /* 1 for down, -1 for up, 0 for a click */
} mouse_event;

/* After K_MOUSE. False when there are no more. */
bool curses_read_mouse(mouse_event *out);

#endif
