/* terminfo.h - what TERM promises. */
#ifndef TERM_TERMINFO_H
#define TERM_TERMINFO_H

#include <stdbool.h>
#include <stddef.h>

enum { MOST_CODE_BYTES = 32, MOST_TERMINFO_KEYS = 160 };

/* Bytes that a terminal sends or obeys, as a C string. It is empty if the terminal lacks them. */
typedef char terminal_code[MOST_CODE_BYTES];

typedef struct {
    terminal_code bold, underline, reverse;
    terminal_code plain; /* ends every style */
} style_codes;

typedef struct {
    const char *name; /* terminfo's, such as "kcuu1" */
    terminal_code code;
} terminfo_key;

typedef struct {
    bool is_known;
    bool addresses_cursor;
    bool is_ansi; /* like a VT100, it ignores any "Esc [" sequence that it does not know */
    bool has_mouse;
    int height, width; /* below 1 if unknown */
    style_codes styles;
    terminfo_key keys[MOST_TERMINFO_KEYS];
    size_t key_count;
} terminfo_entry;

/* Reads the entry for TERM on the first call. It is all zeros if TERM is unset or unknown. */
const terminfo_entry *terminfo(void);

/* False if TERM is unset or unknown, or the terminal cannot address the cursor. */
bool terminal_addresses_cursor(void);

#endif
