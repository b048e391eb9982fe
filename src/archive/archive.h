/* archive.h - a ZIP file, tar file or BACKUP saveset, as a list of members that can be read.
 *
 * Opening an archive lists it, and a member is expanded into memory only when it is asked for.
 * Nothing is ever written. archive_kind.h is where the kinds differ. */
#ifndef ARCHIVE_ARCHIVE_H
#define ARCHIVE_ARCHIVE_H

#include "archive/record_layout.h"
#include "base/array.h"
#include "base/file_source.h"

typedef enum { VH_CONTENT_UNSEEN, VH_CONTENT_ARCHIVE, VH_CONTENT_OTHER } vh_member_content;

typedef struct {
    char *name;       /* such as "DOC/TEA.HLP": printable UTF-8, with no version and no ".." */
    uint32_t version; /* 0 if it has none */
    bool is_newest;   /* of the members that have this name */

    uint64_t size; /* as the archive states it, or 0 where it does not */
    vh_record_layout layout;
    vh_member_content content; /* if listing the archive showed the member's first bytes */
    char *damage;              /* why it cannot be read, if listing the archive showed that */
    uint64_t place;            /* whatever its kind of archive needs to find it again */
} vh_member;

/* What an archive and all those inside it have used of the limits in limits.h. */
typedef struct {
    size_t members, name_bytes;
    uint64_t expanded;
    bool is_exceeded;
} vh_archive_usage;

/* Its fields are for reading only. */
typedef struct vh_archive {
    vh_file_source *file;
    VH_ARRAY(vh_member) members; /* in the archive's order, without folders and links */

    /* Damage that listing got past. The text is empty if there was none, and the status is VH_OK if
     * the damage cost nothing. */
    vh_error flaw;

    struct vh_archive *outer; /* the archive that this one is a member of, or NULL */
    vh_archive_usage *usage;  /* that of the outermost archive */
    const char *const *wanted_types;

    /* The rest is private. */
    const struct vh_archive_kind *kind;
    void *state;
    vh_archive_usage own_usage;
} vh_archive;

/* True if a file starts as an archive does. 512 bytes are enough to tell. */
bool vh_starts_as_archive(vh_str start);

/* True if the file is an archive, or a program that has one at its end. */
bool vh_is_archive(vh_file_source *file);

/* Lists an archive, and holds the file. Listing takes more care to find damage in members of the
 * wanted types, which may be NULL. */
vh_status vh_archive_open(vh_file_source *file, const char *const *wanted_types, vh_archive **out,
                          vh_error *error);

/* Opens a member that is itself an archive. The outer one must outlive it. */
vh_status vh_archive_enter(vh_archive *archive, const vh_member *member, vh_archive **out,
                           vh_error *error);

/* Closes one archive, and gives the one that it is a member of, or NULL. */
vh_archive *vh_archive_close(vh_archive *archive);

/* Closes an archive and all that it is inside. Accepts NULL. */
void vh_archive_close_all(vh_archive *archive);

/* The member that a name means, or NULL. Case counts only between names that are otherwise alike.
 * A version such as ";3" picks that one if it is there, and otherwise the newest is meant. */
const vh_member *vh_archive_find(const vh_archive *archive, vh_str name);

/* True if the member's name has one of the types, such as ".hlb", in any case. The list ends with
 * NULL, or is NULL. */
bool vh_member_has_type(const vh_member *member, const char *const *types);

/* Expands a member into memory. The source is named by its whole path, and outlives the archive. */
vh_status vh_archive_read(vh_archive *archive, const vh_member *member, vh_file_source **out,
                          vh_error *error);

/* Like vh_archive_read(), but a member of `most` bytes or more is cut to that size. */
vh_status vh_archive_read_start(vh_archive *archive, const vh_member *member, size_t most,
                                vh_file_source **out, vh_error *error);

#endif
