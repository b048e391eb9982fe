#include "term/tty.h"

#include "base/array.h"
#include "term/messages.h"
#include "term/print.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

extern char **environ;

enum { SIGNAL_STATUS = 128 };

/* When several signals are waiting, the earliest in this table is reported first. */
static const struct {
    int number;
    tty_event event;
} signals[] = {
    { SIGTERM, TTY_END },     { SIGHUP, TTY_END },       { SIGQUIT, TTY_END },
    { SIGTSTP, TTY_STOP },    { SIGCONT, TTY_CONTINUE }, { SIGINT, TTY_INTERRUPT },
    { SIGWINCH, TTY_RESIZE },
};

enum { SIGNAL_COUNT = ARRAY_LENGTH(signals) };

static volatile sig_atomic_t caught[SIGNAL_COUNT];
static struct sigaction earlier_actions[SIGNAL_COUNT];
static int wake_pipe[2]; /* ends a poll() that began just after a signal came */
static struct termios original_modes;
static const char *reports_on = "", *reports_off = "";
static bool is_taken, gone;

static size_t slot_of(int number)
{
    size_t slot = 0;
    while (signals[slot].number != number)
        slot++;
    return slot;
}

static void note_signal(int number)
{
    int saved = errno;
    caught[slot_of(number)] = 1;
    ssize_t written = write(wake_pipe[1], "", 1);
    (void)written; /* a full pipe wakes the reader just as well */
    errno = saved;
}

static void catch_signal(size_t slot)
{
    /* Only a fatal signal may cut a write to the terminal short. */
    struct sigaction action = { .sa_flags = signals[slot].event == TTY_END ? 0 : SA_RESTART };
    action.sa_handler = note_signal;
    sigemptyset(&action.sa_mask);
    if (earlier_actions[slot].sa_handler != SIG_IGN)
        sigaction(signals[slot].number, &action, NULL);
}

static void uncatch_signal(size_t slot)
{
    sigaction(signals[slot].number, &earlier_actions[slot], NULL);
}

static int fatal_signal(void)
{
    for (size_t slot = 0; slot < SIGNAL_COUNT; slot++)
        if (caught[slot] && signals[slot].event == TTY_END)
            return signals[slot].number;
    return 0;
}

vh_status tty_open(vh_error *error)
{
    if (tcgetattr(STDIN_FILENO, &original_modes) != 0 || pipe(wake_pipe) != 0)
        return vh_fail_system(error, errno, MSG_NO_TERMINAL);
    for (size_t i = 0; i < ARRAY_LENGTH(wake_pipe); i++) {
        fcntl(wake_pipe[i], F_SETFD, FD_CLOEXEC);
        fcntl(wake_pipe[i], F_SETFL, O_NONBLOCK);
    }
    for (size_t slot = 0; slot < SIGNAL_COUNT; slot++) {
        sigaction(signals[slot].number, NULL, &earlier_actions[slot]);
        catch_signal(slot);
    }
    use_locale();
    return VH_OK;
}

void tty_close(void)
{
    tty_release();
    for (size_t slot = 0; slot < SIGNAL_COUNT; slot++)
        uncatch_signal(slot);
    close(wake_pipe[0]);
    close(wake_pipe[1]);
    if (fatal_signal())
        raise(fatal_signal());
}

/* Flow control is left as the user has it, since a real VT terminal depends on it. */
static void set_key_modes(bool interruptible)
{
    struct termios modes;
    if (tcgetattr(STDIN_FILENO, &modes) != 0)
        return;
    modes.c_iflag &= ~(tcflag_t)(ICRNL | INLCR);
    modes.c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN | ISIG);
    modes.c_lflag |= interruptible ? ISIG : 0;
    modes.c_cc[VINTR] = original_modes.c_cc[VINTR];
    modes.c_cc[VSUSP] = _POSIX_VDISABLE;
    modes.c_cc[VMIN] = 1;
    modes.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

void tty_set_reports(const char *on, const char *off)
{
    reports_on = on;
    reports_off = off;
}

/* The sequence bypasses stdout, where a failure would count as the loss of the program's output. */
void tty_send(const char *sequence)
{
    fflush(stdout);
    ssize_t written = write(STDOUT_FILENO, sequence, strlen(sequence));
    (void)written; /* tty_wait() will find that the terminal has gone */
}

void tty_take(void)
{
    set_key_modes(false);
    tty_send(reports_on);
    is_taken = true;
}

void tty_allow_interrupt(bool allow)
{
    set_key_modes(allow);
}

void tty_release(void)
{
    tty_send(is_taken ? reports_off : "");
    is_taken = false;
    tcsetattr(STDIN_FILENO, TCSANOW, &original_modes);
}

static bool take_signal(size_t slot)
{
    if (!caught[slot])
        return false;
    caught[slot] = 0;
    return true;
}

bool tty_interrupted(void)
{
    return take_signal(slot_of(SIGINT)) || fatal_signal();
}

/* Takes the most urgent signal that is waiting. Gives TTY_TIMEOUT if there is none. */
static tty_event signal_event(void)
{
    if (gone || fatal_signal())
        return TTY_END;
    for (size_t slot = 0; slot < SIGNAL_COUNT; slot++)
        if (signals[slot].event != TTY_END && take_signal(slot))
            return signals[slot].event;
    return TTY_TIMEOUT;
}

/* A terminal that has hung up is always ready, and never has anything. */
static bool has_input(void)
{
    int waiting = 0;
    return ioctl(STDIN_FILENO, FIONREAD, &waiting) == 0 && waiting > 0;
}

tty_event tty_wait(int other, int milliseconds)
{
    for (;;) {
        tty_event event = signal_event();
        if (event != TTY_TIMEOUT)
            return event;

        struct pollfd wake = { wake_pipe[0], POLLIN, 0 };
        struct pollfd ready[] = { wake, { STDIN_FILENO, POLLIN, 0 }, { other, POLLIN, 0 } };
        int count = poll(ready, ARRAY_LENGTH(ready), milliseconds);
        char note;
        if (count == 0)
            return TTY_TIMEOUT;
        if (count < 0)
            gone = errno != EINTR;
        else if (ready[0].revents)
            gone = read(wake.fd, &note, 1) == 0;
        else if (!ready[1].revents)
            return TTY_OTHER_INPUT;
        else if (has_input())
            return TTY_INPUT;
        else
            gone = true;
    }
}

bool tty_read_byte(int milliseconds, char *out)
{
    struct pollfd input = { STDIN_FILENO, POLLIN, 0 };
    int ready;
    do
        ready = poll(&input, 1, milliseconds);
    while (ready < 0 && errno == EINTR && !fatal_signal());
    return ready > 0 && has_input() && read(STDIN_FILENO, out, 1) == 1;
}

void tty_request_stop(void)
{
    kill(0, SIGTSTP);
}

void tty_stop(void)
{
    tty_release();
    uncatch_signal(slot_of(SIGTSTP));
    raise(SIGTSTP);
    catch_signal(slot_of(SIGTSTP));
    take_signal(slot_of(SIGCONT));
}

/* Waits for a child, passing any fatal signal on to it, and gives its status as a shell would. */
static int wait_for(pid_t child)
{
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
        take_signal(slot_of(SIGQUIT)); /* typed at the child */
        if (fatal_signal())
            kill(child, fatal_signal());
    }
    return WIFSIGNALED(status) ? SIGNAL_STATUS + WTERMSIG(status) : WEXITSTATUS(status);
}

vh_status tty_run(const char *name, const char *const argv[], vh_error *error)
{
    pid_t child;
    tty_release();
    uncatch_signal(slot_of(SIGTSTP)); /* when the child is suspended, so is the whole job */
    int failure = posix_spawnp(&child, argv[0], NULL, NULL, (char *const *)argv, environ);
    int status = failure ? 0 : wait_for(child);
    catch_signal(slot_of(SIGTSTP));
    take_signal(slot_of(SIGINT)); /* Ctrl-C and Ctrl-\ were meant for the child */
    take_signal(slot_of(SIGQUIT));
    take_signal(slot_of(SIGCONT));
    if (failure)
        return vh_fail_system(error, failure, MSG_CANNOT_RUN, name);
    return status == 0 ? VH_OK : vh_fail(error, MSG_RUN_FAILED, name, status);
}

bool program_succeeds(const char *const argv[])
{
    posix_spawn_file_actions_t files;
    if (posix_spawn_file_actions_init(&files) != 0)
        return false;
    int failure = 0;
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO && !failure; fd++)
        failure = posix_spawn_file_actions_addopen(&files, fd, "/dev/null", O_RDWR, 0);
    pid_t child = 0;
    if (!failure)
        failure = posix_spawnp(&child, argv[0], &files, NULL, (char *const *)argv, environ);
    posix_spawn_file_actions_destroy(&files);
    return !failure && wait_for(child) == 0;
}
