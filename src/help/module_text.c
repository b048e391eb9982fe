#include "help/module_text.h"

#include "base/encoding.h"
#include "base/scan.h"
#include "base/styled.h"
#include "base/unicode.h"
#include "input/help_line.h"

typedef struct {
    vh_module_text *text;
    bool has_keys;
    vh_decoder decoder;
    vh_buffer decoded;
    vh_pen pen;
} cleaner;

/* Bold or line drawing that an author forgot to turn off ends with the topic. */
static void clean_line(cleaner *c, size_t line)
{
    vh_module_text *text = c->text;
    vh_str record = vh_lines_at(&text->records, line);
    vh_help_kind kind = c->has_keys ? vh_help_classify(record).kind : VH_HELP_TEXT;
    if (kind == VH_HELP_KEY)
        c->pen = (vh_pen){ .draws_lines = { false, c->pen.draws_lines[1] } };
    size_t start = text->cleaned.bytes.length;
    vh_buffer_clear(&c->decoded);
    if (kind != VH_HELP_HIDDEN)
        vh_decode(&c->decoder, record, &c->decoded);
    vh_styled_clean(&c->pen, vh_buffer_str(&c->decoded), &text->cleaned.bytes, &text->styles);
    vh_lines_end_line(&text->cleaned, start);
    vh_buffer_add_char(&text->styles, 0);
}

/* Copies the lines from `line` on that cleaning would leave as they are, and gives the next. */
static size_t copy_plain_lines(cleaner *c, size_t line, size_t *plain_end)
{
    vh_module_text *text = c->text;
    const vh_lines *records = &text->records;
    if (c->pen.style || c->pen.draws_lines[0] || c->pen.shifted)
        return line;
    if (*plain_end < records->spans.items[line].start)
        *plain_end =
            vh_skip_plain(vh_buffer_str(&records->bytes), records->spans.items[line].start);
    size_t end = vh_lines_seek(records, line, *plain_end);
    vh_lines_add_run(&text->cleaned, records, line, end);
    vh_buffer_repeat(&text->styles, 0, text->cleaned.bytes.length - text->styles.length);
    return end;
}

/* An accent or an escape sequence costs only its own line, so a search can afford to clean. */
static void clean_lines(cleaner *c)
{
    const vh_lines *records = &c->text->records;
    size_t plain_end = vh_skip_plain(vh_buffer_str(&records->bytes), 0);
    bool can_copy = !vh_lines_hold_line_feed(records);
    for (size_t line = 0; line < vh_lines_count(records); line++) {
        if (can_copy)
            line = copy_plain_lines(c, line, &plain_end);
        if (line < vh_lines_count(records))
            clean_line(c, line);
    }
}

vh_status vh_module_text_clean(vh_module_text *text, vh_str key, vh_file_encoding *encoding,
                               bool has_keys, vh_error *error)
{
    VH_TRY(vh_lines_status(&text->records, error));
    vh_str bytes = vh_buffer_str(&text->records.bytes);
    text->is_plain = vh_lines_are_plain(&text->records);
    bool is_ascii = text->is_plain || vh_is_ascii(bytes);
    text->encoding = vh_encoding_for(encoding, is_ascii ? key : bytes);
    if (text->is_plain)
        return VH_OK;
    vh_lines_clear(&text->cleaned);
    vh_buffer_clear(&text->styles);
    vh_lines_reserve(&text->cleaned, bytes.length, vh_lines_count(&text->records));
    vh_buffer_room(&text->styles, bytes.length);
    cleaner c = { text, .has_keys = has_keys };
    VH_TRY(vh_decoder_open(&c.decoder, text->encoding, is_ascii ? VH_STR("") : bytes, error));
    clean_lines(&c);
    bool failed = c.decoded.failed || text->styles.failed;
    vh_buffer_free(&c.decoded);
    vh_decoder_close(&c.decoder);
    return failed ? vh_fail_memory(error) : vh_lines_status(&text->cleaned, error);
}

void vh_module_text_free(vh_module_text *text)
{
    vh_lines_free(&text->records);
    vh_lines_free(&text->cleaned);
    vh_buffer_free(&text->styles);
}
