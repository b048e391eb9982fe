#include "fuzz.h"

#include "base/unicode.h"
#include "help/links/linker.h"
#include "help/search/find_lines.h"
#include "help/search/rank.h"
#include "help/suggest.h"
#include "store/verify.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_LINES = 5000 };

void require(bool holds, const char *promise)
{
    if (!holds) {
        fprintf(stderr, "broken promise: %s\n", promise);
        abort();
    }
}

void save(const char *path, vh_str bytes)
{
    FILE *file = fopen(path, "wb");
    if (!file)
        abort();
    REQUIRE(bytes.length == 0 || fwrite(bytes.data, bytes.length, 1, file) == 1);
    REQUIRE(fclose(file) == 0);
}

static void ignore(void *context, const vh_diagnostic *diagnostic)
{
    (void)context, (void)diagnostic;
}

const vh_reporter deaf_reporter = { ignore, NULL };

static void require_safe(vh_str text)
{
    REQUIRE(vh_is_utf8(text));
    while (text.length > 0) {
        uint32_t character = vh_utf8_next(&text);
        REQUIRE(character == '\t' || (character >= ' ' && character < 0x7F) || character >= 0xA0);
    }
}

static bool check_line(void *lines_left, const vh_line *line)
{
    require_safe(line->text);
    for (size_t i = 0; line->styles && i < line->text.length; i++)
        REQUIRE(line->styles[i] < 8);
    for (size_t i = 0; i < line->link_count; i++)
        REQUIRE(line->links[i].start + line->links[i].length <= line->text.length);
    return --*(int *)lines_left > 0;
}

static vh_status check_hit(void *context, const vh_hit *hit, vh_error *error)
{
    (void)context, (void)error;
    require_safe(hit->text);
    REQUIRE(hit->match.end <= hit->text.length);
    return VH_OK;
}

static void search_all(vh_dialogue *dialogue)
{
    vh_error error;
    vh_scope scope = { .dialogue = dialogue };
    vh_search search = { .visit = check_hit };
    REQUIRE(vh_pattern_new(VH_STR("te a"), (vh_pattern_options){ 0 }, &search.pattern, &error) ==
            VH_OK);
    vh_sweep_scope(&scope, vh_line_searcher(&search), &error);
    vh_pattern_free(search.pattern);

    vh_best_topics best = { 0 };
    vh_rank_scope(&scope, VH_STR("kettles of tea 日本"), &best, &error);
    for (size_t i = 0; i < best.topics.count; i++)
        require_safe(vh_lines_at(&best.excerpts, i));
    vh_best_topics_free(&best);
}

static void converse(vh_dialogue *dialogue)
{
    static const char *const replies[] = { "?",   "*...", "* *",    "* /*",         "k",
                                           "q /", "",     "kettel", "k (x) \"a b\"" };
    vh_error error;
    vh_lines words = { 0 };
    for (size_t i = 0; i < ARRAY_LENGTH(replies); i++) {
        vh_linker linker = { { check_line, &(int){ MOST_LINES } }, .resolver.dialogue = dialogue };
        vh_sink sink = { vh_linker_put, &linker };
        if (vh_dialogue_reply(dialogue, vh_str_of(replies[i]), &sink, &error) == VH_NOT_FOUND)
            vh_suggest(dialogue, &words, &error);
        vh_linker_free(&linker);
        vh_complete(dialogue, VH_STR(""), &(size_t){ 0 }, &words, &error);
        require_safe(vh_str_of(vh_dialogue_prompt(dialogue)));
    }
    vh_lines_free(&words);
}

void browse(const char *path)
{
    vh_error error;
    vh_search_list *search_list;
    vh_logicals *logicals = vh_logicals_new(".", NULL);
    vh_search_list_options options = { .main_library = path, .book = { .any_type = true } };
    if (vh_search_list_open(logicals, &options, &deaf_reporter, &search_list, &error) == VH_OK) {
        vh_dialogue *dialogue =
            vh_dialogue_new(search_list, &(vh_dialogue_options){ 40, true, true });
        search_all(dialogue);
        converse(dialogue);
        vh_dialogue_free(dialogue);
    }
    vh_search_list_close(search_list);
    vh_logicals_free(logicals);
}

static void refuse(void *context, const vh_diagnostic *diagnostic)
{
    (void)context;
    require(false, diagnostic->message.text);
}

void require_sound(const char *path)
{
    vh_error error;
    vh_store *store;
    vh_reporter strict = { refuse, NULL };
    REQUIRE(vh_store_open(path, &strict, &store, &error) == VH_OK);
    REQUIRE(vh_store_verify(store, &strict, &error) == VH_OK);
    vh_store_close(store);
}
