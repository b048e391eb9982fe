#include "help/request.h"

#include "base/styled.h"
#include "base/unicode.h"

#define ELLIPSIS VH_STR("...")

bool vh_next_word(vh_str *rest, vh_str *word)
{
    *rest = vh_str_trim_start(*rest);
    if (rest->length == 0)
        return false;
    *word = vh_str_head(*rest, 1 + vh_str_find(vh_str_from(*rest, 1), " \t/"));
    *rest = vh_str_from(*rest, word->length);
    return true;
}

/* The dots count at the end of the last word, or of the first, where VMS ignores the rest. The
 * words will be shown again after "Sorry", so they are made safe here. */
static void add_word(vh_request *request, vh_str word, bool is_last)
{
    if (request->subtree)
        return;
    if ((is_last || vh_lines_count(&request->words) == 0) && vh_str_ends(word, ELLIPSIS)) {
        request->subtree = true;
        word.length -= ELLIPSIS.length;
    }
    if (word.length == 0)
        return;
    vh_buffer printable = { 0 };
    vh_add_printable(&printable, word);
    size_t start = request->words.bytes.length;
    vh_utf8_add_upper(&request->words.bytes, vh_buffer_str(&printable));
    request->words.bytes.failed |= printable.failed;
    vh_lines_end_line(&request->words, start);
    vh_buffer_free(&printable);
}

static void add_typed_words(vh_request *request, vh_str text)
{
    while (text.length > 0) {
        vh_str word = vh_str_split(&text, " \t");
        if (request->subtree && vh_str_ends(word, ELLIPSIS))
            word.length -= ELLIPSIS.length;
        size_t start = request->typed.bytes.length;
        vh_add_printable(&request->typed.bytes, word);
        if (word.length > 0)
            vh_lines_end_line(&request->typed, start);
    }
}

vh_status vh_request_parse(vh_request *request, vh_str text, vh_error *error)
{
    vh_request_free(request);
    text = vh_str_trim(text);
    for (vh_str rest = text, word; vh_next_word(&rest, &word);)
        add_word(request, word, rest.length == 0);
    add_typed_words(request, text);
    VH_TRY(vh_lines_status(&request->typed, error));
    return vh_lines_status(&request->words, error);
}

vh_status vh_request_from_keys(vh_request *request, const vh_lines *keys, vh_error *error)
{
    vh_request_free(request);
    for (size_t i = 0; i < vh_lines_count(keys); i++)
        add_word(request, vh_str_trim(vh_lines_at(keys, i)), i + 1 == vh_lines_count(keys));
    return vh_lines_status(&request->words, error);
}

void vh_request_add_words(vh_buffer *out, const vh_request *request, bool as_typed)
{
    const vh_lines *words = as_typed ? &request->typed : &request->words;
    for (size_t i = 0; i < vh_lines_count(words); i++) {
        vh_buffer_repeat(out, ' ', i > 0);
        vh_buffer_add(out, vh_lines_at(words, i));
    }
}

void vh_request_free(vh_request *request)
{
    vh_lines_free(&request->words);
    vh_lines_free(&request->typed);
    request->subtree = false;
}
