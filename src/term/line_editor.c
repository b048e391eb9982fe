#include "term/line_editor.h"

#include "base/array.h"
#include "base/unicode.h"
#include "term/messages.h"
#include "term/print.h"
#include "term/recall.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

struct line_editor {
    line_editor_options options;
    EditLine *line;
    HistoryW *recall;
    FILE *nowhere;
    const wchar_t *keys;  /* fed, and not yet taken by libedit */
    unsigned char result; /* what the private key is to do */
    vh_buffer prompt, text;
};

/* libedit resets or refreshes a line only on the word of a key's function. Callers keep Ctrl-C for
 * themselves, which leaves it free to be that key. */
#define PRIVATE_KEY L"\003"

static const char *const bindings[][2] = {
    { "^B", "ed-prev-history" }, /* as on VMS */
    { "^U", "vi-kill-line-prev" },
    { "^W", "ed-delete-prev-word" },
    { "^V", "ed-unassigned" }, /* quoting would change the terminal's modes */
    { "^J", "ed-ignore" },
    { "^M", "ed-ignore" },
    { "\\e[3~", "ed-delete-next-char" },
};

static line_editor *editor_of(EditLine *line)
{
    void *editor = NULL;
    el_get(line, EL_CLIENTDATA, &editor);
    return editor;
}

static char *give_prompt(EditLine *line)
{
    return (char *)vh_buffer_text(&editor_of(line)->prompt);
}

static int give_key(EditLine *line, wchar_t *key)
{
    line_editor *editor = editor_of(line);
    if (*editor->keys) {
        *key = *editor->keys++;
        return 1;
    }
    if (!editor->options.read_key || !editor->options.read_key(editor->options.context, key))
        *key = PRIVATE_KEY[0];
    return 1;
}

static unsigned char give_result(EditLine *line, wint_t key)
{
    (void)key;
    return editor_of(line)->result;
}

static void request(line_editor *editor, unsigned char result)
{
    editor->result = result;
    line_editor_feed(editor, PRIVATE_KEY);
    editor->result = CC_NORM;
}

static void configure(line_editor *editor)
{
    EditLine *line = editor->line;
    el_set(line, EL_CLIENTDATA, editor);
    el_set(line, EL_PROMPT, give_prompt);
    el_set(line, EL_EDITOR, "emacs");
    el_wset(line, EL_GETCFN, give_key);
    if (editor->recall)
        el_wset(line, EL_HIST, history_w, editor->recall);
    for (size_t i = 0; i < ARRAY_LENGTH(bindings); i++)
        el_set(line, EL_BIND, bindings[i][0], bindings[i][1], NULL);

    /* The incremental search draws a prompt of its own, and a user's vi mode needs Esc. */
    if (editor->options.visible)
        el_source(line, NULL);
    else
        el_set(line, EL_BIND, "^R", "ed-search-prev-history", NULL);

    el_wset(line, EL_ADDFN, L"vmshelp-private", L"For the use of vmshelp", give_result);
    el_set(line, EL_BIND, "^C", "vmshelp-private", NULL);
    if (editor->options.visible)
        el_set(line, EL_BIND, "-a", "^C", "vmshelp-private", NULL);
    el_set(line, EL_EDITMODE, 1);
    el_set(line, EL_UNBUFFERED, 1);
}

static bool open_parts(line_editor *editor)
{
    editor->nowhere = fopen("/dev/null", "w");
    if (!editor->nowhere)
        return false;
    fcntl(fileno(editor->nowhere), F_SETFD, FD_CLOEXEC);
    if (editor->options.recalls)
        editor->recall = recall_load();

    /* libedit edits only if the descriptors are a terminal, but it writes to the streams. */
    FILE *output = editor->options.visible ? stdout : editor->nowhere;
    editor->line = el_init_fd("vmshelp", stdin, output, editor->nowhere, STDIN_FILENO,
                              STDOUT_FILENO, STDERR_FILENO);
    return editor->line != NULL;
}

vh_status line_editor_new(const line_editor_options *options, line_editor **out, vh_error *error)
{
    *out = NULL;
    line_editor *editor = calloc(1, sizeof *editor);
    if (!editor)
        return vh_fail_memory(error);
    editor->options = *options;
    editor->keys = L"";
    if (!open_parts(editor)) {
        int cause = errno;
        line_editor_free(editor);
        return vh_fail_system(error, cause, MSG_NO_TERMINAL);
    }
    configure(editor);
    *out = editor;
    return VH_OK;
}

void line_editor_free(line_editor *editor)
{
    if (!editor)
        return;
    if (editor->line)
        el_end(editor->line);
    if (editor->recall)
        history_wend(editor->recall);
    if (editor->nowhere)
        fclose(editor->nowhere);
    vh_buffer_free(&editor->prompt);
    vh_buffer_free(&editor->text);
    free(editor);
}

void line_editor_start(line_editor *editor, const char *prompt)
{
    vh_buffer_clear(&editor->prompt);
    vh_utf8_export(&editor->prompt, vh_str_of(prompt), use_locale());
    request(editor, CC_FATAL);
}

void line_editor_feed(line_editor *editor, const wchar_t *keys)
{
    /* Each call takes a key, or one that libedit had put back, unless the terminal has gone. */
    enum { MOST_IDLE_CALLS = 1024 };
    int count;
    editor->keys = keys;
    for (int calls = 0; *editor->keys && calls < MOST_IDLE_CALLS; calls++)
        el_wgets(editor->line, &count);
    editor->keys = L"";
    if (editor->options.visible)
        fflush(stdout);
}

bool line_editor_press(line_editor *editor, key_press key)
{
    /* libedit knows these spellings whatever the terminal is. */
    static const struct {
        int code;
        const wchar_t *keys;
    } editing_keys[] = {
        { K_UP, L"\033[A" },      { K_DOWN, L"\033[B" },     { K_RIGHT, L"\033[C" },
        { K_LEFT, L"\033[D" },    { K_HOME, L"\033[H" },     { K_END, L"\033[F" },
        { K_DELETE, L"\033[3~" }, { K_WORD_LEFT, L"\033b" }, { K_WORD_RIGHT, L"\033f" },
        { K_ALT_LEFT, L"\033b" }, { K_ALT_RIGHT, L"\033f" },
    };
    if (key.code == K_PASTE) {
        line_editor_replace(editor, VH_STR(""), key.text);
        return true;
    }
    const wchar_t escaped[] = { K_ESCAPE, (wchar_t)key.code, 0 };
    const wchar_t *keys = NULL;
    if (key.code > 0)
        keys = key.alt ? escaped : escaped + 1;
    for (size_t i = 0; i < ARRAY_LENGTH(editing_keys); i++)
        if (editing_keys[i].code == key.code)
            keys = editing_keys[i].keys;
    if (keys)
        line_editor_feed(editor, keys);
    return keys != NULL;
}

void line_editor_replace(line_editor *editor, vh_str old, vh_str text)
{
    int characters = 0;
    for (; old.length; characters++)
        vh_utf8_next(&old);
    el_deletestr(editor->line, characters);
    while (text.length) {
        wchar_t character[] = { (wchar_t)vh_utf8_next(&text), 0 };
        el_winsertstr(editor->line, character);
    }
    request(editor, CC_REFRESH);
}

typed_line line_editor_line(line_editor *editor)
{
    const LineInfoW *line = el_wline(editor->line);
    size_t cursor = 0;
    vh_buffer_clear(&editor->text);
    for (const wchar_t *at = line->buffer; at < line->lastchar; at++) {
        vh_utf8_add(&editor->text, (uint32_t)*at);
        if (at < line->cursor)
            cursor = editor->text.length;
    }
    return (typed_line){ vh_buffer_str(&editor->text), cursor };
}

bool line_editor_is_empty(line_editor *editor)
{
    const LineInfoW *line = el_wline(editor->line);
    return line->lastchar == line->buffer;
}

bool line_editor_in_quotes(line_editor *editor)
{
    const LineInfoW *line = el_wline(editor->line);
    bool quoted = false;
    for (const wchar_t *at = line->buffer; at < line->cursor; at++)
        quoted ^= *at == L'"';
    return quoted;
}

void line_editor_remember(line_editor *editor)
{
    if (!editor->recall || vh_str_trim(line_editor_line(editor).text).length == 0)
        return;
    const LineInfoW *line = el_wline(editor->line);
    size_t length = (size_t)(line->lastchar - line->buffer);
    wchar_t *reply = calloc(length + 1, sizeof *reply);
    if (reply)
        recall_add(editor->recall, wmemcpy(reply, line->buffer, length));
    free(reply);
}

void line_editor_step_aside(line_editor *editor)
{
    const LineInfoW *line = el_wline(editor->line);
    int distance = (int)(line->lastchar - line->cursor);
    el_cursor(editor->line, distance);
    request(editor, CC_CURSOR);
    el_cursor(editor->line, -distance);
}

void line_editor_show(line_editor *editor)
{
    el_resize(editor->line);
    el_set(editor->line, EL_REFRESH);
}

void line_editor_clear_screen(line_editor *editor)
{
    el_set(editor->line, EL_ECHOTC, "cl", NULL);
}
