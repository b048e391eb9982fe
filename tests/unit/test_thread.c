#include "base/thread.h"
#include "support/support.h"

static pthread_mutex_t starting = PTHREAD_MUTEX_INITIALIZER;

static void *count_processors(void *count)
{
    pthread_mutex_lock(&starting);
    *(unsigned *)count = vh_processor_count();
    pthread_mutex_unlock(&starting);
    return NULL;
}

START_TEST(a_thread_that_has_started_may_run_wherever_its_maker_may)
{
    unsigned before = vh_processor_count(), in_thread = 0;
    pthread_t thread;
    pthread_mutex_lock(&starting);
    ck_assert(vh_thread_start(&thread, count_processors, &in_thread));
    pthread_mutex_unlock(&starting);
    ck_assert_int_eq(pthread_join(thread, NULL), 0);
    ck_assert_uint_ge(before, 1);
    ck_assert_uint_eq(in_thread, before);
    ck_assert_uint_eq(vh_processor_count(), before);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_thread_that_has_started_may_run_wherever_its_maker_may);
}
