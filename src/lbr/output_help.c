/* output_help.c - LBR$OUTPUT_HELP: a native help session, with the program's routines for I/O. */
#include "base/diagnostic.h"
#include "lbr/arguments.h"
#include "lbr/condition.h"

#include <hlpdef.h>
#include <stdlib.h>
#include <string.h>
#include <vmshelp/session.h>

enum {
    DEFAULT_FLAGS = HLP$M_PROMPT | HLP$M_PROCESS | HLP$M_GROUP | HLP$M_SYSTEM,
    REPLY_SIZE = 512,
    HELP_OPENIN_SHOWN = STS$M_INHIB_MSG | 0x76109A,
};

typedef uint32_t output_routine(lbr_descriptor *line);
typedef uint32_t input_routine(lbr_descriptor *reply, lbr_descriptor *prompt, void *length);

typedef struct {
    output_routine *output;
    input_routine *input; /* NULL for no prompting */
    vh_session *session;
    vh_buffer text;    /* the line or the prompt that the program is being given */
    lbr_status answer; /* to the last line */
} conversation;

static unsigned session_flags(uint32_t flags)
{
    return (flags & HLP$M_PROCESS ? VH_SESSION_PROCESS_LIBRARIES : 0U) |
           (flags & HLP$M_GROUP ? VH_SESSION_GROUP_LIBRARIES : 0U) |
           (flags & HLP$M_SYSTEM ? VH_SESSION_SYSTEM_LIBRARIES : 0U) |
           (flags & HLP$M_LIBLIST ? VH_SESSION_LIST_LIBRARIES : 0U) |
           (flags & HLP$M_HELP ? VH_SESSION_INSTRUCTIONS : 0U);
}

static lbr_status send_line(conversation *talk, vh_str text)
{
    lbr_descriptor line = lbr_describe_copy(&talk->text, text);
    return talk->text.failed ? LIB$_INSVIRMEM : talk->output(&line);
}

static int put_line(void *context, const char *text, size_t length)
{
    conversation *talk = context;
    talk->answer = send_line(talk, (vh_str){ text, length });
    return !lbr_ok(talk->answer);
}

/* VMS would signal the message. Here the output routine is the only way to the user. */
static lbr_status show_error(conversation *talk, const vh_error *error)
{
    vh_diagnostic diagnostic = { .message = *error };
    diagnostic.message.severity = 'E';
    vh_buffer lines = { 0 };
    vh_add_diagnostic(&lines, "HELP", &diagnostic);
    lbr_status answer = lines.failed ? LIB$_INSVIRMEM : SS$_NORMAL;
    for (vh_str rest = vh_buffer_str(&lines); rest.length > 0 && lbr_ok(answer);)
        answer = send_line(talk, vh_str_split(&rest, "\n"));
    vh_buffer_free(&lines);
    return answer;
}

/* A success means that the dialogue goes on, as it does past a damaged topic. */
static lbr_status after_display(conversation *talk, vh_status status, const vh_error *error)
{
    if (status == VH_OK || status == VH_NOT_FOUND)
        return SS$_NORMAL;
    lbr_status condition = status == VH_STOPPED ? SS$_NORMAL : lbr_read_condition(status, error);
    if (condition == LIB$_INSVIRMEM)
        return condition;
    lbr_status answer = status == VH_STOPPED ? talk->answer : show_error(talk, error);
    if (answer != LBR$_ENDTOPIC)
        LBR_TRY(answer);
    return talk->input ? SS$_NORMAL : condition;
}

/* Input routines store the length in 16 bits, in 32, in the descriptor, or not at all. */
static lbr_status ask(conversation *talk, const char *question, char reply[REPLY_SIZE + 1])
{
    vh_buffer_clear(&talk->text);
    vh_buffer_printf(&talk->text, "\r\n%s", question);
    lbr_descriptor prompt = lbr_describe(&talk->text);
    if (talk->text.failed)
        return LIB$_INSVIRMEM;

    memset(reply, ' ', REPLY_SIZE);
    lbr_descriptor buffer = { REPLY_SIZE, DSC$K_DTYPE_T, DSC$K_CLASS_S, reply };
    lbr_cell length = lbr_cell_of(0);
    length.word = REPLY_SIZE; /* so a 16-bit store replaces all of it, in either byte order */
    lbr_status status = talk->input(&buffer, &prompt, &length);
    if (!lbr_ok(status))
        return status == RMS$_EOF ? status : LBR$_USRINPERR;

    size_t stated = length.value <= REPLY_SIZE ? length.value : length.word;
    vh_str text = vh_str_head(lbr_get_bytes(&buffer), vh_min(stated, REPLY_SIZE));
    memmove(reply, text.data, text.length);
    reply[text.length] = '\0';
    return SS$_NORMAL;
}

static lbr_status converse(conversation *talk, const char *request)
{
    vh_error error;
    vh_status status = vh_session_start(talk->session, request, put_line, talk, &error);
    LBR_TRY(after_display(talk, status, &error));

    const char *prompt;
    while (talk->input && (prompt = vh_session_prompt(talk->session))) {
        char reply[REPLY_SIZE + 1];
        lbr_status asked = ask(talk, prompt, reply);
        if (!lbr_ok(asked))
            return asked == RMS$_EOF ? SS$_NORMAL : asked;
        status = vh_session_reply(talk->session, reply, put_line, talk, &error);
        LBR_TRY(after_display(talk, status, &error));
    }
    return SS$_NORMAL;
}

static lbr_status open_session(conversation *talk, const char *library, uint32_t flags)
{
    vh_error error;
    vh_status status =
        vh_session_open(library[0] ? library : NULL, session_flags(flags), &talk->session, &error);
    if (status == VH_OK)
        return SS$_NORMAL;
    if (status == VH_NOT_FOUND && !library[0])
        return LBR$_NOHLPLIBS;
    if (lbr_read_condition(status, &error) == LIB$_INSVIRMEM)
        return LIB$_INSVIRMEM;
    show_error(talk, &error);
    return HELP_OPENIN_SHOWN;
}

LBR_ROUTINE(lbr$output_help, LBR$OUTPUT_HELP, output_routine *output, const void *output_width,
            const lbr_descriptor *line, const lbr_descriptor *library_name, const void *help_flags,
            input_routine *input)
{
    uint32_t flags = help_flags ? lbr_get_longword(help_flags) : DEFAULT_FLAGS;
    if (!output)
        return LBR$_ILLOUTROU;
    if (flags & HLP$M_PROMPT && !input)
        return LBR$_ILLINROU;
    unsigned width;
    LBR_TRY(lbr_get_width(output_width, &width));

    conversation talk = { .output = output, .input = flags & HLP$M_PROMPT ? input : NULL };
    char *library = vh_str_copy(lbr_get_words(library_name));
    char *request = vh_str_copy(lbr_get_words(line));
    lbr_status status = library && request ? open_session(&talk, library, flags) : LIB$_INSVIRMEM;
    if (lbr_ok(status)) {
        vh_session_set_width(talk.session, width);
        status = converse(&talk, request);
    }
    vh_session_close(talk.session);
    vh_buffer_free(&talk.text);
    free(library), free(request);
    return status;
}
