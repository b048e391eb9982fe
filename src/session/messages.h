/* messages.h - what the browser and the line mode both say. */
#ifndef SESSION_MESSAGES_H
#define SESSION_MESSAGES_H

/* The pause and the echo of Ctrl-Z are worded as on VMS. */
#define SAY_PAUSE "Press RETURN to continue ... "
#define SAY_EXIT " Exit "

#define SAY_NEAREST "Nearest topics:"
#define SAY_BEST "Topics that have these words:"
#define SAY_TOP_LEVEL "At the top level:"
#define SAY_MANUAL "There is a manual page for %s: %s opens it."
#define SAY_FILE "To read a file:"
#define SAY_NO_FILE "There is no file called %s either."
#define SAY_MISSING_LIBRARY "The user library %s is missing."
#define SAY_HOW_TO_LEAVE "To leave, press %s."
#define SAY_MORE_CHOICES "(%zu more)"
#define SAY_MORE_FLAWS "There are %zu warnings in all; vmshelp --check FILE lists them"

#endif
