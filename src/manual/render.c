/* render.c - run "man -l FILE", without a shell. Since man gets a file that is known to be a page,
 * nothing that the user typed reaches it. */
#include "manual/render.h"

#include "base/array.h"
#include "base/file.h"
#include "base/styled.h"
#include "manual/messages.h"
#include "manual/paragraphs.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_MEGABYTES = 64, CHUNK = 64 * 1024, GLANCE_MILLISECONDS = 100, NOT_STARTED = 127 };

/* What man's environment has in place of the user's own settings. NULL removes a name. Lines are so
 * long that nearly every paragraph is one line, to be filled later at the reader's width. */
static const struct {
    const char *name, *value;
} settings[] = {
    { "MANWIDTH", "1000" }, { "MANOPT", "--nh --nj" }, { "MAN_KEEP_FORMATTING", "1" },
    { "MANPAGER", "cat" },  { "PAGER", "cat" },        { "MANROFFOPT", NULL },
    { "MANROFFSEQ", NULL }, { "LC_ALL", "C.UTF-8" },   { "LANGUAGE", NULL },
};

enum { OUTPUT, COMPLAINTS, STREAM_COUNT };

typedef struct {
    const char *path;
    pid_t process;
    struct pollfd streams[STREAM_COUNT];
    vh_buffer *texts[STREAM_COUNT];
} man_run;

/* A page may include another by a path from the top of its tree, so man starts there. */
static _Noreturn void become_man(const char *path, const int ends[STREAM_COUNT])
{
    for (size_t i = 0; i < ARRAY_LENGTH(settings); i++) {
        if (settings[i].value)
            setenv(settings[i].name, settings[i].value, 1);
        else
            unsetenv(settings[i].name);
    }
    vh_str folder = vh_path_folder(vh_str_of(path));
    char *tree = vh_str_copy(vh_path_folder(vh_str_head(folder, folder.length - 1)));
    int nothing = open("/dev/null", O_RDONLY | O_CLOEXEC);
    if (tree && chdir(tree) == 0 && dup2(nothing, STDIN_FILENO) >= 0 &&
        dup2(ends[OUTPUT], STDOUT_FILENO) >= 0 && dup2(ends[COMPLAINTS], STDERR_FILENO) >= 0)
        execlp("man", "man", "-l", path, (char *)NULL);
    _exit(NOT_STARTED);
}

/* Returns 0 or an errno value. */
static int start(man_run *run)
{
    int write_ends[STREAM_COUNT], failure = 0;
    for (size_t i = 0; i < STREAM_COUNT; i++) {
        int ends[2] = { -1, -1 };
        if (pipe(ends) != 0 || fcntl(ends[0], F_SETFD, FD_CLOEXEC) != 0 ||
            fcntl(ends[1], F_SETFD, FD_CLOEXEC) != 0)
            failure = errno;
        run->streams[i] = (struct pollfd){ .fd = ends[0], .events = POLLIN };
        write_ends[i] = ends[1];
    }
    run->process = failure ? -1 : fork();
    if (run->process == 0)
        become_man(run->path, write_ends);
    if (run->process < 0 && !failure)
        failure = errno;
    for (size_t i = 0; i < STREAM_COUNT; i++)
        if (write_ends[i] >= 0)
            close(write_ends[i]);
    return failure;
}

static void close_stream(struct pollfd *stream)
{
    if (stream->fd >= 0)
        close(stream->fd);
    stream->fd = -1;
}

static vh_status read_stream(man_run *run, size_t which, vh_error *error)
{
    vh_buffer *text = run->texts[which];
    char *room = vh_buffer_room(text, CHUNK);
    if (!room)
        return vh_fail_memory(error);
    ssize_t got = read(run->streams[which].fd, room, CHUNK);
    if (got > 0)
        text->length += (size_t)got;
    else if (got == 0 || errno != EINTR)
        close_stream(&run->streams[which]);
    if (text->length >> 20 >= MOST_MEGABYTES)
        return vh_fail(error, MSG_PAGE_TOO_LONG, MOST_MEGABYTES, run->path);
    return VH_OK;
}

static vh_status collect(man_run *run, const render_watch *watch, vh_error *error)
{
    while (run->streams[OUTPUT].fd >= 0 || run->streams[COMPLAINTS].fd >= 0) {
        int ready = poll(run->streams, STREAM_COUNT, GLANCE_MILLISECONDS);
        if (watch && watch->interrupted())
            return vh_fail(error, MSG_MAN_INTERRUPTED, run->path);
        for (size_t i = 0; i < STREAM_COUNT && ready > 0; i++)
            if (run->streams[i].revents)
                VH_TRY(read_stream(run, i, error));
    }
    return VH_OK;
}

/* Gives man's exit status, or -1 if it was killed. */
static int finish(man_run *run, bool gives_up)
{
    int result = 0;
    for (size_t i = 0; i < STREAM_COUNT; i++)
        close_stream(&run->streams[i]);
    if (run->process > 0 && gives_up)
        kill(run->process, SIGKILL);
    while (run->process > 0 && waitpid(run->process, &result, 0) < 0 && errno == EINTR)
        continue;
    return WIFEXITED(result) ? WEXITSTATUS(result) : -1;
}

static vh_str first_line(vh_str text)
{
    vh_str line = { 0 };
    while (line.length == 0 && text.length > 0)
        line = vh_str_trim(vh_str_split(&text, "\n"));
    return line;
}

/* A page has bold headings, or a header, or at least is longer than any apology. */
static bool is_page(vh_str text)
{
    enum { LONGEST_APOLOGY = 2000 };
    return text.length > LONGEST_APOLOGY || vh_str_find(text, "\b\033") < text.length ||
           is_running_title(first_line(text));
}

static vh_status judge(const man_run *run, int exit_status, vh_error *error)
{
    vh_str output = vh_buffer_str(run->texts[OUTPUT]);
    vh_str reason = first_line(vh_buffer_str(run->texts[COMPLAINTS]));
    if (exit_status == NOT_STARTED && reason.length == 0)
        return vh_fail(error, MSG_NO_MAN);
    if (exit_status == 0 && is_page(output))
        return VH_OK;
    if (reason.length == 0 && !is_page(output))
        reason = first_line(output);
    vh_buffer safe = { 0 };
    vh_add_printable(&safe, reason);
    vh_status status = vh_fail(error, MSG_NOT_FORMATTED, run->path,
                               safe.length ? "; it said: " : "", VH_STR_ARG(safe));
    vh_buffer_free(&safe);
    return status;
}

vh_status render_page(const char *path, const render_watch *watch, vh_buffer *out, vh_error *error)
{
    vh_buffer complaints = { 0 };
    man_run run = { path, .texts = { [OUTPUT] = out, [COMPLAINTS] = &complaints } };
    if (watch)
        watch->waiting(true);
    int failure = start(&run);
    vh_status status =
        failure ? vh_fail_system(error, failure, MSG_NO_MAN) : collect(&run, watch, error);
    int exit_status = finish(&run, status != VH_OK);
    if (watch)
        watch->waiting(false);
    if (status == VH_OK)
        status = judge(&run, exit_status, error);
    vh_buffer_free(&complaints);
    return status;
}
