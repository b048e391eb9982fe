#include "base/textform.h"

#include "base/array.h"
#include "base/rms.h"

enum { DISK_BLOCK = 512, SAMPLE_SIZE = 4096, VFC_CONTROL_SIZE = 2 };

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

/* In UTF-16 of any script, the bytes of a blank or a line feed nearly always have a NUL beside
 * them, on the same side. No pair of bytes is a control character that text does not have. */
static bool has_utf16_blanks(vh_str bytes, size_t nul_at)
{
    size_t blanks = 0, line_ends = 0, others = 0;
    for (size_t at = 0; at + 1 < vh_min(bytes.length, SAMPLE_SIZE); at += 2) {
        unsigned char low = (unsigned char)bytes.data[at + 1 - nul_at];
        unsigned char high = (unsigned char)bytes.data[at + nul_at];
        if (high == 0 && low < ' ' && !(low >= '\t' && low <= '\r') && low != 0x1A && low != 0x1B)
            return false;
        blanks += high == 0 && low == ' ';
        line_ends += high == 0 && (low == '\n' || low == '\r');
        others += high != 0 && (low == ' ' || low == '\n');
    }
    return blanks > 0 && line_ends > 0 && blanks + line_ends > 2 * others;
}

typedef struct {
    size_t count;   /* of the records that can be read */
    size_t typical; /* those among them that are as long as a line of text */
    size_t plain;   /* those before the fill that do not start with printer controls */
    size_t end;     /* of the last one, not counting fill */
    bool whole;     /* the lengths lead to the end of the file */
} record_survey;

bool vh_is_added_ending(vh_str rest)
{
    rest = vh_str_skip(rest, "\r\n\x1A");
    return rest.length == 0 || vh_str_equal(rest, VH_STR("\0"));
}

/* A line of text may well start with a tab or an escape sequence. */
static bool has_printer_controls(vh_str record)
{
    return record.length >= VFC_CONTROL_SIZE && (unsigned char)record.data[0] < ' ' &&
           record.data[0] != '\t' && record.data[0] != '\033';
}

static record_survey survey_records(vh_str bytes)
{
    record_survey survey = { 0 };
    /* The high byte of a line's length is lower than any character of text. */
    if (bytes.length < 2 || (unsigned char)bytes.data[1] >= '\t')
        return survey;
    bool may_have_fill = bytes.length % DISK_BLOCK == 0;
    size_t offset = 0, controlled = 0;
    for (vh_str record; vh_rms_next(bytes, &offset, &record) == VH_RMS_RECORD;) {
        survey.count++;
        survey.typical += record.length > 0 && record.length <= UINT8_MAX;
        controlled += has_printer_controls(record);
        if (record.length > 0 || !may_have_fill) {
            survey.end = offset;
            survey.plain = survey.count - controlled;
        }
    }
    survey.whole = survey.count > 0 && vh_is_added_ending(vh_str_from(bytes, offset));
    return survey;
}

vh_text_form vh_text_form_of(vh_str bytes)
{
    enum { SURELY = 90, PROBABLY = 50, ENOUGH_RECORDS = 2 };
    const char *marked = marked_encoding(bytes);
    if (marked || vh_str_starts(bytes, VH_STR(VH_UTF8_MARK)))
        return (vh_text_form){ .wide_encoding = marked, .is_marked = true };

    /* Records and UTF-16 are both full of NULs, and UTF-16 can pass for records by chance. */
    size_t little = utf16_likeness(bytes, 1), big = utf16_likeness(bytes, 0);
    record_survey records = survey_records(bytes);
    if (records.whole && little < SURELY)
        return (vh_text_form){ .has_records = true,
                               .records_size = records.end,
                               .control_size = records.plain == 0 ? VFC_CONTROL_SIZE : 0 };
    if (vh_max(little, big) > PROBABLY)
        return (vh_text_form){ .wide_encoding = little > big ? "UTF-16LE" : "UTF-16BE" };
    if (has_utf16_blanks(bytes, 1) || has_utf16_blanks(bytes, 0))
        return (vh_text_form){ .wide_encoding =
                                   has_utf16_blanks(bytes, 1) ? "UTF-16LE" : "UTF-16BE" };
    return (vh_text_form){ .records_end_early = records.typical >= ENOUGH_RECORDS,
                           .record_count = records.count };
}
