#include "cli/shell_offers.h"

#include "cmdline/dcl.h"
#include "store/store.h"

#include <stdlib.h>

static bool needs_value(qualifier_id id)
{
    return qualifiers[id].value && !(qualifiers[id].flags & VALUE_OPTIONAL);
}

/* A negation is offered only to one who has begun it, and as they have begun it. */
static const char *negation_begun(vh_str name, spelling_style style)
{
    if (name.length == 0 || vh_upper(name.data[0]) != 'N')
        return NULL;
    if (style == DCL_STYLE)
        return "/NO";
    return name.length > 2 && name.data[2] != '-' ? "--no" : "--no-";
}

static void offer_option_names(completion *job, size_t start, spelling_style style)
{
    size_t lead = style == DCL_STYLE ? 1 : 2;
    const char *negation = negation_begun(vh_str_from(job->word, start + lead), style);
    vh_buffer name = { 0 };
    for (qualifier_id id = 0; id < Q_COUNT; id++) {
        if (!is_offered(id, job->command.mode, style) || id == Q_COMPLETE)
            continue;
        qualifier_spelling spelling = style == DCL_STYLE ? dcl_spelling(id) : gnu_spelling(id);
        vh_buffer_clear(&name);
        vh_buffer_printf(&name, "%s%s", spelling.text, needs_value(id) ? "=" : "");
        offer_if_begun(job, start, vh_buffer_str(&name), qualifiers[id].summary);

        if (negation && (qualifiers[id].flags & NEGATABLE)) {
            vh_buffer_clear(&name);
            vh_buffer_printf(&name, "%s%s", negation, spelling.text + lead);
            offer_if_begun(job, start, vh_buffer_str(&name), NULL);
        }
    }
    vh_buffer_free(&name);
}

/* A keyword is offered in upper case only after a qualifier that is written so. */
static void offer_keywords(completion *job, qualifier_id id, size_t start)
{
    bool is_dcl = start > 0 && job->word.data[0] != '-';
    vh_buffer name = { 0 };
    for (unsigned i = 0; keyword_at(id, i).name; i++) {
        vh_buffer_clear(&name);
        (is_dcl ? vh_buffer_add_folded : vh_buffer_add)(&name, vh_str_of(keyword_at(id, i).name));
        offer_if_begun(job, start, vh_buffer_str(&name), NULL);
    }
    vh_buffer_free(&name);
}

void offer_values(completion *job, qualifier_id id, size_t start)
{
    job->is_value = true;
    if (qualifiers[id].flags & VALUE_IS_LIST)
        start = start_of_last_item(job, start);

    if (qualifiers[id].flags & VALUE_IS_PATH)
        offer_files(job, start);
    else if (keyword_at(id, 0).name)
        offer_keywords(job, id, start);
    else if (id == Q_DELETE || id == Q_EXTRACT || id == Q_ONLY)
        offer_library_keys(job, VH_MODULE_INDEX, start);
    else if (id == Q_REMOVE)
        offer_library_keys(job, VH_SYMBOL_INDEX, start);
}

static qualifier_id option_named(cli_mode mode, spelling_style style, vh_str name)
{
    mention found;
    vh_error ignored;
    bool is_found = find_qualifier(mode, style, name, &found, &ignored) == VH_OK;
    return is_found && found.state == GIVEN ? found.id : Q_COUNT;
}

qualifier_id option_awaiting_value(cli_mode mode, vh_str word)
{
    if (vh_str_starts(word, VH_STR("--"))) {
        qualifier_id id = option_named(mode, GNU_STYLE, vh_str_from(word, 2));
        return id != Q_COUNT && (needs_value(id) || id == Q_OUTPUT) ? id : Q_COUNT;
    }
    for (qualifier_id id = 0; word.length == 2 && word.data[0] == '-' && id < Q_COUNT; id++)
        if (qualifiers[id].letter == word.data[1] && qualifiers[id].value)
            return id;
    return Q_COUNT;
}

void offer_gnu_options(completion *job)
{
    vh_str text = vh_str_from(job->word, 2);
    vh_str name = vh_str_head(text, vh_str_find(text, "="));
    qualifier_id id = option_named(job->command.mode, GNU_STYLE, name);
    if (name.length == text.length)
        offer_option_names(job, 0, GNU_STYLE);
    else if (id != Q_COUNT)
        offer_values(job, id, 2 + name.length + 1);
}

/* What is glued in front of a qualifier may say which library is meant. */
static void parse_start_of_word(completion *job, size_t length)
{
    char *text = length > 0 ? vh_str_copy(vh_str_head(job->word, length)) : NULL;
    vh_error ignored;
    if (text)
        command_parse(&job->command, 1, &text, &ignored);
    free(text);
}

void offer_dcl_qualifiers(completion *job, size_t start)
{
    for (;;) {
        vh_str text = vh_str_from(job->word, start + 1);
        vh_str name = vh_str_head(text, vh_str_find(text, "/=:"));
        if (name.length == text.length) {
            offer_option_names(job, start, DCL_STYLE);
            return;
        }

        mention found;
        vh_error ignored;
        if (find_qualifier(job->command.mode, DCL_STYLE, name, &found, &ignored) != VH_OK)
            return;
        size_t length = dcl_find_outside(text, "/");
        bool runs_to_end = length == text.length || (qualifiers[found.id].flags & VALUE_IS_PATH);
        if (length > name.length && runs_to_end) {
            parse_start_of_word(job, start);
            offer_values(job, found.id, start + 1 + name.length + 1);
            return;
        }
        start += 1 + length;
    }
}
