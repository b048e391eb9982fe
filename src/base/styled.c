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
    { 0, 0, UINT8_MAX },     { 1, VH_BOLD, 0 },    { 4, VH_UNDERLINE, 0 },
    { 5, VH_BOLD, 0 },       { 7, VH_REVERSE, 0 }, { 22, 0, VH_BOLD },
    { 24, 0, VH_UNDERLINE }, { 25, 0, VH_BOLD },   { 27, 0, VH_REVERSE },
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

static void strike(paper *line, uint32_t character)
{
    const vh_pen *pen = line->pen;
    if (pen->draws_lines[pen->shifted] && character >= FIRST_GRAPHIC && character < DELETE)
        character = graphics[character - FIRST_GRAPHIC];
    cell next = { character, pen->style };
    if (line->head < line->cells.count)
        overstrike(&line->cells.items[line->head++], next);
    else if (vh_array_push(&line->cells, next))
        line->head++;
    else
        line->failed = true;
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

static void select_rendition(vh_pen *pen, vh_str parameters)
{
    enum { SET_COLOR = 38, SET_BACKGROUND = 48 };
    do {
        vh_str text = vh_str_split(&parameters, ";");
        uint64_t parameter = 0;
        if (text.length > 0 && !vh_str_number(text, UINT8_MAX, &parameter))
            continue;
        if (parameter == SET_COLOR || parameter == SET_BACKGROUND)
            return; /* the numbers that follow are a colour, not renditions */
        for (size_t i = 0; i < ARRAY_LENGTH(renditions); i++)
            if (renditions[i].parameter == parameter)
                pen->style = (uint8_t)((pen->style & ~renditions[i].clear) | renditions[i].set);
    } while (parameters.length > 0);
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

static void take_control_sequence(vh_pen *pen, vh_str *rest)
{
    vh_str parameters = take_range(rest, ' ', '?', SIZE_MAX);
    if (vh_str_equal(take_range(rest, '@', '~', 1), VH_STR("m")))
        select_rendition(pen, parameters);
}

/* A control string, such as a window title, runs to a bell or to the next escape. One that never
 * ends is left as text. */
static void take_control_string(vh_str *rest)
{
    size_t end = vh_str_find(*rest, "\a\033");
    if (end < rest->length)
        *rest = vh_str_from(*rest, end);
}

static void take_escape_sequence(vh_pen *pen, vh_str *rest)
{
    vh_str middle = take_range(rest, ' ', '/', SIZE_MAX);
    vh_str final = take_range(rest, '0', '~', 1);
    if (vh_str_equal(middle, VH_STR("(")) || vh_str_equal(middle, VH_STR(")")))
        pen->draws_lines[middle.data[0] == ')'] = vh_str_equal(final, VH_STR("0"));
    else if (middle.length == 0 && vh_str_equal(final, VH_STR("[")))
        take_control_sequence(pen, rest);
    else if (middle.length == 0 && vh_str_find(final, "]PX^_") < final.length)
        take_control_string(rest);
}

static void take_character(paper *line, vh_str *rest)
{
    uint32_t character = vh_utf8_next(rest);
    if (character == '\t' || !is_control(character))
        strike(line, character);
    else if (character == ESCAPE)
        take_escape_sequence(line->pen, rest);
    else if (character == CSI)
        take_control_sequence(line->pen, rest);
    else if (character == SHIFT_OUT || character == SHIFT_IN)
        line->pen->shifted = character == SHIFT_OUT;
    else if (character == '\b' && line->head > 0)
        line->head--;
    else if (character == '\r')
        return_carriage(line, *rest);
    else if (character == '\n')
        strike(line, ' ');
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
