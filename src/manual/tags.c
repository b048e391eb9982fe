#include "manual/tags.h"

#include "base/unicode.h"
#include "help/entry_names.h"

enum { LONGEST_TAG = 240, LONGEST_NUMBER = 2 };

size_t skip_blanks(vh_str text, size_t at)
{
    while (at < text.length && text.data[at] == ' ')
        at++;
    return at;
}

static bool is_item_number(vh_str word)
{
    word = vh_str_from(word, vh_str_starts_one_of(word, "(["));
    if (word.length < 2 || word.length > LONGEST_NUMBER + 1 || !vh_str_ends_one_of(word, ".)]"))
        return false;
    return vh_is_digit(word.data[0]) || (word.length == 2 && vh_has_lower_case(word));
}

size_t marker_length(vh_str text)
{
    static const char *const bullets[] = { "•", "·", "○", "∙", "–", "—", "*", "-", "o", "+o" };
    vh_str word = vh_str_head(text, vh_str_find(vh_str_head(text, 2 * LONGEST_NUMBER + 1), " "));
    bool is_marker = is_item_number(word);
    for (size_t i = 0; i < ARRAY_LENGTH(bullets) && word.length <= 3; i++)
        is_marker |= vh_str_equal(word, vh_str_of(bullets[i]));
    size_t end = skip_blanks(text, word.length);
    return is_marker && end > word.length && end < text.length ? end : 0;
}

/* A word of a sentence is letters in ordinary type, with perhaps a stop after them. */
static bool is_plain_word(vh_text word)
{
    vh_str letters = word.text;
    while (vh_str_ends_one_of(letters, ".,;:)"))
        letters.length--;
    for (size_t i = 0; i < letters.length; i++) {
        char c = letters.data[i];
        if (word.styles[i] || !(vh_is_letter(c) || c == '\'' || (c & 0x80)))
            return false;
    }
    return letters.length > 1 && !vh_str_equal(letters, VH_STR("or")) &&
           (vh_has_lower_case(letters) || !vh_is_ascii(letters));
}

bool has_prose(vh_text text, size_t least_words)
{
    size_t count = 0, depth = 0;
    for (size_t at = 0, end; at < text.text.length && count < least_words; at = end) {
        at = skip_blanks(text.text, at);
        end = at + vh_str_find(vh_str_from(text.text, at), " ");
        count += depth == 0 && is_plain_word(text_part(text, at, end));
        for (size_t i = at; i < end; i++) { /* arguments and asides are in brackets */
            depth += vh_is_one_of(text.text.data[i], "([{<");
            depth -= depth > 0 && vh_is_one_of(text.text.data[i], ")]}>");
        }
    }
    return count >= least_words;
}

bool could_be_tag(vh_text text)
{
    vh_str words = text.text;
    if (words.length == 0 || words.length > LONGEST_TAG || has_rule(words))
        return false;
    bool is_option = vh_starts_with_option(words);
    bool has_stop = vh_str_ends_one_of(words, ".:;") && !vh_str_ends(words, VH_STR(".."));
    size_t too_many = has_stop ? 2 : 5;
    if (is_option) /* each spelling may have an argument in ordinary type */
        for (size_t i = 1; i < words.length; i++)
            too_many += words.data[i] == '-' && words.data[i - 1] == ' ' && !has_stop;
    else if (has_stop && !text.styles[0])
        return false;
    return !has_prose(text, too_many);
}

/* True if blanks only part two spellings of an option, as in "-v,  --verbose" or "-a  or  --all".
 */
static bool parts_spellings(vh_str before, vh_str after)
{
    if (vh_str_starts(after, VH_STR("or ")))
        return vh_starts_with_option(vh_str_trim_start(vh_str_from(after, 2)));
    return vh_str_starts(after, VH_STR("--")) || vh_str_ends(before, VH_STR(",")) ||
           (vh_str_ends(before, VH_STR(" or")) && vh_starts_with_option(after));
}

size_t gap_after_tag(vh_str text)
{
    for (size_t at = 1; at + 1 < vh_min(text.length, LONGEST_TAG); at++) {
        if (text.data[at] != ' ' || text.data[at + 1] != ' ')
            continue;
        size_t end = skip_blanks(text, at);
        if (!vh_starts_with_option(text) ||
            !parts_spellings(vh_str_head(text, at), vh_str_from(text, end)))
            return at;
        at = end;
    }
    return text.length;
}
