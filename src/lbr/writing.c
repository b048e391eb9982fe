/* writing.c - the routines that store and delete the data of modules. */
#include "base/limits.h"
#include "lbr/mapping.h"
#include "lbr/reading.h"
#include "store/update.h"

#include <string.h>

static size_t longest_record(const lbr_control *control)
{
    return vh_type_of(vh_store_header(control->store)->type)->max_record;
}

static lbr_status begin_module(lbr_control *control)
{
    vh_rfa module;
    vh_error error;
    vh_status status =
        vh_store_begin_module(control->store, vh_time_now(), VH_STR(""), &module, &error);
    LBR_TRY(lbr_write_condition(status, &error));
    control->writing = module;
    return SS$_NORMAL;
}

static lbr_status add_record(lbr_control *control, vh_str record)
{
    vh_error error;
    return lbr_write_condition(vh_store_put_record(control->store, record, &error), &error);
}

static lbr_status end_module(lbr_control *control)
{
    if (control->writing.vbn == 0)
        return SS$_NORMAL;
    control->writing = (vh_rfa){ 0 };
    vh_error error;
    return lbr_write_condition(vh_store_end_module(control->store, &error), &error);
}

static lbr_status erase_module(lbr_control *control, vh_rfa module)
{
    if (vh_rfa_equal(module, control->writing))
        LBR_TRY(end_module(control));
    vh_error error;
    LBR_TRY(lbr_write_condition(vh_store_erase_module(control->store, module, &error), &error));

    /* The next module may be given the same address. */
    if (vh_rfa_equal(module, control->reading.module))
        lbr_stop_reading(control);
    lbr_disown_mapping(control, module);
    return SS$_NORMAL;
}

LBR_ROUTINE(lbr$put_record, LBR$PUT_RECORD, const void *library_index, const lbr_descriptor *record,
            void *rfa)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_WRITABLE, &control));
    bool is_first = control->writing.vbn == 0;
    if (!record)
        return LBR$_BADPARAM;
    if (is_first && !rfa)
        return LBR$_INVRFA;
    if (lbr_get_bytes(record).length > longest_record(control))
        return LBR$_RECLNG;

    if (is_first)
        LBR_TRY(begin_module(control));
    lbr_status status = add_record(control, lbr_get_bytes(record));
    if (lbr_ok(status))
        lbr_set_rfa(rfa, control->writing);
    else if (is_first)
        erase_module(control, control->writing);
    return status;
}

LBR_ROUTINE(lbr$put_end, LBR$PUT_END, const void *library_index)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_WRITABLE, &control));
    return end_module(control);
}

/* The store refuses only one such piece: the three bytes that end a module. They go in as two. */
static lbr_status add_piece(lbr_control *control, vh_str piece)
{
    lbr_status status = add_record(control, piece);
    if (status != LBR$_BADPARAM)
        return status;
    LBR_TRY(add_record(control, vh_str_head(piece, 1)));
    return add_record(control, vh_str_from(piece, 1));
}

static lbr_status add_pieces(lbr_control *control, vh_str bytes)
{
    do {
        LBR_TRY(add_piece(control, vh_str_head(bytes, longest_record(control))));
        bytes = vh_str_from(bytes, longest_record(control));
    } while (bytes.length > 0);
    return SS$_NORMAL;
}

LBR_ROUTINE(lbr$put_module, LBR$PUT_MODULE, const void *library_index, const void *address,
            const void *length, void *rfa)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_WRITABLE, &control));
    if (control->writing.vbn != 0)
        return LBR$_ILLOP;
    if (!rfa)
        return LBR$_INVRFA;
    if (!address || !length)
        return LBR$_BADPARAM;
    const char *data;
    uint64_t size;
    memcpy(&data, address, sizeof data);
    memcpy(&size, length, sizeof size);
    if (!data || size > VH_MAX_MODULE_SIZE)
        return LBR$_BADPARAM;

    LBR_TRY(begin_module(control));
    lbr_status status = add_pieces(control, (vh_str){ data, (size_t)size });
    if (!lbr_ok(status)) {
        erase_module(control, control->writing);
        return status;
    }
    lbr_set_rfa(rfa, control->writing);
    return end_module(control);
}

LBR_ROUTINE(lbr$delete_data, LBR$DELETE_DATA, const void *library_index, const void *rfa)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_WRITABLE, &control));
    vh_module_header header;
    LBR_TRY(lbr_find_module(control, lbr_get_rfa(rfa), &header));
    return header.references > 0 ? LBR$_STILLKEYS : erase_module(control, lbr_get_rfa(rfa));
}
