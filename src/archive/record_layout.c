#include "archive/record_layout.h"

#include "base/bytes.h"
#include "base/rms.h"

#include <string.h>

enum { FORMAT_AT = 0, END_BLOCK_HIGH_AT = 8, END_BLOCK_LOW_AT = 10, END_BYTE_AT = 12 };
enum { CONTROL_SIZE_AT = 15, USUAL_CONTROL_SIZE = 2 };
enum { FORMAT_VARIABLE = 2, FORMAT_VFC = 3 }; /* of a sequential file */

vh_record_layout vh_record_layout_of(vh_str attributes)
{
    vh_reader fields = { .bytes = attributes };
    uint8_t format = vh_read_u8(&fields, FORMAT_AT), control = vh_read_u8(&fields, CONTROL_SIZE_AT);
    uint64_t end_block = (uint64_t)vh_read_u16(&fields, END_BLOCK_HIGH_AT) << 16 |
                         vh_read_u16(&fields, END_BLOCK_LOW_AT);
    vh_record_layout layout = { true, format == FORMAT_VARIABLE || format == FORMAT_VFC, 0, 0 };
    if (format == FORMAT_VFC)
        layout.control_size = control ? control : USUAL_CONTROL_SIZE;
    if (end_block > 0)
        layout.size = (end_block - 1) * VH_DISK_BLOCK + vh_read_u16(&fields, END_BYTE_AT);
    return fields.overrun ? (vh_record_layout){ 0 } : layout;
}

/* RUNOFF ends each record with a CR LF of its own. */
static vh_str line_of(vh_str record, const vh_record_layout *layout)
{
    vh_str line = vh_str_from(record, layout->control_size);
    return vh_str_ends(line, VH_STR("\r\n")) ? vh_str_head(line, line.length - 2) : line;
}

typedef enum { NO_RECORDS, TEXT_RECORDS, BINARY_RECORDS } record_content;

/* Attributes may be wrong: a file that reached VMS in binary mode has whatever the copy gave it. */
static record_content survey(const vh_record_layout *layout, vh_str bytes)
{
    record_content content = TEXT_RECORDS;
    size_t offset = 0;
    vh_rms_result result;
    for (vh_str record; (result = vh_rms_next(bytes, &offset, &record)) == VH_RMS_RECORD;) {
        vh_str line = line_of(record, layout);
        if (line.length > 0 &&
            (memchr(line.data, '\0', line.length) || memchr(line.data, '\n', line.length)))
            content = BINARY_RECORDS;
    }
    return result == VH_RMS_END ? content : NO_RECORDS;
}

void vh_record_layout_apply(const vh_record_layout *layout, vh_buffer *bytes)
{
    if (layout->is_known && layout->size < bytes->length && bytes->length % VH_DISK_BLOCK == 0)
        bytes->length = (size_t)layout->size;
    vh_str stored = vh_buffer_str(bytes);
    record_content content = layout->has_records ? survey(layout, stored) : NO_RECORDS;
    if (content == NO_RECORDS || (content == BINARY_RECORDS && layout->control_size == 0))
        return;

    vh_buffer converted = { .failed = bytes->failed };
    size_t offset = 0;
    for (vh_str record; vh_rms_next(stored, &offset, &record) == VH_RMS_RECORD;) {
        if (content == BINARY_RECORDS) {
            vh_rms_add(&converted, vh_str_from(record, layout->control_size));
        } else {
            vh_buffer_add(&converted, line_of(record, layout));
            vh_buffer_add_char(&converted, '\n');
        }
    }
    vh_buffer_free(bytes);
    *bytes = converted;
}
