/* arguments.h - what callers pass by reference and by descriptor.
 *
 * They keep these in variables of many types and sizes, so each is copied as bytes, and never more
 * of them than VMS would touch. A null pointer is an omitted argument: it reads as zero or as
 * empty, and a write to it does nothing. */
#ifndef LBR_ARGUMENTS_H
#define LBR_ARGUMENTS_H

#include "lbr/routine.h"
#include "store/store.h"

typedef struct dsc$descriptor_s lbr_descriptor;

/* A longword for a callback, which may take it for a short or a long. */
typedef union {
    uint64_t room;
    uint32_t value;
    uint16_t word;
} lbr_cell;

lbr_cell lbr_cell_of(uint32_t value);

uint32_t lbr_get_longword(const void *argument);
void lbr_set_longword(void *argument, uint32_t value);
void lbr_set_word(void *argument, uint16_t value);

/* Two longwords, the low one first. */
void lbr_set_time(void *argument, vh_time time);

/* Six bytes: a longword and a word. */
vh_rfa lbr_get_rfa(const void *argument);
void lbr_set_rfa(void *argument, vh_rfa rfa);

/* Class and type are often wrong, and are not looked at. */
vh_str lbr_get_bytes(const lbr_descriptor *descriptor);

/* A name or a request in a padded buffer: the bytes up to any NUL, without outer blanks. */
vh_str lbr_get_words(const lbr_descriptor *descriptor);

/* Copies as many of the bytes as fit, and says how many that was. */
size_t lbr_copy_out(const lbr_descriptor *descriptor, vh_str bytes);

/* Like lbr_copy_out(), and fills the rest of the buffer. */
size_t lbr_fill_out(const lbr_descriptor *descriptor, vh_str bytes, char fill);

/* Describes the buffer's contents, with a NUL after them, for a caller that may write on them.
 * Check the buffer for failure afterwards. */
lbr_descriptor lbr_describe(vh_buffer *buffer);

/* Replaces the buffer's contents with the bytes, and describes them as lbr_describe() does. */
lbr_descriptor lbr_describe_copy(vh_buffer *buffer, vh_str bytes);

/* An optional line width: 0 means the default. ILLOUTWID if it is negative. */
lbr_status lbr_get_width(const void *argument, unsigned *width);

#endif
