/* A .MAR file gives one module for each outermost .MACRO, down to its .ENDM. */
#include "input/readers.h"

#include "input/macro_line.h"
#include "input/reader_messages.h"

#include <stdlib.h>

typedef struct {
    const vh_input *input;
    bool squeeze;
    VH_ARRAY(vh_macro_directive) open_blocks; /* outermost first; empty between macros */
    size_t outer_repeats;                     /* repeat blocks that are open outside any macro */
    vh_buffer name;
    size_t first_line; /* of the latest macro; 0 until there is one */
    vh_lines records;
} macro_reading;

static void begin_macro(macro_reading *reading, const vh_macro_line *line, size_t line_number)
{
    vh_buffer_clear(&reading->name);
    vh_buffer_add_folded(&reading->name, vh_macro_name(line));
    reading->first_line = line_number;
    vh_lines_clear(&reading->records);
    vh_lines_add(&reading->records, line->text);
}

static void add_line(macro_reading *reading, const vh_macro_line *line)
{
    vh_str kept = reading->squeeze ? vh_macro_squeeze(line) : line->text;
    if (kept.length > 0 || line->text.length == 0)
        vh_lines_add(&reading->records, kept);
}

static bool in_repeat_block(const macro_reading *reading)
{
    return reading->open_blocks.items[reading->open_blocks.count - 1] == VH_MACRO_REPEAT;
}

/* An .ENDM without a name closes a block of either kind. With a name, it can only end a macro. */
static void close_blocks(macro_reading *reading, const vh_macro_line *line)
{
    if (line->directive == VH_MACRO_END_REPEAT && in_repeat_block(reading))
        reading->open_blocks.count--;
    if (line->directive != VH_MACRO_END)
        return;
    if (vh_macro_name(line).length > 0)
        while (in_repeat_block(reading))
            reading->open_blocks.count--;
    reading->open_blocks.count--;
}

static vh_status end_macro(macro_reading *reading, vh_str end_name, size_t line_number,
                           vh_error *error)
{
    const vh_input *input = reading->input;
    VH_TRY(vh_buffer_status(&reading->name, error));
    VH_TRY(vh_lines_status(&reading->records, error));
    if (reading->name.length == 0) {
        vh_report(input->reporter, input->file->name, reading->first_line, MSG_NAMELESS_MACRO);
        return VH_OK;
    }
    if (end_name.length > 0 && !vh_str_equal_folded(end_name, vh_buffer_str(&reading->name)))
        vh_report(input->reporter, NULL, 0, MSG_WRONG_ENDM, VH_STR_ARG(end_name),
                  vh_buffer_text(&reading->name), input->file->name, line_number);

    vh_module module = {
        .name = vh_buffer_str(&reading->name),
        .records = &reading->records,
        .source = input->file->name,
        .source_line = reading->first_line,
    };
    return input->take(input->context, &module, error);
}

/* Only an .ENDM matters between macros: it shows that a .MACRO line was not recognised, unless it
 * closes a repeat block. */
static void pass_over(macro_reading *reading, const vh_macro_line *line, size_t line_number)
{
    const vh_input *input = reading->input;
    bool closes_repeat = line->directive == VH_MACRO_END_REPEAT ||
                         (line->directive == VH_MACRO_END && vh_macro_name(line).length == 0);
    if (line->directive == VH_MACRO_REPEAT)
        reading->outer_repeats++;
    else if (closes_repeat && reading->outer_repeats > 0)
        reading->outer_repeats--;
    else if (line->directive == VH_MACRO_END)
        vh_report(input->reporter, input->file->name, line_number, MSG_STRAY_ENDM);
}

static vh_status read_line(macro_reading *reading, vh_str text, size_t line_number, vh_error *error)
{
    vh_macro_line line = vh_macro_classify(text);
    if (reading->open_blocks.count > 0) {
        add_line(reading, &line);
    } else if (line.directive == VH_MACRO_BEGIN) {
        begin_macro(reading, &line, line_number);
    } else {
        pass_over(reading, &line, line_number);
        return VH_OK;
    }

    if (line.directive == VH_MACRO_BEGIN || line.directive == VH_MACRO_REPEAT)
        return vh_array_push(&reading->open_blocks, line.directive) ? VH_OK : vh_fail_memory(error);
    close_blocks(reading, &line);
    if (reading->open_blocks.count > 0)
        return VH_OK;
    return end_macro(reading, vh_macro_name(&line), line_number, error);
}

vh_status vh_macro_source_read(const vh_input *input, const vh_read_options *options,
                               vh_text_file *file, vh_error *error)
{
    macro_reading reading = { .input = input, .squeeze = options->squeeze };
    vh_status status = VH_OK;
    for (vh_str text; status == VH_OK && vh_text_next(file, &text);)
        status = read_line(&reading, text, file->line, error);

    if (status == VH_OK && reading.open_blocks.count > 0)
        vh_report(input->reporter, NULL, 0, MSG_NO_ENDM, vh_buffer_text(&reading.name),
                  input->file->name, reading.first_line);
    if (status == VH_OK && reading.first_line == 0)
        status = vh_fail(error, MSG_NO_MACRO, input->file->name);
    free(reading.open_blocks.items);
    vh_buffer_free(&reading.name);
    vh_lines_free(&reading.records);
    return status;
}
