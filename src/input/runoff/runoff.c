/* RUNOFF is a text formatter, and knows nothing of help. A line with a dot in column 1 holds
 * commands, and any other line is text to be filled between the margins. An author makes a key by
 * moving a line out to column 1:
 *
 *     .LEFT MARGIN 1
 *     .INDENT -1;1 TEA            1 TEA
 *     .BREAK
 *     Makes                        Makes tea.  Add milk last.
 *     tea. Add milk last.
 *
 * So the whole file is formatted first, and the result is read as any help source is. Each output
 * line remembers the input line that it starts at, for messages and for the editor. */
#include "input/runoff/runoff.h"

#include "base/limits.h"
#include "input/runoff/fill.h"
#include "input/runoff/messages.h"
#include "input/runoff/require.h"
#include "input/runoff/syntax.h"
#include "input/runoff/text.h"

#include <string.h>

/* A few lines can ask for a great deal of output, or require each other many times over. */
enum { MOST_WORK_MIB = 64, COMMAND_COST = 32, MOST_REQUIRED = 1000, DEEPEST_REQUIRED = 10 };

typedef struct {
    runoff formatter;
    const vh_file_source *open[DEEPEST_REQUIRED + 1]; /* the main file, then those required */
    size_t depth, required_count;
} reading;

static bool is_over_limit(const runoff *r)
{
    return r->work > (size_t)MOST_WORK_MIB * VH_MIB;
}

static bool has_command(vh_str line)
{
    return vh_str_starts(line, VH_STR(".")) && !vh_str_starts(line, VH_STR(".."));
}

bool vh_is_runoff_command(vh_str line)
{
    if (!has_command(line) || vh_str_trim_end(line).length == 1)
        return false;
    runoff_call call = vh_runoff_take_command(&line);
    return call.command && call.stray.length == 0;
}

static bool ends_literal(vh_str line)
{
    const runoff_command *command =
        has_command(line) ? vh_runoff_take_command(&line).command : NULL;
    return command && strcmp(command->name, "END LITERAL") == 0;
}

/* An unknown name with words after it may well be a sentence that starts with a dot. */
static void take_unknown(runoff *r, const runoff_call *call)
{
    enum { LONGEST_SHOWN = 40 };
    vh_str whole = call->written;
    if (call->stray.length > 0)
        whole.length = (size_t)(call->stray.data - whole.data) + call->stray.length;
    vh_str name = vh_str_head(whole, vh_min(vh_str_find(whole, " \t"), LONGEST_SHOWN));
    if (call->stray.length == 0) {
        runoff_warn(r, MSG_UNKNOWN_COMMAND, VH_STR_ARG(vh_str_head(whole, LONGEST_SHOWN)));
    } else {
        runoff_warn(r, MSG_UNKNOWN_COMMAND_KEPT, VH_STR_ARG(name));
        vh_runoff_text(r, whole);
    }
}

static void obey(runoff *r, const runoff_call *call)
{
    const runoff_command *command = call->command;
    r->work += COMMAND_COST;
    if (r->false_depth && !(command && command->effect == CONDITIONAL))
        return;
    if (!command) {
        take_unknown(r, call);
        return;
    }
    if (command->effect == BREAKS)
        vh_runoff_break(r);
    if (command->run)
        command->run(r, &call->arguments);
    if (call->stray.length > 0)
        runoff_warn(r, MSG_STRAY_TEXT, VH_STR_ARG(call->stray), command->name);
}

static void take_text(runoff *r, vh_str line)
{
    if (r->alignment.kind != ALIGN_NONE)
        vh_runoff_aligned_text(r, line, r->alignment);
    else if (!r->false_depth)
        vh_runoff_text(r, vh_str_from(line, !r->literal_line && vh_str_starts(line, VH_STR(".."))));
    r->alignment.kind = ALIGN_NONE;
}

static bool is_text(const runoff *r, vh_str line)
{
    return r->alignment.kind != ALIGN_NONE ||
           (r->literal_line ? !ends_literal(line) : !has_command(line));
}

/* What follows a semicolon after a command counts as a new line. A .REQUIRE ends its line. */
static void take_line(runoff *r, vh_str line)
{
    while (!is_text(r, line)) {
        do {
            runoff_call call = vh_runoff_take_command(&line);
            obey(r, &call);
            if (line.length == 0 || r->required.data || is_over_limit(r))
                return;
        } while (line.data[0] == '.' && !r->literal_line);
        line = vh_str_from(line, line.data[0] == ';');
    }
    take_text(r, line);
}

/* The length of a sequence such as ESC [ 1 m at the start of the text, or 0. */
static size_t escape_sequence_length(vh_str text)
{
    if (!vh_str_starts(text, VH_STR("\033[")))
        return 0;
    size_t length = 2;
    while (length < text.length && text.data[length] >= '0' && text.data[length] <= '?')
        length++;
    return vh_min(length + 1, text.length);
}

/* An escape sequence is dropped whole, since the rest of it would be junk in the text. */
static vh_str without_controls(vh_str line, vh_buffer *space)
{
    vh_buffer_clear(space);
    while (line.length > 0) {
        char first = line.data[0];
        if (first == '\t' || ((unsigned char)first >= ' ' && first != '\x7F'))
            vh_buffer_add_char(space, first);
        line = vh_str_from(line, first == '\033' ? vh_max(escape_sequence_length(line), 1) : 1);
    }
    return vh_buffer_str(space);
}

static vh_status read_lines(reading *all, vh_text_file *file, vh_error *error);

static vh_status read_required_source(reading *all, vh_file_source *source, vh_error *error)
{
    for (size_t i = 0; i <= all->depth; i++)
        if (vh_str_equal(vh_path_leaf(vh_str_of(all->open[i]->name)),
                         vh_path_leaf(vh_str_of(source->name))))
            return vh_fail(error, MSG_REQUIRE_LOOP);
    vh_text_file file;
    all->formatter.work +=
        source->size < VH_MAX_INPUT_SIZE ? (size_t)source->size : VH_MAX_INPUT_SIZE;
    vh_status status = vh_text_stream(&file, source, all->formatter.input->encoding, error);
    all->open[++all->depth] = source;
    if (status == VH_OK)
        status = read_lines(all, &file, error);
    all->depth--;
    vh_text_close(&file);
    return status;
}

static vh_status read_required(reading *all, vh_str name, vh_error *error)
{
    if (all->depth == DEEPEST_REQUIRED || all->required_count++ >= MOST_REQUIRED)
        return vh_fail(error, MSG_REQUIRE_LIMIT, MOST_REQUIRED, DEEPEST_REQUIRED);
    vh_file_source *source;
    VH_TRY(vh_runoff_open_required(all->open[0], name, &source, error));
    vh_status status = read_required_source(all, source, error);
    vh_file_source_release(source);
    return status;
}

static void move_to_line(reading *all, const vh_text_file *file)
{
    all->formatter.path = file->path;
    all->formatter.line = file->line;
    if (all->depth == 0)
        all->formatter.source_line = file->line;
}

static vh_status read_lines(reading *all, vh_text_file *file, vh_error *error)
{
    runoff *r = &all->formatter;
    vh_buffer cleaned = { 0 };
    for (vh_str line; !is_over_limit(r) && vh_text_next(file, &line);) {
        move_to_line(all, file);
        r->work += line.length + 1;
        if (!is_over_limit(r))
            take_line(r, without_controls(line, &cleaned));
        vh_str name = r->required;
        r->required = (vh_str){ 0 };
        vh_status status = name.data ? read_required(all, name, error) : VH_OK;
        move_to_line(all, file);
        if (status != VH_OK)
            runoff_warn(r, MSG_NOT_REQUIRED, VH_STR_ARG(name), error->text);
    }
    r->out.text.failed |= cleaned.failed;
    vh_buffer_free(&cleaned);
    return vh_text_status(file, error);
}

static vh_status finish(runoff *r, vh_error *error)
{
    vh_runoff_break(r);
    if (is_over_limit(r))
        return vh_fail(error, MSG_TOO_MUCH_WORK, r->path, MOST_WORK_MIB, r->source_line);
    for (size_t depth = 1; depth <= r->block_depth; depth++)
        vh_report(r->input->reporter, r->path, r->blocks[depth].line, MSG_OPEN_BLOCK,
                  r->blocks[depth].is_note ? "NOTE" : "LIST");
    if (r->literal_line)
        vh_report(r->input->reporter, r->path, r->literal_line, MSG_OPEN_LITERAL);
    if (r->false_depth)
        vh_report(r->input->reporter, r->path, r->false_line, MSG_OPEN_CONDITION);
    r->out.text.failed |= r->out.line.bytes.failed || r->out.word.bytes.failed;
    return vh_buffer_status(&r->out.text, error);
}

vh_status vh_runoff_format(const vh_input *input, vh_text_file *file, vh_line_numbers *origins,
                           vh_error *error)
{
    reading all = { .formatter = { input, .out.origins = origins }, .open = { input->file } };
    runoff *r = &all.formatter;
    vh_runoff_set_defaults(r);
    vh_status status = read_lines(&all, file, error);
    if (status == VH_OK)
        status = finish(r, error);
    vh_text_replace(file, &r->out.text);
    vh_buffer_free(&r->out.line.bytes);
    vh_buffer_free(&r->out.word.bytes);
    return status;
}
