/* condition.h - from the failures of the layers below to VMS condition values. */
#ifndef LBR_CONDITION_H
#define LBR_CONDITION_H

#include "lbr/routine.h"

#include <vmshelp/error.h>

/* SS$_NORMAL for VH_OK. A routine deals first with the statuses that mean more to it. */
lbr_status lbr_read_condition(vh_status status, const vh_error *error);
lbr_status lbr_write_condition(vh_status status, const vh_error *error);

/* Keeps an RMS$_ value for LBR$RET_RMSSTV, and returns it. */
lbr_status lbr_note_rms(lbr_status status);

#endif
