#include "base/rms.h"

#include "base/array.h"
#include "base/bytes.h"

enum { LENGTH_SIZE = 2, SKIP_TO_NEXT_BLOCK = 0xFFFF, DISK_BLOCK = 512 };

vh_rms_result vh_rms_next(vh_str file, size_t *offset, vh_str *record)
{
    vh_reader reader = { .bytes = file };
    while (*offset < file.length) {
        size_t length = vh_read_u16(&reader, *offset);
        if (length == SKIP_TO_NEXT_BLOCK) {
            *offset += DISK_BLOCK - *offset % DISK_BLOCK;
            continue;
        }
        *record = vh_read_bytes(&reader, *offset + LENGTH_SIZE, length);
        if (reader.overrun)
            return VH_RMS_CUT_SHORT;
        *offset = vh_min(*offset + LENGTH_SIZE + length + length % 2, file.length);
        return VH_RMS_RECORD;
    }
    return VH_RMS_END;
}

void vh_rms_add(vh_buffer *out, vh_str record)
{
    char length[LENGTH_SIZE];
    vh_write_number(length, sizeof length, record.length);
    vh_buffer_add(out, (vh_str){ length, sizeof length });
    vh_buffer_add(out, record);
    vh_buffer_repeat(out, '\0', record.length % 2);
}
