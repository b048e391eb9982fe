#include <vmshelp/session.h>

#include "api/call.h"
#include "base/encoding.h"
#include "base/limits.h"
#include "help/search/rank.h"

#include <stdlib.h>

enum {
    KNOWN_FLAGS = VH_SESSION_USER_LIBRARIES | VH_SESSION_LIST_LIBRARIES | VH_SESSION_INSTRUCTIONS
};

_Static_assert(VH_SESSION_PROCESS_LIBRARIES == 1 << VH_PROCESS_TABLE &&
                   VH_SESSION_GROUP_LIBRARIES == 1 << VH_GROUP_TABLE &&
                   VH_SESSION_SYSTEM_LIBRARIES == 1 << VH_SYSTEM_TABLE,
               "these flags are passed through as they are");

struct vh_session {
    vh_logicals *logicals;
    vh_search_list *search_list;
    vh_dialogue_options options;
    vh_dialogue *dialogue; /* NULL until one is started */
};

vh_status vh_session_open(const char *library, unsigned flags, vh_session **out, vh_error *error)
{
    error = OR_DISCARD(error);
    REQUIRE(out, error);
    *out = NULL;
    if (flags & ~(unsigned)KNOWN_FLAGS)
        return vh_fail(error, MSG_UNKNOWN_FLAGS, flags);
    vh_session *session = calloc(1, sizeof *session);
    if (!session)
        return vh_fail_memory(error);

    session->options = (vh_dialogue_options){
        .width = VH_DEFAULT_WIDTH,
        .instructions = flags & VH_SESSION_INSTRUCTIONS,
        .list_libraries = flags & VH_SESSION_LIST_LIBRARIES,
    };
    vh_search_list_options search_list = { .main_library = library,
                                           .tables = flags & VH_ALL_TABLES };
    session->logicals = vh_logicals_new(NULL, NULL);
    vh_status status = session->logicals ? vh_search_list_open(session->logicals, &search_list,
                                                               NULL, &session->search_list, error)
                                         : vh_fail_memory(error);
    if (status == VH_OK)
        *out = session;
    else
        vh_session_close(session);
    return status;
}

void vh_session_close(vh_session *session)
{
    if (!session)
        return;
    vh_dialogue_free(session->dialogue);
    vh_search_list_close(session->search_list);
    vh_logicals_free(session->logicals);
    free(session);
}

void vh_session_set_width(vh_session *session, unsigned width)
{
    if (session)
        session->options.width = width ? (unsigned)vh_min(width, VH_MAX_WIDTH) : VH_DEFAULT_WIDTH;
}

static bool is_prompting(const vh_session *session)
{
    return session->dialogue && !vh_dialogue_finished(session->dialogue);
}

const char *vh_session_prompt(vh_session *session)
{
    return session && is_prompting(session) ? vh_dialogue_prompt(session->dialogue) : NULL;
}

typedef struct {
    vh_caller visitor;
    vh_status status; /* of the last line */
    vh_error error;
} line_relay;

static bool relay_line(void *context, const vh_line *line)
{
    line_relay *relay = context;
    relay->status = vh_caller_visit(&relay->visitor, line->indent, line->text, &relay->error);
    return relay->status == VH_OK;
}

typedef vh_status dialogue_step(vh_dialogue *, vh_str words, const vh_sink *, vh_error *);

static vh_status take_step(vh_session *session, dialogue_step *step, const char *typed,
                           vh_caller visitor, vh_error *error)
{
    vh_str rest = vh_str_of(typed);
    vh_buffer words = { 0 };
    vh_add_decoded(&words, vh_str_split(&rest, "\r\n"));
    *vh_dialogue_settings(session->dialogue) = session->options;

    line_relay relay = { .visitor = visitor };
    vh_sink sink = { relay_line, &relay };
    vh_status status = vh_buffer_status(&words, error);
    if (status == VH_OK)
        status = step(session->dialogue, vh_buffer_str(&words), &sink, error);
    if (relay.status != VH_OK) {
        status = relay.status;
        *error = relay.error;
    }
    vh_buffer_free(&relay.visitor.text);
    vh_buffer_free(&words);
    return status;
}

vh_status vh_session_start(vh_session *session, const char *words, vh_text_visitor *visit,
                           void *context, vh_error *error)
{
    error = OR_DISCARD(error);
    REQUIRE(session && visit, error);
    vh_dialogue_free(session->dialogue);
    session->dialogue = vh_dialogue_new(session->search_list, &session->options);
    if (!session->dialogue)
        return vh_fail_memory(error);
    vh_caller visitor = { .visit = visit, .context = context };
    return take_step(session, vh_dialogue_start, words, visitor, error);
}

vh_status vh_session_reply(vh_session *session, const char *reply, vh_text_visitor *visit,
                           void *context, vh_error *error)
{
    error = OR_DISCARD(error);
    REQUIRE(session && visit, error);
    if (!is_prompting(session))
        return vh_fail(error, MSG_NO_DIALOGUE);
    vh_caller visitor = { .visit = visit, .context = context };
    return take_step(session, vh_dialogue_reply, reply, visitor, error);
}

/* The strings lie in one buffer, each with its NUL. */
static vh_status visit_found(const vh_topic *topic, vh_str excerpt, vh_found_visitor *visit,
                             void *context, vh_error *error)
{
    enum { LONGEST_PATH = VH_MAX_KEY_LEVEL + 2 };
    const char *library = vh_book_name(topic->tree->book);
    vh_buffer strings = { 0 };
    size_t starts[LONGEST_PATH], count = 0;
    vh_buffer_add(&strings, excerpt);
    for (const vh_topic *key = topic; key; key = vh_topic_listed_under(key)) {
        vh_buffer_add_char(&strings, '\0');
        starts[count++] = strings.length;
        vh_buffer_add(&strings, key->title);
    }
    const char *text = vh_buffer_text(&strings), *path[LONGEST_PATH];
    vh_status status = vh_buffer_status(&strings, error);
    for (size_t i = 0; i < count && status == VH_OK; i++)
        path[i] = text + starts[count - 1 - i];
    vh_found_topic found = { path, count, library, text };
    if (status == VH_OK && visit(context, &found) != 0)
        status = vh_fail(error, MSG_STOPPED);
    vh_buffer_free(&strings);
    return status;
}

static vh_status rank(vh_session *session, const char *question, const char *words,
                      vh_best_topics *best, vh_error *error)
{
    vh_buffer asked = { 0 }, request = { 0 };
    vh_add_decoded(&asked, vh_str_of(question));
    vh_add_decoded(&request, vh_str_trim(vh_str_of(words)));
    vh_scope scope = { vh_dialogue_new(session->search_list, &session->options),
                       .request = vh_buffer_str(&request) };
    vh_status status = scope.dialogue && !asked.failed && !request.failed
                           ? vh_rank_scope(&scope, vh_buffer_str(&asked), best, error)
                           : vh_fail_memory(error);
    vh_dialogue_free(scope.dialogue);
    vh_buffer_free(&asked);
    vh_buffer_free(&request);
    return status;
}

vh_status vh_session_apropos(vh_session *session, const char *question, const char *words,
                             vh_found_visitor *visit, void *context, vh_error *error)
{
    error = OR_DISCARD(error);
    REQUIRE(session && question && visit, error);
    vh_best_topics best = { 0 };
    vh_status status = rank(session, question, words, &best, error);
    if (status == VH_OK && best.topics.count == 0)
        status = vh_fail(error, MSG_NO_ANSWER, question);
    for (size_t i = 0; i < best.topics.count && status == VH_OK; i++)
        status = visit_found(best.topics.items[i], vh_lines_at(&best.excerpts, i), visit, context,
                             error);
    vh_best_topics_free(&best);
    return status;
}
