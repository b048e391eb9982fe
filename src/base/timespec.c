/* timespec.c - parse a time in DCL's forms or in ISO 8601's.
 *
 * A DCL time is an optional date, an optional time of day, and an optional signed delta time. Each
 * part has a function that takes it from the text. "TOMORROW:04-1-12" is taken as the date
 * TOMORROW, the hour 04, a minus sign, and a delta of 1 day and 12 hours. */
#include "base/timespec.h"

#include "base/array.h"

enum {
    TM_BASE_YEAR = 1900,
    LAST_YEAR = 9999,
    YEAR_DIGITS = 4,
    DELTA_DAY_DIGITS = 4,
    MONTHS = 12,
    SHORTEST_KEYWORD = 3,
};

static const int64_t SECOND = VH_TICKS_PER_SECOND;
static const int64_t MINUTE = INT64_C(60) * VH_TICKS_PER_SECOND;
static const int64_t HOUR = INT64_C(3600) * VH_TICKS_PER_SECOND;
static const int64_t DAY = INT64_C(86400) * VH_TICKS_PER_SECOND;

/* Each take_ function moves past what it recognises. A flaw sticks, and is checked at the end. */
typedef struct {
    vh_str rest;
    int64_t now;
    bool flawed;
    bool month_lacks_day;
} time_scanner;

static char peek(const time_scanner *scanner, size_t ahead)
{
    return (char)(ahead < scanner->rest.length ? vh_upper(scanner->rest.data[ahead]) : '\0');
}

static size_t digits_ahead(const time_scanner *scanner)
{
    size_t count = 0;
    while (vh_is_digit(peek(scanner, count)))
        count++;
    return count;
}

static bool take_char(time_scanner *scanner, char c)
{
    if (peek(scanner, 0) != c)
        return false;
    scanner->rest = vh_str_from(scanner->rest, 1);
    return true;
}

static vh_str take_bytes(time_scanner *scanner, size_t length)
{
    vh_str taken = vh_str_head(scanner->rest, length);
    scanner->rest = vh_str_from(scanner->rest, length);
    return taken;
}

static vh_str take_word(time_scanner *scanner)
{
    size_t length = 0;
    while (vh_is_letter(peek(scanner, length)))
        length++;
    return take_bytes(scanner, length);
}

/* Gives `omitted` if there are no digits. */
static int take_number(time_scanner *scanner, int most, int omitted)
{
    vh_str digits = take_bytes(scanner, digits_ahead(scanner));
    uint64_t value = 0;
    if (digits.length == 0)
        return omitted;
    if (!vh_str_number(digits, (uint64_t)most, &value)) {
        scanner->flawed = true;
        return omitted;
    }
    return (int)value;
}

static int64_t take_fraction(time_scanner *scanner)
{
    vh_str digits = take_bytes(scanner, digits_ahead(scanner));
    int64_t ticks = 0;
    int64_t place = SECOND;
    for (size_t i = 0; i < digits.length; i++) {
        place /= 10;
        ticks += (digits.data[i] - '0') * place;
    }
    return ticks;
}

/* hh:mm:ss.cc */
static int64_t take_clock(time_scanner *scanner)
{
    int64_t ticks = take_number(scanner, 23, 0) * HOUR;
    if (!take_char(scanner, ':'))
        return ticks;
    ticks += take_number(scanner, 59, 0) * MINUTE;
    if (!take_char(scanner, ':'))
        return ticks;
    ticks += take_number(scanner, 59, 0) * SECOND;
    return take_char(scanner, '.') ? ticks + take_fraction(scanner) : ticks;
}

/* dddd-hh:mm:ss.cc */
static int64_t take_delta(time_scanner *scanner)
{
    size_t length = scanner->rest.length;
    int64_t ticks = 0;
    size_t digits = digits_ahead(scanner);
    if (digits > 0 && digits <= DELTA_DAY_DIGITS && peek(scanner, digits) == '-') {
        ticks = take_number(scanner, 9999, 0) * DAY;
        take_char(scanner, '-');
    }
    ticks += take_clock(scanner);
    scanner->flawed |= scanner->rest.length == length;
    return ticks;
}

/* A day that the month lacks comes back from the calendar as another, which shows it up. */
static int64_t midnight_of(time_scanner *scanner, int year, int month, int day)
{
    if (month < 0 || day < 1) {
        scanner->flawed = true;
        return 0;
    }
    struct tm wanted = { .tm_year = year - TM_BASE_YEAR, .tm_mon = month, .tm_mday = day };
    vh_time time = vh_time_from_fields(&wanted);
    struct tm found = vh_time_fields(time);
    scanner->month_lacks_day =
        found.tm_year != wanted.tm_year || found.tm_mon != month || found.tm_mday != day;
    scanner->flawed |= scanner->month_lacks_day;
    return (int64_t)time;
}

static int take_month(time_scanner *scanner, int omitted)
{
    vh_str word = take_word(scanner);
    for (int month = 0; month < MONTHS; month++)
        if (vh_str_equal_folded(word, vh_str_of(vh_month_name(month))))
            return month;
    scanner->flawed |= word.length > 0;
    return omitted;
}

/* dd-mmm-yyyy, in which today's date fills the gaps. */
static int64_t take_date(time_scanner *scanner)
{
    struct tm today = vh_time_fields((vh_time)scanner->now);
    int day = take_number(scanner, 31, today.tm_mday);
    take_char(scanner, '-');
    int month = take_month(scanner, today.tm_mon);
    int year = today.tm_year + TM_BASE_YEAR;
    if (take_char(scanner, '-'))
        year = take_number(scanner, LAST_YEAR, year);
    return midnight_of(scanner, year, month, day);
}

static int64_t today(const time_scanner *scanner)
{
    return scanner->now - scanner->now % DAY;
}

/* The time of day that may follow a date. */
static int64_t take_clock_after_date(time_scanner *scanner)
{
    return take_char(scanner, ':') || take_char(scanner, ' ') ? take_clock(scanner) : 0;
}

static int64_t take_keyword(time_scanner *scanner)
{
    const struct {
        const char *word;
        int64_t time;
        bool is_date;
    } keywords[] = {
        { "NOW", scanner->now, false },
        { "TODAY", today(scanner), true },
        { "TOMORROW", today(scanner) + DAY, true },
        { "YESTERDAY", today(scanner) - DAY, true },
    };
    vh_str word = take_word(scanner);
    for (size_t i = 0; i < ARRAY_LENGTH(keywords) && word.length >= SHORTEST_KEYWORD; i++)
        if (vh_str_starts_folded(vh_str_of(keywords[i].word), word))
            return keywords[i].time + (keywords[i].is_date ? take_clock_after_date(scanner) : 0);
    scanner->flawed = true;
    return 0;
}

/* A hyphen starts a delta time, unless it follows a day or stands for one that is left out. */
static bool date_is_next(const time_scanner *scanner)
{
    size_t digits = digits_ahead(scanner);
    if (peek(scanner, digits) != '-')
        return false;
    return digits > 0 || peek(scanner, 1) == '-' || vh_is_letter(peek(scanner, 1));
}

static int64_t take_absolute(time_scanner *scanner)
{
    if (vh_is_letter(peek(scanner, 0)))
        return take_keyword(scanner);
    if (date_is_next(scanner)) {
        int64_t date = take_date(scanner);
        return date + take_clock_after_date(scanner);
    }
    /* A leading colon is the one that parts the date from the time: ":12" is noon. */
    if (take_char(scanner, ':') || digits_ahead(scanner) > 0)
        return today(scanner) + take_clock(scanner);
    return scanner->now;
}

/* 1 or -1, or 0 if there is no sign. */
static int take_sign(time_scanner *scanner)
{
    return take_char(scanner, '+') ? 1 : -take_char(scanner, '-');
}

static int64_t take_combined(time_scanner *scanner)
{
    int64_t time = take_absolute(scanner);
    int sign = take_sign(scanner);
    return sign ? time + sign * take_delta(scanner) : time;
}

static int64_t take_time_ago(time_scanner *scanner)
{
    return scanner->now - take_delta(scanner);
}

static int64_t local_from_utc(time_scanner *scanner, int64_t time)
{
    struct tm fields = { .tm_year = 1970 - TM_BASE_YEAR, .tm_mday = 1 };
    time_t seconds = (time_t)(time / SECOND - (int64_t)vh_time_from_fields(&fields) / SECOND);
    tzset();
    if (time < 0 || !localtime_r(&seconds, &fields)) {
        scanner->flawed = true;
        return 0;
    }
    return (int64_t)vh_time_from_fields(&fields) + time % SECOND;
}

/* A library's times are local, so one with a zone is brought into ours. */
static int64_t take_zone(time_scanner *scanner, int64_t time)
{
    if (take_char(scanner, 'Z'))
        return local_from_utc(scanner, time);
    int sign = take_sign(scanner);
    if (sign == 0)
        return time;
    if (digits_ahead(scanner) == 4) {
        int packed = take_number(scanner, 2359, 0);
        scanner->flawed |= packed % 100 > 59;
        return local_from_utc(scanner, time - sign * (packed / 100 * HOUR + packed % 100 * MINUTE));
    }
    scanner->flawed |= digits_ahead(scanner) != 2;
    return local_from_utc(scanner, time - sign * take_clock(scanner));
}

static int64_t take_iso(time_scanner *scanner)
{
    scanner->flawed |= digits_ahead(scanner) != YEAR_DIGITS;
    int year = take_number(scanner, LAST_YEAR, 0);
    int month = take_char(scanner, '-') ? take_number(scanner, MONTHS, 0) : 0;
    int day = take_char(scanner, '-') ? take_number(scanner, 31, 0) : 0;
    int64_t date = midnight_of(scanner, year, month - 1, day);
    if (!take_char(scanner, 'T') && !take_char(scanner, ' '))
        return date;
    scanner->flawed |= digits_ahead(scanner) == 0;
    return take_zone(scanner, date + take_clock(scanner));
}

/* "2020-04" is a month cut short, and must not pass for 2020 days and 4 hours. */
static bool starts_like_iso(vh_str text)
{
    time_scanner scanner = { .rest = text };
    return digits_ahead(&scanner) == YEAR_DIGITS;
}

/* "30-" is the 30th of this month, so "31-" in a short month must not pass for 31 days ago. */
static bool is_day_that_month_lacks(vh_str text, vh_time now)
{
    time_scanner scanner = { .rest = text, .now = (int64_t)now };
    take_combined(&scanner);
    return scanner.month_lacks_day && scanner.rest.length == 0;
}

static bool parse_as(int64_t (*take)(time_scanner *), vh_str text, vh_time now, vh_time *out)
{
    time_scanner scanner = { .rest = text, .now = (int64_t)now };
    int64_t time = take(&scanner);
    if (scanner.flawed || scanner.rest.length > 0 || time < 0 ||
        vh_time_fields((vh_time)time).tm_year > LAST_YEAR - TM_BASE_YEAR)
        return false;
    *out = (vh_time)time;
    return true;
}

bool vh_time_parse(vh_str text, vh_time now, vh_time *out)
{
    text = vh_str_trim(text);
    if (text.length == 0 || now > INT64_MAX / 2)
        return false;
    if (starts_like_iso(text))
        return parse_as(take_iso, text, now, out);
    if (is_day_that_month_lacks(text, now))
        return false;
    return parse_as(take_combined, text, now, out) || parse_as(take_time_ago, text, now, out);
}
