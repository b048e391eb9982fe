#include "librarian/columns.h"

#include "base/styled.h"
#include "base/unicode.h"
#include "term/print.h"

#include <unistd.h>

listing_sheet sheet_open(FILE *stream)
{
    return (listing_sheet){ .stream = stream, .is_terminal = isatty(fileno(stream)) };
}

static bool has_control_character(vh_str text)
{
    for (size_t i = 0; i < text.length; i++)
        if ((unsigned char)text.data[i] < ' ' || text.data[i] == '\177')
            return true;
    return false;
}

void sheet_add_name(listing_sheet *sheet, vh_str name)
{
    if (sheet->is_terminal || has_control_character(name))
        vh_add_printable(&sheet->line, name);
    else
        vh_buffer_add(&sheet->line, name);
}

size_t sheet_column(const listing_sheet *sheet)
{
    return vh_utf8_width(vh_buffer_str(&sheet->line));
}

void sheet_pad_to(listing_sheet *sheet, size_t column)
{
    size_t reached = sheet_column(sheet);
    if (reached < column)
        vh_buffer_repeat(&sheet->line, ' ', column - reached);
}

bool sheet_next_column(listing_sheet *sheet, sheet_grid grid)
{
    size_t reached = sheet_column(sheet);
    size_t next = grid.start;
    if (reached > grid.start)
        next += ((reached - grid.start) / grid.column_width + 1) * grid.column_width;
    if (next > grid.start && next + grid.column_width > grid.margin)
        return false;
    sheet_pad_to(sheet, next);
    return true;
}

void sheet_end_line(listing_sheet *sheet)
{
    vh_str line = vh_buffer_str(&sheet->line);
    if (sheet->is_terminal)
        tui_print_text(sheet->stream, line);
    else if (line.length > 0)
        fwrite(line.data, 1, line.length, sheet->stream);
    putc('\n', sheet->stream);
    vh_buffer_clear(&sheet->line);
}

vh_status sheet_close(listing_sheet *sheet, vh_status status, vh_error *error)
{
    if (status == VH_OK)
        status = vh_buffer_status(&sheet->line, error);
    vh_buffer_free(&sheet->line);
    return status;
}
