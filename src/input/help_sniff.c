#include "input/help_sniff.h"

#include "base/file.h"
#include "base/filekind.h"
#include "input/help_line.h"
#include "input/help_messages.h"
#include "store/store.h"

enum { LINES_TO_JUDGE = 200, ENOUGH_COMMANDS = 2 };

/* Such as ".LM 1", ".b;" and ".!comment", but not "..." or ".5". */
static bool is_formatter_command(vh_str line)
{
    if (line.length < 2 || line.data[0] != '.')
        return false;
    char first = vh_upper(line.data[1]);
    return (first >= 'A' && first <= 'Z') || first == '!' || first == ';' || first == '\\';
}

static size_t count_binary_bytes(vh_str line)
{
    size_t count = 0;
    for (size_t i = 0; i < line.length; i++)
        count +=
            (unsigned char)line.data[i] < '\a' || (line.data[i] > '\x0F' && line.data[i] < '\x1A');
    return count;
}

/* Help may well describe dot commands, so they count only if one comes before the first topic. */
static const char *judge_text(vh_text_file file)
{
    size_t commands = 0, bytes = 0, binary = 0;
    bool has_topic = false, starts_with_command = false, is_manual_page = false;
    for (vh_str line; file.line < LINES_TO_JUDGE && vh_text_next(&file, &line);) {
        has_topic |= vh_help_name_of_line(line).length > 0;
        commands += is_formatter_command(line);
        starts_with_command |= commands > 0 && !has_topic;
        is_manual_page |= !has_topic && (vh_str_starts(line, VH_STR(".TH ")) ||
                                         vh_str_starts(line, VH_STR(".Dt ")));
        bytes += line.length;
        binary += has_topic ? 0 : count_binary_bytes(line);
    }
    vh_str type = vh_path_type(vh_str_of(file.path));
    if (is_manual_page)
        return "the source of a Unix manual page";
    if (commands >= ENOUGH_COMMANDS &&
        (starts_with_command || vh_str_starts_folded(type, VH_STR(".rn"))))
        return "RUNOFF source; run it through RUNOFF to get the .HLP file";
    return !has_topic && binary > bytes / 32 ? "a binary file" : NULL;
}

vh_status vh_help_open(vh_text_file *file, vh_file_source *source, const char *encoding,
                       vh_error *error)
{
    vh_status status = vh_text_stream(file, source, encoding, error);
    const char *kind = vh_store_recognises(source->start)
                           ? "a library; vmslib /EXTRACT gives back its source"
                           : vh_file_kind(source->start);
    if (!kind && status == VH_OK)
        kind = judge_text(vh_text_preview(file));
    return kind ? vh_fail(error, MSG_NOT_SOURCE, source->name, kind) : status;
}

bool vh_is_help_source_name(vh_str path)
{
    static const char *const types[] = { ".hlp", ".help", ".rnh" };
    for (size_t i = 0; i < ARRAY_LENGTH(types); i++)
        if (vh_str_equal_folded(vh_path_type(path), vh_str_of(types[i])))
            return true;
    return false;
}

static bool has_key_or_command(vh_text_file file)
{
    for (vh_str line; vh_text_next(&file, &line);)
        if (vh_help_classify(line).kind == VH_HELP_KEY || is_formatter_command(line))
            return true;
    return false;
}

bool vh_looks_like_help_source(vh_file_source *source)
{
    if (!vh_is_help_source_name(vh_str_of(source->name)) || vh_file_kind(source->start))
        return false;
    vh_text_file file;
    vh_error unused;
    bool is_help = vh_text_stream(&file, source, NULL, &unused) != VH_OK ||
                   has_key_or_command(vh_text_preview(&file));
    vh_text_close(&file);
    return is_help;
}
