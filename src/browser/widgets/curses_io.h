/* curses_io.h - curses: starting and stopping it, and the palette. */
#ifndef BROWSER_WIDGETS_CURSES_IO_H
#define BROWSER_WIDGETS_CURSES_IO_H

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

/* The attributes for a style of help text: VH_BOLD and the like. */
attr_t style_attributes(unsigned style);

#endif
