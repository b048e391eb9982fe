/* LBR$INI_CONTROL, OPEN, FLUSH, CLOSE and RET_RMSSTV: the life of a control index. */
#include "calls.h"

#include <lhidef.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CLOSE_ERROR_AT = 64, NOBODY = 65534 };

static unsigned new_control(unsigned function, unsigned type)
{
    unsigned library;
    ASSERT_GIVES(lbr$ini_control(&library, &function, &type), LBR$_NORMAL);
    return library;
}

static unsigned try_open(const char *name, unsigned function)
{
    struct credef options = options_for(LBR$C_TYP_TXT);
    return lbr$open(NUMBER(new_control(function, LBR$C_TYP_UNK)), TEXT(name), &options);
}

START_TEST(ini_control_checks_function_and_type)
{
    unsigned library = 0;
    ASSERT_GIVES(lbr$ini_control(NULL, &LBR$C_READ), LBR$_ILLCTL);
    ASSERT_GIVES(lbr$ini_control(&library), LBR$_ILLFUNC);
    ASSERT_GIVES(lbr$ini_control(&library, NUMBER(3)), LBR$_ILLFUNC);
    ASSERT_GIVES(lbr$ini_control(&library, &LBR$C_READ, NUMBER(11)), LBR$_ILLTYP);
    ASSERT_GIVES(lbr$ini_control(&library, &LBR$C_READ, NUMBER(127)), LBR$_ILLTYP);
    ASSERT_GIVES(lbr$ini_control(&library, &LBR$C_READ, NUMBER(256)), LBR$_ILLTYP);
    ck_assert_uint_eq(library, 0);
    ASSERT_GIVES(lbr$ini_control(&library, &LBR$C_READ, &LBR$C_TYP_USRHI), LBR$_NORMAL);
    ck_assert_uint_eq(library, 1);
}
END_TEST

START_TEST(sixteen_libraries_can_be_open_at_once)
{
    unsigned libraries[LBR$C_MAXCTL], another;
    char names[LBR$C_MAXCTL][16];
    for (int i = 0; i < LBR$C_MAXCTL; i++) {
        snprintf(names[i], sizeof names[i], "%d.tlb", i);
        libraries[i] = create_library(names[i], options_for(LBR$C_TYP_TXT));
    }
    ASSERT_GIVES(lbr$ini_control(&another, &LBR$C_READ), LBR$_TOOMNYLIB);
    for (int i = 0; i < LBR$C_MAXCTL; i++)
        add_module(libraries[i], "NAME", names[i]);
    for (int i = 0; i < LBR$C_MAXCTL; i++)
        ASSERT_STR(vh_str_head(vh_str_of(module_text(libraries[i], "NAME")), strlen(names[i])),
                   names[i]);
    ck_assert_str_eq(module_text(reopen(libraries[7], "7.tlb", LBR$C_READ), "NAME"), "7.tlb\n");
}
END_TEST

START_TEST(failed_opens_do_not_use_up_control_indexes)
{
    close_library(sample_library(LBR$C_READ));
    unsigned retried = new_control(LBR$C_READ, LBR$C_TYP_TXT);
    ASSERT_GIVES(lbr$open(&retried, TEXT("missing.tlb")), RMS$_FNF);
    ASSERT_GIVES(lbr$open(&retried, TEXT("t.tlb")), LBR$_NORMAL);
    for (int i = 0; i < 3 * LBR$C_MAXCTL; i++) {
        ASSERT_GIVES(try_open("missing.tlb", LBR$C_UPDATE), RMS$_FNF);
        ASSERT_GIVES(lbr$close(NUMBER(new_control(LBR$C_READ, LBR$C_TYP_TXT))), LBR$_LIBNOTOPN);
    }
    ck_assert_str_eq(module_text(retried, "ALPHA"), "first letter\n");
}
END_TEST

START_TEST(open_says_what_is_wrong_with_the_call)
{
    unsigned library = sample_library(LBR$C_READ);
    ASSERT_GIVES(lbr$open(&library, TEXT("t.tlb")), LBR$_LIBOPN);
    ASSERT_GIVES(lbr$open(NUMBER(9), TEXT("t.tlb")), LBR$_ILLCTL);
    library = new_control(LBR$C_READ, LBR$C_TYP_TXT);
    ASSERT_GIVES(lbr$open(&library), LBR$_NOFILNAM);
    ASSERT_GIVES(lbr$open(&library, TEXT("  "), 0, TEXT(".tlb")), LBR$_NOFILNAM);
}
END_TEST

START_TEST(open_says_what_is_wrong_with_the_file)
{
    unsigned function = _i ? LBR$C_UPDATE : LBR$C_READ;
    write_file("empty.tlb", VH_STR(""));
    write_file("source.tlb", VH_STR("1 TOPIC\nThis is no library.\n"));
    ASSERT_GIVES(try_open("empty.tlb", function), LBR$_ILLFMT);
    ASSERT_GIVES(try_open("source.tlb", function), LBR$_ILLFMT);
    ASSERT_GIVES(lbr$ret_rmsstv(), RMS$_NORMAL);
    ASSERT_GIVES(try_open("missing.tlb", function), RMS$_FNF);
    ASSERT_GIVES(lbr$ret_rmsstv(), RMS$_FNF);
    ASSERT_GIVES(try_open("missing/new.tlb", LBR$C_CREATE), RMS$_DNF);
    ASSERT_GIVES(lbr$ret_rmsstv(), RMS$_DNF);
    sample_library(function);
    ASSERT_GIVES(lbr$ret_rmsstv(), RMS$_NORMAL);
}
END_TEST

START_TEST(a_protected_file_is_not_updated)
{
    close_library(sample_library(LBR$C_READ));
    ck_assert_int_eq(chmod("t.tlb", 0444), 0);
    ck_assert_int_eq(chmod(".", 0755), 0);
    bool is_root = geteuid() == 0;
    if (is_root)
        ck_assert_int_eq(seteuid(NOBODY), 0);
    unsigned status = try_open("t.tlb", LBR$C_UPDATE);
    if (is_root)
        ck_assert_int_eq(seteuid(0), 0);
    ASSERT_GIVES(status, RMS$_PRV);
}
END_TEST

START_TEST(a_second_writer_gives_up_while_readers_go_on)
{
    sample_library(LBR$C_UPDATE);
    ASSERT_GIVES(try_open("t.tlb", LBR$C_READ), LBR$_NORMAL);
    ASSERT_GIVES(try_open("t.tlb", LBR$C_UPDATE), RMS$_FLK);
}
END_TEST

START_TEST(the_two_warnings_leave_the_library_open)
{
    close_library(sample_library(LBR$C_READ));
    unsigned library = new_control(LBR$C_READ, LBR$C_TYP_HLP);
    ASSERT_GIVES(lbr$open(&library, TEXT("t.tlb")), LBR$_TYPMISMCH);
    ck_assert_str_eq(module_text(library, "ALPHA"), "first letter\n");

    damage("t.tlb", CLOSE_ERROR_AT, 1);
    library = new_control(LBR$C_READ, LBR$C_TYP_TXT);
    ASSERT_GIVES(lbr$open(&library, TEXT("t.tlb")), LBR$_ERRCLOSE);
    struct lhidef header;
    ASSERT_GIVES(lbr$get_header(&library, &header), LBR$_NORMAL);
    ck_assert_uint_eq(header.lhi$l_libstatus, 0);
}
END_TEST

static const unsigned bad_options[][2] = {
    { CRE$L_TYPE, 11 },   { CRE$L_TYPE, 256 },     { CRE$L_KEYLEN, 129 },
    { CRE$L_IDXMAX, 0 },  { CRE$L_IDXMAX, 9 },     { CRE$L_UHDMAX, 256 },
    { CRE$L_VERTYP, 99 }, { CRE$L_LUHMAX, 32769 }, { CRE$L_IDXOPT, 8 },
};

START_TEST(bad_create_options_create_nothing)
{
    struct credef options = options_for(LBR$C_TYP_TXT);
    memcpy((char *)&options + bad_options[_i][0], &bad_options[_i][1], sizeof(unsigned));
    unsigned library = new_control(LBR$C_CREATE, LBR$C_TYP_TXT);
    ASSERT_GIVES(lbr$open(&library, TEXT("new.tlb")), LBR$_ILLCREOPT);
    ASSERT_GIVES(lbr$open(&library, TEXT("new.tlb"), &options), LBR$_ILLCREOPT);
    ASSERT_GIVES(lbr$close(&library), LBR$_LIBNOTOPN);
    ck_assert_int_ne(access("new.tlb", F_OK), 0);
}
END_TEST

static const char *const ways_to_name[][2] = {
    { "shelf/t.tlb", "" },      { "shelf/t", ".TLB" },
    { "BOOKS:T", "*.TLB" },     { "t", "books:*.tlb" },
    { "T.TLB;1   ", "BOOKS:" }, { "FAVOURITE", ".tlb" },
    { "", "shelf/t.tlb" },      { "shelf/t", "SYS$DISK:[].TLB;0" },
};

START_TEST(open_applies_defaults_and_returns_the_path)
{
    close_library(sample_library(LBR$C_READ));
    ck_assert_int_eq(mkdir("shelf", 0700), 0);
    ck_assert_int_eq(rename("t.tlb", "shelf/t.tlb"), 0);
    setenv("BOOKS", "shelf", 1);
    setenv("FAVOURITE", "BOOKS:t", 1);

    char path[256];
    descriptor result = { sizeof path, 0, 0, path };
    unsigned library = new_control(LBR$C_READ, LBR$C_TYP_TXT), length;
    ASSERT_GIVES(lbr$open(&library, TEXT(ways_to_name[_i][0]), 0, TEXT(ways_to_name[_i][1]), 0,
                          &result, &length),
                 LBR$_NORMAL);
    ck_assert_int_eq(path[0], '/');
    ck_assert(vh_str_ends((vh_str){ path, length }, VH_STR("/shelf/t.tlb")));
    ck_assert_int_eq(path[length], ' ');
}
END_TEST

START_TEST(a_library_is_created_where_its_defaults_say)
{
    static const char *const cases[][3] = {
        { "new", "SYS$DISK:[].tlb", "new.tlb" },
        { "NEW2", ".TLB", "NEW2.TLB" },
        { "new3", "BOOKS:*.tlb", "shelf/new3.tlb" },
    };
    ck_assert_int_eq(mkdir("shelf", 0700), 0);
    setenv("BOOKS", "shelf", 1);
    struct credef options = options_for(LBR$C_TYP_TXT);
    for (size_t i = 0; i < ARRAY_LENGTH(cases); i++) {
        unsigned library = new_control(LBR$C_CREATE, LBR$C_TYP_TXT);
        ASSERT_GIVES(lbr$open(&library, TEXT(cases[i][0]), &options, TEXT(cases[i][1])),
                     LBR$_NORMAL);
        close_library(library);
        ck_assert_msg(access(cases[i][2], F_OK) == 0, "no %s", cases[i][2]);
    }
}
END_TEST

START_TEST(a_failed_open_returns_the_expanded_name)
{
    char path[16];
    descriptor result = { sizeof path, 0, 0, path };
    unsigned library = new_control(LBR$C_READ, LBR$C_TYP_TXT), length;
    ASSERT_GIVES(lbr$open(&library, TEXT("gone"), 0, TEXT("./*.tlb"), 0, &result, &length),
                 RMS$_FNF);
    ck_assert_str_eq(text_of(&result), "./gone.tlb      ");
    ck_assert_uint_eq(length, 10);
}
END_TEST

START_TEST(updates_are_posted_at_close)
{
    unsigned writer = sample_library(LBR$C_UPDATE);
    add_module(writer, "GAMMA", "third letter\n");
    ASSERT_GIVES(lbr$flush(&writer, LBR$C_FLUSHDATA), LBR$_NORMAL);
    ASSERT_GIVES(lbr$flush(&writer, LBR$C_FLUSHALL), LBR$_NORMAL);
    ASSERT_GIVES(lbr$flush(&writer, 2), LBR$_BADPARAM);

    unsigned reader = open_library("t.tlb", LBR$C_READ);
    ASSERT_GIVES(lbr$flush(&reader, LBR$C_FLUSHALL), LBR$_NORMAL);
    ck_assert_str_eq(module_text(reopen(writer, "t.tlb", LBR$C_READ), "GAMMA"), "third letter\n");
    ck_assert_str_eq(keys_in(reader, 1), "ALPHA\nALPHABET\nBETA\n");
}
END_TEST

START_TEST(a_program_that_dies_leaves_the_library_as_it_was)
{
    close_library(sample_library(LBR$C_READ));
    vh_str before = read_file("t.tlb");
    pid_t child = fork();
    if (child == 0) {
        unsigned library = open_library("t.tlb", LBR$C_UPDATE);
        ASSERT_NORMAL(lbr$delete_key(&library, TEXT("ALPHA")));
        add_module(library, "GAMMA", "third letter\n");
        ASSERT_GIVES(lbr$flush(&library, LBR$C_FLUSHALL), LBR$_NORMAL);
        raise(SIGKILL);
    }
    int ending;
    ck_assert_int_eq(waitpid(child, &ending, 0), child);
    ck_assert(WIFSIGNALED(ending));
    ck_assert(vh_str_equal(read_file("t.tlb"), before));
    close_library(open_library("t.tlb", LBR$C_UPDATE));
}
END_TEST

/* Check's own reports go through a file, so nothing is asserted while files cannot grow. */
START_TEST(a_full_disk_is_reported_and_loses_nothing)
{
    unsigned library = sample_library(LBR$C_UPDATE);
    vh_str before = read_file("t.tlb");
    add_module(library, "GAMMA", "third letter\n");

    struct rlimit usual;
    ck_assert_int_eq(getrlimit(RLIMIT_FSIZE, &usual), 0);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){ 0, usual.rlim_max });
    unsigned flushed = lbr$flush(&library, LBR$C_FLUSHALL), cause = lbr$ret_rmsstv();
    unsigned closed = lbr$close(&library);
    setrlimit(RLIMIT_FSIZE, &usual);

    ASSERT_GIVES(flushed, LBR$_WRITEERR);
    ASSERT_GIVES(cause, RMS$_FUL);
    ASSERT_GIVES(closed, LBR$_WRITEERR);
    ASSERT_GIVES(lbr$close(&library), LBR$_ILLCTL);
    ck_assert(vh_str_equal(read_file("t.tlb"), before));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, ini_control_checks_function_and_type);
    tcase_add_test(tests, sixteen_libraries_can_be_open_at_once);
    tcase_add_test(tests, failed_opens_do_not_use_up_control_indexes);
    tcase_add_test(tests, open_says_what_is_wrong_with_the_call);
    tcase_add_loop_test(tests, open_says_what_is_wrong_with_the_file, 0, 2);
    tcase_add_test(tests, a_protected_file_is_not_updated);
    tcase_add_test(tests, a_second_writer_gives_up_while_readers_go_on);
    tcase_add_test(tests, the_two_warnings_leave_the_library_open);
    tcase_add_loop_test(tests, bad_create_options_create_nothing, 0, ARRAY_LENGTH(bad_options));
    tcase_add_loop_test(tests, open_applies_defaults_and_returns_the_path, 0,
                        ARRAY_LENGTH(ways_to_name));
    tcase_add_test(tests, a_library_is_created_where_its_defaults_say);
    tcase_add_test(tests, a_failed_open_returns_the_expanded_name);
    tcase_add_test(tests, updates_are_posted_at_close);
    tcase_add_test(tests, a_program_that_dies_leaves_the_library_as_it_was);
    tcase_add_test(tests, a_full_disk_is_reported_and_loses_nothing);
}
