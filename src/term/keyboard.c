#include "term/keyboard.h"

#include "base/unicode.h"
#include "term/key_decode.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* How long to wait for the next byte. Only after Esc alone does the user notice the wait. */
enum { ESCAPE_MILLISECONDS = 50, SEQUENCE_MILLISECONDS = 500, PASTE_MILLISECONDS = 2000 };

enum {
    LONGEST_SEQUENCE = 1024,
    LONGEST_PASTE = 4096, /* in bytes; no reply or search has a use for more */
    MOST_BYTES_A_KEY = 5, /* a blank, and a character in UTF-8 */
    FIRST_AFTER_C1 = 0xA0,
};

#define PASTE_ON "\033[?2004h"
#define PASTE_OFF "\033[?2004l"
#define MOUSE_ON "\033[?1000h\033[?1006h"
#define MOUSE_OFF "\033[?1006l\033[?1000l"

/* Bytes are read one by one, so that what is typed ahead for the shell or an editor stays there. */
static char held[LONGEST_SEQUENCE];
static size_t held_count;

static char pasted[LONGEST_PASTE];

void keyboard_open(bool mouse)
{
    if (mouse && terminfo()->has_mouse)
        tty_set_reports(PASTE_ON MOUSE_ON, MOUSE_OFF PASTE_OFF);
    else if (terminfo()->is_ansi)
        tty_set_reports(PASTE_ON, PASTE_OFF);
}

static int escape_delay(void)
{
    const char *setting = getenv("ESCDELAY");
    char *end = NULL;
    long delay = setting ? strtol(setting, &end, 10) : -1;
    return delay >= 0 && delay <= INT_MAX && end != setting ? (int)delay : ESCAPE_MILLISECONDS;
}

/* False if no byte came in time, or there is no room for one. */
static bool hold_byte(int milliseconds)
{
    if (held_count == sizeof held || !tty_read_byte(milliseconds, &held[held_count]))
        return false;
    held_count++;
    return true;
}

/* Decodes one key. At least one byte must be held already, and more are read as needed. */
static key_press next_key(void)
{
    key_press key;
    size_t length;
    for (bool is_all = false;
         (length = key_decode(terminfo(), (vh_str){ held, held_count }, is_all, &key)) == 0;) {
        int delay = escape_delay();
        is_all = !hold_byte(held_count > 1 && delay < SEQUENCE_MILLISECONDS ? SEQUENCE_MILLISECONDS
                                                                            : delay);
    }
    held_count -= length;
    memmove(held, held + length, held_count);
    return key;
}

/* Reads to the end of a paste and makes one line of it. A run of line ends and tabs becomes a
 * blank, and other control characters and sequences are dropped. */
static vh_str read_paste(void)
{
    vh_buffer text = { 0 };
    bool needs_blank = false;
    while (held_count > 0 || hold_byte(PASTE_MILLISECONDS)) {
        key_press key = next_key();
        if (key.code == K_PASTE_END)
            break;
        needs_blank |= key.code == K_RETURN || key.code == K_TAB;
        bool is_control = key.code < ' ' || (key.code >= K_BACKSPACE && key.code < FIRST_AFTER_C1);
        if (is_control || text.length + MOST_BYTES_A_KEY > sizeof pasted)
            continue;
        vh_buffer_repeat(&text, ' ', needs_blank && text.length > 0);
        vh_utf8_add(&text, (uint32_t)key.code);
        needs_blank = false;
    }
    vh_str line = { pasted, text.length };
    if (text.length > 0)
        memcpy(pasted, text.data, text.length);
    vh_buffer_free(&text);
    return line;
}

bool keyboard_read(key_press *out)
{
    while (held_count > 0 || hold_byte(0)) {
        *out = next_key();
        if (out->code == K_PASTE)
            out->text = read_paste();
        if (out->code != K_UNKNOWN && out->code != K_PASTE_END)
            return true;
    }
    return false;
}
