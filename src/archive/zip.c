/* zip.c - a ZIP file as an archive.
 *
 * libarchive expands the members, but the directory at the end of the file is read here. It has the
 * VMS attributes that ZIP -V keeps, which libarchive does not pass on, and it leads straight to any
 * member. Without a directory of the classic form, as in a truncated file or one of over 65,535
 * members, libarchive reads the members in turn instead. */
#include "archive/unpacker.h"
#include "base/bytes.h"
#include "base/limits.h"

#define MEMBER_MARK VH_STR("PK\3\4")
#define ENTRY_MARK VH_STR("PK\1\2")
#define END_MARK VH_STR("PK\5\6")
#define ONE_SEGMENT_MARK VH_STR("PK00PK\3\4")

enum { END_DIRECTORY_SIZE_AT = 12, END_DIRECTORY_OFFSET_AT = 16, END_SIZE = 22 };
enum { ENTRY_SIZE_AT = 24, ENTRY_NAME_SIZE_AT = 28, ENTRY_EXTRA_SIZE_AT = 30 };
enum { ENTRY_COMMENT_SIZE_AT = 32, ENTRY_OFFSET_AT = 42, ENTRY_NAME_AT = 46 };
enum { FIELD_HEADER_SIZE = 4, VMS_TAG = 0x000C, VMS_CRC_SIZE = 4, LAYOUT_TAG = 4 };

/* After the end record may come a comment of 64 KiB, and what a copy from VMS pads it with. */
enum { LONGEST_TAIL = 96 * 1024 };

typedef struct {
    vh_buffer entries; /* empty if there is no directory */
    uint64_t shift;    /* to add to its offsets, if a program was put before the archive */
} directory;

typedef struct {
    vh_str name, extra;
    uint32_t size, offset;
} entry;

/* False at the end, at damage, and at an entry that needs 64 bits. */
static bool take_entry(vh_str *rest, entry *out)
{
    vh_reader fields = { .bytes = *rest };
    out->name = vh_read_bytes(&fields, ENTRY_NAME_AT, vh_read_u16(&fields, ENTRY_NAME_SIZE_AT));
    out->extra = vh_read_bytes(&fields, ENTRY_NAME_AT + out->name.length,
                               vh_read_u16(&fields, ENTRY_EXTRA_SIZE_AT));
    out->size = vh_read_u32(&fields, ENTRY_SIZE_AT);
    out->offset = vh_read_u32(&fields, ENTRY_OFFSET_AT);
    if (fields.overrun || !vh_str_starts(*rest, ENTRY_MARK) || out->size == UINT32_MAX ||
        out->offset == UINT32_MAX)
        return false;
    *rest = vh_str_from(*rest, ENTRY_NAME_AT + out->name.length + out->extra.length +
                                   vh_read_u16(&fields, ENTRY_COMMENT_SIZE_AT));
    return true;
}

/* Reads the directory that an end record at an offset describes, and keeps it if it is sound. */
static vh_status read_directory(vh_file_source *file, vh_str end, uint64_t end_offset,
                                directory *out, vh_error *error)
{
    vh_reader fields = { .bytes = end };
    uint32_t size = vh_read_u32(&fields, END_DIRECTORY_SIZE_AT);
    uint64_t stated_end = (uint64_t)vh_read_u32(&fields, END_DIRECTORY_OFFSET_AT) + size;
    if (stated_end > end_offset || size > 2 * VH_MAX_MEMBER_NAMES_SIZE)
        return VH_OK;
    out->shift = end_offset - stated_end;
    if (out->shift > 0 && vh_str_starts(file->start, MEMBER_MARK))
        return VH_OK; /* it belongs to a ZIP file inside a truncated one */
    VH_TRY(vh_file_source_append(file, end_offset - size, size, &out->entries, error));
    vh_str rest = vh_buffer_str(&out->entries);
    for (entry unused; take_entry(&rest, &unused);)
        continue;
    if (rest.length > 0)
        vh_buffer_clear(&out->entries);
    return VH_OK;
}

/* Free the entries whatever the result. */
static vh_status find_directory(vh_file_source *file, directory *out, vh_error *error)
{
    *out = (directory){ 0 };
    vh_buffer tail = { 0 };
    uint64_t start = file->size > LONGEST_TAIL ? file->size - LONGEST_TAIL : 0;
    vh_status status =
        vh_file_source_append(file, start, (size_t)(file->size - start), &tail, error);
    for (size_t end = tail.length; status == VH_OK && end >= END_SIZE; end--) {
        vh_str record = { tail.data + end - END_SIZE, END_SIZE };
        if (vh_str_starts(record, END_MARK)) {
            status = read_directory(file, record, start + end - END_SIZE, out, error);
            break;
        }
    }
    vh_buffer_free(&tail);
    return status;
}

/* Extra fields are each a tag, a size and a value. So are the parts of the one for VMS. */
static vh_str find_field(vh_str fields, unsigned tag)
{
    vh_reader reader = { .bytes = fields };
    for (size_t at = 0; !reader.overrun;) {
        vh_str value = vh_read_bytes(&reader, at + FIELD_HEADER_SIZE, vh_read_u16(&reader, at + 2));
        if (vh_read_u16(&reader, at) == tag)
            return value;
        at += FIELD_HEADER_SIZE + value.length;
    }
    return VH_STR("");
}

static vh_status list_directory(vh_archive *archive, const directory *found, vh_error *error)
{
    vh_str rest = vh_buffer_str(&found->entries);
    for (entry next; take_entry(&rest, &next);) {
        vh_member *member;
        VH_TRY(vh_archive_add(archive, next.name, &member, error));
        if (!member)
            continue;
        vh_str attributes = vh_str_from(find_field(next.extra, VMS_TAG), VMS_CRC_SIZE);
        member->layout = vh_record_layout_of(find_field(attributes, LAYOUT_TAG));
        member->size = next.size;
        member->place = found->shift + next.offset;
    }
    return VH_OK;
}

static vh_status list_zip(vh_archive *archive, vh_archive_test *is_archive, vh_error *error)
{
    directory found;
    vh_status status = find_directory(archive->file, &found, error);
    if (status == VH_OK)
        status = found.entries.length > 0
                     ? list_directory(archive, &found, error)
                     : vh_unpack_list(archive, VH_UNPACK_ZIP, is_archive, error);
    vh_buffer_free(&found.entries);
    return status;
}

static bool claims_start(vh_str start)
{
    return vh_str_starts(start, MEMBER_MARK) || vh_str_starts(start, END_MARK) ||
           vh_str_starts(start, ONE_SEGMENT_MARK);
}

/* A self-extracting archive is a program with a ZIP file after it. */
static bool claims_file(vh_file_source *file)
{
    vh_str type = vh_path_type(vh_str_of(file->name));
    if (!vh_str_equal_folded(type, VH_STR(".exe")) && !vh_str_starts_folded(type, VH_STR(".zip")))
        return false;
    directory found;
    bool has_one =
        find_directory(file, &found, &(vh_error){ 0 }) == VH_OK && found.entries.length > 0;
    vh_buffer_free(&found.entries);
    return has_one;
}

static vh_status read_member(vh_archive *archive, const vh_member *member, size_t most,
                             vh_buffer *out, vh_error *error)
{
    bool has_directory = !archive->state;
    return (has_directory ? vh_unpack_at_offset : vh_unpack_listed)(archive, member, most, out,
                                                                    error);
}

const vh_archive_kind vh_zip_kind = {
    .claims_start = claims_start,
    .claims_file = claims_file,
    .list = list_zip,
    .read = read_member,
    .close = vh_unpacker_free,
};
