#include "base/file_encoding.h"

#include "base/comparable.h"
#include "base/encoding.h"
#include "base/guess_encoding.h"
#include "base/messages.h"
#include "base/scan.h"
#include "base/unicode.h"

#include <stdio.h>

/* A word in a double-byte encoding can be valid UTF-8 by chance: the two characters C4A3 CABD of
 * GB2312 are also a Latvian letter and an accent. Chance makes only a few characters, each of two
 * bytes above A0, and hardly ever two neighbours from one alphabet. */
static bool is_surely_utf8(vh_str text)
{
    enum { MOST_BY_CHANCE = 4 };
    if (!vh_is_utf8(text))
        return false;
    for (size_t count = 0; !vh_is_ascii(text); count++) {
        text = vh_str_from(text, vh_ascii_length(text));
        unsigned char first = (unsigned char)text.data[0], second = (unsigned char)text.data[1];
        if (count == MOST_BY_CHANCE || first >= 0xE0 || second <= 0xA0 ||
            (text.length > 2 && text.data[2] == text.data[0]))
            return true;
        text = vh_str_from(text, 2);
    }
    return false;
}

static void guess(vh_file_encoding *encoding, vh_str words)
{
    const vh_reporter *reporter = encoding->path ? encoding->reporter : NULL;
    vh_encoding_guess best;
    vh_error error;
    if (vh_guess_encoding(words, &best, &error) != VH_OK)
        vh_report(reporter, NULL, 0, MSG_NO_DETECTOR, encoding->path, error.text);
    else if (best.name && !best.is_sure)
        vh_report(reporter, NULL, 0, MSG_ENCODING_GUESSED, encoding->path, best.name);
    else if (!best.is_sure)
        vh_report(reporter, NULL, 0, MSG_ENCODING_GUESSED, encoding->path,
                  vh_usual_encoding(words));
    encoding->guess = best.name;
}

/* The file is sampled once. If that shows next to nothing, as in a large library in English with
 * one module in Korean, a later text may still settle the matter by itself. */
static void detect(vh_file_encoding *encoding, vh_str text)
{
    enum { SURELY_WESTERN = 64 };
    vh_text_sample sample = { 0 };
    vh_sample_add(&sample, text);
    if (encoding->sampler && !encoding->is_sampled && !vh_sample_is_full(&sample))
        encoding->sampler(encoding->file, &sample);
    encoding->is_sampled = true;
    encoding->is_settled = vh_sample_is_foreign(&sample) || sample.accents >= SURELY_WESTERN;
    if (vh_sample_is_foreign(&sample))
        guess(encoding, vh_buffer_str(&sample.words));
    vh_sample_free(&sample);
}

static const char *encoding_of_file(vh_file_encoding *encoding, vh_str text)
{
    if (!encoding->named && !encoding->is_settled)
        detect(encoding, text);
    return encoding->named ? encoding->named : encoding->guess;
}

const char *vh_encoding_for(vh_file_encoding *encoding, vh_str text)
{
    if (vh_is_ascii(text))
        return encoding->named;
    return is_surely_utf8(text) ? NULL : encoding_of_file(encoding, text);
}

vh_file_encoding vh_encoding_draft(const vh_file_encoding *encoding)
{
    return (vh_file_encoding){ .named = encoding->named,
                               .guess = encoding->guess,
                               .first_guess = encoding->guess,
                               .is_sampled = encoding->is_sampled,
                               .is_settled = encoding->is_settled };
}

bool vh_encoding_confirms(const vh_file_encoding *encoding, const vh_file_encoding *draft)
{
    return draft->first_guess == encoding->guess && draft->guess == encoding->guess &&
           (encoding->is_sampled || !draft->is_sampled) &&
           (encoding->is_settled || !draft->is_settled);
}

vh_str vh_name_form(vh_file_encoding *encoding, vh_str name, vh_buffer *space)
{
    vh_buffer decoded = { 0 };
    vh_add_decoded_as(&decoded, name, vh_encoding_for(encoding, name));
    vh_buffer_clear(space);
    vh_add_comparable(space, vh_buffer_str(&decoded), VH_ANY_CASE);
    space->failed |= decoded.failed;
    vh_buffer_free(&decoded);
    return vh_buffer_str(space);
}

static void report_decoded(void *context, const vh_diagnostic *diagnostic)
{
    vh_file_encoding *encoding = context;
    if (!encoding->reporter || !encoding->reporter->report)
        return;
    vh_diagnostic decoded = *diagnostic;
    vh_str text = vh_str_of(diagnostic->message.text);
    const char *name = vh_encoding_for(encoding, text);
    if (name) {
        vh_buffer utf8 = { 0 };
        vh_add_decoded_as(&utf8, text, name);
        snprintf(decoded.message.text, sizeof decoded.message.text, "%s", vh_buffer_text(&utf8));
        vh_buffer_free(&utf8);
    }
    encoding->reporter->report(encoding->reporter->context, &decoded);
}

vh_reporter vh_decoding_reporter(vh_file_encoding *encoding)
{
    return (vh_reporter){ report_decoded, encoding };
}

bool vh_encode_like(vh_file_encoding *encoding, vh_str old, vh_str text, vh_buffer *out)
{
    bool adds_8_bit = vh_is_ascii(old) && !vh_is_ascii(text);
    const char *name = (adds_8_bit ? encoding_of_file : vh_encoding_for)(encoding, old);
    vh_buffer stored = { 0 }, read_back = { 0 };
    bool is_kept = vh_encode(&stored, text, name ? name : vh_usual_encoding(old));
    vh_str bytes = vh_buffer_str(&stored);
    vh_add_decoded_as(&read_back, bytes, vh_encoding_for(encoding, bytes));
    is_kept = is_kept && vh_str_equal(vh_buffer_str(&read_back), text);
    if (is_kept)
        vh_buffer_add(out, bytes);
    out->failed |= stored.failed || read_back.failed;
    vh_buffer_free(&stored);
    vh_buffer_free(&read_back);
    return is_kept;
}
