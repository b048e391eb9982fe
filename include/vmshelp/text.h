/* text.h - how libvmshelp hands names, records and lines to its caller. */
#ifndef VMSHELP_TEXT_H
#define VMSHELP_TEXT_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The text has a NUL after its `length` bytes, and is valid during the call. Return 0 to go on;
 * anything else ends the operation, with the status VH_STOPPED. */
typedef int vh_text_visitor(void *context, const char *text, size_t length);

#ifdef __cplusplus
}
#endif

#endif
