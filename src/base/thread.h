/* thread.h - threads for work that lasts only milliseconds. */
#ifndef BASE_THREAD_H
#define BASE_THREAD_H

#include <pthread.h>
#include <stdbool.h>

/* How many processors the calling thread may run on. At least 1. */
unsigned vh_processor_count(void);

/* Starts a thread, on another processor than the caller's if it can. It may then run wherever the
 * caller may. False if the system refuses; otherwise the caller joins it. */
bool vh_thread_start(pthread_t *out, void *(*run)(void *), void *context);

#endif
