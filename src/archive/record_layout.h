/* record_layout.h - how VMS lays a file out on disk, which savesets and ZIP -V keep with it. */
#ifndef ARCHIVE_RECORD_LAYOUT_H
#define ARCHIVE_RECORD_LAYOUT_H

#include "base/buffer.h"

enum { VH_DISK_BLOCK = 512 };

typedef struct {
    bool is_known;
    bool has_records;     /* each has its length before it */
    uint8_t control_size; /* of the printer controls that start each record of a VFC file */
    uint64_t size;        /* up to the end of the file; the rest of its last block may be junk */
} vh_record_layout;

/* Decodes the 32 bytes that VMS calls a file's record attributes. */
vh_record_layout vh_record_layout_of(vh_str attributes);

/* Makes a file's bytes what a reader on Unix expects. It cuts them at the end of the file, and
 * turns records of text into lines. Other records, such as an object module's, keep their lengths.
 */
void vh_record_layout_apply(const vh_record_layout *layout, vh_buffer *bytes);

#endif
