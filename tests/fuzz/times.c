/* times.c - a time as a user types it. */
#include "fuzz.h"

#include "base/timespec.h"

void fuzz_one(vh_str input)
{
    vh_time now = vh_time_from_fields(&(struct tm){ .tm_year = 120, .tm_mon = 1, .tm_mday = 29 });
    vh_time time, again;
    if (!vh_time_parse(input, now, &time))
        return;
    REQUIRE(vh_time_parse(vh_str_of(vh_time_iso(time).text), now, &again));
    REQUIRE(again / VH_TICKS_PER_SECOND == time / VH_TICKS_PER_SECOND);
}
