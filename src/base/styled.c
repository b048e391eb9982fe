#include "base/styled.h"

#include "base/array.h"
#include "base/encoding.h"
#include "base/scan.h"
#include "base/unicode.h"

#include <stdlib.h>

enum {
    SHIFT_OUT = 0x0E,
    SHIFT_IN = 0x0F,
    ESCAPE = 0x1B,
    DELETE = 0x7F,
    NEXT_LINE = 0x85,
    CSI = 0x9B,
    FIRST_LATIN1 = 0xA0,
    FIRST_GRAPHIC = '_',
};

/* DEC Special Graphics, for the characters from '_' to '~'. */
static const uint16_t graphics[] = {
    0x0020, 0x25C6, 0x2592, 0x2409, 0x240C, 0x240D, 0x240A, 0x00B0, 0x00B1, 0x2424, 0x240B,
    0x2518, 0x2510, 0x250C, 0x2514, 0x253C, 0x23BA, 0x23BB, 0x2500, 0x23BC, 0x23BD, 0x251C,
    0x2524, 0x2534, 0x252C, 0x2502, 0x2264, 0x2265, 0x03C0, 0x2260, 0x00A3, 0x00B7,
};

/* The parameters of "select graphic rendition" that count. Blinking is shown as bold. */
static const struct {
    uint8_t parameter, set, clear;
} renditions[] = {
    { 0, 0, UINT8_MAX },   { 1, VH_BOLD, 0 },  { 4, VH_UNDERLINE, 0 },  { 5, VH_BOLD, 0 },
    { 7, VH_REVERSE, 0 },  { 22, 0, VH_BOLD }, { 24, 0, VH_UNDERLINE }, { 25, 0, VH_BOLD },
    { 27, 0, VH_REVERSE }, { 6, VH_BOLD, 0 },  { 21, VH_UNDERLINE, 0 },
};

typedef struct {
    uint32_t character;
    uint8_t style;
} cell;

/* One line of paper, on which the print head can go back. */
typedef struct {
    vh_pen *pen;
    VH_ARRAY(cell) cells;
    size_t head;
    bool has_moved; /* off the line or along it, so the next character starts a word */
    bool failed;
} paper;

static bool is_control(uint32_t character)
{
    return character < ' ' || (character >= DELETE && character < FIRST_LATIN1);
}

bool vh_is_plain(vh_str bytes)
{
    return vh_skip_plain(bytes, 0) == bytes.length;
}

static bool is_space(uint32_t character)
{
    return character == ' ' || character == '\t';
}

static bool is_blank_or_rule(uint32_t character)
{
    return character == ' ' || character == '_';
}

static void overstrike(cell *under, cell over)
{
    if (over.character == ' ')
        return;
    if (under->character == over.character)
        over.style |= VH_BOLD;
    else if (under->character == '_' || (over.character == '_' && under->character != ' '))
        over.style |= VH_UNDERLINE;
    if (over.character != '_' || is_blank_or_rule(under->character))
        under->character = over.character;
    under->style |= over.style;
}

static void put_cell(paper *line, cell next)
{
    line->has_moved = false;
    if (line->head < line->cells.count)
        overstrike(&line->cells.items[line->head++], next);
    else if (vh_array_push(&line->cells, next))
        line->head++;
    else
        line->failed = true;
}

static void strike(paper *line, uint32_t character)
{
    const vh_pen *pen = line->pen;
    if (pen->draws_lines[pen->shifted] && character >= FIRST_GRAPHIC && character < DELETE)
        character = graphics[character - FIRST_GRAPHIC];
    if (line->has_moved && line->head > 0 && !is_space(character) &&
        !is_space(line->cells.items[line->head - 1].character))
        put_cell(line, (cell){ ' ', 0 });
    put_cell(line, (cell){ character, pen->style });
}

/* After a carriage return, text that only repeats or underlines the line is struck over it. Any
 * other would hide words, so it goes on after a blank. */
static void return_carriage(paper *line, vh_str rest)
{
    for (size_t i = 0; i < line->cells.count && rest.length > 0; i++) {
        uint32_t over = vh_utf8_next(&rest), under = line->cells.items[i].character;
        if (over == '\r')
            break;
        if (over != under && !is_blank_or_rule(over) && !is_blank_or_rule(under)) {
            line->head = line->cells.count;
            strike(line, ' ');
            return;
        }
    }
    line->head = 0;
}

/* An empty parameter has its usual value. One that is too large, or no number, means nothing. */
static size_t number_or(vh_str parameter, size_t usual)
{
    uint64_t number = usual;
    bool fits = parameter.length == 0 || vh_str_number(parameter, UINT16_MAX, &number);
    return fits ? (size_t)number : UINT16_MAX;
}

/* After 38, 48 or 58 comes a colour: 5 and a number, or 2 and three. They are not renditions. */
static size_t colour_size(uint64_t parameter, vh_str following)
{
    enum { TEXT_COLOUR = 38, BACKGROUND_COLOUR = 48, UNDERLINE_COLOUR = 58, BY_NUMBER = 5 };
    if (parameter != TEXT_COLOUR && parameter != BACKGROUND_COLOUR && parameter != UNDERLINE_COLOUR)
        return 0;
    return number_or(vh_str_split(&following, ";"), 0) == BY_NUMBER ? 2 : 4;
}

/* An empty parameter is 0, even at the end. A colon gives a parameter details of its own, and of
 * those only "4:0" matters, which ends underlining. */
static void select_rendition(vh_pen *pen, vh_str parameters)
{
    enum { NO_UNDERLINE = 24 };
    size_t to_skip = 0;
    for (bool has_more = true; has_more;) {
        has_more = vh_str_find(parameters, ";") < parameters.length;
        vh_str whole = vh_str_split(&parameters, ";"), details = whole;
        uint64_t parameter = number_or(vh_str_split(&details, ":"), 0);
        if (to_skip > 0) {
            to_skip--;
            continue;
        }
        if (details.length == 0)
            to_skip = colour_size(parameter, parameters);
        else if (vh_str_equal(whole, VH_STR("4:0")))
            parameter = NO_UNDERLINE;
        for (size_t i = 0; i < ARRAY_LENGTH(renditions); i++)
            if (renditions[i].parameter == parameter)
                pen->style = (uint8_t)((pen->style & ~renditions[i].clear) | renditions[i].set);
    }
}

/* A move to the right leaves blanks, if it stays on a screen. Any other move only parts words. */
static void move_cursor(paper *line, char final, vh_str parameters)
{
    enum { WIDEST_SCREEN = 132 };
    size_t first = vh_max(number_or(vh_str_split(&parameters, ";"), 1), 1), column = 0;
    if (final == 'C' || final == 'a')
        column = line->head + first;
    else if (final == 'G' || final == '`')
        column = first - 1;
    else if (final == 'H' || final == 'f')
        column = vh_max(number_or(parameters, 1), 1) - 1;
    if (column <= line->head || column >= WIDEST_SCREEN) {
        line->has_moved = true;
        return;
    }
    while (line->head < column && !line->failed)
        put_cell(line, (cell){ ' ', 0 });
}

static vh_str take_range(vh_str *rest, char first, char last, size_t most)
{
    size_t count = 0;
    while (count < rest->length && count < most && rest->data[count] >= first &&
           rest->data[count] <= last)
        count++;
    vh_str taken = vh_str_head(*rest, count);
    *rest = vh_str_from(*rest, count);
    return taken;
}

/* A sequence with other signs among its numbers is some terminal's own. */
static void take_control_sequence(paper *line, vh_str *rest)
{
    vh_str parameters = take_range(rest, '0', ';', SIZE_MAX);
    bool is_standard = take_range(rest, ' ', '?', SIZE_MAX).length == 0;
    vh_str final = take_range(rest, '@', '~', 1);
    if (is_standard && vh_str_equal(final, VH_STR("m")))
        select_rendition(line->pen, parameters);
    else if (is_standard && vh_str_find(final, "ABCDEFGHIZ`adef") < final.length)
        move_cursor(line, final.data[0], parameters);
}

/* A control string, such as a window title, runs to a bell or to the next escape. One that never
 * ends is left as text. */
static void take_control_string(vh_str *rest)
{
    size_t end = vh_str_find(*rest, "\a\033");
    if (end < rest->length)
        *rest = vh_str_from(*rest, end);
}

static void take_escape_sequence(paper *line, vh_str *rest)
{
    vh_str middle = take_range(rest, ' ', '/', SIZE_MAX);
    vh_str final = take_range(rest, '0', '~', 1);
    if (vh_str_equal(middle, VH_STR("(")) || vh_str_equal(middle, VH_STR(")")))
        line->pen->draws_lines[middle.data[0] == ')'] = vh_str_equal(final, VH_STR("0"));
    else if (middle.length == 0 && vh_str_equal(final, VH_STR("[")))
        take_control_sequence(line, rest);
    else if (middle.length == 0 && vh_str_find(final, "DEM") < final.length)
        line->has_moved = true;
    else if (middle.length == 0 && vh_str_find(final, "]PX^_") < final.length)
        take_control_string(rest);
}

static void take_character(paper *line, vh_str *rest)
{
    uint32_t character = vh_utf8_next(rest);
    if (character == '\t' || !is_control(character))
        strike(line, character);
    else if (character == ESCAPE)
        take_escape_sequence(line, rest);
    else if (character == CSI)
        take_control_sequence(line, rest);
    else if (character == SHIFT_OUT || character == SHIFT_IN)
        line->pen->shifted = character == SHIFT_OUT;
    else if (character == '\b' && line->head > 0)
        line->head--;
    else if (character == '\r')
        return_carriage(line, *rest);
    else if (character == '\n')
        strike(line, ' ');
    else if (character == '\f' || character == '\v' || character == NEXT_LINE)
        line->has_moved = true;
}

void vh_styled_clean(vh_pen *pen, vh_str line, vh_buffer *text, vh_buffer *styles)
{
    paper printed = { .pen = pen };
    while (line.length > 0 && !printed.failed)
        take_character(&printed, &line);
    for (size_t i = 0; i < printed.cells.count; i++) {
        size_t start = text->length;
        vh_utf8_add(text, printed.cells.items[i].character);
        vh_buffer_repeat(styles, (char)printed.cells.items[i].style, text->length - start);
    }
    text->failed |= printed.failed;
    free(printed.cells.items);
}

void vh_add_printable(vh_buffer *out, vh_str bytes)
{
    vh_add_printable_as(out, bytes, NULL);
}

void vh_add_printable_as(vh_buffer *out, vh_str bytes, const char *encoding)
{
    vh_str rest = bytes;
    if (take_range(&rest, ' ', '~', SIZE_MAX).length == bytes.length) {
        vh_buffer_add(out, bytes);
        return;
    }
    vh_buffer text = { 0 };
    if (!vh_is_ascii(bytes)) {
        vh_decoder decoder;
        vh_error unused; /* without a converter, bytes are taken as Latin-1 */
        vh_decoder_open(&decoder, encoding, bytes, &unused);
        vh_decode(&decoder, bytes, &text);
        vh_decoder_close(&decoder);
        bytes = vh_buffer_str(&text);
    }
    while (bytes.length > 0) {
        uint32_t character = vh_utf8_next(&bytes);
        if (!is_control(character))
            vh_utf8_add(out, character);
        else if (character <= DELETE)
            vh_buffer_printf(out, "^%c", (int)(character ^ '@'));
        else
            vh_buffer_printf(out, "<%02X>", (unsigned)character);
    }
    out->failed |= text.failed;
    vh_buffer_free(&text);
}
