#include "input/help_source.h"

#include "base/file.h"
#include "base/map.h"
#include "input/help_line.h"
#include "input/help_messages.h"
#include "input/help_sniff.h"

#include <string.h>

enum { LONGEST_NEW_NAME = VH_MAX_KEY_SIZE - 12 }; /* leaves room for a number */

typedef struct {
    const vh_input *input;
    vh_text_file file;
    vh_buffer cleared; /* a line without its NULs */
    vh_map names;      /* each name in use, and the last number that was put after it */

    /* The module being gathered. There is none until its name has been set. */
    vh_buffer name;
    vh_lines records;
    size_t first_line;
    unsigned level; /* of its latest key */

    size_t preamble_line, bare_key_line; /* before the first module; 0 if there was none */
} splitter;

#define warn(s, line, ...) vh_report((s)->input->reporter, (s)->file.path, line, __VA_ARGS__)

/* Breaks at a blank if there is one, and else between characters. */
static size_t first_part(vh_str line, size_t most)
{
    if (line.length <= most)
        return line.length;
    for (size_t at = most; at > most / 2; at--)
        if (line.data[at] == ' ')
            return at;
    size_t at = most;
    while (at > most - 3 && ((unsigned char)line.data[at] & 0xC0) == 0x80)
        at--;
    return at;
}

/* Later parts start with a blank, or as a comment, so that none can be taken for a key. */
static void add_in_parts(splitter *s, vh_str line)
{
    warn(s, s->file.line, MSG_LINE_SPLIT, line.length, VH_MAX_RECORD);
    char lead = line.data[0] == '!' ? '!' : ' ';
    for (bool is_first = true; line.length > 0; is_first = false) {
        size_t start = s->records.bytes.length, size = first_part(line, VH_MAX_RECORD - 1);
        if (!is_first && line.data[0] != lead)
            vh_buffer_add_char(&s->records.bytes, lead);
        vh_buffer_add(&s->records.bytes, vh_str_head(line, size));
        vh_lines_end_line(&s->records, start);
        line = vh_str_from(line, size);
    }
}

static void add_line(splitter *s, vh_str line)
{
    if (line.length > VH_MAX_RECORD)
        add_in_parts(s, line);
    else
        vh_lines_add(&s->records, line);
}

static vh_status finish_module(splitter *s, vh_error *error)
{
    VH_TRY(vh_buffer_status(&s->name, error));
    VH_TRY(vh_lines_status(&s->records, error));
    if (s->name.length == 0)
        return VH_OK;
    vh_module module = { vh_buffer_str(&s->name), &s->records, .source = s->file.path,
                         .source_line = s->first_line };
    return s->input->take(s->input->context, &module, error);
}

static void set_name_from_words(vh_buffer *name, vh_str words)
{
    vh_buffer_clear(name);
    for (words = vh_str_head(words, first_part(words, LONGEST_NEW_NAME)); words.length > 0;) {
        vh_str word = vh_str_split(&words, " \t,!\n\r");
        if (word.length > 0 && name->length > 0)
            vh_buffer_add_char(name, '_');
        vh_buffer_add(name, word);
    }
}

/* The whole key with _ for blanks, and then _2, _3 and so on if need be. */
static void choose_other_name(splitter *s, vh_str title)
{
    set_name_from_words(&s->name, title);
    size_t base_length = s->name.length;
    size_t *last_number = vh_map_find(&s->names, vh_buffer_str(&s->name));
    while (last_number && !s->name.failed && vh_map_find(&s->names, vh_buffer_str(&s->name))) {
        *last_number = vh_max(*last_number, 1) + 1;
        s->name.length = base_length;
        vh_buffer_printf(&s->name, "_%zu", *last_number);
    }
}

/* A module must begin with its own name, so a renamed one keeps its line as a comment. */
static void add_renamed_key(splitter *s, vh_str title)
{
    choose_other_name(s, title);
    vh_str old = vh_help_module_name(title), new = vh_buffer_str(&s->name);
    warn(s, s->file.line, MSG_RENAMED, VH_STR_ARG(old), VH_STR_ARG(new));
    vh_buffer line = { 0 };
    vh_buffer_add_text(&line, "1 ");
    vh_buffer_add(&line, new);
    vh_buffer_add_text(&line, VH_HELP_RENAMED_MARK);
    vh_buffer_add(&line, title);
    add_line(s, vh_buffer_str(&line));
    s->name.failed |= line.failed;
    vh_buffer_free(&line);
}

static vh_status start_module(splitter *s, vh_str line, vh_str title, vh_error *error)
{
    VH_TRY(finish_module(s, error));
    if (s->name.length == 0 && s->preamble_line)
        warn(s, s->preamble_line, MSG_PREAMBLE);
    vh_lines_clear(&s->records);
    s->first_line = s->file.line;
    s->level = 1;
    if (vh_map_find(&s->names, vh_help_module_name(title))) {
        add_renamed_key(s, title);
    } else {
        vh_buffer_clear(&s->name);
        vh_buffer_add(&s->name, vh_help_module_name(title));
        vh_str words = vh_str_trim(vh_str_head(title, vh_str_find(title, "!")));
        if (words.length > s->name.length)
            warn(s, s->file.line, MSG_NAME_IS_FIRST_WORD, VH_STR_ARG(words),
                 VH_STR_ARG(vh_buffer_str(&s->name)));
        add_line(s, vh_str_from(line, vh_str_find(line, "1")));
    }
    return vh_map_add(&s->names, vh_buffer_str(&s->name)) ? VH_OK : vh_fail_memory(error);
}

/* A bare "1" with subtopics after it is a topic whose name was forgotten. */
static bool subtopic_comes_next(vh_text_file ahead)
{
    for (vh_str line; vh_text_next(&ahead, &line);) {
        vh_help_line next = vh_help_classify(line);
        if (next.kind == VH_HELP_KEY)
            return next.level > 1;
    }
    return false;
}

static vh_status start_unnamed_module(splitter *s, vh_error *error)
{
    vh_buffer name = { 0 }, line = { 0 };
    set_name_from_words(&name, vh_path_name(vh_str_of(s->file.path)));
    vh_buffer_add_text(&line, "1 ");
    vh_buffer_add_folded(&line, name.length > 0 ? vh_buffer_str(&name) : VH_STR("HELP"));
    vh_str title = vh_str_from(vh_buffer_str(&line), 2);
    warn(s, s->file.line, MSG_UNNAMED_TOPIC, VH_STR_ARG(title));
    vh_status status =
        line.failed ? vh_fail_memory(error) : start_module(s, vh_buffer_str(&line), title, error);
    vh_buffer_free(&name);
    vh_buffer_free(&line);
    return status;
}

static vh_status take_preamble(splitter *s, vh_str line, vh_help_line kind, vh_error *error)
{
    if (!s->bare_key_line && vh_str_equal(vh_str_trim_end(line), VH_STR("1"))) {
        s->bare_key_line = s->file.line;
        if (subtopic_comes_next(vh_text_preview(&s->file)))
            return start_unnamed_module(s, error);
    }
    if (kind.kind == VH_HELP_KEY)
        warn(s, s->file.line, MSG_KEY_BEFORE_FIRST, kind.level, VH_STR_ARG(kind.title));
    if (!s->preamble_line && kind.kind != VH_HELP_HIDDEN && vh_str_trim(line).length > 0)
        s->preamble_line = s->file.line;
    return VH_OK;
}

static vh_status take_line(splitter *s, vh_str line, vh_error *error)
{
    if (s->name.length > 0 && line.length > 0 && vh_is_blank(line.data[0])) { /* as most do */
        add_line(s, line);
        return VH_OK;
    }
    vh_help_line kind = vh_help_classify(line);
    if (kind.kind == VH_HELP_KEY && kind.level == 1)
        return start_module(s, line, kind.title, error);
    if (s->name.length == 0)
        return take_preamble(s, line, kind, error);
    if (kind.kind == VH_HELP_KEY) {
        if (kind.level > s->level + 1)
            warn(s, s->file.line, MSG_SKIPPED_LEVEL, VH_STR_ARG(kind.title), s->level, kind.level);
        s->level = kind.level;
    } else if (line.length > 0 && vh_is_digit(line.data[0]) &&
               vh_help_deep_number(line).length > 0) {
        warn(s, s->file.line, MSG_LEVEL_TOO_DEEP, VH_STR_ARG(vh_help_deep_number(line)));
    }
    add_line(s, line);
    return VH_OK;
}

/* Overprinting only repeats or underlines what is there. */
static bool overprints(vh_str under, vh_str over)
{
    size_t shared = vh_min(under.length, over.length), marks = 0;
    for (size_t i = 0; i < shared; i++) {
        bool is_mark = under.data[i] == over.data[i] || under.data[i] == '_' || over.data[i] == '_';
        if (!is_mark && under.data[i] != ' ' && over.data[i] != ' ')
            return false;
        marks += is_mark && under.data[i] != ' ' && over.data[i] != ' ';
    }
    return marks > 0;
}

/* In a file that several systems have edited, a lone CR that does not overprint ends a line. */
static vh_status take_mixed_line(splitter *s, vh_str line, vh_error *error)
{
    if (!memchr(line.data, '\r', line.length))
        return take_line(s, line, error);
    size_t start = 0;
    vh_str rest = line, under = vh_str_split(&rest, "\r");
    while (rest.length > 0) {
        size_t at = line.length - rest.length;
        vh_str over = vh_str_split(&rest, "\r");
        if (!overprints(under, over)) {
            VH_TRY(take_line(s, (vh_str){ line.data + start, at - 1 - start }, error));
            start = at;
            under = over;
        }
    }
    return take_line(s, vh_str_from(line, start), error);
}

/* In a file without records, a NUL is never anything but what a terminal or a transfer left. */
static vh_str without_nuls(splitter *s, vh_str line)
{
    if (!memchr(line.data, '\0', line.length))
        return line;
    vh_buffer_clear(&s->cleared);
    for (size_t i = 0; i < line.length; i++)
        vh_buffer_repeat(&s->cleared, line.data[i], line.data[i] != '\0');
    return vh_buffer_str(&s->cleared);
}

static vh_status split(splitter *s, vh_error *error)
{
    VH_TRY(vh_help_open(&s->file, s->input->file, s->input->encoding, error));
    for (vh_str line; vh_text_next(&s->file, &line);)
        VH_TRY(s->file.may_have_cr_or_nul ? take_mixed_line(s, without_nuls(s, line), error)
                                          : take_line(s, line, error));
    VH_TRY(vh_text_status(&s->file, error));
    VH_TRY(vh_buffer_status(&s->cleared, error));
    if (s->name.length == 0 && !s->name.failed)
        return vh_fail(error, MSG_NO_TOPICS, s->file.path);
    return finish_module(s, error);
}

vh_status vh_help_source_read(const vh_input *input, vh_error *error)
{
    splitter s = { input, .names = { .folded = true } };
    vh_status status = split(&s, error);
    vh_text_close(&s.file);
    vh_buffer_free(&s.cleared);
    vh_map_free(&s.names);
    vh_buffer_free(&s.name);
    vh_lines_free(&s.records);
    return status;
}
