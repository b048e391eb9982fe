/* Threads search batches of modules side by side, each batch with a fork of the searcher. But hits
 * must come in order. So a thread joins the next batch if that is ready, and otherwise searches
 * another. It seldom has to sleep, which matters since waking can take longer than a batch does:
 *
 *     thread A    search 1 (held up) . . . . .   join 1   join 2   join 3   search 5
 *     thread B    search 2   search 3   search 4 . . . . . . . . . . . . .   join 4
 *
 * A fork's work is only a draft. If it met damage, or text that bears on the book's encoding, it is
 * thrown away, and the searcher itself does the batch in its turn. So whatever is shared, such as
 * the searcher, the reporter and the book, is changed in order and by one thread at a time. */
#include "help/search/relay.h"

#include "base/limits.h"
#include "base/thread.h"

#include <errno.h>

enum {
    SMALLEST_BOOK = VH_MIB,
    USUAL_BATCH_SIZE = 512 * 1024,
    MOST_THREADS = 4,
    MOST_BATCHES = 16,
};

typedef struct {
    enum { FREE, BUSY, READY } state;
    vh_range modules;
    void *fork; /* it serves a later batch too */
    bool is_drafted;
    vh_file_encoding encoding; /* as the fork left it */
} batch;

typedef struct {
    vh_book *book;
    const vh_book_module *modules;
    size_t count, in_batch;
    const vh_searcher *searcher;
    const vh_reporter *reporter;
    vh_error *error;

    pthread_mutex_t lock; /* guards the rest, except for the contents of a busy batch */
    pthread_cond_t has_moved_on;
    batch batches[MOST_BATCHES];
    size_t taken, joined;      /* how many modules */
    vh_file_encoding encoding; /* a draft of the book's, as of the last join */
    vh_status status;
    int last_errno; /* errno is per thread, and the caller may ask why a write failed */
} relay;

typedef struct {
    relay *relay;
    vh_book *twin;
    vh_module_text text;
    pthread_t thread;
} runner;

/* The work on one batch */

static vh_status draft(runner *self, batch *work, vh_error *error)
{
    vh_searcher forked = *self->relay->searcher;
    if (!work->fork)
        VH_TRY(forked.forking->fork(forked.context, &work->fork, error));
    forked.context = work->fork;
    for (size_t i = work->modules.start; i < work->modules.end; i++)
        VH_TRY(vh_search_module(&forked, self->twin, &self->relay->modules[i], &self->text, error));
    return VH_OK;
}

static vh_status redo(runner *self, vh_range modules)
{
    const relay *shared = self->relay;
    for (size_t i = modules.start; i < modules.end; i++) {
        vh_status status = vh_search_module(shared->searcher, shared->book, &shared->modules[i],
                                            &self->text, shared->error);
        if (status == VH_DAMAGED)
            vh_report_error(shared->reporter, 'W', shared->error);
        else if (status != VH_OK)
            return status;
    }
    return VH_OK;
}

static vh_status join(runner *self, batch *work)
{
    const relay *shared = self->relay;
    const vh_searcher *searcher = shared->searcher;
    if (work->is_drafted && vh_encoding_confirms(vh_book_encoding(shared->book), &work->encoding))
        return searcher->forking->join(searcher->context, work->fork, shared->error);
    searcher->forking->free(work->fork);
    work->fork = NULL;
    return redo(self, work->modules);
}

/* Sharing out the batches. These hold the lock, except while they work on one. */

static bool join_next(runner *self)
{
    relay *shared = self->relay;
    batch *work = shared->batches, *end = work + MOST_BATCHES;
    while (work < end && !(work->state == READY && work->modules.start == shared->joined))
        work++;
    if (work == end)
        return false;
    work->state = BUSY;
    pthread_mutex_unlock(&shared->lock);
    vh_status status = join(self, work);
    int last_errno = errno;
    pthread_mutex_lock(&shared->lock);
    work->state = FREE;
    shared->joined = work->modules.end;
    shared->encoding = vh_encoding_draft(vh_book_encoding(shared->book));
    shared->status = status;
    shared->last_errno = last_errno;
    pthread_cond_broadcast(&shared->has_moved_on);
    return true;
}

/* The first free batch is taken, so that few forks are made unless a thread is held up. The book's
 * first modules need no draft, since their turn has come already. */
static bool draft_next(runner *self)
{
    relay *shared = self->relay;
    batch *work = shared->batches, *end = work + MOST_BATCHES;
    while (work < end && work->state != FREE)
        work++;
    if (work == end || shared->taken == shared->count)
        return false;
    work->state = BUSY;
    work->modules.start = shared->taken;
    work->modules.end = shared->taken = vh_min(shared->taken + shared->in_batch, shared->count);
    *vh_book_encoding(self->twin) = shared->encoding;
    pthread_mutex_unlock(&shared->lock);
    work->is_drafted = work->modules.start > 0 && draft(self, work, &(vh_error){ 0 }) == VH_OK;
    work->encoding = *vh_book_encoding(self->twin);
    pthread_mutex_lock(&shared->lock);
    work->state = READY;
    return true;
}

static void *run(void *context)
{
    runner *self = context;
    relay *shared = self->relay;
    pthread_mutex_lock(&shared->lock);
    while (shared->status == VH_OK && shared->joined < shared->count)
        if (!join_next(self) && !draft_next(self))
            pthread_cond_wait(&shared->has_moved_on, &shared->lock);
    pthread_mutex_unlock(&shared->lock);
    vh_module_text_free(&self->text);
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

bool vh_relay_suits(const vh_book *book, const vh_searcher *searcher)
{
    return searcher->forking && vh_book_can_twin(book) && vh_book_size(book) >= SMALLEST_BOOK;
}

vh_status vh_relay_search(vh_book *book, const vh_searcher *searcher, unsigned most_threads,
                          const vh_reporter *reporter, vh_error *error)
{
    relay shared = { book,
                     .searcher = searcher,
                     .reporter = reporter,
                     .error = error,
                     .lock = PTHREAD_MUTEX_INITIALIZER,
                     .has_moved_on = PTHREAD_COND_INITIALIZER };
    VH_TRY(vh_book_modules(book, &shared.modules, &shared.count, error));
    shared.in_batch = shared.count / (size_t)(vh_book_size(book) / USUAL_BATCH_SIZE + 1) + 1;
    shared.encoding = vh_encoding_draft(vh_book_encoding(book));

    runner runners[MOST_THREADS] = { 0 };
    vh_status status = run_all(&shared, runners, vh_max(vh_min(most_threads, MOST_THREADS), 1));
    for (size_t i = 0; i < MOST_THREADS; i++)
        vh_book_close(runners[i].twin);
    for (size_t i = 0; i < MOST_BATCHES; i++)
        searcher->forking->free(shared.batches[i].fork);
    pthread_cond_destroy(&shared.has_moved_on);
    pthread_mutex_destroy(&shared.lock);
    errno = shared.last_errno;
    return status;
}
