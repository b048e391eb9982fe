/* get_help.c - LBR$GET_HELP: one lookup in an open library. */
#include "base/encoding.h"
#include "help/dialogue.h"
#include "lbr/control.h"

#include <hlpdef.h>
#include <stdarg.h>

lbr_status lib$put_output(const lbr_descriptor *line);

enum { MAX_KEYS = 10, MAX_WIDTH = 256, INDENT_STEP = 2 };

typedef uint32_t help_routine(lbr_descriptor *line, void *flags, void *data, void *level);

typedef struct {
    help_routine *routine; /* NULL to print the lines */
    void *data;
    vh_buffer text;
    lbr_status answer; /* to the last line */
} help_output;

static uint32_t flags_of(const vh_line *line)
{
    return (line->failed ? HLP$M_NOHLPTXT : 0U) |
           (line->kind == VH_LINE_HEADING ? HLP$M_KEYNAMLIN : 0U) |
           (line->kind == VH_LINE_LIST ? HLP$M_OTHERINFO : 0U);
}

static lbr_status call_routine(const help_output *output, const vh_line *line, lbr_descriptor *text)
{
    lbr_cell flags = lbr_cell_of(flags_of(line));
    lbr_cell level = lbr_cell_of(line->level);
    lbr_cell no_data = lbr_cell_of(0);
    return output->routine(text, &flags, output->data ? output->data : &no_data, &level);
}

/* Printed lines stand one step further in than HELP's. A routine gets them with no indent. */
static size_t printed_indent(const vh_line *line)
{
    if (line->text.length == 0)
        return 0;
    return INDENT_STEP * (line->kind == VH_LINE_HEADING ? line->level : line->level + 1);
}

static bool put_line(void *context, const vh_line *line)
{
    help_output *output = context;
    vh_buffer_clear(&output->text);
    vh_buffer_repeat(&output->text, ' ', output->routine ? 0 : printed_indent(line));
    vh_buffer_add(&output->text, line->text);
    lbr_descriptor text = lbr_describe(&output->text);

    if (output->text.failed)
        output->answer = LIB$_INSVIRMEM;
    else
        output->answer =
            output->routine ? call_routine(output, line, &text) : lib$put_output(&text);
    return lbr_ok(output->answer);
}

/* An absent or empty key ends the list. */
static lbr_status collect_keys(va_list arguments, vh_lines *keys)
{
    for (size_t count = 0;; count++) {
        vh_str key = lbr_get_words(va_arg(arguments, const void *));
        if (key.length == 0)
            return keys->bytes.failed ? LIB$_INSVIRMEM : SS$_NORMAL;
        if (count == MAX_KEYS)
            return LBR$_INVNAM;
        size_t start = keys->bytes.length;
        vh_add_decoded(&keys->bytes, key);
        vh_lines_end_line(keys, start);
    }
}

static lbr_status display(lbr_control *control, const vh_lines *keys, unsigned width,
                          help_output *output)
{
    vh_book *book;
    vh_error error;
    LBR_TRY(lbr_read_condition(vh_book_borrow(control->store, &book, &error), &error));

    control->walks++;
    vh_status status = vh_display_keys(book, keys, width, &(vh_sink){ put_line, output }, &error);
    control->walks--;
    vh_book_close(book);

    if (status == VH_STOPPED)
        return output->answer;
    return status == VH_NOT_FOUND ? SS$_NORMAL : lbr_read_condition(status, &error);
}

LBR_ROUTINE(lbr$get_help, LBR$GET_HELP, const void *library_index, const void *line_width,
            help_routine *routine, void *data, ...)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_OPEN, &control));
    if (vh_store_header(control->store)->type != VH_TYPE_HELP)
        return LBR$_NOTHLPLIB;
    unsigned width;
    LBR_TRY(lbr_get_width(line_width, &width));

    vh_lines keys = { 0 };
    va_list arguments;
    va_start(arguments, data);
    lbr_status status = collect_keys(arguments, &keys);
    va_end(arguments);

    help_output output = { .routine = routine, .data = data };
    if (lbr_ok(status))
        status = display(control, &keys, (unsigned)vh_min(width, MAX_WIDTH), &output);
    vh_buffer_free(&output.text);
    vh_lines_free(&keys);
    return status;
}
