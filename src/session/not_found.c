#include "session/not_found.h"

#include "base/file.h"
#include "base/styled.h"
#include "base/unicode.h"
#include "help/suggest.h"
#include "session/key_table.h"
#include "session/messages.h"
#include "term/tty.h"

#include <stdlib.h>
#include <string.h>

enum { INDENT = 2, GAP = 2, MOST_LINKS = 16, MOST_BEST = 3, SEARCH_MILLISECONDS = 500 };

#define WORDS_FOR_LEAVING "q :q quit exit bye"

static vh_status load_first(void *context, const vh_book_module *module, vh_error *error)
{
    vh_place *place = context;
    VH_TRY(vh_book_load(place->book, module, &place->topic, error));
    return VH_STOPPED;
}

/* The first level-1 topic that the word abbreviates, in any library. */
static vh_place find_top_level(vh_search_list *search_list, vh_str word)
{
    vh_buffer prefix = { 0 };
    vh_place place = { 0 };
    vh_error ignored;
    vh_utf8_add_upper(&prefix, word);
    for (size_t cursor = 0;
         !place.topic && (place.book = vh_search_list_next(search_list, &cursor));)
        vh_book_walk(place.book, vh_buffer_str(&prefix), load_first, &place, &ignored);
    vh_buffer_free(&prefix);
    return place;
}

/* man would take anything else for an option, a file or a pattern. */
static bool could_name_manual(vh_str word)
{
    return word.length > 0 && vh_is_ascii(word) && vh_is_alphanumeric(word.data[0]) &&
           vh_str_find(word, "/*%?") == word.length;
}

static bool has_manual(const char *name)
{
    return program_succeeds((const char *const[]){ "man", "-w", name, NULL });
}

/* Habit makes VMS users type in upper case. */
static void find_manual(not_found_help *not_found, vh_book *manuals, vh_str request)
{
    vh_str word = vh_str_head(request, vh_str_find(request, " \t"));
    char *name = could_name_manual(word) ? vh_str_copy(word) : NULL;
    if (!name)
        return;
    if (!vh_has_lower_case(word))
        for (char *c = name; *c; c++)
            *c = vh_lower(*c);
    if (manuals && vh_book_has_page(manuals, word))
        not_found->manual_reply = vh_str_copy(request);
    if (not_found->manual_reply || has_manual(name))
        not_found->manual = name;
    else
        free(name);
}

static bool is_in_page(const vh_topic *topic, vh_str name)
{
    return topic && vh_book_has_pages(topic->tree->book) &&
           vh_str_equal_folded(topic->tree->topics.items->title, name);
}

static void find_file(not_found_help *not_found, vh_str word)
{
    if (vh_path_type(word).length <= 1 || vh_str_find(word, "@/*%") < word.length)
        return;
    not_found->file = vh_str_copy(word);
    not_found->nearest_file = vh_filespec_nearest(word);
}

/* A sentence may reach a manual page only because its first word, such as "list", has one. So the
 * libraries are searched as well, unless the manual was asked. */
static vh_status add_places(vh_sweep *sweep, const vh_dialogue *dialogue, vh_error *error)
{
    vh_place shown = vh_dialogue_shown(dialogue);
    vh_book *asked = vh_dialogue_book_asked(dialogue);
    if (shown.topic && vh_book_has_pages(shown.book))
        VH_TRY(
            vh_sweep_add(sweep, (vh_place){ shown.book, shown.topic->tree->topics.items }, error));
    if (vh_book_has_pages(asked))
        return VH_OK;
    VH_TRY(vh_sweep_add(sweep, (vh_place){ asked, NULL }, error));
    return vh_sweep_add_books(sweep, vh_dialogue_search_list(dialogue), asked, error);
}

/* "Sorry" must come at once, so in vast libraries this covers only what there is time for. A
 * failure just ends the search. */
static void find_best(not_found_help *not_found, vh_dialogue *dialogue)
{
    vh_error ignored;
    vh_ranking *ranking;
    vh_place shown = vh_dialogue_shown(dialogue);
    not_found->found = (vh_place){ shown.book, vh_topic_hold(shown.topic) };
    if (vh_ranking_new(vh_dialogue_words(dialogue), false, &ranking, &ignored) == VH_OK) {
        vh_sweep sweep = { .searcher = vh_ranking_searcher(ranking) };
        add_places(&sweep, dialogue, &ignored);
        vh_sweep_for(&sweep, SEARCH_MILLISECONDS, &ignored);
        vh_ranking_best(ranking, MOST_BEST + (shown.topic ? shown.topic->depth : 0),
                        &not_found->best, &ignored);
        vh_sweep_free(&sweep);
    }
    vh_ranking_free(ranking);
}

void not_found_gather_topics(not_found_help *not_found, vh_dialogue *dialogue)
{
    vh_error ignored; /* "Sorry" is the answer, and stands without advice */
    not_found_clear(not_found);
    if (vh_suggest(dialogue, &not_found->nearest, &ignored) != VH_OK)
        vh_lines_clear(&not_found->nearest);
    find_best(not_found, dialogue);
}

void not_found_gather(not_found_help *not_found, vh_dialogue *dialogue, vh_str request)
{
    not_found_gather_topics(not_found, dialogue);
    vh_str rest = vh_str_trim(request);
    vh_str word = vh_str_split(&rest, " \t");
    if (word.length == 0)
        return;
    vh_book *manuals = vh_dialogue_manuals(dialogue);
    vh_search_list *search_list = vh_dialogue_search_list(dialogue);
    vh_place top_level = find_top_level(search_list, word);
    const vh_topic *context = vh_dialogue_context(dialogue).topic;
    const vh_topic *found = vh_dialogue_shown(dialogue).topic;
    bool word_is_unknown = !found || (context && found->depth <= context->depth);
    if (vh_str_equal_folded(word, VH_STR("man"))) /* typed as in a shell */
        find_manual(not_found, manuals, vh_str_trim_start(rest));
    else if (word_is_unknown && !top_level.topic && vh_is_among(word, WORDS_FOR_LEAVING))
        not_found->wants_out = true;
    else if (word_is_unknown && !top_level.topic && !is_in_page(found, word))
        find_manual(not_found, manuals, vh_str_trim(request));
    if (!found && !not_found->manual)
        find_file(not_found, word);
    if (!found && vh_search_list_missing(search_list))
        not_found->missing = strdup(vh_search_list_missing(search_list));
    if (word_is_unknown && context)
        not_found->top_level = top_level;
    else
        vh_topic_release(top_level.topic);
}

typedef struct {
    const vh_sink *sink;
    vh_buffer text;
    vh_link links[MOST_LINKS];
    size_t link_count;
} row;

static void add_link(row *out, vh_str name, vh_place place)
{
    vh_buffer_repeat(&out->text, ' ', GAP);
    out->links[out->link_count++] =
        (vh_link){ out->text.length, name.length, place.book, .topic = place.topic };
    vh_buffer_add(&out->text, name);
}

static void end_row(row *out)
{
    vh_line line = {
        .kind = VH_LINE_LIST,
        .indent = out->text.length ? INDENT : 0,
        .text = vh_buffer_str(&out->text),
        .links = out->links,
        .link_count = out->text.failed ? 0 : out->link_count,
        .module_line = SIZE_MAX,
    };
    out->sink->put(out->sink->context, &line);
    vh_buffer_clear(&out->text);
    out->link_count = 0;
}

static void end_piece(row *out)
{
    if (out->text.length == 0)
        return;
    end_row(out);
    end_row(out);
}

static void add_nearest(row *out, const vh_lines *nearest, unsigned width)
{
    for (size_t i = 0; i < vh_min(vh_lines_count(nearest), MOST_LINKS); i++) {
        vh_str reply = vh_lines_at(nearest, i);
        if (i == 0)
            vh_buffer_add_text(&out->text, SAY_NEAREST);
        if (INDENT + vh_utf8_width(vh_buffer_str(&out->text)) + GAP + vh_utf8_width(reply) >= width)
            end_row(out);
        add_link(out, reply, (vh_place){ 0 });
    }
}

/* Appends as many whole characters as fit in the columns, with dots if there are more. */
static void add_within(vh_buffer *out, vh_str text, size_t columns)
{
    vh_str dots = vh_utf8_width(text) > columns ? VH_STR("...") : VH_STR("");
    if (columns >= dots.length) {
        vh_buffer_add(out, vh_utf8_within(text, columns - dots.length));
        vh_buffer_add(out, dots);
    }
}

/* "Sorry" stands under the headings of the part of the path that was found. Those topics have the
 * request's first words, of course, but are no answer. */
static bool is_in_headings(const vh_topic *topic, const vh_topic *found)
{
    for (; found; found = found->parent)
        if (found->tree->book == topic->tree->book &&
            vh_rfa_equal(found->tree->rfa, topic->tree->rfa) && found->line == topic->line)
            return true;
    return false;
}

static void add_best(row *out, const not_found_help *not_found, unsigned width)
{
    const vh_best_topics *best = &not_found->best;
    vh_buffer path = { 0 };
    for (size_t i = 0, count = 0; i < best->topics.count && count < MOST_BEST; i++) {
        const vh_topic *topic = best->topics.items[i];
        vh_str excerpt = vh_lines_at(&best->excerpts, i);
        if (is_in_headings(topic, not_found->found.topic))
            continue;
        if (count++ == 0)
            vh_buffer_add_text(&out->text, SAY_BEST);
        end_row(out);
        vh_buffer_clear(&path);
        vh_add_found_path(&path, topic, not_found->found.book);
        add_link(out, vh_buffer_str(&path), (vh_place){ topic->tree->book, topic });
        vh_buffer_add_text(&out->text, excerpt.length > 0 ? ": " : "");
        size_t used = INDENT + vh_utf8_width(vh_buffer_str(&out->text)) + 1;
        add_within(&out->text, excerpt, width - vh_min(used, width));
    }
    vh_buffer_free(&path);
}

/* A file's name may hold any bytes, and a line only printable UTF-8. */
static void add_files(row *out, const not_found_help *not_found)
{
    vh_buffer name = { 0 };
    if (not_found->nearest_file) {
        vh_buffer_add_char(&name, '@');
        vh_add_printable(&name, vh_str_of(not_found->nearest_file));
        vh_buffer_add_text(&out->text, SAY_FILE);
        add_link(out, vh_buffer_str(&name), (vh_place){ 0 });
    } else if (not_found->file) {
        vh_add_printable(&name, vh_str_of(not_found->file));
        vh_buffer_printf(&out->text, SAY_NO_FILE, vh_buffer_text(&name));
    }
    end_piece(out);
    vh_buffer_clear(&name);
    vh_add_printable(&name, vh_str_of(not_found->missing));
    if (not_found->missing)
        vh_buffer_printf(&out->text, SAY_MISSING_LIBRARY, vh_buffer_text(&name));
    end_piece(out);
    vh_buffer_free(&name);
}

void not_found_show(const not_found_help *not_found, unsigned width, const vh_sink *sink)
{
    row out = { .sink = sink };
    add_files(&out, not_found);
    if (not_found->top_level.topic) {
        vh_buffer_add_text(&out.text, SAY_TOP_LEVEL);
        add_link(&out, not_found->top_level.topic->title, not_found->top_level);
        end_piece(&out);
    }
    add_nearest(&out, &not_found->nearest, width);
    end_piece(&out);
    add_best(&out, not_found, width);
    end_piece(&out);
    if (not_found->manual)
        vh_buffer_printf(&out.text, SAY_MANUAL, not_found->manual, KEY_FOR(ACTION_OPEN_MANUAL));
    if (not_found->wants_out)
        vh_buffer_printf(&out.text, SAY_HOW_TO_LEAVE, KEY_FOR(ACTION_LEAVE));
    end_piece(&out);
    vh_buffer_free(&out.text);
}

bool not_found_go_to_manual(const not_found_help *not_found, vh_dialogue *dialogue,
                            vh_buffer *reply)
{
    if (!not_found->manual_reply)
        return false;
    vh_dialogue_move(dialogue, (vh_place){ vh_dialogue_manuals(dialogue), NULL });
    vh_buffer_add_text(reply, not_found->manual_reply);
    return true;
}

vh_status not_found_run_man(const not_found_help *not_found, vh_error *error)
{
    return tty_run("man", (const char *const[]){ "man", not_found->manual, NULL }, error);
}

void not_found_clear(not_found_help *not_found)
{
    vh_lines_free(&not_found->nearest);
    vh_topic_release(not_found->top_level.topic);
    vh_best_topics_free(&not_found->best);
    vh_topic_release(not_found->found.topic);
    free(not_found->manual);
    free(not_found->manual_reply);
    free(not_found->file);
    free(not_found->nearest_file);
    free(not_found->missing);
    *not_found = (not_found_help){ 0 };
}
