#include "input/help_sniff.h"

#include "base/file.h"
#include "base/filekind.h"
#include "input/help_line.h"
#include "input/help_messages.h"
#include "input/runoff/runoff.h"
#include "store/store.h"

enum { LINES_TO_JUDGE = 200 };

static size_t count_binary_bytes(vh_str line)
{
    size_t count = 0;
    for (size_t i = 0; i < line.length; i++)
        count +=
            (unsigned char)line.data[i] < '\a' || (line.data[i] > '\x0F' && line.data[i] < '\x1A');
    return count;
}

/* Every line of a Help Message source starts with a digit that says what it is: 1 for a message,
 * which starts with its name, 2 for the facility, 3 and 4 for the advice, and 5 for a comment. */
static bool is_message_source(vh_text_file file)
{
    bool has_message = false, has_facility = false;
    for (vh_str line; file.line < LINES_TO_JUDGE && vh_text_next(&file, &line);) {
        if (line.length == 0 || line.data[0] == '5')
            continue;
        bool names_message = line.length > 1 && line.data[0] == '1' && vh_is_letter(line.data[1]);
        has_message |= names_message;
        has_facility |= line.data[0] == '2';
        if (!has_message || line.data[0] < '1' || line.data[0] > '4')
            return false;
    }
    return has_facility;
}

/* What the text is instead of help, or NULL. Only the lines before the first topic can tell. */
static const char *other_kind(vh_text_file file)
{
    if (is_message_source(file))
        return "Help Message source (.MSGHLP), for HELP/MESSAGE, which vmshelp does not support";
    size_t bytes = 0, binary = 0;
    for (vh_str line; file.line < LINES_TO_JUDGE && vh_text_next(&file, &line);) {
        if (vh_help_name_of_line(line).length > 0)
            return NULL;
        if (vh_str_starts(line, VH_STR(".TH ")) || vh_str_starts(line, VH_STR(".Dt ")))
            return "the source of a Unix manual page";
        bytes += line.length;
        binary += count_binary_bytes(line);
    }
    return binary > bytes / 32 ? "a binary file" : NULL;
}

/* What the first lines of a file have of RUNOFF. */
typedef struct {
    size_t commands, other_dot_lines;
    bool has_topic;        /* a level-1 key, perhaps indented or after a command */
    bool command_is_first; /* a command comes before the first topic */
    bool command_is_next;  /* a command is the next line after the first topic's key */
} runoff_signs;

static bool may_start_topic(vh_str line)
{
    while (vh_str_starts(line, VH_STR(".")))
        vh_str_split(&line, ";");
    return vh_help_name_of_line(vh_str_trim_start(line)).length > 0;
}

static runoff_signs find_runoff_signs(vh_text_file file)
{
    runoff_signs signs = { 0 };
    size_t topic_line = 0;
    for (vh_str line; file.line < LINES_TO_JUDGE && vh_text_next(&file, &line);) {
        bool is_command = vh_is_runoff_command(line);
        signs.commands += is_command;
        signs.other_dot_lines += !is_command && vh_str_starts(line, VH_STR("."));
        signs.has_topic |= may_start_topic(line);
        signs.command_is_first |= is_command && !topic_line;
        signs.command_is_next |= is_command && topic_line && file.line == topic_line + 1;
        if (!topic_line && vh_help_name_of_line(line).length > 0)
            topic_line = file.line;
    }
    return signs;
}

static bool has_command(vh_text_file file)
{
    for (vh_str line; vh_text_next(&file, &line);)
        if (vh_is_runoff_command(line))
            return true;
    return false;
}

/* A file that is named as RUNOFF needs only one command. Any other may be help that describes
 * RUNOFF, or plain text with a few dots in column 1, so it needs stronger signs. */
static bool is_runoff_text(vh_text_file file)
{
    enum { ENOUGH_COMMANDS = 2 };
    vh_str type = vh_path_type(vh_str_of(file.path));
    if (vh_str_starts_folded(type, VH_STR(".rn")))
        return has_command(file);
    runoff_signs signs = find_runoff_signs(file);
    bool is_named_help = vh_is_help_source_name(vh_str_of(file.path));
    return signs.commands >= ENOUGH_COMMANDS && signs.commands > 2 * signs.other_dot_lines &&
           signs.has_topic && (signs.command_is_first || (signs.command_is_next && !is_named_help));
}

vh_status vh_help_open(vh_text_file *file, vh_file_source *source, const char *encoding,
                       bool *is_runoff, vh_error *error)
{
    vh_status status = vh_text_stream(file, source, encoding, error);
    const char *kind = vh_store_recognises(source->start)
                           ? "a library; vmslib /EXTRACT gives back its source"
                           : vh_file_kind(source->start);
    if (!kind && status == VH_OK)
        kind = other_kind(vh_text_preview(file));
    *is_runoff = !kind && status == VH_OK && is_runoff_text(vh_text_preview(file));
    return kind ? vh_fail(error, MSG_NOT_SOURCE, source->name, kind) : status;
}

/* Numbers over 9 that count up are the sign. A numbered list in the text of one topic has them
 * too, but has no other text between its items. */
void vh_help_report_other_format(vh_text_file file, const vh_reporter *reporter)
{
    enum { SECTIONS_IN_A_ROW = 3, MOST_LINES = 20000 };
    uint64_t section = 0;
    unsigned in_a_row = 0;
    bool follows_number = false;
    for (vh_str line; file.line < MOST_LINES && vh_text_next(&file, &line);) {
        vh_str digits = vh_help_deep_number(line);
        uint64_t number;
        if (digits.length > 0 && vh_str_number(digits, UINT32_MAX, &number)) {
            in_a_row = number == section + 1 && !follows_number ? in_a_row + 1 : 1;
            section = number;
        }
        if (in_a_row == SECTIONS_IN_A_ROW) {
            vh_report(reporter, file.path, 0, MSG_OTHER_FORMAT, VH_STR_ARG(digits));
            return;
        }
        follows_number = line.length > 0 && vh_is_digit(line.data[0]);
    }
}

bool vh_is_help_source_name(vh_str path)
{
    return vh_is_among(vh_path_type(path), ".hlp .help .rnh");
}

static bool has_key(vh_text_file file)
{
    for (vh_str line; vh_text_next(&file, &line);)
        if (vh_help_classify(line).kind == VH_HELP_KEY)
            return true;
    return false;
}

vh_source_form vh_help_source_form(vh_file_source *source)
{
    vh_text_file file;
    bool is_runoff;
    vh_status status = vh_help_open(&file, source, NULL, &is_runoff, &(vh_error){ 0 });
    bool is_help = status == VH_OK
                       ? is_runoff || has_key(vh_text_preview(&file))
                       : status != VH_WRONG_TYPE && vh_is_help_source_name(vh_str_of(source->name));
    vh_text_close(&file);
    if (!is_help)
        return VH_NOT_HELP;
    return is_runoff ? VH_RUNOFF_HELP : VH_PLAIN_HELP;
}
