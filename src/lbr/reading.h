/* reading.h - choose the module that LBR$GET_RECORD reads. */
#ifndef LBR_READING_H
#define LBR_READING_H

#include "lbr/control.h"

/* INVRFA unless a module starts at the address. */
lbr_status lbr_start_reading(lbr_control *control, vh_rfa module);
void lbr_stop_reading(lbr_control *control);

/* Replaces the contents of `records`. ILLOP for the module that is still being written. */
lbr_status lbr_fetch_records(const lbr_control *control, vh_rfa module, vh_lines *records);

#endif
