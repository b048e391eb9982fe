/* session.h - HELP at a terminal: the full-screen browser and the line mode. */
#ifndef SESSION_SESSION_H
#define SESSION_SESSION_H

#include "help/dialogue.h"
#include "help/search/pattern.h"
#include "session/warnings.h"
#include "term/print.h"

typedef struct {
    vh_dialogue *dialogue;
    vh_str request;   /* the words of the command line */
    bool fixed_width; /* --width was given, so the layout does not follow the terminal */
    bool page;        /* the line mode clears the screen and pauses */
    bool scroll;      /* /PAGE=SCROLL: the line mode pauses, but does not clear the screen */
    bool color;
    bool without_mouse; /* the browser leaves the mouse to the terminal, for selecting text */
    bool suspend;       /* Ctrl-Z suspends instead of leaving */
    bool wrap;          /* the browser wraps long lines instead of scrolling sideways */

    const char *search; /* /SEARCH: what to look for in the first page, in UTF-8; or NULL */
    vh_pattern_options search_options;
    bool highlight;
    uint8_t highlight_style; /* VH_BOLD and the like; 0 for the browser's own choice */

    /* For the line mode under /OUTPUT: where displays go instead of the screen, or NULL. */
    const vh_sink *output;

    /* The warnings of the dialogue's search list gather here, and the session shows them. */
    held_warnings *warnings;

    /* Hears of each request that ended in "Sorry". */
    void (*on_miss)(vh_dialogue *dialogue);
} session_options;

/* Runs the browser until the user leaves. Standard input and output must be a terminal. */
vh_status run_browser(const session_options *options, vh_error *error);

/* Runs the line mode until the user leaves. Standard input and output must be a terminal. */
vh_status run_line_mode(const session_options *options, vh_error *error);

#endif
