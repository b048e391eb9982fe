/* timespec.h - a time as a user types it, in DCL's forms or in ISO 8601's.
 *
 *   absolute   15-APR-2020:15:30:00.00, with any fields left out; NOW; or TODAY, YESTERDAY or
 *              TOMORROW in place of the date
 *   combined   an absolute time, or nothing for now, then + or - and a delta time
 *   delta      3-12:00, which is days, then a time; on its own it means that long ago
 *   ISO        2020-04-15, 2020-04-15T15:30:00, 2020-04-15T15:30:00+02:00 */
#ifndef BASE_TIMESPEC_H
#define BASE_TIMESPEC_H

#include "base/str.h"
#include "base/vmstime.h"

/* False if the text has none of the forms above, or is no time from 17-NOV-1858 to the end of 9999.
 */
bool vh_time_parse(vh_str text, vh_time now, vh_time *out);

#endif
