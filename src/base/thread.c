#include "config.h"

#if HAVE_PTHREAD_SETAFFINITY_NP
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
#if HAVE_PTHREAD_SETAFFINITY_NP
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (unsigned)CPU_COUNT(&allowed);
#endif
    long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (unsigned)online : 1;
}

/* Linux may queue a new thread behind its maker, and leave it there for milliseconds while another
 * processor is idle. Forbidding this processor for a moment moves the thread at once. */
static void send_elsewhere(pthread_t thread)
{
#if HAVE_PTHREAD_SETAFFINITY_NP
    cpu_set_t allowed;
    int here = sched_getcpu();
    if (here < 0 || sched_getaffinity(0, sizeof allowed, &allowed) != 0)
        return;
    cpu_set_t others = allowed;
    CPU_CLR((size_t)here, &others);
    if (pthread_setaffinity_np(thread, sizeof others, &others) == 0)
        pthread_setaffinity_np(thread, sizeof allowed, &allowed);
#else
    (void)thread;
#endif
}

bool vh_thread_start(pthread_t *out, void *(*run)(void *), void *context)
{
    pthread_attr_t options;
    if (pthread_attr_init(&options) != 0)
        return false;
    bool has_started = pthread_attr_setstacksize(&options, STACK_SIZE) == 0 &&
                       pthread_create(out, &options, run, context) == 0;
    pthread_attr_destroy(&options);
    if (has_started)
        send_elsewhere(*out);
    return has_started;
}
