#include "browser/widgets/curses_io.h"

#include "base/array.h"
#include "base/styled.h"
#include "term/messages.h"

#include <stdlib.h>

enum { ESCAPE_MILLISECONDS = 50, MANY_COLORS = 256 };

enum { USUAL = -1 }; /* the terminal's own colour */

/* Of 256 colours, these are mid-tones that stand out from black and white alike. */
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

enum { KEY_ALT_LEFT = KEY_MAX - 4, KEY_ALT_RIGHT, KEY_WORD_LEFT, KEY_WORD_RIGHT };

/* What emulators send whatever TERM says, so that PgDn works under TERM=vt100. */
static const struct {
    const char *sequence;
    int key;
} usual_keys[] = {
    { "\033[A", KEY_UP },
    { "\033[B", KEY_DOWN },
    { "\033[C", KEY_RIGHT },
    { "\033[D", KEY_LEFT },
    { "\033OA", KEY_UP },
    { "\033OB", KEY_DOWN },
    { "\033OC", KEY_RIGHT },
    { "\033OD", KEY_LEFT },
    { "\033[H", KEY_HOME },
    { "\033[F", KEY_END },
    { "\033[1~", KEY_HOME },
    { "\033[4~", KEY_END },
    { "\033[5~", KEY_PPAGE },
    { "\033[6~", KEY_NPAGE },
    { "\033[3~", KEY_DC },
    { "\033[Z", KEY_BTAB },
    { "\033OP", KEY_F(1) },
    { "\033OS", KEY_F(4) },
    { "\033[28~", KEY_F(1) },
    { "\033[1;3D", KEY_ALT_LEFT },
    { "\033[1;3C", KEY_ALT_RIGHT },
    { "\033[1;5D", KEY_WORD_LEFT },
    { "\033[1;5C", KEY_WORD_RIGHT },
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

static void start_keyboard(void)
{
    cbreak();
    noecho();
    nonl();
    tty_take();
    def_prog_mode();
    keypad(stdscr, true);
    nodelay(stdscr, true);
    typeahead(-1);
    if (!getenv("ESCDELAY"))
        set_escdelay(ESCAPE_MILLISECONDS);
    for (size_t i = 0; i < ARRAY_LENGTH(usual_keys); i++) {
        define_key(usual_keys[i].sequence, 0);
        define_key(usual_keys[i].sequence, usual_keys[i].key);
    }
    mouseinterval(0);
    mousemask(BUTTON1_PRESSED | BUTTON1_RELEASED | BUTTON4_PRESSED | BUTTON5_PRESSED, NULL);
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
    curses_fit();
}

void curses_fit(void)
{
    terminal_size size = tty_size();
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

static int named_key(int curses_key)
{
    static const int keys[][2] = {
        { KEY_UP, K_UP },
        { KEY_DOWN, K_DOWN },
        { KEY_LEFT, K_LEFT },
        { KEY_RIGHT, K_RIGHT },
        { KEY_HOME, K_HOME },
        { KEY_END, K_END },
        { KEY_PPAGE, K_PAGE_UP },
        { KEY_NPAGE, K_PAGE_DOWN },
        { KEY_DC, K_DELETE },
        { KEY_BTAB, K_BACK_TAB },
        { KEY_F(1), K_F1 },
        { KEY_F(4), K_F4 },
        { KEY_ALT_LEFT, K_ALT_LEFT },
        { KEY_ALT_RIGHT, K_ALT_RIGHT },
        { KEY_WORD_LEFT, K_WORD_LEFT },
        { KEY_WORD_RIGHT, K_WORD_RIGHT },
        { KEY_MOUSE, K_MOUSE },
    };
    for (size_t i = 0; i < ARRAY_LENGTH(keys); i++)
        if (keys[i][0] == curses_key)
            return keys[i][1];
    return K_UNKNOWN;
}

/* 0 if nothing is waiting. */
static int next_code(void)
{
    static mbstate_t state;
    for (int got; (got = getch()) != ERR;) {
        wchar_t character;
        if (got == KEY_ENTER || got == '\n')
            return '\r';
        if (got == KEY_BACKSPACE || got == '\b')
            return K_BACKSPACE;
        if (got >= KEY_MIN)
            return named_key(got);
        if (tty_decode_key(&state, (char)got, &character))
            return (int)character;
    }
    return 0;
}

/* The tail of a sequence that curses does not know must not be taken for typing. */
static void skip_sequence(void)
{
    int code = next_code();
    while (code >= ' ' && code < '@')
        code = next_code();
}

bool curses_read_key(key_press *out)
{
    for (;;) {
        int code = next_code();
        int next = code == K_ESCAPE ? next_code() : 0;
        if (next != '[') {
            *out = (key_press){ next ? next : code, next != 0 };
            return code != 0;
        }
        skip_sequence();
    }
}

bool curses_read_mouse(mouse_event *out)
{
    for (MEVENT event; getmouse(&event) == OK;) {
        int wheel = !!(event.bstate & BUTTON5_PRESSED) - !!(event.bstate & BUTTON4_PRESSED);
        *out = (mouse_event){ event.y, event.x, wheel };
        if (wheel || event.bstate & BUTTON1_PRESSED)
            return true;
    }
    return false;
}
