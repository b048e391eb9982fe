/* saveset_blocks.c - a saveset is a run of blocks of one size, each with a header and CRCs.
 *
 * After every so many blocks of records, and after the last, BACKUP may add a block that is the XOR
 * of that group. In groups of 3, a saveset of 7 blocks is
 *
 *     R R R X R R X
 *
 * and a damaged second block is the XOR of the first, third and fourth. The group is read again for
 * that, so a sound saveset pays nothing for it, and memory holds only a few blocks at a time. */
#include "archive/saveset_blocks.h"

#include "base/array.h"
#include "base/bytes.h"

#include <stdlib.h>
#include <string.h>

enum { HEADER_SIZE_AT = 0, SUBSYSTEM_AT = 4, USE_AT = 6, LEVEL_AT = 32, VOLUME_AT = 34 };
enum { CRC_AT = 36, BLOCK_SIZE_AT = 40, FLAGS_AT = 44, HEADER_CRC_AT = 254 };
enum { SUBSYSTEM_BACKUP = 1, USE_RECORDS = 1, USE_XOR = 2, LEVEL = 0x0101, FLAG_NO_CRC = 1 };
enum { SMALLEST_BLOCK = 2048, LARGEST_BLOCK = 65535, LARGEST_GROUP = 100 };
enum { WINDOW_SIZE = 128 * 1024, PAGE_ALIGNMENT = 4096 };

static unsigned field(vh_str block, size_t at)
{
    return vh_read_u16(&(vh_reader){ .bytes = block }, at);
}

static uint32_t long_field(vh_str block, size_t at)
{
    return vh_read_u32(&(vh_reader){ .bytes = block }, at);
}

/* 0 for what is no block. An XOR block has only this much of a header that makes sense. */
static unsigned use_of(vh_str block)
{
    bool is_block = field(block, HEADER_SIZE_AT) == VH_BLOCK_HEADER_SIZE &&
                    field(block, SUBSYSTEM_AT) == SUBSYSTEM_BACKUP;
    return is_block ? field(block, USE_AT) : 0;
}

bool vh_is_block_header(vh_str bytes)
{
    uint32_t size = long_field(bytes, BLOCK_SIZE_AT);
    return use_of(bytes) != 0 && field(bytes, LEVEL_AT) == LEVEL && size >= SMALLEST_BLOCK &&
           size <= LARGEST_BLOCK;
}

unsigned vh_block_volume(vh_str block)
{
    return field(block, VOLUME_AT);
}

vh_status vh_saveset_blocks_open(vh_saveset_blocks *blocks, vh_file_source *file, vh_error *error)
{
    *blocks = (vh_saveset_blocks){ .file = file, .size = long_field(file->start, BLOCK_SIZE_AT) };
    blocks->size = vh_max(blocks->size, SMALLEST_BLOCK);
    blocks->count = (size_t)(file->size / blocks->size);
    /* On some processors the kernel copies twice as fast to an address that is aligned. */
    blocks->window = aligned_alloc(PAGE_ALIGNMENT, WINDOW_SIZE);
    blocks->rebuilt = malloc(blocks->size);
    vh_crc_prepare(&blocks->crc);
    return blocks->window && blocks->rebuilt ? VH_OK : vh_fail_memory(error);
}

void vh_saveset_blocks_close(vh_saveset_blocks *blocks)
{
    free(blocks->window);
    free(blocks->rebuilt);
}

/* Both CRCs are computed as if their own fields were zero. A saveset that was made with /NOCRC has
 * only that of the header. */
static bool passes_crc(const vh_crc_tables *tables, vh_str block)
{
    char copy[VH_BLOCK_HEADER_SIZE];
    memcpy(copy, block.data, sizeof copy);
    memset(copy + CRC_AT, 0, sizeof(uint32_t));
    memset(copy + HEADER_CRC_AT, 0, sizeof(uint16_t));
    vh_str header = { copy, sizeof copy };
    if (field(block, FLAGS_AT) & FLAG_NO_CRC)
        return vh_crc_16(tables, 0, header) == field(block, HEADER_CRC_AT);
    uint32_t crc = vh_crc_32(tables, 0, header);
    return vh_crc_32(tables, crc, vh_str_from(block, sizeof copy)) == long_field(block, CRC_AT);
}

/* Gives a block as it is in the file, which is read several blocks at a time. It is empty if the
 * file has shrunk. */
static vh_status load(vh_saveset_blocks *blocks, size_t index, vh_str *out, vh_error *error)
{
    if (index < blocks->window_first || index - blocks->window_first >= blocks->window_count) {
        size_t wanted = WINDOW_SIZE / blocks->size * blocks->size, got;
        blocks->window_count = 0;
        VH_TRY(vh_file_source_read(blocks->file, (uint64_t)index * blocks->size, blocks->window,
                                   wanted, &got, error));
        blocks->window_first = index;
        blocks->window_count = got / blocks->size;
    }
    *out = (vh_str){ blocks->window + (index - blocks->window_first) * blocks->size,
                     blocks->window_count > 0 ? blocks->size : 0 };
    return VH_OK;
}

static bool is_place_of_xor(const vh_saveset_blocks *blocks, size_t index)
{
    return blocks->group_size > 0 && index % (blocks->group_size + 1) == blocks->group_size;
}

bool vh_saveset_block_peek(vh_saveset_blocks *blocks, size_t index, vh_str *out)
{
    if (index >= blocks->count || load(blocks, index, out, &(vh_error){ 0 }) != VH_OK)
        return false;
    if (use_of(*out) != USE_XOR || !is_place_of_xor(blocks, index))
        return use_of(*out) == USE_RECORDS;
    out->length = 0;
    return true;
}

/* Reads a block and checks it. */
static vh_status fetch(vh_saveset_blocks *blocks, size_t index, vh_saveset_block *out,
                       vh_error *error)
{
    *out = (vh_saveset_block){ .state = VH_BLOCK_JUNK };
    VH_TRY(load(blocks, index, &out->bytes, error));
    unsigned use = use_of(out->bytes);
    if (use == USE_RECORDS)
        out->state = passes_crc(&blocks->crc, out->bytes) ? VH_BLOCK_SOUND : VH_BLOCK_LOST;
    else if (use == USE_XOR && passes_crc(&blocks->crc, out->bytes))
        out->state = VH_BLOCK_XOR;
    return VH_OK;
}

/* The size of the groups is stated in the first block. If that block is the damaged one, the place
 * of the first XOR block tells. */
static vh_status measure_groups(vh_saveset_blocks *blocks, vh_error *error)
{
    for (size_t index = 1; index <= LARGEST_GROUP && index < blocks->count; index++) {
        vh_saveset_block block;
        VH_TRY(fetch(blocks, index, &block, error));
        if (block.state == VH_BLOCK_XOR) {
            blocks->group_size = index;
            break;
        }
    }
    return VH_OK;
}

/* Leaves *out as it is unless every other block of the group is sound. */
static vh_status rebuild(vh_saveset_blocks *blocks, size_t damaged, vh_saveset_block *out,
                         vh_error *error)
{
    size_t first = damaged - damaged % (blocks->group_size + 1);
    memset(blocks->rebuilt, 0, blocks->size);
    for (size_t index = first; index <= first + blocks->group_size && index < blocks->count;
         index++) {
        if (index == damaged)
            continue;
        vh_saveset_block other;
        VH_TRY(fetch(blocks, index, &other, error));
        if (other.state != VH_BLOCK_SOUND && (other.state != VH_BLOCK_XOR || index < damaged))
            break;
        for (size_t at = LEVEL_AT; at < blocks->size; at++)
            blocks->rebuilt[at] = (char)(blocks->rebuilt[at] ^ other.bytes.data[at]);
        if (other.state == VH_BLOCK_XOR) {
            *out = (vh_saveset_block){ VH_BLOCK_REBUILT, { blocks->rebuilt, blocks->size } };
            break;
        }
    }
    return VH_OK;
}

vh_status vh_saveset_block_read(vh_saveset_blocks *blocks, size_t index, vh_saveset_block *out,
                                vh_error *error)
{
    VH_TRY(fetch(blocks, index, out, error));
    if (out->state == VH_BLOCK_SOUND || out->state == VH_BLOCK_XOR)
        return VH_OK;
    if (index == 0)
        VH_TRY(measure_groups(blocks, error));
    if (blocks->group_size == 0 || blocks->group_size > LARGEST_GROUP)
        return VH_OK;
    if (!is_place_of_xor(blocks, index))
        return rebuild(blocks, index, out, error);
    out->state = VH_BLOCK_XOR; /* by its place, so nothing is lost */
    return VH_OK;
}

bool vh_saveset_ends_early(vh_saveset_blocks *blocks)
{
    char start[USE_AT + sizeof(uint16_t)];
    size_t got = 0;
    vh_file_source_read(blocks->file, (uint64_t)blocks->count * blocks->size, start, sizeof start,
                        &got, &(vh_error){ 0 });
    return use_of((vh_str){ start, got }) == USE_RECORDS;
}
