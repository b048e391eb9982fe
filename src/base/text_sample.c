/* Western text has an accented letter here and there among ASCII ones. Asian, Cyrillic and Greek
 * text has whole words of 8-bit bytes. With each 8-bit byte shown as #:
 *
 *     Gr##e der Datei            2 accents
 *     COPY ######## #### file    12 foreign bytes, in two words that join the sample
 *     ############### ##         a ruled line, or the characters of a code in order: nothing
 *
 * So English between the foreign words does not dilute the sample, however much there is. */
#include "base/text_sample.h"

#include "base/array.h"
#include "base/scan.h"
#include "base/unicode.h"

#include <string.h>

enum { FULL_SAMPLE = 4096, LONGEST_WORD = 512 };

/* The no-break space does not count, since French has one inside each quotation mark. */
static bool is_8_bit(char byte)
{
    return (unsigned char)byte >= 0x80 && byte != '\xA0';
}

static size_t count_letters(vh_str text)
{
    size_t count = 0;
    for (size_t i = 0; i < text.length; i++)
        count += vh_is_letter(text.data[i]);
    return count;
}

/* True for a byte that repeats the one before, counts on from it, or ends a repeated pair. */
static bool is_monotonous(vh_str word, size_t at)
{
    unsigned char step = at > 0 ? (unsigned char)(word.data[at] - word.data[at - 1]) : UINT8_MAX;
    return step <= 1 || (at >= 3 && memcmp(word.data + at - 1, word.data + at - 3, 2) == 0);
}

static void add_word(vh_text_sample *sample, vh_str word)
{
    size_t high = 0, monotonous = 0, runs = 0;
    for (size_t i = 0; i < word.length; i++) {
        high += is_8_bit(word.data[i]);
        runs += is_8_bit(word.data[i]) && (i == 0 || !is_8_bit(word.data[i - 1]));
        monotonous += is_8_bit(word.data[i]) && is_monotonous(word, i);
    }
    size_t letters = count_letters(word);
    /* A word such as "été" has few ASCII letters, but never two 8-bit bytes in a row. */
    if (high < letters) {
        sample->accents += high;
    } else if (high > runs && 2 * monotonous < high) {
        sample->foreign += high;
        vh_buffer_add(&sample->words, word);
        vh_buffer_add_char(&sample->words, ' ');
    }
}

/* A line of UTF-8 may have a broken character, and a line in a double-byte encoding has pairs that
 * pass for UTF-8. */
static void add_line(vh_text_sample *sample, vh_str line)
{
    vh_utf8_count utf8 = vh_utf8_count_of(line);
    if (utf8.characters > 2 * utf8.strays)
        return;
    size_t before = sample->foreign;
    for (vh_str rest = line; rest.length > 0 && !vh_sample_is_full(sample);)
        add_word(sample, vh_str_head(vh_str_split(&rest, " \t\r"), LONGEST_WORD));
    if (sample->foreign > before)
        sample->letters += count_letters(line);
}

void vh_sample_add(vh_text_sample *sample, vh_str lines)
{
    for (size_t at; !vh_sample_is_full(sample) && (at = vh_ascii_length(lines)) < lines.length;) {
        while (at > 0 && lines.data[at - 1] != '\n')
            at--;
        lines = vh_str_from(lines, at);
        add_line(sample, vh_str_split(&lines, "\n"));
    }
}

bool vh_sample_is_full(const vh_text_sample *sample)
{
    return vh_max(sample->words.length, sample->accents) >= FULL_SAMPLE;
}

static bool repeats_a_byte(vh_str words)
{
    for (size_t i = 1; i < words.length; i++)
        if (is_8_bit(words.data[i]) && memchr(words.data, words.data[i], i))
            return true;
    return false;
}

/* A few foreign words that stand in an English sentence, or use no letter twice, are more likely a
 * list of accented letters. */
bool vh_sample_is_foreign(const vh_text_sample *sample)
{
    enum { FEWEST = 6, PLENTY = 64 };
    return sample->foreign >= FEWEST && sample->foreign > 2 * sample->accents &&
           (sample->foreign >= PLENTY || 2 * sample->foreign >= sample->letters) &&
           repeats_a_byte(vh_buffer_str(&sample->words));
}

void vh_sample_free(vh_text_sample *sample)
{
    vh_buffer_free(&sample->words);
}
