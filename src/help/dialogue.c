#include "help/dialogue.h"

#include "help/answer.h"
#include "help/layout.h"
#include "help/messages.h"

#include <stdlib.h>

struct vh_dialogue {
    vh_search_list *search_list;
    vh_dialogue_options options;
    vh_book *home;               /* where empty replies lead; NULL if there is no main library */
    vh_book *manuals, *fallback; /* the fallback is the manuals, or NULL */
    vh_held_match now, shown;
    bool is_finished;
    vh_buffer prompt, words;

    /* What the last display answered, so that it can be made again. */
    struct {
        vh_held_match from;
        vh_request request;
        bool may_apologise;
    } last;
};

vh_dialogue *vh_dialogue_new(vh_search_list *search_list, const vh_dialogue_options *options)
{
    vh_dialogue *dialogue = malloc(sizeof *dialogue);
    vh_held_match top = { .book = vh_search_list_first(search_list) };
    if (dialogue)
        *dialogue = (vh_dialogue){ search_list, *options,     vh_search_list_main(search_list),
                                   .now = top,  .shown = top, .last = { .from = top } };
    return dialogue;
}

void vh_dialogue_free(vh_dialogue *dialogue)
{
    if (!dialogue)
        return;
    vh_topic_release(dialogue->now.match.topic);
    vh_topic_release(dialogue->shown.match.topic);
    vh_topic_release(dialogue->last.from.match.topic);
    vh_request_free(&dialogue->last.request);
    vh_buffer_free(&dialogue->prompt);
    vh_buffer_free(&dialogue->words);
    free(dialogue);
}

vh_dialogue_options *vh_dialogue_settings(vh_dialogue *dialogue)
{
    return &dialogue->options;
}

static void fit_pages(const vh_dialogue *dialogue)
{
    if (dialogue->manuals)
        vh_book_set_width(dialogue->manuals, dialogue->options.width);
}

void vh_dialogue_set_manuals(vh_dialogue *dialogue, vh_book *manuals, bool falls_back)
{
    dialogue->manuals = manuals;
    dialogue->fallback = falls_back ? manuals : NULL;
    fit_pages(dialogue);
}

vh_book *vh_dialogue_manuals(const vh_dialogue *dialogue)
{
    return dialogue->manuals;
}

void vh_dialogue_set_home(vh_dialogue *dialogue, vh_book *book)
{
    dialogue->home = book;
    vh_dialogue_move(dialogue, (vh_place){ book, NULL });
}

vh_search_list *vh_dialogue_search_list(const vh_dialogue *dialogue)
{
    return dialogue->search_list;
}

bool vh_dialogue_finished(const vh_dialogue *dialogue)
{
    return dialogue->is_finished;
}

vh_str vh_dialogue_words(const vh_dialogue *dialogue)
{
    return vh_buffer_str(&dialogue->words);
}

vh_place vh_dialogue_context(const vh_dialogue *dialogue)
{
    return (vh_place){ dialogue->now.book, dialogue->now.match.topic };
}

vh_place vh_dialogue_shown(const vh_dialogue *dialogue)
{
    return (vh_place){ dialogue->shown.book, dialogue->shown.match.topic };
}

vh_book *vh_dialogue_book_asked(const vh_dialogue *dialogue)
{
    return dialogue->last.from.book;
}

const char *vh_dialogue_prompt(vh_dialogue *dialogue)
{
    vh_buffer *prompt = &dialogue->prompt;
    vh_buffer_clear(prompt);
    if (dialogue->now.book != vh_search_list_main(dialogue->search_list))
        vh_buffer_printf(prompt, "@%s ", vh_book_name(dialogue->now.book));
    if (dialogue->now.match.topic)
        vh_add_headings(prompt, &dialogue->now.match);
    vh_buffer_add_text(prompt, dialogue->now.match.topic ? " Subtopic? " : "Topic? ");
    return vh_buffer_text(prompt);
}

/* The same spelling of the headings, at another topic. */
static vh_held_match moved_to(vh_held_match position, const vh_topic *topic)
{
    position.match.topic = topic;
    position.match.under = topic && topic->is_qualifier ? vh_topic_listed_under(topic) : topic;
    return position;
}

static vh_held_match position_of(vh_place place)
{
    return moved_to((vh_held_match){ .book = place.book }, place.topic);
}

/* Brings a position up to date with a book that has been reloaded. */
static vh_status freshen(vh_held_match *position, vh_error *error)
{
    const vh_topic *topic = NULL;
    if (position->match.topic)
        VH_TRY(vh_topic_after_reload(position->match.topic, &topic, error));
    if (topic != position->match.topic)
        vh_held_match_set(position, moved_to(*position, topic));
    vh_topic_release(topic);
    return VH_OK;
}

static bool is_empty(const vh_request *request)
{
    return vh_lines_count(&request->words) == 0 && !request->subtree;
}

static vh_status answer_last(vh_dialogue *dialogue, const vh_sink *sink, bool moves,
                             vh_error *error)
{
    fit_pages(dialogue);
    VH_TRY(freshen(&dialogue->last.from, error));
    vh_answer answer = { dialogue->search_list, dialogue->options, sink,
                         .from = dialogue->last.from, .fallback = dialogue->fallback };
    vh_status status = is_empty(&dialogue->last.request)
                           ? vh_answer_place(&answer, dialogue->last.may_apologise, error)
                           : vh_answer_request(&answer, &dialogue->last.request, error);
    vh_held_match_set(&dialogue->shown, answer.shown.book ? answer.shown : answer.from);
    if (moves)
        vh_held_match_set(&dialogue->now, answer.next);
    vh_answer_free(&answer);
    vh_buffer_clear(&dialogue->words);
    vh_request_add_words(&dialogue->words, &dialogue->last.request,
                         vh_book_has_pages(dialogue->shown.book));
    return dialogue->words.failed ? vh_fail_memory(error) : status;
}

/* The type is given, since a folder called "man" is common and is no library. */
static vh_book *find_whole_name(vh_search_list *search_list, vh_str name)
{
    vh_book *book = vh_search_list_named(search_list, name);
    if (book)
        return book;
    char *file = vh_format("%.*s%s", VH_STR_ARG(name), vh_library_defaults.type);
    book = vh_search_list_find(search_list, vh_str_of(file));
    free(file);
    return book;
}

vh_book *vh_dialogue_find_book(vh_dialogue *dialogue, vh_str name)
{
    if (!dialogue->manuals || !vh_book_is_named(dialogue->manuals, name))
        return vh_search_list_find(dialogue->search_list, name);
    vh_book *own =
        dialogue->home == dialogue->manuals ? NULL : find_whole_name(dialogue->search_list, name);
    return own ? own : dialogue->manuals;
}

/* "@file" counts only as the first word, and only at the top. If it names no library, it stays. */
static vh_held_match take_library(vh_dialogue *dialogue, vh_str *text)
{
    vh_str rest = vh_str_trim_start(*text);
    if (dialogue->now.match.topic || !vh_str_starts(rest, VH_STR("@")))
        return dialogue->now;
    vh_book *book = vh_dialogue_find_book(dialogue, vh_str_from(vh_str_split(&rest, " \t"), 1));
    if (!book)
        return dialogue->now;
    *text = rest;
    return (vh_held_match){ .book = book };
}

vh_place vh_dialogue_origin(vh_dialogue *dialogue, vh_str *reply)
{
    vh_held_match from = take_library(dialogue, reply);
    return (vh_place){ from.book, from.match.topic };
}

static vh_status remember(vh_dialogue *dialogue, vh_held_match from, vh_str words, vh_error *error)
{
    vh_held_match_set(&dialogue->last.from, from);
    return vh_request_parse(&dialogue->last.request, words, error);
}

vh_status vh_dialogue_start(vh_dialogue *dialogue, vh_str request, const vh_sink *sink,
                            vh_error *error)
{
    dialogue->is_finished = false;
    dialogue->last.may_apologise = true;
    vh_held_match from = take_library(dialogue, &request);
    VH_TRY(remember(dialogue, from, request, error));
    return answer_last(dialogue, sink, true, error);
}

static void climb(vh_dialogue *dialogue)
{
    vh_held_match now = dialogue->now;
    dialogue->is_finished = !now.match.topic && (!dialogue->home || now.book == dialogue->home);
    if (now.match.topic)
        vh_held_match_set(&dialogue->now, moved_to(now, now.match.topic->parent));
    else if (dialogue->home)
        dialogue->now.book = dialogue->home;
}

/* A question mark asks for the context's display again, unless it is a page's option "-?". */
static bool asks_again(vh_dialogue *dialogue, vh_str reply)
{
    vh_str words = reply;
    if (vh_str_ends(reply, VH_STR("-?")))
        return !vh_book_has_pages(take_library(dialogue, &words).book);
    return vh_str_ends(reply, VH_STR("?"));
}

vh_status vh_dialogue_reply(vh_dialogue *dialogue, vh_str reply, const vh_sink *sink,
                            vh_error *error)
{
    reply = vh_str_trim(reply);
    if (reply.length == 0) {
        climb(dialogue);
        return VH_OK;
    }
    return vh_dialogue_start(dialogue, asks_again(dialogue, reply) ? VH_STR("") : reply, sink,
                             error);
}

vh_status vh_dialogue_visit(vh_dialogue *dialogue, vh_place place, const vh_sink *sink,
                            vh_error *error)
{
    dialogue->is_finished = dialogue->last.may_apologise = false;
    VH_TRY(remember(dialogue, position_of(place), VH_STR(""), error));
    vh_status status = answer_last(dialogue, sink, false, error);
    const vh_topic *topic = dialogue->last.from.match.topic;
    if (topic && vh_book_has_pages(place.book))
        topic = vh_prompt_in_page(topic);
    else if (topic && !vh_topic_has_children(topic))
        topic = vh_topic_listed_under(topic);
    vh_held_match_set(&dialogue->now, position_of((vh_place){ place.book, topic }));
    return status;
}

void vh_dialogue_move(vh_dialogue *dialogue, vh_place context)
{
    dialogue->is_finished = false;
    vh_held_match_set(&dialogue->now, position_of(context));
}

vh_status vh_dialogue_repeat(vh_dialogue *dialogue, const vh_sink *sink, vh_error *error)
{
    VH_TRY(freshen(&dialogue->now, error));
    return answer_last(dialogue, sink, false, error);
}

typedef struct {
    vh_place_visitor *visit;
    void *context;
} place_walk;

static vh_status visit_place(void *context, const vh_match *match, vh_error *error)
{
    const place_walk *walk = context;
    return walk->visit(walk->context, (vh_place){ match->topic->tree->book, match->topic }, error);
}

vh_status vh_dialogue_select(vh_dialogue *dialogue, vh_str request, vh_place_visitor *visit,
                             void *context, vh_error *error)
{
    fit_pages(dialogue);
    vh_answer answer = { dialogue->search_list, dialogue->options,
                         .from = take_library(dialogue, &request), .fallback = dialogue->fallback };
    vh_request words = { 0 };
    vh_status status = vh_request_parse(&words, request, error);
    if (status == VH_OK && vh_lines_count(&words.words) == 0) {
        vh_place place = { answer.from.book, answer.from.match.topic };
        status = place.topic ? VH_OK : vh_book_check_whole(place.book, error);
        if (status == VH_OK)
            status = visit(context, place, error);
    } else if (status == VH_OK) {
        status =
            vh_answer_select(&answer, &words, visit_place, &(place_walk){ visit, context }, error);
        if (status == VH_NOT_FOUND && !answer.shown.book)
            vh_fail(error, MSG_NO_DOCUMENTATION, VH_STR_ARG(vh_str_trim(request)));
    }
    vh_request_free(&words);
    vh_answer_free(&answer);
    return status;
}
