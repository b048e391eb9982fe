#include "browser/widgets/paint.h"

#include "base/array.h"
#include "base/unicode.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_NON_ASCII = 0x80 };

/* Unicode for the DEC special graphics, which a terminal may have even if the locale has not. */
static const struct {
    uint32_t character;
    char key;
} graphics[] = {
    { 0x25C6, '`' }, { 0x2592, 'a' }, { 0x2518, 'j' }, { 0x2510, 'k' }, { 0x250C, 'l' },
    { 0x2514, 'm' }, { 0x253C, 'n' }, { 0x2500, 'q' }, { 0x251C, 't' }, { 0x2524, 'u' },
    { 0x2534, 'v' }, { 0x252C, 'w' }, { 0x2502, 'x' }, { 0x00B0, 'f' }, { 0x00B1, 'g' },
};

static void find_look_alike(screen_glyph *glyph, vh_str text)
{
    for (size_t i = 0; i < ARRAY_LENGTH(graphics); i++)
        if (graphics[i].character == (uint32_t)glyph->shown[0])
            glyph->drawn = NCURSES_ACS(graphics[i].key);
    if (glyph->drawn)
        return;

    vh_buffer local = { 0 };
    vh_utf8_export(&local, vh_str_head(text, glyph->bytes), use_locale());
    size_t count = mbstowcs(glyph->shown, vh_buffer_text(&local), GLYPH_LENGTH);
    if (count == 0 || count == (size_t)-1)
        wcscpy(glyph->shown, L"?");
    vh_buffer_free(&local);
}

/* Gathers the marks that follow the glyph's character, as many as a cell can hold. */
static void add_marks(screen_glyph *glyph, vh_str text)
{
    vh_str rest = vh_str_from(text, glyph->bytes);
    size_t count = wcslen(glyph->shown);
    while (rest.length && (unsigned char)rest.data[0] >= FIRST_NON_ASCII) {
        uint32_t mark = vh_utf8_next(&rest);
        if (vh_unicode_width(mark) != 0)
            return;
        glyph->bytes = text.length - rest.length;
        if (count < CCHARW_MAX && wcwidth((wchar_t)mark) == 0)
            glyph->shown[count++] = (wchar_t)mark;
    }
}

screen_glyph first_glyph(vh_str text, size_t column)
{
    vh_str rest = text;
    wchar_t first = (wchar_t)vh_utf8_next(&rest);
    screen_glyph glyph = { .bytes = text.length - rest.length, .width = 1 };
    if (first == '\t') {
        glyph.width = VH_TAB_STOP - column % VH_TAB_STOP;
        return glyph;
    }

    glyph.shown[0] = first;
    if (first >= FIRST_NON_ASCII && !locale_is_unicode()) {
        find_look_alike(&glyph, text);
    } else if (wcwidth(first) == 0) {
        glyph.shown[0] = ' '; /* a mark with nothing to sit on */
        glyph.shown[1] = first;
    }
    if (glyph.drawn)
        return glyph;
    add_marks(&glyph, text);
    int width = wcswidth(glyph.shown, GLYPH_LENGTH);
    if (width > 0)
        glyph.width = (size_t)width;
    else
        wcscpy(glyph.shown, L"?");
    return glyph;
}

size_t painted_width(vh_str text)
{
    size_t width = 0;
    while (text.length) {
        screen_glyph glyph = first_glyph(text, width);
        width += glyph.width;
        text = vh_str_from(text, glyph.bytes);
    }
    return width;
}

bool box_contains(screen_box box, int y, int x)
{
    return y >= box.y && y < box.y + box.height && x >= box.x && x < box.x + box.width;
}

paint_brush brush_in(screen_box box, int row)
{
    int right = box.x + (row < box.height ? box.width : 0);
    return (paint_brush){ box.y + row, box.x, right < COLS ? right : COLS, .x = box.x };
}

/* Like the screen itself, the cursor is shared by everything that paints. */
static struct {
    bool is_placed;
    int y, x;
} cursor;

void paint_cursor(const paint_brush *brush)
{
    if (cursor.is_placed || brush->x < brush->left || brush->x >= brush->right)
        return;
    cursor.is_placed = true;
    cursor.y = brush->y;
    cursor.x = (int)brush->x;
}

void paint_finish(screen_box rest)
{
    move(cursor.is_placed ? cursor.y : rest.y, cursor.is_placed ? cursor.x : rest.x);
    curs_set(cursor.is_placed);
    refresh();
    cursor.is_placed = false;
}

static void paint_blanks(const paint_brush *brush, long end)
{
    for (long x = brush->x > brush->left ? brush->x : brush->left; x < end && x < brush->right; x++)
        mvaddch(brush->y, (int)x, ' ');
}

void paint_glyph(paint_brush *brush, const screen_glyph *glyph, attr_t attributes)
{
    long end = brush->x + (long)glyph->width;
    attrset((int)attributes);
    if (brush->x < brush->left || end > brush->right || !glyph->shown[0])
        paint_blanks(brush, end);
    else if (glyph->drawn)
        mvaddch(brush->y, (int)brush->x, glyph->drawn);
    else
        mvaddwstr(brush->y, (int)brush->x, glyph->shown);
    brush->x = end;
    brush->column += glyph->width;
}

void paint_str(paint_brush *brush, vh_str text, text_look look)
{
    while (text.length && brush->x <= brush->right) {
        screen_glyph glyph = first_glyph(text, brush->column);
        paint_glyph(brush, &glyph, look_attributes(look));
        text = vh_str_from(text, glyph.bytes);
    }
}

void paint_text(paint_brush *brush, const char *text, text_look look)
{
    paint_str(brush, vh_str_of(text), look);
}

void paint_tail(paint_brush *brush, vh_str text, size_t width, text_look look)
{
    size_t whole = painted_width(text);
    if (whole > width) {
        paint_text(brush, locale_symbol("…", "<"), look);
        for (size_t dropped = 0; text.length && whole - dropped >= width;) {
            screen_glyph glyph = first_glyph(text, dropped);
            dropped += glyph.width;
            text = vh_str_from(text, glyph.bytes);
        }
    }
    paint_str(brush, text, look);
}

void paint_blanks_to(paint_brush *brush, long x, text_look look)
{
    attrset((int)look_attributes(look));
    paint_blanks(brush, x);
    if (x > brush->x)
        brush->x = x;
}

void paint_cut_mark(const paint_brush *brush, text_look look)
{
    paint_brush edge = *brush;
    edge.x = brush->right - 1;
    if (brush->x > brush->right)
        paint_text(&edge, locale_symbol("…", ">"), look);
}

long box_screenful(screen_box box)
{
    return box.height > 1 ? box.height - 1 : 1;
}
