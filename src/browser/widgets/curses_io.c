#include "browser/widgets/curses_io.h"

#include "base/array.h"
#include "base/styled.h"
#include "term/messages.h"
#include "term/print.h"
#include "term/terminfo.h"

#include <unistd.h>

enum { MANY_COLORS = 256 };

enum { USUAL = -1 }; /* the terminal's own colour */

/* Mid-tones of the 256-colour palette, which stand out from black and white alike. */
enum { BLUE = 32, GREY = 244, RED = 167, BLACK = 16, YELLOW = 222, ORANGE = 214 };

static const struct look {
    attr_t without_color, with_color;
    short few[2], many[2]; /* foreground and background */
} looks[] = {
    /* clang-format off */
    [LOOK_PLAIN] =      { A_NORMAL,    A_NORMAL,  { USUAL, USUAL },      { USUAL, USUAL } },
    [LOOK_STRONG] =     { A_BOLD,      A_BOLD,    { USUAL, USUAL },      { USUAL, USUAL } },
    [LOOK_FAINT] =      { A_NORMAL,    A_NORMAL,  { USUAL, USUAL },      { GREY, USUAL } },
    [LOOK_BAR] =        { A_REVERSE,   A_REVERSE, { USUAL, USUAL },      { USUAL, USUAL } },
    [LOOK_LINK] =       { A_UNDERLINE, A_NORMAL,  { COLOR_CYAN, USUAL }, { BLUE, USUAL } },
    [LOOK_SELECTED] =   { A_REVERSE,   A_REVERSE, { COLOR_CYAN, USUAL }, { BLUE, USUAL } },
    [LOOK_TROUBLE] =    { A_BOLD,      A_BOLD,    { COLOR_RED, USUAL },  { RED, USUAL } },
    [LOOK_MARKED] =     { A_BOLD | A_UNDERLINE, A_BOLD, { COLOR_CYAN, USUAL }, { BLUE, USUAL } },
    [LOOK_MATCH] =      { A_REVERSE, A_NORMAL, { COLOR_BLACK, COLOR_YELLOW }, { BLACK, YELLOW } },
    [LOOK_THIS_MATCH] = { A_REVERSE | A_BOLD | A_UNDERLINE, A_UNDERLINE,
                          { COLOR_BLACK, COLOR_YELLOW }, { BLACK, ORANGE } },
    /* clang-format on */
};

static SCREEN *screen;
static bool colored;

static void start_palette(void)
{
    for (size_t i = 1; i < ARRAY_LENGTH(looks); i++) {
        const short *colors = COLORS == MANY_COLORS ? looks[i].many : looks[i].few;
        init_pair((short)i, colors[0], colors[1]);
    }
}

/* Curses reads no keys, but its keypad() makes the terminal send what terminfo lists. That also
 * turns the keypad's digits and signs into function keys, and "Esc >" turns them back. */
static void take_keyboard(void)
{
    tty_take();
    if (terminfo()->is_ansi)
        tty_send("\033>");
}

static void start_keyboard(void)
{
    cbreak();
    noecho();
    nonl();
    typeahead(-1);
    keypad(stdscr, true);
    take_keyboard();
    def_prog_mode();
}

vh_status curses_open(bool color, vh_error *error)
{
    screen = newterm(NULL, stdout, stdin);
    if (!screen)
        return vh_fail(error, MSG_NO_TERMINAL);
    colored = color && has_colors() && start_color() == OK && use_default_colors() == OK;
    if (colored)
        start_palette();
    start_keyboard();
    idlok(stdscr, true);
    curses_fit();
    return VH_OK;
}

void curses_close(void)
{
    endwin();
    delscreen(screen);
}

void curses_leave(void)
{
    endwin();
}

void curses_resume(void)
{
    if (!isendwin())
        endwin();
    erase();
    refresh();
    take_keyboard();
    curses_fit();
}

void curses_fit(void)
{
    terminal_size size = terminal_size_of(STDOUT_FILENO);
    resize_term(size.height, size.width);
    clearok(curscr, true);
}

attr_t look_attributes(text_look look)
{
    return colored ? looks[look].with_color | (attr_t)COLOR_PAIR(look) : looks[look].without_color;
}

attr_t style_attributes(unsigned style)
{
    return (style & VH_BOLD ? A_BOLD : 0) | (style & VH_UNDERLINE ? A_UNDERLINE : 0) |
           (style & VH_REVERSE ? A_REVERSE : 0);
}
