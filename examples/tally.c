/* tally - adds up numbers, and has a HELP command of its own. It uses the native interface.
 *
 *     cc tally.c -o tally $(pkg-config --cflags --libs vmshelp)
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <vmshelp/session.h>

/* A source will do, as will a library made from it. */
#ifndef HELP_FILE
#define HELP_FILE "tally.hlp"
#endif

enum { LINE_SIZE = 256 };

static char *ask(const char *prompt, char line[LINE_SIZE])
{
    fputs(prompt, stdout);
    fflush(stdout);
    return fgets(line, LINE_SIZE, stdin);
}

static int print_line(void *stream, const char *text, size_t length)
{
    return fprintf(stream, "%.*s\n", (int)length, text) < 0;
}

static void help(const char *words)
{
    vh_session *session;
    vh_error error;
    char reply[LINE_SIZE];
    vh_status status = vh_session_open(HELP_FILE, 0, &session, &error);
    if (status == VH_OK)
        status = vh_session_start(session, words, print_line, stdout, &error);
    while (status == VH_OK || status == VH_NOT_FOUND) {
        const char *prompt = vh_session_prompt(session);
        if (!prompt || !ask(prompt, reply))
            break;
        status = vh_session_reply(session, reply, print_line, stdout, &error);
    }
    if (status != VH_OK && status != VH_NOT_FOUND)
        fprintf(stderr, "tally: %s\n", error.text);
    vh_session_close(session);
}

int main(void)
{
    double total = 0;
    char line[LINE_SIZE];
    while (ask("TALLY> ", line)) {
        const char *command = strtok(line, " \t\n");
        const char *rest = strtok(NULL, "\n");
        if (!command)
            continue;
        if (strcasecmp(command, "EXIT") == 0)
            break;
        if (strcasecmp(command, "HELP") == 0) {
            help(rest);
            clearerr(stdin); /* Ctrl-D leaves help, not the program */
        } else if (strcasecmp(command, "ADD") == 0 && rest) {
            printf("%g\n", total += strtod(rest, NULL));
        } else {
            puts("Type HELP for the commands.");
        }
    }
    return EXIT_SUCCESS;
}
