/* archive_help.h - the libraries and help sources inside an archive, at any depth. */
#ifndef HELP_ARCHIVE_HELP_H
#define HELP_ARCHIVE_HELP_H

#include "archive/walk.h"
#include "base/map.h"

/* A member counts if its type is .HLB, .HLP, .HELP or .RNH and its content is help of any kind. In
 * each archive they come in that order, so that FOO.HLB is found before what it was made from. */
typedef struct {
    bool starts_only; /* the caller sets it if the start of a large member is enough */
    vh_buffer path;   /* of the member that was last given or failed; empty for an archive */

    /* The rest is private. */
    vh_archive_walk walk;
    uint64_t total_size;
} vh_archive_help;

/* Close it whatever the result. */
vh_status vh_archive_help_open(vh_archive_help *help, vh_file_source *archive, vh_error *error);
void vh_archive_help_close(vh_archive_help *help);

/* Gives the next member for the caller to release, or NULL at the end. After a failure the caller
 * may go on. The reporter hears of damage to an archive that was got past. */
vh_status vh_archive_help_next(vh_archive_help *help, const vh_reporter *reporter,
                               vh_file_source **out, vh_error *error);

/* Chooses a book's name that is not among those taken, and adds it to them. It is the shortest end
 * of the path that will do: FOO, then FOO.HLP, then OLD/FOO.HLP. The caller frees it. NULL if
 * memory ran out. */
char *vh_distinct_book_name(vh_map *taken, const char *path);

#endif
