#include "base/wildcard.h"

#include "base/unicode.h"

bool vh_is_wild(vh_str pattern)
{
    return vh_wild_prefix(pattern).length < pattern.length;
}

vh_str vh_wild_prefix(vh_str pattern)
{
    return vh_str_head(pattern, vh_str_find(pattern, "*%"));
}

/* Takes one character off each if they match. */
static bool take_match(vh_str *pattern, vh_str *text, bool folded)
{
    if (pattern->length == 0)
        return false;
    char wanted = pattern->data[0], found = text->data[0];
    if (wanted == '%')
        vh_utf8_next(text);
    else if (folded ? vh_upper(wanted) == vh_upper(found) : wanted == found)
        *text = vh_str_from(*text, 1);
    else
        return false;
    *pattern = vh_str_from(*pattern, 1);
    return true;
}

/* Only the latest star ever needs to take more, which is what keeps *a*a*a*b cheap. */
bool vh_wild_match(vh_str pattern, vh_str text, bool folded)
{
    vh_str after_star = { 0 }, retry = { 0 };
    bool has_star = false;
    for (;;) {
        if (vh_str_starts(pattern, VH_STR("*"))) {
            pattern = after_star = vh_str_from(pattern, 1);
            retry = text;
            has_star = true;
        } else if (text.length == 0) {
            return pattern.length == 0;
        } else if (!take_match(&pattern, &text, folded)) {
            if (!has_star)
                return false;
            vh_utf8_next(&retry);
            pattern = after_star;
            text = retry;
        }
    }
}
