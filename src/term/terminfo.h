/* terminfo.h - what TERM promises. */
#ifndef TERM_TERMINFO_H
#define TERM_TERMINFO_H

#include <stdbool.h>

/* False if TERM is unset or unknown, or the terminal cannot address the cursor. */
bool terminal_addresses_cursor(void);

#endif
