#include "support/support.h"

#include "base/file_source.h"
#include "base/lazy_library.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static vh_file_source *from_file(void)
{
    vh_file_source *source;
    write_file("tea", VH_STR("green tea"));
    ASSERT_OK(vh_file_source_open("tea", &source, &last_error));
    return source;
}

static vh_file_source *from_pipe(void)
{
    vh_file_source *source;
    int ends[2];
    ck_assert_int_eq(pipe(ends), 0);
    ck_assert_int_eq(write(ends[1], "green tea", 9), 9);
    close(ends[1]);
    ASSERT_OK(vh_file_source_of_descriptor("tea", ends[0], &source, &last_error));
    return source;
}

static vh_file_source *from_memory(void)
{
    vh_file_source *source;
    vh_buffer bytes = { 0 };
    vh_buffer_add_text(&bytes, "green tea");
    ASSERT_OK(vh_file_source_of_bytes("tea", &bytes, NULL, &source, &last_error));
    return source;
}

static vh_file_source *without_descriptor(void)
{
    struct rlimit limit;
    ck_assert_int_eq(getrlimit(RLIMIT_NOFILE, &limit), 0);
    limit.rlim_cur = 64;
    ck_assert_int_eq(setrlimit(RLIMIT_NOFILE, &limit), 0);
    while (open("/dev/null", O_RDONLY) < 32)
        continue;
    vh_file_source *source = from_file();
    vh_file_source_spare_descriptor(source);
    ck_assert_int_eq(source->fd, -1);
    return source;
}

static vh_file_source *(*const makers[])(void) = { from_file, from_pipe, from_memory,
                                                   without_descriptor };

START_TEST(every_kind_of_source_reads_alike)
{
    vh_file_source *source = makers[_i]();
    ck_assert_uint_eq(source->size, 9);
    ASSERT_STR(source->start, "green tea");

    char part[8];
    size_t got;
    ASSERT_OK(vh_file_source_read(source, 6, part, sizeof part, &got, &last_error));
    ASSERT_STR(((vh_str){ part, got }), "tea");
    ASSERT_OK(vh_file_source_read(source, 99, part, sizeof part, &got, &last_error));
    ck_assert_uint_eq(got, 0);

    vh_buffer all = { 0 };
    ASSERT_OK(vh_file_source_read_all(source, &all, &last_error));
    ASSERT_STR(vh_buffer_str(&all), "green tea");
    vh_buffer_free(&all);
    vh_file_source_release(source);
}
END_TEST

START_TEST(a_file_that_is_opened_anew_must_be_the_same_file)
{
    vh_file_source *source = without_descriptor();
    write_file("other", VH_STR("black tea"));
    ck_assert_int_eq(rename("other", "tea"), 0);
    char part[8];
    ck_assert_int_eq(vh_file_source_read(source, 0, part, sizeof part, &(size_t){ 0 }, &last_error),
                     VH_SYSTEM);
    ASSERT_CONTAINS(last_error.text, "tea has changed");
    vh_file_source_release(source);
}
END_TEST

int no_such_function(void);

#define STRING_FUNCTIONS(F) F(strlen) F(strcmp)
#define FUTURE_FUNCTIONS(F) F(strlen) F(no_such_function)
VH_LAZY_LIBRARY(present, STRING_FUNCTIONS, "libc6", "libnowhere.so", "libc.so.6", "libc.so");
VH_LAZY_LIBRARY(missing, STRING_FUNCTIONS, "libnowhere1", "libnowhere.so");
VH_LAZY_LIBRARY(too_old, FUTURE_FUNCTIONS, "libc6", "libc.so.6", "libc.so");

START_TEST(a_lazy_library_loads_or_names_its_package)
{
    ASSERT_OK(vh_load_library(&present_library, &last_error));
    ck_assert_uint_eq(present.strlen("tea"), 3);
    ck_assert_int_lt(present.strcmp("milk", "tea"), 0);

    ck_assert_int_eq(vh_load_library(&missing_library, &last_error), VH_SYSTEM);
    ASSERT_CONTAINS(last_error.text, "install the package libnowhere1");
    ck_assert_int_eq(vh_load_library(&too_old_library, &last_error), VH_SYSTEM);
    ASSERT_CONTAINS(last_error.text, "no function no_such_function");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_kind_of_source_reads_alike, 0, sizeof makers / sizeof *makers);
    tcase_add_test(tests, a_file_that_is_opened_anew_must_be_the_same_file);
    tcase_add_test(tests, a_lazy_library_loads_or_names_its_package);
}
