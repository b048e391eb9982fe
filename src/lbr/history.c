/* history.c - the routines that read and extend the update history. */
#include "store/history.h"
#include "lbr/control.h"

typedef uint32_t history_routine(lbr_descriptor *record);

static lbr_status offer_records(const vh_lines *records, history_routine *routine)
{
    vh_buffer copy = { 0 };
    lbr_status status = LBR$_NORMAL;
    for (size_t i = 0; i < vh_lines_count(records) && lbr_ok(status); i++) {
        lbr_descriptor record = lbr_describe_copy(&copy, vh_lines_at(records, i));
        status = copy.failed ? LIB$_INSVIRMEM : routine(&record);
    }
    vh_buffer_free(&copy);
    return lbr_ok(status) ? LBR$_NORMAL : status;
}

LBR_ROUTINE(lbr$get_history, LBR$GET_HISTORY, const void *library_index, history_routine *routine)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_OPEN, &control));
    if (!routine)
        return LBR$_BADPARAM;
    const vh_header *header = vh_store_header(control->store);
    if (header->history_count == 0)
        return header->max_history == 0 ? LBR$_NOHISTORY : LBR$_EMPTYHIST;

    vh_lines records = { 0 };
    vh_error error;
    vh_status read = vh_store_read_history(control->store, &records, &error);
    lbr_status status = read == VH_DAMAGED ? LBR$_INTRNLERR : lbr_read_condition(read, &error);
    if (lbr_ok(status))
        status = offer_records(&records, routine);
    vh_lines_free(&records);
    return status;
}

LBR_ROUTINE(lbr$put_history, LBR$PUT_HISTORY, const void *library_index,
            const lbr_descriptor *record)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_WRITABLE, &control));
    if (!record)
        return LBR$_BADPARAM;
    if (vh_store_header(control->store)->max_history == 0)
        return LBR$_NOHISTORY;
    if (lbr_get_bytes(record).length > LBR$C_MAXRECSIZ)
        return LBR$_RECLNG;

    vh_error error;
    vh_status status = vh_store_add_history(control->store, lbr_get_bytes(record), &error);
    LBR_TRY(lbr_write_condition(status, &error));
    return LBR$_NORMAL;
}
