/* Memory runs out at each allocation in turn. The linker sends the library's requests here. */
#include "calls.h"

#include <errno.h>
#include <libdef.h>
#include <stsdef.h>

#define STEP(call)                                                                                 \
    do {                                                                                           \
        unsigned step_status = (call);                                                             \
        if (!$VMS_STATUS_SUCCESS(step_status))                                                     \
            return step_status;                                                                    \
    } while (0)

void *__real_malloc(size_t size), *__wrap_malloc(size_t size);
void *__real_calloc(size_t count, size_t size), *__wrap_calloc(size_t count, size_t size);
void *__real_realloc(void *old, size_t size), *__wrap_realloc(void *old, size_t size);

static long until_failure = -1;
static unsigned library;
static size_t bytes_seen;

static bool runs_out(void)
{
    if (until_failure < 0 || until_failure-- > 0)
        return false;
    errno = ENOMEM;
    return true;
}

void *__wrap_malloc(size_t size)
{
    return runs_out() ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    return runs_out() ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *old, size_t size)
{
    return runs_out() ? NULL : __real_realloc(old, size);
}

static unsigned count_bytes(const descriptor *text)
{
    bytes_seen += text->dsc$w_length;
    return SS$_NORMAL;
}

static unsigned read_everything(void)
{
    address module;
    descriptor record;
    void *start;
    uint64_t size;
    STEP(lbr$ini_control(&library, &LBR$C_READ));
    STEP(lbr$open(&library, TEXT("h"), 0, TEXT(".hlb")));
    STEP(lbr$get_index(&library, NUMBER(1), count_bytes, TEXT("*")));
    STEP(lbr$lookup_key(&library, TEXT("old"), &module));
    STEP(lbr$search(&library, NUMBER(1), &module, count_bytes));
    STEP(lbr$set_locate(&library));
    STEP(lbr$get_record(&library, 0, &record));
    STEP(lbr$map_module(&library, &start, &size, &module));
    STEP(lbr$get_history(&library, count_bytes));
    STEP(lbr$get_help(&library, 0, count_bytes, 0, TEXT("OLD")));
    bytes_seen += record.dsc$w_length + size;
    return lbr$close(&library);
}

static unsigned add_a_topic(void)
{
    address module;
    STEP(lbr$ini_control(&library, &LBR$C_UPDATE));
    STEP(lbr$open(&library, TEXT("h.hlb")));
    STEP(lbr$put_record(&library, TEXT("1 NEW"), &module));
    STEP(lbr$put_end(&library));
    STEP(lbr$insert_key(&library, TEXT("NEW"), &module));
    STEP(lbr$put_history(&library, TEXT("added")));
    return lbr$close(&library);
}

static unsigned ask_for_more(descriptor *reply, const descriptor *prompt)
{
    if (prompt->dsc$w_length <= sizeof "\r\nTopic? ")
        return RMS$_EOF;
    reply->dsc$w_length = 0;
    return SS$_NORMAL;
}

static unsigned show_help(void)
{
    return lbr$output_help(count_bytes, 0, TEXT("OLD"), TEXT("h"), 0, ask_for_more);
}

static unsigned (*const jobs[])(void) = { read_everything, add_a_topic, show_help };

START_TEST(running_out_of_memory_is_reported_and_harms_nothing)
{
    library = create_library("h.hlb", options_for(LBR$C_TYP_HLP));
    add_module(library, "OLD", "1 OLD\nText.\n2 More\nMore text.\n");
    ASSERT_GIVES(lbr$put_history(&library, TEXT("made")), LBR$_NORMAL);
    close_library(library);
    vh_str original = read_file("h.hlb");
    unsigned success = jobs[_i]();
    size_t all_bytes = bytes_seen;
    ck_assert($VMS_STATUS_SUCCESS(success));

    long allowed = 0;
    for (bool ran_out = true; ran_out; allowed++) {
        write_file("h.hlb", original);
        bytes_seen = 0;
        until_failure = allowed;
        unsigned status = jobs[_i]();
        ran_out = until_failure < 0;
        until_failure = -1;
        lbr$close(&library);
        if (status == success)
            ck_assert_msg(bytes_seen == all_bytes, "allocation %ld changed the output", allowed);
        else
            ck_assert_msg(status == LIB$_INSVIRMEM || status == LBR$_WRITEERR,
                          "allocation %ld gave %08X", allowed, status);
        close_library(reopen(open_library("h.hlb", LBR$C_READ), "h.hlb", LBR$C_UPDATE));
    }
    ck_assert_int_gt(allowed, 10);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, running_out_of_memory_is_reported_and_harms_nothing, 0,
                        ARRAY_LENGTH(jobs));
}
