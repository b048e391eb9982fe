#include "support/support.h"

#include "base/array.h"
#include "base/timespec.h"

#include <stdlib.h>

static vh_time sample_now(void)
{
    struct tm fields = {
        .tm_year = 124, .tm_mon = 2, .tm_mday = 10, .tm_hour = 8, .tm_min = 17, .tm_sec = 53
    };
    return vh_time_from_fields(&fields);
}

static const struct {
    const char *text, *meaning;
} good_times[] = {
    { "15-APR-2020:15:30:09", "2020-04-15T15:30:09" },
    { "15-apr-2020 15:30", "2020-04-15T15:30:00" },
    { " 7-NOV-1999 ", "1999-11-07T00:00:00" },
    { "15-APR-:15", "2024-04-15T15:00:00" },
    { "15-APR", "2024-04-15T00:00:00" },
    { "15-", "2024-03-15T00:00:00" },
    { "-JAN-2001", "2001-01-10T00:00:00" },
    { "15--::30", "2024-03-15T00:30:00" },
    { "29-FEB-2024", "2024-02-29T00:00:00" },
    { "17-NOV-1858", "1858-11-17T00:00:00" },
    { "31-DEC-9999:23:59:59.99", "9999-12-31T23:59:59" },
    { ":12", "2024-03-10T12:00:00" },
    { "15", "2024-03-10T15:00:00" },
    { "18:30", "2024-03-10T18:30:00" },
    { "TODAY", "2024-03-10T00:00:00" },
    { "yest", "2024-03-09T00:00:00" },
    { "Tomorrow", "2024-03-11T00:00:00" },
    { "TOMORROW:04", "2024-03-11T04:00:00" },
    { "yesterday 23:30", "2024-03-09T23:30:00" },
    { "TODAY:12:00-1-", "2024-03-09T12:00:00" },
    { "NOW", "2024-03-10T08:17:53" },
    { "+5", "2024-03-10T13:17:53" },
    { "-:5", "2024-03-10T08:12:53" },
    { "-7-", "2024-03-03T08:17:53" },
    { "-1-02", "2024-03-09T06:17:53" },
    { "1-02:00", "2024-03-09T06:17:53" },
    { "TODAY-10-", "2024-02-29T00:00:00" },
    { "YESTERDAY+9:00", "2024-03-09T09:00:00" },
    { "31-DEC:+:5", "2024-12-31T00:05:00" },
    { "31-DEC:-00:10", "2024-12-30T23:50:00" },
    { "1-JAN-2000-1-", "1999-12-31T00:00:00" },
    { "2020-04-15", "2020-04-15T00:00:00" },
    { "2020-04-15 15:30", "2020-04-15T15:30:00" },
    { "2020-04-15T15:30:09", "2020-04-15T15:30:09" },
    { "2020-04-15T15:30:09Z", "2020-04-15T10:30:09" },
    { "2020-04-15T15:30+02:00", "2020-04-15T08:30:00" },
    { "2020-04-15T15:30-0130", "2020-04-15T12:00:00" },
};

START_TEST(each_form_of_time_means_what_dcl_or_iso_says)
{
    setenv("TZ", "EST5", 1);
    vh_time time = 0;
    ck_assert_msg(vh_time_parse(vh_str_of(good_times[_i].text), sample_now(), &time), "refused %s",
                  good_times[_i].text);
    vh_time_text found = vh_time_iso(time);
    ck_assert_str_eq(found.text, good_times[_i].meaning);
}
END_TEST

static const char *const bad_times[] = {
    "",           "SOON",        "TO",          "30-FEB-2024",    "29-FEB-2023",
    "0-JAN-2020", "15-APR-20",   "15-APRIL",    "16-NOV-1858",    "24:00",
    "12:60",      "TODAY+",      "TODAY TODAY", "17-NOV-1858-1-", "31-DEC-9999+1-",
    "2020",       "2020-04",     "2020-13-01",  "2020-04-15T",    "2020-04-15T10:00+2",
    "01/02/2024", "99999999999", "+99999-",     "NOW:04",         "TODAY:24",
};

START_TEST(what_is_no_time_is_refused)
{
    vh_time time = 0;
    ck_assert_msg(!vh_time_parse(vh_str_of(bad_times[_i]), sample_now(), &time), "accepted %s",
                  bad_times[_i]);
}
END_TEST

START_TEST(hundredths_of_a_second_count)
{
    vh_time whole = 0;
    vh_time later = 0;
    ck_assert(vh_time_parse(VH_STR("12:00:00"), sample_now(), &whole));
    ck_assert(vh_time_parse(VH_STR("12:00:00.25"), sample_now(), &later));
    ck_assert_uint_eq(later - whole, VH_TICKS_PER_SECOND / 4);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_form_of_time_means_what_dcl_or_iso_says, 0,
                        (int)ARRAY_LENGTH(good_times));
    tcase_add_loop_test(tests, what_is_no_time_is_refused, 0, (int)ARRAY_LENGTH(bad_times));
    tcase_add_test(tests, hundredths_of_a_second_count);
}
