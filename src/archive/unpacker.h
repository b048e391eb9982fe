/* unpacker.h - libarchive, reading the members of an archive in turn from a file source.
 *
 * libarchive is loaded on first use, and is never let start another program. */
#ifndef ARCHIVE_UNPACKER_H
#define ARCHIVE_UNPACKER_H

#include "archive/archive_kind.h"

typedef struct vh_unpacker vh_unpacker;

typedef enum {
    VH_UNPACK_ZIP,
    VH_UNPACK_TAR, /* compressed or not; a compressed file that is no tar file is one member */
} vh_unpack_format;

/* True if a file starts as one that a known program has compressed. */
bool vh_is_compressed(vh_str start);

/* Lists an archive by reading all of it. Sets its `state` to an unpacker for vh_unpack_listed(). */
vh_status vh_unpack_list(vh_archive *archive, vh_unpack_format format, vh_archive_test *is_archive,
                         vh_error *error);

/* Reads a member that vh_unpack_list() found. Going back costs a new start from the beginning. */
vh_status vh_unpack_listed(vh_archive *archive, const vh_member *member, size_t most,
                           vh_buffer *out, vh_error *error);

/* Reads the member of a ZIP file whose `place` is the offset of its header. */
vh_status vh_unpack_at_offset(vh_archive *archive, const vh_member *member, size_t most,
                              vh_buffer *out, vh_error *error);

/* Frees a vh_unpacker. Accepts NULL. */
void vh_unpacker_free(void *state);

#endif
