/* session.h - the "Topic?" dialogue, for a program's own help command. See vh_session_open(3).
 *
 * The session does no terminal I/O: it takes replies, and gives lines and prompts in UTF-8.
 * Every `error` may be NULL. A handle is for one thread at a time; different handles share
 * nothing. */
#ifndef VMSHELP_SESSION_H
#define VMSHELP_SESSION_H

#include <vmshelp/error.h>
#include <vmshelp/text.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct vh_session vh_session;

/* Flags for vh_session_open(). PROCESS, GROUP and SYSTEM enable that table's HLP$LIBRARY names. */
enum {
    VH_SESSION_PROCESS_LIBRARIES = 1,
    VH_SESSION_GROUP_LIBRARIES = 2,
    VH_SESSION_SYSTEM_LIBRARIES = 4,
    VH_SESSION_USER_LIBRARIES = 7, /* those of all three tables */
    VH_SESSION_LIST_LIBRARIES = 8, /* name those libraries below the list of topics */
    VH_SESSION_INSTRUCTIONS = 16   /* show the topic HELP above the list of topics */
};

/* `library` names a help library or a .HLP source; NULL leaves only the user libraries. On success
 * the caller closes *out; on failure *out is NULL. */
vh_status vh_session_open(const char *library, unsigned flags, vh_session **out, vh_error *error);

/* Accepts NULL. */
void vh_session_close(vh_session *session);

/* The columns that lists of topics may fill. 0 means the default, 80. */
void vh_session_set_width(vh_session *session, unsigned width);

/* Begins a dialogue at the top, and visits the lines of help on `words`. With no words they are
 * the list of topics. VH_NOT_FOUND follows a "Sorry" display. The visitor must not use the session.
 * Whatever the result, the dialogue can go on. */
vh_status vh_session_start(vh_session *session, const char *words, vh_text_visitor *visit,
                           void *context, vh_error *error);

/* Such as "COPY Subtopic? ", valid until the session is next used. NULL if no dialogue has been
 * started, or the user has left it. */
const char *vh_session_prompt(vh_session *session);

/* Takes an answer to the prompt, and visits lines as vh_session_start() does. A line end after the
 * answer is ignored. */
vh_status vh_session_reply(vh_session *session, const char *reply, vh_text_visitor *visit,
                           void *context, vh_error *error);

/* One answer of vh_session_apropos(). Its strings are UTF-8. Later releases may add members. */
typedef struct {
    const char *const *path; /* the topic's keys, from level 1 down */
    size_t path_length;
    const char *library; /* its name, as "@name" takes it */
    const char *excerpt; /* a sentence from the topic's text */
} vh_found_topic;

/* The topic is valid during the call. Return 0 to go on; anything else ends the search, with the
 * status VH_STOPPED. */
typedef int vh_found_visitor(void *context, const vh_found_topic *topic);

/* Visits the 20 topics that best answer a question, the best first. It searches beneath the topic
 * that `words` name, or for NULL all the session's libraries. VH_NOT_FOUND if no topic has any word
 * of the question. A dialogue that is going on is not disturbed. */
vh_status vh_session_apropos(vh_session *session, const char *question, const char *words,
                             vh_found_visitor *visit, void *context, vh_error *error);

#ifdef __cplusplus
}
#endif

#endif
