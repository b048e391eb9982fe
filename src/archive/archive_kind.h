/* archive_kind.h - what a kind of archive must do. Each has a row in the table in archive.c. */
#ifndef ARCHIVE_ARCHIVE_KIND_H
#define ARCHIVE_ARCHIVE_KIND_H

#include "archive/archive.h"

/* True if a file that starts with these bytes is an archive. */
typedef bool vh_archive_test(vh_str start);

typedef struct vh_archive_kind {
    vh_archive_test *claims_start;

    /* Optional: true if a file is of this kind although it does not start so. */
    bool (*claims_file)(vh_file_source *file);

    /* Adds the members with vh_archive_add(), and may set the archive's `state` and `flaw`. A kind
     * that passes each member's first bytes on the way puts them to `is_archive`, which saves
     * reading them again. close() is called whatever the result. */
    vh_status (*list)(vh_archive *archive, vh_archive_test *is_archive, vh_error *error);

    /* Appends the member's bytes as they are stored, but no more than `most` of them. */
    vh_status (*read)(vh_archive *archive, const vh_member *member, size_t most, vh_buffer *out,
                      vh_error *error);

    /* Frees the state, which may be NULL. */
    void (*close)(void *state);
} vh_archive_kind;

extern const vh_archive_kind vh_saveset_kind, vh_zip_kind, vh_tar_kind;

/* Adds a member under a Unix name, which may end in a version, and counts it against the limits.
 * *out is valid until the next addition. It is NULL if the name is that of a folder. */
vh_status vh_archive_add(vh_archive *archive, vh_str name, vh_member **out, vh_error *error);

/* Counts bytes that are about to be expanded against the limit. */
vh_status vh_archive_charge(vh_archive *archive, uint64_t size, vh_error *error);

/* Sets `is_newest` in every member, once all have been added. */
vh_status vh_archive_mark_newest(vh_archive *archive, vh_error *error);

#endif
