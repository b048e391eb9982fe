#include "base/status.h"

#include "base/array.h"
#include "base/limits.h"

#include <errno.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>

/* The causes that VMS users know by name. Others get the system's wording. */
static const struct {
    int number;
    const char *text;
} known_causes[] = {
    { ENOENT, "RMS-E-FNF, file not found" },
    { ENOTDIR, "RMS-E-DNF, directory not found" },
    { EACCES, "RMS-E-PRV, permission denied" },
    { ENOSPC, "RMS-F-FUL, no space left on the device" },
};

static void set_cause(vh_error *error)
{
    for (size_t i = 0; i < ARRAY_LENGTH(known_causes); i++) {
        if (known_causes[i].number == error->system_error) {
            snprintf(error->cause, sizeof error->cause, "%s", known_causes[i].text);
            return;
        }
    }
    snprintf(error->cause, sizeof error->cause, "SYSTEM-E-ERRNO, %s",
             strerror(error->system_error));
}

/* The label is "E-NAME". The arguments may point into the error that is being replaced. */
__attribute__((format(printf, 3, 0))) static vh_error compose(vh_status status, const char *label,
                                                              const char *format, va_list arguments)
{
    vh_error error = { .status = status, .severity = label[0] };
    snprintf(error.name, sizeof error.name, "%s", label + 2);
    vsnprintf(error.text, sizeof error.text, format, arguments);
    return error;
}

vh_status vh_error_set(vh_error *error, int system_error, vh_status status, const char *label,
                       const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    *error = compose(system_error == ENOENT ? VH_NO_FILE : status, label, format, arguments);
    va_end(arguments);
    error->system_error = system_error;
    if (system_error)
        set_cause(error);
    return error->status;
}

vh_status vh_error_set_memory(vh_error *error)
{
    struct rlimit space = { RLIM_INFINITY, RLIM_INFINITY }, data = space;
    getrlimit(RLIMIT_AS, &space);
    getrlimit(RLIMIT_DATA, &data);
    bool is_data = data.rlim_cur < space.rlim_cur;
    rlim_t limit = is_data ? data.rlim_cur : space.rlim_cur;
    if (limit == RLIM_INFINITY)
        return vh_fail(error, VH_MESSAGE(VH_SYSTEM, F, INSVIRMEM, "out of memory"));
    return vh_fail(
        error,
        VH_MESSAGE(VH_SYSTEM, F, INSVIRMEM,
                   "out of memory; ulimit -%c limits this process to %ju MiB, so raise that"),
        is_data ? 'd' : 'v', (uintmax_t)limit / VH_MIB);
}

void vh_report(const vh_reporter *reporter, const char *file, size_t line, vh_status status,
               const char *label, const char *format, ...)
{
    if (!reporter || !reporter->report)
        return;
    va_list arguments;
    va_start(arguments, format);
    vh_diagnostic diagnostic = { file, line, compose(status, label, format, arguments) };
    va_end(arguments);
    reporter->report(reporter->context, &diagnostic);
}

void vh_report_error(const vh_reporter *reporter, char severity, const vh_error *error)
{
    if (!reporter || !reporter->report)
        return;
    vh_diagnostic diagnostic = { .message = *error };
    diagnostic.message.severity = severity;
    reporter->report(reporter->context, &diagnostic);
}
