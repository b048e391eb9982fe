#include "lbr/arguments.h"

#include "help/dialogue.h"

#include <string.h>

lbr_cell lbr_cell_of(uint32_t value)
{
    lbr_cell cell = { .room = 0 };
    lbr_set_longword(&cell, value);
    return cell;
}

uint32_t lbr_get_longword(const void *argument)
{
    uint32_t value = 0;
    if (argument)
        memcpy(&value, argument, sizeof value);
    return value;
}

void lbr_set_longword(void *argument, uint32_t value)
{
    if (argument)
        memcpy(argument, &value, sizeof value);
}

void lbr_set_word(void *argument, uint16_t value)
{
    if (argument)
        memcpy(argument, &value, sizeof value);
}

void lbr_set_time(void *argument, vh_time time)
{
    const uint32_t halves[] = { (uint32_t)time, (uint32_t)(time >> 32) };
    if (argument)
        memcpy(argument, halves, sizeof halves);
}

vh_rfa lbr_get_rfa(const void *argument)
{
    vh_rfa rfa = { .vbn = lbr_get_longword(argument) };
    if (argument)
        memcpy(&rfa.offset, (const char *)argument + sizeof rfa.vbn, sizeof rfa.offset);
    return rfa;
}

void lbr_set_rfa(void *argument, vh_rfa rfa)
{
    if (!argument)
        return;
    lbr_set_longword(argument, rfa.vbn);
    lbr_set_word((char *)argument + sizeof rfa.vbn, rfa.offset);
}

vh_str lbr_get_bytes(const lbr_descriptor *descriptor)
{
    if (!descriptor || !descriptor->dsc$a_pointer)
        return VH_STR("");
    return (vh_str){ descriptor->dsc$a_pointer, descriptor->dsc$w_length };
}

vh_str lbr_get_words(const lbr_descriptor *descriptor)
{
    vh_str bytes = lbr_get_bytes(descriptor);
    return vh_str_trim(vh_str_head(bytes, strnlen(bytes.data, bytes.length)));
}

size_t lbr_copy_out(const lbr_descriptor *descriptor, vh_str bytes)
{
    size_t length = vh_min(bytes.length, lbr_get_bytes(descriptor).length);
    if (length > 0)
        memmove(descriptor->dsc$a_pointer, bytes.data, length);
    return length;
}

size_t lbr_fill_out(const lbr_descriptor *descriptor, vh_str bytes, char fill)
{
    size_t length = lbr_copy_out(descriptor, bytes);
    size_t room = lbr_get_bytes(descriptor).length;
    if (length < room)
        memset(descriptor->dsc$a_pointer + length, fill, room - length);
    return length;
}

lbr_descriptor lbr_describe(vh_buffer *buffer)
{
    vh_buffer_add_char(buffer, '\0');
    size_t length = buffer->failed ? 0 : vh_min(buffer->length - 1, UINT16_MAX);
    return (lbr_descriptor){ (uint16_t)length, DSC$K_DTYPE_T, DSC$K_CLASS_S, buffer->data };
}

lbr_descriptor lbr_describe_copy(vh_buffer *buffer, vh_str bytes)
{
    vh_buffer_clear(buffer);
    vh_buffer_add(buffer, bytes);
    return lbr_describe(buffer);
}

lbr_status lbr_get_width(const void *argument, unsigned *width)
{
    uint32_t value = lbr_get_longword(argument);
    *width = value == 0 ? VH_DEFAULT_WIDTH : value;
    return value > INT32_MAX ? LBR$_ILLOUTWID : SS$_NORMAL;
}
