/* LBR$GET_HELP and LBR$OUTPUT_HELP, and the two LIB$ routines that usually serve them. */
#include "calls.h"

#include <hlpdef.h>
#include <lib$routines.h>
#include <libdef.h>
#include <mhddef.h>
#include <stdio.h>
#include <stdlib.h>

enum { REFUSAL = 0x1234, HELP_OPENIN = 0x1076109A };

#define BAKE_FLAN "\nBAKE\n\n  Flan\n\n    Use a low heat.\n\n"

static address bake;

static unsigned help_library(void)
{
    unsigned library = create_library("extra.hlb", options_for(LBR$C_TYP_HLP));
    add_module(library, "WASH", "1 WASH\nUse soap.\n");
    close_library(library);

    library = create_library("cook.hlb", options_for(LBR$C_TYP_HLP));
    bake = add_module(library, "BAKE",
                      "1 BAKE\nUse the oven.\n2 Bread\nKnead.\n2 Flan\nUse a low heat.\n");
    add_module(library, "HELP", "1 HELP\nAsk away.\n");
    add_module(library, "CR\xC8ME", "1 CR\xC8ME\nBr\xFBl\xE9\x65.\n");
    return reopen(library, "cook.hlb", LBR$C_READ);
}

static unsigned note_details(const descriptor *line, const unsigned *flags, const unsigned *data,
                             const unsigned *level)
{
    char text[200];
    snprintf(text, sizeof text, "%u %u %u|%s", *flags, *data, *level, text_of(line));
    return note_line(TEXT(text));
}

static unsigned refuse(const descriptor *line)
{
    note_line(line);
    return REFUSAL;
}

static void capture_output(void)
{
    ck_assert_ptr_nonnull(freopen("output", "w", stdout));
}

static void supply_input(const char *text)
{
    write_file("input", vh_str_of(text));
    ck_assert_ptr_nonnull(freopen("input", "r", stdin));
}

START_TEST(get_help_describes_each_line)
{
    unsigned library = help_library();
    ASSERT_NORMAL(lbr$get_help(&library, 0, note_details, NUMBER(7), TEXT("bak")));
    ck_assert_str_eq(noted_lines(), "2 7 1|\n2 7 1|BAKE\n0 7 1|\n0 7 1|Use the oven.\n0 7 1|\n"
                                    "4 7 1|\n4 7 1|Additional information available:\n4 7 1|\n"
                                    "4 7 1|Bread      Flan\n4 7 1|\n");
    ASSERT_NORMAL(lbr$get_help(&library, 0, note_details, 0, TEXT("BAKE"), TEXT("F  "), TEXT(""),
                               TEXT("UNSEEN")));
    ck_assert_str_eq(noted_lines(), "2 0 1|\n2 0 1|BAKE\n2 0 2|\n2 0 2|Flan\n0 0 2|\n"
                                    "0 0 2|Use a low heat.\n0 0 2|\n");
}
END_TEST

START_TEST(get_help_succeeds_when_it_has_only_apologies)
{
    unsigned library = help_library();
    ASSERT_NORMAL(lbr$get_help(&library, 0, note_details, 0, TEXT("BAKE"), TEXT("PIE")));
    ASSERT_CONTAINS(
        noted_lines(),
        "3 0 1|\n3 0 1|BAKE\n1 0 1|Sorry, no documentation on BAKE PIE\n1 0 1|\n5 0 1|\n");
    ASSERT_NORMAL(lbr$get_help(&library, 0, note_details, 0, TEXT("FRY")));
    ASSERT_CONTAINS(noted_lines(), "1 0 0|Sorry, no documentation on FRY\n1 0 0|\n5 0 0|\n");
}
END_TEST

START_TEST(get_help_with_no_key_lists_the_library)
{
    unsigned library = help_library();
    ASSERT_NORMAL(lbr$get_help(&library, 0, note_line));
    const char *no_key = noted_lines();
    ASSERT_CONTAINS(no_key, "Ask away.\n");
    ASSERT_CONTAINS(no_key, "BAKE       CRÈME      HELP\n");
    ASSERT_NORMAL(lbr$get_help(&library, NUMBER(0), note_line, 0, TEXT("help")));
    ck_assert_str_eq(noted_lines(), no_key);
    ASSERT_NORMAL(lbr$get_help(&library, NUMBER(22), note_line));
    ASSERT_CONTAINS(noted_lines(), "BAKE       CRÈME\nHELP\n");
}
END_TEST

START_TEST(get_help_prints_one_step_further_in_than_help)
{
    unsigned library = help_library();
    capture_output();
    ASSERT_NORMAL(lbr$get_help(&library, 0, 0, 0, TEXT("BAKE"), TEXT("FLAN")));
    ASSERT_STR(read_file("output"), "\n  BAKE\n\n    Flan\n\n      Use a low heat.\n\n");
}
END_TEST

START_TEST(get_help_says_why_it_cannot_go_on)
{
    unsigned library = help_library();
    descriptor key = describe("BAKE"), *k = &key;
    ASSERT_GIVES(lbr$get_help(&library, 0, refuse, 0, k), REFUSAL);
    ASSERT_GIVES(lbr$get_help(&library, NUMBER(-1), note_line), LBR$_ILLOUTWID);
    ASSERT_GIVES(lbr$get_help(&library, 0, note_line, 0, k, k, k, k, k, k, k, k, k, k, k),
                 LBR$_INVNAM);
    ASSERT_GIVES(lbr$get_help(NUMBER(sample_library(LBR$C_READ))), LBR$_NOTHLPLIB);
    ck_assert_str_eq(noted_lines(), "\n");
    ASSERT_NORMAL(lbr$get_help(&library, 0, note_line, 0, k, k, k, k, k, k, k, k, k, k));
    ASSERT_CONTAINS(noted_lines(), "Sorry");
}
END_TEST

START_TEST(both_take_dec_text_and_give_utf_8)
{
    unsigned library = help_library();
    ASSERT_NORMAL(lbr$get_help(&library, 0, note_line, 0, TEXT("cr\xE8")));
    ASSERT_CONTAINS(noted_lines(), "Brûlée.");
    ASSERT_NORMAL(lbr$output_help(note_line, 0, TEXT("cr\xE8"), TEXT("cook"), NUMBER(0)));
    ASSERT_CONTAINS(noted_lines(), "Brûlée.");
}
END_TEST

static const char *const *replies; /* NULL ends them */

typedef enum { IN_A_WORD, IN_A_LONGWORD, IN_THE_DESCRIPTOR, NOWHERE, WAYS_TO_TELL } length_place;
static length_place length_goes;

static unsigned answer(descriptor *reply, const descriptor *prompt, void *length)
{
    note_line(prompt);
    const char *text = *replies++;
    if (!text)
        return RMS$_EOF;
    uint16_t size = (uint16_t)strlen(text);
    if (length_goes != NOWHERE)
        memset(reply->dsc$a_pointer, '#', reply->dsc$w_length);
    memcpy(reply->dsc$a_pointer, text, size);
    if (length_goes == IN_A_WORD)
        *(uint16_t *)length = size;
    else if (length_goes == IN_A_LONGWORD)
        *(uint32_t *)length = size;
    else if (length_goes == IN_THE_DESCRIPTOR)
        reply->dsc$w_length = size;
    return SS$_NORMAL;
}

START_TEST(output_help_prompts_until_the_user_climbs_out)
{
    help_library();
    length_goes = (length_place)_i;
    replies = (const char *[]){ "bake", "f", "", "" };
    ASSERT_NORMAL(lbr$output_help(note_line, 0, TEXT("BAKE FLAN"), TEXT("cook"), 0, answer));
    const char *session = noted_lines();
    ck_assert(vh_str_starts(vh_str_of(session), VH_STR(BAKE_FLAN "\r\nTopic? \n\nBAKE\n")));
    ck_assert(vh_str_ends(vh_str_of(session), VH_STR("\r\nBAKE Subtopic? \n" BAKE_FLAN
                                                     "\r\nBAKE Subtopic? \n\r\nTopic? \n")));
}
END_TEST

START_TEST(output_help_obeys_its_flags)
{
    help_library();
    setenv("HLP$LIBRARY", "extra", 1);
    ASSERT_NORMAL(lbr$output_help(note_line, 0, 0, TEXT("cook"), NUMBER(0)));
    ck_assert_str_eq(noted_lines(),
                     "\n  Information available:\n\n  BAKE       CRÈME      HELP\n\n");
    ASSERT_NORMAL(
        lbr$output_help(note_line, NUMBER(22), 0, TEXT("cook"), NUMBER(HLP$M_HELP | 0x100)));
    const char *instructions = noted_lines();
    ASSERT_CONTAINS(instructions, "Ask away.");
    ASSERT_CONTAINS(instructions, "CRÈME\n  HELP\n");
    ASSERT_NORMAL(
        lbr$output_help(note_line, 0, 0, TEXT("cook"), NUMBER(HLP$M_PROCESS | HLP$M_LIBLIST)));
    ASSERT_CONTAINS(noted_lines(), "  EXTRA\n");
    ASSERT_NORMAL(lbr$output_help(note_line, 0, TEXT("WASH"), TEXT("cook"),
                                  NUMBER(HLP$M_GROUP | HLP$M_SYSTEM)));
    ASSERT_CONTAINS(noted_lines(), "Sorry");

    replies = (const char *[]){ NULL };
    ASSERT_NORMAL(lbr$output_help(note_line, 0, TEXT("WASH"), 0, 0, answer));
    ASSERT_CONTAINS(noted_lines(), "Use soap.\n\n\r\n@EXTRA Topic? ");
}
END_TEST

START_TEST(output_help_says_why_it_cannot_go_on)
{
    help_library();
    descriptor cook = describe("cook");
    ASSERT_GIVES(lbr$output_help(NULL, 0, 0, &cook, NUMBER(0)), LBR$_ILLOUTROU);
    ASSERT_GIVES(lbr$output_help(note_line, 0, 0, &cook), LBR$_ILLINROU);
    ASSERT_GIVES(lbr$output_help(note_line, NUMBER(-80), 0, &cook, NUMBER(0)), LBR$_ILLOUTWID);
    ASSERT_GIVES(lbr$output_help(note_line, 0, 0, &cook, 0, answer, 0), LBR$_TOOMNYARG);
    ASSERT_GIVES(lbr$output_help(note_line, 0, 0, 0, 0, answer), LBR$_NOHLPLIBS);
    ASSERT_GIVES(
        lbr$output_help(refuse, 0, 0, &(descriptor){ 4, 0, 0, (char[]){ "cook" } }, 0, answer),
        REFUSAL);
    ck_assert_str_eq(noted_lines(), "\n");
    ASSERT_GIVES(lbr$output_help(note_line, 0, 0, &cook, 0, refuse), LBR$_USRINPERR);
    noted_lines();

    ASSERT_GIVES(lbr$output_help(note_line, 0, 0, TEXT("missing"), 0, answer), HELP_OPENIN);
    const char *message = noted_lines();
    ASSERT_CONTAINS(message, "%HELP-E-OPENIN, error opening ");
    ASSERT_CONTAINS(message, "\n-RMS-E-FNF, file not found\n");
    ASSERT_GIVES(lbr$ret_rmsstv(), RMS$_FNF);
}
END_TEST

static unsigned stop_at_heading(const descriptor *line)
{
    note_line(line);
    return line->dsc$w_length > 0 ? LBR$_ENDTOPIC : SS$_NORMAL;
}

START_TEST(endtopic_ends_only_the_display)
{
    help_library();
    replies = (const char *[]){ "help", NULL };
    ASSERT_NORMAL(lbr$output_help(stop_at_heading, 0, TEXT("BAKE FLAN"), TEXT("cook"), 0, answer));
    ck_assert_str_eq(noted_lines(), "\nBAKE\n\r\nTopic? \n\nHELP\n\r\nTopic? \n");
}
END_TEST

START_TEST(a_damaged_topic_is_reported_and_the_dialogue_goes_on)
{
    help_library();
    damage_module("cook.hlb", bake, MHD$B_ID, 0);
    ASSERT_GIVES(
        lbr$get_help(NUMBER(open_library("cook.hlb", LBR$C_READ)), 0, note_line, 0, TEXT("BAKE")),
        LBR$_ILLFMT);
    ASSERT_GIVES(lbr$output_help(note_line, 0, TEXT("BAKE"), TEXT("cook"), NUMBER(0)), LBR$_ILLFMT);
    ASSERT_CONTAINS(noted_lines(), "%HELP-E-");
    replies = (const char *[]){ "help", NULL };
    ASSERT_NORMAL(lbr$output_help(note_line, 0, TEXT("BAKE"), TEXT("cook"), 0, answer));
    ASSERT_CONTAINS(noted_lines(), "Ask away.");
}
END_TEST

START_TEST(the_usual_call_reads_replies_from_a_file_without_prompts)
{
    help_library();
    supply_input("bake flan\n");
    capture_output();
    ASSERT_NORMAL(
        lbr$output_help(lib$put_output, 0, TEXT("BAKE/NONE"), TEXT("cook"), 0, lib$get_input));
    ASSERT_CONTAINS(kept(read_file("output")), "Bread      Flan\n\n" BAKE_FLAN);
}
END_TEST

START_TEST(get_input_pads_or_cuts_a_line_to_its_buffer)
{
    supply_input("ab\r\nabcdef\n\x1A\nlast");
    char bytes[4];
    descriptor reply = { sizeof bytes, 0, 0, bytes };
    unsigned short length[2] = { 9, 9 };
    ASSERT_NORMAL(lib$get_input(&reply, TEXT("? "), length));
    ck_assert_str_eq(text_of(&reply), "ab  ");
    ck_assert(length[0] == 2 && length[1] == 9);
    ASSERT_GIVES(lib$get_input(&reply), LIB$_INPSTRTRU);
    ck_assert_str_eq(text_of(&reply), "abcd");
    ASSERT_GIVES(lib$get_input(&reply), RMS$_EOF);
    ASSERT_NORMAL(lib$get_input(&reply));
    ck_assert_str_eq(text_of(&reply), "last");
    ASSERT_GIVES(lib$get_input(&reply), RMS$_EOF);
    ASSERT_GIVES(lib$get_input(NULL), LIB$_INVSTRDES);
}
END_TEST

START_TEST(get_input_sizes_a_dynamic_string_but_never_the_callers_own)
{
    supply_input("a\na much longer line\n\nmine\n");
    descriptor line = { 0, DSC$K_DTYPE_T, DSC$K_CLASS_D, NULL };
    static const char *const expected[] = { "a", "a much longer line", "" };
    for (size_t i = 0; i < ARRAY_LENGTH(expected); i++) {
        ASSERT_NORMAL(lib$get_input(&line));
        ck_assert_str_eq(text_of(&line), expected[i]);
    }
    char bytes[] = "######";
    ASSERT_NORMAL(lib$get_input(&(descriptor){ 5, DSC$K_DTYPE_T, DSC$K_CLASS_D, bytes }));
    ck_assert_str_eq(bytes, "mine #");
}
END_TEST

START_TEST(the_terminal_routines_report_a_stream_that_fails)
{
    write_file("file", VH_STR(""));
    ck_assert_ptr_nonnull(freopen("file", "r", stdout));
    ck_assert_ptr_nonnull(freopen("file", "w", stdin));
    ASSERT_GIVES(lib$put_output(TEXT("lost")), RMS$_WER);
    ASSERT_GIVES(lib$put_output(NULL), LIB$_INVSTRDES);
    ASSERT_GIVES(lib$get_input(&(descriptor){ 0 }), RMS$_RER);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, get_help_describes_each_line);
    tcase_add_test(tests, get_help_succeeds_when_it_has_only_apologies);
    tcase_add_test(tests, get_help_with_no_key_lists_the_library);
    tcase_add_test(tests, get_help_prints_one_step_further_in_than_help);
    tcase_add_test(tests, get_help_says_why_it_cannot_go_on);
    tcase_add_test(tests, both_take_dec_text_and_give_utf_8);
    tcase_add_loop_test(tests, output_help_prompts_until_the_user_climbs_out, 0, WAYS_TO_TELL);
    tcase_add_test(tests, output_help_obeys_its_flags);
    tcase_add_test(tests, output_help_says_why_it_cannot_go_on);
    tcase_add_test(tests, endtopic_ends_only_the_display);
    tcase_add_test(tests, a_damaged_topic_is_reported_and_the_dialogue_goes_on);
    tcase_add_test(tests, the_usual_call_reads_replies_from_a_file_without_prompts);
    tcase_add_test(tests, get_input_pads_or_cuts_a_line_to_its_buffer);
    tcase_add_test(tests, get_input_sizes_a_dynamic_string_but_never_the_callers_own);
    tcase_add_test(tests, the_terminal_routines_report_a_stream_that_fails);
}
