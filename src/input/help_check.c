#include "input/help_check.h"

#include "base/encoding.h"
#include "base/limits.h"
#include "base/map.h"
#include "base/styled.h"
#include "base/unicode.h"
#include "input/help_line.h"
#include "input/help_messages.h"
#include "input/help_source.h"
#include "input/help_text.h"

#include <stdlib.h>

enum { SCREEN_WIDTH = 80, INDENT_STEP = 2, MANY_WORDS = 5 };

typedef struct {
    unsigned level;
    vh_map children; /* the line of each title */
} open_key;

typedef struct {
    const char *path;
    vh_reporter reporter;
    vh_line_numbers line_numbers; /* of the records of the module in hand */
    size_t line;
    vh_file_encoding encoding;
    bool is_foreign; /* the module is in a detected encoding, where some bytes pass for UTF-8 */
    vh_decoder decoder;
    vh_buffer decoded, shown, styles;
    bool failed;

    open_key open[VH_MAX_KEY_LEVEL]; /* the path down to the latest key */
    unsigned depth;
    vh_str previous; /* the line before, if that was text */
    vh_str next;     /* the line after, in the same module */

    vh_str bare_title; /* the latest key, until it turns out to have text or subtopics */
    size_t bare_line;
} checker;

#define warn(c, ...) vh_report(&(c)->reporter, (c)->path, (c)->line, __VA_ARGS__)

static const struct {
    const char *sign;
    bool only_first;
    const char *description;
} special_signs[] = {
    { "*", false, "the wildcard *" },
    { "%", false, "the wildcard %" },
    { "...", false, "an ellipsis" },
    { "?", false, "a question mark" },
    { "\"", false, "a quotation mark" },
    { "'", false, "an apostrophe" },
    { "(", true, "a parenthesis first" },
    { "/[", true, "brackets, so that neither form of the qualifier matches" },
};

/* What follows the = of a qualifier is the form of its value, which nobody types. */
static const char *find_special_sign(vh_str word, unsigned level)
{
    if (word.data[0] == '/')
        word = vh_str_head(word, vh_str_find(word, "="));
    for (size_t i = 0; i < ARRAY_LENGTH(special_signs); i++)
        if ((special_signs[i].only_first ? vh_str_starts
                                         : vh_str_contains)(word, vh_str_of(special_signs[i].sign)))
            return special_signs[i].description;
    if (vh_str_contains(vh_str_from(word, 1), VH_STR("/")))
        return "a slash inside";
    return level == 1 && word.data[0] == '@' ? "an @ first, which names a library" : NULL;
}

static size_t count_words(vh_str text)
{
    size_t count = 0;
    while (text.length > 0)
        count += vh_str_split(&text, " \t").length > 0;
    return count;
}

static bool continues_sentence(const checker *c, vh_str title)
{
    vh_str before = vh_str_trim(c->previous);
    bool is_mid_sentence =
        before.length > 0 && vh_str_find(vh_str_from(before, before.length - 1), ".:!?)") > 0;
    return is_mid_sentence && vh_has_lower_case(vh_str_head(title, 1));
}

/* A sentence that a line break happened to split before a number. */
static bool reads_like_text(const checker *c, vh_str title)
{
    return title.data[0] != '/' && count_words(title) > 1 &&
           (continues_sentence(c, title) || count_words(title) >= MANY_WORDS);
}

/* Help on error messages has keys such as "DRY, the kettle has no water", found by their name. */
static bool names_message(vh_str word)
{
    return word.length > 1 && vh_str_ends(word, VH_STR(",")) && !vh_has_lower_case(word);
}

static void check_spelling(checker *c, vh_help_line key)
{
    vh_str word = key.level == 1 ? vh_help_module_name(key.title) : vh_help_match_word(key.title);
    vh_str words = vh_str_trim(vh_str_head(key.title, vh_str_find(key.title, "!")));
    if (key.level > 1 && names_message(word))
        return;
    const char *sign = find_special_sign(word, key.level);
    vh_str name = vh_str_from(vh_str_head(word, vh_str_find(word, "=")), 1);
    if (key.kind == VH_HELP_QUALIFIER && vh_str_contains(name, VH_STR("/")))
        warn(c, MSG_PATH_QUALIFIER);
    else if (key.level > 1 && reads_like_text(c, words))
        warn(c, MSG_PROSE_KEY, key.level);
    else if (sign)
        warn(c, MSG_KEY_UNTYPABLE, VH_STR_ARG(word), sign);
    else if (key.level > 1 && word.data[0] != '/' && words.length > word.length)
        warn(c, MSG_KEY_WITH_BLANKS, VH_STR_ARG(words), VH_STR_ARG(word));
}

static void check_name(checker *c, vh_str name)
{
    unsigned usual = vh_type_of(VH_TYPE_HELP)->layout.key_size;
    if (name.length > VH_MAX_KEY_SIZE)
        warn(c, MSG_NAME_TOO_LONG, name.length, VH_MAX_KEY_SIZE);
    else if (name.length > usual)
        warn(c, MSG_NAME_LONG, VH_STR_ARG(name), usual, name.length);
}

static void check_sibling(checker *c, vh_str title)
{
    size_t *first_line = vh_map_add(&c->open[c->depth - 1].children, title);
    if (!first_line)
        c->failed = true;
    else if (*first_line)
        warn(c, MSG_SAME_KEY, VH_STR_ARG(title), *first_line);
    else
        *first_line = c->line;
}

static void close_keys(checker *c, unsigned level)
{
    if (c->bare_line && c->open[c->depth - 1].level >= level)
        vh_report(&c->reporter, c->path, c->bare_line, MSG_EMPTY_TOPIC, VH_STR_ARG(c->bare_title));
    c->bare_line = 0;
    while (c->depth > 0 && c->open[c->depth - 1].level >= level)
        vh_map_free(&c->open[--c->depth].children);
}

static void check_key(checker *c, vh_help_line key)
{
    close_keys(c, key.level);
    bool is_written = c->line > 0; /* and not made from the file's name */
    if (key.level == 1 && is_written)
        check_name(c, vh_help_module_name(key.title));
    else if (c->depth > 0)
        check_sibling(c, key.title);
    if (is_written)
        check_spelling(c, key);
    c->open[c->depth++] = (open_key){ key.level, { .folded = true } };
    c->bare_title = key.title;
    c->bare_line = c->line;
}

/* The reader has already warned of a number over 9. */
static void check_digit(checker *c, vh_str line)
{
    if (vh_str_starts(line, VH_STR("0 ")))
        warn(c, MSG_LEVEL_ZERO);
    else if (vh_help_deep_number(line).length == 0)
        warn(c, MSG_DIGIT_TEXT);
}

static bool starts_with_number(vh_str line)
{
    line = vh_str_trim_start(line);
    return line.length > 0 && vh_is_digit(line.data[0]);
}

/* A slightly indented "2 Milk" that would fit into the tree, and is neither an item of a numbered
 * list nor the end of a sentence. */
static bool is_indented_key(const checker *c, vh_str line)
{
    enum { MOST_INDENT = 2 };
    vh_str trimmed = vh_str_trim_start(line);
    vh_help_line key = vh_help_classify(trimmed);
    if (key.kind != VH_HELP_KEY || line.length - trimmed.length > MOST_INDENT ||
        key.level > c->open[c->depth - 1].level + 1)
        return false;
    char first = key.title.data[0];
    bool is_word = vh_is_letter(first) || first == '/' || !vh_is_ascii(key.title);
    bool is_set_off = vh_str_starts(vh_str_from(trimmed, 1), VH_STR("  "));
    return is_word && !is_set_off && count_words(key.title) == 1 &&
           !vh_str_ends(key.title, VH_STR(".")) && !starts_with_number(c->previous) &&
           !starts_with_number(c->next) && !continues_sentence(c, key.title);
}

static void check_width(checker *c, vh_str line)
{
    vh_buffer_clear(&c->decoded);
    vh_buffer_clear(&c->shown);
    vh_buffer_clear(&c->styles);
    vh_decode(&c->decoder, line, &c->decoded);
    vh_buffer_repeat(&c->shown, ' ', (size_t)INDENT_STEP * c->depth);
    vh_styled_clean(&(vh_pen){ 0 }, vh_buffer_str(&c->decoded), &c->shown, &c->styles);
    size_t width = vh_utf8_width(vh_str_trim_end(vh_buffer_str(&c->shown)));
    if (width > SCREEN_WIDTH)
        warn(c, MSG_WIDE_LINE, width, SCREEN_WIDTH);
}

static void check_line(checker *c, vh_str line)
{
    vh_help_line kind = vh_help_classify(line);
    if (kind.kind == VH_HELP_HIDDEN)
        return;
    if (!c->is_foreign && !vh_is_utf8(line) && vh_is_mostly_utf8(line))
        warn(c, MSG_MIXED_ENCODINGS);
    if (kind.kind == VH_HELP_KEY) {
        check_key(c, kind);
    } else {
        if (kind.kind == VH_HELP_QUALIFIER)
            check_spelling(c, kind);
        else if (line.length > 0 && vh_is_digit(line.data[0]))
            check_digit(c, line);
        else if (is_indented_key(c, line))
            warn(c, MSG_INDENTED_KEY);
        if (vh_help_directive(line).kind == VH_NO_DIRECTIVE)
            check_width(c, line);
        if (vh_str_trim(line).length > 0)
            c->bare_line = 0;
    }
    c->previous = kind.kind == VH_HELP_TEXT ? line : VH_STR("");
}

static vh_status check_module(void *context, const vh_module *module, vh_error *error)
{
    checker *c = context;
    vh_str text = vh_buffer_str(&module->records->bytes);
    const char *encoding = vh_encoding_for(&c->encoding, text);
    c->is_foreign = encoding != NULL;
    VH_TRY(vh_decoder_open(&c->decoder, encoding, text, error));
    c->previous = VH_STR("");
    size_t count = vh_lines_count(module->records);
    for (size_t i = 0; i < count; i++) {
        c->line = c->line_numbers.items[i];
        c->next = i + 1 < count ? vh_lines_at(module->records, i + 1) : VH_STR("");
        check_line(c, vh_lines_at(module->records, i));
    }
    close_keys(c, 1);
    c->line_numbers.count = 0;
    vh_decoder_close(&c->decoder);
    return c->failed || c->decoded.failed || c->shown.failed ? vh_fail_memory(error) : VH_OK;
}

vh_status vh_help_source_check(vh_file_source *file, const char *encoding,
                               const vh_reporter *reporter, vh_error *error)
{
    checker c = { .path = file->name };
    vh_input input = { file, encoding, reporter, check_module, &c };
    c.encoding = vh_help_text_encoding(&input);
    c.encoding.path = file->name;
    c.reporter = vh_decoding_reporter(&c.encoding);
    vh_status status = vh_help_source_read_with(
        &input, &(vh_help_source_options){ .line_numbers = &c.line_numbers }, error);
    free(c.line_numbers.items);
    vh_buffer_free(&c.decoded);
    vh_buffer_free(&c.shown);
    vh_buffer_free(&c.styles);
    return status;
}
