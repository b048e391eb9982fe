/* A search on several threads against what the library holds, whatever processors there are. */
#include "fixtures.h"

#include "help/search/find_lines.h"
#include "help/search/relay.h"
#include "store/format.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

enum { MODULES = 300, HUGE_MODULE = 40, STOP_AT = 200 };

/* Each hit's line and each warning, in the order that they came. */
static vh_buffer heard;
static size_t hits_left;

static bool has_needle(int module)
{
    return module % 7 != 0;
}

/* Some modules must be cleaned, some decoded, and one keeps its thread long enough for the others
 * to run out of batches. */
static void make_library(void)
{
    static const char *const odd_lines[] = { "", " \033[1mBold\033[m\n", " Caf\xE9\n" };
    vh_store *store = create_library("big.hlb", VH_TYPE_HELP);
    for (int i = 0; i < MODULES; i++) {
        char name[16];
        snprintf(name, sizeof name, "M%03d", i);
        vh_buffer text = { 0 };
        vh_buffer_printf(&text, "1 %s\n%s", name, odd_lines[i % 3]);
        for (int line = 0; line < (i == HUGE_MODULE ? 60000 : 100); line++)
            vh_buffer_add_text(&text, " Nothing of note stands on this line.\n");
        vh_buffer_printf(&text, "%s %d\n", has_needle(i) ? "needle" : "hay", i);
        put_module(store, name, vh_buffer_text(&text));
        vh_buffer_free(&text);
    }
    commit_and_close(store);
}

static vh_status hear(vh_str hit, vh_error *error)
{
    vh_buffer_printf(&heard, "%.*s\n", VH_STR_ARG(hit));
    if (--hits_left > 0)
        return VH_OK;
    vh_status status = vh_fail(error, VH_MESSAGE(VH_STOPPED, E, ENOUGH, "enough"));
    errno = ENOSPC;
    return status;
}

static vh_status hear_hit(void *context, const vh_hit *hit, vh_error *error)
{
    (void)context;
    return hear(hit->text, error);
}

typedef struct {
    vh_search search;
    vh_lines hits;
} hoarder;

static vh_status hoard_hit(void *context, const vh_hit *hit, vh_error *error)
{
    hoarder *fork = context;
    vh_lines_add(&fork->hits, hit->text);
    return vh_lines_status(&fork->hits, error);
}

static vh_status seek_needle(vh_search *search, vh_error *error)
{
    return vh_pattern_new(VH_STR("needle"), (vh_pattern_options){ 0 }, &search->pattern, error);
}

static vh_status fork_hoarder(const void *context, void **out, vh_error *error)
{
    (void)context;
    hoarder *fork = *out = calloc(1, sizeof *fork);
    if (!fork)
        return vh_fail_memory(error);
    fork->search = (vh_search){ .visit = hoard_hit, .context = fork };
    return seek_needle(&fork->search, error);
}

static vh_status join_hoarder(void *context, void *fork, vh_error *error)
{
    (void)context;
    vh_lines *hits = &((hoarder *)fork)->hits;
    for (size_t i = 0; i < vh_lines_count(hits); i++)
        VH_TRY(hear(vh_lines_at(hits, i), error));
    vh_lines_clear(hits);
    return VH_OK;
}

static void free_hoarder(void *context)
{
    hoarder *fork = context;
    if (fork) {
        vh_pattern_free(fork->search.pattern);
        vh_lines_free(&fork->hits);
    }
    free(fork);
}

static vh_status refuse_to_fork(const void *context, void **out, vh_error *error)
{
    (void)context;
    *out = NULL;
    return vh_fail_memory(error);
}

static vh_forking forking = { fork_hoarder, join_hoarder, free_hoarder };

static void hear_warning(void *context, const vh_diagnostic *warning)
{
    (void)context;
    vh_buffer_printf(&heard, "%s\n", warning->message.status == VH_DAMAGED ? "damage" : "other");
}

/* *cause is errno as the search left it. */
static vh_status search_on(unsigned threads, size_t most_hits, int *cause)
{
    vh_book *book;
    vh_search search = { .visit = hear_hit };
    ASSERT_OK(vh_book_open("big.hlb", &(vh_book_options){ 0 }, NULL, &book, &last_error));
    ASSERT_OK(seek_needle(&search, &last_error));
    vh_searcher searcher = vh_line_searcher(&search);
    ck_assert(!vh_relay_suits(book, &searcher));
    searcher.forking = &forking;
    ck_assert(vh_relay_suits(book, &searcher));
    hits_left = most_hits;
    vh_status status = vh_relay_search(book, &searcher, threads,
                                       &(vh_reporter){ hear_warning, NULL }, &last_error);
    *cause = errno;
    vh_pattern_free(search.pattern);
    vh_book_close(book);
    return status;
}

/* Every module of which `damaged` is a factor has a warning in place of its hit. */
static const char *expected(size_t most_hits, int damaged)
{
    vh_buffer text = { 0 };
    for (int i = 0; i < MODULES && most_hits > 0; i++) {
        if (damaged && i % damaged == 0) {
            vh_buffer_add_text(&text, "damage\n");
        } else if (has_needle(i)) {
            vh_buffer_printf(&text, "needle %d\n", i);
            most_hits--;
        }
    }
    return keep_buffer(&text);
}

START_TEST(hits_come_in_order)
{
    make_library();
    ASSERT_OK(search_on((unsigned)_i, SIZE_MAX, &(int){ 0 }));
    ck_assert_str_eq(keep_buffer(&heard), expected(SIZE_MAX, 0));
}
END_TEST

START_TEST(a_fork_that_cannot_be_made_costs_no_hits)
{
    make_library();
    forking.fork = refuse_to_fork;
    ASSERT_OK(search_on(2, SIZE_MAX, &(int){ 0 }));
    forking.fork = fork_hoarder;
    ck_assert_str_eq(keep_buffer(&heard), expected(SIZE_MAX, 0));
}
END_TEST

START_TEST(nothing_is_heard_after_the_search_has_been_stopped)
{
    make_library();
    int cause;
    ck_assert_int_eq(search_on((unsigned)_i, STOP_AT, &cause), VH_STOPPED);
    ck_assert_int_eq(cause, ENOSPC);
    ck_assert_str_eq(last_error.text, "enough");
    ck_assert_str_eq(keep_buffer(&heard), expected(STOP_AT, 0));
}
END_TEST

/* Spoils the mark in the module's header, which follows a length word and a byte of flags. */
static void spoil(vh_store *store, char *file, int module)
{
    char name[16];
    snprintf(name, sizeof name, "M%03d", module);
    vh_rfa address = address_of(store, name);
    size_t at = address.offset + (size_t)LENGTH_SIZE + MODULE_MARK_AT;
    file[(address.vbn - 1) * BLOCK_SIZE + at + (at < BLOCK_SIZE ? 0 : PAYLOAD_AT)] = 0;
}

START_TEST(a_damaged_module_is_told_of_in_its_place_and_costs_no_other)
{
    enum { DAMAGED = 11 };
    make_library();
    vh_str file = read_file("big.hlb");
    vh_store *store = open_library("big.hlb");
    for (int i = 0; i < MODULES; i += DAMAGED)
        spoil(store, (char *)file.data, i);
    vh_store_close(store);
    write_file("big.hlb", file);
    ASSERT_OK(search_on((unsigned)_i, SIZE_MAX, &(int){ 0 }));
    ck_assert_str_eq(keep_buffer(&heard), expected(SIZE_MAX, DAMAGED));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, hits_come_in_order, 1, 6);
    tcase_add_test(tests, a_fork_that_cannot_be_made_costs_no_hits);
    tcase_add_loop_test(tests, nothing_is_heard_after_the_search_has_been_stopped, 1, 5);
    tcase_add_loop_test(tests, a_damaged_module_is_told_of_in_its_place_and_costs_no_other, 1, 5);
}
