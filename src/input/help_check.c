#include "input/help_check.h"

#include "base/encoding.h"
#include "base/limits.h"
#include "base/map.h"
#include "base/styled.h"
#include "base/unicode.h"
#include "input/help_line.h"
#include "input/help_messages.h"
#include "input/help_source.h"

enum { SCREEN_WIDTH = 80, INDENT_STEP = 2, SECTIONS_IN_A_ROW = 3, MANY_WORDS = 5 };

typedef struct {
    unsigned level;
    vh_map children; /* the line of each title */
} open_key;

typedef struct {
    const char *path;
    const vh_reporter *reporter;
    size_t line;
    vh_decoder decoder;
    vh_buffer decoded, shown, styles;
    bool failed;

    open_key open[VH_MAX_KEY_LEVEL]; /* the path down to the latest key */
    unsigned depth;
    vh_str previous; /* the line before, if that was text */

    vh_str bare_title; /* the latest key, until it turns out to have text or subtopics */
    size_t bare_line;

    uint64_t section; /* the latest number over 9, and how many have counted up to it */
    unsigned sections_in_a_row;
} checker;

#define warn(c, ...) vh_report((c)->reporter, (c)->path, (c)->line, __VA_ARGS__)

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

/* A sentence that a line break happened to split before a number. */
static bool reads_like_text(const checker *c, vh_str title)
{
    vh_str before = vh_str_trim(c->previous);
    bool is_mid_sentence =
        before.length > 0 && vh_str_find(vh_str_from(before, before.length - 1), ".:!?)") > 0;
    bool starts_in_lower_case = vh_has_lower_case(vh_str_head(title, 1));
    return title.data[0] != '/' && count_words(title) > 1 &&
           ((is_mid_sentence && starts_in_lower_case) || count_words(title) >= MANY_WORDS);
}

static void check_spelling(checker *c, vh_help_line key)
{
    vh_str word = key.level == 1 ? vh_help_module_name(key.title) : vh_help_match_word(key.title);
    vh_str words = vh_str_trim(vh_str_head(key.title, vh_str_find(key.title, "!")));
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
        vh_report(c->reporter, c->path, c->bare_line, MSG_EMPTY_TOPIC, VH_STR_ARG(c->bare_title));
    c->bare_line = 0;
    while (c->depth > 0 && c->open[c->depth - 1].level >= level)
        vh_map_free(&c->open[--c->depth].children);
}

static void check_key(checker *c, vh_help_line key)
{
    close_keys(c, key.level);
    if (key.level == 1)
        check_name(c, vh_help_module_name(key.title));
    else if (c->depth > 0)
        check_sibling(c, key.title);
    check_spelling(c, key);
    c->open[c->depth++] = (open_key){ key.level, { .folded = true } };
    c->bare_title = key.title;
    c->bare_line = c->line;
}

static void check_sections(checker *c, vh_str digits)
{
    uint64_t number = 0;
    vh_str_number(digits, UINT32_MAX, &number);
    c->sections_in_a_row = number == c->section + 1 ? c->sections_in_a_row + 1 : 1;
    c->section = number;
    /* A numbered list in the text of one topic has no text of its own between its items. */
    if (vh_str_trim(c->previous).length > 0 && vh_is_digit(c->previous.data[0]))
        c->sections_in_a_row = 1;
    if (c->sections_in_a_row == SECTIONS_IN_A_ROW)
        warn(c, MSG_OTHER_FORMAT, VH_STR_ARG(digits));
}

static void check_digit(checker *c, vh_str line)
{
    if (vh_help_deep_number(line).length > 0)
        check_sections(c, vh_help_deep_number(line));
    else if (vh_str_starts(line, VH_STR("0 ")))
        warn(c, MSG_LEVEL_ZERO);
    else
        warn(c, MSG_DIGIT_TEXT);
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
    if (!vh_is_utf8(line) && vh_is_mostly_utf8(line))
        warn(c, MSG_MIXED_ENCODINGS);
    if (kind.kind == VH_HELP_KEY) {
        check_key(c, kind);
    } else {
        if (kind.kind == VH_HELP_QUALIFIER)
            check_spelling(c, kind);
        else if (line.length > 0 && vh_is_digit(line.data[0]))
            check_digit(c, line);
        check_width(c, line);
        if (vh_str_trim(line).length > 0)
            c->bare_line = 0;
    }
    c->previous = kind.kind == VH_HELP_TEXT ? line : VH_STR("");
}

static vh_status check_module(void *context, const vh_module *module, vh_error *error)
{
    checker *c = context;
    VH_TRY(vh_decoder_open(&c->decoder, NULL, vh_buffer_str(&module->records->bytes), error));
    c->previous = VH_STR("");
    for (size_t i = 0; i < vh_lines_count(module->records); i++) {
        c->line = module->source_line + i;
        check_line(c, vh_lines_at(module->records, i));
    }
    close_keys(c, 1);
    vh_decoder_close(&c->decoder);
    return c->failed || c->decoded.failed || c->shown.failed ? vh_fail_memory(error) : VH_OK;
}

vh_status vh_help_source_check(vh_file_source *file, const char *encoding,
                               const vh_reporter *reporter, vh_error *error)
{
    checker c = { .path = file->name, .reporter = reporter };
    vh_status status =
        vh_help_source_read(&(vh_input){ file, encoding, reporter, check_module, &c }, error);
    vh_buffer_free(&c.decoded);
    vh_buffer_free(&c.shown);
    vh_buffer_free(&c.styles);
    return status;
}
