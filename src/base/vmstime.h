/* vmstime.h - the clock. Nothing else asks the system what time it is.
 *
 * A VMS time is 100 ns ticks since 17-NOV-1858, by the writer's own clock, with no zone. */
#ifndef BASE_VMSTIME_H
#define BASE_VMSTIME_H

#include "base/status.h"

#include <stdbool.h>
#include <stdint.h>
#include <time.h>

typedef uint64_t vh_time;

enum { VH_TICKS_PER_SECOND = 10000000 };

typedef struct {
    char text[32];
} vh_time_text;

/* The local time, or SOURCE_DATE_EPOCH read as UTC if that is set. */
vh_time vh_time_now(void);

/* Fails if SOURCE_DATE_EPOCH is set to something that vh_time_now() would have to ignore. */
vh_status vh_time_check_setting(vh_error *error);

/* For deadlines and intervals: counts from no particular moment, and never goes back. */
int64_t vh_clock_milliseconds(void);

/* True if SOURCE_DATE_EPOCH asks for output that depends on nothing but the input. */
bool vh_time_is_fixed(void);

/* A time's calendar fields, with no zone applied. */
struct tm vh_time_fields(vh_time time);

/* The time that has these calendar fields, with no zone applied. Fields before 1858 give 0. */
vh_time vh_time_from_fields(const struct tm *fields);

/* Formats a time as " 7-NOV-2026 08:17:53". */
vh_time_text vh_time_vms(vh_time time);

/* Formats a time as "2026-11-07T08:17:53". */
vh_time_text vh_time_iso(vh_time time);

/* The name of a month in VMS's spelling: "JAN" for 0. */
const char *vh_month_name(int month);

#endif
