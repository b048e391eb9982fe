#include "cli/shell_offers.h"

#include "base/styled.h"
#include "cli/manual_job.h"
#include "help/suggest.h"
#include "logicals/filespec.h"

#include <stdlib.h>

/* The word is completed as the end of a reply that starts with the topic words before it. */
static void offer_replies(completion *job, const help_job *help, vh_error *error)
{
    vh_buffer reply = { 0 };
    vh_buffer_add(&reply, help->request);
    vh_buffer_add_text(&reply, reply.length > 0 ? " " : "");
    size_t word_start = reply.length;
    vh_buffer_add(&reply, job->word);

    vh_lines names = { 0 };
    size_t start = 0;
    if (vh_complete(help->dialogue, vh_buffer_str(&reply), &start, &names, error) == VH_OK &&
        start >= word_start) {
        for (size_t i = 0; i < vh_lines_count(&names); i++)
            add_offer(job, start - word_start, vh_lines_at(&names, i), NULL);
    }
    vh_lines_free(&names);
    vh_buffer_free(&reply);
}

void offer_topics(completion *job)
{
    cli_command up_to_word = job->command;
    up_to_word.parameters.count = job->parameters_before;
    help_job help;
    vh_book *manuals = NULL;
    vh_error ignored;
    if (help_job_open(&help, &up_to_word, job->logicals, NULL, &ignored) == VH_OK &&
        attach_manuals(&help, &manuals, &ignored) == VH_OK) {
        /* The answer goes to a pipe, but the command will be run at a terminal. */
        vh_dialogue_set_manuals(help.dialogue, manuals, command_allows(&up_to_word, Q_MANUALS));
        offer_replies(job, &help, &ignored);
    }
    help_job_close(&help);
    vh_book_close(manuals);
}

typedef struct {
    completion *job;
    size_t start;
    vh_buffer name;
} key_walk;

static vh_status offer_key(void *context, const vh_entry *entry, vh_error *error)
{
    key_walk *walk = context;
    vh_buffer_clear(&walk->name);
    vh_add_printable(&walk->name, entry->key);
    offer_if_begun(walk->job, walk->start, vh_buffer_str(&walk->name), NULL);
    return vh_buffer_status(&walk->name, error);
}

static const char *library_file_type(const cli_command *command)
{
    if (command_has(command, Q_HELP))
        return ".hlb";
    if (command_has(command, Q_TEXT))
        return ".tlb";
    return command_has(command, Q_MACRO) ? ".mlb" : ".olb";
}

void offer_library_keys(completion *job, unsigned index, size_t start)
{
    if (job->command.parameters.count == 0)
        return;
    const char *spec = job->command.parameters.items[0].text;
    vh_file_defaults defaults = { .type = library_file_type(&job->command) };
    key_walk walk = { .job = job, .start = start };
    char *path = NULL;
    vh_store *store = NULL;
    vh_error ignored;
    if (vh_filespec_find(job->logicals, spec, &defaults, &path, &ignored) == VH_OK &&
        vh_store_open(path, NULL, &store, &ignored) == VH_OK &&
        index < vh_store_header(store)->index_count)
        vh_store_walk(store, index, VH_STR(""), offer_key, &walk, &ignored);
    vh_store_close(store);
    vh_buffer_free(&walk.name);
    free(path);
}

static bool table_counts(const cli_command *command, vh_table table)
{
    if (command_has(command, Q_SYSTEM))
        return table == VH_SYSTEM_TABLE;
    if (command_has(command, Q_GROUP))
        return table == VH_GROUP_TABLE;
    return table == VH_PROCESS_TABLE || command_has(command, Q_SHOW_LOGICAL);
}

void offer_logical_names(completion *job)
{
    vh_buffer name = { 0 };
    for (vh_table table = 0; table < VH_TABLE_COUNT; table++) {
        size_t count = 0;
        const vh_definition *definitions = vh_logicals_stored(job->logicals, table, &count);
        for (size_t i = 0; i < count && table_counts(&job->command, table); i++) {
            vh_buffer_clear(&name);
            vh_add_printable(&name, vh_str_of(definitions[i].name));
            offer_if_begun(job, 0, vh_buffer_str(&name), NULL);
        }
    }
    vh_buffer_free(&name);
}
