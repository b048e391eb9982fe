/* Many keys are ordinary words, so a name alone is no reference. It takes a cue as well. The text
 * is read name by name, and each rule in the table at the end is asked whether its cue starts
 * there:
 *
 *     see SET FILE, or Examples      "see", then names with a capital letter or in quotes
 *     HELP SET FILE                  a path from the top
 *     the SET FILE command           "the", names, and a noun such as "command"
 *     the command SET FILE           such a noun, then capitals
 *     the DCL command PRINT          with "DCL", either of those is a path from the top
 *     /LOG, COPY/LOG, --force        a qualifier of this command, or of the one named
 *     COPY     Copies a file         capitals that are the first cell of a table's row
 *     chmod(2)                       a manual page
 *
 * A rule that applies asks resolve.h for the topic, and moves the reading on past the reference. */
#include "help/links/references.h"

#include "help/directive.h"
#include "help/links/prose.h"
#include "help/passage.h"

#include <stdlib.h>

#define NOUNS                                                                                      \
    "command commands subcommand subcommands topic topics subtopic subtopics section sections "    \
    "utility statement function help"
#define JOINERS "and or"

/* In bytes. */
enum { LONGEST_LIST = 200 };

typedef struct {
    vh_resolver *resolver;
    const vh_tree *tree;
    vh_lines prose; /* the lines, with those that cannot have a reference made empty */
    size_t first_line;
    vh_references *out;
    bool failed;

    vh_str rest; /* of the prose; a rule is tried with a name at its start */
    size_t line; /* of the prose, that the rule is tried in */
    const vh_topic *from;
    bool is_about_dcl, is_in_table; /* what the rule has found out */
} reader;

static size_t offset_of(const reader *self, vh_str rest)
{
    return self->prose.bytes.length - rest.length;
}

static vh_str after_cue(const reader *self)
{
    return vh_str_from(self->rest, vh_prose_name(self->rest).length);
}

static bool starts_qualifier(vh_str text)
{
    return vh_str_starts(text, VH_STR("/")) && vh_prose_name(text).length > 0;
}

static bool is_at_or_above(const vh_topic *target, const vh_topic *from)
{
    return target->tree == from->tree &&
           ((from >= target && from < target->end) || vh_topics_share_text(target, from));
}

/* Links the start of some text, line by line, and goes on after it. */
static void add_link(reader *self, vh_str text, size_t length, vh_link link)
{
    size_t start = offset_of(self, text), end = start + length;
    self->rest = vh_str_from(text, length);
    if (link.topic && is_at_or_above(link.topic, self->from))
        return;
    for (size_t line = vh_lines_seek(&self->prose, self->line, start); start < end; line++) {
        vh_span span = self->prose.spans.items[line];
        vh_str part = vh_str_trim_start(vh_str_part(
            vh_lines_at(&self->prose, line), (vh_range){ start - span.start, end - span.start }));
        link.start = (size_t)(part.data - vh_lines_at(&self->prose, line).data);
        link.length = part.length;
        if (vh_array_push(self->out, (vh_reference){ self->first_line + line, link }))
            vh_topic_hold(link.topic);
        else
            self->failed = true;
        start = span.start + span.length + 1;
    }
}

/* Links what has been resolved, if anything, and releases it. */
static bool take(reader *self, vh_str text, vh_resolution found)
{
    if (found.topic)
        add_link(self, text, found.length,
                 (vh_link){ .book = found.topic->tree->book, .topic = found.topic });
    vh_topic_release(found.topic);
    return found.topic != NULL;
}

/* A DCL command is at level 1, even if the program has a subcommand of the same name. */
static vh_resolution resolve(const reader *self, vh_str text, vh_word_rule rule)
{
    vh_mention mention = { self->from, text, rule, self->is_in_table };
    return self->is_about_dcl ? vh_resolve_from_top(self->resolver, mention)
                              : vh_resolve_nearby(self->resolver, mention);
}

static bool follows_quote(const reader *self, vh_str text)
{
    enum { LONGEST_QUOTE = 3 };
    vh_str all = vh_buffer_str(&self->prose.bytes);
    for (size_t back = 1, at = offset_of(self, text); back <= vh_min(LONGEST_QUOTE, at); back++) {
        vh_str before = vh_str_part(all, (vh_range){ at - back, at });
        if (vh_prose_take_quote(&before) && before.length == 0)
            return true;
    }
    return false;
}

/* HELP X Y */

static vh_book *take_library(const reader *self, vh_str *keys)
{
    vh_search_list *search_list = vh_dialogue_search_list(self->resolver->dialogue);
    vh_str name = vh_prose_name(vh_str_from(*keys, 1));
    *keys = vh_prose_skip_gap(vh_str_from(*keys, 1 + name.length));
    return vh_search_list_named(search_list, name);
}

static bool take_help_command_at(reader *self, vh_str text)
{
    vh_mention keys = { self->from, text,
                        .rule = follows_quote(self, text) ? VH_ANY_WORD : VH_WORD_WITH_CAPITAL };
    if (!vh_prose_take_word(&keys.text, "help"))
        return false;
    if (keys.rule != VH_ANY_WORD && vh_has_lower_case(vh_prose_name(text)))
        keys.rule = VH_WORD_IN_CAPITALS;
    keys.text = vh_prose_skip_gap(keys.text);
    vh_book *book = vh_str_starts(keys.text, VH_STR("@")) ? take_library(self, &keys.text) : NULL;
    vh_resolution found = book ? vh_resolve_in_book(self->resolver, book, keys)
                               : vh_resolve_from_top(self->resolver, keys);

    /* A program's own HELP command starts below the program's topic. */
    if (!found.topic && !book)
        found = vh_resolve_nearby(self->resolver, keys);
    return take(self, keys.text, found);
}

static bool take_help_command(reader *self)
{
    return take_help_command_at(self, self->rest);
}

/* Lists of names */

/* Takes a comma, "and", "or" or both off *rest, after any closing quote. */
static bool take_joiner(vh_str *rest)
{
    vh_prose_take_quote(rest);
    bool has_comma = vh_str_starts(*rest, VH_STR(","));
    *rest = vh_str_from(*rest, has_comma);
    vh_prose_take_quote(rest);
    return vh_prose_take_word(rest, JOINERS) || has_comma;
}

static bool has_capital_next(vh_str text)
{
    return vh_has_capital(vh_prose_name(vh_prose_skip_gap(text)));
}

/* If the names must be `whole`, "SET NOTHING" is not taken for a reference to SET. */
static bool take_item(reader *self, vh_str text, vh_word_rule rule, bool whole)
{
    text = vh_prose_skip_gap(text);
    bool is_quoted = vh_prose_take_quote(&text);
    if (take_help_command_at(self, text))
        return true;
    vh_resolution found = resolve(self, text, is_quoted ? VH_ANY_WORD : rule);
    vh_str after = vh_str_from(text, found.length);
    bool is_cut_short =
        is_quoted ? vh_prose_name(vh_prose_skip_gap(after)).length > 0
                  : whole && has_capital_next(after) && !vh_prose_take_word(&after, NOUNS);
    if (is_cut_short) {
        vh_topic_release(found.topic);
        return false;
    }
    return take(self, text, found);
}

static vh_str skip_names(vh_str text)
{
    text = vh_prose_skip_gap(text);
    bool is_quoted = vh_prose_take_quote(&text);
    for (vh_str next = text; !vh_prose_take_word(&next, NOUNS " " JOINERS); text = next) {
        next = vh_prose_skip_gap(next);
        vh_str name = vh_prose_name(next);
        if (is_quoted ? name.length == 0 : !vh_has_capital(name))
            break;
        next = vh_str_from(next, name.length);
    }
    return text;
}

/* Links each item of "A, B and C" that resolves. False if none does. */
static bool take_list(reader *self, vh_str text, vh_word_rule rule, bool whole)
{
    bool has_taken = false;
    for (bool goes_on = true; goes_on;) {
        bool is_taken = take_item(self, text, rule, whole);
        vh_str after = is_taken ? self->rest : skip_names(text);
        has_taken |= is_taken;
        goes_on = after.length < text.length && take_joiner(&after);
        text = after;
    }
    return has_taken;
}

/* see X Y */

static bool take_see(reader *self)
{
    vh_str text = after_cue(self);
    do {
        if (vh_str_starts(text, VH_STR(":")))
            text = vh_prose_skip_gap(vh_str_from(text, 1)); /* a list may follow an empty line */
        vh_str next = vh_prose_skip_gap(text);
        bool may_be_key = vh_prose_take_quote(&next) || has_capital_next(text);
        if (may_be_key && take_list(self, text, VH_WORD_WITH_CAPITAL, false))
            return true;
    } while (
        vh_prose_take_word(&text, "also the to in on under for about entry documentation " NOUNS));
    return false;
}

/* the X Y command; the command X Y */

/* A noun with a capital is more likely a heading, or the head of a column. */
static bool take_names_after_noun(reader *self)
{
    return !vh_has_capital(vh_prose_name(self->rest)) &&
           take_list(self, after_cue(self), VH_WORD_IN_CAPITALS, true);
}

/* Names that are not found are passed over, so that no other rule seeks them nearby. */
static bool take_dcl_command(reader *self)
{
    vh_str text = after_cue(self);
    self->is_about_dcl = vh_prose_take_word(&text, "command commands");
    if (self->is_about_dcl && !take_list(self, text, VH_WORD_IN_CAPITALS, true))
        self->rest = skip_names(text);
    return self->is_about_dcl;
}

/* In "the COPY command's /LOG", the qualifier is the reference. */
static bool owns_qualifier(vh_str after_names)
{
    return vh_prose_take_possessive(&after_names) && starts_qualifier(after_names);
}

static bool take_names_before_noun(reader *self)
{
    vh_str text = after_cue(self);
    self->is_about_dcl = vh_prose_take_word(&text, "DCL");
    vh_str ahead =
        vh_str_head(text, LONGEST_LIST); /* or text all in capitals would be read over and over */
    for (vh_str after; (after = skip_names(ahead)).length < ahead.length; ahead = after)
        if (!take_joiner(&after))
            return !owns_qualifier(after) && vh_prose_take_word(&after, NOUNS) &&
                   take_list(self, text, VH_WORD_WITH_CAPITAL, true);
    return false;
}

/* Qualifiers */

/* Skips any =x or =(x,y). */
static vh_str skip_value(vh_str text)
{
    if (!vh_str_starts(text, VH_STR("=")))
        return text;
    vh_str value = vh_str_from(text, 1), line = vh_str_head(value, LONGEST_LIST);
    bool is_list = vh_str_starts(value, VH_STR("("));
    return vh_str_from(value, is_list ? vh_str_find(line, ")\n") + 1 : vh_prose_name(value).length);
}

typedef const vh_topic *qualifier_finder(const vh_topic *topic, vh_str name);

/* Takes each of /A/B=x/C. Without a topic to seek them from, they stay plain. */
static void take_qualifiers(reader *self, qualifier_finder *find, const vh_topic *topic,
                            vh_str text)
{
    do {
        vh_str name = vh_prose_name(text);
        const vh_topic *qualifier = topic ? find(topic, name) : NULL;
        self->rest = vh_str_from(text, name.length);
        take(self, text, (vh_resolution){ vh_topic_hold(qualifier), name.length });
        text = skip_value(self->rest);
    } while (starts_qualifier(text));
}

/* The command that is named from `text` up to the start of `end`, held; or NULL. */
static const vh_topic *command_between(const reader *self, vh_str text, vh_str end)
{
    vh_str name = vh_str_trim(vh_str_head(text, text.length - end.length));
    vh_resolution found = resolve(self, name, VH_WORD_IN_CAPITALS);
    if (found.length == name.length)
        return found.topic;
    vh_topic_release(found.topic);
    return NULL;
}

static vh_str skip_capitals(vh_str text)
{
    enum { LONGEST_COMMAND = 4 };
    for (int count = 0; count < LONGEST_COMMAND; count++) {
        vh_str next = vh_prose_skip_gap(text), name = vh_prose_name(next);
        if (starts_qualifier(next) || !vh_is_in_capitals(name))
            break;
        text = vh_str_from(next, name.length);
    }
    return text;
}

/* Capitals that name no command may be any word, unless they are said to own the qualifier. */
static bool take_named_qualifiers(reader *self)
{
    vh_str end = skip_capitals(self->rest), qualifiers = end;
    bool is_owner = vh_prose_take_possessive(&qualifiers);
    qualifiers = vh_prose_skip_blanks(qualifiers);
    if (end.length == self->rest.length || !starts_qualifier(qualifiers))
        return false;
    const vh_topic *command = command_between(self, self->rest, end);
    if (!command && !is_owner)
        return false;
    take_qualifiers(self, vh_qualifier_of, command, qualifiers);
    vh_topic_release(command);
    return true;
}

/* Examples are full of other commands, and every command has its -l. So such an option counts only
 * where the text marks it as one. */
static bool may_be_anothers(const reader *self, vh_str text)
{
    vh_str after = vh_str_from(text, vh_prose_name(text).length);
    if (text.data[0] != '-' || text.data[1] == '-' ||
        vh_prose_take_word(&after, "option options flag switch"))
        return false;
    const uint8_t *styles = vh_tree_text(self->tree, self->first_line + self->line).styles;
    return !styles || !styles[text.data - vh_lines_at(&self->prose, self->line).data];
}

/* The name before it has had its turn, so a qualifier that touches one belongs to an unknown
 * command, or is no qualifier, as in AND/OR. "The /LOG qualifier of COPY" names its command. */
static bool take_own_qualifiers(reader *self)
{
    vh_str text = self->rest, after = vh_str_from(text, vh_prose_name(text).length);
    vh_str before = vh_str_head(vh_buffer_str(&self->prose.bytes), offset_of(self, text));
    bool stands_apart = before.length == 0 || vh_str_ends_one_of(before, " \t\n([|,") ||
                        vh_str_ends(before, VH_NO_BREAK_SPACE) || follows_quote(self, text);
    if (!stands_apart || !vh_str_starts_one_of(text, "/-") || may_be_anothers(self, text))
        return false;
    vh_str end = after;
    if (vh_prose_take_word(&after, "qualifier") &&
        vh_prose_take_word(&after, "of to on with for")) {
        vh_prose_take_word(&after, "the");
        self->is_about_dcl = vh_prose_take_word(&after, "DCL");
        end = skip_capitals(after);
    }
    bool is_named = end.length < after.length;
    const vh_topic *command =
        is_named ? command_between(self, vh_prose_skip_gap(after), end) : NULL;
    if (command || (is_named && vh_prose_take_word(&end, "command commands")))
        take_qualifiers(self, vh_qualifier_of, command, text);
    else /* the capitals may be any word, as in "the /LOG qualifier on VAX systems" */
        take_qualifiers(self, vh_qualifier_near, self->from, text);
    vh_topic_release(command);
    return true;
}

/* A row of a table */

static bool ends_cell(vh_str text)
{
    static const char *const dividers[] = { "  ", "\t", " \t", " - ", " -- ", ": " };
    for (size_t i = 0; i < ARRAY_LENGTH(dividers); i++)
        if (vh_str_starts(text, vh_str_of(dividers[i])))
            return true;
    return false;
}

static bool take_table_row(reader *self)
{
    vh_str line = vh_str_trim_start(vh_lines_at(&self->prose, self->line));
    if (line.data != self->rest.data || !vh_is_in_capitals(vh_prose_name(line)))
        return false;
    size_t length = 1;
    while (length < line.length && !ends_cell(vh_str_from(line, length)))
        length++;
    if (length == line.length)
        return false;
    self->is_in_table = true;
    const vh_topic *command = command_between(self, self->rest, vh_str_from(self->rest, length));
    return take(self, self->rest, (vh_resolution){ command, length });
}

/* name(1) */

/* In "ssh-keygen(1) -E", the option is not the present page's. */
static void pass_over_option(reader *self)
{
    vh_str after = self->rest;
    vh_prose_take_possessive(&after);
    after = vh_prose_skip_gap(after);
    if (vh_str_starts(after, VH_STR("-")))
        self->rest = vh_str_from(after, vh_prose_name(after).length);
}

static bool take_manual_page(reader *self)
{
    enum { LONGEST_NAME = 80 };
    vh_book *manuals = vh_dialogue_manuals(self->resolver->dialogue);
    size_t open = vh_str_find(vh_str_head(self->rest, LONGEST_NAME), " \t\n(/,");
    vh_str inside = vh_str_from(self->rest, open + 1), section = vh_prose_name(inside);
    if (!manuals || !vh_str_starts(vh_str_from(self->rest, open), VH_STR("(")) ||
        section.length == 0 || !vh_is_digit(section.data[0]) ||
        !vh_str_starts(vh_str_from(inside, section.length), VH_STR(")")))
        return false;
    vh_str page = vh_str_head(self->rest, open + section.length + 2);
    bool is_own = self->tree->book == manuals && vh_str_equal(page, self->tree->key);
    if (is_own || !vh_book_has_page(manuals, page))
        self->rest =
            vh_str_from(self->rest, page.length); /* no tail of the name is a page either */
    else
        add_link(self, self->rest, page.length, (vh_link){ .book = manuals, .is_page = true });
    if (!is_own)
        pass_over_option(self);
    return true;
}

/* The reading */

static const struct {
    const char *cues; /* the names that the rule is tried at; NULL for any but a plain word */
    bool (*take)(reader *self);
} rules[] = {
    { NULL, take_manual_page },
    { "see refer described", take_see },
    { "help", take_help_command },
    { "the a an", take_names_before_noun },
    { "dcl", take_dcl_command },
    { "command commands subcommand topic subtopic section", take_names_after_noun },
    { NULL, take_table_row },
    { NULL, take_named_qualifiers },
    { NULL, take_own_qualifiers },
};

/* Nearly all names are plain words, and so are passed over quickly. */
static bool is_plain_word(vh_str name, vh_str after)
{
    return vh_is_letter(name.data[0]) && vh_has_lower_case(name) &&
           (after.data[0] == ' ' || after.data[0] == '\n');
}

static bool try_rules(reader *self, vh_str name)
{
    bool is_plain = is_plain_word(name, vh_str_from(self->rest, name.length));
    for (size_t i = 0; i < ARRAY_LENGTH(rules); i++) {
        if (rules[i].cues ? !vh_is_among(name, rules[i].cues) : is_plain)
            continue;
        self->line = vh_lines_seek(&self->prose, self->line, offset_of(self, self->rest));
        self->from = vh_topic_at_line(self->tree, self->first_line + self->line);
        self->is_about_dcl = self->is_in_table = false;
        if (rules[i].take(self))
            return true;
    }
    return false;
}

static void read_prose(reader *self)
{
    self->rest = vh_buffer_str(&self->prose.bytes);
    while ((self->rest = vh_str_trim_start(self->rest)).length > 0) {
        vh_str name = vh_prose_name(self->rest);
        if (name.length == 0 || !try_rules(self, name))
            self->rest = vh_str_from(self->rest, vh_max(name.length, 1));
    }
}

vh_status vh_references_find(vh_resolver *resolver, const vh_tree *tree, size_t start, size_t end,
                             vh_references *out, vh_error *error)
{
    vh_references_free(out);
    reader self = { resolver, tree, .first_line = start, .out = out };
    for (size_t line = start; line < end; line++) {
        const vh_topic *topic = vh_topic_at_line(tree, line);
        vh_text text = vh_tree_prose(tree, line);
        bool is_title = topic->is_qualifier && topic->line == line;
        vh_lines_add(&self.prose, text.hidden || is_title ? VH_STR("") : text.text);
    }
    if (!self.prose.bytes.failed)
        read_prose(&self);
    bool failed = self.failed || self.prose.bytes.failed;
    vh_lines_free(&self.prose);
    return failed ? vh_fail_memory(error) : VH_OK;
}

void vh_references_free(vh_references *references)
{
    for (size_t i = 0; i < references->count; i++)
        vh_topic_release(references->items[i].link.topic);
    free(references->items);
    *references = (vh_references){ 0 };
}
