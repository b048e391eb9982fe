/* uchardet judges by how common the characters and their pairs are in each language. But it rules
 * out a double-byte encoding at the first broken character, and then names another.
 *
 * So each encoding here is tried in turn. What iconv refuses in it is cut from the words, and if
 * that was little, uchardet is asked about the rest. The first encoding that uchardet then names
 * as itself is the guess. Japanese with half a character in it goes like this:
 *
 *     as EUC-JP: one cut, and uchardet says EUC-JP
 *
 * and Russian in KOI8-R like this:
 *
 *     as EUC-JP: a cut in every other word ... as CP932: no cut, but uchardet says KOI8-R ...
 *     as KOI8-R: no cut, and uchardet says KOI8-R
 */
#include "base/guess_encoding.h"

#include "base/array.h"
#include "base/encoding.h"
#include "base/lazy_library.h"
#include "base/scan.h"

#include <string.h>
#include <uchardet.h>

#define UCHARDET_FUNCTIONS(F)                                                                      \
    F(uchardet_new)                                                                                \
    F(uchardet_delete) F(uchardet_handle_data) F(uchardet_data_end) F(uchardet_get_charset)
VH_LAZY_LIBRARY(detector, UCHARDET_FUNCTIONS, "libuchardet0", "libuchardet.so.0",
                "libuchardet.0.dylib");

typedef struct {
    const char *detected; /* uchardet's name */
    const char *name;     /* for reading the text */
    const char *strict;   /* of a double-byte encoding: iconv's name for what sound text keeps to */
    const char *signs;    /* bytes of which the text must have one, or NULL */
    bool needs_much;      /* uchardet names it for almost any few bytes */
} candidate;

/* Sizes of a sample, in bytes. uchardet is seldom wrong about one of the larger size. */
enum { MUCH_TEXT = 24, ENOUGH_TO_BE_SURE = 128 };

/* The strictest encodings come first. No Latin encoding is here, since uchardet often takes one
 * for another. It also takes Ukrainian for Russian, and Windows Cyrillic for the Macintosh's. */
static const candidate candidates[] = {
    { "EUC-JP", .name = "EUC-JP", .strict = "EUC-JP" },
    { "UHC", .name = "CP949", .strict = "EUC-KR" },
    { "EUC-KR", .name = "CP949", .strict = "EUC-KR" },
    { "GB18030", .name = "GB18030", .strict = "GB2312" },
    { "EUC-TW", .name = "DEC-HANYU", .strict = "EUC-TW" },
    { "SHIFT_JIS", .name = "CP932", .strict = "CP932" },
    { "BIG5", .name = "BIG5", .strict = "BIG5" },
    { "GB18030", .name = "GB18030", .strict = "GB18030", .needs_much = true },
    { "KOI8-R", .name = "KOI8-U", .signs = "\xA4\xA6\xA7" },
    { "KOI8-R", .name = "KOI8-R" },
    { "WINDOWS-1251", .name = "WINDOWS-1251" },
    { "MAC-CYRILLIC", .name = "WINDOWS-1251" },
    { "ISO-8859-5", .name = "ISO-8859-5" },
    { "IBM866", .name = "CP866" },
    { "ISO-8859-7", .name = "ISO-8859-7", .needs_much = true },
    { "WINDOWS-1253", .name = "WINDOWS-1253", .needs_much = true },
    { "ISO-8859-8", .name = "WINDOWS-1255", .needs_much = true },
    { "WINDOWS-1255", .name = "WINDOWS-1255", .needs_much = true },
    { "ISO-8859-6", .name = "ISO-8859-6", .needs_much = true },
    { "WINDOWS-1256", .name = "WINDOWS-1256", .needs_much = true },
    { "TIS-620", .name = "TIS-620", .needs_much = true },
    { "ISO-8859-11", .name = "TIS-620", .needs_much = true },
};

typedef struct {
    vh_str words;
    bool insists; /* uchardet has named nothing, perhaps for want of text */
    vh_buffer sound, scratch;
    vh_buffer asked, answer; /* the last question to uchardet, which is often asked again */
} trial;

static void ask_uchardet(trial *t, vh_str text)
{
    if (vh_str_equal(text, vh_buffer_str(&t->asked)))
        return;
    vh_buffer_clear(&t->asked);
    vh_buffer_add(&t->asked, text);
    vh_buffer_clear(&t->answer);
    uchardet_t handle = detector.uchardet_new();
    for (size_t times = t->insists ? 1 + 2 * ENOUGH_TO_BE_SURE / (text.length + 1) : 1; times > 0;
         times--)
        detector.uchardet_handle_data(handle, text.data, text.length);
    detector.uchardet_data_end(handle);
    vh_buffer_add_text(&t->answer, detector.uchardet_get_charset(handle));
    detector.uchardet_delete(handle);
}

/* Puts in `sound` the words without what the encoding lacks. False if that is too much. One lost
 * byte can break the rest of its word, so further cuts in a word count for little. */
static bool cut_broken(trial *t, const char *encoding)
{
    enum { BYTES_FOR_EACH_CUT = 48, CUT = 4, SLIGHT_CUT = 1 };
    iconv_t converter;
    if (!vh_converter_open(&converter, "UTF-8", encoding))
        return false;
    vh_buffer_clear(&t->sound);
    bool may_be_hanyu = vh_charset_named(encoding).kind == VH_EUC_TW;
    size_t cost = 0, most = (t->insists ? 0 : 2 * CUT) + CUT * t->words.length / BYTES_FOR_EACH_CUT;
    for (vh_str rest = t->words; rest.length > 0 && cost <= most;) {
        vh_str passed = rest;
        vh_buffer_clear(&t->scratch);
        vh_convert(converter, &rest, &t->scratch);
        passed.length -= rest.length;
        vh_buffer_add(&t->sound, passed);
        if (may_be_hanyu && vh_hanyu_take(&rest, &t->scratch)) {
            cost += SLIGHT_CUT;
        } else if (rest.length > 0) {
            bool ends_word = vh_str_find(vh_str_head(rest, 2), " ") < 2;
            cost +=
                ends_word || cost == 0 || vh_str_contains(passed, VH_STR(" ")) ? CUT : SLIGHT_CUT;
            rest = vh_str_from(rest, 2);
        }
    }
    iconv_close(converter);
    return cost <= most;
}

static bool fits(trial *t, const candidate *tried)
{
    if ((tried->needs_much && t->words.length < MUCH_TEXT) || (t->insists && !tried->strict) ||
        (tried->signs && vh_str_find(t->words, tried->signs) == t->words.length) ||
        (tried->strict && !cut_broken(t, tried->strict)))
        return false;
    ask_uchardet(t, tried->strict ? vh_buffer_str(&t->sound) : t->words);
    return vh_str_equal(vh_buffer_str(&t->answer), vh_str_of(tried->detected)) &&
           vh_encoding_check(tried->name, &(vh_error){ 0 }) == VH_OK;
}

static const char *first_that_fits(vh_str words, bool insists)
{
    trial t = { .words = words, .insists = insists };
    const char *name = NULL;
    for (size_t i = 0; i < ARRAY_LENGTH(candidates) && !name; i++)
        if (fits(&t, &candidates[i]))
            name = candidates[i].name;
    vh_buffer_free(&t.sound);
    vh_buffer_free(&t.scratch);
    vh_buffer_free(&t.asked);
    vh_buffer_free(&t.answer);
    return name;
}

static bool starts_a_word(vh_str words, char letter)
{
    for (size_t i = 0; i < words.length; i++)
        if (words.data[i] == letter && (i == 0 || (unsigned char)words.data[i - 1] < 0xB0))
            return true;
    return false;
}

/* uchardet takes a few small letters of KOI8-R for Greek capitals. Nor does it go by the one letter
 * in which the two encodings of Greek differ, the capital alpha with an accent. */
static const char *with_greek_settled(const char *name, vh_str words)
{
    if (!name || (strcmp(name, "ISO-8859-7") != 0 && strcmp(name, "WINDOWS-1253") != 0))
        return name;
    size_t capitals = vh_count_bytes(words, 0xC1, 0xD9), small = vh_count_bytes(words, 0xE1, 0xF9);
    if (words.length < ENOUGH_TO_BE_SURE && capitals > 2 * small && small > 0)
        return "KOI8-R";
    if (starts_a_word(words, '\xA2'))
        return "WINDOWS-1253";
    return starts_a_word(words, '\xB6') ? "ISO-8859-7" : name;
}

/* uchardet says nothing of a few double-byte characters, until it is given them several times. */
vh_status vh_guess_encoding(vh_str words, vh_encoding_guess *out, vh_error *error)
{
    *out = (vh_encoding_guess){ 0 };
    VH_TRY(vh_load_library(&detector_library, error));
    bool is_enough = words.length >= ENOUGH_TO_BE_SURE;
    out->name = with_greek_settled(first_that_fits(words, false), words);
    if (!out->name && !is_enough)
        out->name = first_that_fits(words, true);
    out->is_sure = out->name ? is_enough : words.length < MUCH_TEXT;
    return VH_OK;
}
