#include "config.h"

#if HAVE_PTHREAD_ATTR_SETAFFINITY_NP
#define _GNU_SOURCE
#endif

#include "base/thread.h"

#include "base/limits.h"

#include <sched.h>
#include <unistd.h>

/* Some C libraries give a thread far less stack than a process has. */
enum { STACK_SIZE = VH_MIB };

unsigned vh_processor_count(void)
{
#if HAVE_PTHREAD_ATTR_SETAFFINITY_NP
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (unsigned)CPU_COUNT(&allowed);
#endif
    long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (unsigned)online : 1;
}

/* Linux may put a new thread on its maker's processor, and leave the two to share it for
 * milliseconds while another is idle. So that one is forbidden until the thread has been placed. */
static bool create_elsewhere(pthread_t *out, pthread_attr_t *options, void *(*run)(void *),
                             void *context)
{
#if HAVE_PTHREAD_ATTR_SETAFFINITY_NP
    cpu_set_t allowed;
    int here = sched_getcpu();
    if (here >= 0 && sched_getaffinity(0, sizeof allowed, &allowed) == 0 &&
        CPU_COUNT(&allowed) > 1) {
        cpu_set_t others = allowed;
        CPU_CLR((size_t)here, &others);
        pthread_attr_setaffinity_np(options, sizeof others, &others);
        if (pthread_create(out, options, run, context) != 0)
            return false;
        pthread_setaffinity_np(*out, sizeof allowed, &allowed);
        return true;
    }
#endif
    return pthread_create(out, options, run, context) == 0;
}

bool vh_thread_start(pthread_t *out, void *(*run)(void *), void *context)
{
    pthread_attr_t options;
    if (pthread_attr_init(&options) != 0)
        return false;
    bool has_started = pthread_attr_setstacksize(&options, STACK_SIZE) == 0 &&
                       create_elsewhere(out, &options, run, context);
    pthread_attr_destroy(&options);
    return has_started;
}
