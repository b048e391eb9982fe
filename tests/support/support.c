#include "support.h"

#include "base/array.h"
#include "base/file.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { TEST_SECONDS = 120, OPEN_FOLDERS = 16 };

extern char **environ;

vh_error last_error;

static char scratch[] = "/tmp/vmshelp-test-XXXXXX";
static VH_ARRAY(char *) kept_texts;

const char *kept(vh_str text)
{
    char *copy = vh_str_copy(text);
    if (!copy || !vh_array_push(&kept_texts, copy))
        abort();
    return copy;
}

void write_file(const char *path, vh_str bytes)
{
    FILE *file = fopen(path, "wb");
    ck_assert_ptr_nonnull(file);
    ck_assert_uint_eq(fwrite(bytes.length ? bytes.data : "", 1, bytes.length, file), bytes.length);
    ck_assert_int_eq(fclose(file), 0);
}

vh_str read_file(const char *path)
{
    vh_buffer bytes = { 0 };
    ASSERT_OK(vh_file_read(path, &bytes, &last_error));
    vh_str copy = { kept(vh_buffer_str(&bytes)), bytes.length };
    vh_buffer_free(&bytes);
    return copy;
}

static void forget_user_settings(void)
{
    static const char *const prefixes[] = { "HLP_", "HLP$", "SYS_", "SYS$", "XDG_", "VMSHELP_OPT" };
    for (size_t i = 0; i < ARRAY_LENGTH(prefixes); i++) {
        for (char **entry = environ; *entry;) {
            vh_str rest = vh_str_of(*entry);
            if (vh_str_starts(rest, vh_str_of(prefixes[i]))) {
                unsetenv(kept(vh_str_split(&rest, "=")));
                entry = environ;
            } else {
                entry++;
            }
        }
    }
    unsetenv("SOURCE_DATE_EPOCH");
}

static void enter_scratch(void)
{
    char folder[sizeof scratch + 8];
    snprintf(folder, sizeof folder, "%s/XXXXXX", scratch);
    ck_assert_ptr_nonnull(mkdtemp(folder));
    ck_assert_int_eq(chdir(folder), 0);
    forget_user_settings();
    setenv("HOME", folder, 1);
    setenv("VMSHELP_SYSCONFDIR", folder, 1);
}

static void free_kept_texts(void)
{
    while (kept_texts.count > 0)
        free(kept_texts.items[--kept_texts.count]);
}

static int remove_entry(const char *path, const struct stat *info, int kind, struct FTW *walk)
{
    (void)info, (void)kind, (void)walk;
    return remove(path);
}

int main(int argc, char **argv)
{
    if (argc < 1 || !mkdtemp(scratch))
        return EXIT_FAILURE;

    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, TEST_SECONDS);
    tcase_add_checked_fixture(tests, enter_scratch, free_kept_texts);
    add_tests(tests);

    Suite *suite = suite_create(argv[0]);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_NORMAL);
    bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);

    nftw(scratch, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
