/* saveset.c - a saveset or any other archive: list it, read each member, and browse its help.
 *
 * Random damage would seldom get past a saveset's CRCs, so the input is tried again with them made
 * right. */
#include "fuzz.h"

#include "archive/archive.h"
#include "archive/saveset_blocks.h"
#include "base/bytes.h"
#include "base/unicode.h"

#include <string.h>

enum { CRC_AT = 36, BLOCK_SIZE_AT = 40, HEADER_CRC_AT = 254, MOST_MEMBERS_READ = 50 };

static void require_clean_name(const vh_archive *archive, const vh_member *member)
{
    vh_str name = vh_str_of(member->name);
    REQUIRE(vh_is_utf8(name) && !vh_str_starts(name, VH_STR("/")));
    for (vh_str rest = name; rest.length > 0;)
        REQUIRE(!vh_str_equal(vh_str_split(&rest, "/"), VH_STR("..")));
    REQUIRE(vh_path_unversioned(name).length < name.length || vh_archive_find(archive, name));
}

static void read_members(vh_archive *archive)
{
    for (size_t i = 0; i < vh_min(archive->members.count, MOST_MEMBERS_READ); i++) {
        const vh_member *member = &archive->members.items[i];
        require_clean_name(archive, member);
        vh_file_source *file;
        vh_status status = vh_archive_read(archive, member, &file, &(vh_error){ 0 });
        REQUIRE((status == VH_OK) == (file != NULL) && (status != VH_OK || !member->damage));
        vh_file_source_release(file);
    }
}

static void try_archive(vh_str bytes)
{
    vh_error error;
    vh_file_source *file;
    vh_archive *archive;
    save("input.bck", bytes);
    REQUIRE(vh_file_source_open("input.bck", &file, &error) == VH_OK);
    if (vh_archive_open(file, NULL, &archive, &error) == VH_OK) {
        read_members(archive);
        vh_archive_close(archive);
        browse("input.bck");
    }
    vh_file_source_release(file);
}

static void seal_blocks(vh_buffer *saveset)
{
    vh_crc_tables tables;
    vh_crc_prepare(&tables);
    size_t size = vh_read_u32(&(vh_reader){ .bytes = vh_buffer_str(saveset) }, BLOCK_SIZE_AT);
    for (size_t at = 0; at + size <= saveset->length; at += size) {
        char *block = saveset->data + at;
        memset(block + CRC_AT, 0, sizeof(uint32_t));
        memset(block + HEADER_CRC_AT, 0, sizeof(uint16_t));
        uint32_t header_crc = vh_crc_16(&tables, 0, (vh_str){ block, VH_BLOCK_HEADER_SIZE });
        vh_write_number(block + CRC_AT, sizeof(uint32_t),
                        vh_crc_32(&tables, 0, (vh_str){ block, size }));
        vh_write_number(block + HEADER_CRC_AT, sizeof(uint16_t), header_crc);
    }
}

void fuzz_one(vh_str input)
{
    try_archive(input);
    if (!vh_is_block_header(input))
        return;
    vh_buffer sealed = { 0 };
    vh_buffer_add(&sealed, input);
    seal_blocks(&sealed);
    try_archive(vh_buffer_str(&sealed));
    vh_buffer_free(&sealed);
}
