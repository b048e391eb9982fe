/* terminfo.c - what TERM promises. It stands alone because <term.h> defines hundreds of everyday
 * words, such as `lines`, as macros. */
#include "term/terminfo.h"

#include <curses.h>
#include <term.h>
#include <unistd.h>

bool terminal_addresses_cursor(void)
{
    int problem;
    TERMINAL *earlier = set_curterm(NULL);
    bool usable = setupterm(NULL, STDOUT_FILENO, &problem) == OK && cursor_address && clear_screen;
    TERMINAL *probe = set_curterm(earlier);
    if (probe)
        del_curterm(probe);
    return usable;
}
