/* tar.c - a tar file, compressed or not, as an archive. Any other compressed file is an archive of
 * one member. */
#include "archive/unpacker.h"

enum { MAGIC_AT = 257 };

static bool claims_start(vh_str start)
{
    /* The NUL that ends the first member's name tells it from text with these letters by chance. */
    bool is_tar = vh_str_starts(vh_str_from(start, MAGIC_AT), VH_STR("ustar")) &&
                  vh_str_contains(vh_str_head(start, MAGIC_AT), VH_STR("\0"));
    return is_tar || vh_is_compressed(start);
}

/* The oldest form, which the tar programs of VMS write, has no mark. */
static bool claims_file(vh_file_source *file)
{
    return vh_str_equal_folded(vh_path_type(vh_str_of(file->name)), VH_STR(".tar"));
}

static vh_status list_tar(vh_archive *archive, vh_archive_test *is_archive, vh_error *error)
{
    return vh_unpack_list(archive, VH_UNPACK_TAR, is_archive, error);
}

const vh_archive_kind vh_tar_kind = {
    .claims_start = claims_start,
    .claims_file = claims_file,
    .list = list_tar,
    .read = vh_unpack_listed,
    .close = vh_unpacker_free,
};
