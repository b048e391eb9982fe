/* support.h - what the Check tests share. Each test runs in an empty scratch folder of its own,
 * which is also its home, and sees none of the user's or the system's logical names. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include "base/buffer.h"

#include <check.h>

/* Each test program defines this, and adds its tests to the case. */
void add_tests(TCase *tests);

/* For calls that are expected to succeed: `ASSERT_OK(vh_store_commit(store, &last_error));` */
extern vh_error last_error;

#define ASSERT_OK(call) ck_assert_msg((call) == VH_OK, "%s: %s", #call, last_error.text)

#define ASSERT_CONTAINS(text, part)                                                                \
    ck_assert_msg(strstr(text, part) != NULL, "no \"%s\" in \"%s\"", part, text)

#define ASSERT_STR(actual, expected) ck_assert_str_eq(kept(actual), expected)

/* A C string that lasts until the test ends. */
const char *kept(vh_str text);

void write_file(const char *path, vh_str bytes);

/* The bytes last until the test ends. */
vh_str read_file(const char *path);

#endif
