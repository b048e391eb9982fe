#include "archive/unpacker.h"

#include "archive/messages.h"
#include "base/lazy_library.h"

#include <archive.h>
#include <archive_entry.h>
#include <stdlib.h>

/* clang-format off */
#define ARCHIVE_FUNCTIONS(F)                                                                       \
    F(archive_read_new) F(archive_read_open2) F(archive_read_next_header) F(archive_read_data)     \
    F(archive_read_free) F(archive_error_string) F(archive_format) F(archive_filter_bytes)         \
    F(archive_read_support_format_zip_streamable) F(archive_read_support_format_tar)               \
    F(archive_read_support_format_raw)                                                             \
    F(archive_read_support_filter_gzip) F(archive_read_support_filter_bzip2)                       \
    F(archive_read_support_filter_xz) F(archive_read_support_filter_zstd)                          \
    F(archive_read_support_filter_lzip) F(archive_read_support_filter_lz4)                         \
    F(archive_read_support_filter_compress)                                                        \
    F(archive_entry_pathname) F(archive_entry_pathname_utf8) F(archive_entry_filetype)             \
    F(archive_entry_hardlink) F(archive_entry_size)
/* clang-format on */
VH_LAZY_LIBRARY(lib, ARCHIVE_FUNCTIONS, "libarchive13", "libarchive.so.13", "libarchive.13.dylib",
                "libarchive.so");

/* Reads start small, since libarchive expands all that it is given, and a caller may want little.
 */
enum { FIRST_READ = 1024, LARGEST_READ = 64 * 1024 };

typedef struct {
    const char *magic, *program;
    int (**enable)(struct archive *);
} compression;

static const compression compressions[] = {
    { "\x1F\x8B\x08", "gzip", &lib.archive_read_support_filter_gzip },
    { "\x1F\x9D", "compress", &lib.archive_read_support_filter_compress },
    { "BZh", "bzip2", &lib.archive_read_support_filter_bzip2 },
    { "\xFD\x37zXZ", "xz", &lib.archive_read_support_filter_xz },
    { "\x28\xB5\x2F\xFD", "zstd", &lib.archive_read_support_filter_zstd },
    { "LZIP\x01", "lzip", &lib.archive_read_support_filter_lzip },
    { "\x04\x22\x4D\x18", "lz4", &lib.archive_read_support_filter_lz4 },
};

struct vh_unpacker {
    vh_file_source *file;
    vh_unpack_format format;
    const compression *compression; /* or NULL */

    struct archive *reader; /* NULL before the start, and after a failure */
    struct archive_entry *entry;
    uint64_t entries_read;

    uint64_t offset; /* of the next read from the file */
    size_t read_size;
    vh_error failure; /* of such a read; its status is VH_OK until then */
    char input[LARGEST_READ];
};

static const compression *compression_of(vh_str start)
{
    for (size_t i = 0; i < ARRAY_LENGTH(compressions); i++)
        if (vh_str_starts(start, vh_str_of(compressions[i].magic)))
            return &compressions[i];
    return NULL;
}

bool vh_is_compressed(vh_str start)
{
    return compression_of(start) != NULL;
}

static la_ssize_t give_input(struct archive *reader, void *context, const void **bytes)
{
    (void)reader;
    vh_unpacker *unpacker = context;
    size_t got;
    if (vh_file_source_read(unpacker->file, unpacker->offset, unpacker->input, unpacker->read_size,
                            &got, &unpacker->failure) != VH_OK)
        return ARCHIVE_FATAL;
    unpacker->offset += got;
    unpacker->read_size = vh_min(2 * unpacker->read_size, LARGEST_READ);
    *bytes = unpacker->input;
    return (la_ssize_t)got;
}

/* It stops at the end of the file, which is how libarchive notices that one is truncated. */
static la_int64_t skip_input(struct archive *reader, void *context, la_int64_t wanted)
{
    (void)reader;
    vh_unpacker *unpacker = context;
    uint64_t size = unpacker->file->size,
             left = size > unpacker->offset ? size - unpacker->offset : 0;
    uint64_t skipped = (uint64_t)wanted < left ? (uint64_t)wanted : left;
    unpacker->offset += skipped;
    return (la_int64_t)skipped;
}

static vh_unpacker *new_unpacker(vh_file_source *file, vh_unpack_format format)
{
    vh_unpacker *unpacker = calloc(1, sizeof *unpacker);
    if (unpacker) {
        unpacker->file = file;
        unpacker->format = format;
        unpacker->compression = format == VH_UNPACK_TAR ? compression_of(file->start) : NULL;
    }
    return unpacker;
}

static void stop(vh_unpacker *unpacker)
{
    if (unpacker->reader)
        lib.archive_read_free(unpacker->reader);
    unpacker->reader = NULL;
}

void vh_unpacker_free(void *state)
{
    if (state)
        stop(state);
    free(state);
}

/* Says what libarchive has just failed with, about a member or else the whole archive. */
static vh_status fail(vh_unpacker *unpacker, const vh_member *member, vh_error *error)
{
    const char *name = unpacker->file->name, *said = lib.archive_error_string(unpacker->reader);
    const char *kind = unpacker->format == VH_UNPACK_ZIP ? "ZIP archive"
                       : unpacker->compression           ? "compressed file"
                                                         : "tar archive";
    vh_str rest = vh_str_of(said ? said : "it ends too soon");
    char *cause = vh_str_copy(vh_str_trim(vh_str_split(&rest, "\n")));
    if (!cause)
        vh_fail_memory(error);
    else if (unpacker->failure.status != VH_OK)
        *error = unpacker->failure;
    else if (member)
        vh_fail(error, MSG_BAD_MEMBER, name, member->name, cause);
    else
        vh_fail(error, MSG_BAD_ARCHIVE, name, kind, cause);
    free(cause);
    stop(unpacker);
    return vh_failure(error->status);
}

static vh_status start(vh_unpacker *unpacker, uint64_t offset, const vh_member *member,
                       vh_error *error)
{
    VH_TRY(vh_load_library(&lib_library, error));
    stop(unpacker);
    unpacker->offset = offset;
    unpacker->read_size = FIRST_READ;
    unpacker->entries_read = 0;
    struct archive *reader = unpacker->reader = lib.archive_read_new();
    if (!reader)
        return vh_fail_memory(error);
    if (unpacker->format == VH_UNPACK_ZIP)
        lib.archive_read_support_format_zip_streamable(reader);
    else
        lib.archive_read_support_format_tar(reader);
    if (unpacker->compression) {
        lib.archive_read_support_format_raw(reader);
        /* Any other result means that libarchive would run the program. */
        if ((*unpacker->compression->enable)(reader) != ARCHIVE_OK) {
            stop(unpacker);
            return vh_fail(error, MSG_NO_DECOMPRESSOR, unpacker->file->name,
                           unpacker->compression->program);
        }
    }
    int result = lib.archive_read_open2(reader, unpacker, NULL, give_input, skip_input, NULL);
    return result == ARCHIVE_OK ? VH_OK : fail(unpacker, member, error);
}

/* Sets `entry`, which is NULL after the last. A warning is only about the spelling of a name. */
static vh_status next_entry(vh_unpacker *unpacker, const vh_member *member, vh_error *error)
{
    int result = lib.archive_read_next_header(unpacker->reader, &unpacker->entry);
    unpacker->entries_read++;
    if (result == ARCHIVE_EOF && !member)
        unpacker->entry = NULL;
    else if (result != ARCHIVE_OK && result != ARCHIVE_WARN)
        return fail(unpacker, member, error);
    return VH_OK;
}

static vh_status read_data(vh_unpacker *unpacker, const vh_member *member, size_t most,
                           vh_buffer *out, vh_error *error)
{
    while (out->length < most) {
        size_t step = vh_min(most - out->length, LARGEST_READ);
        char *room = vh_buffer_room(out, step);
        if (!room)
            return vh_fail_memory(error);
        la_ssize_t got = lib.archive_read_data(unpacker->reader, room, step);
        if (got <= 0)
            return got == 0 ? VH_OK : fail(unpacker, member, error);
        out->length += (size_t)got;
    }
    return VH_OK;
}

static bool is_lone_file(const vh_unpacker *unpacker)
{
    return lib.archive_format(unpacker->reader) == ARCHIVE_FORMAT_RAW;
}

/* The one member of tea.hlp.gz is tea.hlp. That of a compressed tea.hlp keeps the whole name. */
static vh_str entry_name(const vh_unpacker *unpacker)
{
    if (is_lone_file(unpacker)) {
        vh_str path = vh_str_of(unpacker->file->name), name = vh_path_name(path);
        return vh_path_type(name).length > 0 ? name : vh_path_leaf(path);
    }
    const char *name = lib.archive_entry_pathname(unpacker->entry);
    return vh_str_of(name ? name : lib.archive_entry_pathname_utf8(unpacker->entry));
}

static vh_status list_entry(vh_archive *archive, vh_archive_test *is_archive, vh_error *error)
{
    vh_unpacker *unpacker = archive->state;
    bool is_file = lib.archive_entry_filetype(unpacker->entry) == AE_IFREG &&
                   !lib.archive_entry_hardlink(unpacker->entry);
    vh_member *member;
    VH_TRY(vh_archive_add(archive, is_file ? entry_name(unpacker) : VH_STR(""), &member, error));
    uint64_t size = (uint64_t)lib.archive_entry_size(unpacker->entry);
    if (unpacker->compression) /* getting past the member means expanding it */
        VH_TRY(vh_archive_charge(archive, size, error));
    if (!member)
        return VH_OK;
    member->size = size;
    member->place = unpacker->entries_read;

    /* A failure here is met again by whatever reads this member or the next. */
    char first[VH_DISK_BLOCK];
    la_ssize_t got = lib.archive_read_data(unpacker->reader, first, sizeof first);
    if (got >= 0)
        member->content =
            is_archive((vh_str){ first, (size_t)got }) ? VH_CONTENT_ARCHIVE : VH_CONTENT_OTHER;
    return VH_OK;
}

/* Headers can be made to expand too, so what was not counted beforehand is counted afterwards. */
static vh_status charge_rest(vh_archive *archive, uint64_t used_before, vh_error *error)
{
    const vh_unpacker *unpacker = archive->state;
    uint64_t expanded = (uint64_t)lib.archive_filter_bytes(unpacker->reader, 0);
    uint64_t charged = archive->usage->expanded - used_before;
    bool owes = unpacker->compression && expanded > charged;
    return owes ? vh_archive_charge(archive, expanded - charged, error) : VH_OK;
}

vh_status vh_unpack_list(vh_archive *archive, vh_unpack_format format, vh_archive_test *is_archive,
                         vh_error *error)
{
    vh_unpacker *unpacker = archive->state = new_unpacker(archive->file, format);
    if (!unpacker)
        return vh_fail_memory(error);
    VH_TRY(start(unpacker, 0, NULL, error));
    uint64_t used_before = archive->usage->expanded;
    while (next_entry(unpacker, NULL, &archive->flaw) == VH_OK && unpacker->entry) {
        VH_TRY(charge_rest(archive, used_before, error));
        VH_TRY(list_entry(archive, is_archive, error));
        if (is_lone_file(unpacker))
            break;
    }
    stop(unpacker);
    return VH_OK;
}

vh_status vh_unpack_listed(vh_archive *archive, const vh_member *member, size_t most,
                           vh_buffer *out, vh_error *error)
{
    vh_unpacker *unpacker = archive->state;
    if (!unpacker->reader || unpacker->entries_read >= member->place)
        VH_TRY(start(unpacker, 0, member, error));
    while (unpacker->entries_read < member->place)
        VH_TRY(next_entry(unpacker, member, error));
    return read_data(unpacker, member, most, out, error);
}

static vh_status read_at_offset(vh_unpacker *unpacker, const vh_member *member, size_t most,
                                vh_buffer *out, vh_error *error)
{
    VH_TRY(start(unpacker, member->place, member, error));
    VH_TRY(next_entry(unpacker, member, error));
    /* Asking for a byte too many takes libarchive to the end, where it checks the CRC. */
    VH_TRY(read_data(unpacker, member, vh_min(most, (size_t)member->size + 1), out, error));
    if (out->length > member->size)
        return vh_fail(error, MSG_BAD_MEMBER, unpacker->file->name, member->name, MEMBER_TOO_LONG);
    return VH_OK;
}

vh_status vh_unpack_at_offset(vh_archive *archive, const vh_member *member, size_t most,
                              vh_buffer *out, vh_error *error)
{
    vh_unpacker *unpacker = new_unpacker(archive->file, VH_UNPACK_ZIP);
    vh_status status =
        unpacker ? read_at_offset(unpacker, member, most, out, error) : vh_fail_memory(error);
    vh_unpacker_free(unpacker);
    return status;
}
