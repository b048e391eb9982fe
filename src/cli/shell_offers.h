/* shell_offers.h - a half-typed command line, and the answer that vmshelp --complete gives to it.
 *
 * A line that makes no sense, or names a library that will not open, just has no completions. */
#ifndef CLI_SHELL_OFFERS_H
#define CLI_SHELL_OFFERS_H

#include "base/buffer.h"
#include "cmdline/command.h"
#include "logicals/logicals.h"

typedef struct {
    vh_logicals *logicals;
    cli_command command;      /* the line without the word */
    size_t parameters_before; /* how many of its parameters come before the word */
    vh_str word;              /* in UTF-8 */
    bool is_value;            /* the word has turned out to end in an option's value */

    vh_buffer offers;  /* a line for each */
    bool wants_file;   /* if there are no offers, the word is a file name... */
    size_t file_start; /* ...from this byte on */
} completion;

/* Offers the word with a name in place of its bytes from `start` on. The summary may be NULL. */
void add_offer(completion *job, size_t start, vh_str name, const char *summary);

/* Like add_offer(), but only if the name begins with the bytes that it would replace, in any case.
 */
void offer_if_begun(completion *job, size_t start, vh_str name, const char *summary);

void offer_files(completion *job, size_t start);

/* Where the last item begins, in a list such as "(A,B" that starts at that byte of the word. */
size_t start_of_last_item(const completion *job, size_t start);

/* Completes a word that starts with a dash. */
void offer_gnu_options(completion *job);

/* Completes the qualifiers from the slash at `start` on. */
void offer_dcl_qualifiers(completion *job, size_t start);

/* Completes an option's value, from `start` on. */
void offer_values(completion *job, qualifier_id id, size_t start);

/* The option that would take the word after this one as its value, or Q_COUNT. */
qualifier_id option_awaiting_value(cli_mode mode, vh_str word);

/* These three offer the names that only a library or a table knows. */
void offer_topics(completion *job);
void offer_library_keys(completion *job, unsigned index, size_t start);
void offer_logical_names(completion *job);

#endif
