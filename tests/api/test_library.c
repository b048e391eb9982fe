/* The native interface to library files. */
#include "support/support.h"

#include <unistd.h>
#include <vmshelp/library.h>

static const vh_library_record verse[] = { { "Roses", 5 }, { NULL, 0 }, { "Violets, cut", 7 } };

static int append(void *buffer, const char *text, size_t length)
{
    ck_assert_int_eq(text[length], '\0');
    vh_buffer_add(buffer, (vh_str){ text, length });
    vh_buffer_add_char(buffer, '|');
    return 0;
}

typedef vh_status reader(vh_library *, const char *, vh_text_visitor *, void *, vh_error *);

static vh_str gather(reader *read, vh_library *library, const char *name)
{
    vh_buffer all = { 0 };
    ASSERT_OK(read(library, name, append, &all, &last_error));
    vh_str copy = { kept(vh_buffer_str(&all)), all.length };
    vh_buffer_free(&all);
    return copy;
}

static vh_library *committed_sample(void)
{
    vh_library *library;
    ASSERT_OK(vh_library_create("t.tlb", VH_TEXT_LIBRARY, &library, &last_error));
    ASSERT_OK(vh_library_put(library, "verse", verse, 3, &last_error));
    ASSERT_OK(vh_library_put(library, "EMPTY", NULL, 0, &last_error));
    ASSERT_OK(
        vh_library_put(library, "BYTES", &(vh_library_record){ "\0\n\xFF", 3 }, 1, &last_error));
    ck_assert_int_ne(access("t.tlb", F_OK), 0);
    ASSERT_OK(vh_library_commit(library, &last_error));
    return library;
}

static vh_library *sample(vh_status (*open)(const char *, vh_library **, vh_error *))
{
    vh_library_close(committed_sample());
    vh_library *library;
    ASSERT_OK(open("t.tlb", &library, &last_error));
    return library;
}

START_TEST(what_was_put_can_be_read)
{
    vh_library *library = _i ? sample(vh_library_open) : committed_sample();
    ck_assert_int_eq(vh_library_type(library), VH_TEXT_LIBRARY);
    ck_assert_uint_eq(vh_library_count(library), 3);
    ASSERT_STR(gather(vh_library_names, library, NULL), "BYTES|EMPTY|VERSE|");
    ASSERT_STR(gather(vh_library_names, library, "*e%"), "BYTES|");
    ASSERT_STR(gather(vh_library_read, library, "Verse"), "Roses||Violets|");
    ASSERT_STR(gather(vh_library_read, library, "EMPTY"), "|");
    ck_assert(vh_str_equal(gather(vh_library_read, library, "BYTES"), VH_STR("\0\n\xFF|")));
    ck_assert_int_eq(vh_library_delete(library, "VERSE", NULL), VH_INVALID);
    ck_assert_int_eq(vh_library_put(library, "NEW", verse, 1, NULL), VH_INVALID);
    vh_library_close(library);
}
END_TEST

START_TEST(changes_reach_the_file_only_by_a_commit)
{
    bool commits = _i;
    vh_library *library = sample(vh_library_update);
    ASSERT_OK(vh_library_put(library, "EMPTY", verse, 1, &last_error));
    ASSERT_OK(vh_library_delete(library, "bytes", &last_error));
    ASSERT_STR(gather(vh_library_names, library, NULL), "EMPTY|VERSE|");
    if (commits)
        ASSERT_OK(vh_library_commit(library, &last_error));
    vh_library_close(library);

    ASSERT_OK(vh_library_update("t.tlb", &library, &last_error));
    ck_assert_uint_eq(vh_library_count(library), commits ? 2 : 3);
    ASSERT_STR(gather(vh_library_read, library, "EMPTY"), commits ? "Roses|" : "|");
    vh_library_close(library);
}
END_TEST

static int delete_named(void *library, const char *name, size_t length)
{
    (void)length;
    return vh_library_delete(library, name, NULL) != VH_OK || vh_library_count(library) == 1;
}

START_TEST(a_visitor_may_change_the_library_and_may_stop)
{
    vh_library *library = sample(vh_library_update);
    ck_assert_int_eq(vh_library_names(library, NULL, delete_named, library, &last_error),
                     VH_STOPPED);
    ck_assert_int_eq(last_error.status, VH_STOPPED);
    ASSERT_STR(gather(vh_library_names, library, NULL), "VERSE|");
    vh_library_close(library);
}
END_TEST

START_TEST(a_miss_names_what_was_sought)
{
    vh_library *library = sample(vh_library_update);
    ck_assert_int_eq(vh_library_read(library, "ODE", append, NULL, &last_error), VH_NOT_FOUND);
    ASSERT_CONTAINS(last_error.text, "ODE");
    ck_assert_int_eq(vh_library_names(library, "X*", append, NULL, &last_error), VH_NOT_FOUND);
    ASSERT_CONTAINS(last_error.text, "X*");
    ck_assert_int_eq(vh_library_delete(library, "ODE", NULL), VH_NOT_FOUND);
    vh_library_close(library);
}
END_TEST

START_TEST(a_file_that_will_not_open_gives_no_handle)
{
    vh_library *held = sample(vh_library_open), *library = held;
    write_file("notes.txt", VH_STR("Not a library.\n"));
    ck_assert_int_eq(vh_library_open("missing.tlb", &library, &last_error), VH_NO_FILE);
    ASSERT_CONTAINS(last_error.text, "missing.tlb");
    ck_assert_ptr_null(library);
    ck_assert_int_eq(vh_library_update("notes.txt", &library, NULL), VH_WRONG_TYPE);
    ck_assert_int_eq(vh_library_create("o.olb", 1, &library, NULL), VH_INVALID);
    vh_library_close(library);
    vh_library_close(held);
}
END_TEST

START_TEST(a_help_module_must_start_with_its_key_line)
{
    vh_library *library;
    const vh_library_record topic[] = { { "1 A_rather_long_topic", 21 }, { "Text", 4 } };
    ASSERT_OK(vh_library_create("h.hlb", VH_HELP_LIBRARY, &library, &last_error));
    ck_assert_int_eq(vh_library_put(library, "Other", topic, 2, &last_error), VH_INVALID);
    ASSERT_CONTAINS(last_error.text, "\"1 Other\"");
    ck_assert_int_eq(vh_library_put(library, "Empty", NULL, 0, NULL), VH_INVALID);
    ASSERT_OK(vh_library_put(library, "A_rather_long_topic", topic, 2, &last_error));
    ASSERT_OK(vh_library_commit(library, &last_error));
    ASSERT_STR(gather(vh_library_names, library, NULL), "A_rather_long_topic|");
    vh_library_close(library);
}
END_TEST

START_TEST(a_refused_module_leaves_the_old_one)
{
    static const char too_long[2049];
    vh_library *library = sample(vh_library_update);
    vh_library_record records[] = { { "fine", 4 }, { too_long, sizeof too_long } };
    ck_assert_int_eq(vh_library_put(library, "VERSE", records, 2, NULL), VH_INVALID);
    ck_assert_int_eq(vh_library_put(library, "", records, 1, NULL), VH_INVALID);
    ASSERT_OK(vh_library_commit(library, &last_error));
    ASSERT_STR(gather(vh_library_read, library, "VERSE"), "Roses||Violets|");
    vh_library_close(library);
}
END_TEST

START_TEST(null_arguments_are_refused)
{
    vh_library *library = sample(vh_library_update), *other;
    ck_assert_int_eq(vh_library_open(NULL, &other, &last_error), VH_INVALID);
    ASSERT_CONTAINS(last_error.text, "vh_library_open");
    ck_assert_int_eq(vh_library_update("t.tlb", NULL, NULL), VH_INVALID);
    ck_assert_int_eq(vh_library_create(NULL, VH_TEXT_LIBRARY, &other, NULL), VH_INVALID);
    ck_assert_int_eq(vh_library_commit(NULL, NULL), VH_INVALID);
    ck_assert_int_eq(vh_library_names(library, NULL, NULL, NULL, NULL), VH_INVALID);
    ck_assert_int_eq(vh_library_read(library, NULL, append, NULL, NULL), VH_INVALID);
    ck_assert_int_eq(vh_library_put(library, "X", NULL, 1, NULL), VH_INVALID);
    ck_assert_int_eq(vh_library_put(library, "X", &(vh_library_record){ NULL, 1 }, 1, NULL),
                     VH_INVALID);
    ck_assert_int_eq(vh_library_delete(library, NULL, NULL), VH_INVALID);
    vh_library_close(library);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, what_was_put_can_be_read, 0, 2);
    tcase_add_loop_test(tests, changes_reach_the_file_only_by_a_commit, 0, 2);
    tcase_add_test(tests, a_visitor_may_change_the_library_and_may_stop);
    tcase_add_test(tests, a_miss_names_what_was_sought);
    tcase_add_test(tests, a_file_that_will_not_open_gives_no_handle);
    tcase_add_test(tests, a_help_module_must_start_with_its_key_line);
    tcase_add_test(tests, a_refused_module_leaves_the_old_one);
    tcase_add_test(tests, null_arguments_are_refused);
}
