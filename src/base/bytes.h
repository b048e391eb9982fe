/* bytes.h - little-endian fields in bytes that cannot be trusted.
 *
 * A read outside the bytes gives zero and marks the reader, so a decoder reads like the format
 * and checks `overrun` once. */
#ifndef BASE_BYTES_H
#define BASE_BYTES_H

#include "base/str.h"

typedef struct {
    vh_str bytes;
    bool overrun;
} vh_reader;

static inline vh_str vh_read_bytes(vh_reader *reader, size_t offset, size_t size)
{
    if (!reader->bytes.data || offset > reader->bytes.length ||
        size > reader->bytes.length - offset) {
        reader->overrun = true;
        return VH_STR("");
    }
    return (vh_str){ reader->bytes.data + offset, size };
}

static inline uint64_t vh_read_number(vh_reader *reader, size_t offset, size_t width)
{
    vh_str field = vh_read_bytes(reader, offset, width);
    uint64_t value = 0;
    for (size_t i = field.length; i > 0; i--)
        value = value << 8 | (unsigned char)field.data[i - 1];
    return value;
}

static inline uint8_t vh_read_u8(vh_reader *reader, size_t offset)
{
    return (uint8_t)vh_read_number(reader, offset, 1);
}

static inline uint16_t vh_read_u16(vh_reader *reader, size_t offset)
{
    return (uint16_t)vh_read_number(reader, offset, 2);
}

static inline uint32_t vh_read_u32(vh_reader *reader, size_t offset)
{
    return (uint32_t)vh_read_number(reader, offset, 4);
}

static inline uint64_t vh_read_u64(vh_reader *reader, size_t offset)
{
    return vh_read_number(reader, offset, 8);
}

/* A length byte, then that many bytes. */
static inline vh_str vh_read_counted(vh_reader *reader, size_t offset)
{
    return vh_read_bytes(reader, offset + 1, vh_read_u8(reader, offset));
}

static inline void vh_write_number(char *field, size_t width, uint64_t value)
{
    for (size_t i = 0; i < width; i++)
        ((unsigned char *)field)[i] = (unsigned char)(value >> 8 * i);
}

#endif
