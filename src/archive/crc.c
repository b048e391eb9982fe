/* crc.c - libdeflate computes a CRC-32 faster than the bytes can be read from a file. Where it is
 * not installed, the table method that CRC-16 needs anyway does that job too. */
#include "archive/crc.h"

#include "base/lazy_library.h"

#include <limits.h>

#define POLYNOMIAL_16 0xA001U
#define POLYNOMIAL_32 0xEDB88320U

/* Declared here so that the build does not need the library's header. */
uint32_t libdeflate_crc32(uint32_t crc, const void *bytes, size_t size);

#define DEFLATE_FUNCTIONS(F) F(libdeflate_crc32)
VH_LAZY_LIBRARY(deflate, DEFLATE_FUNCTIONS, "libdeflate0", "libdeflate.so.0", "libdeflate.0.dylib");

static void fill_table(uint32_t *table, uint32_t polynomial)
{
    for (uint32_t byte = 0; byte <= UINT8_MAX; byte++) {
        table[byte] = byte;
        for (int bit = 0; bit < CHAR_BIT; bit++)
            table[byte] = table[byte] >> 1 ^ (table[byte] & 1 ? polynomial : 0);
    }
}

static uint32_t run_table(const uint32_t *table, uint32_t crc, vh_str bytes)
{
    for (size_t i = 0; i < bytes.length; i++)
        crc = crc >> CHAR_BIT ^ table[(crc ^ (unsigned char)bytes.data[i]) & UINT8_MAX];
    return crc;
}

void vh_crc_prepare(vh_crc_tables *tables)
{
    fill_table(tables->table_16, POLYNOMIAL_16);
    fill_table(tables->table_32, POLYNOMIAL_32);
    tables->has_library = vh_load_library(&deflate_library, &(vh_error){ 0 }) == VH_OK;
}

uint32_t vh_crc_16(const vh_crc_tables *tables, uint32_t crc, vh_str bytes)
{
    return run_table(tables->table_16, crc, bytes);
}

uint32_t vh_crc_32(const vh_crc_tables *tables, uint32_t crc, vh_str bytes)
{
    return tables->has_library ? deflate.libdeflate_crc32(crc, bytes.data, bytes.length)
                               : ~run_table(tables->table_32, ~crc, bytes);
}
