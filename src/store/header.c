#include "store/header.h"

#include "store/messages.h"

enum { CREATOR_AT = 12, INDEXES_AT = 196, INDEX_HEADER_SIZE = 8 };

/* Each numeric field and its offset. It is as wide in the file as it is in vh_header. */
#define HEADER_FIELDS(FIELD)                                                                       \
    FIELD(uint8_t, type, 0)                                                                        \
    FIELD(uint8_t, index_count, 1)                                                                 \
    FIELD(uint32_t, sanity, SANITY_AT)                                                             \
    FIELD(uint16_t, format, 8)                                                                     \
    FIELD(uint16_t, minor_format, 10)                                                              \
    FIELD(uint64_t, created, 44)                                                                   \
    FIELD(uint64_t, updated, 52)                                                                   \
    FIELD(uint8_t, user_data_size, 60)                                                             \
    FIELD(uint16_t, close_error, 64)                                                               \
    FIELD(uint32_t, free_vbn, 68)                                                                  \
    FIELD(uint32_t, free_blocks, 72)                                                               \
    FIELD(uint32_t, next_rfa.vbn, 76)                                                              \
    FIELD(uint16_t, next_rfa.offset, 80)                                                           \
    FIELD(uint32_t, next_vbn, 82)                                                                  \
    FIELD(uint32_t, free_index_blocks, 86)                                                         \
    FIELD(uint32_t, free_index_vbn, 90)                                                            \
    FIELD(uint32_t, last_reserved_vbn, 94)                                                         \
    FIELD(uint32_t, last_used_reserved_vbn, 98)                                                    \
    FIELD(uint32_t, index_blocks, 102)                                                             \
    FIELD(uint32_t, key_count, 106)                                                                \
    FIELD(uint32_t, module_count, 110)                                                             \
    FIELD(uint32_t, module_headers, 116)                                                           \
    FIELD(uint32_t, index_overhead, 120)                                                           \
    FIELD(uint16_t, max_history, 124)                                                              \
    FIELD(uint16_t, history_count, 126)                                                            \
    FIELD(uint32_t, history_start.vbn, 128)                                                        \
    FIELD(uint16_t, history_start.offset, 132)                                                     \
    FIELD(uint32_t, history_end.vbn, 134)                                                          \
    FIELD(uint16_t, history_end.offset, 138)                                                       \
    FIELD(uint32_t, dcx_map_vbn, 140)

#define DECODE(kind, name, at) out->name = (kind)vh_read_number(block, at, sizeof(kind));
#define ENCODE(kind, name, at) vh_write_number(block + (at), sizeof(kind), header->name);

/* For text keys, the size in the file includes the key's length byte. */
static unsigned length_byte(uint16_t flags)
{
    return flags & VH_KEYS_TEXT ? 1 : 0;
}

static vh_index_header decode_index(vh_reader *block, size_t at)
{
    uint16_t flags = vh_read_u16(block, at), size = vh_read_u16(block, at + 2);
    size =
        flags & VH_KEYS_TEXT ? (uint16_t)(vh_max(size, 1) - length_byte(flags)) : BINARY_KEY_SIZE;
    return (vh_index_header){ flags, size, vh_read_u32(block, at + 4) };
}

static vh_status check(const vh_header *header, const char *path, vh_error *error)
{
    if (header->format > FORMAT_LATEST)
        return vh_fail(error, MSG_NEW_FORMAT, path, header->format);
    if (header->index_count < 1 || header->index_count > VH_MAX_INDEXES)
        return vh_fail(error, MSG_BAD_HEADER, path, "number of indexes");
    if (header->format >= FORMAT_CONTIGUOUS &&
        VH_MODULE_HEADER_SIZE + header->user_data_size < CONTIGUOUS_HEADER_LEAST)
        return vh_fail(error, MSG_BAD_HEADER, path, "size of module header");
    if ((header->sanity == SANITY_REDUCED && !header->dcx_map_vbn) ||
        (header->sanity == SANITY_PLAIN && header->dcx_map_vbn))
        return vh_fail(error, MSG_BAD_HEADER, path, "place for the DCX map");
    for (size_t i = 0; i < header->index_count; i++) {
        uint16_t flags = header->indexes[i].flags;
        if ((flags & VH_KEYS_TEXT) && !(flags & VH_KEYS_VARYING))
            return vh_fail(error, MSG_OLD_FORMAT, path);
        if (!(flags & VH_KEYS_TEXT) && header->format >= FORMAT_WIDE_KEYS)
            return vh_fail(error, MSG_BAD_HEADER, path, "kind of key");
    }
    return VH_OK;
}

vh_status vh_header_decode(vh_reader *block, const char *path, vh_header *out, vh_error *error)
{
    *out = (vh_header){ 0 };
    HEADER_FIELDS(DECODE)
    write_bytes(out->creator,
                vh_str_head(vh_read_counted(block, CREATOR_AT), sizeof out->creator - 1));
    for (size_t i = 0; i < vh_min(out->index_count, VH_MAX_INDEXES); i++)
        out->indexes[i] = decode_index(block, INDEXES_AT + i * INDEX_HEADER_SIZE);
    return check(out, path, error);
}

void vh_header_encode(const vh_header *header, char *block)
{
    HEADER_FIELDS(ENCODE)
    vh_str creator = vh_str_of(header->creator);
    vh_write_number(block + CREATOR_AT, 1, creator.length);
    write_bytes(block + CREATOR_AT + 1, creator);
    for (size_t i = 0; i < header->index_count; i++) {
        const vh_index_header *index = &header->indexes[i];
        char *field = block + INDEXES_AT + i * INDEX_HEADER_SIZE;
        vh_write_number(field, 2, index->flags);
        vh_write_number(field + 2, 2, index->key_size + length_byte(index->flags));
        vh_write_number(field + 4, 4, index->root);
    }
}
