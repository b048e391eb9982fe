#include <vmshelp/session.h>

#include "api/call.h"
#include "base/encoding.h"
#include "base/limits.h"
#include "help/dialogue.h"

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
