/* values.c - lists, keywords and numbers in the values of qualifiers. */
#include "cmdline/command.h"

#include "base/buffer.h"
#include "cmdline/dcl.h"
#include "cmdline/messages.h"

bool next_list_item(vh_str *rest, vh_str *item)
{
    if (vh_str_trim(*rest).length == 0)
        return false;
    size_t end = dcl_find_outside(*rest, ",");
    *item = dcl_unwrap(vh_str_trim(vh_str_head(*rest, end)), '"', '"');
    *rest = vh_str_from(*rest, end + 1);
    return true;
}

static vh_status refuse_keyword(qualifier_id id, vh_str word, vh_error *error)
{
    vh_buffer names = { 0 };
    for (unsigned i = 0; keyword_at(id, i).name; i++)
        vh_buffer_printf(&names, "%s%s", i > 0 ? "," : "", keyword_at(id, i).name);
    vh_status status = vh_fail(error, MSG_BAD_KEYWORD, VH_STR_ARG(word), usual_spelling(id).text,
                               vh_buffer_text(&names));
    vh_buffer_free(&names);
    return status;
}

vh_status find_keyword(qualifier_id id, vh_str word, unsigned *value, vh_error *error)
{
    size_t abbreviated = 0;
    for (unsigned i = 0; word.length > 0 && keyword_at(id, i).name; i++) {
        vh_str name = vh_str_of(keyword_at(id, i).name);
        if (!vh_str_starts_folded(name, word))
            continue;
        *value = keyword_at(id, i).value;
        if (name.length == word.length)
            return VH_OK;
        abbreviated++;
    }
    return abbreviated == 1 ? VH_OK : refuse_keyword(id, word, error);
}

vh_status read_keyword(const cli_command *command, qualifier_id id, unsigned *value,
                       vh_error *error)
{
    const char *word = command->values[id];
    return word ? find_keyword(id, vh_str_of(word), value, error) : VH_OK;
}

vh_status read_keyword_set(const cli_command *command, qualifier_id id, unsigned *set,
                           vh_error *error)
{
    if (command->values[id])
        *set = 0;
    for (vh_str rest = vh_str_of(command->values[id]), item; next_list_item(&rest, &item);) {
        unsigned members = 0;
        VH_TRY(find_keyword(id, item, &members, error));
        *set |= members;
    }
    return VH_OK;
}

vh_status parse_number(qualifier_id id, vh_str text, unsigned least, unsigned most, unsigned *out,
                       vh_error *error)
{
    uint64_t value;
    if (!vh_str_number(text, most, &value) || value < least)
        return vh_fail(error, MSG_BAD_NUMBER, usual_spelling(id).text, least, most,
                       VH_STR_ARG(text));
    *out = (unsigned)value;
    return VH_OK;
}
