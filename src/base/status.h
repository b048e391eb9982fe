/* status.h - failures that end an operation, and diagnostics that do not.
 *
 * Each folder keeps its wording in one table, its messages.h. An entry expands to the leading
 * arguments of vh_fail() and vh_report(), so the compiler checks the rest against its format. */
#ifndef BASE_STATUS_H
#define BASE_STATUS_H

#include <stddef.h>
#include <vmshelp/error.h>

#define VH_PRINTF(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

#define VH_MESSAGE(status, severity, name, format) status, #severity "-" #name, format

/* Fills in *error and gives the message's status: `return vh_fail(error, MSG_X, path);` */
#define vh_fail(error, ...) VH_FAIL_WITH(error, 0, __VA_ARGS__)

/* Like vh_fail(), with an errno value as the cause. ENOENT makes the status VH_NO_FILE. */
#define vh_fail_system(error, number, ...) VH_FAIL_WITH(error, number, __VA_ARGS__)

/* Says "out of memory", and names the limit on the process if it has one. */
#define vh_fail_memory(error) vh_failure(vh_error_set_memory(error))

#define VH_FAIL_WITH(error, number, ...) vh_failure(vh_error_set(error, number, __VA_ARGS__))

/* Returns from the calling function unless the call succeeds. Only for functions that hold
 * nothing to release; others pass a status along to their clean-up. */
#define VH_TRY(call)                                                                               \
    do {                                                                                           \
        vh_status try_status = (call);                                                             \
        if (try_status != VH_OK)                                                                   \
            return try_status;                                                                     \
    } while (0)

vh_status vh_error_set(vh_error *error, int system_error, vh_status status, const char *label,
                       const char *format, ...) VH_PRINTF(5);
vh_status vh_error_set_memory(vh_error *error);

/* Lets the compiler and the analyser see that a failure is never VH_OK. */
static inline vh_status vh_failure(vh_status status)
{
    return status == VH_OK ? VH_INVALID : status;
}

typedef struct {
    const char *file; /* NULL if the message's own text names the place */
    size_t line;      /* from 1; 0 for the file as a whole */
    vh_error message;
} vh_diagnostic;

/* Wherever one is asked for, NULL means that nobody is listening. */
typedef struct {
    void (*report)(void *context, const vh_diagnostic *diagnostic);
    void *context;
} vh_reporter;

/* `vh_report(reporter, path, line, MSG_X, key);` */
void vh_report(const vh_reporter *reporter, const char *file, size_t line, vh_status status,
               const char *label, const char *format, ...) VH_PRINTF(6);

/* Passes on a failure that the caller has decided to survive, with a severity of its choice. */
void vh_report_error(const vh_reporter *reporter, char severity, const vh_error *error);

#endif
