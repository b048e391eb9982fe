/* The native interface to the help dialogue. */
#include "support/support.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <vmshelp/session.h>

typedef vh_status step(vh_session *, const char *, vh_text_visitor *, void *, vh_error *);

static int append(void *buffer, const char *text, size_t length)
{
    ck_assert_uint_eq(strlen(text), length);
    vh_buffer_printf(buffer, "%s\n", text);
    return 0;
}

static const char *shown(step *take, vh_session *session, const char *words, vh_status expected)
{
    vh_buffer lines = { 0 };
    ck_assert_int_eq(take(session, words, append, &lines, NULL), expected);
    const char *text = kept(vh_buffer_str(&lines));
    vh_buffer_free(&lines);
    return text;
}

static vh_session *sample(unsigned flags)
{
    write_file("cook.hlp", VH_STR("1 BAKE\nUse the oven.\n2 Flan\nGently.\n1 HELP\nAsk away.\n"));
    write_file("extra.hlp", VH_STR("1 WASH\nUse soap.\n"));
    setenv("HLP_LIBRARY", "extra.hlp", 1);
    vh_session *session;
    ASSERT_OK(vh_session_open("cook.hlp", flags, &session, &last_error));
    return session;
}

START_TEST(a_dialogue_goes_down_and_climbs_out)
{
    vh_session *session = sample(0);
    ck_assert_ptr_null(vh_session_prompt(session));
    ASSERT_CONTAINS(shown(vh_session_start, session, "ba", VH_OK), "  Use the oven.\n");
    ck_assert_str_eq(vh_session_prompt(session), "BAKE Subtopic? ");
    ck_assert_str_eq(shown(vh_session_reply, session, "f\r\n", VH_OK),
                     "\nBAKE\n\n  Flan\n\n    Gently.\n\n");
    ASSERT_CONTAINS(shown(vh_session_reply, session, "pie", VH_NOT_FOUND), "Sorry");
    ck_assert_str_eq(shown(vh_session_reply, session, "\n", VH_OK), "");
    ck_assert_str_eq(vh_session_prompt(session), "Topic? ");
    shown(vh_session_reply, session, NULL, VH_OK);
    ck_assert_ptr_null(vh_session_prompt(session));
    shown(vh_session_reply, session, "bake", VH_INVALID);
    vh_session_close(session);
}
END_TEST

START_TEST(each_start_is_from_the_top_and_sessions_share_nothing)
{
    vh_session *first = sample(0), *second = sample(0);
    shown(vh_session_start, first, "BAKE", VH_OK);
    shown(vh_session_start, second, "BAKE", VH_OK);
    ASSERT_CONTAINS(shown(vh_session_start, first, "HELP", VH_OK), "Ask away.");
    ck_assert_str_eq(vh_session_prompt(first), "Topic? ");
    vh_session_close(first);
    ck_assert_str_eq(vh_session_prompt(second), "BAKE Subtopic? ");
    vh_session_close(second);
}
END_TEST

START_TEST(by_default_a_session_shows_its_own_library_alone)
{
    vh_session *session = sample(0);
    shown(vh_session_start, session, "WASH", VH_NOT_FOUND);
    ck_assert_str_eq(shown(vh_session_start, session, NULL, VH_OK),
                     "\n  Information available:\n\n  BAKE       HELP\n\n");
    vh_session_set_width(session, 12);
    ASSERT_CONTAINS(shown(vh_session_reply, session, "?", VH_OK), "  BAKE\n  HELP\n");
    vh_session_set_width(session, 0);
    ASSERT_CONTAINS(shown(vh_session_reply, session, "?", VH_OK), "  BAKE       HELP\n");
    vh_session_close(session);
}
END_TEST

START_TEST(flags_bring_in_instructions_and_user_libraries)
{
    vh_session *session =
        sample(VH_SESSION_USER_LIBRARIES | VH_SESSION_LIST_LIBRARIES | VH_SESSION_INSTRUCTIONS);
    const char *opening = shown(vh_session_start, session, "", VH_OK);
    ASSERT_CONTAINS(opening, "Ask away.");
    ASSERT_CONTAINS(opening, "EXTRA");
    ASSERT_CONTAINS(shown(vh_session_reply, session, "wash", VH_OK), "Use soap.");
    vh_session_close(session);
}
END_TEST

static int stop(void *calls, const char *text, size_t length)
{
    (void)text, (void)length;
    return ++*(int *)calls;
}

START_TEST(a_visitor_can_cut_a_display_short)
{
    vh_session *session = sample(0);
    int calls = 0;
    ck_assert_int_eq(vh_session_start(session, "HELP", stop, &calls, &last_error), VH_STOPPED);
    ck_assert_int_eq(calls, 1);
    ASSERT_CONTAINS(shown(vh_session_reply, session, "HELP", VH_OK), "Ask away.");
    vh_session_close(session);
}
END_TEST

START_TEST(a_session_that_will_not_open_says_why)
{
    vh_session *held = sample(0), *session = held;
    ck_assert_int_eq(vh_session_open("missing", 0, &session, &last_error), VH_NO_FILE);
    ASSERT_CONTAINS(last_error.text, "missing");
    ck_assert_ptr_null(session);
    ck_assert_int_eq(vh_session_open(NULL, 0, &session, NULL), VH_NOT_FOUND);
    ck_assert_int_eq(vh_session_open("cook.hlp", 32, &session, NULL), VH_INVALID);
    ck_assert_int_eq(vh_session_open("cook.hlp", 0, NULL, NULL), VH_INVALID);
    ck_assert_int_eq(vh_session_start(held, "", NULL, NULL, NULL), VH_INVALID);
    shown(vh_session_start, NULL, "", VH_INVALID);
    ck_assert_ptr_null(vh_session_prompt(NULL));
    vh_session_close(held);
}
END_TEST

static int append_topic(void *buffer, const vh_found_topic *topic)
{
    vh_buffer_printf(buffer, "@%s", topic->library);
    for (size_t i = 0; i < topic->path_length; i++)
        vh_buffer_printf(buffer, " %s", topic->path[i]);
    vh_buffer_printf(buffer, ": %s\n", topic->excerpt);
    return strcmp(topic->excerpt, "Ask away.") == 0;
}

static const char *found(vh_session *session, const char *question, const char *words,
                         vh_status expected)
{
    vh_buffer lines = { 0 };
    ck_assert_int_eq(vh_session_apropos(session, question, words, append_topic, &lines, NULL),
                     expected);
    const char *text = kept(vh_buffer_str(&lines));
    vh_buffer_free(&lines);
    return text;
}

START_TEST(a_question_finds_topics_and_leaves_the_dialogue_alone)
{
    vh_session *session = sample(VH_SESSION_USER_LIBRARIES);
    if (!dlopen("libstemmer.so", RTLD_LAZY)) { /* as under musl, in scripts/cross */
        found(session, "flans", NULL, VH_SYSTEM);
        vh_session_close(session);
        return;
    }
    shown(vh_session_start, session, "bake", VH_OK);
    ck_assert_str_eq(found(session, "how are flans made", NULL, VH_OK),
                     "@COOK BAKE Flan: Gently.\n");
    ck_assert_str_eq(found(session, "using soap", NULL, VH_OK),
                     "@EXTRA WASH: Use soap.\n@COOK BAKE: Use the oven.\n");
    ck_assert_str_eq(found(session, "using soap", "bake", VH_OK), "@COOK BAKE: Use the oven.\n");
    ck_assert_str_eq(found(session, "help use", NULL, VH_STOPPED), "@COOK HELP: Ask away.\n");
    found(session, "zebra", NULL, VH_NOT_FOUND);
    found(session, "soap", "nosuch", VH_NOT_FOUND);
    found(session, "", NULL, VH_INVALID);
    found(session, NULL, NULL, VH_INVALID);
    ck_assert_str_eq(vh_session_prompt(session), "BAKE Subtopic? ");
    vh_session_close(session);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_question_finds_topics_and_leaves_the_dialogue_alone);
    tcase_add_test(tests, a_dialogue_goes_down_and_climbs_out);
    tcase_add_test(tests, each_start_is_from_the_top_and_sessions_share_nothing);
    tcase_add_test(tests, by_default_a_session_shows_its_own_library_alone);
    tcase_add_test(tests, flags_bring_in_instructions_and_user_libraries);
    tcase_add_test(tests, a_visitor_can_cut_a_display_short);
    tcase_add_test(tests, a_session_that_will_not_open_says_why);
}
