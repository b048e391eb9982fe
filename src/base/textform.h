/* textform.h - tell from a text file's bytes how its lines are stored. */
#ifndef BASE_TEXTFORM_H
#define BASE_TEXTFORM_H

#include "base/str.h"

#define VH_UTF8_MARK "\xEF\xBB\xBF"

/* With none of these fields set, the file is 8-bit text or UTF-8, with line ends. */
typedef struct {
    const char *wide_encoding; /* the iconv name of UTF-16 or UTF-32 */
    bool is_marked;            /* a byte-order mark settles the encoding */

    bool has_records;    /* it is RMS variable-length records */
    size_t records_size; /* without the fill after them */
    size_t control_size; /* of the printer controls that start each record of a VFC file */

    bool records_end_early; /* it starts as records, but breaks off after so many */
    size_t record_count;
} vh_text_form;

vh_text_form vh_text_form_of(vh_str bytes);

/* True for no more than the line end or Ctrl-Z that a transfer may add to any file. */
bool vh_is_added_ending(vh_str rest);

#endif
