/* command.c - sort the words of a command line into qualifiers and parameters.
 *
 * A shell has split the line at every blank, so words that DCL would read as one are joined again
 * first. Each word is then a GNU option, a run of DCL qualifiers, or parameters that may have
 * qualifiers glued on. The Librarian's words
 *
 *     /CREATE=(KEYSIZE:31,   HISTORY:5)   --log   NOTES   A.TXT/MODULE=ONE,B.TXT
 *
 * give the qualifiers CREATE and LOG, and the parameters NOTES, A.TXT (as ONE) and B.TXT. */
#include "cmdline/command.h"

#include "base/file.h"
#include "cmdline/dcl.h"
#include "cmdline/first_word.h"
#include "cmdline/messages.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    cli_command *command;
    char *const *words;
    size_t count, next;
    bool mentioned[Q_COUNT];
    bool options_ended, after_comma;
} parser;

static vh_status replace_text(char **place, char *text, vh_error *error)
{
    free(*place);
    *place = text;
    return text ? VH_OK : vh_fail_memory(error);
}

static vh_status store_value(parser *p, const mention *found, vh_error *error)
{
    char **value = &p->command->values[found->id];
    if (!found->has_value) {
        free(*value);
        *value = NULL;
        return VH_OK;
    }
    if ((qualifiers[found->id].flags & VALUE_IS_LIST) && p->mentioned[found->id] && *value)
        return replace_text(value, vh_format("%s,%.*s", *value, VH_STR_ARG(found->value)), error);
    return replace_text(value, vh_str_copy(found->value), error);
}

/* Turns --type=text into /TEXT, and refuses a second type. */
static vh_status choose_type(const cli_command *command, mention *found, vh_error *error)
{
    if (found->id == Q_TYPE) {
        unsigned type = 0;
        VH_TRY(find_keyword(Q_TYPE, found->value, &type, error));
        *found = (mention){ .id = type, .state = GIVEN };
    }
    bool is_type = false;
    for (const keyword *type = type_keywords; type->name; type++)
        is_type |= type->value == found->id;
    for (const keyword *type = type_keywords; is_type && type->name; type++)
        if (type->value != found->id && command_has(command, type->value))
            return vh_fail(error, MSG_CONFLICT, dcl_spelling(found->id).text,
                           dcl_spelling(type->value).text);
    return VH_OK;
}

/* A /MODULE that comes before any input file waits in the command's values until one comes. */
static vh_status name_latest_input(cli_command *command, vh_str name, vh_error *error)
{
    size_t count = command->parameters.count;
    char **module =
        count < 2 ? &command->values[Q_MODULE] : &command->parameters.items[count - 1].module;
    if (*module)
        return vh_fail(error, MSG_TWO_MODULE_NAMES, *module, VH_STR_ARG(name));
    return replace_text(module, vh_str_copy(name), error);
}

/* A list keeps the quotes around its items, which may have commas in them. */
static vh_status record(parser *p, mention found, spelling_style style, vh_error *error)
{
    cli_command *command = p->command;
    bool is_list = qualifiers[found.id].flags & VALUE_IS_LIST;
    if (is_list || (style == DCL_STYLE && !(qualifiers[found.id].flags & VALUE_IS_PATH)))
        found.value = dcl_unwrap(found.value, '(', ')');
    if (!is_list && style == DCL_STYLE)
        found.value = dcl_unwrap(found.value, '"', '"');
    VH_TRY(check_value(&found, style, error));
    VH_TRY(choose_type(command, &found, error));
    VH_TRY(found.id == Q_MODULE ? name_latest_input(command, found.value, error)
                                : store_value(p, &found, error));
    command->states[found.id] = found.state;
    p->mentioned[found.id] = true;
    return VH_OK;
}

static vh_status take_file_list(parser *p, vh_str list, vh_error *error);

/* In "A /MODULE=X, B", the comma belongs to the list of files. */
static vh_status take_dcl(parser *p, vh_str text, vh_error *error)
{
    while (text.length > 0) {
        mention found;
        VH_TRY(dcl_next(p->command->mode, &text, &found, error));
        size_t comma = dcl_find_outside(found.value, ",");
        if (found.id == Q_MODULE && comma < found.value.length) {
            vh_str files = { found.value.data + comma, found.value.length - comma + text.length };
            found.value.length = comma;
            VH_TRY(record(p, found, DCL_STYLE, error));
            return take_file_list(p, files, error);
        }
        VH_TRY(record(p, found, DCL_STYLE, error));
    }
    return VH_OK;
}

/* Only in DCL's spelling does /OUTPUT mean anything without a file. */
static vh_status record_gnu(parser *p, mention found, vh_error *error)
{
    const qualifier *entry = &qualifiers[found.id];
    bool wants_value = entry->value && (!(entry->flags & VALUE_OPTIONAL) || found.id == Q_OUTPUT);
    if (wants_value && found.state == GIVEN && !found.has_value && p->next < p->count) {
        found.value = vh_str_of(p->words[p->next++]);
        found.has_value = true;
    }
    return record(p, found, GNU_STYLE, error);
}

static vh_status add_parameter(parser *p, vh_str text, vh_error *error)
{
    cli_command *command = p->command;
    char *copy = vh_array_reserve(&command->parameters) ? vh_str_copy(text) : NULL;
    if (!copy)
        return vh_fail_memory(error);
    cli_parameter *added = &command->parameters.items[command->parameters.count++];
    *added = (cli_parameter){ copy, NULL, p->after_comma };
    p->after_comma = false;
    if (command->parameters.count == 2) {
        added->module = command->values[Q_MODULE];
        command->values[Q_MODULE] = NULL;
    }
    return VH_OK;
}

static bool exists(const char *path)
{
    return vh_file_stamp_of(path).inode != 0;
}

static vh_status take_file_list(parser *p, vh_str list, vh_error *error)
{
    for (vh_str rest = list, item; next_list_item(&rest, &item); list = rest) {
        size_t length = dcl_parameter_length(p->command->mode, item);
        if (length > 0)
            VH_TRY(add_parameter(p, vh_str_head(item, length), error));
        VH_TRY(take_dcl(p, vh_str_from(item, length), error));
        p->after_comma = dcl_find_outside(list, ",") < list.length;
    }
    return VH_OK;
}

static vh_status take_files(parser *p, const char *word, vh_error *error)
{
    bool is_one_name = p->options_ended || exists(word);
    return (is_one_name ? add_parameter : take_file_list)(p, vh_str_of(word), error);
}

/* After the first topic, a slash word is a key. */
static bool has_topic(const cli_command *command)
{
    if (command->mode != MODE_HELP || command->parameters.count == 0 ||
        command_has(command, Q_CHECK))
        return false;
    const char *first = command->parameters.items[0].text;
    return command->parameters.count > 1 || (first[0] != '@' && !names_a_file(first));
}

bool command_starts_at_man(const cli_command *command)
{
    return command->mode == MODE_HELP && command->parameters.count > 0 &&
           vh_str_equal_folded(vh_str_of(command->parameters.items[0].text), VH_STR("@man"));
}

bool command_has_option_key(const cli_command *command)
{
    for (size_t i = 1; i < command->parameters.count; i++)
        if (command->parameters.items[i].text[0] == '-' && command->parameters.items[i].text[1])
            return true;
    return false;
}

/* After the name of a manual page, every word is a key. */
static bool has_page(const cli_command *command)
{
    return command_starts_at_man(command) && !command->has_own_man && command->parameters.count > 1;
}

static vh_status take_long_option(parser *p, vh_str word, vh_error *error)
{
    vh_str value = vh_str_from(word, 2), name = vh_str_split(&value, "=");
    if (has_topic(p->command) && !names_a_qualifier(p->command->mode, GNU_STYLE, name))
        return add_parameter(p, word, error);
    mention found;
    VH_TRY(find_qualifier(p->command->mode, GNU_STYLE, name, &found, error));
    found.value = value;
    found.has_value = vh_str_find(word, "=") < word.length;
    return record_gnu(p, found, error);
}

static vh_status record_letter(parser *p, qualifier_id id, vh_str word, vh_error *error)
{
    mention found = { id, GIVEN, vh_str_from(word, 2), word.length > 2 };
    vh_status status = record_gnu(p, found, error);
    if (status == VH_INVALID && !found.has_value && has_topic(p->command)) /* as in "ls -l" */
        return vh_fail(error, MSG_OR_PAGE_OPTION, error->text, p->command->parameters.items[0].text,
                       word.data[1]);
    return status;
}

static vh_status take_short_option(parser *p, vh_str word, vh_error *error)
{
    for (qualifier_id id = 0; id < Q_COUNT; id++)
        if (qualifiers[id].letter == word.data[1] && (qualifiers[id].modes & p->command->mode))
            return record_letter(p, id, word, error);
    /* Many topics describe the options of Unix programs. */
    if (has_topic(p->command))
        return add_parameter(p, word, error);
    return vh_fail(error, MSG_UNKNOWN_LETTER, word.data[1]);
}

static vh_status take_word(parser *p, const char *word, vh_error *error)
{
    vh_str text = vh_str_of(word);
    bool is_parameter = true;
    if (!p->options_ended && word[0] == '/' && !has_topic(p->command))
        VH_TRY(dcl_classify(p->command->mode, word, &is_parameter, error));
    if (!is_parameter)
        return take_dcl(p, text, error);
    if (p->options_ended || word[0] != '-' || text.length == 1)
        return p->command->mode == MODE_LIBRARIAN ? take_files(p, word, error)
                                                  : add_parameter(p, text, error);
    if (vh_str_equal(text, VH_STR("--"))) {
        p->options_ended = true;
        return VH_OK;
    }
    if (word[1] == '-')
        return take_long_option(p, text, error);
    if (word[1] == '/' && p->command->mode == MODE_LIBRARIAN) /* standard input, as -/MODULE=X */
        return take_files(p, word, error);
    return take_short_option(p, text, error);
}

/* True if a shell has split the word from the next at a blank that means nothing to DCL: one in
 * a list in parentheses, or beside an equals sign. */
static bool continues(const parser *p, vh_str word)
{
    cli_mode mode = p->command->mode;
    const char *next = p->words[p->next];
    if (dcl_is_unfinished(word))
        return true;
    if (vh_str_ends(word, VH_STR("=")))
        return dcl_ends_ready_for_value(mode, vh_str_head(word, word.length - 1));
    if (next[0] != '=')
        return false;
    /* In HELP an equals sign may also be a topic. */
    bool value_follows = next[1] != '\0' || p->next + 1 < p->count;
    return mode == MODE_LIBRARIAN || (value_follows && dcl_ends_ready_for_value(mode, word));
}

static void rejoin_qualifiers(parser *p, vh_buffer *word)
{
    while (p->next < p->count && continues(p, vh_buffer_str(word))) {
        if (dcl_is_unfinished(vh_buffer_str(word)))
            vh_buffer_add_char(word, ' ');
        vh_buffer_add_text(word, p->words[p->next++]);
    }
}

static bool has_dcl_qualifiers(const parser *p, const char *word)
{
    if (p->options_ended || has_topic(p->command))
        return false;
    bool may_be_glued = p->command->mode == MODE_LIBRARIAN && word[0] != '-' && !exists(word);
    return word[0] == '/' || (may_be_glued && strchr(word, '/'));
}

static vh_status take_next_word(parser *p, vh_error *error)
{
    const char *first = p->words[p->next++];
    if (has_page(p->command))
        return add_parameter(p, vh_str_of(first), error);
    vh_buffer word = { 0 };
    vh_buffer_add_text(&word, first);
    if (has_dcl_qualifiers(p, first))
        rejoin_qualifiers(p, &word);
    vh_status status = take_word(p, vh_buffer_text(&word), error);
    if (word.failed)
        status = vh_fail_memory(error);
    vh_buffer_free(&word);
    return status;
}

vh_status command_parse(cli_command *command, size_t count, char *const *words, vh_error *error)
{
    parser p = { command, words, .count = count };
    if (command->reads_manuals && command->parameters.count == 0)
        VH_TRY(add_parameter(&p, VH_STR("@man"), error));
    while (p.next < count)
        VH_TRY(take_next_word(&p, error));
    return VH_OK;
}

/* Blanks part words, except inside parentheses and quotes. */
vh_status command_parse_line(cli_command *command, const char *line, vh_error *error)
{
    VH_ARRAY(char *) words = { 0 };
    vh_status status = VH_OK;
    for (vh_str rest = vh_str_trim(vh_str_of(line)); rest.length > 0 && status == VH_OK;) {
        vh_str word = vh_str_head(rest, dcl_find_outside(rest, " \t"));
        rest = vh_str_trim_start(vh_str_from(rest, word.length));
        size_t name_length = vh_str_starts(word, VH_STR("--")) ? vh_str_find(word, "=") + 1 : 0;
        char *copy =
            vh_array_reserve(&words)
                ? vh_format("%.*s%.*s", VH_STR_ARG(vh_str_head(word, name_length)),
                            VH_STR_ARG(dcl_unwrap(vh_str_from(word, name_length), '"', '"')))
                : NULL;
        if (copy)
            words.items[words.count++] = copy;
        else
            status = vh_fail_memory(error);
    }
    if (status == VH_OK)
        status = command_parse(command, words.count, words.items, error);
    for (size_t i = 0; i < words.count; i++)
        free(words.items[i]);
    free(words.items);
    return status;
}

void command_free(cli_command *command)
{
    for (size_t i = 0; i < Q_COUNT; i++)
        free(command->values[i]);
    for (size_t i = 0; i < command->parameters.count; i++) {
        free(command->parameters.items[i].text);
        free(command->parameters.items[i].module);
    }
    free(command->parameters.items);
}
