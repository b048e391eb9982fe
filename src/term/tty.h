/* tty.h - the terminal's modes and signals, for both the browser and the line mode.
 *
 * A signal handler only leaves a note; tty_wait() turns it into an event. A process has
 * one terminal and one set of handlers, so this state is static. */
#ifndef TERM_TTY_H
#define TERM_TTY_H

#include "base/status.h"

#include <stdbool.h>

enum { TTY_FOREVER = -1 };

typedef enum {
    TTY_TIMEOUT,
    TTY_INPUT,
    TTY_OTHER_INPUT, /* on the caller's own descriptor */
    TTY_INTERRUPT,
    TTY_RESIZE,
    TTY_STOP,     /* the caller tidies the screen, then calls tty_stop() */
    TTY_CONTINUE, /* after a stop that gave no warning: the modes and the screen may be anyone's */
    TTY_END,      /* a fatal signal, or the terminal has gone; every later wait says so too */
} tty_event;

/* Notes the terminal's modes, catches signals, and sets the locale. */
vh_status tty_open(vh_error *error);

/* Puts modes and handlers back. If a fatal signal came, the process now dies of it. */
void tty_close(void);

/* Sets what tty_take() sends to turn on the terminal's reports, such as those of the mouse, and
 * what tty_release() sends to turn them off. The strings are not copied. */
void tty_set_reports(const char *on, const char *off);

/* Sends a control sequence now, after anything that is waiting in stdout. */
void tty_send(const char *sequence);

/* Makes keys arrive one by one and unechoed, Ctrl-C and Ctrl-Z among them. */
void tty_take(void);

/* Goes back to the modes that the terminal had at first. */
void tty_release(void);

/* While interrupts are allowed, Ctrl-C is not a key but makes tty_interrupted() true. */
void tty_allow_interrupt(bool allow);

/* True if the work in hand should end: after Ctrl-C, once, or after a fatal signal. */
bool tty_interrupted(void);

/* Waits for input or a signal. `other` is a further descriptor to watch, or -1. */
tty_event tty_wait(int other, int milliseconds);

/* Reads a byte of input. False if none came in time, or the terminal has gone. */
bool tty_read_byte(int milliseconds, char *out);

/* Does what Ctrl-Z does in Unix: the whole job is asked to stop, and TTY_STOP follows. */
void tty_request_stop(void);

/* Stops the process, and returns when the job is continued, with the terminal released. */
void tty_stop(void);

/* Lends the terminal to a program, found on PATH, and returns with it released. `name` stands for
 * the program in messages. */
vh_status tty_run(const char *name, const char *const argv[], vh_error *error);

/* True if a program, run out of sight, succeeds. */
bool program_succeeds(const char *const argv[]);

#endif
