/* dcx.c - a DCX map, after its count of bytes, and then a record. */
#include "fuzz.h"

#include "base/bytes.h"
#include "store/dcx.h"

void fuzz_one(vh_str input)
{
    size_t size = vh_read_u32(&(vh_reader){ .bytes = input }, 0);
    vh_str rest = vh_str_from(input, sizeof(uint32_t)), record = vh_str_from(rest, size);
    vh_dcx *dcx;
    if (vh_dcx_parse(vh_str_head(rest, size), &dcx) != VH_OK)
        return;
    vh_buffer packed = { 0 }, expanded = { 0 };
    vh_dcx_expand(dcx, record, &expanded);
    vh_buffer_clear(&expanded);
    if (vh_dcx_reduce(dcx, record, &packed)) {
        REQUIRE(vh_dcx_expand(dcx, vh_buffer_str(&packed), &expanded));
        REQUIRE(vh_str_equal(vh_buffer_str(&expanded), record));
    }
    vh_buffer_free(&packed);
    vh_buffer_free(&expanded);
    vh_dcx_free(dcx);
}
