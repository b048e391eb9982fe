/* edit_encoding.c - converts an edited module back to the encoding that it came in.
 *
 * A library does not record its encoding, so the test of any choice is whether the book would read
 * the new records as the text that the user saved. A line that the user left alone keeps its bytes,
 * even those that could not be decoded.
 *
 * Take a module in DEC Multinational that has "Un \xF7uf", which the editor shows with an oe
 * ligature. A new line with an e-acute is stored with the byte E9. A new line with a division sign
 * cannot be, as that encoding has none, so the whole module is stored as UTF-8. */
#include "browser/edit_encoding.h"

#include "base/encoding.h"
#include "base/map.h"
#include "browser/messages.h"

vh_status edit_decode(vh_book *book, const vh_lines *records, vh_lines *text, vh_error *error)
{
    vh_decoder decoder;
    vh_str bytes = vh_buffer_str(&records->bytes);
    VH_TRY(vh_decoder_open(&decoder, vh_encoding_for(vh_book_encoding(book), bytes), bytes, error));
    for (size_t i = 0; i < vh_lines_count(records); i++) {
        size_t start = text->bytes.length;
        vh_decode(&decoder, vh_lines_at(records, i), &text->bytes);
        vh_lines_end_line(text, start);
    }
    vh_decoder_close(&decoder);
    return vh_lines_status(text, error);
}

static bool reads_as(vh_book *book, const vh_lines *records, const vh_lines *text)
{
    vh_lines read = { 0 };
    vh_error unused;
    bool same = edit_decode(book, records, &read, &unused) == VH_OK &&
                vh_str_equal(vh_buffer_str(&read.bytes), vh_buffer_str(&text->bytes));
    vh_lines_free(&read);
    return same;
}

/* Maps each line of a module, as the editor was given it, to the number of its record. */
static vh_status map_old_lines(const vh_tree *module, vh_map *numbers, vh_error *error)
{
    vh_lines old = { 0 };
    vh_status status = edit_decode(module->book, &module->text.records, &old, error);
    for (size_t i = 0; status == VH_OK && i < vh_lines_count(&old); i++) {
        size_t *number = vh_map_add(numbers, vh_lines_at(&old, i));
        if (number)
            *number = i;
        else
            status = vh_fail_memory(error);
    }
    vh_lines_free(&old);
    return status;
}

/* A line that the module's encoding cannot hold is left empty, which reads_as() then notices. */
static vh_status encode_lines(const vh_tree *module, const vh_lines *text, vh_lines *records,
                              vh_error *error)
{
    vh_map old_numbers = { 0 };
    vh_status status = map_old_lines(module, &old_numbers, error);
    for (size_t i = 0; status == VH_OK && i < vh_lines_count(text); i++) {
        size_t start = records->bytes.length;
        const size_t *old = vh_map_find(&old_numbers, vh_lines_at(text, i));
        if (old)
            vh_buffer_add(&records->bytes, vh_lines_at(&module->text.records, *old));
        else
            vh_encode_like(vh_book_encoding(module->book),
                           vh_buffer_str(&module->text.records.bytes), vh_lines_at(text, i),
                           &records->bytes);
        vh_lines_end_line(records, start);
    }
    vh_map_free(&old_numbers);
    return status == VH_OK ? vh_lines_status(records, error) : status;
}

vh_status edit_encode(const vh_tree *module, const vh_lines *text, vh_lines *records,
                      bool *became_utf8, vh_error *error)
{
    VH_TRY(encode_lines(module, text, records, error));
    *became_utf8 = !reads_as(module->book, records, text);
    if (!*became_utf8)
        return VH_OK;
    if (!reads_as(module->book, text, text))
        return vh_fail(
            error, MSG_EDIT_CANNOT_ENCODE,
            vh_encoding_for(vh_book_encoding(module->book), vh_buffer_str(&text->bytes)));
    vh_lines_clear(records);
    vh_lines_add_run(records, text, 0, vh_lines_count(text));
    return vh_lines_status(records, error);
}
