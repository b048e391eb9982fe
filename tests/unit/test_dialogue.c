#include "fixtures.h"

#include "help/suggest.h"

#include <stdlib.h>

#define KITCHEN                                                                                    \
    "1 Kettle\n Boils.\n/OWN\n Its own.\n"                                                         \
    "2 Controls\n/[NO]LID\n Opens.\n/LOUD\n! between\n/LOUDER\n Whistles.\n"                       \
    "2 Cord\n Long.\n3 Plug\n Fused.\n"                                                            \
    "2 Two Words\n Spaced.\n3 Inner\n Reached.\n"                                                  \
    "2 In/Out\n Slashed.\n2 (aside)\n Bracketed.\n2 ?\n Asked.\n2 Größe\n Sized.\n2 Bare\n"      \
    "1 KETTLES\n Many.\n"                                                                          \
    "1 SET FILE\n Of a file.\n2 Qualifiers\n/FILES=name...\n Named.\n/?\n Asked.\n/MASK=*...\n "   \
    "Masked.\n"                                                                                    \
    "1 SET TERMINAL\n Of a terminal.\n2 Parity\n Odd.\n2 скорость\n Fast.\n"               \
    "1 SKIPPY\n4 Far\n Down.\n3 Near\n Up.\n"

static vh_logicals *logicals;
static vh_search_list *search_list;
static vh_dialogue *dialogue;
static vh_status last_status;

static void start(void)
{
    write_file("kitchen.hlp", VH_STR(KITCHEN));
    write_file("garden.hlp", VH_STR("1 HOSE\n Wets.\n2 Nozzle\n Aims.\n1 KETTLE\n Hidden.\n"));
    setenv("HLP_LIBRARY", "garden.hlp", 1);
    logicals = vh_logicals_new(".", NULL);
    vh_search_list_options options = { .main_library = "kitchen.hlp", .tables = VH_ALL_TABLES };
    ASSERT_OK(vh_search_list_open(logicals, &options, NULL, &search_list, &last_error));
    dialogue = vh_dialogue_new(search_list, &(vh_dialogue_options){ 40, false, true });
}

static void finish(void)
{
    vh_dialogue_free(dialogue);
    vh_search_list_close(search_list);
    vh_logicals_free(logicals);
}

static bool add_line(void *text, const vh_line *line)
{
    vh_buffer_printf(text, "%*s%.*s\n", (int)line->indent, "", VH_STR_ARG(line->text));
    return true;
}

/* Only headings, text and "Sorry", each followed by a bar. */
static bool add_gist(void *text, const vh_line *line)
{
    if (line->text.length > 0 && line->kind <= VH_LINE_SORRY)
        vh_buffer_printf(text, "%.*s|", VH_STR_ARG(vh_str_trim(line->text)));
    return true;
}

static const char *reply_to(bool (*put)(void *, const vh_line *), const char *reply)
{
    vh_buffer text = { 0 };
    last_status =
        vh_dialogue_reply(dialogue, vh_str_of(reply), &(vh_sink){ put, &text }, &last_error);
    return keep_buffer(&text);
}

START_TEST(a_topic_has_the_layout_of_vms)
{
    ck_assert_str_eq(reply_to(add_line, "kettle"),
                     "\nKETTLE\n\n   Boils.\n  /OWN\n   Its own.\n\n"
                     "\n  Additional information available:\n\n"
                     "  Controls\n  /[NO]LID   /LOUD      /LOUDER\n"
                     "  Cord       Two Words  In/Out\n  (aside)    ?          Größe\n  Bare\n\n");
}
END_TEST

START_TEST(a_miss_lists_what_there_is)
{
    ck_assert_str_eq(
        reply_to(add_line, "no such thing at all here"),
        "  Sorry, no documentation on NO SUCH\n  THING AT ALL HERE\n\n"
        "\n  Additional information available:\n\n"
        "  Kettle     KETTLES    SET\n"
        "  SET_TERMINAL          SKIPPY\n\n"
        "  Additional help libraries available (type @name for topics):\n\n  GARDEN\n\n");
    ck_assert_int_eq(last_status, VH_NOT_FOUND);
}
END_TEST

static const struct {
    const char *reply, *gist;
} lookups[] = {
    { "kett cord", "Kettle|Cord|Long.|" },
    { "*s", "KETTLES|Many.|" },
    { "kettle c* plug", "KETTLE|Cord|Plug|Fused.|" },
    { "kettle/loud", "KETTLE|/LOUD|/LOUDER|Whistles.|" },
    { "kettle controls /louder", "KETTLE|Controls|/LOUD|/LOUDER|Whistles.|" },
    { "kettle /own", "KETTLE|/OWN|Its own.|" },
    { "kettle /lid", "KETTLE|/[NO]LID|Opens.|" },
    { "kettle /nolid", "KETTLE|/[NO]LID|Opens.|" },
    { "kettle /[no]l", "KETTLE|/[NO]LID|Opens.|" },
    { "kettle bare", "KETTLE|Bare|" },
    { "kettle cord...", "KETTLE|Cord|Long.|KETTLE|Cord|Plug|Fused.|" },
    { "kettle cord ...", "KETTLE|Cord|Long.|KETTLE|Cord|Plug|Fused.|" },
    { "kettle two words inner", "Kettle|Two Words|Inner|Reached.|" },
    { "kettle in/out", "Kettle|In/Out|Slashed.|" },
    { "kettle (as", "KETTLE|(aside)|Bracketed.|" },
    { "kettles (anything", "KETTLES|Many.|" },
    { "kettle \"?\"", "Kettle|?|Asked.|" },
    { "kettle GRÖ", "KETTLE|Größe|Sized.|" },
    { "set file", "SET FILE|Of a file.|" },
    { "set term", "SET TERMINAL|Of a terminal.|" },
    { "skippy *", "SKIPPY|Far|Down.|SKIPPY|Near|Up.|" },
    { "hose", "HOSE|Wets.|" },
    { "@gar kettle", "KETTLE|Hidden.|" },
    { "kettle cord x y", "KETTLE|Cord|Sorry, no documentation on KETTLE|CORD X Y|" },
    { "@none x", "Sorry, no documentation on @NONE X|" },
    { "\033[2J", "Sorry, no documentation on ^[[2J|" },
};

START_TEST(words_select_their_topics)
{
    ck_assert_str_eq(reply_to(add_gist, lookups[_i].reply), lookups[_i].gist);
}
END_TEST

START_TEST(the_prompt_follows_the_replies)
{
    static const char *const steps[][2] = {
        { "kettle /loud", "Topic? " },
        { "kettle cord", "KETTLE Cord Subtopic? " },
        { "plug", "KETTLE Cord Subtopic? " },
        { "hose", "KETTLE Cord Subtopic? " },
        { " ", "KETTLE Subtopic? " },
        { "co", "KETTLE Subtopic? " },
        { "two", "KETTLE Two Words Subtopic? " },
        { "?", "KETTLE Two Words Subtopic? " },
        { "", "KETTLE Subtopic? " },
        { "", "Topic? " },
        { "hose", "@GARDEN HOSE Subtopic? " },
        { "", "@GARDEN Topic? " },
        { "", "Topic? " },
    };
    for (size_t i = 0; i < ARRAY_LENGTH(steps); i++) {
        reply_to(add_gist, steps[i][0]);
        ck_assert_str_eq(vh_dialogue_prompt(dialogue), steps[i][1]);
        ck_assert(!vh_dialogue_finished(dialogue));
    }
    ck_assert_str_eq(reply_to(add_line, ""), "");
    ck_assert(vh_dialogue_finished(dialogue));
}
END_TEST

static bool refuse_line(void *context, const vh_line *line)
{
    (void)context, (void)line;
    return false;
}

START_TEST(an_abandoned_display_still_moves_the_prompt)
{
    reply_to(refuse_line, "kettle");
    ck_assert_int_eq(last_status, VH_STOPPED);
    ck_assert_str_eq(vh_dialogue_prompt(dialogue), "KETTLE Subtopic? ");
}
END_TEST

START_TEST(a_reload_stays_on_the_topic_or_its_nearest_ancestor)
{
    reply_to(add_gist, "kettle cord");
    write_file("kitchen.hlp", VH_STR("1 KETTLE\n2 New\n2 Cord\n Short.\n3 Plug\n"));
    ck_assert(vh_book_changed(vh_search_list_main(search_list)));
    ASSERT_OK(vh_book_reload(vh_search_list_main(search_list), NULL, &last_error));
    ck_assert_str_eq(reply_to(add_gist, "?"), "KETTLE|Cord|Short.|");
    write_file("kitchen.hlp", VH_STR("1 KETTLE\n Left.\n2 New\n"));
    ASSERT_OK(vh_book_reload(vh_search_list_main(search_list), NULL, &last_error));
    ck_assert_str_eq(reply_to(add_gist, "?"), "KETTLE|Left.|");
    write_file("kitchen.hlp", VH_STR(""));
    ck_assert_int_eq(vh_book_reload(vh_search_list_main(search_list), NULL, &last_error),
                     VH_WRONG_TYPE);
    ck_assert_str_eq(reply_to(add_gist, "new"), "KETTLE|New|");
}
END_TEST

static const struct {
    const char *typed, *words;
} completions[] = {
    { "ke", "Kettle\nKETTLES\n" },
    { "h", "HOSE\n" },
    { "@g", "@GARDEN\n" },
    { "@garden ", "HOSE\nKETTLE\n" },
    { "kettle/n", "/NOLID\n" },
    { "kettle co", "Controls\nCord\n" },
    { "kettle ?", "\"?\"\n" },
    { "nothing x", "" },
    { "kettle In/O", "In/Out\n" },
    { "kettle two w", "Words\n" },
    { "set file /fi", "/FILES=name\n" },
};

START_TEST(completion_offers_what_can_be_typed)
{
    vh_lines words = { 0 };
    ASSERT_OK(vh_complete(dialogue, vh_str_of(completions[_i].typed), &(size_t){ 0 }, &words,
                          &last_error));
    ck_assert_str_eq(joined(&words), completions[_i].words);
    vh_lines_free(&words);
}
END_TEST

static const char *const beginnings[] = { "", "kettle ", "kettle two words ", "set file ",
                                          "set terminal " };

START_TEST(every_completion_finds_a_topic)
{
    vh_lines words = { 0 };
    ASSERT_OK(
        vh_complete(dialogue, vh_str_of(beginnings[_i]), &(size_t){ 0 }, &words, &last_error));
    ck_assert_uint_gt(vh_lines_count(&words), 0);
    for (size_t i = 0; i < vh_lines_count(&words); i++) {
        char *reply = vh_format("%s%.*s", beginnings[_i], VH_STR_ARG(vh_lines_at(&words, i)));
        vh_dialogue_move(dialogue, (vh_place){ vh_search_list_main(search_list), NULL });
        reply_to(add_gist, reply);
        ck_assert_msg(last_status == VH_OK && vh_dialogue_shown(dialogue).topic, "%s", reply);
        free(reply);
    }
    vh_lines_free(&words);
}
END_TEST

static const struct {
    const char *typed, *replies;
} slips[] = { { "kettel", "Kettle\nKETTLES\n" },
              { "hsoe", "HOSE\n" },
              { "kettle crod", "KETTLE Cord\n" },
              { "set terminal parrity", "SET TERMINAL Parity\n" },
              { "set terminal скорасть", "SET TERMINAL скорость\n" },
              { "kettle two words iner", "KETTLE TWO WORDS Inner\n" },
              { "zzzz", "" } };

START_TEST(a_slip_brings_the_nearest_topics)
{
    vh_lines replies = { 0 };
    reply_to(add_gist, slips[_i].typed);
    ASSERT_OK(vh_suggest(dialogue, &replies, &last_error));
    ck_assert_str_eq(joined(&replies), slips[_i].replies);
    vh_lines_free(&replies);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, start, finish);
    tcase_add_loop_test(tests, words_select_their_topics, 0, ARRAY_LENGTH(lookups));
    tcase_add_loop_test(tests, completion_offers_what_can_be_typed, 0, ARRAY_LENGTH(completions));
    tcase_add_loop_test(tests, every_completion_finds_a_topic, 0, ARRAY_LENGTH(beginnings));
    tcase_add_loop_test(tests, a_slip_brings_the_nearest_topics, 0, ARRAY_LENGTH(slips));
    tcase_add_test(tests, a_topic_has_the_layout_of_vms);
    tcase_add_test(tests, a_miss_lists_what_there_is);
    tcase_add_test(tests, the_prompt_follows_the_replies);
    tcase_add_test(tests, an_abandoned_display_still_moves_the_prompt);
    tcase_add_test(tests, a_reload_stays_on_the_topic_or_its_nearest_ancestor);
}
