#include "base/str.h"

#include "base/array.h"

#include <stdlib.h>
#include <string.h>

vh_str vh_str_of(const char *text)
{
    return text ? (vh_str){ text, strlen(text) } : VH_STR("");
}

vh_str vh_str_trim_start(vh_str text)
{
    size_t start = 0;
    while (start < text.length && vh_is_blank(text.data[start]))
        start++;
    return vh_str_from(text, start);
}

vh_str vh_str_trim_end(vh_str text)
{
    while (text.length > 0 && vh_is_blank(text.data[text.length - 1]))
        text.length--;
    return text;
}

vh_str vh_str_trim(vh_str text)
{
    return vh_str_trim_end(vh_str_trim_start(text));
}

bool vh_is_one_of(char c, const char *set)
{
    while (*set && *set != c)
        set++;
    return *set != '\0';
}

size_t vh_str_find(vh_str text, const char *set)
{
    size_t at = 0;
    while (at < text.length && !vh_is_one_of(text.data[at], set))
        at++;
    return at;
}

bool vh_str_starts_one_of(vh_str text, const char *set)
{
    return text.length > 0 && vh_is_one_of(text.data[0], set);
}

bool vh_str_ends_one_of(vh_str text, const char *set)
{
    return text.length > 0 && vh_is_one_of(text.data[text.length - 1], set);
}

vh_str vh_str_skip(vh_str text, const char *set)
{
    while (vh_str_starts_one_of(text, set))
        text = vh_str_from(text, 1);
    return text;
}

bool vh_str_contains(vh_str text, vh_str part)
{
    for (; text.length > part.length; text = vh_str_from(text, 1))
        if (vh_str_starts(text, part))
            return true;
    return vh_str_equal(text, part);
}

vh_str vh_str_split(vh_str *rest, const char *separators)
{
    vh_str first = vh_str_head(*rest, vh_str_find(*rest, separators));
    *rest = vh_str_from(*rest, first.length + 1);
    return first;
}

vh_str vh_str_last_piece(vh_str text, const char *separators)
{
    vh_str last = text;
    while (text.length > 0)
        last = vh_str_split(&text, separators);
    return last;
}

static int compare_lengths(vh_str a, vh_str b)
{
    return (a.length > b.length) - (a.length < b.length);
}

int vh_str_compare(vh_str a, vh_str b)
{
    size_t shared = vh_min(a.length, b.length);
    int order = shared ? memcmp(a.data, b.data, shared) : 0;
    return order ? order : compare_lengths(a, b);
}

int vh_str_compare_folded(vh_str a, vh_str b)
{
    for (size_t i = 0; i < a.length && i < b.length; i++) {
        int order = (unsigned char)vh_upper(a.data[i]) - (unsigned char)vh_upper(b.data[i]);
        if (order)
            return order;
    }
    return compare_lengths(a, b);
}

bool vh_str_equal(vh_str a, vh_str b)
{
    return a.length == b.length && vh_str_compare(a, b) == 0;
}

bool vh_str_equal_folded(vh_str a, vh_str b)
{
    return a.length == b.length && vh_str_compare_folded(a, b) == 0;
}

bool vh_str_starts(vh_str text, vh_str prefix)
{
    return vh_str_equal(vh_str_head(text, prefix.length), prefix);
}

bool vh_str_starts_folded(vh_str text, vh_str prefix)
{
    return vh_str_equal_folded(vh_str_head(text, prefix.length), prefix);
}

bool vh_str_ends(vh_str text, vh_str suffix)
{
    return suffix.length <= text.length &&
           vh_str_equal(vh_str_from(text, text.length - suffix.length), suffix);
}

bool vh_is_among(vh_str word, const char *list)
{
    while (*list) {
        size_t length = 0;
        while (list[length] && list[length] != ' ')
            length++;
        if (length == word.length && vh_str_equal_folded((vh_str){ list, length }, word))
            return true;
        list += length + (list[length] == ' ');
    }
    return false;
}

bool vh_has_lower_case(vh_str text)
{
    for (size_t i = 0; i < text.length; i++)
        if (vh_upper(text.data[i]) != text.data[i])
            return true;
    return false;
}

bool vh_has_capital(vh_str text)
{
    for (size_t i = 0; i < text.length; i++)
        if (vh_lower(text.data[i]) != text.data[i])
            return true;
    return false;
}

bool vh_str_number(vh_str text, uint64_t most, uint64_t *out)
{
    uint64_t value = 0;
    for (size_t i = 0; i < text.length; i++) {
        uint64_t digit = (uint64_t)(text.data[i] - '0');
        if (!vh_is_digit(text.data[i]) || digit > most || value > (most - digit) / 10)
            return false;
        value = value * 10 + digit;
    }
    *out = value;
    return text.length > 0;
}

char *vh_str_copy(vh_str text)
{
    char *copy = malloc(text.length + 1);
    if (!copy)
        return NULL;
    if (text.length > 0)
        memcpy(copy, text.data, text.length);
    copy[text.length] = '\0';
    return copy;
}
