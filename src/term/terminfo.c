/* terminfo.c - copies what vmshelp needs out of terminfo. It stands alone because <term.h> defines
 * hundreds of everyday words, such as `lines`, as macros. */
#include "term/terminfo.h"

#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <term.h>
#include <unistd.h>

/* Leaves out delays such as "$<2>". The terminals that need them have flow control too. */
static void copy_code(terminal_code out, const char *code)
{
    size_t length = 0;
    if (!code || strlen(code) >= MOST_CODE_BYTES)
        return;
    for (; *code; code++) {
        if (strncmp(code, "$<", 2) == 0 && strchr(code, '>'))
            code = strchr(code, '>');
        else
            out[length++] = *code;
    }
}

/* Standout stands in for a style that the terminal lacks. */
static void copy_styles(style_codes *out)
{
    const char *standout = enter_standout_mode;
    if (!exit_attribute_mode && !exit_standout_mode)
        return;
    bool ends_all = exit_attribute_mode != NULL;
    copy_code(out->plain, ends_all ? exit_attribute_mode : exit_standout_mode);
    copy_code(out->bold, ends_all && enter_bold_mode ? enter_bold_mode : standout);
    copy_code(out->underline, ends_all && enter_underline_mode ? enter_underline_mode : standout);
    copy_code(out->reverse, ends_all && enter_reverse_mode ? enter_reverse_mode : standout);
}

static void copy_keys(terminfo_entry *entry)
{
    for (size_t i = 0; strnames[i] && entry->key_count < MOST_TERMINFO_KEYS; i++) {
        terminfo_key *key = &entry->keys[entry->key_count];
        key->name = strnames[i];
        if (key->name[0] == 'k')
            copy_code(key->code, tigetstr(strnames[i]));
        entry->key_count += key->code[0] != '\0';
    }
}

static void copy_entry(terminfo_entry *entry)
{
    const char *name = getenv("TERM");
    entry->addresses_cursor = cursor_address && clear_screen;
    entry->is_ansi = cursor_address && strncmp(cursor_address, "\033[", 2) == 0;
    entry->has_mouse = entry->is_ansi && (key_mouse || (name && strstr(name, "xterm")));
    entry->height = lines;
    entry->width = columns;
    copy_styles(&entry->styles);
    copy_keys(entry);
}

const terminfo_entry *terminfo(void)
{
    enum { FOUND = 1 }; /* setupterm() says so even of a printing terminal, which it refuses */
    static terminfo_entry entry;
    static bool is_read;
    if (is_read)
        return &entry;
    is_read = true;

    int outcome = 0;
    TERMINAL *earlier = set_curterm(NULL);
    if (setupterm(NULL, STDOUT_FILENO, &outcome) == OK)
        copy_entry(&entry);
    entry.is_known = outcome == FOUND;
    TERMINAL *probe = set_curterm(earlier);
    if (probe)
        del_curterm(probe);
    return &entry;
}

bool terminal_addresses_cursor(void)
{
    return terminfo()->addresses_cursor;
}
