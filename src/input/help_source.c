/* Each level-1 key starts a module, which runs to the next one.
 *
 * The lines before the first level-1 key are held back, since only what follows shows what they
 * are. If such a key comes, they are a preamble and are left out. If none does, they are the whole
 * file, and get a topic that is named after it. So lid.hlp is read like this:
 *
 *                           1 LID
 *     2 Hinge               2 Hinge
 *      Oil it.               Oil it.
 */
#include "input/help_source.h"

#include "base/file.h"
#include "base/map.h"
#include "base/unicode.h"
#include "input/help_line.h"
#include "input/help_messages.h"
#include "input/help_text.h"

#include <stdlib.h>

enum { LONGEST_NEW_NAME = VH_MAX_KEY_SIZE - 12 }; /* leaves room for a number */

typedef struct {
    const vh_input *input;
    const vh_help_source_options *options;
    size_t line; /* the number of the line in hand */
    vh_file_encoding encoding;
    vh_reporter reporter; /* decodes the keys that a warning quotes */

    /* Each name in use, and the last number that was put after it. A name beyond ASCII is also in
     * `forms`, since a library takes it for the same in any case. */
    vh_map names, forms;
    vh_buffer form;

    /* The module being gathered. There is none until its name has been set. */
    vh_buffer name;
    vh_lines records;
    size_t first_line;
    unsigned level; /* of its latest key */

    /* The lines before the first module. */
    vh_lines held;
    vh_line_numbers held_numbers;
    size_t first_held_key; /* its position among them, plus 1; 0 if none is a key */
} splitter;

#define warn(s, line, ...) vh_report(&(s)->reporter, (s)->input->file->name, line, __VA_ARGS__)

static void note_line_number(splitter *s)
{
    vh_line_numbers *numbers = s->options->line_numbers;
    if (numbers && !s->records.bytes.failed && !vh_array_push(numbers, (uint32_t)s->line))
        s->records.bytes.failed = true;
}

/* Breaks at a blank if there is one, and else between characters. */
static size_t first_part(vh_str line, size_t most)
{
    if (line.length <= most)
        return line.length;
    for (size_t at = most; at > most / 2; at--)
        if (line.data[at] == ' ')
            return at;
    size_t at = most;
    while (at > most - 3 && vh_is_utf8_tail(line.data[at]))
        at--;
    return at;
}

/* Later parts start with a blank, or as a comment, so that none can be taken for a key. */
static void add_in_parts(splitter *s, vh_str line)
{
    warn(s, s->line, MSG_LINE_SPLIT, line.length, VH_MAX_RECORD);
    char lead = line.data[0] == '!' ? '!' : ' ';
    for (bool is_first = true; line.length > 0; is_first = false) {
        size_t start = s->records.bytes.length, size = first_part(line, VH_MAX_RECORD - 1);
        if (!is_first && line.data[0] != lead)
            vh_buffer_add_char(&s->records.bytes, lead);
        vh_buffer_add(&s->records.bytes, vh_str_head(line, size));
        vh_lines_end_line(&s->records, start);
        note_line_number(s);
        line = vh_str_from(line, size);
    }
}

static void add_line(splitter *s, vh_str line)
{
    if (line.length > VH_MAX_RECORD) {
        add_in_parts(s, line);
    } else {
        vh_lines_add(&s->records, line);
        note_line_number(s);
    }
}

static vh_status finish_module(splitter *s, vh_error *error)
{
    VH_TRY(vh_buffer_status(&s->name, error));
    VH_TRY(vh_lines_status(&s->records, error));
    if (s->name.length == 0)
        return VH_OK;
    vh_module module = { vh_buffer_str(&s->name), &s->records, .source = s->input->file->name,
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

/* Where the last number after the name is kept, or NULL if the name is free. */
static size_t *find_name(splitter *s, vh_str name)
{
    size_t *found = vh_map_find(&s->names, name);
    if (found || vh_is_ascii(name))
        return found;
    return vh_map_find(&s->forms, vh_name_form(&s->encoding, name, &s->form));
}

static vh_status take_name(splitter *s, vh_str name, vh_error *error)
{
    bool has_form =
        vh_is_ascii(name) || vh_map_add(&s->forms, vh_name_form(&s->encoding, name, &s->form));
    return has_form && vh_map_add(&s->names, name) ? vh_buffer_status(&s->form, error)
                                                   : vh_fail_memory(error);
}

/* The whole key with _ for blanks, and then _2, _3 and so on if need be. */
static void choose_other_name(splitter *s, vh_str title)
{
    set_name_from_words(&s->name, title);
    size_t base_length = s->name.length;
    size_t *last_number = find_name(s, vh_buffer_str(&s->name));
    while (last_number && !s->name.failed && find_name(s, vh_buffer_str(&s->name))) {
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
    warn(s, s->line, MSG_RENAMED, VH_STR_ARG(old), VH_STR_ARG(new));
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
    vh_lines_clear(&s->records);
    s->first_line = s->line;
    s->level = 1;
    if (find_name(s, vh_help_module_name(title))) {
        add_renamed_key(s, title);
    } else {
        vh_buffer_clear(&s->name);
        vh_buffer_add(&s->name, vh_help_module_name(title));
        vh_str words = vh_str_trim(vh_str_head(title, vh_str_find(title, "!")));
        if (words.length > s->name.length)
            warn(s, s->line, MSG_NAME_IS_FIRST_WORD, VH_STR_ARG(words),
                 VH_STR_ARG(vh_buffer_str(&s->name)));
        add_line(s, vh_str_from(line, vh_str_find(line, "1")));
    }
    return take_name(s, vh_buffer_str(&s->name), error);
}

/* Adds a line that is not a level-1 key to the module. */
static void add_inner_line(splitter *s, vh_str line, vh_help_line kind)
{
    if (kind.kind == VH_HELP_KEY) {
        if (kind.level > s->level + 1)
            warn(s, s->line, MSG_SKIPPED_LEVEL, VH_STR_ARG(kind.title), s->level, kind.level);
        s->level = kind.level;
    } else if (line.length > 0 && vh_is_digit(line.data[0]) &&
               vh_help_deep_number(line).length > 0) {
        warn(s, s->line, MSG_LEVEL_TOO_DEEP, VH_STR_ARG(vh_help_deep_number(line)));
    }
    add_line(s, line);
}

/* The lines before the first level-1 key */

/* The position of the first held line that would be shown, or else their count. */
static size_t first_visible(const splitter *s)
{
    size_t i = 0;
    while (i < vh_lines_count(&s->held) &&
           (vh_str_trim(vh_lines_at(&s->held, i)).length == 0 ||
            vh_help_classify(vh_lines_at(&s->held, i)).kind == VH_HELP_HIDDEN))
        i++;
    return i;
}

/* Warns that the first `count` held lines are left out. */
static void warn_of_preamble(const splitter *s, size_t count)
{
    if (first_visible(s) < count)
        warn(s, s->held_numbers.items[first_visible(s)], MSG_PREAMBLE);
    for (size_t i = 0; i < count; i++) {
        vh_help_line key = vh_help_classify(vh_lines_at(&s->held, i));
        if (key.kind == VH_HELP_KEY)
            warn(s, s->held_numbers.items[i], MSG_KEY_BEFORE_FIRST, key.level,
                 VH_STR_ARG(key.title));
    }
}

/* The key of this module is on no line of the file, and so has the number 0. */
static vh_status start_made_up_module(splitter *s, vh_str words, vh_error *error)
{
    vh_buffer name = { 0 }, line = { 0 };
    set_name_from_words(&name, words);
    vh_buffer_add_text(&line, "1 ");
    vh_buffer_add_folded(&line, name.length > 0 ? vh_buffer_str(&name) : VH_STR("HELP"));
    vh_str title = vh_str_from(vh_buffer_str(&line), 2);
    s->line = 0;
    vh_status status =
        line.failed ? vh_fail_memory(error) : start_module(s, vh_buffer_str(&line), title, error);
    vh_buffer_free(&name);
    vh_buffer_free(&line);
    return status;
}

static vh_status start_module_named_after_file(splitter *s, vh_error *error)
{
    vh_str name = vh_path_name(vh_str_of(s->input->file->name));
    return start_made_up_module(s, vh_str_equal(name, VH_STR("-")) ? VH_STR("") : name, error);
}

static void add_held_lines(splitter *s, size_t first)
{
    for (size_t i = first; i < vh_lines_count(&s->held); i++) {
        s->line = s->held_numbers.items[i];
        add_inner_line(s, vh_lines_at(&s->held, i), vh_help_classify(vh_lines_at(&s->held, i)));
    }
}

/* A bare "1" before the first subtopic is a topic whose name was forgotten. */
static vh_status start_unnamed_module(splitter *s, vh_error *error)
{
    for (size_t i = 0; i < vh_lines_count(&s->held); i++) {
        if (!vh_str_equal(vh_str_trim_end(vh_lines_at(&s->held, i)), VH_STR("1")))
            continue;
        warn_of_preamble(s, i);
        VH_TRY(start_module_named_after_file(s, error));
        s->first_line = s->held_numbers.items[i];
        warn(s, s->first_line, MSG_UNNAMED_TOPIC, VH_STR_ARG(vh_buffer_str(&s->name)));
        add_held_lines(s, i + 1);
        break;
    }
    return VH_OK;
}

static vh_status hold_line(splitter *s, vh_str line, vh_help_line kind, vh_error *error)
{
    vh_lines_add(&s->held, line);
    VH_TRY(vh_lines_status(&s->held, error));
    if (!vh_array_push(&s->held_numbers, (uint32_t)s->line))
        return vh_fail_memory(error);
    if (kind.kind != VH_HELP_KEY || s->first_held_key)
        return VH_OK;
    s->first_held_key = vh_lines_count(&s->held);
    return start_unnamed_module(s, error);
}

/* A fragment is meant to go under a topic that another file has. Its first key is of level 2, or
 * has no text before it. A key of any other kind is more likely a sentence. */
static bool is_fragment(const splitter *s)
{
    return s->first_held_key &&
           (s->first_held_key == first_visible(s) + 1 ||
            vh_help_classify(vh_lines_at(&s->held, s->first_held_key - 1)).level == 2);
}

static vh_status add_fragment(splitter *s, vh_error *error)
{
    VH_TRY(start_module_named_after_file(s, error));
    size_t key = s->first_held_key - 1;
    s->level = vh_help_classify(vh_lines_at(&s->held, key)).level - 1;
    warn(s, s->held_numbers.items[key], MSG_FRAGMENT, s->level + 1,
         VH_STR_ARG(vh_buffer_str(&s->name)));
    add_held_lines(s, 0);
    return VH_OK;
}

/* The topic is called HELP, since that is the page at which a book opens. A line that would be a
 * key, a qualifier or a comment gets a blank before it, to keep it text. */
static vh_status add_plain_text(splitter *s, vh_error *error)
{
    VH_TRY(start_made_up_module(s, VH_STR("HELP"), error));
    warn(s, 0, MSG_PLAIN_TEXT);
    vh_buffer text = { 0 };
    for (size_t i = 0; i < vh_lines_count(&s->held); i++) {
        vh_str line = vh_lines_at(&s->held, i);
        vh_buffer_clear(&text);
        vh_buffer_repeat(&text, ' ', vh_help_classify(line).kind != VH_HELP_TEXT);
        vh_buffer_add(&text, line);
        s->line = s->held_numbers.items[i];
        add_line(s, vh_buffer_str(&text));
    }
    s->name.failed |= text.failed;
    vh_buffer_free(&text);
    return VH_OK;
}

/* As in a source that was pasted with the indent of a quotation. */
static void warn_of_indented_start(const splitter *s)
{
    size_t first = first_visible(s);
    if (first == vh_lines_count(&s->held))
        return;
    vh_help_line line = vh_help_classify(vh_str_trim_start(vh_lines_at(&s->held, first)));
    if (line.kind == VH_HELP_KEY && line.level == 1)
        warn(s, s->held_numbers.items[first], MSG_INDENTED_KEY);
}

static vh_status add_topicless_file(splitter *s, vh_error *error)
{
    warn_of_indented_start(s);
    if (is_fragment(s))
        return add_fragment(s, error);
    if (s->options->takes_plain_text && first_visible(s) < vh_lines_count(&s->held))
        return add_plain_text(s, error);
    return vh_fail(error, MSG_NO_TOPICS, s->input->file->name);
}

static vh_status take_line(void *context, vh_str line, size_t number, vh_error *error)
{
    splitter *s = context;
    s->line = number;
    bool has_module = s->name.length > 0;
    if (has_module && line.length > 0 && vh_is_blank(line.data[0])) { /* as most lines do */
        add_line(s, line);
        return VH_OK;
    }
    vh_help_line kind = vh_help_classify(line);
    if (kind.kind == VH_HELP_KEY && kind.level == 1) {
        if (!has_module)
            warn_of_preamble(s, vh_lines_count(&s->held));
        return start_module(s, line, kind.title, error);
    }
    if (!has_module)
        return hold_line(s, line, kind, error);
    add_inner_line(s, line, kind);
    return VH_OK;
}

vh_status vh_help_source_read_with(const vh_input *input, const vh_help_source_options *options,
                                   vh_error *error)
{
    splitter s = { input, options, .names = { .folded = true } };
    s.encoding = vh_help_text_encoding(input);
    s.reporter = vh_decoding_reporter(&s.encoding);
    vh_status status = vh_help_text_read(input, take_line, &s, error);
    if (status == VH_OK && s.name.length == 0 && !s.name.failed)
        status = add_topicless_file(&s, error);
    if (status == VH_OK)
        status = finish_module(&s, error);
    vh_map_free(&s.names);
    vh_map_free(&s.forms);
    vh_buffer_free(&s.form);
    vh_buffer_free(&s.name);
    vh_lines_free(&s.records);
    vh_lines_free(&s.held);
    free(s.held_numbers.items);
    return status;
}

vh_status vh_help_source_read(const vh_input *input, vh_error *error)
{
    return vh_help_source_read_with(input, &(vh_help_source_options){ 0 }, error);
}
