/* control.c - the table of control indexes, and the routines that claim and release one. */
#include "lbr/control.h"

#include "store/update.h"

#include <stdlib.h>

static lbr_control controls[LBR$C_MAXCTL];

lbr_status lbr_find_control(const void *library_index, lbr_need need, lbr_control **out)
{
    uint32_t number = lbr_get_longword(library_index);
    if (number < 1 || number > LBR$C_MAXCTL || !controls[number - 1].in_use)
        return LBR$_ILLCTL;

    lbr_control *control = &controls[number - 1];
    if (need >= LBR_OPEN && !control->store)
        return LBR$_LIBNOTOPN;
    if (need >= LBR_KEYS_FREE && control->walks > 0)
        return LBR$_UPDURTRAV;
    if (need >= LBR_WRITABLE && control->function == LBR$C_READ)
        return LBR$_ILLOP;
    *out = control;
    return SS$_NORMAL;
}

lbr_status lbr_find_index(const lbr_control *control, const void *index_number, unsigned *index)
{
    uint32_t number = lbr_get_longword(index_number);
    if (number < 1 || number > vh_store_header(control->store)->index_count)
        return LBR$_ILLIDXNUM;
    *index = number - 1;
    return SS$_NORMAL;
}

lbr_status lbr_find_module(const lbr_control *control, vh_rfa module, vh_module_header *out)
{
    vh_error error;
    vh_status status = vh_store_read_header(control->store, module, out, &error);
    return status == VH_DAMAGED ? LBR$_INVRFA : lbr_read_condition(status, &error);
}

bool lbr_is_type(uint32_t type)
{
    return type <= LBR$C_TYP_ELFSHSTB || (type >= LBR$C_TYP_USRLW && type <= LBR$C_TYP_USRHI);
}

/* After a failed LBR$OPEN some programs try again with the same index, and others take a new one
 * without a word. So such an index stays good until there is no other to hand out. */
static lbr_control *spare_control(void)
{
    lbr_control *reusable = NULL;
    for (lbr_control *control = controls; control < controls + LBR$C_MAXCTL; control++) {
        if (!control->in_use)
            return control;
        if (control->reusable && !reusable)
            reusable = control;
    }
    return reusable;
}

LBR_ROUTINE(lbr$ini_control, LBR$INI_CONTROL, void *library_index, const void *function,
            const void *type)
{
    if (!library_index)
        return LBR$_ILLCTL;
    if (!function || lbr_get_longword(function) > LBR$C_MAXFUNC)
        return LBR$_ILLFUNC;
    if (!lbr_is_type(lbr_get_longword(type)))
        return LBR$_ILLTYP;

    lbr_control *control = spare_control();
    if (!control)
        return LBR$_TOOMNYLIB;
    *control = (lbr_control){
        .in_use = true,
        .function = lbr_get_longword(function),
        .type = lbr_get_longword(type),
    };
    lbr_set_longword(library_index, (uint32_t)(control - controls) + 1);
    return LBR$_NORMAL;
}

static void release(lbr_control *control)
{
    vh_store_close(control->store);
    vh_lines_free(&control->reading.records);
    vh_buffer_free(&control->reading.located);
    for (size_t i = 0; i < control->mappings.count; i++)
        vh_buffer_free(&control->mappings.items[i].bytes);
    free(control->mappings.items);
    *control = (lbr_control){ 0 };
}

/* Runs one of the store's two ways of writing out, unless the library is only being read. The
 * cause of a failure is left for LBR$RET_RMSSTV. */
static lbr_status write_out(lbr_control *control, vh_status (*write)(vh_store *, vh_error *))
{
    vh_error error;
    vh_status status = control->function == LBR$C_READ ? VH_OK : write(control->store, &error);
    lbr_note_rms(status == VH_OK ? RMS$_NORMAL : RMS$_WER);
    return lbr_ok(lbr_write_condition(status, &error)) ? LBR$_NORMAL : LBR$_WRITEERR;
}

LBR_ROUTINE(lbr$close, LBR$CLOSE, const void *library_index)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_INITIALISED, &control));
    if (!control->store) {
        control->reusable = true;
        return LBR$_LIBNOTOPN;
    }
    if (control->walks > 0)
        return LBR$_UPDURTRAV;

    lbr_status status = write_out(control, vh_store_commit);
    release(control);
    return status;
}

LBR_ROUTINE(lbr$flush, LBR$FLUSH, const void *library_index, uint32_t block_type)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_OPEN, &control));
    if (block_type != LBR$C_FLUSHALL && block_type != LBR$C_FLUSHDATA)
        return LBR$_BADPARAM;
    if (control->walks > 0)
        return LBR$_UPDURTRAV;
    return write_out(control, vh_store_flush);
}
