#include "base/textfile.h"

#include "base/array.h"
#include "base/encoding.h"
#include "base/file.h"
#include "base/messages.h"
#include "base/rms.h"

#include <string.h>

enum { CONTROL_Z = 0x1A, DISK_BLOCK = 512, SAMPLE_SIZE = 4096 };

#define UTF8_MARK "\xEF\xBB\xBF"

/* The mark of UTF-32LE starts with that of UTF-16LE, so it comes first. */
static const struct {
    const char *bytes;
    size_t size;
    const char *encoding;
} marks[] = {
    { "\xFF\xFE\0\0", 4, "UTF-32LE" },
    { "\0\0\xFE\xFF", 4, "UTF-32BE" },
    { "\xFF\xFE", 2, "UTF-16LE" },
    { "\xFE\xFF", 2, "UTF-16BE" },
};

static const char *marked_encoding(vh_str bytes)
{
    for (size_t i = 0; i < ARRAY_LENGTH(marks); i++)
        if (vh_str_starts(bytes, (vh_str){ marks[i].bytes, marks[i].size }))
            return marks[i].encoding;
    return NULL;
}

/* What percentage of the first byte pairs are Latin text with a NUL at `nul_at`, 0 or 1. */
static size_t utf16_likeness(vh_str bytes, size_t nul_at)
{
    size_t pairs = 0, alike = 0;
    for (size_t at = 0; at + 1 < vh_min(bytes.length, SAMPLE_SIZE); at += 2) {
        unsigned char c = (unsigned char)bytes.data[at + 1 - nul_at];
        bool has_nul = bytes.data[at + nul_at] == '\0';
        pairs += c != '\0' || !has_nul;
        alike += has_nul && (c >= ' ' || c == '\t' || c == '\n' || c == '\r');
    }
    return pairs > 1 ? 100 * alike / pairs : 0;
}

typedef struct {
    size_t count;   /* of the records that can be read */
    size_t typical; /* those among them that are as long as a line of text */
    size_t end;     /* of the last one, not counting fill */
    bool whole;     /* the lengths lead to the end of the file */
} record_survey;

/* The line end or Ctrl-Z that a transfer may add to any file. */
static bool is_added_ending(vh_str rest)
{
    while (vh_str_find(rest, "\r\n\x1A") == 0 && rest.length > 0)
        rest = vh_str_from(rest, 1);
    return rest.length == 0 || vh_str_equal(rest, VH_STR("\0"));
}

static record_survey survey_records(vh_str bytes)
{
    record_survey survey = { 0 };
    /* The high byte of a line's length is lower than any character of text. */
    if (bytes.length < 2 || (unsigned char)bytes.data[1] >= '\t')
        return survey;
    bool may_have_fill = bytes.length % DISK_BLOCK == 0;
    size_t offset = 0;
    for (vh_str record; vh_rms_next(bytes, &offset, &record) == VH_RMS_RECORD;) {
        survey.count++;
        survey.typical += record.length > 0 && record.length <= UINT8_MAX;
        if (record.length > 0 || !may_have_fill)
            survey.end = offset;
    }
    survey.whole = survey.count > 0 && is_added_ending(vh_str_from(bytes, offset));
    return survey;
}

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
        vh_decode(&decoder, record, &line);
        fits &= line.length < UINT16_MAX;
        vh_rms_add(&converted, vh_buffer_str(&line));
    }
    converted.failed |= line.failed;
    vh_buffer_free(&line);
    vh_decoder_close(&decoder);
    replace_bytes(file, &converted);
    return fits ? vh_buffer_status(&file->bytes, error)
                : vh_fail(error, MSG_BAD_TEXT, file->path, encoding);
}

static vh_status convert_stream(vh_text_file *file, const char *encoding, vh_error *error)
{
    vh_decoder decoder;
    VH_TRY(vh_decoder_open(&decoder, encoding, VH_STR(""), error));
    vh_str bytes = vh_buffer_str(&file->bytes);
    bool is_wide = vh_str_starts_folded(vh_str_of(encoding), VH_STR("UTF-16"));
    if (is_wide && bytes.length % 2 && is_added_ending(vh_str_from(bytes, bytes.length - 1)))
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
    if (vh_str_starts(text, VH_STR(UTF8_MARK)))
        file->offset = sizeof UTF8_MARK - 1;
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
    const char *wide = marked_encoding(bytes);
    size_t little = utf16_likeness(bytes, 1), big = utf16_likeness(bytes, 0);
    record_survey records = survey_records(wide ? VH_STR("") : bytes);

    /* Both forms are full of NULs, and UTF-16 can pass for records by chance. */
    if (records.whole && little < 90) {
        file->has_records = true;
        file->bytes.length = records.end;
        return encoding ? convert_records(file, encoding, error) : VH_OK;
    }
    if (!wide && !encoding && vh_max(little, big) > 50)
        wide = little > big ? "UTF-16LE" : "UTF-16BE";
    if (!wide && little <= 50 && records.typical >= 2)
        return vh_fail(error, MSG_RECORDS_CUT, file->path, records.count);
    if (wide || (encoding && !vh_str_starts(bytes, VH_STR(UTF8_MARK))))
        VH_TRY(convert_stream(file, wide ? wide : encoding, error));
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

/* RUNOFF ends each record with a CR LF of its own. */
static bool next_record(vh_text_file *file, vh_str *line)
{
    if (vh_rms_next(vh_buffer_str(&file->bytes), &file->offset, line) != VH_RMS_RECORD)
        return false;
    if (vh_str_ends(*line, VH_STR("\r\n")))
        line->length -= 2;
    return true;
}

static bool next_in_stream(vh_text_file *file, vh_str *line)
{
    if (file->offset >= file->bytes.length)
        return false;
    vh_str rest = { file->bytes.data + file->offset, file->bytes.length - file->offset };
    const char *end = memchr(rest.data, file->line_end, rest.length);
    if (end)
        rest.length = (size_t)(end - rest.data);
    file->offset += rest.length + 1;
    *line = without_final(rest, '\r');
    return true;
}

bool vh_text_next(vh_text_file *file, vh_str *line)
{
    if (!(file->has_records ? next_record(file, line) : next_in_stream(file, line)))
        return false;
    /* Files that were joined together have a mark wherever one of them began. */
    if (line->length > 0 && line->data[0] == UTF8_MARK[0] &&
        vh_str_starts(*line, VH_STR(UTF8_MARK)))
        *line = vh_str_from(*line, sizeof UTF8_MARK - 1);
    file->line++;
    return true;
}

void vh_text_close(vh_text_file *file)
{
    vh_buffer_free(&file->bytes);
}
