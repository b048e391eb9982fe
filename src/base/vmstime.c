#include "base/vmstime.h"

#include "base/messages.h"
#include "base/str.h"

#include <stdio.h>
#include <stdlib.h>

static const int64_t seconds_from_1858_to_1970 = 3506716800;
static const int64_t last_second_of_9999 = 253402300799;

static vh_time from_seconds(int64_t since_1970)
{
    int64_t seconds = since_1970 + seconds_from_1858_to_1970;
    return seconds < 0 ? 0 : (vh_time)seconds * VH_TICKS_PER_SECOND;
}

static bool fixed_seconds(uint64_t *out)
{
    return vh_str_number(vh_str_of(getenv("SOURCE_DATE_EPOCH")), (uint64_t)last_second_of_9999,
                         out);
}

bool vh_time_is_fixed(void)
{
    uint64_t unused;
    return fixed_seconds(&unused);
}

vh_status vh_time_check_setting(vh_error *error)
{
    const char *setting = getenv("SOURCE_DATE_EPOCH");
    if (setting && *setting && !vh_time_is_fixed())
        return vh_fail(error, MSG_BAD_EPOCH, setting);
    return VH_OK;
}

int64_t vh_clock_milliseconds(void)
{
    struct timespec now = { 0 };
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / (1000L * 1000);
}

vh_time vh_time_now(void)
{
    enum { NANOSECONDS_PER_TICK = 100 };
    uint64_t fixed;
    if (fixed_seconds(&fixed))
        return from_seconds((int64_t)fixed);
    struct timespec now = { 0 };
    struct tm fields = { 0 };
    clock_gettime(CLOCK_REALTIME, &now);
    localtime_r(&now.tv_sec, &fields);
    return vh_time_from_fields(&fields) + (vh_time)now.tv_nsec / NANOSECONDS_PER_TICK;
}

struct tm vh_time_fields(vh_time time)
{
    time_t seconds = (time_t)((int64_t)(time / VH_TICKS_PER_SECOND) - seconds_from_1858_to_1970);
    struct tm fields = { 0 };
    gmtime_r(&seconds, &fields);
    return fields;
}

vh_time vh_time_from_fields(const struct tm *fields)
{
    struct tm copy = *fields;
    return from_seconds(timegm(&copy));
}

const char *vh_month_name(int month)
{
    static const char names[][4] = { "JAN", "FEB", "MAR", "APR", "MAY", "JUN",
                                     "JUL", "AUG", "SEP", "OCT", "NOV", "DEC" };
    return names[month];
}

vh_time_text vh_time_vms(vh_time time)
{
    struct tm fields = vh_time_fields(time);
    vh_time_text out;
    int length = snprintf(out.text, sizeof out.text, "%2d-%s-", fields.tm_mday,
                          vh_month_name(fields.tm_mon));
    strftime(out.text + length, sizeof out.text - (size_t)length, "%Y %H:%M:%S", &fields);
    return out;
}

vh_time_text vh_time_iso(vh_time time)
{
    struct tm fields = vh_time_fields(time);
    vh_time_text out;
    strftime(out.text, sizeof out.text, "%Y-%m-%dT%H:%M:%S", &fields);
    return out;
}
