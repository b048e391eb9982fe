/* lbr$routines.h - declares the LBR$ routines. lbr(3) gives their arguments. */
#ifndef VMSHELP_LBR_ROUTINES_H
#define VMSHELP_LBR_ROUTINES_H

#include "vmshelp_dialect.h"
#include "vmshelp_padding.h"

#undef VMSHELP_PAD_LBR
#define VMSHELP_PAD_LBR VMSHELP_OVERFILL

#pragma GCC diagnostic push
#ifndef __cplusplus
#pragma GCC diagnostic ignored "-Wstrict-prototypes"
#endif

VMSHELP_ROUTINES(lbr$close, LBR$CLOSE);
VMSHELP_ROUTINES(lbr$delete_data, LBR$DELETE_DATA);
VMSHELP_ROUTINES(lbr$delete_key, LBR$DELETE_KEY);
VMSHELP_ROUTINES(lbr$find, LBR$FIND);
VMSHELP_ROUTINES(lbr$flush, LBR$FLUSH);
VMSHELP_ROUTINES(lbr$get_header, LBR$GET_HEADER);
VMSHELP_ROUTINES(lbr$get_help, LBR$GET_HELP);
VMSHELP_ROUTINES(lbr$get_history, LBR$GET_HISTORY);
VMSHELP_ROUTINES(lbr$get_index, LBR$GET_INDEX);
VMSHELP_ROUTINES(lbr$get_record, LBR$GET_RECORD);
VMSHELP_ROUTINES(lbr$ini_control, LBR$INI_CONTROL);
VMSHELP_ROUTINES(lbr$insert_key, LBR$INSERT_KEY);
VMSHELP_ROUTINES(lbr$lookup_key, LBR$LOOKUP_KEY);
VMSHELP_ROUTINES(lbr$lookup_type, LBR$LOOKUP_TYPE);
VMSHELP_ROUTINES(lbr$map_module, LBR$MAP_MODULE);
VMSHELP_ROUTINES(lbr$open, LBR$OPEN);
VMSHELP_ROUTINES(lbr$output_help, LBR$OUTPUT_HELP);
VMSHELP_ROUTINES(lbr$put_end, LBR$PUT_END);
VMSHELP_ROUTINES(lbr$put_history, LBR$PUT_HISTORY);
VMSHELP_ROUTINES(lbr$put_module, LBR$PUT_MODULE);
VMSHELP_ROUTINES(lbr$put_record, LBR$PUT_RECORD);
VMSHELP_ROUTINES(lbr$replace_key, LBR$REPLACE_KEY);
VMSHELP_ROUTINES(lbr$ret_rmsstv, LBR$RET_RMSSTV);
VMSHELP_ROUTINES(lbr$search, LBR$SEARCH);
VMSHELP_ROUTINES(lbr$set_index, LBR$SET_INDEX);
VMSHELP_ROUTINES(lbr$set_locate, LBR$SET_LOCATE);
VMSHELP_ROUTINES(lbr$set_module, LBR$SET_MODULE);
VMSHELP_ROUTINES(lbr$set_move, LBR$SET_MOVE);
VMSHELP_ROUTINES(lbr$unmap_module, LBR$UNMAP_MODULE);

#pragma GCC diagnostic pop

#endif
