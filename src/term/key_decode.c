/* key_decode.c - TERM is often wrong about the keyboard, so the grammar of ECMA-48 says where a
 * sequence ends, and tables only say what it means.
 *
 * "Esc [ 1 5 ; 2 ~" is an introducer, some parameters and a final byte. No table has it, so all
 * seven bytes are one K_UNKNOWN and none is taken for typing. Terminfo alone is asked about the
 * terminals from before that standard, such as a Wyse 50, whose F1 is "Ctrl-A @ Return". */
#include "term/key_decode.h"

#include "base/array.h"

#include <string.h>
#include <wchar.h>

enum { INCOMPLETE = 0, EIGHT_BIT_CSI = 0x9B, EIGHT_BIT_SS3 = 0x8F };

typedef struct {
    const char *text;
    int code;
} known_key;

/* What follows Esc on DEC's terminals and on emulators, whatever TERM says. */
static const known_key usual_keys[] = {
    /* clang-format off */
    { "[A", K_UP },      { "OA", K_UP },      { "[B", K_DOWN },    { "OB", K_DOWN },
    { "[C", K_RIGHT },   { "OC", K_RIGHT },   { "[D", K_LEFT },    { "OD", K_LEFT },
    { "[H", K_HOME },    { "OH", K_HOME },    { "[1~", K_HOME },   { "[7~", K_HOME },
    { "[F", K_END },     { "OF", K_END },     { "[4~", K_END },    { "[8~", K_END },
    { "[5~", K_PAGE_UP },        { "[6~", K_PAGE_DOWN },      { "[Z", K_BACK_TAB },
    { "[3~", K_DELETE },         { "[P", K_DELETE },
    { "[200~", K_PASTE },        { "[201~", K_PASTE_END },
    { "[1;3D", K_ALT_LEFT },     { "[1;9D", K_ALT_LEFT },
    { "[1;3C", K_ALT_RIGHT },    { "[1;9C", K_ALT_RIGHT },
    { "[1;5D", K_WORD_LEFT },    { "Od", K_WORD_LEFT },
    { "[1;5C", K_WORD_RIGHT },   { "Oc", K_WORD_RIGHT },
    { "OP", K_F1 },      { "[11~", K_F1 },    { "OS", K_F4 },      { "[14~", K_F4 },
    { "[21~", K_F10 },   { "[28~", K_HELP },  { "[29~", K_DO },

    /* The keypad in application mode */
    { "Op", '0' }, { "Oq", '1' }, { "Or", '2' }, { "Os", '3' }, { "Ot", '4' },
    { "Ou", '5' }, { "Ov", '6' }, { "Ow", '7' }, { "Ox", '8' }, { "Oy", '9' },
    { "Oj", '*' }, { "Ok", '+' }, { "Ol", ',' }, { "Om", '-' }, { "On", '.' },
    { "Oo", '/' }, { "OX", '=' }, { "OI", K_TAB }, { "OM", K_RETURN },
    /* clang-format on */
};

/* The keys that vmshelp uses, by the names that terminfo gives them. */
static const known_key terminfo_keys[] = {
    { "kcuu1", K_UP },     { "kcud1", K_DOWN },    { "kcub1", K_LEFT },  { "kcuf1", K_RIGHT },
    { "khome", K_HOME },   { "kend", K_END },      { "kpp", K_PAGE_UP }, { "knp", K_PAGE_DOWN },
    { "kdch1", K_DELETE }, { "kcbt", K_BACK_TAB }, { "kent", K_RETURN }, { "kf1", K_F1 },
    { "kf4", K_F4 },       { "kf10", K_F10 },      { "khlp", K_HELP },   { "kfnd", K_FIND },
};

static int code_among(const known_key *keys, size_t count, vh_str text)
{
    for (size_t i = 0; i < count; i++)
        if (vh_str_equal(text, vh_str_of(keys[i].text)))
            return keys[i].code;
    return K_UNKNOWN;
}

static int code_of(const terminfo_key *key)
{
    return code_among(terminfo_keys, ARRAY_LENGTH(terminfo_keys), vh_str_of(key->name));
}

/* Characters */

static size_t decode_character(vh_str bytes, bool is_all, key_press *out)
{
    mbstate_t state = { 0 };
    wchar_t character = 0;
    size_t length = mbrtowc(&character, bytes.data, bytes.length, &state);
    if (length == (size_t)-2 && !is_all)
        return INCOMPLETE;
    if (length == 0 || length > bytes.length)
        return 1;
    out->code = character == '\n' ? K_RETURN : character == '\b' ? K_BACKSPACE : (int)character;
    return length;
}

/* In some encodings, the byte of an 8-bit control starts a character instead. */
static bool is_eight_bit_control(vh_str bytes, unsigned char control)
{
    key_press key = { .code = control };
    return (unsigned char)bytes.data[0] == control &&
           decode_character(vh_str_head(bytes, 1), false, &key) == 1 && key.code == control;
}

/* The mouse */

static void set_mouse(key_press *out, int button, int x, int y)
{
    enum { LEFT = 0, WHEEL_UP = 64, WHEEL_DOWN = 65, SHIFT_ALT_AND_CONTROL = 4 | 8 | 16 };
    button &= ~SHIFT_ALT_AND_CONTROL;
    *out = (key_press){ K_UNKNOWN, .y = y - 1, .x = x - 1 };
    if (button == LEFT)
        out->code = K_CLICK;
    if (button == WHEEL_UP || button == WHEEL_DOWN)
        out->code = button == WHEEL_UP ? K_WHEEL_UP : K_WHEEL_DOWN;
}

/* Takes "button;x;y". */
static void decode_mouse_press(vh_str parameters, key_press *out)
{
    uint64_t values[3];
    for (size_t i = 0; i < ARRAY_LENGTH(values); i++)
        if (!vh_str_number(vh_str_split(&parameters, ";"), UINT16_MAX, &values[i]))
            return;
    set_mouse(out, (int)values[0], (int)values[1], (int)values[2]);
}

/* The older report is "M" and then a byte each for the button, x and y, counted from a blank. */
static size_t decode_old_mouse(vh_str body, bool is_all, key_press *out)
{
    enum { LENGTH = 4 };
    const unsigned char *report = (const unsigned char *)body.data;
    if (body.length < LENGTH)
        return is_all ? body.length : INCOMPLETE;
    set_mouse(out, report[1] - ' ', report[2] - ' ', report[3] - ' ');
    return LENGTH;
}

/* Sequences */

/* The Linux console has keys such as "Esc [ [ A", and rxvt ends some keys with a dollar sign. */
static size_t count_parameters(vh_str body)
{
    size_t count = vh_str_starts(body, VH_STR("["));
    while (count < body.length && body.data[count] >= ' ' && body.data[count] < '@' &&
           body.data[count] != '$')
        count++;
    return count;
}

/* Only TERM can tell a VT220's Find from the Home of most emulators: both are "Esc [ 1 ~". */
static int code_of_sequence(const terminfo_entry *terminal, char kind, vh_str body)
{
    terminal_code whole = { K_ESCAPE, kind };
    if (body.length + 2 >= sizeof whole)
        return K_UNKNOWN;
    memcpy(whole + 2, body.data, body.length);
    int code = code_among(usual_keys, ARRAY_LENGTH(usual_keys), vh_str_of(whole + 1));
    for (const terminfo_key *key = terminal->keys; key < terminal->keys + terminal->key_count;
         key++)
        if (strcmp(key->code, whole) == 0 && (code == K_UNKNOWN || code_of(key) == K_FIND))
            code = code_of(key);
    return code;
}

/* `kind` is '[' or 'O', and the body of the sequence is at the byte `start`. */
static size_t decode_sequence(const terminfo_entry *terminal, char kind, vh_str bytes, size_t start,
                              bool is_all, key_press *out)
{
    vh_str body = vh_str_from(bytes, start);
    if (kind == '[' && terminal->has_mouse && vh_str_starts(body, VH_STR("M"))) {
        size_t length = decode_old_mouse(body, is_all, out);
        return length == INCOMPLETE ? INCOMPLETE : start + length;
    }
    size_t count = count_parameters(body);
    if (count == body.length)
        return is_all ? bytes.length : INCOMPLETE;
    unsigned char final = (unsigned char)body.data[count];
    if (final < ' ' || final > '~')
        return start + count; /* a key of its own, such as Ctrl-C, has cut the sequence short */
    if (body.data[0] == '<' && final == 'M')
        decode_mouse_press(vh_str_from(vh_str_head(body, count), 1), out);
    else
        out->code = code_of_sequence(terminal, kind, vh_str_head(body, count + 1));
    return start + count + 1;
}

/* Recognises a terminal's late answer to another program, such as "Esc ] 11;rgb:0/0/0 Bell". If the
 * bytes start with one, *length is its length, or INCOMPLETE. */
static bool is_control_string(vh_str bytes, bool is_all, size_t *length)
{
    if (!vh_str_starts_one_of(vh_str_from(bytes, 1), "]P_^X"))
        return false;
    size_t end = 2;
    while (end < bytes.length && (unsigned char)bytes.data[end] >= ' ')
        end++;
    vh_str rest = vh_str_from(bytes, end);
    *length = INCOMPLETE;
    if (vh_str_starts(rest, VH_STR("\a")) || vh_str_starts(rest, VH_STR("\033\\")))
        *length = end + (rest.data[0] == '\a' ? 1 : 2);
    return *length != INCOMPLETE || (!is_all && vh_str_starts(VH_STR("\033"), rest));
}

/* False if the bytes are none of terminfo's keys; otherwise *length is the key's, or INCOMPLETE. */
static bool is_terminfo_key(const terminfo_entry *terminal, vh_str bytes, bool is_all,
                            size_t *length, key_press *out)
{
    bool may_be_one = false;
    *length = INCOMPLETE;
    for (const terminfo_key *key = terminal->keys; key < terminal->keys + terminal->key_count;
         key++) {
        vh_str code = vh_str_of(key->code);
        may_be_one |= !is_all && code.length > bytes.length && vh_str_starts(code, bytes);

        /* Backspace, and a control key that is also listed as Suspend or the like, stay as usual.
         */
        if (!vh_str_starts(bytes, code) ||
            (code.length == 1 && (code.data[0] == '\b' || code_of(key) == K_UNKNOWN)))
            continue;
        if (out->code == K_UNKNOWN) {
            out->code = code_of(key);
            *length = code.length;
        }
    }
    return may_be_one || *length != INCOMPLETE;
}

static size_t decode_after_escape(vh_str bytes, bool is_all, key_press *out)
{
    size_t length;
    if (bytes.length == 1 && !is_all)
        return INCOMPLETE;
    if (bytes.length == 1 || bytes.data[1] == K_ESCAPE) {
        out->code = K_ESCAPE;
        return 1;
    }
    if (is_control_string(bytes, is_all, &length))
        return length;
    length = decode_character(vh_str_from(bytes, 1), is_all, out);
    out->alt = true;
    return length == INCOMPLETE ? INCOMPLETE : 1 + length;
}

size_t key_decode(const terminfo_entry *terminal, vh_str bytes, bool is_all, key_press *out)
{
    *out = (key_press){ .code = K_UNKNOWN };
    bool is_just_alt = is_all && bytes.length == 2;
    if (!is_just_alt &&
        (vh_str_starts(bytes, VH_STR("\033[")) || vh_str_starts(bytes, VH_STR("\033O"))))
        return decode_sequence(terminal, bytes.data[1], bytes, 2, is_all, out);
    if (is_eight_bit_control(bytes, EIGHT_BIT_CSI))
        return decode_sequence(terminal, '[', bytes, 1, is_all, out);
    if (is_eight_bit_control(bytes, EIGHT_BIT_SS3))
        return decode_sequence(terminal, 'O', bytes, 1, is_all, out);

    size_t length;
    if (is_terminfo_key(terminal, bytes, is_all, &length, out))
        return length;
    if (bytes.data[0] == K_ESCAPE)
        return decode_after_escape(bytes, is_all, out);
    return decode_character(bytes, is_all, out);
}
