#include "librarian/columns.h"

#include "base/styled.h"
#include "base/unicode.h"
#include "term/print.h"

#include <unistd.h>

column_writer columns_open(FILE *stream, vh_file_encoding *encoding)
{
    return (column_writer){ stream, isatty(fileno(stream)), .encoding = encoding };
}

static bool has_control_character(vh_str text)
{
    for (size_t i = 0; i < text.length; i++)
        if ((unsigned char)text.data[i] < ' ' || text.data[i] == '\177')
            return true;
    return false;
}

static void add_bytes(column_writer *writer, vh_str text, vh_file_encoding *encoding)
{
    if (writer->is_terminal || has_control_character(text))
        vh_add_printable_as(&writer->line, text, encoding ? vh_encoding_for(encoding, text) : NULL);
    else
        vh_buffer_add(&writer->line, text);
}

void columns_add_name(column_writer *writer, vh_str name)
{
    add_bytes(writer, name, writer->encoding);
}

void columns_add_path(column_writer *writer, vh_str path)
{
    add_bytes(writer, path, NULL);
}

size_t columns_position(const column_writer *writer)
{
    return vh_utf8_width(vh_buffer_str(&writer->line));
}

void columns_pad_to(column_writer *writer, size_t column)
{
    size_t reached = columns_position(writer);
    if (reached < column)
        vh_buffer_repeat(&writer->line, ' ', column - reached);
}

bool columns_next(column_writer *writer, column_grid grid)
{
    size_t reached = columns_position(writer);
    size_t next = grid.start;
    if (reached > grid.start)
        next += ((reached - grid.start) / grid.column_width + 1) * grid.column_width;
    if (next > grid.start && next + grid.column_width > grid.margin)
        return false;
    columns_pad_to(writer, next);
    return true;
}

void columns_end_line(column_writer *writer)
{
    vh_str line = vh_buffer_str(&writer->line);
    if (writer->is_terminal)
        print_text(writer->stream, line);
    else if (line.length > 0)
        fwrite(line.data, 1, line.length, writer->stream);
    putc('\n', writer->stream);
    vh_buffer_clear(&writer->line);
}

vh_status columns_close(column_writer *writer, vh_status status, vh_error *error)
{
    if (status == VH_OK)
        status = vh_buffer_status(&writer->line, error);
    vh_buffer_free(&writer->line);
    return status;
}
