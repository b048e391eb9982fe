/* module_header.c - LBR$SET_MODULE. */
#include "lbr/control.h"
#include "store/update.h"

#include <mhddef.h>

static lbr_status update_user_data(lbr_control *control, vh_rfa module, vh_str user_data,
                                   vh_module_header *header)
{
    vh_error error;
    vh_status status = vh_store_set_user_data(control->store, module, user_data, &error);
    LBR_TRY(lbr_write_condition(status, &error));
    return lbr_find_module(control, module, header);
}

static lbr_status return_header(vh_module_header *header, const lbr_descriptor *buffer,
                                void *length)
{
    /* The file's numbers are little-endian, and the caller's may not be. */
    lbr_set_longword(header->bytes + MHD$L_REFCNT, header->references);
    lbr_set_time(header->bytes + MHD$L_DATIM, header->inserted);
    size_t size = header->size;
    if (buffer)
        size = lbr_fill_out(buffer, (vh_str){ header->bytes, header->size }, '\0');

    /* Some programs have the length put in the descriptor itself, where it has 16 bits. */
    if (buffer && length == &buffer->dsc$w_length)
        lbr_set_word(length, (uint16_t)size);
    else
        lbr_set_longword(length, (uint32_t)size);
    return size < header->size ? LBR$_HDRTRUNC : SS$_NORMAL;
}

LBR_ROUTINE(lbr$set_module, LBR$SET_MODULE, const void *library_index, const void *rfa,
            const lbr_descriptor *buffer, void *length, const lbr_descriptor *user_data)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, user_data ? LBR_WRITABLE : LBR_OPEN, &control));
    vh_rfa module = lbr_get_rfa(rfa);
    vh_module_header header;
    LBR_TRY(lbr_find_module(control, module, &header));
    if (user_data)
        LBR_TRY(update_user_data(control, module, lbr_get_bytes(user_data), &header));
    return return_header(&header, buffer, length);
}
