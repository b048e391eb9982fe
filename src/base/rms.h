/* rms.h - files of variable-length records, as a binary copy from VMS leaves them. */
#ifndef BASE_RMS_H
#define BASE_RMS_H

#include "base/buffer.h"

typedef enum { VH_RMS_RECORD, VH_RMS_END, VH_RMS_CUT_SHORT } vh_rms_result;

/* Reads the record at *offset, which starts as 0, and moves the offset past it. */
vh_rms_result vh_rms_next(vh_str file, size_t *offset, vh_str *record);

/* Appends a record of fewer than 0xFFFF bytes in that form. */
void vh_rms_add(vh_buffer *out, vh_str record);

#endif
