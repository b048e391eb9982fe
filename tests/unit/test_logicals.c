#include "fixtures.h"

#include "base/file.h"
#include "logicals/define.h"
#include "logicals/filespec.h"

#include <stdlib.h>

static vh_logicals *logicals;

static void start(void)
{
    static const char *const files[] = { "plain",           "plain.hlb",         "typed.hlb",
                                         "UPPER.HLB;1",     "UPPER.HLB;12",      "UPPER.HLB;9",
                                         "sys/HELPLIB.HLB", "Docs/Sub/deep.hlb", "odd:name.hlb",
                                         "typed.hlb~" };
    for (size_t i = 0; i < ARRAY_LENGTH(files); i++) {
        ASSERT_OK(vh_path_make_folders(files[i], &last_error));
        write_file(files[i], VH_STR(""));
    }
    write_file("logicals", VH_STR("DOCS = Docs\nINNER = DOCS:[SUB]\nALIAS = INNER\nMINE = "
                                  "INNER:DEEP\nLOOP = POOL\nPOOL = LOOP\n"));
    logicals = vh_logicals_new("sys", NULL);
}

static void finish(void)
{
    vh_logicals_free(logicals);
}

static const vh_file_defaults defaults = { "SYS$HELP:", NULL, ".hlb" };

static const struct {
    const char *spec, *path;
} found[] = {
    { "plain", "plain" },
    { "typed", "typed.hlb" },
    { "TYPED.HLB;3", "typed.hlb" },
    { "upper", "UPPER.HLB;12" },
    { "upper.hlb;9", "UPPER.HLB;9" },
    { "helplib", "sys/HELPLIB.HLB" },
    { "sys$help:helplib.hlb", "sys/HELPLIB.HLB" },
    { "DOCS:[SUB]DEEP", "Docs/Sub/deep.hlb" },
    { "alias:deep", "Docs/Sub/deep.hlb" },
    { "mine", "Docs/Sub/deep.hlb" },
    { "[.docs.sub]deep", "Docs/Sub/deep.hlb" },
    { "odd:name", "odd:name.hlb" },
};

START_TEST(a_name_leads_to_its_file)
{
    char *path;
    ASSERT_OK(vh_filespec_find(logicals, found[_i].spec, &defaults, &path, &last_error));
    ck_assert_str_eq(path, found[_i].path);
    free(path);
}
END_TEST

static const struct {
    const char *spec, *path;
} outputs[] = {
    { "new", "new.lis" },         { "NEW", "NEW.LIS" },         { "new.txt;1", "new.txt" },
    { ".out", "help.out" },       { "DOCS:", "Docs/help.lis" }, { "TYPED.HLB", "typed.hlb" },
    { "/dev/null", "/dev/null" }, { "home", "home.lis" },
};

START_TEST(an_output_takes_what_it_lacks_from_the_defaults)
{
    char *path;
    ASSERT_OK(vh_filespec_output(logicals, outputs[_i].spec,
                                 &(vh_file_defaults){ NULL, "help", ".lis" }, &path, &last_error));
    ck_assert_str_eq(path, outputs[_i].path);
    free(path);
}
END_TEST

START_TEST(a_wildcard_takes_the_newest_version_of_each_file)
{
    vh_lines paths = { 0 };
    ASSERT_OK(vh_filespec_expand(logicals, "*", &defaults, &paths, &last_error));
    ck_assert_str_eq(joined(&paths), "UPPER.HLB;12\nodd:name.hlb\nplain.hlb\ntyped.hlb\n");
    ck_assert_int_eq(vh_filespec_expand(logicals, "z%", &defaults, &paths, &last_error),
                     VH_NO_FILE);
    vh_lines_free(&paths);
}
END_TEST

START_TEST(a_loop_of_names_is_refused)
{
    char *path;
    ck_assert_int_eq(vh_filespec_find(logicals, "LOOP", &defaults, &path, &last_error), VH_INVALID);
    ASSERT_CONTAINS(last_error.text, "LOOP needs over 10 translations");
}
END_TEST

START_TEST(the_environment_comes_before_each_table)
{
    vh_str name = VH_STR("hlp$library");
    for (vh_table table = VH_TABLE_COUNT; table-- > 0;) {
        ASSERT_OK(vh_logicals_define(logicals, table, VH_STR("HLP_LIBRARY"),
                                     vh_str_of(vh_table_name(table)), &last_error));
        ck_assert_str_eq(vh_logicals_translate(logicals, name), vh_table_name(table));
    }
    setenv("HLP_LIBRARY", "underscore", 1);
    ck_assert_str_eq(vh_logicals_translate(logicals, name), "underscore");
    setenv("HLP$LIBRARY", "dollar", 1);
    ck_assert_str_eq(vh_logicals_translate(logicals, name), "dollar");
}
END_TEST

static const char *const awkward_values[] = { " lead", "trail ", "a #b", "say \"x\"",
                                              "\"",    "a=b!c",  "#x" };

START_TEST(any_value_comes_back_as_it_was_defined)
{
    ASSERT_OK(vh_logicals_define(logicals, VH_SYSTEM_TABLE, VH_STR("X"),
                                 vh_str_of(awkward_values[_i]), &last_error));
    ck_assert_str_eq(vh_logicals_translate(logicals, VH_STR("x")), awkward_values[_i]);
}
END_TEST

START_TEST(a_change_keeps_the_rest_of_the_file)
{
    write_file("logicals", VH_STR("# mine\r\na = 1\r\nnonsense\r\nB=2 ! two\r\nA = 3\r\nC = 4"));
    ASSERT_OK(vh_logicals_define(logicals, VH_SYSTEM_TABLE, VH_STR("a"), VH_STR("5"), &last_error));
    ASSERT_OK(vh_logicals_deassign(logicals, VH_SYSTEM_TABLE, VH_STR("c"), &last_error));
    ASSERT_STR(read_file("logicals"), "# mine\nA = 5\nnonsense\nB=2 ! two\n");
    ck_assert_str_eq(vh_logicals_translate(logicals, VH_STR("B")), "2");
    ck_assert_int_eq(vh_logicals_deassign(logicals, VH_SYSTEM_TABLE, VH_STR("c"), &last_error),
                     VH_NOT_FOUND);
    ck_assert_int_eq(
        vh_logicals_define(logicals, VH_SYSTEM_TABLE, VH_STR("A"), VH_STR("1\nB = 0"), &last_error),
        VH_INVALID);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, start, finish);
    tcase_add_loop_test(tests, a_name_leads_to_its_file, 0, ARRAY_LENGTH(found));
    tcase_add_loop_test(tests, an_output_takes_what_it_lacks_from_the_defaults, 0,
                        ARRAY_LENGTH(outputs));
    tcase_add_loop_test(tests, any_value_comes_back_as_it_was_defined, 0,
                        ARRAY_LENGTH(awkward_values));
    tcase_add_test(tests, a_wildcard_takes_the_newest_version_of_each_file);
    tcase_add_test(tests, a_loop_of_names_is_refused);
    tcase_add_test(tests, the_environment_comes_before_each_table);
    tcase_add_test(tests, a_change_keeps_the_rest_of_the_file);
}
