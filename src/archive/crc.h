/* crc.h - the two checksums of a saveset's blocks. */
#ifndef ARCHIVE_CRC_H
#define ARCHIVE_CRC_H

#include "base/str.h"

typedef struct {
    uint32_t table_16[UINT8_MAX + 1], table_32[UINT8_MAX + 1];
    bool has_library;
} vh_crc_tables;

void vh_crc_prepare(vh_crc_tables *tables);

/* CRC-16 with the polynomial 0xA001. `crc` is that of the bytes before these, or 0. */
uint32_t vh_crc_16(const vh_crc_tables *tables, uint32_t crc, vh_str bytes);

/* The CRC-32 of ZIP files. `crc` is that of the bytes before these, or 0. */
uint32_t vh_crc_32(const vh_crc_tables *tables, uint32_t crc, vh_str bytes);

#endif
