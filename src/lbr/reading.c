/* reading.c - the routines that read a module a record at a time. */
#include "lbr/reading.h"

void lbr_stop_reading(lbr_control *control)
{
    control->reading.module = (vh_rfa){ 0 };
    control->reading.fetched = false;
    control->reading.next = 0;
}

lbr_status lbr_start_reading(lbr_control *control, vh_rfa module)
{
    lbr_stop_reading(control);
    vh_module_header header;
    LBR_TRY(lbr_find_module(control, module, &header));
    control->reading.module = module;
    return SS$_NORMAL;
}

lbr_status lbr_fetch_records(const lbr_control *control, vh_rfa module, vh_lines *records)
{
    if (vh_rfa_equal(module, control->writing))
        return LBR$_ILLOP;
    vh_error error;
    return lbr_read_condition(vh_store_read_module(control->store, module, records, &error),
                              &error);
}

LBR_ROUTINE(lbr$find, LBR$FIND, const void *library_index, const void *rfa)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_OPEN, &control));
    return lbr_start_reading(control, lbr_get_rfa(rfa));
}

static lbr_status set_mode(const void *library_index, bool locate_mode)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_OPEN, &control));
    control->reading.locate_mode = locate_mode;
    return LBR$_NORMAL;
}

LBR_ROUTINE(lbr$set_locate, LBR$SET_LOCATE, const void *library_index)
{
    return set_mode(library_index, true);
}

LBR_ROUTINE(lbr$set_move, LBR$SET_MOVE, const void *library_index)
{
    return set_mode(library_index, false);
}

static lbr_status next_record(lbr_control *control, vh_str *record)
{
    lbr_reading *reading = &control->reading;
    if (!reading->fetched)
        LBR_TRY(lbr_fetch_records(control, reading->module, &reading->records));
    reading->fetched = true;
    if (reading->next == vh_lines_count(&reading->records)) {
        lbr_stop_reading(control);
        return RMS$_EOF;
    }
    *record = vh_lines_at(&reading->records, reading->next++);
    return SS$_NORMAL;
}

static void point_to(lbr_descriptor *result, char *record, size_t length)
{
    result->dsc$a_pointer = record;
    result->dsc$w_length = (uint16_t)length;
}

static lbr_status locate_record(lbr_control *control, lbr_descriptor *result)
{
    if (!result)
        return LBR$_BADPARAM;
    vh_str record;
    LBR_TRY(next_record(control, &record));

    vh_buffer *copy = &control->reading.located;
    lbr_descriptor located = lbr_describe_copy(copy, record);
    if (copy->failed) {
        vh_buffer_free(copy);
        control->reading.next--;
        return LIB$_INSVIRMEM;
    }
    point_to(result, located.dsc$a_pointer, located.dsc$w_length);
    return SS$_NORMAL;
}

static lbr_status move_record(lbr_control *control, const lbr_descriptor *buffer,
                              lbr_descriptor *result)
{
    if (!buffer || !buffer->dsc$a_pointer)
        return LBR$_BADPARAM;
    vh_str record;
    LBR_TRY(next_record(control, &record));

    size_t copied = lbr_copy_out(buffer, record);
    if (result)
        point_to(result, buffer->dsc$a_pointer, copied);
    return copied < record.length ? LBR$_RECTRUNC : SS$_NORMAL;
}

LBR_ROUTINE(lbr$get_record, LBR$GET_RECORD, const void *library_index, const lbr_descriptor *buffer,
            lbr_descriptor *result)
{
    lbr_control *control;
    LBR_TRY(lbr_find_control(library_index, LBR_OPEN, &control));
    if (control->reading.module.vbn == 0)
        return LBR$_LKPNOTDON;
    return control->reading.locate_mode ? locate_record(control, result)
                                        : move_record(control, buffer, result);
}
