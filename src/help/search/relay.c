/* Most of a search is reading modules and making them into topics, which threads can do side by
 * side. But hits must come in order. So each thread prepares a batch of modules, waits until the
 * batch before has been searched, and then searches its own, which is still in its processor's
 * cache:
 *
 *     thread A    prepare 1   search 1   prepare 3     search 3   ...
 *     thread B    prepare 2     (wait)   search 2   prepare 4     search 4   ...
 *
 * Whatever is shared, such as the searcher, the reporter and the book itself, is changed only by
 * the thread whose turn it is. */
#include "help/search/relay.h"

#include "base/limits.h"
#include "base/thread.h"

#include <errno.h>

enum {
    MOST_THREADS = 4,
    SMALLEST_BOOK = VH_MIB,
    USUAL_BATCH_SIZE = 256 * 1024, /* it fits in a second-level cache */
    MOST_HELD_SIZE = 2 * VH_MIB,
    MOST_IN_BATCH = 64,
};

typedef struct {
    vh_book *book;
    const vh_book_module *modules;
    size_t count, in_batch;
    vh_searcher searcher;
    const vh_reporter *reporter;
    vh_error *error;

    pthread_mutex_t lock; /* guards the rest */
    pthread_cond_t has_moved_on;
    size_t taken, searched; /* how many modules */
    vh_status status;
    int last_errno; /* errno is per thread, and the caller may ask why a write failed */
} relay;

typedef struct {
    const vh_book_module *module;
    vh_lines records;     /* its memory serves the next batch too, unless it is large */
    const vh_topic *root; /* NULL if the records have yet to be built */
} prepared;

typedef struct {
    relay *relay;
    vh_book *twin;
    pthread_t thread;
    prepared held[MOST_IN_BATCH];
    size_t held_count, held_size;
} runner;

/* Taking turns */

static bool take_batch(relay *self, vh_range *out)
{
    pthread_mutex_lock(&self->lock);
    size_t count = self->status == VH_OK ? vh_min(self->in_batch, self->count - self->taken) : 0;
    *out = (vh_range){ self->taken, self->taken + count };
    self->taken += count;
    pthread_mutex_unlock(&self->lock);
    return count > 0;
}

/* Gives the status of the search so far. */
static vh_status wait_for_turn(relay *self, vh_range batch)
{
    pthread_mutex_lock(&self->lock);
    while (self->searched != batch.start)
        pthread_cond_wait(&self->has_moved_on, &self->lock);
    vh_status status = self->status;
    pthread_mutex_unlock(&self->lock);
    return status;
}

static void end_turn(relay *self, vh_range batch, vh_status status)
{
    pthread_mutex_lock(&self->lock);
    self->searched = batch.end;
    if (self->status == VH_OK)
        self->last_errno = errno;
    self->status = status;
    pthread_mutex_unlock(&self->lock);
    pthread_cond_broadcast(&self->has_moved_on);
}

/* One thread's work */

/* Text beyond ASCII may settle the encoding of the modules after it, so it waits its turn. */
static vh_status prepare(runner *self, const vh_book_module *module, vh_error *error)
{
    prepared *next = &self->held[self->held_count];
    VH_TRY(vh_book_read(self->twin, module, &next->records, error));
    if (!vh_searcher_wants(&self->relay->searcher, module, &next->records))
        return VH_OK;
    self->held_size += next->records.bytes.length;
    next->module = module;
    VH_TRY(vh_book_build_if_ascii(self->relay->book, module, &next->records, &next->root, error));
    self->held_count++;
    return VH_OK;
}

static vh_status search(const relay *self, prepared *next)
{
    if (!next->root)
        VH_TRY(vh_book_build(self->book, next->module, &next->records, &next->root, self->error));
    return self->searcher.search(self->searcher.context, next->root, self->error);
}

/* Once the search has failed, the modules are only let go. */
static vh_status search_held(runner *self, vh_status status)
{
    for (prepared *next = self->held; next < self->held + self->held_count; next++) {
        if (status == VH_OK)
            status = search(self->relay, next);
        vh_topic_recycle(next->root, &next->records);
        if (next->records.bytes.capacity > USUAL_BATCH_SIZE)
            vh_lines_free(&next->records);
    }
    self->held_count = self->held_size = 0;
    return status;
}

static vh_status pass_on(const relay *self, const vh_error *failure)
{
    if (failure->status == VH_DAMAGED) {
        vh_report_error(self->reporter, 'W', failure);
        return VH_OK;
    }
    *self->error = *failure;
    return failure->status;
}

/* A thread takes its turn early if it has a failure to tell of, or holds too much. */
static void run_batch(runner *self, vh_range batch)
{
    relay *shared = self->relay;
    vh_status status = VH_OK;
    for (size_t i = batch.start; i < batch.end && status == VH_OK; i++) {
        vh_error failure;
        bool has_failed = prepare(self, &shared->modules[i], &failure) != VH_OK;
        if (has_failed || self->held_size > MOST_HELD_SIZE || i + 1 == batch.end)
            status = search_held(self, wait_for_turn(shared, batch));
        if (has_failed && status == VH_OK)
            status = pass_on(shared, &failure);
    }
    end_turn(shared, batch, status);
}

static void *run(void *context)
{
    runner *self = context;
    for (vh_range batch; take_batch(self->relay, &batch);)
        run_batch(self, batch);
    for (size_t i = 0; i < MOST_IN_BATCH; i++)
        vh_lines_free(&self->held[i].records);
    return NULL;
}

/* The threads */

/* If the system refuses a thread, the others do its share. */
static vh_status run_all(relay *shared, runner *runners, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        runners[i].relay = shared;
        VH_TRY(vh_book_twin(shared->book, &runners[i].twin, shared->error));
    }
    size_t started = 1;
    while (started < count && vh_thread_start(&runners[started].thread, run, &runners[started]))
        started++;
    run(&runners[0]);
    for (size_t i = 1; i < started; i++)
        pthread_join(runners[i].thread, NULL);
    return shared->status;
}

bool vh_relay_suits(const vh_book *book)
{
    return vh_book_can_twin(book) && vh_book_size(book) >= SMALLEST_BOOK;
}

vh_status vh_relay_search(vh_book *book, vh_searcher searcher, unsigned most_threads,
                          const vh_reporter *reporter, vh_error *error)
{
    relay shared = { book,
                     .searcher = searcher,
                     .reporter = reporter,
                     .error = error,
                     .lock = PTHREAD_MUTEX_INITIALIZER,
                     .has_moved_on = PTHREAD_COND_INITIALIZER };
    VH_TRY(vh_book_modules(book, &shared.modules, &shared.count, error));
    size_t batches = (size_t)(vh_book_size(book) / USUAL_BATCH_SIZE) + 1;
    shared.in_batch = vh_min(shared.count / batches + 1, MOST_IN_BATCH);

    runner runners[MOST_THREADS] = { 0 };
    size_t count = vh_max(vh_min(most_threads, MOST_THREADS), 1);
    vh_status status = run_all(&shared, runners, count);
    for (size_t i = 0; i < MOST_THREADS; i++)
        vh_book_close(runners[i].twin);
    pthread_cond_destroy(&shared.has_moved_on);
    pthread_mutex_destroy(&shared.lock);
    errno = shared.last_errno;
    return status;
}
