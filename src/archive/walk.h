/* walk.h - go through the wanted members of an archive, and of the archives inside it. */
#ifndef ARCHIVE_WALK_H
#define ARCHIVE_WALK_H

#include "archive/archive.h"
#include "base/limits.h"

/* An archive's own members come first, by their type and then in the archive's order. The archives
 * inside it come after them, so a caller that stops early has not paid for finding those. Only the
 * newest version of a name counts. */
typedef struct {
    vh_archive *archive; /* the one that the walk is in; NULL at the end */

    /* The rest is private. */
    const char *const *types;
    size_t last_round, depth;
    struct vh_walk_position {
        size_t round, next;
    } positions[VH_MAX_ARCHIVE_DEPTH];
} vh_archive_walk;

/* `types` are those of the wanted members, such as ".hlb", and end with NULL. */
vh_status vh_archive_walk_open(vh_archive_walk *walk, vh_file_source *file,
                               const char *const *types, vh_error *error);
void vh_archive_walk_close(vh_archive_walk *walk);

/* Gives the next wanted member of walk->archive, or NULL at the end. The reporter hears of damage
 * that an archive got past. A failure is about one archive inside, and the walk can go on; but it
 * ends once a limit for the whole archive has been exceeded. */
vh_status vh_archive_walk_next(vh_archive_walk *walk, const vh_reporter *reporter,
                               const vh_member **out, vh_error *error);

#endif
