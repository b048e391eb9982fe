#include "lbr/condition.h"

#include "base/array.h"

#include <errno.h>

static lbr_status last_rms_status = RMS$_NORMAL;

lbr_status lbr_note_rms(lbr_status status)
{
    last_rms_status = status;
    return status;
}

LBR_ROUTINE(lbr$ret_rmsstv, LBR$RET_RMSSTV, void)
{
    return last_rms_status;
}

static lbr_status system_condition(int number, lbr_status otherwise)
{
    static const struct {
        int number;
        lbr_status status;
    } causes[] = {
        { EACCES, RMS$_PRV }, { EPERM, RMS$_PRV },   { EROFS, RMS$_PRV },
        { ENOSPC, RMS$_FUL }, { EDQUOT, RMS$_FUL },  { EFBIG, RMS$_FUL },
        { ELOOP, RMS$_DNF },  { ENOTDIR, RMS$_DNF }, { ENAMETOOLONG, RMS$_FNM },
    };
    /* Memory is all that the system can refuse without giving a number. */
    if (number == 0 || number == ENOMEM)
        return LIB$_INSVIRMEM;
    for (size_t i = 0; i < ARRAY_LENGTH(causes); i++)
        if (causes[i].number == number)
            return lbr_note_rms(causes[i].status);
    return lbr_note_rms(otherwise);
}

static lbr_status condition(vh_status status, const vh_error *error, lbr_status io_failure)
{
    switch (status) {
    case VH_OK:
        return SS$_NORMAL;
    case VH_NOT_FOUND:
        return LBR$_KEYNOTFND;
    case VH_DUPLICATE:
        return LBR$_DUPKEY;
    case VH_WRONG_TYPE:
    case VH_DAMAGED:
        return LBR$_ILLFMT;
    case VH_INVALID:
        return LBR$_BADPARAM;
    case VH_NO_FILE:
        return lbr_note_rms(RMS$_FNF);
    case VH_LOCKED:
        return lbr_note_rms(RMS$_FLK);
    case VH_SYSTEM:
        return system_condition(error->system_error, io_failure);
    case VH_STOPPED:
        break;
    }
    return LBR$_INTRNLERR;
}

lbr_status lbr_read_condition(vh_status status, const vh_error *error)
{
    return condition(status, error, RMS$_RER);
}

lbr_status lbr_write_condition(vh_status status, const vh_error *error)
{
    return condition(status, error, RMS$_WER);
}
