/* values.c - lists, keywords and numbers in the values of qualifiers. */
#include "cmdline/command.h"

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

vh_status find_keyword(qualifier_id id, vh_str word, unsigned *position, vh_error *error)
{
    size_t abbreviated = 0;
    vh_str rest = vh_str_of(qualifiers[id].keywords), keyword;
    for (unsigned i = 0; word.length > 0 && next_list_item(&rest, &keyword); i++) {
        if (!vh_str_starts_folded(keyword, word))
            continue;
        *position = i;
        if (keyword.length == word.length)
            return VH_OK;
        abbreviated++;
    }
    if (abbreviated == 1)
        return VH_OK;
    return vh_fail(error, MSG_BAD_KEYWORD, VH_STR_ARG(word), usual_spelling(id).text,
                   qualifiers[id].keywords);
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
