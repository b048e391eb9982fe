/* The tasks that the VMS manual's example programs carry out, each as a C program would do it. */
#include "calls.h"

#include <hlpdef.h>
#include <lhidef.h>
#include <stdio.h>
#include <stsdef.h>
#include <unistd.h>

/* The examples open a library for update, and create it if it turns out not to exist. */
static unsigned open_or_create(const char *name, unsigned type, unsigned indexes)
{
    $DESCRIPTOR(default_name, ".TLB");
    unsigned library, options[CRE$C_LENGTH / 4] = { 0 };
    ASSERT_GIVES(LBR$INI_CONTROL(&library, &LBR$C_UPDATE, &type), LBR$_NORMAL);
    unsigned status = LBR$OPEN(&library, TEXT(name), 0, &default_name);
    if (status == RMS$_FNF) {
        options[CRE$L_TYPE / 4] = type;
        options[CRE$L_KEYLEN / 4] = 31;
        options[CRE$L_ALLOC / 4] = 8;
        options[CRE$L_IDXMAX / 4] = indexes;
        options[CRE$L_ENTALL / 4] = 96;
        options[CRE$L_LUHMAX / 4] = 20;
        options[CRE$L_VERTYP / 4] = CRE$C_VMSV3;
        options[CRE$L_IDXOPT / 4] = CRE$C_MACTXTCAS;
        ASSERT_GIVES(LBR$INI_CONTROL(&library, &LBR$C_CREATE, &type), LBR$_NORMAL);
        status = LBR$OPEN(&library, TEXT(name), options, &default_name);
    }
    ASSERT_GIVES(status, LBR$_NORMAL);
    return library;
}

static void insert_file(unsigned library, const char *name, const char *path)
{
    int rfa[2];
    ASSERT_GIVES(LBR$LOOKUP_KEY(&library, TEXT(name), rfa), LBR$_KEYNOTFND);
    FILE *file = fopen(path, "r");
    ck_assert_ptr_nonnull(file);
    for (char line[256]; fgets(line, sizeof line, file);) {
        line[strcspn(line, "\n")] = '\0';
        ASSERT_NORMAL(LBR$PUT_RECORD(&library, TEXT(line), rfa));
        if (LBR$LOOKUP_KEY(&library, TEXT(name), rfa) == LBR$_KEYNOTFND)
            ASSERT_NORMAL(LBR$INSERT_KEY(&library, TEXT(name), rfa));
    }
    fclose(file);
    ASSERT_NORMAL(LBR$PUT_END(&library));
}

START_TEST(create_a_text_library)
{
    unsigned library = open_or_create("NEW", LBR$C_TYP_TXT, 1);
    ASSERT_GIVES(LBR$CLOSE(&library), LBR$_NORMAL);
    ck_assert_int_eq(access("NEW.TLB", R_OK), 0);
    ck_assert_str_eq(keys_in(open_or_create("NEW", LBR$C_TYP_TXT, 1), 1), "");
}
END_TEST

START_TEST(insert_a_module_from_a_file)
{
    write_file("poem.txt", VH_STR("Roses\n\nViolets\n"));
    unsigned library = open_or_create("t", LBR$C_TYP_TXT, 1);
    insert_file(library, "poem", "poem.txt");
    ck_assert_str_eq(module_text(reopen(library, "t.TLB", LBR$C_READ), "POEM"),
                     "Roses\n\nViolets\n");
}
END_TEST

START_TEST(extract_a_module_to_a_file)
{
    unsigned library = sample_library(LBR$C_READ);
    int rfa[2];
    char line[256];
    struct dsc$descriptor_s buffer = { sizeof line - 1, DSC$K_DTYPE_T, DSC$K_CLASS_S, line },
                            record;
    FILE *file = fopen("beta.txt", "w");
    ck_assert_ptr_nonnull(file);
    ASSERT_NORMAL(LBR$LOOKUP_KEY(&library, TEXT("beta"), rfa));
    while ($VMS_STATUS_SUCCESS(LBR$GET_RECORD(&library, &buffer, &record))) {
        line[record.dsc$w_length] = '\0';
        fprintf(file, "%s\n", line);
    }
    fclose(file);
    ASSERT_STR(read_file("beta.txt"), "one\n\nthree\n");
}
END_TEST

START_TEST(delete_a_module)
{
    unsigned library = sample_library(LBR$C_UPDATE);
    int rfa[2];
    ASSERT_NORMAL(LBR$LOOKUP_KEY(&library, TEXT("ALPHA"), rfa));
    ASSERT_NORMAL(LBR$DELETE_KEY(&library, TEXT("ALPHA")));
    ASSERT_NORMAL(LBR$DELETE_DATA(&library, rfa));
    ck_assert_str_eq(keys_in(reopen(library, "t.tlb", LBR$C_READ), 1), "ALPHABET\nBETA\n");
}
END_TEST

/* Keys cannot be deleted while they are being searched, so they are noted first. */
static void delete_keys_of(unsigned library, unsigned index, const void *rfa)
{
    ASSERT_NORMAL(LBR$SEARCH(&library, &index, rfa, note_line));
    ASSERT_NORMAL(LBR$SET_INDEX(&library, &index));
    for (vh_str keys = vh_str_of(noted_lines()); keys.length > 0;) {
        descriptor key = describe(kept(vh_str_split(&keys, "\n")));
        ASSERT_NORMAL(LBR$DELETE_KEY(&library, &key));
    }
}

START_TEST(give_a_module_several_keys)
{
    unsigned library = open_or_create("keys", LBR$C_TYP_USRLW, 1);
    address module = add_module(library, "AUBERGINE", "purple\n");
    ASSERT_NORMAL(LBR$INSERT_KEY(&library, TEXT("EGGPLANT"), &module));
    ASSERT_NORMAL(LBR$INSERT_KEY(&library, TEXT("BRINJAL"), &module));
    add_module(library, "CARROT", "orange\n");

    library = reopen(library, "keys.TLB", LBR$C_UPDATE);
    ck_assert_str_eq(module_text(library, "EGGPLANT"), "purple\n");
    delete_keys_of(library, 1, &module);
    ASSERT_NORMAL(LBR$DELETE_DATA(&library, &module));
    ck_assert_str_eq(keys_in(reopen(library, "keys.TLB", LBR$C_READ), 1), "CARROT\n");
}
END_TEST

START_TEST(keep_keys_in_several_indexes)
{
    unsigned library = open_or_create("indexes", LBR$C_TYP_USRLW, 2);
    address carrot = add_module(library, "CARROT", "orange\n"),
            leek = add_module(library, "LEEK", "green\n");
    ASSERT_NORMAL(LBR$SET_INDEX(&library, NUMBER(2)));
    ASSERT_NORMAL(LBR$INSERT_KEY(&library, TEXT("DAUCUS"), &carrot));
    ASSERT_NORMAL(LBR$INSERT_KEY(&library, TEXT("ALLIUM"), &leek));

    library = reopen(library, "indexes.TLB", LBR$C_UPDATE);
    ck_assert_str_eq(keys_in(library, 2), "ALLIUM\nDAUCUS\n");
    delete_keys_of(library, 1, &carrot);
    ASSERT_GIVES(LBR$DELETE_DATA(&library, &carrot), LBR$_STILLKEYS);
    delete_keys_of(library, 2, &carrot);
    ASSERT_NORMAL(LBR$DELETE_DATA(&library, &carrot));
    ck_assert_str_eq(module_text(library, "ALLIUM"), "green\n");
    ck_assert_str_eq(keys_in(reopen(library, "indexes.TLB", LBR$C_READ), 2), "ALLIUM\n");
}
END_TEST

START_TEST(read_the_library_header_as_an_array)
{
    unsigned library = sample_library(LBR$C_READ), header[128] = { 0 };
    ASSERT_GIVES(LBR$GET_HEADER(&library, header), LBR$_NORMAL);
    ck_assert_uint_eq(header[LHI$L_TYPE / 4], 4);
    ck_assert_uint_eq(header[LHI$L_MODCNT / 4], 3);
    ck_assert_uint_eq(header[LHI$L_MAXLUHREC / 4], 20);
    ck_assert_uint_eq(header[LHI$L_LIBSTATUS / 4], 1);
}
END_TEST

START_TEST(display_help)
{
    unsigned library = create_library("app.hlb", options_for(LBR$C_TYP_HLP));
    add_module(library, "QUIT", "1 QUIT\nEnds the program.\n");
    close_library(library);
    unsigned flags = HLP$M_PROCESS | HLP$M_GROUP | HLP$M_SYSTEM;
    ASSERT_NORMAL(LBR$OUTPUT_HELP(note_line, NUMBER(80), TEXT("quit"), TEXT("APP"), &flags));
    ck_assert_str_eq(noted_lines(), "\nQUIT\n\n  Ends the program.\n\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, create_a_text_library);
    tcase_add_test(tests, insert_a_module_from_a_file);
    tcase_add_test(tests, extract_a_module_to_a_file);
    tcase_add_test(tests, delete_a_module);
    tcase_add_test(tests, give_a_module_several_keys);
    tcase_add_test(tests, keep_keys_in_several_indexes);
    tcase_add_test(tests, read_the_library_header_as_an_array);
    tcase_add_test(tests, display_help);
}
