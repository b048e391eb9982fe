#include "base/textfile.h"

#include "base/array.h"
#include "base/encoding.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/messages.h"
#include "base/rms.h"
#include "base/textform.h"

#include <string.h>

enum { CONTROL_Z = 0x1A, PART_SIZE = 128 * 1024 };

static void replace_bytes(vh_text_file *file, vh_buffer *bytes)
{
    vh_buffer_free(&file->bytes);
    file->bytes = *bytes;
}

static vh_status convert_records(vh_text_file *file, const char *encoding, vh_error *error)
{
    vh_decoder decoder;
    VH_TRY(vh_decoder_open(&decoder, encoding, VH_STR(""), error));
    vh_buffer converted = { 0 }, line = { 0 };
    bool fits = true;
    size_t offset = 0;
    for (vh_str record;
         vh_rms_next(vh_buffer_str(&file->bytes), &offset, &record) == VH_RMS_RECORD;) {
        vh_buffer_clear(&line);
        vh_decode(&decoder, vh_str_from(record, file->control_size), &line);
        fits &= line.length < UINT16_MAX;
        vh_rms_add(&converted, vh_buffer_str(&line));
    }
    converted.failed |= line.failed;
    vh_buffer_free(&line);
    vh_decoder_close(&decoder);
    replace_bytes(file, &converted);
    file->control_size = 0;
    return fits ? vh_buffer_status(&file->bytes, error)
                : vh_fail(error, MSG_BAD_TEXT, file->path, encoding);
}

static vh_status convert_stream(vh_text_file *file, const char *encoding, vh_error *error)
{
    vh_decoder decoder;
    VH_TRY(vh_decoder_open(&decoder, encoding, VH_STR(""), error));
    vh_str bytes = vh_buffer_str(&file->bytes);
    bool is_wide = vh_str_starts_folded(vh_str_of(encoding), VH_STR("UTF-16"));
    if (is_wide && bytes.length % 2 && vh_is_added_ending(vh_str_from(bytes, bytes.length - 1)))
        bytes.length--;
    vh_buffer converted = { 0 };
    bool exact = vh_decode(&decoder, bytes, &converted);
    vh_decoder_close(&decoder);
    replace_bytes(file, &converted);
    if (!exact && vh_str_starts_folded(vh_str_of(encoding), VH_STR("UTF")))
        return vh_fail(error, MSG_BAD_TEXT, file->path, encoding);
    return vh_buffer_status(&file->bytes, error);
}

static vh_str without_final(vh_str text, char c)
{
    while (text.length > 0 && text.data[text.length - 1] == c)
        text.length--;
    return text;
}

static vh_str without_fill(vh_str text)
{
    text = without_final(text, '\0');
    vh_str before_line_end = without_final(without_final(text, '\n'), '\r');
    if (vh_str_ends(before_line_end, VH_STR("\x1A")))
        text = without_final(without_final(before_line_end, CONTROL_Z), '\0');
    return text;
}

/* Where there are line feeds, a carriage return on its own is overprinting. */
static void prepare_stream(vh_text_file *file)
{
    vh_str text = without_fill(vh_buffer_str(&file->bytes));
    file->bytes.length = text.length;
    if (vh_str_starts(text, VH_STR(VH_UTF8_MARK)))
        file->offset = sizeof VH_UTF8_MARK - 1;
    vh_str inner = without_final(without_final(text, '\n'), '\r');
    bool has_line_feeds = inner.length > 0 && memchr(inner.data, '\n', inner.length);
    bool has_returns = !has_line_feeds && text.length > 0 &&
                       (vh_str_find(inner, "\r") < inner.length || vh_str_ends(text, VH_STR("\r")));
    file->line_end = has_returns ? '\r' : '\n';
    if (has_returns)
        file->bytes.length = without_final(text, '\n').length;
}

static vh_status prepare(vh_text_file *file, const char *encoding, vh_error *error)
{
    vh_str bytes = vh_buffer_str(&file->bytes);
    vh_text_form form = vh_text_form_of(bytes);
    if (form.records_end_early)
        return vh_fail(error, MSG_RECORDS_CUT, file->path, form.record_count);
    if (form.has_records) {
        file->has_records = true;
        file->control_size = form.control_size;
        file->bytes.length = form.records_size;
        return encoding ? convert_records(file, encoding, error) : VH_OK;
    }
    /* A byte-order mark outranks the encoding that the user named, which outranks a guess. */
    if (form.is_marked || !encoding)
        encoding = form.wide_encoding;
    if (encoding)
        VH_TRY(convert_stream(file, encoding, error));
    prepare_stream(file);
    return VH_OK;
}

vh_status vh_text_adopt(vh_text_file *file, const char *path, vh_buffer *bytes,
                        const char *encoding, vh_error *error)
{
    *file = (vh_text_file){ .path = path, .bytes = *bytes };
    *bytes = (vh_buffer){ 0 };
    return prepare(file, encoding, error);
}

vh_status vh_text_open(vh_text_file *file, const char *path, const char *encoding, vh_error *error)
{
    *file = (vh_text_file){ .path = path };
    VH_TRY(vh_file_read(path, &file->bytes, error));
    return prepare(file, encoding, error);
}

static void look_for_cr_or_nul(vh_text_file *file)
{
    vh_str bytes = vh_buffer_str(&file->bytes);
    file->may_have_cr_or_nul = !file->has_records && (memchr(bytes.data, '\r', bytes.length) ||
                                                      memchr(bytes.data, '\0', bytes.length));
}

/* Keeps what is still unread, and adds the next part of the file to it. */
static void read_more(vh_text_file *file)
{
    vh_buffer *bytes = &file->bytes;
    if (file->offset > 0)
        memmove(bytes->data, bytes->data + file->offset, bytes->length - file->offset);
    bytes->length -= file->offset;
    file->offset = 0;

    size_t kept = bytes->length, wanted = vh_max(PART_SIZE, kept);
    vh_status status =
        vh_file_source_append(file->rest, file->position, wanted, bytes, &file->failure);
    size_t got = bytes->length - kept;
    file->position += got;
    if (got < wanted) {
        file->rest = NULL;
        bytes->length = status == VH_OK ? without_fill(vh_buffer_str(bytes)).length : 0;
    }
    look_for_cr_or_nul(file);
}

/* Only text with LF line ends can be read in parts. Every other form has NULs near its start, or no
 * line feeds. */
static bool start_in_parts(vh_text_file *file, vh_file_source *source)
{
    if (source->size <= PART_SIZE || source->size > VH_MAX_INPUT_SIZE)
        return false;
    file->rest = source;
    read_more(file);
    vh_str part = vh_buffer_str(&file->bytes);
    return file->rest && !memchr(part.data, '\0', part.length) &&
           memchr(part.data, '\n', part.length);
}

vh_status vh_text_stream(vh_text_file *file, vh_file_source *source, const char *encoding,
                         vh_error *error)
{
    *file = (vh_text_file){ .path = source->name, .line_end = '\n' };
    if (!encoding && start_in_parts(file, source))
        return VH_OK;
    vh_text_close(file);
    *file = (vh_text_file){ .path = source->name };
    VH_TRY(vh_file_source_read_all(source, &file->bytes, error));
    VH_TRY(prepare(file, encoding, error));
    look_for_cr_or_nul(file);
    return VH_OK;
}

vh_status vh_text_status(const vh_text_file *file, vh_error *error)
{
    if (file->failure.status != VH_OK)
        *error = file->failure;
    return file->failure.status;
}

void vh_text_replace(vh_text_file *file, vh_buffer *text)
{
    vh_text_close(file);
    *file = (vh_text_file){ .path = file->path, .bytes = *text, .line_end = '\n' };
    *text = (vh_buffer){ 0 };
}

vh_text_file vh_text_preview(const vh_text_file *file)
{
    vh_text_file preview = *file;
    preview.rest = NULL;
    return preview;
}

/* RUNOFF ends each record with a CR LF of its own. */
static bool next_record(vh_text_file *file, vh_str *line)
{
    if (vh_rms_next(vh_buffer_str(&file->bytes), &file->offset, line) != VH_RMS_RECORD)
        return false;
    *line = vh_str_from(*line, file->control_size);
    if (vh_str_ends(*line, VH_STR("\r\n")))
        line->length -= 2;
    return true;
}

/* A line is taken only with another after it, since the last may be a Ctrl-Z or fill. */
static bool next_in_stream(vh_text_file *file, vh_str *line)
{
    for (; file->offset < file->bytes.length || file->rest; read_more(file)) {
        vh_str rest = { file->bytes.data + file->offset, file->bytes.length - file->offset };
        const char *end = memchr(rest.data, file->line_end, rest.length);
        size_t length = end ? (size_t)(end - rest.data) : rest.length;
        if (!file->rest || length + 1 < rest.length) {
            file->offset += length + 1;
            *line = without_final((vh_str){ rest.data, length }, '\r');
            return true;
        }
    }
    return false;
}

bool vh_text_next(vh_text_file *file, vh_str *line)
{
    if (!(file->has_records ? next_record(file, line) : next_in_stream(file, line)))
        return false;
    /* Files that were joined together have a mark wherever one of them began. */
    if (line->length > 0 && line->data[0] == VH_UTF8_MARK[0] &&
        vh_str_starts(*line, VH_STR(VH_UTF8_MARK)))
        *line = vh_str_from(*line, sizeof VH_UTF8_MARK - 1);
    file->line++;
    return true;
}

void vh_text_close(vh_text_file *file)
{
    file->rest = NULL;
    vh_buffer_free(&file->bytes);
}
